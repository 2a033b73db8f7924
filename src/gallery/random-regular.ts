import { add, emptyBits, has, remove } from '../graph/bits';
import type { Edges } from '../graph/families';
import { type Edge, range } from '../graph/graph';
import { shuffle } from '../graph/random';

/** With this many tries per edge, each edge takes part in many switches, so the start graph is well mixed. */
const SWITCHES_PER_EDGE = 10;

/**
 * A regular graph on a circle. Each vertex is joined to its ⌊degree / 2⌋ nearest vertices on each side. For an odd
 * degree, it is also joined to the opposite vertex.
 */
function circulantEdges(circle: readonly number[], degree: number): Edge[] {
  const n = circle.length;
  const jump = (i: number, length: number): Edge => [circle[i], circle[(i + length) % n]];
  return [
    ...range(n).flatMap((i) => range(degree >> 1).map((length) => jump(i, length + 1))),
    ...range(degree % 2 === 1 ? n / 2 : 0).map((i) => jump(i, n / 2)),
  ];
}

/**
 * A random regular graph, made from a circulant graph by edge switches: the edges ab and cd become ac and bd, which
 * keeps all degrees. Unlike pairing the ends of edges at random, this method never has to start again. The degree must
 * be less than n, and n × degree must be even.
 */
export function randomRegularEdges(n: number, degree: number, random: () => number): Edges {
  const edges = circulantEdges(shuffle(range(n), random), degree);
  const adjacency = emptyBits(n * n);
  const bitOf = (v: number, w: number) => Math.min(v, w) * n + Math.max(v, w);
  for (const [v, w] of edges) add(adjacency, bitOf(v, w));
  for (let tries = SWITCHES_PER_EDGE * edges.length; tries > 0; tries--) {
    const i = Math.floor(random() * edges.length);
    const j = Math.floor(random() * edges.length);
    const [a, b] = edges[i];
    const [c, d] = random() < 0.5 ? edges[j] : [edges[j][1], edges[j][0]];
    const makesLoop = a === c || b === d;
    if (makesLoop || has(adjacency, bitOf(a, c)) || has(adjacency, bitOf(b, d))) continue;
    remove(adjacency, bitOf(a, b));
    remove(adjacency, bitOf(c, d));
    add(adjacency, bitOf(a, c));
    add(adjacency, bitOf(b, d));
    edges[i] = [a, c];
    edges[j] = [b, d];
  }
  return edges;
}
