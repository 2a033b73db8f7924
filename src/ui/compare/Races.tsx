import { algorithmById } from '../../algorithms/registry';
import { type Job, nameOfJob } from '../../state/results';
import { JobButton } from './JobButton';
import RaceChart from './RaceChart';

/** The searches that work on both bounds: a live chart for each that has run, and an offer for the others. */
export function Races({ jobs }: { jobs: readonly Job[] }) {
  const races = jobs.filter(({ algorithm }) => algorithmById(algorithm).closesGap);
  return (
    <div className="chart-grid">
      {races.map((job) =>
        job.result ? (
          <RaceChart key={job.key} result={job.result} tools={<JobButton job={job} />} />
        ) : (
          <section key={job.key} className="chart card offer" aria-label={nameOfJob(job)}>
            <h3>{nameOfJob(job)}</h3>
            <p className="muted">
              {algorithmById(job.algorithm).title}. You can stop it at any moment, and keep what it has found.
            </p>
            <JobButton job={job} primary />
          </section>
        ),
      )}
    </div>
  );
}
