import { create } from 'zustand';
import { type Algorithm, DEFAULT_OPTIONS, type Options, type Result } from '../algorithms/algorithm';
import { intervalOf } from '../algorithms/bounds';
import { algorithmById, algorithmsFor, EVERY_ALGORITHM, OWN_ALGORITHMS } from '../algorithms/registry';
import { type Graph, vertexCount } from '../graph/graph';
import { messageOf } from '../graph/words';
import { isAbort } from '../workers/pool';
import { pool } from '../workers/shared-pool';
import { dismiss, notify } from './notices';
import { optionsOf, useWorkspace } from './workspace';

/** One algorithm at work on the current graph. A result is a true bound whatever the status. */
export interface Job {
  readonly key: string;
  readonly algorithm: string;
  /** The heuristic whose decomposition it improves. */
  readonly from?: string;
  /** An idle job has not been asked for. */
  readonly status: 'idle' | 'waiting' | 'running' | 'done' | 'stopped' | 'failed';
  readonly result?: Result;
  readonly share?: number;
  readonly error?: string;
}

interface Results {
  readonly graph: Graph;
  readonly options: Options;
  readonly jobs: ReadonlyMap<string, Job>;
}

function blankResults(): Results {
  const { drawing, settings } = useWorkspace.getState();
  const options = {
    ...optionsOf(settings, drawing.graph),
    start: undefined,
    from: undefined,
    choices: undefined,
  };
  return { graph: drawing.graph, options, jobs: new Map() };
}

export const useResults = create<Results>(blankResults);

export const keyOf = (algorithm: string, from?: string): string =>
  from ? `${algorithm} after ${from}` : algorithm;
export const isActive = ({ status }: Job): boolean => status === 'waiting' || status === 'running';
export const resultsOf = (jobs: Results['jobs']): Result[] =>
  [...jobs.values()].flatMap((job) => job.result ?? []);

/** The jobs in the order of the registry. */
export const listJobs = (jobs: Results['jobs']): Job[] =>
  EVERY_ALGORITHM.flatMap(({ id }) => [...jobs.values()].filter((job) => job.algorithm === id));

export function nameOfJob({ algorithm, from }: Pick<Job, 'algorithm' | 'from'>): string {
  const { name } = algorithmById(algorithm);
  return from ? `${name} after ${algorithmById(from).name}` : name;
}

const controllers = new Map<string, AbortController>();
let awaited: string | undefined;

function update(key: string, change: Partial<Job>): void {
  useResults.setState(({ jobs }) => {
    const job = jobs.get(key);
    return job ? { jobs: new Map(jobs).set(key, { ...job, ...change }) } : {};
  });
}

export const LONG_RUN_SECONDS = 600;

/** A search that works on both bounds goes on from what is known, and ends when nothing is left to gain. */
export function startJob(algorithm: string, from?: string, timeLimit = DEFAULT_OPTIONS.timeLimit): void {
  const key = keyOf(algorithm, from);
  const { graph, options, jobs } = useResults.getState();
  controllers.get(key)?.abort();
  const controller = new AbortController();
  controllers.set(key, controller);
  const result = algorithmById(algorithm).closesGap ? jobs.get(key)?.result : undefined;
  const known = { lower: intervalOf(graph, resultsOf(jobs)).lower, ordering: result?.ordering };
  useResults.setState({ jobs: new Map(jobs).set(key, { key, algorithm, from, result, status: 'waiting' }) });
  pool
    .run(
      'solve',
      { id: algorithm, graph, options: { ...options, from, timeLimit, known } },
      {
        signal: controller.signal,
        urgent: () => awaited === key,
        onStart: () => update(key, { status: 'running' }),
        onProgress: ({ best, share }) => update(key, { result: best, share }),
      },
    )
    .then((found) => {
      if (controller.signal.aborted) return;
      update(key, { status: 'done', result: found });
      // A proof tells the other searches where to stop.
      if (found.lower !== found.value) return;
      for (const other of useResults.getState().jobs.values())
        if (isActive(other) && algorithmById(other.algorithm).closesGap) startJob(other.algorithm);
    })
    .catch((error: unknown) => {
      if (isAbort(error)) return;
      update(key, { status: 'failed', error: messageOf(error) });
      const details = [messageOf(error), 'The bounds on show are still true. Compare can run it again.'];
      notify({
        topic: 'job',
        kind: 'error',
        title: `${nameOfJob({ algorithm, from })} could not finish`,
        details,
      });
    });
}

/** Takes a result that was found elsewhere in place of a run here, which might end differently. */
export function adoptResult(result: Result): void {
  const key = result.algorithm;
  controllers.get(key)?.abort();
  useResults.setState(({ jobs }) => ({
    jobs: new Map(jobs).set(key, { key, algorithm: key, status: 'done', result }),
  }));
}

/** Lets the job that the stepper waits for go ahead of the others. */
export function hurry(key: string | undefined): void {
  awaited = key;
  pool.dispatch();
}

/** Stops one job, or all. Each keeps its best so far. */
export function stopJobs(only?: string): void {
  for (const job of useResults.getState().jobs.values()) {
    if (!isActive(job) || (only !== undefined && job.key !== only)) continue;
    controllers.get(job.key)?.abort();
    update(job.key, { status: 'stopped' });
  }
}

export function restartJobs(): void {
  for (const job of useResults.getState().jobs.values()) {
    if (job.status === 'stopped' || job.status === 'failed') startJob(job.algorithm, job.from);
  }
}

function startAfresh(): void {
  for (const controller of controllers.values()) controller.abort();
  controllers.clear();
  dismiss('job');
  useResults.setState(blankResults());
  // Quick lower bounds first, so that the header has both sides soon.
  const { graph, options } = useResults.getState();
  const n = vertexCount(graph);
  const turn = ({ closesGap, openEnded, bound }: Algorithm) =>
    closesGap ? 1 : openEnded ? 3 : bound === 'lower' ? 0 : 2;
  for (const { id, automaticUpTo = Infinity } of algorithmsFor(graph, options).toSorted(
    (a, b) => turn(a) - turn(b),
  )) {
    const isWanted = n <= automaticUpTo;
    if (isWanted) startJob(id);
    else
      useResults.setState(({ jobs }) => ({
        jobs: new Map(jobs).set(id, { key: id, algorithm: id, status: 'idle' }),
      }));
  }
}

/** Drops the jobs of the user's own algorithms whose input has changed, and those that built on them. */
function renewOwn(): void {
  const { graph, options: before, jobs } = useResults.getState();
  const { options } = blankResults();
  const changed = OWN_ALGORITHMS.filter(({ takes }) =>
    takes.some((option) => options[option] !== before[option]),
  );
  if (changed.length === 0) return;
  const isStale = ({ algorithm, from }: Job) => changed.some(({ id }) => id === algorithm || id === from);
  for (const job of jobs.values()) if (isStale(job)) controllers.get(job.key)?.abort();
  dismiss('job');
  useResults.setState({ options, jobs: new Map([...jobs].filter(([, job]) => !isStale(job))) });
  for (const own of changed) if (own.isReady?.(graph, options)) startJob(own.id);
}

/** Keeps the results in step with the graph and the tie rule. Old ones go before anything can show them. */
export function followWithResults(): void {
  startAfresh();
  useWorkspace.subscribe(({ drawing, settings }) => {
    const { graph, options } = useResults.getState();
    if (drawing.graph !== graph || settings.ties !== options.ties || settings.seed !== options.seed)
      startAfresh();
    else renewOwn();
  });
}
