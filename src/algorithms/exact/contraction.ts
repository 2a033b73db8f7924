import { adjacencyRows, countCommon } from '../../graph/bits';
import {
  degree,
  type Edge,
  type Graph,
  graphFromEnds,
  neighbours,
  vertexCount,
  vertices,
} from '../../graph/graph';

/** A small weight on the degree. Of equally safe edges, the edge to the vertex of lowest degree is chosen. */
const DEGREE_WEIGHT = 1e-4;

/**
 * A graph with a stack of contracted edges. The original vertices that were contracted into one vertex are its *branch
 * set*. One member of each branch set is its *representative*, which keeps its number when `graph` is renumbered.
 */
export class Contraction {
  /** The contracted graph. Its vertex i is the branch set of the original vertex `representatives[i]`. */
  graph: Graph;
  private representatives: number[] = [];
  /** For each original vertex: the vertex of `graph` that it is part of. */
  private vertexOf = new Int32Array();
  /**
   * Edges that are not worth contracting again, because the result had a narrow ordering. Further contractions cannot
   * raise the treewidth, so an entry holds for as long as the first `depth` contractions are in place.
   */
  private excluded: { edge: Edge; depth: number }[] = [];

  /** Each merge is a pair of representatives. The first is contracted into the second. */
  constructor(
    private readonly original: Graph,
    private readonly merges: Edge[],
  ) {
    this.graph = this.rebuild();
  }

  /** The number of contracted edges. */
  get depth(): number {
    return this.merges.length;
  }

  branchSets(): number[][] {
    const sets = this.representatives.map((): number[] => []);
    this.vertexOf.forEach((vertex, v) => sets[vertex].push(v));
    return sets;
  }

  /** Contracts an edge of `graph`. Turns an ordering of the old graph into one of the new graph that is no wider. */
  contract([v, into]: Edge, ordering: Int32Array): Int32Array {
    const first = ordering.find((w) => w === v || w === into);
    const order = ordering.filter((w) => w !== first).map((w) => this.representatives[w]);
    this.merges.push([this.representatives[v], this.representatives[into]]);
    this.graph = this.rebuild();
    return order.map((representative) => this.vertexOf[representative]);
  }

  /**
   * Undoes the latest contraction, and excludes its edge from `safestEdge`. Turns an ordering of the old graph into one
   * of the new graph that is at most 1 wider.
   */
  uncontract(ordering: Int32Array): Int32Array {
    const [edge] = this.merges.splice(-1);
    const order = Array.from(ordering, (v) => this.representatives[v]);
    order.splice(order.indexOf(edge[1]), 0, edge[0]);
    this.excluded = [
      ...this.excluded.filter(({ depth }) => depth <= this.depth),
      { edge, depth: this.depth },
    ];
    this.graph = this.rebuild();
    return Int32Array.from(order, (representative) => this.vertexOf[representative]);
  }

  /** Allows every edge to be contracted again. The exclusions hold for one target width only. */
  clearExcluded(): void {
    this.excluded = [];
  }

  /**
   * The edge whose contraction is most likely to keep the treewidth, or nothing if all edges are excluded. An edge vw
   * is safer the closer the neighbours of v, other than w, are to a clique.
   */
  safestEdge(): Edge | undefined {
    const { graph, vertexOf } = this;
    const n = vertexCount(graph);
    const rows = adjacencyRows(graph);
    const keyOf = (v: number, w: number) => Math.min(v, w) * n + Math.max(v, w);
    const excluded = new Set(this.excluded.map(({ edge: [v, w] }) => keyOf(vertexOf[v], vertexOf[w])));
    let best: Edge | undefined;
    let minRisk = Infinity;
    for (const v of vertices(graph)) {
      const around = neighbours(graph, v);
      const missingAt = around.map((w) => around.length - 1 - countCommon(rows[v], rows[w]));
      const fill = missingAt.reduce((a, b) => a + b, 0) / 2;
      around.forEach((w, i) => {
        const risk = (fill - missingAt[i]) / around.length + degree(graph, w) * DEGREE_WEIGHT;
        if (risk < minRisk && !excluded.has(keyOf(v, w))) {
          best = [v, w];
          minRisk = risk;
        }
      });
    }
    return best;
  }

  private rebuild(): Graph {
    const { original, merges } = this;
    const { offsets, targets } = original;
    const representativeOf = Int32Array.from(vertices(original));
    for (let i = merges.length - 1; i >= 0; i--)
      representativeOf[merges[i][0]] = representativeOf[merges[i][1]];
    this.representatives = vertices(original).filter((v) => representativeOf[v] === v);
    const vertexOf = (this.vertexOf = new Int32Array(representativeOf.length));
    this.representatives.forEach((v, i) => (vertexOf[v] = i));
    representativeOf.forEach((representative, v) => (vertexOf[v] = vertexOf[representative]));
    const ends: number[] = [];
    for (let v = 0; v < representativeOf.length; v++)
      for (let arc = offsets[v]; arc < offsets[v + 1]; arc++)
        if (vertexOf[v] < vertexOf[targets[arc]]) ends.push(vertexOf[v], vertexOf[targets[arc]]);
    return graphFromEnds(this.representatives.map(String), ends);
  }
}
