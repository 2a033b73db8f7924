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

/** Of equally safe edges, the one to the vertex of least degree goes first. */
const TIE_BREAK = 1e-4;

/** A graph with some of its edges contracted, of which the last can be taken back. */
export class Contraction {
  /** The contracted graph. Its vertex i is the branch set of the original vertex `heads[i]`. */
  graph: Graph;
  private heads: number[] = [];
  /** For each original vertex: the vertex of `graph` that it is part of. */
  private owner = new Int32Array();
  /** Edges after whose contraction the graph was narrow, each with the depth from which on that holds. */
  private spent: { edge: Edge; depth: number }[] = [];

  /** Each merge is a head that goes, and the head that it joins. */
  constructor(
    private readonly whole: Graph,
    private readonly merges: Edge[],
  ) {
    this.graph = this.rebuild();
  }

  get depth(): number {
    return this.merges.length;
  }

  branchSets(): number[][] {
    const sets = this.heads.map((): number[] => []);
    this.owner.forEach((owner, v) => sets[owner].push(v));
    return sets;
  }

  /** Contracts an edge of `graph`, and gives an ordering that is no wider than the one before. */
  contract([v, into]: Edge, ordering: Int32Array): Int32Array {
    const first = ordering.find((w) => w === v || w === into);
    const heads = ordering.filter((w) => w !== first).map((w) => this.heads[w]);
    this.merges.push([this.heads[v], this.heads[into]]);
    this.graph = this.rebuild();
    return heads.map((head) => this.owner[head]);
  }

  /** Takes back the last contraction, for good. Gives an ordering that is at most 1 wider than the one before. */
  uncontract(ordering: Int32Array): Int32Array {
    const [edge] = this.merges.splice(-1);
    const heads = Array.from(ordering, (v) => this.heads[v]);
    heads.splice(heads.indexOf(edge[1]), 0, edge[0]);
    this.spent = [...this.spent.filter(({ depth }) => depth <= this.depth), { edge, depth: this.depth }];
    this.graph = this.rebuild();
    return Int32Array.from(heads, (head) => this.owner[head]);
  }

  /** Lets every edge be contracted again. */
  forget(): void {
    this.spent = [];
  }

  /** The edge that is likeliest to keep the treewidth: at a vertex whose other neighbours are nearly a clique. */
  safestEdge(): Edge | undefined {
    const { graph, owner } = this;
    const n = vertexCount(graph);
    const rows = adjacencyRows(graph);
    const keyOf = (v: number, w: number) => Math.min(v, w) * n + Math.max(v, w);
    const spent = new Set(this.spent.map(({ edge: [v, w] }) => keyOf(owner[v], owner[w])));
    let best: Edge | undefined;
    let least = Infinity;
    for (const v of vertices(graph)) {
      const around = neighbours(graph, v);
      const lacking = around.map((w) => around.length - 1 - countCommon(rows[v], rows[w]));
      const fill = lacking.reduce((a, b) => a + b, 0) / 2;
      around.forEach((w, i) => {
        const risk = (fill - lacking[i]) / around.length + degree(graph, w) * TIE_BREAK;
        if (risk < least && !spent.has(keyOf(v, w))) {
          best = [v, w];
          least = risk;
        }
      });
    }
    return best;
  }

  private rebuild(): Graph {
    const { whole, merges } = this;
    const { offsets, targets } = whole;
    const head = Int32Array.from(vertices(whole));
    for (let i = merges.length - 1; i >= 0; i--) head[merges[i][0]] = head[merges[i][1]];
    this.heads = vertices(whole).filter((v) => head[v] === v);
    const owner = (this.owner = new Int32Array(head.length));
    this.heads.forEach((v, i) => (owner[v] = i));
    head.forEach((own, v) => (owner[v] = owner[own]));
    const ends: number[] = [];
    for (let v = 0; v < head.length; v++)
      for (let arc = offsets[v]; arc < offsets[v + 1]; arc++)
        if (owner[v] < owner[targets[arc]]) ends.push(owner[v], owner[targets[arc]]);
    return graphFromEnds(this.heads.map(String), ends);
  }
}
