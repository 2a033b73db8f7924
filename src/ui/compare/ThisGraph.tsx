import { intervalOf } from '../../algorithms/bounds';
import { algorithmById, EVERY_ALGORITHM, groupsOf } from '../../algorithms/registry';
import { vertexCount } from '../../graph/graph';
import { sizeOf } from '../../graph/words';
import {
  isActive,
  type Job,
  listJobs,
  restartJobs,
  resultsOf,
  stopJobs,
  useResults,
} from '../../state/results';
import { useWorkspace } from '../../state/workspace';
import { TieFields } from '../explore/OptionFields';
import { BoundsChart } from './BoundsChart';
import { Races } from './Races';
import { ResultsTable } from './ResultsTable';
import { StartHistogram, startsByWidth } from './StartHistogram';

function Progress({ jobs }: { jobs: readonly Job[] }) {
  const done = jobs.filter((job) => !isActive(job)).length;
  if (done < jobs.length) {
    return (
      <div className="row late">
        <progress
          aria-label="Progress"
          max={jobs.length}
          value={jobs.reduce((sum, job) => sum + (isActive(job) ? (job.share ?? 0) : 1), 0)}
        />
        <span className="muted">
          {done} of {jobs.length} done
        </span>
        <button type="button" className="button" onClick={() => stopJobs()}>
          Cancel
        </button>
      </div>
    );
  }
  return (
    jobs.some(({ status }) => status !== 'done') && (
      <button type="button" className="button" onClick={restartJobs}>
        Run the unfinished again
      </button>
    )
  );
}

export function GraphHeading() {
  const title = useWorkspace((workspace) => workspace.title);
  const { graph, jobs } = useResults();
  return (
    <>
      <div className="pane-title">
        <h2>{title}</h2>
        <span>{sizeOf(graph)}</span>
      </div>
      <Progress jobs={[...jobs.values()].filter(({ status }) => status !== 'idle')} />
      <div className="row inline-fields">
        <TieFields />
      </div>
    </>
  );
}

export function ThisGraph() {
  const { graph, jobs } = useResults();
  const ordered = listJobs(jobs);
  const groups = groupsOf(EVERY_ALGORITHM.filter(({ id }) => jobs.has(id))).map(({ title, members }) => ({
    title,
    jobs: ordered.filter((job) => members.some(({ id }) => id === job.algorithm)),
  }));
  const searches = ordered.filter((job) => algorithmById(job.algorithm).takes.includes('start'));
  const bars = searches.flatMap((job) => [...startsByWidth(job)]);
  const widths = bars.length > 0 ? bars.map(([width]) => width) : [0];

  return (
    <>
      <div className="compare-top">
        <BoundsChart groups={groups} interval={intervalOf(graph, resultsOf(jobs))} />
        <ResultsTable groups={groups} />
      </div>
      {vertexCount(graph) > 0 && <Races jobs={ordered} />}
      {vertexCount(graph) > 0 && (
        <div className="chart-grid">
          {searches.map((job) => (
            <StartHistogram
              key={job.key}
              job={job}
              names={graph.names}
              widths={[Math.min(...widths), Math.max(...widths)]}
              tallest={Math.max(1, ...bars.map(([, starts]) => starts.length))}
            />
          ))}
        </div>
      )}
    </>
  );
}
