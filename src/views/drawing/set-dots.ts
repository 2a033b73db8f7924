import { onCircle } from '../../layout/geometry';
import type { Palette } from '../../picture/palette';
import { lookOf } from '../../picture/roles';
import type { Box } from '../../picture/shapes';
import { markOf } from '../../trace/marks';
import type { Frame } from '../../trace/timeline';

/** This many dots fit around a vertex. */
const DOTS_PER_RIM = 16;

/** The sets of a painted bramble overlap, so each puts a dot of its colour on the rim of its vertices. */
export function setDots(frame: Frame | undefined, boxes: readonly Box[], palette: Palette): Box[] {
  const sets = (markOf(frame, 'bramble') && markOf(frame, 'painted')?.sets) ?? [];
  return sets.flatMap((set, i) =>
    set.map((v): Box => {
      const { x, y, w, h } = boxes[v];
      const rim = onCircle(i + 0.5, Math.max(DOTS_PER_RIM, sets.length), 0.62 * h);
      const size = 0.24 * h;
      return {
        kind: 'box',
        key: `set dot ${i} ${v}`,
        ...lookOf(i, palette, size),
        x: x + rim.x + (Math.sign(rim.x) * (w - h)) / 2,
        y: y + rim.y,
        w: size,
        h: size,
        line: size / 12,
      };
    }),
  );
}
