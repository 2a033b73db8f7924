import type { Point } from '../../graph/drawing';
import { clamp, type Rect } from '../../layout/geometry';
import type { Direction } from '../../layout/tidy-tree';
import { NOTHING_LIT } from '../../picture/pointing';
import type { Cubic, Curve, Shape } from '../../picture/shapes';
import { markOf } from '../../trace/marks';
import type { TreeScene } from './tree-scene';

/** The curve of a tree edge. It joins the two sides of the child and the parent that face each other. */
function linkBetween(child: Rect, parent: Rect, direction: Direction): Cubic {
  const flip = <T extends Point>(p: T): T => (direction === 'down' ? p : { ...p, x: p.y, y: p.x });
  const [a, b] = [child, parent].map((box) =>
    direction === 'down' ? box : { ...flip(box), w: box.h, h: box.w },
  );
  // A tree that is drawn from its centre has some parents below their children.
  if (a.y < b.y) {
    const [p, q, r, s] = linkBetween(parent, child, direction);
    return [s, r, q, p];
  }
  const slack = Math.max(0, b.w / 2 - 14);
  const from = { x: a.x, y: a.y - a.h / 2 };
  const to = { x: b.x + clamp((a.x - b.x) * 0.6, -slack, slack), y: b.y + b.h / 2 };
  const middle = Math.max((from.y + to.y) / 2, from.y - 24);
  return [flip(from), flip({ x: from.x, y: middle }), flip({ x: to.x, y: middle }), flip(to)];
}

export function linkShapes({
  frame,
  planned,
  atWork,
  plan,
  direction,
  palette,
  lit = NOTHING_LIT,
}: TreeScene): Shape[] {
  const built = frame.bags;
  const loose = new Set(markOf(frame, 'loose-links')?.ids);
  const active = new Set(markOf(frame, 'links')?.ids);
  const shapes: Shape[] = [];
  for (const [id, bag] of planned) {
    const place = plan.places.get(id);
    const above = plan.places.get(bag.parent);
    if (!place || !above) continue;
    const points = linkBetween(place, above, direction);
    // A bag that replaces another bag takes over its edge. The edges between the pieces of a split bag grow out of the
    // old bag.
    const sourceKind = bag.slot === undefined ? 'bag' : 'link';
    const from = bag.origin === undefined ? undefined : `${sourceKind} ${bag.origin}`;
    const link: Curve = { kind: 'curve', key: `link ${id}`, from, points, stroke: palette.edge, line: 2 };
    if (!built.has(id) || !built.has(bag.parent)) {
      shapes.push({ ...link, key: `future link ${id}`, stroke: palette.faint, line: 1.2 });
      if (built.has(id)) shapes.push({ ...link, part: [0, 0.5] });
    } else if (loose.has(id)) {
      const hangsFromAbove = atWork.has(id);
      shapes.push({ ...link, part: hangsFromAbove ? [0.6, 1] : [0, 0.4], stroke: palette.touched, line: 3 });
    } else {
      if (lit.links.has(id))
        shapes.push({
          ...link,
          key: `halo link ${id}`,
          from: undefined,
          layer: -1,
          stroke: palette.pointed,
          line: 10,
        });
      const pen = active.has(id) ? { stroke: palette.touched, line: 3.2 } : {};
      shapes.push({ ...link, ...pen, subject: { kind: 'link', bag: id } });
    }
  }
  const [first, second] = (markOf(frame, 'stray-link')?.bags ?? []).map((id) => plan.places.get(id));
  if (first && second) {
    const bow = (place: Rect): Point => ({
      x: Math.max(first.x + first.w / 2, second.x + second.w / 2) + 34,
      y: place.y + (direction === 'down' ? 26 : 0),
    });
    shapes.push({
      kind: 'curve',
      key: 'stray link',
      points: [first, bow(first), bow(second), second],
      stroke: palette.bad,
      line: 3.2,
    });
  }
  return shapes;
}
