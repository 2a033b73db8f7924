import { algorithmById } from '../../algorithms/registry';
import type { Row } from './row';
import { distancesFromBest, gaps, histogramOf, mmdOverChromatic } from './statistics';
import { DifferenceChart } from './DifferenceChart';
import { TimeChart } from './TimeChart';

/** The paper's Figures 4 and 5, and width against time, for the rows that have their results. */
export function Figures({ rows, ids }: { rows: readonly Row[]; ids: readonly string[] }) {
  const heuristics = ids.filter((id) => algorithmById(id).bound === 'upper');
  const distances =
    heuristics.length > 1 ? heuristics.map((id) => distancesFromBest(rows, heuristics, id)) : [];
  const tallest = Math.max(1, ...distances.flatMap(histogramOf).map(({ count }) => count));
  if (rows.every(({ results }) => Object.keys(results).length === 0)) return null;
  return (
    <>
      <div className="chart-grid halves">
        {ids.includes('mmd') && ids.includes('chromatic') && (
          <DifferenceChart
            title="MMD against χ − 1"
            note="Figure 4(a), where χ is proved"
            axis="MMD − (χ − 1)"
            colour="witness"
            differences={mmdOverChromatic(rows)}
          />
        )}
        {heuristics.length > 0 && heuristics.length < ids.length && (
          <DifferenceChart
            title="The gap between the best bounds"
            note="Figure 4(b)"
            axis="best upper bound − best lower bound"
            colour="current"
            differences={gaps(rows, ids)}
          />
        )}
        {distances.map((differences, i) => (
          <DifferenceChart
            key={heuristics[i]}
            title={`${algorithmById(heuristics[i]).name} against the best`}
            note="Figure 5"
            axis="width − best upper bound"
            colour="touched"
            {...{ differences, tallest }}
          />
        ))}
      </div>
      {heuristics.length > 0 && <TimeChart rows={rows} ids={heuristics} />}
    </>
  );
}
