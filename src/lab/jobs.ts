import { messageOf } from '../graph/words';
import type { Pool } from '../workers/pool';
import type { InputOf, OutputOf, ProgressOf, TaskName } from '../workers/tasks';
import type { Lab } from './lab';
import { areSame, type State } from './state';

/** What a job's `work` is given. */
export interface JobContext<Progress = never> {
  readonly lab: Lab;
  readonly signal: AbortSignal;
  /** Runs a task in the pool, for as long as the job is wanted. */
  readonly run: <N extends TaskName>(
    name: N,
    input: InputOf<N>,
    onProgress?: (progress: ProgressOf<N>) => void,
  ) => Promise<OutputOf<N>>;
  readonly report: (progress: Progress) => void;
}

/** Describes a job. The job starts when a feature first lists it in `jobs`, and is aborted when it no longer does. */
export interface JobSpec<Output = unknown, Progress = unknown> {
  readonly id: string;
  /** Everything that the job's output depends on. If one of these values changes, the job starts again. */
  readonly needs: readonly unknown[];
  /** The user is waiting for it, so it goes ahead of the others. */
  readonly isUrgent?: boolean;
  /** Set to end the job now and keep its last progress. */
  readonly isStopped?: boolean;
  work(tools: JobContext<Progress>): Promise<Output>;
  onDone?(lab: Lab, output: Output): void;
  onFail?(lab: Lab, error: string): void;
}

/** Checks the types of a job's output and progress, and then hides them, so that different jobs fit in one list. */
export const defineJob = <Output, Progress = never>(definition: JobSpec<Output, Progress>): JobSpec =>
  definition as JobSpec;

export interface Job<Output = unknown, Progress = unknown> {
  readonly owner: string;
  readonly spec: JobSpec;
  readonly isUrgent?: boolean;
  readonly status: 'waiting' | 'running' | 'done' | 'stopped' | 'failed';
  readonly output?: Output;
  readonly progress?: Progress;
  readonly error?: string;
}

export const jobIn = <Output, Progress = never>({ jobs }: State, id: string) =>
  jobs.get(id) as Job<Output, Progress> | undefined;

export const isActive = ({ status }: { status: string }): boolean =>
  status === 'waiting' || status === 'running';

/**
 * Returns the jobs, with those of one feature replaced by its new list. The output of an outdated job is dropped at
 * once.
 */
export function reconcileJobs(jobs: State['jobs'], owner: string, list: readonly JobSpec[]): State['jobs'] {
  let next: Map<string, Job> | undefined;
  const edit = () => (next ??= new Map(jobs));
  for (const [id, job] of jobs)
    if (job.owner === owner && !list.some((other) => other.id === id)) edit().delete(id);
  for (const spec of list) {
    const { id, needs, isUrgent, isStopped } = spec;
    const known = jobs.get(id);
    let job: Job =
      known && areSame(known.spec.needs, needs) ? known : { owner, spec, status: 'waiting', isUrgent };
    if (isStopped && isActive(job)) job = { ...job, status: 'stopped' };
    if (job.isUrgent !== isUrgent) job = { ...job, isUrgent };
    // Jobs start in the order of the map, so one that starts again must lose its old place.
    if (known && job.spec !== known.spec) edit().delete(id);
    if (job !== known) edit().set(id, job);
  }
  return next ?? jobs;
}

/**
 * Returns a function that starts and aborts work to match the state's jobs. No other code in the lab starts or aborts work.
 * `onFault` is told of an exception in a job's `onDone` or `onFail`, or in what follows from them.
 */
export function jobRunner(
  lab: Lab,
  pool: Pick<Pool, 'run' | 'dispatch'>,
  onFault: (lab: Lab, error: string) => void,
): () => void {
  const running = new Map<JobSpec, AbortController>();

  async function start(spec: JobSpec, signal: AbortSignal): Promise<void> {
    const update = (change: Partial<Job>, then?: () => void) =>
      lab.batch(() => {
        const job = lab.state.jobs.get(spec.id);
        if (job?.spec !== spec || !isActive(job)) return;
        lab.set({ jobs: new Map(lab.state.jobs).set(spec.id, { ...job, ...change }) });
        then?.();
      });
    const urgent = () => lab.state.jobs.get(spec.id)?.isUrgent ?? false;
    const onStart = () => update({ status: 'running' });
    const fail = (error: string) => {
      const job = lab.state.jobs.get(spec.id);
      if (job?.spec !== spec) return;
      lab.set({
        jobs: new Map(lab.state.jobs).set(spec.id, { ...job, status: 'failed', error, output: undefined }),
      });
      spec.onFail?.(lab, error);
    };
    let output: unknown;
    try {
      output = await spec.work({
        lab,
        signal,
        run: (name, input, onProgress) => pool.run(name, input, { signal, urgent, onStart, onProgress }),
        report: (progress) => update({ progress }),
      });
    } catch (thrown) {
      return update({}, () => fail(messageOf(thrown)));
    }
    try {
      update({ status: 'done', output }, () => spec.onDone?.(lab, output));
    } catch (thrown) {
      // An answer that could not be used counts as a failure, so that nothing goes on waiting for it.
      lab.batch(() => fail(messageOf(thrown)));
      throw thrown;
    }
  }

  return () => {
    const active = new Set([...lab.state.jobs.values()].filter(isActive).map((job) => job.spec));
    for (const [spec, controller] of running) {
      if (active.has(spec)) continue;
      running.delete(spec);
      controller.abort();
    }
    for (const spec of active) {
      if (running.has(spec)) continue;
      const controller = new AbortController();
      running.set(spec, controller);
      start(spec, controller.signal).catch((thrown: unknown) => onFault(lab, messageOf(thrown)));
    }
    pool.dispatch();
  };
}

/** A job that only waits, and then acts. */
export const timer = (
  id: string,
  needs: readonly unknown[],
  ms: number,
  onDone: (lab: Lab) => void,
): JobSpec => ({
  id,
  needs,
  work: () => new Promise((resolve) => setTimeout(resolve, ms)),
  onDone,
});
