// Slow and plain answers to check the algorithms against. They use nothing but the graph's edges.
import { type Edge, edges, type Graph, range } from '../graph/graph';

const masksOf = (n: number, list: readonly Edge[]) => {
  const masks = Array<number>(n).fill(0);
  for (const [v, w] of list) [masks[v], masks[w]] = [masks[v] | (1 << w), masks[w] | (1 << v)];
  return masks;
};
const sizeOf = (set: number) => set.toString(2).replaceAll('0', '').length;
const membersOf = (set: number) => range(31).filter((v) => set & (1 << v));

/** The vertices outside `inner` that v reaches through `inner`. */
function reach(masks: number[], v: number, inner: number) {
  let seen = 1 << v;
  for (const queue = [v]; queue.length > 0;) {
    const fresh = masks[queue.pop()!] & ~seen;
    seen |= fresh;
    for (let rest = fresh & inner; rest; rest &= rest - 1) queue.push(31 - Math.clz32(rest & -rest));
  }
  return seen & ~inner & ~(1 << v);
}

/** For each set of eliminated vertices, the least width with which the rest can be eliminated. */
export function widthsAfter(graph: Graph) {
  const n = graph.names.length;
  const masks = masksOf(n, edges(graph));
  const best = new Int8Array(2 ** n).fill(n);
  best[2 ** n - 1] = -1;
  for (let gone = 2 ** n - 2; gone >= 0; gone--) {
    for (let v = 0; v < n; v++) {
      if (gone & (1 << v) || best[gone | (1 << v)] >= best[gone]) continue;
      best[gone] = Math.min(best[gone], Math.max(best[gone | (1 << v)], sizeOf(reach(masks, v, gone))));
    }
  }
  return best;
}

export const treewidth = (graph: Graph) => widthsAfter(graph)[0];

/** Elimination as the textbook has it. */
export function eliminateNaively(graph: Graph, ordering: Iterable<number>) {
  const around = graph.names.map(() => new Set<number>());
  const join = (v: number, w: number) => around[v].add(w) && around[w].add(v);
  for (const [v, w] of edges(graph)) join(v, w);
  const fill: Edge[] = [];
  let width = -1;
  for (const v of ordering) {
    width = Math.max(width, around[v].size);
    for (const a of around[v]) {
      around[a].delete(v);
      for (const b of around[v]) if (a < b && !around[a].has(b) && join(a, b)) fill.push([a, b]);
    }
  }
  return { width, fill };
}

export function isChordal(n: number, list: readonly Edge[]) {
  const masks = masksOf(n, list);
  for (let left = 2 ** n - 1; left !== 0;) {
    const isClique = (set: number) => membersOf(set).every((a) => (set & ~masks[a]) === 1 << a);
    const simplicial = membersOf(left).find((v) => isClique(masks[v] & left));
    if (simplicial === undefined) return false;
    left &= ~(1 << simplicial);
  }
  return true;
}

export function cliqueNumber(graph: Graph) {
  const masks = masksOf(graph.names.length, edges(graph));
  const cliques = range(2 ** masks.length).filter((set) =>
    membersOf(set).every((v) => (set & ~masks[v]) === 1 << v),
  );
  return Math.max(...cliques.map(sizeOf));
}

export function chromaticNumber(graph: Graph) {
  const masks = masksOf(graph.names.length, edges(graph));
  const colour = (classes: number[], v: number): boolean =>
    v === masks.length ||
    classes.some((set, c) => !(set & masks[v]) && colour(classes.with(c, set | (1 << v)), v + 1));
  return range(masks.length + 1).find((count) => colour(Array(count).fill(0), 0))!;
}

/** The size of a smallest set whose removal disconnects the graph on `members`; Infinity if it is complete. */
export function connectivity(members: readonly number[], list: readonly Edge[]) {
  const masks = masksOf(31, list);
  const all = members.reduce((set, v) => set | (1 << v), 0);
  let best = Infinity;
  for (let rest = all; rest > 0; rest = (rest - 1) & all) {
    const [first, ...others] = membersOf(rest);
    if (others.some((v) => !(reach(masks, first, rest & ~(1 << v)) & (1 << v))))
      best = Math.min(best, sizeOf(all & ~rest));
  }
  return best;
}

/** The vertex separation number, from the least width with which each set of vertices can be a prefix. */
export function pathwidth(graph: Graph) {
  const n = graph.names.length;
  const masks = masksOf(n, edges(graph));
  const best = new Int8Array(2 ** n);
  for (let prefix = 1; prefix < 2 ** n; prefix++) {
    let frontier = 0;
    let before = n;
    for (let v = 0; v < n; v++) {
      if (!(prefix & (1 << v))) continue;
      if (masks[v] & ~prefix) frontier++;
      before = Math.min(before, best[prefix ^ (1 << v)]);
    }
    best[prefix] = Math.max(frontier, before);
  }
  return n === 0 ? -1 : best[2 ** n - 1];
}
