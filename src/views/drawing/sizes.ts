import type { Drawing } from '../../graph/drawing';
import { edgeCount, type Graph, vertexCount } from '../../graph/graph';
import { clamp } from '../../layout/geometry';
import { shortNames, textWidth } from '../../layout/text';
import { mix, type Palette } from '../../picture/palette';
import { lookOf, type Role } from '../../picture/roles';
import type { Box, Pen } from '../../picture/shapes';

/** A larger graph is seen from farther away, so its lines and names take more of the room. */
export const unitOf = (graph: Graph): number => clamp(0.9 + vertexCount(graph) / 110, 1, 1.42);

/** Where there are many edges, the vertices draw in around their names to let them through. */
export const heightOf = (graph: Graph): number =>
  38 * unitOf(graph) * clamp(1.08 - edgeCount(graph) / 1000, 0.8, 1);

export function vertexBoxes(
  { graph, positions }: Drawing,
  palette: Palette,
  scale: number,
  roles?: readonly Role[],
): Box[] {
  const full = 38 * scale * unitOf(graph);
  const round = scale * heightOf(graph);
  return shortNames(graph.names).map((text, v) => {
    const size =
      text.length <= 2 ? 0.5 * full : text.length === 3 ? 0.48 * Math.min(round, 0.9 * full) : 17 * scale;
    const width = textWidth(text, size);
    const [w, h] =
      width < 0.92 * round ? [round, round] : [Math.max(round, width + 18), Math.min(round, 36 * scale)];
    return {
      kind: 'box',
      key: `vertex ${v}`,
      ...positions[v],
      w,
      h,
      text,
      size,
      subject: { kind: 'vertex', vertex: v },
      ...lookOf(roles?.[v] ?? 'open', palette, h),
    };
  });
}

/** A line is `dimmed` beside those that a step lights, and `faded` once an end has left the work. */
export type Tone = 'full' | 'dimmed' | 'faded';

/** The more lines there are, the thinner and paler each must be for the lit ones to stand out. */
export function penFor(graph: Graph, lines: number, colour: string, tone: Tone, palette: Palette): Pen {
  const crowding = Math.min(1, Math.log10(1 + lines / 45) / 1.5);
  const paleness = { full: 0.35 * crowding, dimmed: 0.6 * crowding, faded: 0.6 + 0.12 * crowding }[tone];
  return { stroke: mix(colour, palette.surface, paleness), line: unitOf(graph) * (2.1 - 1.1 * crowding) };
}
