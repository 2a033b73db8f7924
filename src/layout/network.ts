import type { Point } from '../graph/drawing';
import { type Edge, edgeCount, edges, type Graph, vertexCount, vertices } from '../graph/graph';
import { seededRandom } from '../graph/random';
import { automaticLayout } from './automatic';
import { boundsOf, clamp, distance, type Rect, segmentsCross } from './geometry';
import { boxAt, boxSizes, depthOfOverlap, depthOfSegment, SIDE_COUNT } from './marginal-boxes';
import { shortNames, textWidth } from './text';

/** A larger network takes too long to anneal, and its boxes are too small to read in a pane. */
const MOST_VARIABLES = 60;
const MOST_EDGES = 120;
/** Up to this many variables, there is time for several tries. Present enlarges their vertices by `ENLARGED`. */
const FEW_VARIABLES = 16;
const ENLARGED = 1.4;

/** The frame's area for that of the vertices and boxes. Each try has more room than the one before. */
const ROOMINESS = { few: [2.2, 2.4, 2.6, 2.8, 3, 3.3, 3.6], many: [3.1] };
/** In each round, each vertex tries this many moves. */
const MOVES = 6;
const ROUNDS = 200;
/** The room to keep around a vertex, and between boxes. An edge that came nearer to a vertex would bend. */
const GAP = 12;
/** The room between an edge and a box. */
const EDGE_GAP = 6;
/** Costs, in units of the depth of an overlap. They were tuned by eye on networks of 6 to 56 variables. */
const COST = { clash: 30, crossing: 22, length: 7, upward: 0.06, side: 0.5 };
const HEAT = { first: 45, last: 0.4 };

export const suitsNetworkLayout = (graph: Graph): boolean =>
  graph.network !== undefined &&
  !graph.network.fault &&
  vertexCount(graph) > 0 &&
  vertexCount(graph) <= MOST_VARIABLES &&
  edgeCount(graph) <= MOST_EDGES;

/** A vertex and its box, each with all the room that it may need. */
interface Placed {
  readonly side: number;
  readonly vertex: Rect;
  readonly box: Rect;
  /** Around both. */
  readonly whole: Rect;
}

const clashOf = (depth: number) => (depth > 0 ? depth + COST.clash * Math.min(1, depth / 6) : 0);

/** Most pairs of edges are far apart, which is quicker to see than whether they cross. */
const cross = (a: Point, b: Point, c: Point, d: Point) =>
  Math.abs(a.x + b.x - c.x - d.x) < Math.abs(a.x - b.x) + Math.abs(c.x - d.x) &&
  Math.abs(a.y + b.y - c.y - d.y) < Math.abs(a.y - b.y) + Math.abs(c.y - d.y) &&
  segmentsCross(a, b, c, d);

function crossingsOf(graph: Graph, at: readonly Point[]): number {
  const all = edges(graph);
  return all.flatMap(([a, b], i) => all.slice(0, i).filter(([c, d]) => cross(at[a], at[b], at[c], at[d])))
    .length;
}

/** Simulated annealing of the places of the vertices, and of the sides of their boxes, within a frame. */
class Annealing {
  readonly placed: Placed[];
  private readonly edges: readonly Edge[];
  private readonly frame: Rect;
  /** The side of the square that each variable has of the frame. */
  private readonly pitch: number;
  private readonly boxSizes: ReturnType<typeof boxSizes>;
  private readonly vertexSizes: ReturnType<typeof boxSizes>;
  private readonly scale: number;
  /** The weight of clashes among the costs. */
  private strictness = 1;

