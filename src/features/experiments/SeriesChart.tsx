import { type ComponentProps, type ReactNode, useRef } from 'react';
import { algorithmById } from '../../algorithms/registry';
import { textWidth } from '../../layout/text';
import type { Colour } from '../../picture/palette';
import { Chart } from '../../ui/charts/Chart';
import { useSize } from '../../ui/common/useSize';
import { usePalette } from '../../ui/context';

const COLOURS: readonly Colour[] = [
  'touched',
  'currentLine',
  'path',
  'fill',
  'witness',
  'separator',
  'muted',
];
const DASHES = [undefined, '7 4', '2 4', '10 4 2 4', '4 3'];
const PLOT_HEIGHT = 200;
const LEGEND_LINE = 20;
/** The length of the piece of line that stands before a name in the legend. */
const SAMPLE_LENGTH = 24;
/** The padding of the chart's card, on both sides together. */
const CARD_PADDING = 34;

export interface PlotArea {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
  /** The attributes of an algorithm's line. */
  readonly lineOf: (id: string) => {
    stroke: string;
    strokeDasharray?: string;
    strokeWidth: number;
    fill: string;
  };
}

interface Props extends Pick<ComponentProps<typeof Chart>, 'title' | 'note' | 'tools'> {
  /** The algorithms that have a line. */
  readonly ids: readonly string[];
  /**
   * All algorithms that could have a line. The index here sets the colour and dashes, so they are the same in every
   * chart.
   */
  readonly comparedIds: readonly string[];
  readonly children: (plot: PlotArea) => ReactNode;
}

/** Places the entries of the legend from left to right, and begins a new line when an entry does not fit. */
function legendPlaces(ids: readonly string[], width: number) {
  let x = 0;
  let line = 0;
  return ids.map((id) => {
    const { name } = algorithmById(id);
    const length = SAMPLE_LENGTH + 6 + textWidth(name, 13);
    if (x > 0 && x + length > width) {
      x = 0;
      line++;
    }
    const place = { id, name, x, y: 10 + LEGEND_LINE * line };
    x += length + 16;
    return place;
  });
}

/** A chart with a line for each algorithm, below their legend. */
export function SeriesChart({ ids, comparedIds, children, ...head }: Props) {
  const palette = usePalette();
  const box = useRef<HTMLDivElement>(null);
  const legend = legendPlaces(ids, (useSize(box)?.w ?? Infinity) - CARD_PADDING);
  const top = (legend.at(-1)?.y ?? 0) + 24;
  const bottom = top + PLOT_HEIGHT;
  const lineOf = (id: string) => {
    const series = comparedIds.indexOf(id);
    return {
      stroke: palette[COLOURS[series % COLOURS.length]],
      strokeDasharray: DASHES[series % DASHES.length],
      strokeWidth: 2.2,
      fill: 'none',
    };
  };
  return (
    <div ref={box} className="series-chart">
      <Chart {...head} height={bottom + 38}>
        {(width) => (
          <>
            {legend.map(({ id, name, x, y }) => (
              <g key={id} transform={`translate(${x} ${y})`}>
                <path d={`M0 0H${SAMPLE_LENGTH}`} {...lineOf(id)} />
                <text x={SAMPLE_LENGTH + 6} y={4.5}>
                  {name}
                </text>
              </g>
            ))}
            {children({ left: 56, right: width - 12, top, bottom, lineOf })}
          </>
        )}
      </Chart>
    </div>
  );
}
