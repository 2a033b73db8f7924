import { textWidth } from '../../layout/text';
import type { Palette } from '../../picture/palette';
import { lookOf } from '../../picture/roles';
import type { Box } from '../../picture/shapes';
import { markOf } from '../../trace/marks';
import type { Frame } from '../../trace/timeline';

/**
 * A tag above its vertex for each piece in the step's `pieces` mark. A second piece on the same vertex goes below it.
 */
export function pieceShapes(
  frame: Frame | undefined,
  boxes: readonly Box[],
  unit: number,
  palette: Palette,
): Box[] {
  const pieces = markOf(frame, 'pieces')?.pieces ?? [];
  return pieces.map(({ key, vertex, text, part }, i) => {
    const { x, y, h } = boxes[vertex];
    const side = pieces.findIndex((other) => other.vertex === vertex) < i ? 1 : -1;
    const size = 12.5 * unit;
    return {
      kind: 'box',
      key: `piece ${key}`,
      x,
      y: y + side * (h / 2 + 0.55 * size),
      w: textWidth(text, size) + 0.8 * size,
      h: 1.4 * size,
      text,
      size,
      ...lookOf(part, palette, 0),
      line: 1,
      radius: 0.4 * size,
      subject: { kind: 'vertex', vertex },
    };
  });
}
