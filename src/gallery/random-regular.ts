import { add, emptyBits, has, remove } from '../graph/bits';
import type { Edges } from '../graph/families';
import { type Edge, range } from '../graph/graph';
import { shuffle } from '../graph/random';

/** Enough tries for each edge to take part in many switches, which leaves no trace of the first graph. */
const SWITCHES_PER_EDGE = 10;

/** A regular graph on a circle: each vertex is joined to the nearest, and for an odd degree to the opposite one. */
function circulantEdges(around: readonly number[], degree: number): Edge[] {
  const n = around.length;
  const jump = (i: number, length: number): Edge => [around[i], around[(i + length) % n]];
  return [
    ...range(n).flatMap((i) => range(degree >> 1).map((length) => jump(i, length + 1))),
    ...range(degree % 2 === 1 ? n / 2 : 0).map((i) => jump(i, n / 2)),
  ];
}

/**
 * Mixes one regular graph by switches: the edges ab and cd become ac and bd, which keeps all degrees. Unlike pairing
 * the ends of edges at random, this never has to start again. The degree must be below n, and n × degree even.
 */
export function randomRegularEdges(n: number, degree: number, random: () => number): Edges {
  const edges = circulantEdges(shuffle(range(n), random), degree);
  const joined = emptyBits(n * n);
  const bitOf = (v: number, w: number) => Math.min(v, w) * n + Math.max(v, w);
  for (const [v, w] of edges) add(joined, bitOf(v, w));
  for (let tries = SWITCHES_PER_EDGE * edges.length; tries > 0; tries--) {
    const i = Math.floor(random() * edges.length);
    const j = Math.floor(random() * edges.length);
    const [a, b] = edges[i];
    const [c, d] = random() < 0.5 ? edges[j] : [edges[j][1], edges[j][0]];
    if (a === c || b === d || has(joined, bitOf(a, c)) || has(joined, bitOf(b, d))) continue;
    remove(joined, bitOf(a, b));
    remove(joined, bitOf(c, d));
    add(joined, bitOf(a, c));
    add(joined, bitOf(b, d));
    edges[i] = [a, c];
    edges[j] = [b, d];
  }
  return edges;
}
