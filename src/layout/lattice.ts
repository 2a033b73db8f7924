import type { Point } from '../graph/drawing';
import { range } from '../graph/graph';

/** Moves each point to the nearest free site of a square lattice whose sites are `room` apart. */
export function snapToLattice(points: readonly Point[], room: number): Point[] {
  // There are more offsets than points, so at least one offset leads to a free site.
  const reach = Math.ceil(Math.sqrt(points.length / 3));
  const span = range(2 * reach + 1).map((i) => i - reach);
  const offsets = span
    .flatMap((dx) => span.map((dy) => ({ dx, dy })))
    .sort((a, b) => Math.hypot(a.dx, a.dy) - Math.hypot(b.dx, b.dy));
  const keyOf = (column: number, row: number) => column * 2 ** 16 + row;
  /** The keys are the occupied sites. The value is how many offsets from that site are known to be occupied. */
  const tried = new Map<number, number>();
  return points.map(({ x, y }) => {
    const column = Math.round(x / room);
    const row = Math.round(y / room);
    let i = tried.get(keyOf(column, row)) ?? 0;
    while (tried.has(keyOf(column + offsets[i].dx, row + offsets[i].dy))) i++;
    const { dx, dy } = offsets[i];
    tried.set(keyOf(column + dx, row + dy), 1).set(keyOf(column, row), i + 1);
    return { x: (column + dx) * room, y: (row + dy) * room };
  });
}
