import { type Drawing, type Point, SPACING } from '../graph/drawing';
import { type Graph, neighbours, range, vertices } from '../graph/graph';
import { boundsOf, distance, onCircle } from './geometry';

/** The occupied positions, in a spatial hash whose cells are as wide as the room that a vertex needs. */
class OccupiedPositions {
  private readonly cells = new Map<string, Point[]>();

  add(point: Point): void {
    const key = cellOf(point, 0, 0);
    this.cells.set(key, [...(this.cells.get(key) ?? []), point]);
  }

  isFree(point: Point): boolean {
    return range(9).every((i) =>
      (this.cells.get(cellOf(point, (i % 3) - 1, Math.floor(i / 3) - 1)) ?? []).every(
        (other) => distance(point, other) >= 0.9 * SPACING,
      ),
    );
  }
}

const cellOf = ({ x, y }: Point, right: number, down: number) =>
  `${Math.floor(x / SPACING) + right} ${Math.floor(y / SPACING) + down}`;

/**
 * Positions for a graph that has changed. A vertex whose name is in the drawing `before` stays where it was. A new
 * vertex gets the free position that is nearest to its neighbours. Returns undefined if all the vertices are new.
 */
export function keepPlaces(graph: Graph, before: Drawing): Point[] | undefined {
  const known = new Map(before.graph.names.map((name, v) => [name, before.positions[v]]));
  const places = graph.names.map((name) => known.get(name));
  const survivors = places.flatMap((place) => place ?? []);
  if (survivors.length === 0) return undefined;
  const occupied = new OccupiedPositions();
  for (const place of survivors) occupied.add(place);
  const bounds = boundsOf(survivors);
  // For each anchor, the first ring that may have room. A full ring stays full, so the many leaves of one vertex need
  // not each search from the centre.
  const firstRings = new Map<string, number>();

  function freePlaceNear(anchor: Point): Point {
    const key = `${anchor.x} ${anchor.y}`;
    for (let ring = firstRings.get(key) ?? 0; ; ring++) {
      const count = Math.max(1, Math.min(8 * ring, 64));
      // Prefer a position far from the centre of the drawing, where the new edges cross the fewest others.
      const free = range(count)
        .map((i) => onCircle(i, count, ring * SPACING))
        .map(({ x, y }) => ({ x: Math.round(anchor.x + x), y: Math.round(anchor.y + y) }))
        .sort((a, b) => distance(b, bounds) - distance(a, bounds))
        .find((point) => occupied.isFree(point));
      firstRings.set(key, ring);
      if (free) return free;
    }
  }

  function place(v: number): void {
    const around = [...neighbours(graph, v)].flatMap((w) => places[w] ?? []);
    const anchor =
      around.length > 0 ? boundsOf(around) : { x: bounds.x + bounds.w / 2 + SPACING, y: bounds.y };
    const point = freePlaceNear(anchor);
    places[v] = point;
    occupied.add(point);
  }

  /** Places all new vertices that can be reached from the vertices in the queue, in breadth-first order. */
  function spreadFrom(queue: number[]): void {
    for (const v of queue)
      for (const w of neighbours(graph, v)) {
        if (places[w]) continue;
        place(w);
        queue.push(w);
      }
  }

  spreadFrom(vertices(graph).filter((v) => places[v]));
  for (const v of vertices(graph)) {
    if (places[v]) continue;
    place(v);
    spreadFrom([v]);
  }
  return places.flatMap((point) => point ?? []);
}
