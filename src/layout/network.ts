import type { Point } from '../graph/drawing';
import { type Edge, edgeCount, edges, type Graph, vertexCount, vertices } from '../graph/graph';
import { seededRandom } from '../graph/random';
import { automaticLayout } from './automatic';
import { boundsOf, clamp, distance, type Rect, segmentsCross } from './geometry';
import { boxAt, boxSizes, depthOfOverlap, depthOfSegment, SIDE_COUNT } from './marginal-boxes';
import { shortNames, textWidth } from './text';

/** A larger network takes too long to anneal, and its boxes are too small to read in a pane. */
const MAX_VARIABLES = 60;
const MAX_EDGES = 120;
/**
 * A network with at most this many variables is small. There is time to anneal it several times, and its vertices need
 * room to grow by the factor `ENLARGEMENT` when it is presented.
 */
const MAX_SMALL_VARIABLES = 16;
const ENLARGEMENT = 1.4;

/**
 * The area of the drawing divided by the area of its vertices and boxes. There is one value for each attempt, so each
 * attempt has more room than the one before.
 */
const AREA_RATIOS = { few: [2.2, 2.4, 2.6, 2.8, 3, 3.3, 3.6], many: [3.1] };
/** In each round, each vertex tries this many moves. */
const MOVES = 6;
const ROUNDS = 200;
/** The gap to keep around a vertex, and between boxes. An edge that came closer to a vertex would be drawn bent. */
const GAP = 12;
/** The gap to keep between an edge and a box. */
const EDGE_GAP = 6;
/**
 * The costs, in a unit such that an overlap costs its depth. They were tuned by eye on networks of 6 to 56 variables.
 */
const COST = { overlap: 30, crossing: 22, length: 7, upward: 0.06, side: 0.5 };
/** The temperature falls geometrically from the first round to the last. */
const TEMPERATURE = { first: 45, last: 0.4 };

export const suitsNetworkLayout = (graph: Graph): boolean =>
  graph.network !== undefined &&
  !graph.network.fault &&
  vertexCount(graph) > 0 &&
  vertexCount(graph) <= MAX_VARIABLES &&
  edgeCount(graph) <= MAX_EDGES;

/** The vertex and the box of one variable. Each rectangle is large enough both with and without enlargement. */
interface PlacedVariable {
  readonly side: number;
  readonly vertex: Rect;
  readonly box: Rect;
  /** The bounding box of the vertex and the box. */
  readonly whole: Rect;
}

/** The cost of an overlap of this depth. It rises steeply at first, so that even a shallow overlap is avoided. */
const costOfDepth = (depth: number) => (depth > 0 ? depth + COST.overlap * Math.min(1, depth / 6) : 0);

/** Whether two edges cross. Most pairs are far apart, so their bounding boxes are compared first, which is faster. */
const edgesCross = (a: Point, b: Point, c: Point, d: Point) =>
  Math.abs(a.x + b.x - c.x - d.x) < Math.abs(a.x - b.x) + Math.abs(c.x - d.x) &&
  Math.abs(a.y + b.y - c.y - d.y) < Math.abs(a.y - b.y) + Math.abs(c.y - d.y) &&
  segmentsCross(a, b, c, d);

function countCrossings(graph: Graph, at: readonly Point[]): number {
  const all = edges(graph);
  return all.flatMap(([a, b], i) =>
    all.slice(0, i).filter(([c, d]) => edgesCross(at[a], at[b], at[c], at[d])),
  ).length;
}

/** Simulated annealing of the position of each vertex and the side of its box, inside a fixed rectangle. */
class NetworkAnnealer {
  readonly placed: PlacedVariable[];
  private readonly edges: readonly Edge[];
  private readonly bounds: Rect;
  /** The side of a square whose area is one variable's share of the drawing. */
  private readonly pitch: number;
  private readonly boxSizes: ReturnType<typeof boxSizes>;
  private readonly vertexSizes: ReturnType<typeof boxSizes>;
  private readonly scale: number;
  /** The weight of overlaps in the total cost. It rises during the run. */
  private overlapWeight = 1;

