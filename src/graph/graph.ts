/**
 * A simple undirected graph on the vertices 0..n−1, as plain data that can be sent to a worker.
 * The neighbours of v are `targets[offsets[v] .. offsets[v + 1])`, in increasing order.
 */
export interface Graph {
  readonly names: readonly string[];
  readonly offsets: Int32Array;
  readonly targets: Int32Array;
  /** Set if this is the moral graph of a Bayesian network: the arcs of the network, from parent to child. */
  readonly arcs?: readonly Edge[];
  /** Set if the vertices are the variables of a probabilistic network. */
  readonly network?: Network;
  /** Says why there is no `network`. Set if the input had an error and did not give the states of every variable. */
  readonly networkFault?: string;
  /** A weight for each vertex. Only dynamic programming uses them: they do not change the treewidth. */
  readonly weights?: readonly number[];
}

/** A number for each combination of the states of some variables. The last variable changes fastest. */
export interface Factor {
  readonly scope: readonly number[];
  readonly values: Float64Array;
}

export interface Network {
  /** The names of each variable's states. */
  readonly states: readonly (readonly string[])[];
  /** The product of the factors is the joint distribution, up to a constant. */
  readonly factors: readonly Factor[];
  /** Says why there are no factors. Set if some were missing from the input, or were wrong. */
  readonly fault?: string;
}

export type Edge = readonly [number, number];
export type Vertices = readonly number[];

export const vertexCount = (graph: Graph): number => graph.names.length;
export const edgeCount = (graph: Graph): number => graph.targets.length / 2;
export const degree = (graph: Graph, v: number): number => graph.offsets[v + 1] - graph.offsets[v];
export const neighbours = (graph: Graph, v: number): Int32Array =>
  graph.targets.subarray(graph.offsets[v], graph.offsets[v + 1]);

/** 0, 1, …, count − 1. A loop is many times quicker than `Array.from`, and runs on tiny graphs call this often. */
export function range(count: number): number[] {
  const numbers: number[] = [];
  for (let i = 0; i + 1 <= count; i++) numbers.push(i);
  return numbers;
}

export const vertices = (graph: Graph): number[] => range(vertexCount(graph));
export const ascending = (a: number, b: number): number => a - b;

/** The index in `targets` at which w is listed as a neighbour of v, or −1 if they are not adjacent. */
export function arcIndex({ offsets, targets }: Graph, v: number, w: number): number {
  let low = offsets[v];
  let high = offsets[v + 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (targets[middle] === w) return middle;
    if (targets[middle] < w) low = middle + 1;
    else high = middle;
  }
  return -1;
}

export const adjacent = (graph: Graph, v: number, w: number): boolean => arcIndex(graph, v, w) >= 0;

/** Lists each edge once, with the lower vertex first. A `stride` of k gives a sample: every k-th edge. */
export function edges(graph: Graph, stride = 1): Edge[] {
  const list: Edge[] = [];
  let count = 0;
  for (const v of vertices(graph))
    for (const w of neighbours(graph, v)) if (v < w && count++ % stride === 0) list.push([v, w]);
  return list;
}

/** The edges with both ends in `members`. */
export function edgesWithin(graph: Graph, members: readonly number[]): Edge[] {
  const inside = new Set(members);
  const list: Edge[] = [];
  for (const v of members)
    for (const w of neighbours(graph, v)) if (v < w && inside.has(w)) list.push([v, w]);
  return list;
}

