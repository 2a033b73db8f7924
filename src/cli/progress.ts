import { formulaOf } from '../algorithms/bounds';
import type { Solution } from '../library/api';
import { boundOf } from './output';

const QUIET_MS = 2000;

/** Tells on standard error how long work is going: nothing for two seconds, and then each result as it is ready. */
export class Progress {
  private readonly latest = new Map<string, Solution>();
  private readonly told = new Set<string>();
  private readonly timer = setInterval(() => this.tell(true), QUIET_MS);
  private isLong = false;

  constructor(private readonly namesFiles: boolean) {}

  note(file: string, solution: Solution): void {
    this.latest.set(file, solution);
    if (this.isLong) this.tell(false);
  }

  end(file: string): void {
    this.latest.delete(file);
  }

  close(): void {
    clearInterval(this.timer);
  }

  private tell(isDue: boolean): void {
    this.isLong = true;
    const time = `${process.uptime().toFixed(0)} s`;
    if (isDue && this.latest.size === 0) console.error(`${time}: at work`);
    for (const [file, solution] of this.latest) {
      const say = (text: string) => console.error(`${time}: ${this.namesFiles ? `${file}: ` : ''}${text}`);
      for (const result of solution.results) {
        const key = JSON.stringify([file, result.algorithm]);
        if (result.finished && !this.told.has(key) && this.told.add(key))
          say(`${result.algorithm} ${boundOf(result)}`);
      }
      const open = solution.results.flatMap(({ finished, algorithm }) => (finished ? [] : algorithm));
      if (isDue && open.length > 0) say(`${formulaOf(solution)} so far; not finished: ${open.join(', ')}`);
    }
  }
}