  constructor(
    private readonly graph: Graph,
    start: readonly Point[],
    aspect: number,
    areaRatio: number,
  ) {
    const n = vertexCount(graph);
    this.edges = edges(graph);
    this.boxSizes = boxSizes(graph);
    this.scale = n <= MAX_SMALL_VARIABLES ? ENLARGEMENT : 1;
    // A vertex is a disc, or a pill if its name is long. Discs are larger in a larger graph.
    const disc = 38 * Math.max(1, 0.9 + n / 110);
    this.vertexSizes = shortNames(graph.names).map((name) => {
      const width = textWidth(name, 17);
      return name.length <= 2 || width < 0.92 * disc ? { w: disc, h: disc } : { w: width + 18, h: 36 };
    });
    const area =
      [...this.boxSizes, ...this.vertexSizes].reduce((sum, { w, h }) => sum + (w + GAP) * (h + GAP), 0) *
      areaRatio;
    this.bounds = { x: 0, y: 0, w: Math.sqrt(area * aspect), h: Math.sqrt(area / aspect) };
    this.pitch = Math.sqrt(area / n);
    const from = boundsOf(start, 40);
    this.placed = start.map(({ x, y }, v) =>
      this.place(v, ((x - from.x) * this.bounds.w) / from.w, ((y - from.y) * this.bounds.h) / from.h, 0),
    );
  }

  run(random: () => number): void {
    const all = vertices(this.graph);
    for (let round = 0; round < ROUNDS; round++) {
      const progress = round / ROUNDS;
      // At first, vertices may pass through each other. At the end, an overlap outweighs every other cost.
      this.overlapWeight = 0.5 * 12 ** progress;
      for (const v of all) this.tryMoves(v, progress, random);
    }
  }

  totalOverlapCost = (): number => vertices(this.graph).reduce((sum, v) => sum + this.overlapCostOf(v), 0);

  /**
   * The preference for short edges may have shrunk the drawing. This stretches it back towards its bounds, as far as
   * possible without new overlaps.
   */
  spread(): void {
    const { placed, bounds } = this;
    const before = [...placed];
    const costBefore = this.totalOverlapCost();
    const { x, y, w, h } = boundsOf(before.map(({ whole }) => whole));
    for (const share of [1, 0.6, 0.3, 0]) {
      const wider = (bounds.w / w) ** share;
      const taller = (bounds.h / h) ** share;
      before.forEach(
        ({ vertex, side }, v) =>
          (placed[v] = this.place(v, wider * (vertex.x - x), taller * (vertex.y - y), side)),
      );
      if (this.totalOverlapCost() <= costBefore + COST.overlap / 2) return;
    }
  }

  /** Tries some random moves of v, and four times as many if v still has overlaps late in the run. */
  private tryMoves(v: number, progress: number, random: () => number): void {
    const { placed, pitch } = this;
    const temperature = TEMPERATURE.first * (TEMPERATURE.last / TEMPERATURE.first) ** progress;
    const isStuck = progress > 0.4 && this.overlapCostOf(v, COST.overlap) > COST.overlap;
    const moves = MOVES * (isStuck ? 4 : 1);
    let cost = this.costOf(v);
    for (let move = 0; move < moves; move++) {
      const old = placed[v];
      const reach = pitch * (3 - 2 * progress) * random() ** 2;
      const side = random() < 0.35 ? Math.floor(SIDE_COUNT * random()) : old.side;
      const maxCost = cost - temperature * Math.log(random());
      placed[v] = this.place(
        v,
        old.vertex.x + reach * (2 * random() - 1),
        old.vertex.y + reach * (2 * random() - 1),
        side,
      );
      const newCost = this.costOf(v, maxCost);
      if (newCost > maxCost) placed[v] = old;
      else cost = newCost;
    }
  }

  /** The cost of the overlaps and near misses of v, its box and its edges. It may stop adding above `limit`. */
  private overlapCostOf(v: number, limit = Infinity): number {
    const { placed } = this;
    const variable = placed[v];
    let cost = 0;
    for (const other of placed) {
      if (other === variable || depthOfOverlap(variable.whole, other.whole, GAP) === 0) continue;
      cost +=
        2 * costOfDepth(depthOfOverlap(variable.vertex, other.vertex, GAP)) +
        2 * costOfDepth(depthOfOverlap(variable.vertex, other.box, GAP)) +
        2 * costOfDepth(depthOfOverlap(variable.box, other.vertex, GAP)) +
        2 * costOfDepth(depthOfOverlap(variable.box, other.box, GAP));
    }
    for (const edge of this.edges) {
      if (cost > limit) break;
      const a = placed[edge[0]];
      const b = placed[edge[1]];
      if (a === variable || b === variable)
        for (const other of placed) cost += this.edgeOverlapCost(a, b, other);
      else cost += this.edgeOverlapCost(a, b, variable);
    }
    return cost;
  }