  constructor(
    private readonly graph: Graph,
    start: readonly Point[],
    aspect: number,
    roominess: number,
  ) {
    const n = vertexCount(graph);
    this.edges = edges(graph);
    this.boxSizes = boxSizes(graph);
    this.scale = n <= FEW_VARIABLES ? ENLARGED : 1;
    // A vertex is a disc, or a pill if its name is long. Discs are larger in a larger graph.
    const disc = 38 * Math.max(1, 0.9 + n / 110);
    this.vertexSizes = shortNames(graph.names).map((name) => {
      const width = textWidth(name, 17);
      return name.length <= 2 || width < 0.92 * disc ? { w: disc, h: disc } : { w: width + 18, h: 36 };
    });
    const area =
      [...this.boxSizes, ...this.vertexSizes].reduce((sum, { w, h }) => sum + (w + GAP) * (h + GAP), 0) *
      roominess;
    this.frame = { x: 0, y: 0, w: Math.sqrt(area * aspect), h: Math.sqrt(area / aspect) };
    this.pitch = Math.sqrt(area / n);
    const from = boundsOf(start, 40);
    this.placed = start.map(({ x, y }, v) =>
      this.place(v, ((x - from.x) * this.frame.w) / from.w, ((y - from.y) * this.frame.h) / from.h, 0),
    );
  }

  run(random: () => number): void {
    const all = vertices(this.graph);
    for (let round = 0; round < ROUNDS; round++) {
      const share = round / ROUNDS;
      // At first the vertices may pass through each other. In the end, nothing outweighs a clash.
      this.strictness = 0.5 * 12 ** share;
      for (const v of all) this.tryMoves(v, share, random);
    }
  }

  clashes = (): number => vertices(this.graph).reduce((sum, v) => sum + this.clashesOf(v), 0);

  /** Short edges may have drawn it together. This stretches it towards the frame, as far as no clash comes of it. */
  spread(): void {
    const { placed, frame } = this;
    const before = [...placed];
    const clashes = this.clashes();
    const { x, y, w, h } = boundsOf(before.map(({ whole }) => whole));
    for (const share of [1, 0.6, 0.3, 0]) {
      const wider = (frame.w / w) ** share;
      const taller = (frame.h / h) ** share;
      before.forEach(
        ({ vertex, side }, v) =>
          (placed[v] = this.place(v, wider * (vertex.x - x), taller * (vertex.y - y), side)),
      );
      if (this.clashes() <= clashes + COST.clash / 2) return;
    }
  }

  /** Tries some moves of one vertex, and many more while it clashes late in the run. */
  private tryMoves(v: number, share: number, random: () => number): void {
    const { placed, pitch } = this;
    const heat = HEAT.first * (HEAT.last / HEAT.first) ** share;
    const moves = MOVES * (share > 0.4 && this.clashesOf(v, COST.clash) > COST.clash ? 4 : 1);
    let cost = this.costOf(v);
    for (let move = 0; move < moves; move++) {
      const old = placed[v];
      const reach = pitch * (3 - 2 * share) * random() ** 2;
      const side = random() < 0.35 ? Math.floor(SIDE_COUNT * random()) : old.side;
      const allowed = cost - heat * Math.log(random());
      placed[v] = this.place(
        v,
        old.vertex.x + reach * (2 * random() - 1),
        old.vertex.y + reach * (2 * random() - 1),
        side,
      );
      const moved = this.costOf(v, allowed);
      if (moved > allowed) placed[v] = old;
      else cost = moved;
    }
  }

  /** The cost of all that involves v and is covered, or nearly. It stops counting above `limit`. */
  private clashesOf(v: number, limit = Infinity): number {
    const { placed } = this;
    const own = placed[v];
    let cost = 0;
    for (const other of placed) {
      if (other === own || depthOfOverlap(own.whole, other.whole, GAP) === 0) continue;
      cost +=
        2 * clashOf(depthOfOverlap(own.vertex, other.vertex, GAP)) +
        2 * clashOf(depthOfOverlap(own.vertex, other.box, GAP)) +
        2 * clashOf(depthOfOverlap(own.box, other.vertex, GAP)) +
        2 * clashOf(depthOfOverlap(own.box, other.box, GAP));
    }
    for (const edge of this.edges) {
      if (cost > limit) break;
      const a = placed[edge[0]];
      const b = placed[edge[1]];
      if (a === own || b === own) for (const other of placed) cost += this.coverOf(a, b, other);
      else cost += this.coverOf(a, b, own);
    }
    return cost;
  }

