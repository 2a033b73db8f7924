import {
  addAll,
  adjacencyRows,
  type Bits,
  bitsOf,
  countCommon,
  firstCommon,
  graphOfRows,
  has,
  listCommon,
  makeClique,
  remove,
} from '../../graph/bits';
import { connectedComponents, type Graph, vertexCount } from '../../graph/graph';
import { minimalTriangulation } from '../elimination/triangulation';
import { byDegree, byFill, greedyOrdering } from '../greedy/scores';
import { componentsWithout } from '../msvs/separator';
import { DEFAULT_OPTIONS } from '../params';
import { Watch } from '../race/watch';

/** A part of a graph that can be solved by itself. Its vertex i is `original[i]` in the whole. */
export interface Piece {
  readonly graph: Graph;
  readonly original: readonly number[];
}

/**
 * Whether the separator can be made a clique by contracting vertices of `region` into its members. Greedy: each
 * missing edge takes a shortest free path, which goes to the end that lacks most. A no may be wrong; a yes is not.
 */
function contractsToClique(rows: readonly Bits[], separator: readonly number[], region: Bits): boolean {
  const members = bitsOf(rows.length, separator);
  const hubs = separator.toSorted((a, b) => countCommon(rows[a], members) - countCommon(rows[b], members));
  const free = region.slice();
  const cameFrom = new Int32Array(rows.length);
  return hubs.every((hub, i) => {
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
            addAll(reach, rows[v]);
          }
          return true;
        }
        visit(end, rows[end]);
      }
      return false;
    });
  });
}

/**
 * Splits a graph at safe separators: those that either side can be contracted to a clique on (Bodlaender and
 * Koster, 2006). Components, cliques and almost-cliques are the simplest. Each piece, with its separators made
 * cliques, is a minor of the graph, and so the treewidth is the largest of the pieces'.
 */
export function splitSafely(graph: Graph, watch: Watch): Piece[] {
  const n = vertexCount(graph);
  const rows = adjacencyRows(graph);
  const pieces = connectedComponents(graph).map((members) => bitsOf(n, members));
  const candidates = [byFill, byDegree].flatMap(
    (scorer) =>
      minimalTriangulation(graph, greedyOrdering(graph, DEFAULT_OPTIONS, scorer, watch), watch).separators,
  );

  for (const separator of candidates.sort((a, b) => a.length - b.length)) {
    watch.look();
    const piece = pieces.find((members) => separator.every((v) => has(members, v)));
    if (!piece) continue;
    const sides = componentsWithout(rows, piece, separator).sort((a, b) => a.length - b.length);
    for (const side of sides.slice(0, -1)) {
      const near = bitsOf(n, side);
      const far = piece.map((word, k) => word & ~near[k]);
      const border = separator.filter((v) => firstCommon(rows[v], near) >= 0);
      for (const v of border) remove(far, v);
      if (!contractsToClique(rows, border, near) || !contractsToClique(rows, border, far)) continue;
      makeClique(rows, border);
      for (const v of side) remove(piece, v);
      pieces.push(bitsOf(n, [...side, ...border]));
    }
  }

  return pieces.flatMap((members) => {
    const original = listCommon(members, members);
    const piece = graphOfRows(rows, members);
    if (pieces.length === 1 || original.length < 8) return { graph: piece, original };
    return splitSafely(piece, watch).map((inner) => ({
      graph: inner.graph,
      original: inner.original.map((v) => original[v]),
    }));
  });
}
