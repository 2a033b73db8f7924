import {
  add,
  adjacencyRows,
  type Bits,
  bitsOf,
  listCommon,
  makeClique,
  remove,
  wordsFor,
} from '../../graph/bits';
import { type Graph, range, vertexCount } from '../../graph/graph';
import { Parts } from './parts';
import { SetTable } from './set-table';
import { UNLIMITED } from '../budget';
import { Tournament } from '../tournament';

/** A graph that sets of vertices are made cliques in, on the way to a chordal graph. */
export class Triangulation {
  readonly rows: Bits[];

  constructor(graph: Graph) {
    this.rows = adjacencyRows(graph);
  }

  saturate(vertices: readonly number[]): void {
    makeClique(this.rows, vertices);
  }

  /** Once it is chordal: an ordering that adds no more fill, by maximum cardinality search. */
  ordering(): Int32Array {
    const n = this.rows.length;
    const counters = new Tournament(new Int32Array(n));
    const open = bitsOf(n, range(n));
    const ordering = new Int32Array(n);
    for (let i = n - 1; i >= 0; i--) {
      const v = (ordering[i] = counters.winner);
      counters.remove(v);
      remove(open, v);
      for (const w of listCommon(this.rows[v], open)) counters.raise(w);
    }
    return ordering;
  }
}

/** An ordering that is no wider than the decomposition with these bags. */
export function orderingOfBags(graph: Graph, bags: readonly (readonly number[])[]): Int32Array {
  const triangulation = new Triangulation(graph);
  for (const bag of bags) triangulation.saturate(bag);
  return triangulation.ordering();
}

/**
 * A minimal triangulation that uses only fill of this ordering, with its minimal separators: LB-Triang
 * (Berry and others, 2006). At each vertex in turn, the separators within its neighbourhood become cliques.
 */
export function minimalTriangulation(
  graph: Graph,
  ordering: Int32Array,
  budget = UNLIMITED,
): { triangulation: Triangulation; separators: number[][] } {
  const n = vertexCount(graph);
  const words = wordsFor(n);
  const triangulation = new Triangulation(graph);
  const parts = new Parts(graph);
  const known = new SetTable(words);
  const separators: number[][] = [];
  for (const v of ordering) {
    budget.check();
    const closed = triangulation.rows[v].slice();
    add(closed, v);
    parts.splitBy(closed);
    for (let i = 0; i < parts.count; i++) {
      if (known.add(parts.borders, i * words) < separators.length) continue;
      separators.push(listCommon(closed, parts.borders.subarray(i * words, (i + 1) * words)));
      triangulation.saturate(separators[separators.length - 1]);
    }
  }
  return { triangulation, separators };
}
