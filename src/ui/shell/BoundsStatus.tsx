import { BadgeCheck, LoaderCircle } from 'lucide-react';
import { describeInterval, intervalOf } from '../../algorithms/bounds';
import { vertexCount } from '../../graph/graph';
import { isActive, resultsOf, useResults } from '../../state/results';
import { showDialog } from '../../state/view';

export function BoundsStatus() {
  const { graph, jobs } = useResults();
  const interval = intervalOf(graph, resultsOf(jobs));
  const isProved = interval.lower === interval.upper;
  const isEmpty = vertexCount(graph) === 0;
  const isBusy = !isProved && [...jobs.values()].some(isActive);
  return (
    <div className="bounds" role="status" aria-label="Bounds" aria-busy={isBusy}>
      <button
        type="button"
        className={isEmpty ? 'blank' : isProved ? 'proved' : undefined}
        title="Show the evidence"
        onClick={() => showDialog('evidence')}
      >
        {isProved && !isEmpty && <BadgeCheck aria-hidden />}
        {isBusy && <LoaderCircle className="spinner" aria-hidden />}
        {isEmpty ? 'no vertices: treewidth = −1' : describeInterval(interval)}
      </button>
    </div>
  );
}
