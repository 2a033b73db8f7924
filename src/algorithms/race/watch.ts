/** Thrown from deep inside a search to end it. What it had found by then stands. */
export class Stopped extends Error {
  constructor(readonly reason: 'time' | 'memory') {
    super(`The search reached its ${reason} limit.`);
  }
}

const TICKS_PER_LOOK = 16;

/** Holds a search to its limits. The search calls it often, and it throws `Stopped` when one is reached. */
export class Watch {
  private readonly hasTime: () => boolean;
  private ticks = 0;

  constructor(
    seconds: number,
    private readonly megabytes = Infinity,
    private readonly onLook?: () => void,
  ) {
    this.hasTime = deadlineIn(seconds);
  }

  /** For steps of some microseconds. */
  tick(): void {
    if (++this.ticks % TICKS_PER_LOOK === 0) this.look();
  }

  look(): void {
    if (!this.hasTime()) throw new Stopped('time');
    this.onLook?.();
  }

  /** Also tells how much memory the search holds. */
  spend(bytes: number): void {
    if (bytes > this.megabytes * 2 ** 20) throw new Stopped('memory');
    this.tick();
  }
}

export const UNWATCHED = new Watch(Infinity);

/** A test that passes until so many seconds from now. */
export function deadlineIn(seconds: number): () => boolean {
  const end = performance.now() + 1000 * seconds;
  return () => performance.now() < end;
}
