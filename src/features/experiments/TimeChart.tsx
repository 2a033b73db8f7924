import { scaleLinear, scaleLog } from 'd3-scale';
import { describeBound, formatDuration } from '../../algorithms/bounds';
import { algorithmById } from '../../algorithms/registry';
import { range } from '../../graph/graph';
import { textWidth } from '../../layout/text';
import type { Colour } from '../../picture/palette';
import { Chart, wholeTicks, XAxis, YAxis } from '../../ui/charts/Chart';
import { useLab, usePalette } from '../../ui/context';
import { openCell } from './open-cell';
import { finalResult, type Row } from './row';

const [TOP, BOTTOM, LEFT] = [12, 290, 52];
/** Browsers round their clocks to about this. */
const LEAST_MS = 0.1;
const MOST_POINTS = 1500;
const MARKS = [
  'M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0',
  'M-4-4H4V4H-4Z',
  'M0-5.5L5 4H-5Z',
  'M0-5.5L5.5 0L0 5.5L-5.5 0Z',
  'M0 5.5L5-4H-5Z',
];
const COLOURS: readonly Colour[] = [
  'touched',
  'path',
  'currentLine',
  'fill',
  'witness',
  'separator',
  'muted',
];

export function TimeChart({ rows, ids }: { rows: readonly Row[]; ids: readonly string[] }) {
  const [lab, palette] = [useLab(), usePalette()];
  const every = Math.ceil((rows.length * ids.length) / MOST_POINTS);
  const points = rows
    .filter((_, i) => i % every === 0)
    .flatMap((row) =>
      ids.flatMap((id, series) => {
        const result = finalResult(row, id);
        return result ? { row, result, series, ms: Math.max(LEAST_MS, result.ms) } : [];
      }),
    );
  const look = (series: number) => ({
    d: MARKS[series % MARKS.length],
    fill: palette[COLOURS[series % COLOURS.length]],
  });
  const y = scaleLinear([0, Math.max(1, ...points.map(({ result }) => result.value))], [BOTTOM, TOP]).nice(5);
  const sample = every > 1 ? `, for one graph in ${every}` : '';
  return (
    <Chart
      title="Width against time"
      note={`A mark for each run${sample}. A search's time covers all its start vertices.`}
      height={BOTTOM + 38}
    >
      {(width) => {
        const right = width - Math.max(...ids.map((id) => textWidth(algorithmById(id).name, 13))) - 36;
        const x = scaleLog([LEAST_MS, Math.max(1, ...points.map(({ ms }) => ms))], [LEFT + 8, right]).nice();
        const decades = range(9)
          .map((i) => 10 ** i / 10)
          .filter((ms) => ms <= x.domain()[1]);
        return (
          <>
            <YAxis
              ticks={wholeTicks(y, 5)}
              at={y}
              span={[LEFT, right]}
              title={{ text: 'width (upper bound)', at: (TOP + BOTTOM) / 2 }}
            />
            <XAxis
              ticks={decades}
              at={x}
              span={[TOP, BOTTOM]}
              format={(ms) => (ms < 1000 ? `${ms} ms` : `${ms / 1000} s`)}
              title={{ text: 'time', at: (LEFT + right) / 2 }}
            />
            {points.map(({ row, result, series, ms }) => (
              <path
                key={`${row.id} ${series}`}
                {...look(series)}
                className="mark"
                fillOpacity={0.72}
                transform={`translate(${x(ms)} ${y(result.value)})`}
                onClick={() => void openCell(lab, row, result.algorithm)}
              >
                <title>{`${algorithmById(result.algorithm).name} on ${row.name}: ${describeBound(result)} in ${formatDuration(result.ms)}`}</title>
              </path>
            ))}
            {ids.map((id, series) => (
              <g key={id} transform={`translate(${right + 20} ${TOP + 8 + 22 * series})`}>
                <path {...look(series)} />
                <text x={11} y={4.5}>
                  {algorithmById(id).name}
                </text>
              </g>
            ))}
          </>
        );
      }}
    </Chart>
  );
}
