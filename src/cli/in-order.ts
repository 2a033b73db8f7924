import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { range } from '../graph/graph';

/** At most about this many results wait behind a slow item. Then no new work begins, which keeps the memory bounded. */
const MAX_WAITING = 1000;
/** Quick work never returns to the event loop. Without pauses, Ctrl+C, timers and a closed pipe would go unnoticed. */
const MS_BETWEEN_PAUSES = 20;

/**
 * Works on a few items at a time, and writes their texts to standard output in the order of the items. If the program
 * that reads the output is slow, this waits before it takes more items. `beforeWrite` is called before each write.
 */
export async function printInOrder<T>(
  items: AsyncIterable<T>,
  textOf: (item: T) => Promise<string>,
  beforeWrite: () => void,
): Promise<void> {
  const { stdout } = process;
  let unwritten = '';
  // Resolves when the texts of all items taken so far have been printed.
  let printed = Promise.resolve();
  let waiting = 0;
  let pausedAt = performance.now();
  let drained: Promise<unknown> | undefined;

  function flush(): void {
    if (unwritten === '') return;
    beforeWrite();
    if (!stdout.write(unwritten)) drained ??= once(stdout, 'drain').then(() => (drained = undefined));
    unwritten = '';
  }

  /**
   * Collects the texts of one turn of the event loop into one write, because a write costs more than solving a tiny
   * graph.
   */
  function print(text: string): void {
    if (unwritten === '') setImmediate(flush);
    unwritten += text;
  }

  async function work(): Promise<void> {
    for await (const item of items) {
      const text = textOf(item);
      waiting++;
      // A failure is ignored here, because `await text` below throws it.
      printed = printed.then(async () => {
        print(await text.catch(() => ''));
        waiting--;
      });
      await text;
      if (waiting > MAX_WAITING) await printed;
      if (drained) await drained;
      if (performance.now() - pausedAt > MS_BETWEEN_PAUSES) {
        await nextTurn();
        pausedAt = performance.now();
      }
    }
  }

  await Promise.all(range(availableParallelism() + 1).map(work));
  await printed;
  flush();
}
