import { scaleLinear } from 'd3-scale';
import { describeBound, describeInterval, formulaOf, type Interval } from '../../algorithms/bounds';
import { findingOf } from '../../algorithms/outcome';
import { algorithmById } from '../../algorithms/registry';
import { formatCount } from '../../graph/words';
import { isGuessed } from '../../lab/guess';
import { isActive } from '../../lab/jobs';
import { openRun } from '../../lab/run';
import { nameOfSolver, type Solver } from '../../lab/solvers';
import { clamp } from '../../layout/geometry';
import { textWidth } from '../../layout/text';
import { mix } from '../../picture/palette';
import { buttonPropsFor, Chart, integerTicks, XAxis } from '../../ui/charts/Chart';
import { useLab, usePalette, useSelect } from '../../ui/context';
import { clickOrTap } from '../../ui/touch';

const ROW_HEIGHT = 24;
const TOP = 26;

export interface SolverGroup {
  readonly title: string;
  readonly solvers: readonly Solver[];
}

/**
 * The bounds that a solver has proved so far: one, or both for a search that works on the lower and the upper bound.
 */
function boundsProvedBy({ algorithm, result }: Solver): Partial<Interval> {
  const gap = findingOf(result, 'gap');
  if (!result) return {};
  return { [algorithmById(algorithm).bound]: result.value, ...(gap && { lower: gap.lower }) };
}

export function BoundsChart({ groups, interval }: { groups: readonly SolverGroup[]; interval: Interval }) {
  const lab = useLab();
  const palette = usePalette();
  const rows = groups.flatMap(({ title, solvers }) => [title, ...solvers]);
  const allSolvers = groups.flatMap(({ solvers }) => solvers);
  const bottom = TOP + rows.length * ROW_HEIGHT + 4;
  const values = [
    interval.lower,
    interval.upper,
    ...allSolvers.flatMap((solver) => Object.values(boundsProvedBy(solver))),
  ];
  const minValue = Math.min(...values);
  const maxValue = Math.max(...values);
  const margin = Math.max(1, 0.12 * (maxValue - minValue));
  const isGuess = useSelect(isGuessed);
  const isClosed = interval.lower === interval.upper;
  const left = Math.max(...allSolvers.map((solver) => textWidth(nameOfSolver(solver), 13)), 60) + 16;

  return (
    <Chart
      title="Lower and upper bounds"
      note="Lower bounds (≥) come from the left, and upper bounds (≤) from the right. The treewidth is where they meet, or in the gap between them. The best bounds are in full colour. “The paper” is Treewidth: Computational Experiments, by Koster, Bodlaender and van Hoesel (2001)."
      hint={`${clickOrTap()} a bar to step through its run.`}
      height={bottom + 22}
    >
      {(width) => {
        const x = scaleLinear([minValue - margin, maxValue + margin], [left, width - 8]);
        const label = isClosed ? describeInterval(interval, isGuess) : `the gap: ${formulaOf(interval)}`;
        const halfLabelWidth = textWidth(label, 13) / 2;
        const from = x(interval.lower);
        const to = x(interval.upper);
        const ink = isClosed && !isGuess ? palette.good : palette.currentLine;
        return (
          <>
            <rect x={from} y={TOP} width={to - from} height={bottom - TOP} fill={palette.currentSoft} />
            <XAxis
              ticks={integerTicks(x, width / 70).filter((tick) => tick >= Math.min(0, minValue))}
              at={x}
              span={[TOP, bottom]}
            />
            <path
              d={`M${from} ${TOP - 4}V${bottom}M${to} ${TOP - 4}V${bottom}`}
              stroke={ink}
              strokeWidth={isClosed ? 2.5 : 1.2}
            />
            <text
              x={clamp((from + to) / 2, halfLabelWidth, width - halfLabelWidth)}
              y={14}
              textAnchor="middle"
              fontWeight={600}
              fill={ink}
            >
              {label}
            </text>
            {rows.map((row, i) => {
              const y = TOP + (i + 0.5) * ROW_HEIGHT;
              if (typeof row === 'string') {
                return (
                  <text
                    key={row}
                    y={y + 7}
                    fontSize={12}
                    fontWeight={600}
                    fill={palette.muted}
                    stroke={palette.surface}
                    strokeWidth={5}
                    paintOrder="stroke"
                  >
                    {row}
                  </text>
                );
              }
              const bounds = boundsProvedBy(row);
              const statusText = isActive(row) ? 'computing…' : 'not run';
              const text = !row.result ? statusText : describeBound(row.result);
              return (
                <g
                  key={row.key}
                  {...buttonPropsFor(`${nameOfSolver(row)}: ${text}`, () => openRun(lab, row))}
                >
                  <rect
                    className="mark-area"
                    y={y - ROW_HEIGHT / 2}
                    width={width}
                    height={ROW_HEIGHT}
                    rx={6}
                    fill="none"
                  />
                  <text x={8} y={y + 4.5}>
                    {nameOfSolver(row)}
                  </text>
                  {!row.result && (
                    <text x={left + 6} y={y + 4.5} fill={palette.muted}>
                      {text}
                    </text>
                  )}
                  {(['lower', 'upper'] as const).map((side) => {
                    const value = bounds[side];
                    if (value === undefined) return null;
                    const isLower = side === 'lower';
                    const isBest = value === interval[side];
                    const start = isLower ? left : x(value) + 1;
                    const end = isLower ? x(value) - 1 : width - 8;
                    const colour = isLower ? palette.witness : palette.touched;
                    return (
                      <g key={side}>
                        <rect
                          x={start}
                          y={y - 9}
                          width={end - start}
                          height={18}
                          rx={3}
                          fill={isBest ? colour : mix(colour, palette.surface, 0.72)}
                        />
                        <text
                          x={isLower ? end - 6 : start + 6}
                          y={y + 4.5}
                          textAnchor={isLower ? 'end' : 'start'}
                          fontWeight={isBest ? 700 : 400}
                          fill={isBest ? palette.onStrong : palette.ink}
                        >
                          {isLower ? '≥' : '≤'} {formatCount(value)}
                        </text>
                      </g>
                    );
                  })}
                </g>
              );
            })}
          </>
        );
      }}
    </Chart>
  );
}
