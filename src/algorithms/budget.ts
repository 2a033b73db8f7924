/** Thrown from deep inside a search to end it. What it had found by then stands. */
export class LimitReached extends Error {
  constructor(readonly reason: 'time' | 'memory') {
    super(`The search reached its ${reason} limit.`);
  }
}

const TICKS_PER_CHECK = 16;

/** Holds a search to its limits. The search calls it often, and it throws `LimitReached` when one is reached. */
export class Budget {
  private readonly began = performance.now();
  private ticks = 0;
  /** The bytes of another search that is under way, which count against the same limit. */
  heldElsewhere = 0;

  constructor(
    private readonly seconds: number,
    private readonly megabytes = Infinity,
    private readonly onCheck?: () => void,
  ) {}

  /** How much of its time is spent. */
  get share(): number {
    return this.seconds > 0 ? (performance.now() - this.began) / (1000 * this.seconds) : 1;
  }

  /** For steps of some microseconds. */
  tick(): void {
    if (++this.ticks % TICKS_PER_CHECK === 0) this.check();
  }

  check(): void {
    if (this.share >= 1) throw new LimitReached('time');
    this.onCheck?.();
  }

  /** Also tells how much memory the search holds. */
  checkMemory(bytes: number): void {
    if (bytes + this.heldElsewhere > this.megabytes * 2 ** 20) throw new LimitReached('memory');
    this.tick();
  }
}

export const UNLIMITED = new Budget(Infinity);

/** A test that passes until so many seconds from now. */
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
