import { type Endpoint, expose } from 'comlink';
import { codeOf } from '../algorithms/own/heuristic';
import type { Options } from '../algorithms/params';
import { prepared } from '../algorithms/prepare';
import { solve } from '../algorithms/run';
import type { RunInput } from '../workers/tasks';

/** What the heuristic with this id has printed. It reaches the pool as progress. */
export interface Printed {
  readonly id: string;
  readonly lines: readonly string[];
}

/** Each sandbox holds 16 MB or more. */
const MOST_SANDBOXES = 4;

/** Answers the pool's calls of `solve`, the one task that the library has. */
export function serveTasks(port: Endpoint): void {
  const report = (progress: unknown) => port.postMessage({ progress });
  const onPrint = (id: string, lines: readonly string[]) => report({ id, lines } satisfies Printed);
  // Loading a sandbox takes far longer than a run on a small graph, so the latest ones serve the next graphs too.
  const sandboxes = new Map<string, Options['scorer']>();

  expose(async (_: string, { id, graph, options }: RunInput) => {
    const key = JSON.stringify([id, options.from, options.seed, options.heuristics]);
    const scorer = sandboxes.get(key) ?? (await prepared({ ...options, onPrint }, id)).scorer;
    // A sandbox whose run throws is not put back, since it may be damaged.
    sandboxes.delete(key);
    const result = solve(id, graph, { ...options, scorer }, (best, share) => report({ best, share }));
    if ([id, options.from].some((one) => codeOf(options, one) !== undefined)) sandboxes.set(key, scorer);
    if (sandboxes.size > MOST_SANDBOXES) sandboxes.delete([...sandboxes.keys()][0]);
    return result;
  }, port);
}