/** Builds a graph from a flat list of edge ends: [v₁, w₁, v₂, w₂, …]. Loops and repeated edges are dropped. */
export function graphFromEnds(names: readonly string[], ends: ArrayLike<number>): Graph {
  const n = names.length;
  const starts = new Int32Array(n + 1);
  for (let i = 0; i < ends.length; i++) starts[ends[i] + 1]++;
  for (let v = 0; v < n; v++) starts[v + 1] += starts[v];

  // List each end as a neighbour of the other end of its edge, which has the index i ^ 1.
  const raw = new Int32Array(ends.length);
  const next = starts.slice();
  for (let i = 0; i < ends.length; i++) raw[next[ends[i]]++] = ends[i ^ 1];

  // Sort each vertex's neighbours, and close up the array in place without the loops and repeats.
  const offsets = new Int32Array(n + 1);
  let size = 0;
  for (let v = 0; v < n; v++) {
    let previous = -1;
    for (const w of raw.subarray(starts[v], starts[v + 1]).sort()) {
      if (w !== previous && w !== v) raw[size++] = w;
      previous = w;
    }
    offsets[v + 1] = size;
  }
  return { names, offsets, targets: raw.slice(0, size) };
}

export const createGraph = (names: readonly string[], list: readonly Edge[]): Graph =>
  graphFromEnds(names, list.flat());

/** The inverse of a permutation: for an ordering, the position of each vertex. */
export function invert(permutation: ArrayLike<number>): Int32Array {
  const inverse = new Int32Array(permutation.length);
  for (let i = 0; i < permutation.length; i++) inverse[permutation[i]] = i;
  return inverse;
}

/** The graph with these weights. If all are 1, or none are given, it has no weights. */
export function withWeights(graph: Graph, weights: readonly number[] | undefined): Graph {
  if (weights?.some((weight) => weight !== 1)) return { ...graph, weights };
  return graph.weights ? { ...graph, weights: undefined } : graph;
}

/** The subgraph induced by `kept`, in which vertex i is the old vertex `kept[i]`. */
export function inducedSubgraph(graph: Graph, kept: readonly number[]): Graph {
  const index = new Int32Array(vertexCount(graph)).fill(-1);
  kept.forEach((v, i) => (index[v] = i));
  const ends: number[] = [];
  for (const v of kept) {
    for (const w of neighbours(graph, v)) if (v < w && index[w] >= 0) ends.push(index[v], index[w]);
  }
  const { names, weights } = graph;
  const subgraph = graphFromEnds(
    kept.map((v) => names[v]),
    ends,
  );
  return withWeights(subgraph, weights && kept.map((v) => weights[v]));
}

export const isInteger = (name: string): boolean => /^-?\d+$/.test(name);

/** The standard order of the vertices: numerical if all names are integers, and otherwise the given order. */
export function canonicalOrder(names: readonly string[]): number[] {
  const order = range(names.length);
  if (!names.every(isInteger)) return order;
  const values = names.map(BigInt);
  return order.sort((a, b) => Number(values[a] - values[b]));
}

export function connectedComponents(graph: Graph): number[][] {
  const seen = new Uint8Array(vertexCount(graph));
  const components: number[][] = [];
  for (const root of vertices(graph)) {
    if (seen[root]) continue;
    seen[root] = 1;
    const component = [root];
    for (const v of component) {
      for (const w of neighbours(graph, v)) {
        if (!seen[w]) component.push(w);
        seen[w] = 1;
      }
    }
    components.push(component);
  }
  return components;
}

/** A copy of the list, with v removed if it was there, and added if it was not. */
export const toggleInList = (list: readonly number[], v: number): number[] =>
  list.includes(v) ? list.filter((w) => w !== v) : [...list, v];

export const isSameGraph = (a: Graph, b: Graph): boolean =>
  (['names', 'offsets', 'targets'] as const).every(
    (part) => a[part].length === b[part].length && String(a[part]) === String(b[part]),
  );

/** The edges of the list that are not in `omitted`. The order of the two ends of an edge does not matter. */
export function withoutEdges(list: readonly Edge[], omitted: readonly Edge[]): readonly Edge[] {
  if (omitted.length === 0) return list;
  const keys = new Set(omitted.flatMap(([v, w]) => [`${v},${w}`, `${w},${v}`]));
  return list.filter((edge) => !keys.has(String(edge)));
}
