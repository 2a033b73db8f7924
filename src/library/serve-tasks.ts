import { type Endpoint, expose } from 'comlink';
import { prepared } from '../algorithms/prepare';
import type { RunInput } from '../workers/tasks';
import { solve } from '../algorithms/run';

/** Answers the pool's calls of `solve`, the one task that the library has. */
export function serveTasks(port: Endpoint): void {
  expose(
    async (_: string, { id, graph, options }: RunInput) =>
      solve(id, graph, await prepared(options, id), (best, share) =>
        port.postMessage({ progress: { best, share } }),
      ),
    port,
  );
}
