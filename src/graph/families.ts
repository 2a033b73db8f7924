import { type Edge, range } from './graph';

/** The edges of a graph on 0..n−1. They may be generated lazily, so that the edge limit can stop a huge graph early. */
export type Edges = Iterable<Edge>;

export function* pairsWhere(n: number, joins: (v: number, w: number) => boolean): Edges {
  for (let v = 0; v < n; v++) for (let w = v + 1; w < n; w++) if (joins(v, w)) yield [v, w];
}

export const cycleEdges = (n: number): Edge[] => range(n).map((v) => [v, (v + 1) % n]);

export const gridEdges = (rows: number, columns: number): Edge[] =>
  range(rows * columns).flatMap((v) => {
    const right = (v + 1) % columns > 0 ? v + 1 : -1;
    const below = v + columns < rows * columns ? v + columns : -1;
    return [right, below].flatMap((w): Edge[] => (w < 0 ? [] : [[v, w]]));
  });

export const queenEdges = (rows: number, columns: number): Edges =>
  pairsWhere(rows * columns, (v, w) => {
    const down = Math.floor(w / columns) - Math.floor(v / columns);
    const across = (w % columns) - (v % columns);
    return down === 0 || across === 0 || down === Math.abs(across);
  });

export const mycielskiSize = (k: number): number => 3 * 2 ** (k - 1) - 1;

/**
 * The DIMACS graph myciel k: a single edge, to which Mycielski's construction is applied k − 1 times. The construction
 * adds a twin of each vertex v that is joined to the neighbours of v, and one vertex that is joined to all twins.
 */
export function mycielskiEdges(k: number): Edge[] {
  if (k === 1) return [[0, 1]];
  const n = mycielskiSize(k - 1);
  const copies = mycielskiEdges(k - 1).flatMap(([v, w]): Edge[] => [
    [v, w],
    [v, n + w],
    [n + v, w],
  ]);
  return [...copies, ...range(n).map((v): Edge => [n + v, 2 * n])];
}

/** A random k-tree, in which each new vertex is joined to a k-clique. Each edge is kept with the probability `kept`. */
export function* partialKTreeEdges(n: number, k: number, kept: number, random: () => number): Edges {
  const bags = [range(Math.min(n, k + 1))];
  yield* pairsWhere(bags[0].length, () => random() < kept);
  for (let v = k + 1; v < n; v++) {
    const clique = bags[Math.floor(random() * bags.length)].toSpliced(Math.floor(random() * (k + 1)), 1);
    for (const w of clique) if (random() < kept) yield [w, v];
    bags.push([...clique, v]);
  }
}

/** The cycle 0..n−1, and a spoke from each vertex v to n + v. The inner vertices are joined in steps of k. */
export const generalisedPetersenEdges = (n: number, k: number): Edge[] =>
  range(n).flatMap((v): Edge[] => [
    [v, (v + 1) % n],
    [v, n + v],
    [n + v, n + ((v + k) % n)],
  ]);

/** Two vertices are joined if their numbers differ in exactly one bit. */
export const hypercubeEdges = (dimension: number): Edges =>
  pairsWhere(2 ** dimension, (v, w) => ((v ^ w) & ((v ^ w) - 1)) === 0);
