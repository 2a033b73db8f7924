import type { Point } from '../graph/drawing';
import type { Edge } from '../graph/graph';
import { distanceToSegment, overlap, type Rect } from '../layout/geometry';

/** Something that the user can point at. A tree edge (`link`) is identified by the id of its lower bag. */
export type Subject =
  /** With `set`, the shape stands for the whole painted set with that index. */
  | { readonly kind: 'vertex'; readonly vertex: number; readonly state?: number; readonly set?: number }
  | { readonly kind: 'edge'; readonly edge: Edge }
  | { readonly kind: 'bag' | 'link'; readonly bag: number };

interface ShapeBase {
  /** Identifies the shape across pictures. A transition moves a shape to the shape with the same key. */
  readonly key: string;
  /** The key of the shape that this shape grows out of when it appears, and shrinks into when it disappears. */
  readonly from?: string;
  readonly alpha?: number;
  /** The stacking order during a transition, when the shapes of two pictures are mixed. Higher layers are on top. */
  readonly layer?: number;
  /** The interval of the transition, within 0 to 1, in which the shape appears. A curve is drawn and a box fades in. */
  readonly drawsIn?: readonly [number, number];
  readonly subject?: Subject;
  /** On screen, the shape is hidden below this zoom. Exports always show it. */
  readonly minZoom?: number;
  /** Set if the picture's `staticGraph` already shows this shape, so that the screen need not paint it. */
  readonly isInStaticGraph?: boolean;
}

export interface Pen {
  readonly stroke: string;
  /** The width of the line. */
  readonly line: number;
  readonly dashed?: boolean;
}

/** A rounded rectangle, a disc, or just a text. */
export interface Box extends ShapeBase, Rect, Partial<Pen> {
  readonly kind: 'box';
  readonly radius: number;
  readonly fill?: string;
  readonly text?: string;
  /** The font size. */
  readonly size?: number;
  /** The colour of the text. */
  readonly ink?: string;
  /** The text starts at the left edge, rather than being centred. */
  readonly left?: boolean;
  /** The text is not bold. */
  readonly plain?: boolean;
}

/** The four control points of a cubic Bézier curve. */
export type Cubic = readonly [Point, Point, Point, Point];

export interface Curve extends ShapeBase, Pen {
  readonly kind: 'curve';
  readonly points: Cubic;
  /** The interval of the curve that is drawn, within 0 to 1. */
  readonly part?: readonly [number, number];
}

/** Many straight lines at once, as x₁ y₁ x₂ y₂ for each. */
export interface Segments extends ShapeBase, Pen {
  readonly kind: 'segments';
  readonly ends: readonly number[];
}

/** A filled polygon. */
export interface Area extends ShapeBase, Pen {
  readonly kind: 'area';
  readonly points: readonly Point[];
  readonly fill: string;
}

/** A grid of cells. Each cell has a code, which is an index into `colours`. Code 0 is transparent. */
export interface Raster extends ShapeBase, Rect {
  readonly kind: 'raster';
  readonly columns: number;
  readonly codes: Uint8Array;
  readonly colours: readonly string[];
  /** The vertices that the rows stand for, from top to bottom. */
  readonly rows?: Int32Array;
}

export type Shape = Box | Curve | Area | Segments | Raster;

/** A raster as rectangles by colour, for vector formats. Adjacent cells of one colour in a row become one rectangle. */
export function rasterRectangles({ x, y, w, h, columns, codes, colours }: Raster): Map<string, Rect[]> {
  const cell = { w: w / columns, h: (h * columns) / codes.length };
  const runs = new Map<string, Rect[]>(colours.map((colour) => [colour, []]));
  for (let at = 0, end = 1; at < codes.length; at = end++) {
    while (end % columns > 0 && codes[end] === codes[at]) end++;
    if (codes[at] === 0) continue;
    runs.get(colours[codes[at]])?.push({
      x: x - w / 2 + ((at % columns) + (end - at) / 2) * cell.w,
      y: y - h / 2 + (Math.floor(at / columns) + 0.5) * cell.h,
      w: (end - at) * cell.w,
      h: cell.h,
    });
  }
  return new Map([...runs].filter(([, list]) => list.length > 0));
}

export interface LegendEntry {
  readonly text: string;
  /** A line sample may have several colours: first `stroke`, and then the `others`. */
  readonly sample:
    Omit<Box, 'key' | 'x' | 'y'> | ({ readonly kind: 'line'; readonly others?: readonly string[] } & Pen);
}

/** Divides a sample line of the legend into equal parts, one for each of its colours. */
export const colourPartsOf = ({ stroke, others = [] }: Pen & { others?: readonly string[] }) =>
  [stroke, ...others].map((colour, i, { length }) => ({
    stroke: colour,
    part: [i / length, (i + 1) / length] as const,
  }));

/** The graph without the marks of any step. On screen, Cytoscape draws it, and only what a step changes is painted. */
export interface StaticGraph {
  readonly vertices: readonly Box[];
  readonly edges: readonly Curve[];
}

