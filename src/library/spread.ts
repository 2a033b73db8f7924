import { intervalOf } from '../algorithms/bounds';
import { findingOf, type Result } from '../algorithms/outcome';
import type { Options } from '../algorithms/params';
import { algorithmById } from '../algorithms/registry';
import { edgeCount, type Graph, range, vertexCount } from '../graph/graph';
import type { Pool } from '../workers/pool';
import type { SolveProgress } from '../workers/tasks';
import type { Printed } from './serve-tasks';

type Workers = Pick<Pool, 'run' | 'size'>;

/** Up to so much work, in vertices times the size of the graph, a quick algorithm is done before a thread is started. */
const LITTLE_WORK = 200_000;

/** These exhaustive searches end within milliseconds on any graph of up to so many vertices. */
const TINY = { vertices: 10, searches: ['clique', 'chromatic', 'exact', 'pathwidth'] };

const isLittleWork = (graph: Graph) =>
  vertexCount(graph) * (vertexCount(graph) + edgeCount(graph)) <= LITTLE_WORK;

/** Whether running the algorithm takes about as long as handing it to a thread would. */
export function isQuick(id: string, graph: Graph, { from }: Options): boolean {
  const { openEnded, kind } = algorithmById(id);
  if (kind === 'user-heuristic' || from !== undefined) return false;
  return openEnded ? vertexCount(graph) <= TINY.vertices && TINY.searches.includes(id) : isLittleWork(graph);
}

/** What holds before an algorithm has found anything. */
export function unbegun(graph: Graph, algorithm: string): Result {
  return {
    algorithm,
    value: intervalOf(graph, [])[algorithmById(algorithm).bound],
    finished: false,
    findings: [],
    ms: 0,
  };
}

/** The results for the shares of a search's start vertices, as one. */
function merged(parts: readonly (Result | undefined)[]): Result {
  const known = parts.flatMap((part) => part ?? []);
  const best = known.reduce((a, b) => (b.value < a.value ? b : a));
  const widths = known.flatMap((part) => findingOf(part, 'starts')?.widths ?? []);
  return {
    ...best,
    findings: best.findings.map((finding) => (finding.kind === 'starts' ? { ...finding, widths } : finding)),
    finished: parts.every((part) => part?.finished),
    ms: known.reduce((sum, { ms }) => sum + ms, 0),
  };
}

/** Runs an algorithm on the threads: a search, with its start vertices spread over them. `found` is told each best so far. */
export async function spread(
  pool: Workers,
  id: string,
  graph: Graph,
  options: Options,
  signal: AbortSignal,
  found: (best: Result) => void,
  onPrint: (printed: Printed) => void,
): Promise<void> {
  const n = vertexCount(graph);
  const isSearch = algorithmById(id).kind === 'search' && options.start === undefined;
  const count = isSearch && !isLittleWork(graph) ? pool.size : 1;
  const parts = Array.from<Result | undefined>({ length: count });
  await Promise.all(
    range(count).map(async (i) => {
      const keep = (result: Result) => {
        parts[i] = result;
        found(merged(parts));
      };
      const onProgress = (news: SolveProgress | Printed) =>
        'best' in news ? keep(news.best) : onPrint(news);
      const starts =
        count > 1 ? ([Math.floor((i * n) / count), Math.floor(((i + 1) * n) / count)] as const) : undefined;
      keep(
        await pool.run(
          'solve',
          { id, graph, options: { ...options, starts } },
          // Node warns of many listeners on one signal, so each task has its own.
          { signal: AbortSignal.any([signal]), onProgress },
        ),
      );
    }),
  );
}
