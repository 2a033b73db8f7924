import { type Endpoint, expose } from 'comlink';
import { codeOfHeuristic } from '../algorithms/own/heuristic';
import type { Options } from '../algorithms/params';
import { prepareOptions } from '../algorithms/prepare';
import { solve } from '../algorithms/run';
import type { RunInput } from '../workers/tasks';

/** The lines that the heuristic with this id has printed. They are sent to the pool as a progress message. */
export interface PrintedLines {
  readonly id: string;
  readonly lines: readonly string[];
}

/** The number of sandboxes that a thread keeps for reuse. Each takes 16 MB or more. */
const MAX_SANDBOXES = 4;

/** Answers the pool's calls of `solve`, which is the library's only task. */
export function serveTasks(port: Endpoint): void {
  const report = (progress: unknown) => port.postMessage({ progress });
  const onPrint = (id: string, lines: readonly string[]) => report({ id, lines } satisfies PrintedLines);
  // Loading a sandbox takes far longer than a run on a small graph, so the most recently used sandboxes are kept.
  const sandboxes = new Map<string, Options['scorer']>();

  expose(async (_: string, { id, graph, options }: RunInput) => {
    const key = JSON.stringify([id, options.from, options.seed, options.heuristics]);
    const scorer = sandboxes.get(key) ?? (await prepareOptions({ ...options, onPrint }, id)).scorer;
    // The sandbox is taken out during the run. If the run throws, it is not put back, since it may be damaged.
    sandboxes.delete(key);
    const result = solve(id, graph, { ...options, scorer }, (best, share) => report({ best, share }));
    const runsUserCode = [id, options.from].some(
      (algorithm) => codeOfHeuristic(options, algorithm) !== undefined,
    );
    if (runsUserCode) sandboxes.set(key, scorer);
    if (sandboxes.size > MAX_SANDBOXES) sandboxes.delete([...sandboxes.keys()][0]);
    return result;
  }, port);
}
