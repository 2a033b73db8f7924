import type { Rect } from '../../layout/geometry';
import type { Rooted } from '../../layout/rooted';
import { type Cubic, type Size, straight } from '../../picture/shapes';
import { type Arrangement, TRUNK } from './branches';

const [APART, INDENT, GUTTER, TURN] = [3, 16, 7, 9];

/**
 * An indented list, which runs down one column and up the next. A bag's largest branch is not indented, so no
 * tree needs more than log₂ n levels, and any tree can be cut to the shape of a pane.
 */
export function inColumns(
  { order, children }: Rooted,
  sizes: ReadonlyMap<number, Size>,
  count: number,
): Arrangement {
  const sizeOf = (id: number) => sizes.get(id) ?? { w: 0, h: 0 };
  const share = order.reduce((sum, id) => sum + sizeOf(id).h + APART, 0) / count;
  const depths = new Map<number, number>();
  const columns: number[][] = [];
  let filled = 0;
  for (const id of order) {
    const below = children.get(id) ?? [];
    for (const child of below) depths.set(child, (depths.get(id) ?? 0) + (child === below.at(-1) ? 0 : 1));
    const { h } = sizeOf(id);
    if (filled + h / 2 >= share * columns.length) columns.push([]);
    columns[columns.length - 1].push(id);
    filled += h + APART;
  }

  const indentOf = (id: number) => INDENT * (depths.get(id) ?? 0);
  const heights = columns.map((ids) => ids.reduce((sum, id) => sum + sizeOf(id).h + APART, -APART));
  const height = Math.max(...heights);
  const places = new Map<number, Rect & { column: number }>();
  const lefts = [0];
  columns.forEach((ids, column) => {
    let along = 0;
    for (const id of ids) {
      const { w, h } = sizeOf(id);
      const y = column % 2 === 0 ? along + h / 2 : height - along - h / 2;
      places.set(id, { x: lefts[column] + indentOf(id) + w / 2, y, w, h, column });
      along += h + APART;
    }
    lefts.push(lefts[column] + Math.max(...ids.map((id) => indentOf(id) + sizeOf(id).w)) + GUTTER);
  });

  const links = new Map<number, Cubic[]>();
  for (const [id, parent] of places) {
    const trunkIn = (column: number) => lefts[column] + indentOf(id) + TRUNK;
    const signOf = (column: number) => (column % 2 === 0 ? 1 : -1);
    // Each link begins where the one to the branch before it left the trunk.
    let [column, y] = [parent.column, parent.y + (signOf(parent.column) * parent.h) / 2];
    for (const child of children.get(id) ?? []) {
      const place = places.get(child) ?? parent;
      const curves: Cubic[] = [];
      for (; column < place.column; column++) {
        const [from, to, end] = [trunkIn(column), trunkIn(column + 1), column % 2 === 0 ? height : 0];
        const far = end + signOf(column) * (TURN + 4 * (depths.get(id) ?? 0));
        curves.push(
          straight({ x: from, y }, { x: from, y: end }),
          [
            { x: from, y: end },
            { x: from, y: far },
            { x: from, y: far },
            { x: from + TURN, y: far },
          ],
          straight({ x: from + TURN, y: far }, { x: to - TURN, y: far }),
          // An arrowhead tells which way the list goes on.
          ...[-4, 4].map((side) => straight({ x: to - TURN - 6, y: far + side }, { x: to - TURN, y: far })),
          [
            { x: to - TURN, y: far },
            { x: to, y: far },
            { x: to, y: far },
            { x: to, y: end },
          ],
        );
        y = end;
      }
      const [x, sign] = [trunkIn(column), signOf(column)];
      const isIndented = indentOf(child) > indentOf(id);
      const fork = place.y - sign * (isIndented ? 8 : place.h / 2);
      const corner = { x, y: place.y };
      const elbow: Cubic = [{ x, y: fork }, corner, corner, { x: place.x - place.w / 2, y: place.y }];
      links.set(child, [...(isIndented ? [elbow] : []), straight({ x, y: fork }, { x, y }), ...curves]);
      y = fork;
    }
  }
  return { places, links };
}
