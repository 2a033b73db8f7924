import type { Point } from '../graph/drawing';
import { range } from '../graph/graph';

/** Moves each point to the nearest free place of a square lattice. */
export function onLattice(points: readonly Point[], room: number): Point[] {
  // There are more steps than points, so one of them leads to a free place.
  const reach = Math.ceil(Math.sqrt(points.length / 3));
  const span = range(2 * reach + 1).map((i) => i - reach);
  const steps = span
    .flatMap((dx) => span.map((dy) => ({ dx, dy })))
    .sort((a, b) => Math.hypot(a.dx, a.dy) - Math.hypot(b.dx, b.dy));
  const keyOf = (column: number, row: number) => column * 2 ** 16 + row;
  /** For each place that is taken: how many of the steps from it are known to lead to taken ones. */
  const tried = new Map<number, number>();
  return points.map(({ x, y }) => {
    const column = Math.round(x / room);
    const row = Math.round(y / room);
    let i = tried.get(keyOf(column, row)) ?? 0;
    while (tried.has(keyOf(column + steps[i].dx, row + steps[i].dy))) i++;
    const { dx, dy } = steps[i];
    tried.set(keyOf(column + dx, row + dy), 1).set(keyOf(column, row), i + 1);
    return { x: (column + dx) * room, y: (row + dy) * room };
  });
}
