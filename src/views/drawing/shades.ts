import { edgesWithin, type Graph } from '../../graph/graph';
import { mix, type Palette } from '../../picture/palette';
import { lookOf } from '../../picture/roles';
import { type Box, haloOf, type LegendEntry, type Shape } from '../../picture/shapes';
import { markOf } from '../../trace/marks';
import type { Frame } from '../../trace/timeline';
import { bagRegions } from './bag-regions';
import type { Router } from './routes';

/**
 * The bags as shaded regions. They are left out if any vertex is coloured, since its colour would seem to mean a bag.
 */
function bagAreas(frame: Frame | undefined, boxes: readonly Box[], palette: Palette): Shape[] {
  const bags = markOf(frame, 'bag-regions')?.sets;
  if (!bags || boxes.some(({ fill }) => fill !== palette.surface)) return [];
  return (bagRegions(bags, boxes) ?? []).map((points, i) => {
    const { fill, stroke } = lookOf(i, palette, 0);
    return {
      kind: 'area',
      key: `bag area ${i}`,
      layer: -1,
      points,
      fill: mix(fill, palette.surface, 0.64),
      stroke,
      line: 1.2,
    };
  });
}

/** Everything that a step shades under the graph: branch sets, bags and a marked region. */
export function shadesOf(
  graph: Graph,
  frame: Frame | undefined,
  boxes: readonly Box[],
  route: Router,
  unit: number,
  palette: Palette,
): { shapes: Shape[]; legend: LegendEntry[] } {
  const along = (set: readonly number[], colour: string, kind: string, rim = 0): Shape[] => [
    ...set.map((v) => ({ ...haloOf(boxes[v], (10 + rim) * unit, colour), key: `${kind} ${v}` })),
    ...edgesWithin(graph, set)
      .slice(0, 600)
      .map((edge): Shape => ({
        kind: 'curve',
        key: `${kind} ${edge.join(' ')}`,
        layer: -1,
        points: route(...edge),
        stroke: colour,
        line: (26 + 2 * rim) * unit,
      })),
  ];
  const pale = (i: number) => mix(lookOf(i, palette, 0).fill, palette.surface, 0.55);
  const region = markOf(frame, 'region');
  const fill =
    region?.colour !== undefined ? pale(region.colour) : mix(palette.current, palette.surface, 0.6);
  // Some classes are too pale to be seen without an outline.
  const stroke = region?.colour === undefined ? undefined : lookOf(region.colour, palette, 0).stroke;
  const shapes = [
    // A colour class contains no edge, so a class with an edge is a branch set of a minor.
    ...(markOf(frame, 'classes')?.sets.flatMap((set, i) =>
      edgesWithin(graph, set).length > 0 ? along(set, pale(i), 'branch') : [],
    ) ?? []),
    ...bagAreas(frame, boxes, palette),
    ...(region && stroke ? along(region.vertices, stroke, 'region rim', 1.3) : []),
    ...(region ? along(region.vertices, fill, 'region') : []),
  ];
  return {
    shapes,
    legend: region
      ? [{ text: region.term, sample: { kind: 'box', w: 22, h: 13, radius: 6.5, fill, stroke, line: 1 } }]
      : [],
  };
}
