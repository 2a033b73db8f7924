import { bagsAround, parentsFrom, type TreeDecomposition } from '../../graph/decomposition';
import { type Edge, edges, type Graph, range, vertices } from '../../graph/graph';

/** Everything that keeps a sketch from being a tree decomposition. Unlike `validate`, it lists every fault. */
export interface Progress {
  /** The vertices and the edges that are in no bag. */
  readonly missing: readonly number[];
  readonly uncovered: readonly Edge[];
  /** The vertices whose bags are not connected. */
  readonly apart: readonly number[];
  /** The number of connected components of the graph of bags and links. */
  readonly pieces: number;
  /** The links of one cycle, as indices into `edges`. Empty if there is no cycle. */
  readonly cycle: readonly number[];
}

/** The number of connected components that the bags in `among` form, using only the links between them. */
function countPieces(around: ReadonlyMap<number, number[]>, among: readonly number[]): number {
  const left = new Set(among);
  let pieces = 0;
  for (const first of left) {
    pieces++;
    const reached = [first];
    left.delete(first);
    for (const bag of reached) reached.push(...(around.get(bag) ?? []).filter((next) => left.delete(next)));
  }
  return pieces;
}

/**
 * Finds the first link that closes a cycle, and returns the links of that cycle. The earlier links form a forest, so
 * the path between the two ends of the link is unique.
 */
function cycleIn({ bags, edges: links }: TreeDecomposition): number[] {
  let pieceOf = range(bags.length);
  for (const [closing, [a, b]] of links.entries()) {
    const kept = pieceOf[a];
    const merged = pieceOf[b];
    pieceOf = pieceOf.map((piece) => (piece === merged ? kept : piece));
    if (kept !== merged) continue;
    const parents = parentsFrom(bagsAround({ bags, edges: links.slice(0, closing) }), a);
    const cycle = [closing];
    for (let at = b; at !== a; at = parents.get(at) ?? a)
      cycle.push(links.findIndex((link) => link.includes(at) && link.includes(parents.get(at) ?? a)));
    return cycle;
  }
  return [];
}

export function progressOf(graph: Graph, sketch: TreeDecomposition): Progress {
  const around = bagsAround(sketch);
  const bagsOf = graph.names.map(() => new Set<number>());
  sketch.bags.forEach((bag, id) => bag.forEach((v) => bagsOf[v].add(id)));
  return {
    missing: vertices(graph).filter((v) => bagsOf[v].size === 0),
    uncovered: [...edges(graph)].filter(([v, w]) => ![...bagsOf[v]].some((id) => bagsOf[w].has(id))),
    apart: vertices(graph).filter((v) => countPieces(around, [...bagsOf[v]]) > 1),
    pieces: countPieces(around, range(sketch.bags.length)),
    cycle: cycleIn(sketch),
  };
}

export const isTree = ({ pieces, cycle }: Progress): boolean => pieces <= 1 && cycle.length === 0;

export const isValid = (progress: Progress): boolean =>
  isTree(progress) && progress.missing.length + progress.uncovered.length + progress.apart.length === 0;

export const hasBegun = ({ bags }: TreeDecomposition): boolean => bags.some((bag) => bag.length > 0);
