import { isActive, type Job, LONG_RUN_SECONDS, nameOfJob, startJob, stopJobs } from '../../state/results';

/** Starts an open-ended job, stops it, or lets it go on for longer than it did. */
export function JobButton({ job, primary }: { job: Job; primary?: boolean }) {
  const className = primary ? 'button primary' : 'button compact';
  const name = nameOfJob(job);
  if (isActive(job)) {
    return (
      <button
        type="button"
        className={className}
        aria-label={`Stop ${name}`}
        onClick={() => stopJobs(job.key)}
      >
        Stop
      </button>
    );
  }
  if (job.result?.finished || job.result?.limit === 'memory') return null;
  const seconds = job.result ? LONG_RUN_SECONDS : undefined;
  const label = `${seconds ? 'Go on with' : 'Run'} ${name}`;
  return (
    <button
      type="button"
      className={className}
      aria-label={label}
      title={seconds ? 'For up to ten minutes' : undefined}
      onClick={() => startJob(job.algorithm, job.from, seconds)}
    >
      {primary ? label : seconds ? 'Go on' : 'Run'}
    </button>
  );
}
