import { scaleLinear } from 'd3-scale';
import { spreadOf } from '../../algorithms/bounds';
import { findingOf } from '../../algorithms/outcome';
import { formatCount, pluralise, shorten } from '../../graph/words';
import { openRun } from '../../lab/run';
import { nameOfSolver, type Solver } from '../../lab/solvers';
import { mix } from '../../picture/palette';
import { buttonPropsFor, Chart, integerTicks, XAxis, YAxis } from '../../ui/charts/Chart';
import { useLab, usePalette } from '../../ui/context';

const TOP = 18;
const BOTTOM = 122;
const LEFT = 46;

/** The start vertices that gave each width. */
export function startsByWidth({ result }: Solver): Map<number, number[]> {
  const starts = new Map<number, number[]>();
  findingOf(result, 'starts')?.widths.forEach(
    (width, v) => starts.get(width)?.push(v) ?? starts.set(width, [v]),
  );
  return starts;
}

interface Props {
  readonly solver: Solver;
  readonly names: readonly string[];
  /** The ends of the x axis. With `maxCount`, this gives all histograms the same axes. */
  readonly widthRange: readonly [number, number];
  readonly maxCount: number;
}

/** The paper's Figure 3: how a search's width depends on its start vertex. */
export function StartHistogram({ solver, names, widthRange, maxCount }: Props) {
  const lab = useLab();
  const palette = usePalette();
  const { result } = solver;
  const spread = result && spreadOf(result);
  const tried = findingOf(result, 'starts')?.widths.length ?? 0;
  const triedNote =
    tried < names.length ? ` (${formatCount(tried)} of ${formatCount(names.length)} starts)` : '';
  const note = spread
    ? `minimum ${result.value} · mean ${spread.mean.toFixed(2)} · maximum ${spread.max}${triedNote}`
    : 'No start vertex has been tried yet';
  return (
    <Chart title={`${nameOfSolver(solver)} by start vertex`} note={note} height={BOTTOM + 38}>
      {(width) => {
        const x = scaleLinear([widthRange[0] - 0.7, widthRange[1] + 0.7], [LEFT, width - 4]);
        const y = scaleLinear([0, maxCount], [BOTTOM, TOP]).nice(4);
        const barWidth = Math.max(1, Math.min(44, 0.82 * (x(1) - x(0))));
        return (
          <>
            <YAxis
              ticks={integerTicks(y, 4)}
              at={y}
              span={[LEFT, width - 4]}
              title={{ text: 'start vertices', at: (TOP + BOTTOM) / 2 }}
            />
            <XAxis
              ticks={integerTicks(x, width / 50)}
              at={x}
              span={[BOTTOM, BOTTOM]}
              title={{ text: 'width', at: (LEFT + width) / 2 }}
            />
            {[...startsByWidth(solver)]
              .sort(([a], [b]) => a - b)
              .map(([value, starts]) => {
                const label = `${nameOfSolver(solver)}, width ${value}: ${pluralise(starts.length, 'start')}, such as ${shorten(names[starts[0]], 24)}`;
                const height = Math.max(2, BOTTOM - y(starts.length));
                const fill =
                  value === result?.value ? palette.touched : mix(palette.touched, palette.surface, 0.5);
                return (
                  <g key={value} {...buttonPropsFor(label, () => openRun(lab, solver, names[starts[0]]))}>
                    <title>{label}</title>
                    <rect
                      className="mark-area"
                      x={x(value) - barWidth / 2}
                      y={TOP}
                      width={barWidth}
                      height={BOTTOM - TOP}
                      fill="none"
                    />
                    <rect
                      x={x(value) - barWidth / 2}
                      y={BOTTOM - height}
                      width={barWidth}
                      height={height}
                      rx={Math.min(3, barWidth / 4)}
                      fill={fill}
                    />
                  </g>
                );
              })}
            {spread && (
              <g pointerEvents="none">
                <path
                  d={`M${x(spread.mean)} ${TOP - 3}V${BOTTOM}`}
                  stroke={palette.ink}
                  strokeDasharray="4 3"
                />
                <text x={x(spread.mean)} y={TOP - 7} textAnchor="middle" fontSize={12}>
                  mean
                </text>
              </g>
            )}
          </>
        );
      }}
    </Chart>
  );
}
