import {
  add,
  addAll,
  adjacencyRows,
  type Bits,
  bitsOf,
  countCommon,
  has,
  listCommon,
  lowestBit,
  remove,
} from '../../graph/bits';
import { degree, type Edge, type Graph, vertexCount, vertices } from '../../graph/graph';
import { absentEdgesOf } from '../../trace/marks';
import type { Frame } from '../../trace/timeline';

/** A graph from which vertices are being eliminated, contracted or removed. */
export class EliminationGraph {
  /** Only present vertices are in a row. */
  readonly rows: Bits[];
  readonly degrees: Int32Array;
  readonly present: Bits;
  size: number;

  constructor(graph: Graph) {
    this.size = vertexCount(graph);
    this.rows = adjacencyRows(graph);
    this.degrees = Int32Array.from(vertices(graph), (v) => degree(graph, v));
    this.present = bitsOf(this.size, vertices(graph));
  }

  vertices(): number[] {
    return listCommon(this.present, this.present);
  }

  neighbours(v: number): number[] {
    return listCommon(this.rows[v], this.present);
  }

  /** The neighbours of v, other than w, that are not adjacent to w. */
  strangers(v: number, w: number): number[] {
    const own = this.rows[v];
    const other = this.rows[w];
    const list: number[] = [];
    for (let k = 0; k < own.length; k++) {
      for (let word = own[k] & ~other[k]; word !== 0; word &= word - 1) {
        const x = (k << 5) + lowestBit(word);
        if (x !== w) list.push(x);
      }
    }
    return list;
  }

  /** The fill edges that eliminating v would add. */
  missingAround(v: number): Edge[] {
    return this.neighbours(v).flatMap((a) =>
      this.strangers(v, a).flatMap((b): Edge[] => (a < b ? [[a, b]] : [])),
    );
  }

  /** The number of fill edges that eliminating v would add. */
  fillOf(v: number): number {
    let ends = 0;
    for (const w of this.neighbours(v)) ends += this.degrees[v] - 1 - countCommon(this.rows[v], this.rows[w]);
    return ends / 2;
  }

  /** The vertices must not be adjacent yet. */
  join(v: number, w: number): void {
    add(this.rows[v], w);
    add(this.rows[w], v);
    this.degrees[v]++;
    this.degrees[w]++;
  }

  /** Deletes an edge that is there. */
  separate(v: number, w: number): void {
    remove(this.rows[v], w);
    remove(this.rows[w], v);
    this.degrees[v]--;
    this.degrees[w]--;
  }

  remove(v: number): void {
    for (const w of this.neighbours(v)) {
      remove(this.rows[w], v);
      this.degrees[w]--;
    }
    remove(this.present, v);
    this.size--;
  }

  eliminate(v: number): void {
    for (const w of this.neighbours(v)) {
      addAll(this.rows[w], this.rows[v]);
      remove(this.rows[w], w);
      this.degrees[w] = countCommon(this.rows[w], this.present);
    }
    this.remove(v);
  }

  /** Merges v into its neighbour. Returns the vertices that the neighbour gains. */
  contract(v: number, into: number): number[] {
    const gained = this.strangers(v, into);
    for (const w of gained) this.join(into, w);
    this.remove(v);
    return gained;
  }

  /** The present vertex with the least score, the lowest on a tie; or −1. */
  least(scores: ArrayLike<number>): number {
    let best = -1;
    for (let k = 0; k < this.present.length; k++) {
      for (let word = this.present[k]; word !== 0; word &= word - 1) {
        const v = (k << 5) + lowestBit(word);
        if (best < 0 || scores[v] < scores[best]) best = v;
      }
    }
    return best;
  }
}

/** The graph as a frame's eliminations have left it. */
export function remainingIn(graph: Graph, frame: Frame): EliminationGraph {
  const { fill, statuses } = frame;
  const remaining = new EliminationGraph(graph);
  for (const batch of fill) for (const [v, w] of batch) if (!has(remaining.rows[v], w)) remaining.join(v, w);
  for (const [v, w] of absentEdgesOf(frame)) if (has(remaining.rows[v], w)) remaining.separate(v, w);
  statuses.forEach((status, v) => status === 'removed' && remaining.remove(v));
  return remaining;
}
