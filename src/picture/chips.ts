import { textWidth } from '../layout/text';
import type { Palette } from './palette';
import { isQuiet, lookOf, type Role } from './roles';
import type { Box } from './shapes';

/** A chip is a vertex as it is shown outside the graph pane: in a bag, or in a row of a table. */
export const CHIP = { height: 23, size: 15, gap: 2 };

export const chipWidth = (text: string): number => Math.max(CHIP.height, textWidth(text, CHIP.size) + 6);

/** The look of a chip. If its vertex has no role in the step, the chip is only a name on the `behind` colour. */
export function chipLook(
  role: Role,
  isLit: boolean,
  behind: string,
  palette: Palette,
): Pick<Box, 'fill' | 'stroke' | 'line' | 'ink' | 'radius' | 'dashed'> {
  const radius = CHIP.height / 2;
  if (!isQuiet(role) && role !== 'member') {
    const look = lookOf(role, palette, CHIP.height);
    return { ...look, stroke: isLit ? palette.ink : look.stroke, line: isLit ? 2 : 1.2 };
  }
  const fill = isLit ? palette.pointed : behind;
  return { fill, stroke: fill, line: 0, ink: palette.ink, radius };
}

/** A text without a box, whose left edge is at `left`. */
export function caption(key: string, text: string, left: number, y: number, size: number, ink: string): Box {
  const w = textWidth(text, size);
  return {
    kind: 'box',
    key,
    layer: 2,
    x: left + w / 2,
    y,
    w,
    h: size,
    radius: 0,
    text,
    size,
    ink,
    left: true,
  };
}
