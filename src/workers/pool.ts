import { wrap } from 'comlink';
import { messageOf } from '../graph/words';
import type { InputOf, OutputOf, ProgressOf, TaskName } from './tasks';

export interface JobOptions<Progress> {
  readonly signal?: AbortSignal;
  readonly onStart?: () => void;
  readonly onProgress?: (progress: Progress) => void;
  /**
   * Whether the user is waiting for this job. An urgent job goes first, and may use an extra worker if all are busy.
   */
  readonly urgent?: () => boolean;
}

interface QueuedJob extends JobOptions<never> {
  readonly name: TaskName;
  readonly input: unknown;
  readonly resolve: (output: never) => void;
  readonly reject: (error: unknown) => void;
}

interface PoolWorker {
  readonly worker: Worker;
  readonly call: (name: TaskName, input: unknown) => Promise<never>;
}

/** Urgent jobs may use this many workers beyond the pool's size. */
const EXTRA_URGENT_WORKERS = 2;
/** If a cancelled job ends within this time, its worker is kept, because starting a new worker would take longer. */
const GRACE_MS = 60;

/** Whether an error says that a dynamic import failed. Each browser words this in its own way. */
export const isLoadFailure = (error: unknown): boolean =>
  /dynamically imported module|importing a module/i.test(messageOf(error));

/**
 * Runs tasks on workers. Cancelling a job terminates its worker, and the job then delivers no progress and no result. A
 * running task cannot be asked to stop: a stop flag needs shared memory, which needs HTTP headers that a static host
 * does not send.
 */
export class Pool {
  private readonly idle: PoolWorker[] = [];
  private queue: QueuedJob[] = [];
  private busy = 0;

  constructor(
    private readonly spawn: () => Worker,
    readonly size: number,
  ) {}

  run<N extends TaskName>(
    name: N,
    input: InputOf<N>,
    options: JobOptions<ProgressOf<N>> = {},
  ): Promise<OutputOf<N>> {
    const { signal } = options;
    let abort = () => {};
    return new Promise<OutputOf<N>>((resolve, reject) => {
      abort = () => reject(new DOMException('The job was cancelled.', 'AbortError'));
      if (signal?.aborted) return abort();
      signal?.addEventListener('abort', abort);
      this.queue.push({ ...options, name, input, resolve, reject });
      this.dispatch();
    }).finally(() => signal?.removeEventListener('abort', abort));
  }

  /** Starts as many waiting jobs as there is room for. Call it when a waiting job may have become urgent. */
  dispatch(): void {
    this.queue = this.queue.filter((job) => !job.signal?.aborted);
    while (this.queue.length > 0) {
      const urgentIndex = this.queue.findIndex((job) => job.urgent?.());
      const capacity = this.size + (urgentIndex >= 0 ? EXTRA_URGENT_WORKERS : 0);
      if (this.busy >= capacity) return;
      const [job] = this.queue.splice(Math.max(urgentIndex, 0), 1);
      void this.start(job);
    }
  }

  private async start(job: QueuedJob): Promise<void> {
    this.busy++;
    const listening = new AbortController();
    let poolWorker: PoolWorker | undefined;
    let reusable = true;
    let timer: ReturnType<typeof setTimeout> | undefined;
    try {
      poolWorker = this.idle.pop() ?? this.createWorker();
      const { worker, call } = poolWorker;
      // Rejects if the worker crashes, or is still busy after the job has been cancelled.
      const workerLost = new Promise<never>((_, reject) => {
        const giveUp = () => {
          reusable = false;
          reject(new Error('A background worker stopped unexpectedly.'));
        };
        worker.addEventListener('error', giveUp, listening);
        job.signal?.addEventListener('abort', () => (timer = setTimeout(giveUp, GRACE_MS)), listening);
      });
      const onMessage = ({ data }: MessageEvent<{ progress?: never }>) => {
        if (data.progress !== undefined && !job.signal?.aborted) job.onProgress?.(data.progress);
      };
      worker.addEventListener('message', onMessage, listening);
      job.onStart?.();
      job.resolve(await Promise.race([call(job.name, job.input), workerLost]));
    } catch (error) {
      // A worker remembers that a script failed to load, so only a new one would try again.
      reusable &&= !isLoadFailure(error);
      job.reject(error);
    }
    clearTimeout(timer);
    listening.abort();
    if (poolWorker && reusable) this.idle.push(poolWorker);
    else poolWorker?.worker.terminate();
    this.busy--;
    this.dispatch();
  }

  private createWorker(): PoolWorker {
    const worker = this.spawn();
    // A worker that crashes while it is idle must not get another job.
    worker.addEventListener('error', () =>
      this.idle.splice(0, Infinity, ...this.idle.filter((poolWorker) => poolWorker.worker !== worker)),
    );
    return { worker, call: wrap<PoolWorker['call']>(worker) };
  }
}
