import { scaleLinear } from 'd3-scale';
import { useState } from 'react';
import { algorithmById } from '../../algorithms/registry';
import { pluralise } from '../../graph/words';
import { integerTicks, XAxis, YAxis } from '../../ui/charts/Chart';
import { formatFigure, formatRange, sumOf } from './measures';
import { boundColumn } from './pair-comparison';
import type { ExperimentRow } from './row';
import { SeriesChart } from './SeriesChart';
import { columnsWithResults } from './summary';
import { pointsOf, sweepsAmong, type SweptRows } from './sweeps';

const keyOf = ({ title, parameter }: SweptRows) => `${title}: ${parameter}`;

/** The width against the parameter of a generator sweep, with its range over graphs and seeds. */
export function SweepChart({
  rows,
  comparedIds,
}: {
  rows: readonly ExperimentRow[];
  comparedIds: readonly string[];
}) {
  const [chosen, setChosen] = useState<string>();
  const sweeps = sweepsAmong(rows).flatMap((sweep) => {
    const columns = columnsWithResults(sweep.rows, comparedIds.map(boundColumn));
    const points = pointsOf(sweep, columns);
    return points.length > 1 ? { ...sweep, columns, points } : [];
  });
  const sweep = sweeps.find((option) => keyOf(option) === chosen) ?? sweeps.at(0);
  if (!sweep) return null;
  const { title, parameter, columns, points } = sweep;
  const spreads = points.flatMap((point) => point.spreads);
  const hasRanges = spreads.some(({ min, max }) => min < max);
  const noun = algorithmById(columns[0].id).bound === 'upper' ? 'Width' : 'Lower bound';
  const graphs = pluralise(sumOf(points.map(({ graphCount }) => graphCount)), 'graph');
  return (
    <SeriesChart
      title={`${noun} against ${parameter}`}
      note={`${title} · ${graphs}${hasRanges ? ' · mean and range' : ''}`}
      ids={columns.map(({ id }) => id)}
      comparedIds={comparedIds}
      tools={
        sweeps.length > 1 && (
          <select aria-label="Sweep" value={keyOf(sweep)} onChange={({ target }) => setChosen(target.value)}>
            {sweeps.map((option) => (
              <option key={keyOf(option)}>{keyOf(option)}</option>
            ))}
          </select>
        )
      }
    >
      {({ left, right, top, bottom, lineOf }) => {
        const values = points.map(({ value }) => value);
        const x = scaleLinear([values[0], values[values.length - 1]], [left + 20, right - 20]);
        const y = scaleLinear([0, Math.max(1, ...spreads.map(({ max }) => max))], [bottom, top]).nice(5);
        const roomPerValue = (right - left) / values.length;
        const hasRoomForEachValue = values.every((value, i) => i === 0 || x(value) - x(values[i - 1]) > 30);
        const regularTicks = values.every(Number.isInteger) ? integerTicks(x, 5) : x.ticks(5);
        // At each value, the range bars of the algorithms are shifted sideways, so that they do not cover each other.
        const shift = hasRanges ? Math.min(5, Math.min(36, roomPerValue / 2) / columns.length) : 0;
        return (
          <>
            <YAxis
              ticks={integerTicks(y, 5)}
              at={y}
              span={[left, right]}
              title={{
                text: noun === 'Width' ? 'width (upper bound)' : 'lower bound',
                at: (top + bottom) / 2,
              }}
            />
            <XAxis
              ticks={hasRoomForEachValue ? values : regularTicks}
              at={x}
              span={[bottom, bottom]}
              title={{ text: parameter, at: (left + right) / 2 }}
            />
            {columns.map(({ id }, i) => {
              const line = lineOf(id);
              const marks = points.map(({ value, spreads: byColumn }) => ({
                ...byColumn[i],
                value,
                at: x(value) + shift * (i - (columns.length - 1) / 2),
              }));
              return (
                <g key={id}>
                  <path
                    d={`M${marks.map(({ at, mean }) => `${at} ${y(mean)}`).join('L')}`}
                    {...line}
                    strokeWidth={1.6}
                  />
                  {marks.map((mark) => {
                    const range = formatRange(mark);
                    return (
                      <g key={mark.value}>
                        <title>{`${algorithmById(id).name}, ${parameter} ${mark.value}: ${formatFigure(mark.mean)}${range ? ` (${range})` : ''}`}</title>
                        <path
                          d={`M${mark.at} ${y(mark.min)}V${y(mark.max)}`}
                          stroke={line.stroke}
                          strokeWidth={1.5}
                        />
                        <circle cx={mark.at} cy={y(mark.mean)} r={2.6} fill={line.stroke} />
                      </g>
                    );
                  })}
                </g>
              );
            })}
          </>
        );
      }}
    </SeriesChart>
  );
}
