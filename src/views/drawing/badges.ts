import type { Drawing } from '../../graph/drawing';
import { neighbours, range } from '../../graph/graph';
import { overlap, type Rect } from '../../layout/geometry';
import { textWidth } from '../../layout/text';
import type { Box } from '../../picture/shapes';

export interface Badge {
  readonly vertex: number;
  readonly text: string;
  readonly fill?: string;
  readonly stroke?: string;
  readonly ink: string;
}

const DIRECTIONS = range(12).map((i) => -Math.PI / 2 + (i * Math.PI) / 6);

/** Directions from a vertex, those farthest from its edges first, with a liking for straight up. */
function directionsFor({ graph, positions }: Drawing, v: number): number[] {
  const { x, y } = positions[v];
  const taken = Array.from(neighbours(graph, v).subarray(0, 30), (w) =>
    Math.atan2(positions[w].y - y, positions[w].x - x),
  );
  const freedom = (angle: number) =>
    Math.min(1.2, ...taken.map((other) => Math.acos(Math.cos(angle - other)))) +
    0.25 * Math.abs(Math.sin(angle)) -
    0.05 * Math.sin(angle);
  return DIRECTIONS.map((angle) => ({ angle, free: freedom(angle) }))
    .sort((a, b) => b.free - a.free)
    .map(({ angle }) => angle);
}

/** Sets small texts beside their vertices, the first ones first. One that finds no free place is left out. */
export function placeBadges(
  badges: readonly Badge[],
  drawing: Drawing,
  vertices: readonly Box[],
  size: number,
  bounds: Rect,
): Box[] {
  const placed: Box[] = [];
  const taken: Rect[] = vertices.map((box) => ({ ...box, w: box.w - 0.2 * box.h, h: 0.8 * box.h }));
  for (const { vertex, text, ...look } of badges) {
    const owner = vertices[vertex];
    const h = 1.4 * size;
    const w = Math.max(h, textWidth(text, size) + 0.6 * size);
    const near = taken.filter((other) => overlap(other, owner, w + h));
    const spots = directionsFor(drawing, vertex)
      .map((angle): Rect => {
        const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
        const reach = Math.min((owner.w + w) / 2 / Math.abs(cos), (owner.h + h) / 2 / Math.abs(sin));
        const tucked = reach - 0.14 * owner.h * Math.abs(Math.sin(2 * angle));
        return { x: owner.x + tucked * cos, y: owner.y + tucked * sin, w, h };
      })
      .filter((rect) => near.every((other) => other === taken[vertex] || !overlap(rect, other, 1)));
    const spill = (rect: Rect) =>
      Math.max(0, Math.abs(rect.x - bounds.x) + (w - bounds.w) / 2) +
      Math.max(0, Math.abs(rect.y - bounds.y) + (h - bounds.h) / 2);
    const spot = spots.toSorted((a, b) => spill(a) - spill(b)).at(0);
    if (!spot) continue;
    taken.push(spot);
    placed.push({
      kind: 'box',
      key: `badge ${vertex}`,
      ...spot,
      ...look,
      text,
      size,
      radius: 0.35 * size,
      line: size / 13,
    });
  }
  return placed;
}
