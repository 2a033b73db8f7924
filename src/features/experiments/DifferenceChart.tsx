import { scaleLinear } from 'd3-scale';
import { range } from '../../graph/graph';
import { pluralise } from '../../graph/words';
import { type Colour, mix } from '../../picture/palette';
import { Chart, integerTicks, XAxis, YAxis } from '../../ui/charts/Chart';
import { usePalette } from '../../ui/context';
import { histogramOf } from './statistics';

const TOP = 26;
const BOTTOM = 156;
const LEFT = 46;
const RIGHT = 42;

interface Props {
  readonly title: string;
  readonly note: string;
  readonly axis: string;
  readonly colour: Colour;
  readonly differences: readonly number[];
  /**
   * The count at the top of the y axis, for charts that share one scale. By default it is the largest count of a bin.
   */
  readonly maxCount?: number;
}

/** A histogram of differences, with the cumulative share as a line. */
export function DifferenceChart({ title, note, axis, colour, differences, maxCount }: Props) {
  const palette = usePalette();
  const bins = histogramOf(differences);
  const highestCount = maxCount ?? Math.max(1, ...bins.map(({ count }) => count));
  const y = scaleLinear([0, highestCount], [BOTTOM, TOP]).nice(4);
  const yOfShare = scaleLinear([0, 1], [BOTTOM, TOP]);
  return (
    <Chart title={title} note={`${note} · ${pluralise(differences.length, 'graph')}`} height={BOTTOM + 38}>
      {(width) => {
        const x = scaleLinear([-0.5, bins.length - 0.5], [LEFT, width - RIGHT]);
        const barWidth = 0.72 * (x(1) - x(0));
        const line = bins.map(({ cumulative }, i) => `${x(i)} ${yOfShare(cumulative)}`);
        // Under narrow bars, every second one of the long labels is left out.
        const hidesLabel = (i: number) => barWidth < 22 && i > 4 && i % 2 === 0;
        return (
          <>
            <YAxis
              ticks={integerTicks(y, 4)}
              at={y}
              span={[LEFT, width - RIGHT]}
              title={{ text: 'graphs', at: (TOP + BOTTOM) / 2 }}
            />
            <XAxis
              ticks={range(bins.length)}
              at={x}
              span={[BOTTOM, BOTTOM]}
              format={(i) => (hidesLabel(i) ? '' : bins[i].label)}
              title={{ text: axis, at: width / 2 }}
            />
            {bins.map(({ label, count }, i) => (
              <rect
                key={label}
                x={x(i) - barWidth / 2}
                y={y(count)}
                width={barWidth}
                height={BOTTOM - y(count)}
                rx={3}
                fill={mix(palette[colour], palette.surface, 0.25)}
              >
                <title>{`${label}: ${pluralise(count, 'graph')}`}</title>
              </rect>
            ))}
            <g fill={palette.ink} fontSize={12} pointerEvents="none">
              <path d={`M${line.join('L')}`} fill="none" stroke={palette.ink} strokeWidth={1.5} />
              {bins.map(({ label, cumulative }, i) => (
                <circle key={label} cx={x(i)} cy={yOfShare(cumulative)} r={2.6} />
              ))}
              {[0, 0.5, 1].map((tick) => (
                <text key={tick} x={width - RIGHT + 6} y={yOfShare(tick) + 4}>
                  {100 * tick}%
                </text>
              ))}
              <text x={width - 2} y={10} textAnchor="end">
                line: cumulative share
              </text>
            </g>
          </>
        );
      }}
    </Chart>
  );
}
