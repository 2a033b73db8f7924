import { scaleLinear, scaleSymlog } from 'd3-scale';
import { algorithmById } from '../../algorithms/registry';
import { ascending, range } from '../../graph/graph';
import { formatPercent, pluralise } from '../../graph/words';
import { XAxis, YAxis } from '../../ui/charts/Chart';
import { boundColumn } from './pair-comparison';
import type { ExperimentRow } from './row';
import { SeriesChart } from './SeriesChart';
import { shareWithin, summariesOf } from './summary';

/** The x axis is linear up to this length. A longer axis is logarithmic, because the small distances matter most. */
const MAX_LINEAR_AXIS = 10;
const LOG_TICKS = [0, 1, 2, 3, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10_000];

/** A performance profile: for each algorithm, the share of graphs on which it is within d of the best. */
export function ProfileChart({
  rows,
  comparedIds,
}: {
  rows: readonly ExperimentRow[];
  comparedIds: readonly string[];
}) {
  const series = summariesOf(rows, comparedIds.map(boundColumn)).flatMap(({ column, distances }) =>
    distances ? { id: column.id, distances } : [],
  );
  if (series.length === 0) return null;
  const maxDistance = Math.max(...series.map(({ distances }) => Math.max(...distances)));
  const axisEnd = Math.max(3, 1.25 * maxDistance);
  const isLinear = axisEnd <= MAX_LINEAR_AXIS;
  const noun = algorithmById(series[0].id).bound === 'upper' ? 'width' : 'lower bound';
  return (
    <SeriesChart
      title="Graphs within d of the best"
      note={`A higher line is better · ${pluralise(series[0].distances.length, 'graph')}`}
      ids={series.map(({ id }) => id)}
      comparedIds={comparedIds}
    >
      {({ left, right, top, bottom, lineOf }) => {
        const x = isLinear
          ? scaleLinear([0, axisEnd], [left, right])
          : scaleSymlog([0, axisEnd], [left, right]).constant(2);
        const y = scaleLinear([0, 1], [bottom, top]);
        const ticks = isLinear
          ? range(Math.floor(axisEnd) + 1)
          : LOG_TICKS.filter((d) => d <= axisEnd && (d !== 3 || x(3) - x(2) > 16));
        return (
          <>
            <YAxis
              ticks={[0, 0.25, 0.5, 0.75, 1]}
              at={y}
              span={[left, right]}
              format={formatPercent}
              title={{ text: 'share of graphs', at: (top + bottom) / 2 }}
            />
            <XAxis
              ticks={ticks}
              at={x}
              span={[top, bottom]}
              title={{
                text: `d, the distance from the best ${noun}${isLinear ? '' : ' (log scale)'}`,
                at: (left + right) / 2,
              }}
            />
            {series.map(({ id, distances }) => {
              const heightAt = (d: number) => y(shareWithin(distances, d));
              const steps = [...new Set(distances)].sort(ascending).map((d) => `H${x(d)}V${heightAt(d)}`);
              return (
                <path key={id} d={`M${left} ${heightAt(0)}${steps.join('')}H${right}`} {...lineOf(id)}>
                  <title>{`${algorithmById(id).name} is best on ${formatPercent(shareWithin(distances, 0))} of the graphs`}</title>
                </path>
              );
            })}
          </>
        );
      }}
    </SeriesChart>
  );
}
