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
  /** Row v is the set of neighbours of v. The row of a present vertex holds only present vertices. */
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
  neighboursNotAdjacentTo(v: number, w: number): number[] {
    const rowV = this.rows[v];
    const rowW = this.rows[w];
    const list: number[] = [];
    for (let k = 0; k < rowV.length; k++) {
      for (let word = rowV[k] & ~rowW[k]; word !== 0; word &= word - 1) {
        const x = (k << 5) + lowestBit(word);
        if (x !== w) list.push(x);
      }
    }
    return list;
  }

  /** The fill edges that eliminating v would add. */
  fillEdgesOf(v: number): Edge[] {
    return this.neighbours(v).flatMap((a) =>
      this.neighboursNotAdjacentTo(v, a).flatMap((b): Edge[] => (a < b ? [[a, b]] : [])),
    );
  }

  /** The number of fill edges that eliminating v would add. */
  countFillOf(v: number): number {
    let ends = 0;
    for (const w of this.neighbours(v)) ends += this.degrees[v] - 1 - countCommon(this.rows[v], this.rows[w]);
    return ends / 2;
  }

  /** Adds an edge. The vertices must not be adjacent yet. */
  addEdge(v: number, w: number): void {
    add(this.rows[v], w);
    add(this.rows[w], v);
    this.degrees[v]++;
    this.degrees[w]++;
  }

  /** Removes an edge. The vertices must be adjacent. */
  removeEdge(v: number, w: number): void {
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

  /** Makes the neighbours of v a clique, and removes v. */
  eliminate(v: number): void {
    for (const w of this.neighbours(v)) {
      addAll(this.rows[w], this.rows[v]);
      remove(this.rows[w], w);
      this.degrees[w] = countCommon(this.rows[w], this.present);
    }
    this.remove(v);
  }

  /** Contracts v into its neighbour `into`. Returns the new neighbours that `into` gains. */
  contract(v: number, into: number): number[] {
    const gained = this.neighboursNotAdjacentTo(v, into);
    for (const w of gained) this.addEdge(into, w);
    this.remove(v);
    return gained;
  }

  /** The present vertex with the lowest score, or −1 if none is left. On a tie, the lowest vertex wins. */
  vertexWithMinScore(scores: ArrayLike<number>): number {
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

/** The graph that remains at this frame of a run: with the fill edges, and without the removed vertices and edges. */
export function remainingGraphIn(graph: Graph, frame: Frame): EliminationGraph {
  const { fill, statuses } = frame;
  const remaining = new EliminationGraph(graph);
  for (const batch of fill)
    for (const [v, w] of batch) if (!has(remaining.rows[v], w)) remaining.addEdge(v, w);
  for (const [v, w] of absentEdgesOf(frame)) if (has(remaining.rows[v], w)) remaining.removeEdge(v, w);
  statuses.forEach((status, v) => status === 'removed' && remaining.remove(v));
  return remaining;
}
