import { BadgeCheck, LoaderCircle } from 'lucide-react';
import { describeInterval, intervalOf } from '../../algorithms/bounds';
import { isActive, resultsOf, useResults } from '../../state/results';
import { useView } from '../../state/view';

export function BoundsStatus() {
  const { graph, jobs } = useResults();
  const interval = intervalOf(graph, resultsOf(jobs));
  const isProved = interval.lower === interval.upper;
  const isBusy = !isProved && [...jobs.values()].some(isActive);
  return (
    <div className="bounds" role="status" aria-label="Bounds" aria-busy={isBusy}>
      <button
        type="button"
        className={isProved ? 'proved' : undefined}
        title="Where do these bounds come from?"
        onClick={() => useView.setState({ tab: 'compare' })}
      >
        {isProved && <BadgeCheck aria-hidden />}
        {isBusy && <LoaderCircle className="spinner" aria-hidden />}
        {describeInterval(interval)}
      </button>
    </div>
  );
}
