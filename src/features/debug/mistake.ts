import { EliminationGraph } from '../../algorithms/elimination/elimination-graph';
import { minimalTriangulation, Triangulation } from '../../algorithms/elimination/triangulation';
import { findingOf } from '../../algorithms/outcome';
import { DEFAULT_OPTIONS } from '../../algorithms/params';
import { LimitReached } from '../../algorithms/budget';
import { solve } from '../../algorithms/run';
import { bitsOf, graphOfRows, has, makeClique } from '../../graph/bits';
import { type Edge, type Graph, vertexCount, vertices } from '../../graph/graph';

/** Whether the treewidth is at most k. Throws `LimitReached` if that takes longer than so many seconds. */
export function hasWidthAtMost(graph: Graph, k: number, timeLimit: number): boolean {
  // Telling the search that k is a lower bound makes it stop as soon as it reaches k.
  const result = solve('exact', graph, { ...DEFAULT_OPTIONS, timeLimit, known: { lower: k, enough: k + 1 } });
  const { lower = -1, limit = 'time' } = findingOf(result, 'gap') ?? {};
  if (result.value > k && lower <= k) throw new LimitReached(limit);
  return result.value <= k;
}

export interface Mistake {
  /** The index of the first commitment after which the treewidth is out of reach. */
  readonly turn: number;
  /** In an elimination: the vertices that would have kept it within reach. */
  readonly safe?: number[];
}

/**
 * Each step of a run commits to a set that must share a bag: an eliminated vertex with its neighbours, or a
 * separator. The best width that is still to be had is the treewidth of the graph with those sets made
 * cliques. That only rises, so a binary search finds where it first does. `ordering` is that of an elimination.
 */
export function firstMistake(
  graph: Graph,
  treewidth: number,
  commitments: readonly (readonly number[])[],
  ordering?: ArrayLike<number>,
  seconds = 30,
): Mistake | undefined {
  const end = performance.now() + 1000 * seconds;
  const everything = bitsOf(vertexCount(graph), vertices(graph));
  const isWithinReach = (sets: readonly (readonly number[])[]) => {
    if (sets.some(({ length }) => length > treewidth + 1)) return false;
    const { rows } = new Triangulation(graph);
    for (const members of sets) makeClique(rows, members);
    return hasWidthAtMost(graphOfRows(rows, everything), treewidth, (end - performance.now()) / 1000);
  };
  if (isWithinReach(commitments)) return undefined;
  let good = 0;
  let bad = commitments.length;
  while (bad - good > 1) {
    const middle = (good + bad) >> 1;
    if (isWithinReach(commitments.slice(0, middle))) good = middle;
    else bad = middle;
  }
  if (!ordering) return { turn: good };
  const remaining = new EliminationGraph(graph);
  for (let i = 0; i < good; i++) remaining.eliminate(ordering[i]);
  const safe = remaining
    .vertices()
    .filter((v) => isWithinReach([...commitments.slice(0, good), [v, ...remaining.neighbours(v)]]));
  return { turn: good, safe };
}

/** The fill edges of an ordering that one minimal triangulation within its fill does without. */
export function needlessFill(graph: Graph, ordering: Int32Array, fill: readonly Edge[]): Edge[] {
  const { rows } = minimalTriangulation(graph, ordering).triangulation;
  return fill.filter(([v, w]) => !has(rows[v], w));
}