/** A strip that stays at the left of the pane while a picture scrolls under it. */
export interface Gutter {
  readonly w: number;
  /** The gutter's shapes, when the pane shows this part of the picture. */
  shapesIn(view: Rect): Shape[];
}

/** What a pane shows, in drawing order, as plain data for any painter. */
export interface Picture {
  readonly under: readonly Shape[];
  /** The graph's vertices, in order. */
  readonly vertices: readonly Box[];
  readonly over: readonly Shape[];
  readonly staticGraph?: StaticGraph;
  /** Set if the picture leaves out part of `staticGraph`, which must then be hidden so that it does not show. */
  readonly hidesStaticGraph?: boolean;
  readonly bounds: Rect;
  /** The part to keep in view if the whole would be too small to read. */
  readonly spotlight?: Rect;
  /** Set if the picture is too large for its pane, and should scroll instead of shrinking. */
  readonly gutter?: Gutter;
  /** Overrides the minimum zoom of the view's framing, if the framing has one. */
  readonly minZoom?: number;
  readonly legend: readonly LegendEntry[];
  /** The font size of the smallest names in a decomposition. It is set only if the picture names every vertex. */
  readonly nameSize?: number;
  /** What the picture shows, if that is not simply all the bags: in a few words, and in full sentences. */
  readonly summary?: { readonly short: string; readonly full: string };
  /** The bags that hide their vertices or their branches, if there are any. */
  readonly folded?: ReadonlySet<number>;
}

export const BLANK_PICTURE: Picture = {
  under: [],
  vertices: [],
  over: [],
  bounds: { x: 0, y: 0, w: 1, h: 1 },
  legend: [],
};

export const TEXT_WEIGHT = 600;
export const dashesFor = (line: number): [number, number] => [2 + 1.8 * line, 2.5 + 1.4 * line];

export const pointBetween = (a: Point, b: Point, t: number): Point => ({
  x: a.x + (b.x - a.x) * t,
  y: a.y + (b.y - a.y) * t,
});

export const straightCurve = (a: Point, b: Point): Cubic => [
  a,
  pointBetween(a, b, 1 / 3),
  pointBetween(a, b, 2 / 3),
  b,
];

/** De Casteljau's construction, with a different parameter at each of its three levels. */
function blossom([a, b, c, d]: Cubic, r: number, s: number, t: number): Point {
  const e = pointBetween(a, b, r);
  const f = pointBetween(b, c, r);
  const g = pointBetween(c, d, r);
  return pointBetween(pointBetween(e, f, s), pointBetween(f, g, s), t);
}

export const pointOn = (points: Cubic, t: number): Point => blossom(points, t, t, t);

/** The part of a curve that is drawn, as a curve of its own. */
export function visiblePart({ points, part }: Curve): Cubic {
  if (!part) return points;
  const [s, t] = part;
  return [
    blossom(points, s, s, s),
    blossom(points, s, s, t),
    blossom(points, s, t, t),
    blossom(points, t, t, t),
  ];
}

export const shapesOf = ({ under, vertices, over }: Picture): Shape[] => [...under, ...vertices, ...over];

function distanceToCurve(point: Point, points: Cubic): number {
  let nearest = Infinity;
  for (let i = 0; i < 8; i++) {
    nearest = Math.min(
      nearest,
      distanceToSegment(point, pointOn(points, i / 8), pointOn(points, (i + 1) / 8)),
    );
  }
  return nearest;
}

/** The subject of the topmost box at a point, or else of the nearest curve within `reach`. */
export function subjectAt(picture: Picture, point: Point, reach: number): Subject | undefined {
  const shapes = shapesOf(picture).filter(
    (shape) => shape.subject ?? (shape.kind === 'raster' && shape.rows),
  );
  const area = shapes.findLast((shape) => 'w' in shape && overlap(shape, { ...point, w: 0, h: 0 }));
  if (area?.kind === 'raster' && area.rows)
    return {
      kind: 'vertex',
      vertex: area.rows[Math.floor(((point.y - area.y) / area.h + 0.5) * area.rows.length)],
    };
  if (area) return area.subject;
  let nearest: Subject | undefined;
  for (const shape of shapes) {
    const away = shape.kind === 'curve' ? distanceToCurve(point, shape.points) : Infinity;
    if (away <= reach) {
      nearest = shape.subject;
      reach = away;
    }
  }
  return nearest;
}

export interface Size {
  readonly w: number;
  readonly h: number;
}

/** A box behind the given box, larger by `spread` on every side. */
export const haloOf = (box: Box, spread: number, fill: string): Box => ({
  kind: 'box',
  key: `halo ${box.key}`,
  layer: -1,
  x: box.x,
  y: box.y,
  w: box.w + 2 * spread,
  h: box.h + 2 * spread,
  radius: box.radius + spread,
  fill,
});
