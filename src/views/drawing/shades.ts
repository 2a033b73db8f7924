import { polygonContains, polygonHull } from 'd3-polygon';
import type { Point } from '../../graph/drawing';
import { edgesWithin, type Graph, range } from '../../graph/graph';
import { onCircle } from '../../layout/geometry';
import { mix, type Palette } from '../../picture/palette';
import { componentRole, lookOf } from '../../picture/roles';
import { type Box, haloOf, type LegendEntry, type Shape } from '../../picture/shapes';
import { markOf } from '../../trace/marks';
import type { Frame } from '../../trace/timeline';
import { regionUnder } from './region';
import type { Router } from './routes';

/** The hull of some vertices, unless it would take in another. */
function hullAround(members: readonly number[], boxes: readonly Box[], spread: number): Point[] | undefined {
  const rim = members.flatMap((v) =>
    range(32).map((i): [number, number] => {
      const [{ x, y, w, h }, aside] = [boxes[v], onCircle(i + 0.5, 32, boxes[v].h / 2 + spread)];
      return [x + aside.x + (Math.sign(aside.x) * (w - h)) / 2, y + aside.y];
    }),
  );
  const hull = polygonHull(rim);
  const isClean = hull && boxes.every(({ x, y }, v) => members.includes(v) || !polygonContains(hull, [x, y]));
  return isClean ? hull.map(([x, y]) => ({ x, y })) : undefined;
}

/** All that a step shades under the graph. */
export function shadesOf(
  graph: Graph,
  frame: Frame | undefined,
  boxes: readonly Box[],
  route: Router,
  unit: number,
  palette: Palette,
): { shapes: Shape[]; legend: LegendEntry[] } {
  const along = (set: readonly number[], colour: string, kind: string): Shape[] => [
    ...set.map((v) => ({ ...haloOf(boxes[v], 10 * unit, colour), key: `${kind} ${v}` })),
    ...edgesWithin(graph, set)
      .slice(0, 600)
      .map((edge): Shape => ({
        kind: 'curve',
        key: `${kind} ${edge.join(' ')}`,
        layer: -1,
        points: route(...edge),
        stroke: colour,
        line: 26 * unit,
      })),
  ];
  const pale = (i: number) => mix(lookOf(i, palette, 0).fill, palette.surface, 0.55);
  const region = markOf(frame, 'region');
  const fill = mix(palette.current, palette.surface, 0.6);
  const shapes = [
    // A colour class has no edge, so these are the branch sets of a minor.
    ...(markOf(frame, 'classes')?.sets.flatMap((set, i) =>
      edgesWithin(graph, set).length > 0 ? along(set, pale(i), 'branch') : [],
    ) ?? []),
    ...(markOf(frame, 'bag-regions')?.sets.flatMap((set, i): Shape[] => {
      const spread = (9 + 4 * (i % 3)) * unit;
      const points = hullAround(set, boxes, spread);
      const look = lookOf(componentRole(i), palette, 0);
      return points
        ? [
            {
              kind: 'area',
              key: `bag area ${i}`,
              layer: -1,
              points,
              fill: look.fill,
              stroke: look.stroke,
              line: 1.2,
            },
          ]
        : regionUnder(
            set.map((v) => boxes[v]),
            spread,
            mix(look.fill, palette.surface, 0.55),
            `bag ${i}`,
          );
    }) ?? []),
    ...(region ? along(region.vertices, fill, 'region') : []),
  ];
  return {
    shapes,
    legend: region ? [{ text: region.term, sample: { kind: 'box', w: 22, h: 13, radius: 6.5, fill } }] : [],
  };
}
