import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { range } from '../graph/graph';

/** So many results may wait behind a slow one. Then no more work begins, which keeps the memory bounded. */
const MOST_WAITING = 1000;
/** Quick work never waits for anything. Without a pause, Ctrl+C, timers and a closed pipe would go unnoticed. */
const MS_BETWEEN_PAUSES = 20;

/**
 * Works on a few items at a time, and writes their texts to standard output in the order of the items. It takes
 * items no faster than the reader takes the output. `beforeWrite` is called before each write.
 */
export async function printInOrder<T>(
  items: AsyncIterable<T>,
  textOf: (item: T) => Promise<string>,
  beforeWrite: () => void,
): Promise<void> {
  const { stdout } = process;
  let unwritten = '';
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

  /** The texts of one turn of the event loop are written together, because a write costs more than a tiny graph. */
  function print(text: string): void {
    if (unwritten === '') setImmediate(flush);
    unwritten += text;
  }

  async function work(): Promise<void> {
    for await (const item of items) {
      const text = textOf(item);
      waiting++;
      // A failure is thrown below.
      printed = printed.then(async () => {
        print(await text.catch(() => ''));
        waiting--;
      });
      await text;
      if (waiting > MOST_WAITING) await printed;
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
