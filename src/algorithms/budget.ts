/** Is thrown from deep inside a search to end it. The bounds that the search has found so far remain valid. */
export class LimitReached extends Error {
  constructor(readonly reason: 'time' | 'memory') {
    super(`The search reached its ${reason} limit.`);
  }
}

/** Reading the clock is slow compared with a small step. A larger number saves time, but notices the limit later. */
const TICKS_PER_CHECK = 16;

/**
 * The time and memory that a search may use. The search calls `tick`, `check` or `checkMemory` often, and they throw
 * `LimitReached` when a limit is reached. Each check that passes calls `onCheck`, which can report progress.
 */
export class Budget {
  private readonly began = performance.now();
  private ticks = 0;
  /** The memory that another, paused search holds. It counts against the same limit. */
  otherBytes = 0;

  constructor(
    private readonly seconds: number,
    private readonly megabytes = Infinity,
    private readonly onCheck?: () => void,
  ) {}

  /** The fraction of the time limit that has been used. */
  get fractionUsed(): number {
    return this.seconds > 0 ? (performance.now() - this.began) / (1000 * this.seconds) : 1;
  }

  /** A cheap `check`, for steps that take only microseconds. It reads the clock on every few calls. */
  tick(): void {
    if (++this.ticks % TICKS_PER_CHECK === 0) this.check();
  }

  check(): void {
    if (this.fractionUsed >= 1) throw new LimitReached('time');
    this.onCheck?.();
  }

  /** Throws if the search, which now holds `bytes`, is over the memory limit. It also counts as a `tick`. */
  checkMemory(bytes: number): void {
    if (bytes + this.otherBytes > this.megabytes * 2 ** 20) throw new LimitReached('memory');
    this.tick();
  }
}

export const UNLIMITED = new Budget(Infinity);

/** Returns a function that returns true until this many seconds from now have passed. */
export function deadlineIn(seconds: number): () => boolean {
  const end = performance.now() + 1000 * seconds;
  return () => performance.now() < end;
}

/** Runs a search, and returns the limit that ended it, if one did. */
export function untilLimitReached(search: () => void): LimitReached['reason'] | undefined {
  try {
    search();
    return undefined;
  } catch (error) {
    if (!(error instanceof LimitReached)) throw error;
    return error.reason;
  }
}
