import {
  addAll,
  type Bits,
  bitsOf,
  countCommon,
  firstCommon,
  graphOfRows,
  has,
  listCommon,
  remove,
} from '../../graph/bits';
import {
  connectedComponents,
  type Edge,
  type Graph,
  inducedSubgraph,
  range,
  vertexCount,
} from '../../graph/graph';
import { SparseBitMatrix } from '../../graph/sparse-bit-matrix';
import { Budget } from '../budget';
import { minimalTriangulation } from '../elimination/triangulation';
import { byDegree, byFill, greedyOrdering } from '../greedy/scores';
import { DEFAULT_OPTIONS } from '../params';

/** A smaller piece is quick to solve, so another search for separators in it would not pay. */
const MIN_VERTICES_TO_SPLIT_AGAIN = 8;

/** A part of a graph that can be solved separately. Its vertex i is the vertex `original[i]` of the whole graph. */
export interface GraphPiece {
  readonly graph: Graph;
  readonly original: readonly number[];
  /** The piece is a minor of the whole graph. Contracting `branchSets[i]` gives its vertex i. */
  readonly branchSets: readonly (readonly number[])[];
}

export const componentsOf = (graph: Graph): GraphPiece[] =>
  connectedComponents(graph).map((original) => ({
    graph: inducedSubgraph(graph, original),
    original,
    branchSets: original.map((v) => [v]),
  }));

/**
 * Tries to make the separator a clique, by contracting vertices of `region` into its members. Returns the contractions,
 * each as a vertex and the member that it is contracted into.
 *
 * The method is greedy. For each missing edge, it takes a shortest path of unused vertices, and contracts the path into
 * the end that has fewer neighbours in the separator. So it may fail although a solution exists, but a solution that it
 * returns is always right.
 */
function mergesForClique(
  rows: readonly Bits[],
  separator: readonly number[],
  region: Bits,
): Edge[] | undefined {
  const merges: Edge[] = [];
  const members = bitsOf(rows.length, separator);
  const byInnerDegree = separator.toSorted(
    (a, b) => countCommon(rows[a], members) - countCommon(rows[b], members),
  );
  const free = region.slice();
  const cameFrom = new Int32Array(rows.length);
  const isClique = byInnerDegree.every((member, i) => {
    const reach = rows[member].slice();
    return byInnerDegree.slice(i + 1).every((other) => {
      if (has(reach, other)) return true;
      const unseen = free.slice();
      const queue: number[] = [];
      const visit = (from: number, row: Bits) => {
        for (const w of listCommon(row, unseen)) {
          remove(unseen, w);
          cameFrom[w] = from;
          queue.push(w);
        }
      };
      visit(-1, reach);
      for (const end of queue) {
        if (has(rows[end], other)) {
          for (let v = end; v >= 0; v = cameFrom[v]) {
            remove(free, v);
            merges.push([v, member]);
            addAll(reach, rows[v]);
          }
          return true;
        }
        visit(end, rows[end]);
      }
      return false;
    });
  });
  return isClique ? merges : undefined;
}

/** A copy of the branch sets, in which each merge has added the set of its first vertex to the set of its second. */
function applyMerges(sets: readonly number[][], merges: readonly Edge[]): number[][] {
  const result = [...sets];
  for (const [v, into] of merges) result[into] = [...result[into], ...sets[v]];
  return result;
}

/**
 * Splits a graph at safe separators (Bodlaender and Koster, 2006). Here, a separator is safe if each of its two sides
 * can be contracted so that the separator becomes a clique. The simplest cases are the empty set, cliques and
 * almost-cliques.
 *
 * Each piece, with its separators made cliques, is then a minor of the graph. And decompositions of the pieces can be
 * joined at those cliques. So the treewidth of the graph is the largest treewidth of a piece.
 *
 * The candidates are the minimal separators of two heuristic triangulations, so a safe separator may be missed.
 */
export function splitSafely(graph: Graph, budget: Budget): GraphPiece[] {
  const n = vertexCount(graph);
  const filled = new SparseBitMatrix(graph);
  const rows = filled.bits;
  const pieces = connectedComponents(graph).map((members) => bitsOf(n, members));
  const singletons = range(n).map((v) => [v]);
  const branchSetsOf = new Map<Bits, number[][]>();
  const candidates = [byFill, byDegree].flatMap(
    (scorer) =>
      minimalTriangulation(graph, greedyOrdering(graph, DEFAULT_OPTIONS, scorer, budget), budget).separators,
  );

  for (const separator of candidates.sort((a, b) => a.length - b.length)) {
    budget.check();
    const piece = pieces.find((members) => separator.every((v) => has(members, v)));
    if (!piece) continue;
    const sides = filled.componentsWithout(piece, separator).sort((a, b) => a.length - b.length);
    // Try to cut off each side but the largest. `near` is that side, and `far` is the rest of the piece.
    for (const side of sides.slice(0, -1)) {
      const near = bitsOf(n, side);
      const far = piece.map((word, k) => word & ~near[k]);
      const border = separator.filter((v) => firstCommon(rows[v], near) >= 0);
      for (const v of border) remove(far, v);
      const fromNear = mergesForClique(rows, border, near);
      const fromFar = fromNear && mergesForClique(rows, border, far);
      if (!fromFar) continue;
      filled.makeClique(border);
      for (const v of side) remove(piece, v);
      const sets = branchSetsOf.get(piece) ?? singletons;
      const newPiece = bitsOf(n, [...side, ...border]);
      // Each of the two pieces gets its clique by contracting the side that it does not keep.
      branchSetsOf.set(piece, applyMerges(sets, fromNear)).set(newPiece, applyMerges(sets, fromFar));
      pieces.push(newPiece);
    }
  }

  return pieces.flatMap((members) => {
    const original = listCommon(members, members);
    const piece = graphOfRows(rows, members);
    const branchSets = original.map((v) => (branchSetsOf.get(members) ?? singletons)[v]);
    if (pieces.length === 1 || original.length < MIN_VERTICES_TO_SPLIT_AGAIN)
      return { graph: piece, original, branchSets };
    return splitSafely(piece, budget).map((inner) => ({
      graph: inner.graph,
      original: inner.original.map((v) => original[v]),
      branchSets: inner.branchSets.map((set) => set.flatMap((v) => branchSets[v])),
    }));
  });
}
