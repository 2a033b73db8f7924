import { describeBound, formatDuration } from '../../algorithms/bounds';
import { formatCount } from '../../graph/words';
import { isActive, type Job, nameOfJob } from '../../state/results';
import type { JobGroup } from './BoundsChart';
import { JobButton } from './JobButton';
import { openRun } from './open-run';

function remarkOn({ status, result, error }: Job): string | undefined {
  if (status === 'failed') return error;
  if (status === 'stopped') return 'stopped';
  return result?.finished === false ? `${result.limit ?? 'time'} limit` : undefined;
}

function Row({ job }: { job: Job }) {
  const { result } = job;

  return (
    <tr>
      <th scope="row">
        <button type="button" className="link" onClick={() => openRun(job)}>
          {nameOfJob(job)}
        </button>
      </th>
      <td>{result && describeBound(result)}</td>
      <td>{result?.fill === undefined ? '' : formatCount(result.fill)}</td>
      <td>
        {job.status === 'idle' ? (
          <JobButton job={job} />
        ) : isActive(job) ? (
          <progress
            aria-label={`${nameOfJob(job)} progress`}
            value={job.status === 'waiting' ? 0 : job.share}
          />
        ) : (
          <>
            <span className="muted">{remarkOn(job)}</span> {result && formatDuration(result.ms)}
          </>
        )}
      </td>
    </tr>
  );
}

export function ResultsTable({ groups }: { groups: readonly JobGroup[] }) {
  return (
    <section className="chart card" aria-label="Results">
      <table className="table">
        <thead>
          <tr>
            <th scope="col">Algorithm</th>
            <th scope="col">Width</th>
            <th scope="col">Fill</th>
            <th scope="col">Time</th>
          </tr>
        </thead>
        {groups.map(({ title, jobs }) => (
          <tbody key={title}>
            {jobs.map((job) => (
              <Row key={job.key} job={job} />
            ))}
          </tbody>
        ))}
      </table>
      <p className="muted small">
        A search's width and fill are from its best start vertex. Its time is for all of them.
      </p>
    </section>
  );
}
