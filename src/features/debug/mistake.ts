import { LimitReached } from '../../algorithms/budget';
import { EliminationGraph } from '../../algorithms/elimination/elimination-graph';
import { minimalTriangulation, Triangulation } from '../../algorithms/elimination/triangulation';
import { findingOf } from '../../algorithms/outcome';
import { DEFAULT_OPTIONS } from '../../algorithms/params';
import { solve } from '../../algorithms/run';
import { bitsOf, graphOfRows, has, makeClique } from '../../graph/bits';
import { type Edge, type Graph, vertexCount, vertices } from '../../graph/graph';

/**
 * Whether the treewidth is at most k. Throws `LimitReached` if the exact search cannot decide that within `timeLimit`
 * seconds, or within its other limits.
 */
export function hasWidthAtMost(graph: Graph, k: number, timeLimit: number): boolean {
  // The search is told that k is a lower bound, so it stops as soon as it finds width k or proves a lower bound of k +
  // 1.
  const result = solve('exact', graph, { ...DEFAULT_OPTIONS, timeLimit, known: { lower: k, enough: k + 1 } });
  const { lower = -1, limit = 'time' } = findingOf(result, 'gap') ?? {};
  if (result.value > k && lower <= k) throw new LimitReached(limit);
  return result.value <= k;
}

export interface Mistake {
  /** The index of the first commitment after which the run can no longer reach the treewidth. */
  readonly turn: number;
  /** For an elimination ordering: the vertices that could be eliminated at this turn without that mistake. */
  readonly safe?: number[];
}

/**
 * Finds the first choice of a run that makes the treewidth unreachable.
 *
 * Each choice is a commitment: a set of vertices that must share a bag. It is an eliminated vertex with its neighbours,
 * or a separator. After some commitments, the best width that is still possible is the treewidth of the graph in which
 * each of those sets is made a clique. That width never falls, so a binary search finds the commitment at which it
 * first rises. `ordering` is given if the run eliminates vertices.
 */
export function firstMistake(
  graph: Graph,
  treewidth: number,
  commitments: readonly (readonly number[])[],
  ordering?: ArrayLike<number>,
  seconds = 30,
): Mistake | undefined {
  const deadline = performance.now() + 1000 * seconds;
  const allVertices = bitsOf(vertexCount(graph), vertices(graph));
  const isReachableAfter = (sets: readonly (readonly number[])[]) => {
    if (sets.some(({ length }) => length > treewidth + 1)) return false;
    const { rows } = new Triangulation(graph);
    for (const members of sets) makeClique(rows, members);
    return hasWidthAtMost(graphOfRows(rows, allVertices), treewidth, (deadline - performance.now()) / 1000);
  };
  if (isReachableAfter(commitments)) return undefined;
  // Invariant: the treewidth is reachable after the first `good` commitments, but not after the first `bad`.
  let good = 0;
  let bad = commitments.length;
  while (bad - good > 1) {
    const middle = (good + bad) >> 1;
    if (isReachableAfter(commitments.slice(0, middle))) good = middle;
    else bad = middle;
  }
  if (!ordering) return { turn: good };
  const remaining = new EliminationGraph(graph);
  for (let i = 0; i < good; i++) remaining.eliminate(ordering[i]);
  const safe = remaining
    .vertices()
    .filter((v) => isReachableAfter([...commitments.slice(0, good), [v, ...remaining.neighbours(v)]]));
  return { turn: good, safe };
}

/**
 * The fill edges of an ordering that are missing from a minimal triangulation inside its filled graph. They can all be
 * removed together, and the graph stays chordal.
 */
export function needlessFill(graph: Graph, ordering: Int32Array, fill: readonly Edge[]): Edge[] {
  const { rows } = minimalTriangulation(graph, ordering).triangulation;
  return fill.filter(([v, w]) => !has(rows[v], w));
}
