import { formulaOf } from '../algorithms/bounds';
import { formatCount, pluralise, shorten } from '../graph/words';
import type { Solution } from '../library/api';

const MS_BETWEEN_REPORTS = 2000;
const CLEAR_LINE = '\r\x1b[K';

/** A graph that is being solved. */
export interface ActiveGraph {
  /** Absent if the command has only this graph. */
  readonly name?: string;
  best?: () => Solution;
}

/**
 * Reports progress on standard error, every two seconds. A report is one line, about the graph that has been running
 * for longest. On a terminal, each report replaces the one before it.
 */
export class ProgressReporter {
  private readonly active = new Set<ActiveGraph>();
  // The timer also keeps the Node process alive, which the threads do not.
  private readonly timer = setInterval(() => this.report(), MS_BETWEEN_REPORTS);
  private done = 0;
  private doneAtLastReport = 0;
  private isOnScreen = false;

  /** `fileCount` is absent if a file may give any number of graphs. */
  constructor(private readonly fileCount?: number) {}

  begin(graph: ActiveGraph): void {
    this.active.add(graph);
  }

  end(graph: ActiveGraph): void {
    this.active.delete(graph);
    this.done++;
  }

  /** Makes room for other output on the terminal. */
  clear(): void {
    if (this.isOnScreen) process.stderr.write(CLEAR_LINE);
    this.isOnScreen = false;
  }

  close(): void {
    clearInterval(this.timer);
    this.clear();
  }

  private describe(): string {
    const { done, fileCount } = this;
    const parts: string[] = [];
    if (fileCount === undefined) parts.push(`${pluralise(done, 'graph')} done`);
    else if (fileCount > 1) parts.push(`${formatCount(done)} of ${pluralise(fileCount, 'file')} done`);
    const [oldest] = this.active;
    const best = oldest?.best?.();
    if (best) {
      const unfinished = best.results.flatMap(({ finished, algorithm }) => (finished ? [] : algorithm));
      parts.push(`${oldest.name ? `${oldest.name}: ` : ''}${formulaOf(best)} so far`);
      if (unfinished.length > 0) parts.push(`not finished: ${unfinished.join(', ')}`);
    } else if (done === this.doneAtLastReport) parts.push(oldest ? 'at work' : 'waiting for input');
    return parts.join('; ');
  }

  private report(): void {
    const line = `${process.uptime().toFixed(0)} s: ${this.describe()}`;
    this.doneAtLastReport = this.done;
    const { isTTY, columns } = process.stderr;
    if (!isTTY) return console.error(line);
    // A line that wraps could not be replaced.
    process.stderr.write(CLEAR_LINE + shorten(line, (columns || 80) - 1));
    this.isOnScreen = true;
  }
}