  private coverOf(a: Placed, b: Placed, other: Placed): number {
    if (depthOfSegment(a.vertex, b.vertex, other.whole, GAP) === 0) return 0;
    const byBox = clashOf(depthOfSegment(a.vertex, b.vertex, other.box, EDGE_GAP));
    if (other === a || other === b) return byBox;
    return byBox + clashOf(depthOfSegment(a.vertex, b.vertex, other.vertex, GAP));
  }

  private costOf(v: number, limit = Infinity): number {
    const { placed, graph } = this;
    // A crossing stands out more in a small network.
    const crossing = COST.crossing * (placed.length <= FEW_VARIABLES ? 5 : 1);
    let cost = COST.side * placed[v].side + this.strictness * this.clashesOf(v, limit / this.strictness);
    for (const edge of this.edges) {
      if (cost > limit) return Infinity;
      if (edge[0] !== v && edge[1] !== v) continue;
      const a = placed[edge[0]].vertex;
      const b = placed[edge[1]].vertex;
      cost += COST.length * (distance(a, b) / this.pitch - 0.9) ** 2;
      for (const other of this.edges)
        if (cross(a, b, placed[other[0]].vertex, placed[other[1]].vertex)) cost += crossing;
    }
    if (placed.length <= FEW_VARIABLES)
      for (const [parent, child] of graph.arcs ?? [])
        if (parent === v || child === v)
          cost +=
            COST.upward * Math.max(0, placed[parent].vertex.y + this.pitch / 2 - placed[child].vertex.y);
    return cost;
  }

  /** The variable as near to this point as the frame allows. */
  private place(v: number, x: number, y: number, side: number): Placed {
    const { scale, frame } = this;
    const { w, h } = this.vertexSizes[v];
    const vertex = { x, y, w: scale * w, h: scale * h };
    const box = boundsOf([vertex, { x, y, w, h }].map((one) => boxAt(one, this.boxSizes[v], side)));
    const whole = boundsOf([vertex, box]);
    const dx = clamp(whole.x, (whole.w - frame.w) / 2, (frame.w - whole.w) / 2) - whole.x;
    const dy = clamp(whole.y, (whole.h - frame.h) / 2, (frame.h - whole.h) / 2) - whole.y;
    const moved = (rect: Rect): Rect => ({ x: rect.x + dx, y: rect.y + dy, w: rect.w, h: rect.h });
    return { side, vertex: moved(vertex), box: moved(box), whole: moved(whole) };
  }
}

/** A drawing of a network, the same each time, in which each variable has a free side for the box of its marginal. */
export function networkLayout(graph: Graph, aspect: number): Point[] {
  const random = seededRandom(1);
  const start = automaticLayout(graph, aspect);
  const crossingsAtStart = crossingsOf(graph, start);
  let best = { faults: Infinity, points: start };
  for (const roominess of vertexCount(graph) <= FEW_VARIABLES ? ROOMINESS.few : ROOMINESS.many) {
    const annealing = new Annealing(graph, start, aspect, roominess);
    annealing.run(random);
    const clashes = annealing.clashes();
    annealing.spread();
    const points = annealing.placed.map(({ vertex }) => ({
      x: Math.round(vertex.x),
      y: Math.round(vertex.y),
    }));
    const faults = clashes + COST.clash * Math.max(0, crossingsOf(graph, points) - crossingsAtStart);
    if (faults < best.faults) best = { faults, points };
    // Less than this is only a gap that is a little narrow.
    if (faults < COST.clash) break;
  }
  return best.points;
}
