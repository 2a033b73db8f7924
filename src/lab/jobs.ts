import { messageOf } from '../graph/words';
import type { Pool } from '../workers/pool';
import type { InputOf, OutputOf, ProgressOf, TaskName } from '../workers/tasks';
import type { Lab } from './lab';
import { areSame, type State } from './state';

export interface Tools<Progress = never> {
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

/** Work that follows from the state. It starts when it is first wanted, and is dropped when it no longer is. */
export interface Wanted<Output = unknown, Progress = unknown> {
  readonly id: string;
  /** All that its answer depends on. If any of it changes, the job starts again. */
  readonly needs: readonly unknown[];
  /** The user is waiting for it, so it goes ahead of the others. */
  readonly isUrgent?: boolean;
  /** It is to end now, and keep its progress. */
  readonly isStopped?: boolean;
  work(tools: Tools<Progress>): Promise<Output>;
  onDone?(lab: Lab, output: Output): void;
  onFail?(lab: Lab, error: string): void;
}

export const wanted = <Output, Progress = never>(definition: Wanted<Output, Progress>): Wanted =>
  definition as Wanted;

export interface Job<Output = unknown, Progress = unknown> {
  readonly owner: string;
  readonly wanted: Wanted;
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

/** The jobs, with those of one feature brought in line with what it wants. A stale answer goes in this very step. */
export function planned(jobs: State['jobs'], owner: string, list: readonly Wanted[]): State['jobs'] {
  let next: Map<string, Job> | undefined;
  const edit = () => (next ??= new Map(jobs));
  for (const [id, job] of jobs)
    if (job.owner === owner && !list.some((other) => other.id === id)) edit().delete(id);
  for (const one of list) {
    const { id, needs, isUrgent, isStopped } = one;
    const known = jobs.get(id);
    let job: Job =
      known && areSame(known.wanted.needs, needs)
        ? known
        : { owner, wanted: one, status: 'waiting', isUrgent };
    if (isStopped && isActive(job)) job = { ...job, status: 'stopped' };
    if (job.isUrgent !== isUrgent) job = { ...job, isUrgent };
    // Jobs start in the order of the map, so one that starts again must lose its old place.
    if (known && job.wanted !== known.wanted) edit().delete(id);
    if (job !== known) edit().set(id, job);
  }
  return next ?? jobs;
}

/**
 * Returns what starts and aborts work to match the state's jobs. Nothing else in the lab does either.
 * `onFault` is told of an exception in a job's `onDone` or `onFail`, or in what follows from them.
 */
export function jobRunner(
  lab: Lab,
  pool: Pick<Pool, 'run' | 'dispatch'>,
  onFault: (lab: Lab, error: string) => void,
): () => void {
  const running = new Map<Wanted, AbortController>();

  async function start(one: Wanted, signal: AbortSignal): Promise<void> {
    const update = (change: Partial<Job>, then?: () => void) =>
      lab.batch(() => {
        const job = lab.state.jobs.get(one.id);
        if (job?.wanted !== one || !isActive(job)) return;
        lab.set({ jobs: new Map(lab.state.jobs).set(one.id, { ...job, ...change }) });
        then?.();
      });
    const urgent = () => lab.state.jobs.get(one.id)?.isUrgent ?? false;
    const onStart = () => update({ status: 'running' });
    const fail = (error: string) => {
      const job = lab.state.jobs.get(one.id);
      if (job?.wanted !== one) return;
      lab.set({
        jobs: new Map(lab.state.jobs).set(one.id, { ...job, status: 'failed', error, output: undefined }),
      });
      one.onFail?.(lab, error);
    };
    let output: unknown;
    try {
      output = await one.work({
        lab,
        signal,
        run: (name, input, onProgress) => pool.run(name, input, { signal, urgent, onStart, onProgress }),
        report: (progress) => update({ progress }),
      });
    } catch (thrown) {
      return update({}, () => fail(messageOf(thrown)));
    }
    try {
      update({ status: 'done', output }, () => one.onDone?.(lab, output));
    } catch (thrown) {
      // An answer that could not be used counts as a failure, so that nothing goes on waiting for it.
      lab.batch(() => fail(messageOf(thrown)));
      throw thrown;
    }
  }

  return () => {
    const active = new Set([...lab.state.jobs.values()].filter(isActive).map((job) => job.wanted));
    for (const [one, controller] of running) {
      if (active.has(one)) continue;
      running.delete(one);
      controller.abort();
    }
    for (const one of active) {
      if (running.has(one)) continue;
      const controller = new AbortController();
      running.set(one, controller);
      start(one, controller.signal).catch((thrown: unknown) => onFault(lab, messageOf(thrown)));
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
): Wanted => ({
  id,
  needs,
  work: () => new Promise((resolve) => setTimeout(resolve, ms)),
  onDone,
});
