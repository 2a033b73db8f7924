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
import { connectedComponents, type Edge, type Graph, induced, range, vertexCount } from '../../graph/graph';
import { Rows } from '../../graph/rows';
import { minimalTriangulation } from '../elimination/triangulation';
import { byDegree, byFill, greedyOrdering } from '../greedy/scores';
import { DEFAULT_OPTIONS } from '../params';
import { Budget } from '../budget';

/** A part of a graph that can be solved by itself. Its vertex i is `original[i]` in the whole. */
export interface Piece {
  readonly graph: Graph;
  readonly original: readonly number[];
  /** It is a minor of the whole, with these. */
  readonly branchSets: readonly (readonly number[])[];
}

export const componentsOf = (graph: Graph): Piece[] =>
  connectedComponents(graph).map((original) => ({
    graph: induced(graph, original),
    original,
    branchSets: original.map((v) => [v]),
  }));

/**
 * The vertices of `region`, each with a member to contract it into, that make the separator a clique. Greedy: each
 * missing edge takes a shortest free path, which goes to the end that lacks most. A no may be wrong; a yes is not.
 */
function mergesForClique(
  rows: readonly Bits[],
  separator: readonly number[],
  region: Bits,
): Edge[] | undefined {
  const merges: Edge[] = [];
  const members = bitsOf(rows.length, separator);
  const hubs = separator.toSorted((a, b) => countCommon(rows[a], members) - countCommon(rows[b], members));
  const free = region.slice();
  const cameFrom = new Int32Array(rows.length);
  const isClique = hubs.every((hub, i) => {
    const reach = rows[hub].slice();
    return hubs.slice(i + 1).every((other) => {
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
            merges.push([v, hub]);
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

function merged(sets: readonly number[][], merges: readonly Edge[]): number[][] {
  const result = [...sets];
  for (const [v, into] of merges) result[into] = [...result[into], ...sets[v]];
  return result;
}

/**
 * Splits a graph at safe separators: those that either side can be contracted to a clique on (Bodlaender and
 * Koster, 2006). Components, cliques and almost-cliques are the simplest. Each piece, with its separators made
 * cliques, is a minor of the graph, and so the treewidth is the largest of the pieces'.
 */
export function splitSafely(graph: Graph, budget: Budget): Piece[] {
  const n = vertexCount(graph);
  const filled = new Rows(graph);
  const rows = filled.bits;
  const pieces = connectedComponents(graph).map((members) => bitsOf(n, members));
  const singletons = range(n).map((v) => [v]);
  const setsOf = new Map<Bits, number[][]>();
  const candidates = [byFill, byDegree].flatMap(
    (scorer) =>
      minimalTriangulation(graph, greedyOrdering(graph, DEFAULT_OPTIONS, scorer, budget), budget).separators,
  );

  for (const separator of candidates.sort((a, b) => a.length - b.length)) {
    budget.check();
    const piece = pieces.find((members) => separator.every((v) => has(members, v)));
    if (!piece) continue;
    const sides = filled.componentsWithout(piece, separator).sort((a, b) => a.length - b.length);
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
      const sets = setsOf.get(piece) ?? singletons;
      const parted = bitsOf(n, [...side, ...border]);
      setsOf.set(piece, merged(sets, fromNear)).set(parted, merged(sets, fromFar));
      pieces.push(parted);
    }
  }

  return pieces.flatMap((members) => {
    const original = listCommon(members, members);
    const piece = graphOfRows(rows, members);
    const branchSets = original.map((v) => (setsOf.get(members) ?? singletons)[v]);
    if (pieces.length === 1 || original.length < 8) return { graph: piece, original, branchSets };
    return splitSafely(piece, budget).map((inner) => ({
      graph: inner.graph,
      original: inner.original.map((v) => original[v]),
      branchSets: inner.branchSets.map((set) => set.flatMap((v) => branchSets[v])),
    }));
  });
}
