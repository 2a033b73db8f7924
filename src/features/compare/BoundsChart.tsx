import { scaleLinear } from 'd3-scale';
import { describeBound, describeInterval, type Interval } from '../../algorithms/bounds';
import { algorithmById } from '../../algorithms/registry';
import { isActive } from '../../lab/jobs';
import { openRun } from '../../lab/run';
import { nameOfSolver, type Solver } from '../../lab/solvers';
import { clamp } from '../../layout/geometry';
import { textWidth } from '../../layout/text';
import { mix } from '../../picture/palette';
import { Chart, pressable, wholeTicks, XAxis } from '../../ui/charts/Chart';
import { useLab, usePalette } from '../../ui/context';

const ROW = 24;
const TOP = 26;

export interface SolverGroup {
  readonly title: string;
  readonly solvers: readonly Solver[];
}

export function BoundsChart({ groups, interval }: { groups: readonly SolverGroup[]; interval: Interval }) {
  const [lab, palette] = [useLab(), usePalette()];
  const rows = groups.flatMap(({ title, solvers }) => [title, ...solvers]);
  const all = groups.flatMap(({ solvers }) => solvers);
  const bottom = TOP + rows.length * ROW + 4;
  const most = Math.max(1, interval.upper, ...all.map(({ result }) => result?.value ?? 0));
  const isProved = interval.lower === interval.upper;
  const left = Math.max(...all.map((solver) => textWidth(nameOfSolver(solver), 13)), 60) + 16;

  return (
    <Chart
      title="Lower and upper bounds"
      hint="The best bounds are in full colour. Click a bar to step through its run."
      height={bottom + 22}
    >
      {(width) => {
        const x = scaleLinear([Math.min(0, interval.lower), most], [left, width - 76]);
        const label = isProved ? describeInterval(interval) : `the gap: ${describeInterval(interval)}`;
        const half = textWidth(label, 13) / 2;
        const [from, to] = [x(interval.lower), x(interval.upper)];
        const ink = isProved ? palette.good : palette.currentLine;
        return (
          <>
            <rect x={from} y={TOP} width={to - from} height={bottom - TOP} fill={palette.currentSoft} />
            <XAxis ticks={wholeTicks(x, width / 70)} at={x} span={[TOP, bottom]} />
            <path
              d={`M${from} ${TOP - 4}V${bottom}M${to} ${TOP - 4}V${bottom}`}
              stroke={ink}
              strokeWidth={isProved ? 2.5 : 1.2}
            />
            <text
              x={clamp((from + to) / 2, half, width - half)}
              y={14}
              textAnchor="middle"
              fontWeight={600}
              fill={ink}
            >
              {label}
            </text>
            {rows.map((row, i) => {
              const y = TOP + (i + 0.5) * ROW;
              if (typeof row === 'string') {
                return (
                  <text key={row} y={y + 7} fontSize={12} fontWeight={600} fill={palette.muted}>
                    {row}
                  </text>
                );
              }
              const isLower = algorithmById(row.algorithm).bound === 'lower';
              const value = row.result?.value;
              const isBest = value === (isLower ? interval.lower : interval.upper);
              const colour = isLower ? palette.witness : palette.touched;
              const idle = isActive(row) ? 'computing…' : 'not run';
              const text = !row.result ? idle : describeBound(row.result);
              const [start, end] = [x(0), x(value ?? 0)];
              return (
                <g key={row.key} {...pressable(`${nameOfSolver(row)}: ${text}`, () => openRun(lab, row))}>
                  <rect className="mark-area" y={y - ROW / 2} width={width} height={ROW} rx={6} fill="none" />
                  <text x={8} y={y + 4.5}>
                    {nameOfSolver(row)}
                  </text>
                  <rect
                    x={Math.min(start, end)}
                    y={y - 8}
                    width={Math.abs(end - start)}
                    height={16}
                    rx={3}
                    fill={isBest ? colour : mix(colour, palette.surface, 0.5)}
                  />
                  <text x={Math.max(start, end) + 7} y={y + 4.5} fontWeight={isBest ? 700 : 400}>
                    {text}
                  </text>
                </g>
              );
            })}
          </>
        );
      }}
    </Chart>
  );
}
