import { eliminationOrderOf } from '../../graph/decomposition';
import { type Graph, neighbours, vertexCount, vertices } from '../../graph/graph';
import type { Role } from '../../picture/roles';
import { currentVertexOf, markOf, verticesWithRole } from '../../trace/marks';
import { decompositionOfBags } from '../../trace/state';
import { type Frame, Timeline, worksOnBags } from '../../trace/timeline';

/** What a cell of the adjacency matrix shows. If several codes apply to one cell, the highest wins. */
export const CELL = {
  empty: 0,
  diagonal: 1,
  fill: 2,
  edge: 3,
  witness: 4,
  path: 5,
  newFill: 6,
  marked: 7,
} as const;
/** Added to a cell's code when its row or column has left the graph. */
export const PALE = 8;

/** With more vertices than this, several share a row. */
const MAX_ROWS = 720;

/** The adjacency matrix for one run. Its rows follow the run's final ordering. */
export class Matrix {
  readonly order: Int32Array;
  /** The number of rows, and of columns. */
  readonly side: number;
  /** The row of each vertex, or −1 for a vertex that is not among the `members`. */
  readonly rowOf: Int32Array;
  private readonly edges: Uint8Array;

  constructor(
    private readonly graph: Graph,
    timeline?: Timeline,
    members: readonly number[] = vertices(graph),
  ) {
    const n = members.length;
    const isMember = new Set(members);
    const last = timeline?.result;
    const isSplit = last !== undefined && last.bags.size > 0 && last.ordering.includes(-1);
    const placed = isSplit
      ? eliminationOrderOf(decompositionOfBags(last.bags))
      : (last?.ordering.filter((v) => v >= 0) ?? []);
    this.order = Int32Array.from(new Set([...placed, ...members])).filter((v) => isMember.has(v));
    const side = (this.side = Math.min(n, MAX_ROWS));
    const rowOf = (this.rowOf = new Int32Array(vertexCount(graph)).fill(-1));
    this.order.forEach((v, position) => (rowOf[v] = Math.floor((position * side) / n)));
    this.edges = new Uint8Array(side * side);
    for (let i = 0; i < side; i++) this.edges[i * side + i] = CELL.diagonal;
    for (const v of members)
      for (const w of neighbours(graph, v))
        if (rowOf[w] >= 0) this.edges[rowOf[v] * side + rowOf[w]] = CELL.edge;
  }

  /** The code of each cell, row by row. */
  cellsAt(frame: Frame | undefined, roles: readonly Role[]): Uint8Array {
    const { graph, side, rowOf } = this;
    const cells = this.edges.slice();
    if (!frame) return cells;
    const mark = (v: number, w: number, code: number) => {
      if (rowOf[v] < 0 || rowOf[w] < 0) return;
      const at = rowOf[v] * side + rowOf[w];
      if (cells[at] < code && v !== w) cells[at] = cells[rowOf[w] * side + rowOf[v]] = code;
    };
    for (const batch of frame.fill) for (const edge of batch) mark(edge[0], edge[1], CELL.fill);
    if (worksOnBags(frame)) {
      // Any two vertices of a bag count as adjacent. The highest bag that contains a pair is the highest bag of one of
      // the two vertices, so it is enough to look at the vertices that are not in the parent.
      const owner = new Int32Array(vertexCount(graph)).fill(-1);
      for (const [id, bag] of frame.bags) {
        for (const v of frame.bags.get(bag.parent)?.vertices ?? []) owner[v] = id;
        const rows =
          bag.vertices.length > side
            ? [...new Map(bag.vertices.map((v) => [rowOf[v], v])).values()]
            : bag.vertices;
        for (const v of rows) if (owner[v] !== id) for (const w of rows) mark(v, w, CELL.fill);
      }
    }
    const current = currentVertexOf(frame);
    for (const v of verticesWithRole(frame, 'witness') ?? [])
      for (const w of neighbours(graph, v))
        if (roles[w] === 'witness' || w === current) mark(v, w, CELL.witness);
    for (const path of markOf(frame, 'paths')?.paths ?? [])
      for (let i = 1; i < path.length; i++) mark(path[i - 1], path[i], CELL.path);
    for (const [v, w] of markOf(frame, 'new-fill')?.edges ?? []) mark(v, w, CELL.newFill);
    for (const [v, w] of markOf(frame, 'edges')?.edges ?? []) mark(v, w, CELL.marked);

    const isPresent = new Uint8Array(side);
    for (const v of this.order)
      if (roles[v] !== 'removed' && roles[v] !== 'outside' && roles[v] !== 'numbered')
        isPresent[rowOf[v]] = 1;
    for (let i = 0, at = 0; i < side; i++) {
      for (let j = 0; j < side; j++, at++)
        if (cells[at] > 0 && cells[at] <= CELL.edge && (isPresent[i] & isPresent[j]) === 0) cells[at] += PALE;
    }
    return cells;
  }
}
