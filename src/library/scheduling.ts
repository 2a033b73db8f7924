// Decides which algorithms are worth a thread, and spreads a search's start vertices over the threads.
import { intervalOf } from '../algorithms/bounds';
import { findingOf, type Result } from '../algorithms/outcome';
import type { Options } from '../algorithms/params';
import { algorithmById } from '../algorithms/registry';
import { edgeCount, type Graph, range, vertexCount } from '../graph/graph';
import type { Pool } from '../workers/pool';
import type { SolveProgress } from '../workers/tasks';
import type { PrintedLines } from './serve-tasks';

type TaskRunner = Pick<Pool, 'run' | 'size'>;

/** If n × (n + m) is at most this, an algorithm that is not `openEnded` ends sooner than a thread could be started. */
const MAX_WORK_WITHOUT_THREAD = 200_000;

/** These exhaustive searches end within milliseconds on any graph with at most this many vertices. */
const TINY = { vertices: 10, searches: ['clique', 'chromatic', 'exact', 'pathwidth'] };

const isLittleWork = (graph: Graph) =>
  vertexCount(graph) * (vertexCount(graph) + edgeCount(graph)) <= MAX_WORK_WITHOUT_THREAD;

/**
 * Whether to run the algorithm on the calling thread, because handing it to another thread would take about as long.
 */
export function isQuick(id: string, graph: Graph, { from }: Options): boolean {
  const { openEnded, kind } = algorithmById(id);
  if (kind === 'user-heuristic' || from !== undefined) return false;
  return openEnded ? vertexCount(graph) <= TINY.vertices && TINY.searches.includes(id) : isLittleWork(graph);
}

/** The trivial bound, which stands for an algorithm's result until it has found something. */
export function trivialResult(graph: Graph, algorithm: string): Result {
  return {
    algorithm,
    value: intervalOf(graph, [])[algorithmById(algorithm).bound],
    finished: false,
    findings: [],
    ms: 0,
  };
}

/**
 * Merges the results of threads that each tried a range of start vertices. A thread that has not reported is undefined.
 */
function mergeResults(parts: readonly (Result | undefined)[]): Result {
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

/**
 * Runs an algorithm in the pool. A search from every start vertex is split over all threads, unless the graph is small.
 * `onBest` is called with the best result so far, whenever a thread reports.
 */
export async function runInPool(
  pool: TaskRunner,
  id: string,
  graph: Graph,
  options: Options,
  signal: AbortSignal,
  onBest: (best: Result) => void,
  onPrint: (printed: PrintedLines) => void,
): Promise<void> {
  const n = vertexCount(graph);
  const isSearch = algorithmById(id).kind === 'search' && options.start === undefined;
  const count = isSearch && !isLittleWork(graph) ? pool.size : 1;
  const parts = Array.from<Result | undefined>({ length: count });
  await Promise.all(
    range(count).map(async (i) => {
      const recordResult = (result: Result) => {
        parts[i] = result;
        onBest(mergeResults(parts));
      };
      const onProgress = (message: SolveProgress | PrintedLines) =>
        'best' in message ? recordResult(message.best) : onPrint(message);
      const starts =
        count > 1 ? ([Math.floor((i * n) / count), Math.floor(((i + 1) * n) / count)] as const) : undefined;
      recordResult(
        await pool.run(
          'solve',
          { id, graph, options: { ...options, starts } },
          // Node warns if one signal has many listeners, so each task gets a derived signal of its own.
          { signal: AbortSignal.any([signal]), onProgress },
        ),
      );
    }),
  );
}
