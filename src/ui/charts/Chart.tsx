import type { ScaleLinear } from 'd3-scale';
import { type KeyboardEvent, type ReactNode, useRef } from 'react';
import { formatCount } from '../../graph/words';
import { FONT } from '../../picture/palette';
import { SaveButton } from '../common/SaveButton';
import { useSize } from '../common/useSize';
import { useLab, usePalette } from '../context';
import { exportFile, fileStemOf } from '../download';
import { chartAsSvg, svgAsPng } from './save-chart';

interface Props {
  readonly title: string;
  readonly note?: string;
  /** Tells the user how to interact with the chart. Unlike `note`, it is left out of saved files. */
  readonly hint?: string;
  readonly tools?: ReactNode;
  readonly height: number;
  readonly children: (width: number) => ReactNode;
}

/**
 * A card that holds an SVG chart of its full width. Colours must be set as attributes and not by CSS, so that the saved
 * SVG looks the same without the page.
 */
export function Chart({ title, note = '', hint, tools, height, children }: Props) {
  const box = useRef<HTMLDivElement>(null);
  const size = useSize(box);
  // The width in the chart's own units. The box's height is set in rem, so the whole chart scales with the font size.
  const width = size && (size.w * height) / size.h;
  const lab = useLab();
  const palette = usePalette();
  const save = (extension: string, convert: (svg: string) => string | Promise<Blob>) => {
    const chart = box.current?.querySelector('svg');
    if (chart)
      void exportFile(lab, `${fileStemOf(title).toLowerCase()}.${extension}`, () =>
        convert(chartAsSvg(chart, title, note, palette)),
      );
  };
  return (
    <section className="chart card" aria-label={title}>
      <div className="chart-head">
        <h3>{title}</h3>
        <div className="row chart-tools" role="group" aria-label={`Save ${title}`}>
          <SaveButton label="SVG" onClick={() => save('svg', (svg) => svg)} />
          <SaveButton label="PNG" onClick={() => save('png', svgAsPng)} />
        </div>
        {tools}
      </div>
      <p className="muted small">
        {note} {hint}
      </p>
      <div ref={box} style={{ height: `${height / 16}rem` }}>
        {width && (
          <svg
            width={size.w}
            height={size.h}
            viewBox={`0 0 ${width} ${height}`}
            fontFamily={FONT}
            fontSize={13}
            fill={palette.ink}
            role="group"
            aria-label={title}
          >
            {children(width)}
          </svg>
        )}
      </div>
    </section>
  );
}

/** The props that make an SVG element act as a button, for the pointer and the keyboard. */
export const buttonPropsFor = (label: string, run: () => void) => ({
  role: 'button',
  tabIndex: 0,
  className: 'mark',
  'aria-label': label,
  onClick: run,
  onKeyDown(event: KeyboardEvent) {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    run();
  },
});

export const integerTicks = (scale: ScaleLinear<number, number>, count: number): number[] =>
  scale.ticks(Math.max(2, count)).filter(Number.isInteger);

interface AxisProps {
  readonly ticks: readonly number[];
  /** The coordinate of a value along the axis. */
  readonly at: (value: number) => number;
  /** Where the grid lines begin and end, across the axis. */
  readonly span: readonly [number, number];
  readonly format?: (value: number) => string;
  readonly title?: { readonly text: string; readonly at: number };
}

export function XAxis({ ticks, at, span: [top, bottom], format = formatCount, title }: AxisProps) {
  const palette = usePalette();
  return (
    <g fill={palette.muted} textAnchor="middle" fontSize={12}>
      {ticks.map((tick) => (
        <g key={tick}>
          <path d={`M${at(tick)} ${top}V${bottom}`} stroke={palette.border} />
          <text x={at(tick)} y={bottom + 16}>
            {format(tick)}
          </text>
        </g>
      ))}
      {title && (
        <text x={title.at} y={bottom + 34}>
          {title.text}
        </text>
      )}
    </g>
  );
}

export function YAxis({ ticks, at, span: [left, right], format = formatCount, title }: AxisProps) {
  const palette = usePalette();
  return (
    <g fill={palette.muted} textAnchor="end" fontSize={12}>
      {ticks.map((tick) => (
        <g key={tick}>
          <path d={`M${left} ${at(tick)}H${right}`} stroke={palette.border} />
          <text x={left - 6} y={at(tick) + 4}>
            {format(tick)}
          </text>
        </g>
      ))}
      {title && (
        <text transform={`translate(11 ${title.at}) rotate(-90)`} textAnchor="middle">
          {title.text}
        </text>
      )}
    </g>
  );
}
