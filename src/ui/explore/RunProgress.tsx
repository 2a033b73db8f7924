import { lazy, Suspense } from 'react';
import { algorithmById } from '../../algorithms/registry';
import { nameOfJob, stopJobs, useResults } from '../../state/results';
import { retryRun, useRun } from '../../state/run';

const RaceChart = lazy(() => import('../compare/RaceChart'));

/** Covers the second pane while there is no run to show. */
export function RunProgress() {
  const { waitingFor, error } = useRun();
  const job = useResults(({ jobs }) => jobs.get(waitingFor ?? ''));
  if (error) {
    return (
      <div className="pane-cover" role="alert">
        <p>{error}</p>
        <button type="button" className="button" onClick={retryRun}>
          Try again
        </button>
      </div>
    );
  }
  const isSearch = job && algorithmById(job.algorithm).takes.includes('start');
  return (
    <div className="pane-cover late">
      <p>
        {job
          ? `${nameOfJob(job)} is ${isSearch ? 'trying every start vertex' : 'at work'}…`
          : 'Recording the steps…'}
      </p>
      <progress aria-label="Progress" value={job?.share} />
      {job?.result?.history ? (
        <Suspense>
          <RaceChart result={job.result} />
        </Suspense>
      ) : (
        job?.result && <p className="muted">Best bound so far: {job.result.value}</p>
      )}
      {job && (
        <button type="button" className="button" onClick={() => stopJobs(job.key)}>
          {job.result ? 'Stop and use the best so far' : 'Stop'}
        </button>
      )}
    </div>
  );
}
