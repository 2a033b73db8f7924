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
import { UNLIMITED } from '../budget';
import { Tournament } from '../tournament';
import { Components } from './components';
import { SetTable } from './set-table';

/** A graph to which fill edges are added until it is chordal. */
export class Triangulation {
  readonly rows: Bits[];

  constructor(graph: Graph) {
    this.rows = adjacencyRows(graph);
  }

  /** Makes the vertices a clique. */
  saturate(vertices: readonly number[]): void {
    makeClique(this.rows, vertices);
  }

  /** An ordering that adds no further fill, found by maximum cardinality search. The graph must be chordal by now. */
  ordering(): Int32Array {
    const n = this.rows.length;
    const counters = new Tournament(new Int32Array(n));
    const unnumbered = bitsOf(n, range(n));
    const ordering = new Int32Array(n);
    for (let i = n - 1; i >= 0; i--) {
      const v = (ordering[i] = counters.winner);
      counters.remove(v);
      remove(unnumbered, v);
      for (const w of listCommon(this.rows[v], unnumbered)) counters.raise(w);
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
 * A minimal triangulation whose fill edges are a subset of the fill edges of this ordering, and its minimal separators.
 * The method is LB-Triang (Berry and others, 2006): for each vertex in turn, it makes a clique of each minimal
 * separator that lies in the neighbourhood of that vertex.
 */
export function minimalTriangulation(
  graph: Graph,
  ordering: Int32Array,
  budget = UNLIMITED,
): { triangulation: Triangulation; separators: number[][] } {
  const n = vertexCount(graph);
  const words = wordsFor(n);
  const triangulation = new Triangulation(graph);
  const components = new Components(graph);
  const known = new SetTable(words);
  const separators: number[][] = [];
  for (const v of ordering) {
    budget.check();
    const closedNeighbourhood = triangulation.rows[v].slice();
    add(closedNeighbourhood, v);
    components.splitBy(closedNeighbourhood);
    for (let i = 0; i < components.count; i++) {
      if (known.add(components.borders, i * words) < separators.length) continue;
      separators.push(
        listCommon(closedNeighbourhood, components.borders.subarray(i * words, (i + 1) * words)),
      );
      triangulation.saturate(separators[separators.length - 1]);
    }
  }
  return { triangulation, separators };
}
