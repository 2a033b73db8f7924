import { type Graph, graphFromEnds, neighbours, vertexCount, vertices } from './graph';

/** A set of vertices as a bit set: vertex i is bit i % 32 of word ⌊i / 32⌋. */
export type Bits = Int32Array;

export const wordsFor = (size: number): number => (size + 31) >> 5;
export const emptyBits = (size: number): Bits => new Int32Array(wordsFor(size));
export const has = (bits: Bits, i: number): boolean => (bits[i >> 5] & (1 << i)) !== 0;
/** The index of the lowest set bit of a word, or −1 if the word is 0. */
export const lowestBit = (word: number): number => 31 - Math.clz32(word & -word);

export function add(bits: Bits, i: number): void {
  bits[i >> 5] |= 1 << i;
}

export function remove(bits: Bits, i: number): void {
  bits[i >> 5] &= ~(1 << i);
}

export function bitsOf(size: number, items: Iterable<number>): Bits {
  const bits = emptyBits(size);
  for (const i of items) add(bits, i);
  return bits;
}

/** The number of set bits in a word. */
export function popCount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** |a ∩ b| */
export function countCommon(a: Bits, b: Bits): number {
  let count = 0;
  for (let k = 0; k < a.length; k++) count += popCount(a[k] & b[k]);
  return count;
}

/** The lowest member of a ∩ b, or −1. */
export function firstCommon(a: Bits, b: Bits): number {
  for (let k = 0; k < a.length; k++) {
    const word = a[k] & b[k];
    if (word !== 0) return (k << 5) + lowestBit(word);
  }
  return -1;
}

/** The members of a ∩ b, in increasing order. */
export function listCommon(a: Bits, b: Bits): number[] {
  const list: number[] = [];
  for (let k = 0; k < a.length; k++) {
    for (let word = a[k] & b[k]; word !== 0; word &= word - 1) list.push((k << 5) + lowestBit(word));
  }
  return list;
}

export function addAll(target: Bits, source: Bits): void {
  for (let k = 0; k < target.length; k++) target[k] |= source[k];
}

/** The adjacency matrix in one array: the bit set of the neighbours of vertex 0, then of vertex 1, and so on. */
export function adjacencyMatrix(graph: Graph): Int32Array {
  const words = wordsFor(vertexCount(graph));
  const matrix = new Int32Array(vertexCount(graph) * words);
  for (const v of vertices(graph))
    for (const w of neighbours(graph, v)) matrix[v * words + (w >> 5)] |= 1 << w;
  return matrix;
}

/** The adjacency matrix as a list of rows. Row v is the bit set of the neighbours of v. */
export function adjacencyRows(graph: Graph): Bits[] {
  const matrix = adjacencyMatrix(graph);
  const words = wordsFor(vertexCount(graph));
  return graph.names.map((_, v) => matrix.subarray(v * words, (v + 1) * words));
}

export function makeClique(rows: readonly Bits[], members: readonly number[]): void {
  const bits = bitsOf(rows.length, members);
  for (const v of members) {
    addAll(rows[v], bits);
    remove(rows[v], v);
  }
}

/** The subgraph induced by `within`. Its vertices are renumbered from 0 in order, and named by their old numbers. */
export function graphOfRows(rows: readonly Bits[], within: Bits): Graph {
  const kept = listCommon(within, within);
  const index = new Int32Array(rows.length);
  kept.forEach((v, i) => (index[v] = i));
  const ends: number[] = [];
  for (const v of kept) for (const w of listCommon(rows[v], within)) if (v < w) ends.push(index[v], index[w]);
  return graphFromEnds(kept.map(String), ends);
}
