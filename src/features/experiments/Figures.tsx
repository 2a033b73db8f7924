import { type ReactNode, useMemo, useState } from 'react';
import { algorithmById, PAPER_ALGORITHMS } from '../../algorithms/registry';
import { DifferenceChart } from './DifferenceChart';
import { algorithmsToCompare } from './pair-comparison';
import { ProfileChart } from './ProfileChart';
import { type ExperimentRow, withoutRepeats } from './row';
import { distancesFromBest, gaps, histogramOf, mmdOverChromatic } from './statistics';
import { SweepChart } from './SweepChart';

interface Props {
  readonly rows: readonly ExperimentRow[];
  readonly ids: readonly string[];
}

const isFromPaper = (id: string) => PAPER_ALGORITHMS.includes(algorithmById(id));

/** A heading that is closed at first. The charts below it are drawn only while it is open. */
function FoldedFigures({ children }: { children: ReactNode }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <details className="folded-figures" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary className="card">
        The paper's Figures 4 and 5 <span className="muted small">with the paper's algorithms only</span>
      </summary>
      {isOpen && children}
    </details>
  );
}

/**
 * The paper's Figures 4 and 5, for the paper's algorithms. Like the paper, they use one run per graph: the first seed.
 * They are folded away if the table has other heuristics too, because they leave those out.
 */
function PaperFigures({ rows: rowsWithRepeats, ids: allIds }: Props) {
  const rows = useMemo(() => rowsWithRepeats.map(withoutRepeats), [rowsWithRepeats]);
  const ids = allIds.filter(isFromPaper);
  const heuristics = ids.filter((id) => algorithmById(id).bound === 'upper');
  const distances =
    heuristics.length > 1 ? heuristics.map((id) => distancesFromBest(rows, heuristics, id)) : [];
  const maxCount = Math.max(1, ...distances.flatMap(histogramOf).map(({ count }) => count));
  const seedNote = rowsWithRepeats[0].repeats?.length ? `, seed ${rowsWithRepeats[0].seed}` : '';
  const hasLowerBoundChart = ids.includes('mmd') && ids.includes('chromatic');
  const hasGapChart = heuristics.length > 0 && heuristics.length < ids.length;
  if (!hasLowerBoundChart && !hasGapChart && distances.length === 0) return null;
  const charts = (
    <div className="chart-grid paper-figures">
      {hasLowerBoundChart && (
        <DifferenceChart
          title="MMD against χ − 1"
          note="Figure 4(a), for the graphs whose chromatic number χ is proved"
          axis="MMD − (χ − 1)"
          colour="witness"
          differences={mmdOverChromatic(rows)}
        />
      )}
      {hasGapChart && (
        <DifferenceChart
          title="The gap between the best bounds"
          note={`Figure 4(b), the paper's algorithms${seedNote}`}
          axis="best upper bound − best lower bound"
          colour="current"
          differences={gaps(rows, ids)}
        />
      )}
      {distances.map((differences, i) => (
        <DifferenceChart
          key={heuristics[i]}
          title={`${algorithmById(heuristics[i]).name} against the best`}
          note={`Figure 5, the paper's algorithms${seedNote}`}
          axis="width − best upper bound"
          colour="touched"
          {...{ differences, maxCount }}
        />
      ))}
    </div>
  );
  const hasOtherHeuristics = allIds.some((id) => !isFromPaper(id) && algorithmById(id).bound === 'upper');
  return hasOtherHeuristics ? <FoldedFigures>{charts}</FoldedFigures> : charts;
}

export function Figures({ rows, ids }: Props) {
  const comparedIds = algorithmsToCompare(ids);
  if (rows.every(({ results }) => ids.every((id) => !results[id]))) return null;
  return (
    <>
      <div className="chart-grid comparisons">
        <ProfileChart rows={rows} comparedIds={comparedIds} />
        <SweepChart rows={rows} comparedIds={comparedIds} />
      </div>
      <PaperFigures rows={rows} ids={ids} />
    </>
  );
}