  /** The cost of the edge from a to b passing over the box or the vertex of `other`. */
  private edgeOverlapCost(a: PlacedVariable, b: PlacedVariable, other: PlacedVariable): number {
    if (depthOfSegment(a.vertex, b.vertex, other.whole, GAP) === 0) return 0;
    const byBox = costOfDepth(depthOfSegment(a.vertex, b.vertex, other.box, EDGE_GAP));
    if (other === a || other === b) return byBox;
    return byBox + costOfDepth(depthOfSegment(a.vertex, b.vertex, other.vertex, GAP));
  }

  /** All the costs that depend on where v is. It may stop adding above `limit`. */
  private costOf(v: number, limit = Infinity): number {
    const { placed, graph } = this;
    // A crossing stands out more in a small network.
    const crossing = COST.crossing * (placed.length <= MAX_SMALL_VARIABLES ? 5 : 1);
    let cost =
      COST.side * placed[v].side + this.overlapWeight * this.overlapCostOf(v, limit / this.overlapWeight);
    for (const edge of this.edges) {
      if (cost > limit) return Infinity;
      if (edge[0] !== v && edge[1] !== v) continue;
      const a = placed[edge[0]].vertex;
      const b = placed[edge[1]].vertex;
      cost += COST.length * (distance(a, b) / this.pitch - 0.9) ** 2;
      for (const other of this.edges)
        if (edgesCross(a, b, placed[other[0]].vertex, placed[other[1]].vertex)) cost += crossing;
    }
    if (placed.length <= MAX_SMALL_VARIABLES)
      for (const [parent, child] of graph.arcs ?? [])
        if (parent === v || child === v)
          cost +=
            COST.upward * Math.max(0, placed[parent].vertex.y + this.pitch / 2 - placed[child].vertex.y);
    return cost;
  }

  /** Places a variable as near to (x, y) as the bounds of the drawing allow. */
  private place(v: number, x: number, y: number, side: number): PlacedVariable {
    const { scale, bounds } = this;
    const { w, h } = this.vertexSizes[v];
    const vertex = { x, y, w: scale * w, h: scale * h };
    const box = boundsOf([vertex, { x, y, w, h }].map((rect) => boxAt(rect, this.boxSizes[v], side)));
    const whole = boundsOf([vertex, box]);
    const dx = clamp(whole.x, (whole.w - bounds.w) / 2, (bounds.w - whole.w) / 2) - whole.x;
    const dy = clamp(whole.y, (whole.h - bounds.h) / 2, (bounds.h - whole.h) / 2) - whole.y;
    const moved = (rect: Rect): Rect => ({ x: rect.x + dx, y: rect.y + dy, w: rect.w, h: rect.h });
    return { side, vertex: moved(vertex), box: moved(box), whole: moved(whole) };
  }
}

/** A deterministic drawing of a network, in which each variable has a free side for the box of its marginal. */
export function networkLayout(graph: Graph, aspect: number): Point[] {
  const random = seededRandom(1);
  const start = automaticLayout(graph, aspect);
  const crossingsAtStart = countCrossings(graph, start);
  let best = { faults: Infinity, points: start };
  for (const areaRatio of vertexCount(graph) <= MAX_SMALL_VARIABLES ? AREA_RATIOS.few : AREA_RATIOS.many) {
    const annealer = new NetworkAnnealer(graph, start, aspect, areaRatio);
    annealer.run(random);
    const overlapCost = annealer.totalOverlapCost();
    annealer.spread();
    const points = annealer.placed.map(({ vertex }) => ({
      x: Math.round(vertex.x),
      y: Math.round(vertex.y),
    }));
    const faults = overlapCost + COST.overlap * Math.max(0, countCrossings(graph, points) - crossingsAtStart);
    if (faults < best.faults) best = { faults, points };
    // A cost below this means only that some gap is a little narrow, so no further attempt is needed.
    if (faults < COST.overlap) break;
  }
  return best.points;
}
