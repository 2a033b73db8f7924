import type { Drawing } from '../../graph/drawing';
import { edgeCount, type Graph, vertexCount } from '../../graph/graph';
import { clamp } from '../../layout/geometry';
import { shortNames, textWidth } from '../../layout/text';
import { mix, type Palette } from '../../picture/palette';
import { lookOf, type Role } from '../../picture/roles';
import type { Box, Pen } from '../../picture/shapes';

/**
 * The scale of lines and names. A larger graph is shown at a lower zoom, so they are drawn larger to make up for it.
 */
export const unitOf = (graph: Graph): number => clamp(0.9 + vertexCount(graph) / 110, 1, 1.42);

/** The height of a vertex. In a graph with many edges, vertices are smaller, which leaves more room for the edges. */
export const heightOf = (graph: Graph): number =>
  38 * unitOf(graph) * clamp(1.08 - edgeCount(graph) / 1000, 0.8, 1);

export function vertexBoxes(
  { graph, positions }: Drawing,
  palette: Palette,
  scale: number,
  roles?: readonly Role[],
): Box[] {
  const fullDiameter = 38 * scale * unitOf(graph);
  const diameter = scale * heightOf(graph);
  return shortNames(graph.names).map((text, v) => {
    let size = 17 * scale;
    if (text.length <= 2) size = 0.5 * fullDiameter;
    else if (text.length === 3) size = 0.48 * Math.min(diameter, 0.9 * fullDiameter);
    const width = textWidth(text, size);
    const isDisc = width < 0.92 * diameter;
    const w = isDisc ? diameter : Math.max(diameter, width + 18);
    const h = isDisc ? diameter : Math.min(diameter, 36 * scale);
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

/** An edge is `dimmed` while the step highlights other edges, and `faded` once one of its ends is no longer active. */
export type Tone = 'full' | 'dimmed' | 'faded';

/**
 * The pen for ordinary edges. The more lines there are, the thinner and paler they are, so that highlights stand out.
 */
export function penFor(graph: Graph, lines: number, colour: string, tone: Tone, palette: Palette): Pen {
  const crowding = Math.min(1, Math.log10(1 + lines / 45) / 1.5);
  const paleness = { full: 0.35 * crowding, dimmed: 0.6 * crowding, faded: 0.6 + 0.12 * crowding }[tone];
  return { stroke: mix(colour, palette.surface, paleness), line: unitOf(graph) * (2.1 - 1.1 * crowding) };
}
