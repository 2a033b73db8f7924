import { wrap } from 'comlink';
import { messageOf } from '../graph/words';
import type { InputOf, OutputOf, ProgressOf, TaskName } from './tasks';

export interface JobOptions<Progress> {
  readonly signal?: AbortSignal;
  readonly onStart?: () => void;
  readonly onProgress?: (progress: Progress) => void;
  /** Whether the user is waiting for this very job. Such a job gets a worker even when all are busy. */
  readonly urgent?: () => boolean;
}

interface Job extends JobOptions<never> {
  readonly name: TaskName;
  readonly input: unknown;
  readonly resolve: (output: never) => void;
  readonly reject: (error: unknown) => void;
}

interface Lane {
  readonly worker: Worker;
  readonly call: (name: TaskName, input: unknown) => Promise<never>;
}

const EXTRA_LANES = 2;
/** A cancelled job that ends this soon saves its worker; starting another would take longer. */
const GRACE_MS = 60;

export const urgent = (): boolean => true;

export const isLoadFailure = (error: unknown): boolean =>
  /dynamically imported module|importing a module/i.test(messageOf(error));

/**
 * Runs tasks on workers. A task cannot be asked to stop, since shared memory needs headers that a static
 * host does not send, so cancelling ends its worker. After that, nothing of the job is delivered.
 */
export class Pool {
  private readonly idle: Lane[] = [];
  private queue: Job[] = [];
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

  /** Starts what can start. Call it when a waiting job may have become urgent. */
  dispatch(): void {
    this.queue = this.queue.filter((job) => !job.signal?.aborted);
    while (this.queue.length > 0) {
      const urgent = this.queue.findIndex((job) => job.urgent?.());
      if (this.busy >= this.size + (urgent >= 0 ? EXTRA_LANES : 0)) return;
      void this.start(this.queue.splice(Math.max(urgent, 0), 1)[0]);
    }
  }

  private async start(job: Job): Promise<void> {
    this.busy++;
    const listening = new AbortController();
    let lane: Lane | undefined;
    let reusable = true;
    let timer: ReturnType<typeof setTimeout> | undefined;
    try {
      const { worker, call } = (lane = this.idle.pop() ?? this.createLane());
      const lost = new Promise<never>((_, reject) => {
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
      job.resolve(await Promise.race([call(job.name, job.input), lost]));
    } catch (error) {
      // A worker remembers that a script failed to load, so only a new one would try again.
      reusable &&= !isLoadFailure(error);
      job.reject(error);
    }
    clearTimeout(timer);
    listening.abort();
    if (lane && reusable) this.idle.push(lane);
    else lane?.worker.terminate();
    this.busy--;
    this.dispatch();
  }

  private createLane(): Lane {
    const worker = this.spawn();
    worker.addEventListener('error', () =>
      this.idle.splice(0, Infinity, ...this.idle.filter((lane) => lane.worker !== worker)),
    );
    return { worker, call: wrap<Lane['call']>(worker) };
  }
}
