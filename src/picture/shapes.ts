import type { Point } from '../graph/drawing';
import type { Edge } from '../graph/graph';
import { distanceToSegment, overlap, type Rect } from '../layout/geometry';

/** Something that can be pointed at. A tree edge (`link`) is named by its lower bag. */
export type Subject =
  /** With `set`, the shape stands for the whole painted set with that index. */
  | { readonly kind: 'vertex'; readonly vertex: number; readonly state?: number; readonly set?: number }
  | { readonly kind: 'edge'; readonly edge: Edge }
  | { readonly kind: 'bag' | 'link'; readonly bag: number };

interface Common {
  /** Shapes with one key, in two pictures, are one thing that moves. */
  readonly key: string;
  /** The key of the shape that this one grows out of, and goes back into. */
  readonly from?: string;
  readonly alpha?: number;
  /** Keeps its depth among the shapes of two pictures during a transition: higher is nearer. */
  readonly layer?: number;
  /** The part of the transition in which it appears: a curve draws itself, a box fades in. */
  readonly drawsIn?: readonly [number, number];
  readonly subject?: Subject;
  /** On screen, it is hidden below this zoom. Exports always have it. */
  readonly leastZoom?: number;
  /** Set if the picture's `held` graph shows the same, so that the screen need not paint it. */
  readonly isHeld?: boolean;
}

export interface Pen {
  readonly stroke: string;
  readonly line: number;
  readonly dashed?: boolean;
}

/** A rounded rectangle, a disc, or just a text. */
export interface Box extends Common, Rect, Partial<Pen> {
  readonly kind: 'box';
  readonly radius: number;
  readonly fill?: string;
  readonly text?: string;
  readonly size?: number;
  readonly ink?: string;
  /** The text starts at the left edge, rather than being centred. */
  readonly left?: boolean;
  /** The text is not bold. */
  readonly plain?: boolean;
}

export type Cubic = readonly [Point, Point, Point, Point];

export interface Curve extends Common, Pen {
  readonly kind: 'curve';
  readonly points: Cubic;
  /** The part that is drawn, as shares of the whole. */
  readonly part?: readonly [number, number];
}

/** Many straight lines at once, as x₁ y₁ x₂ y₂ for each. */
export interface Segments extends Common, Pen {
  readonly kind: 'segments';
  readonly ends: readonly number[];
}

/** A filled polygon. */
export interface Area extends Common, Pen {
  readonly kind: 'area';
  readonly points: readonly Point[];
  readonly fill: string;
}

/** A grid of cells, each with a code that picks its colour. Code 0 is clear. */
export interface Raster extends Common, Rect {
  readonly kind: 'raster';
  readonly columns: number;
  readonly codes: Uint8Array;
  readonly colours: readonly string[];
  /** The vertices that it stands for, from top to bottom. */
  readonly rows?: Int32Array;
}

export type Shape = Box | Curve | Area | Segments | Raster;

/** A raster as rectangles, for formats that have no pixels: cells of one colour in a row become one. */
export function runsOf({ x, y, w, h, columns, codes, colours }: Raster): Map<string, Rect[]> {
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
  /** A line may go on in `others` colours. */
  readonly sample:
    Omit<Box, 'key' | 'x' | 'y'> | ({ readonly kind: 'line'; readonly others?: readonly string[] } & Pen);
}

/** The stretches of a sample line, as shares of its length. */
export const stretchesOf = ({ stroke, others = [] }: Pen & { others?: readonly string[] }) =>
  [stroke, ...others].map((colour, i, { length }) => ({
    stroke: colour,
    part: [i / length, (i + 1) / length] as const,
  }));

/** A graph at rest. On screen Cytoscape holds it, and only what a step changes is painted over it. */
export interface Held {
  readonly vertices: readonly Box[];
  readonly edges: readonly Curve[];
}

/** A strip that stays at the left of the pane while a picture scrolls under it. */
export interface Gutter {
  readonly w: number;
  /** Its shapes, when the pane shows this part of the picture. */
  shapesIn(view: Rect): Shape[];
}

/** What a pane shows, in drawing order, as plain data for any painter. */
export interface Picture {
  readonly under: readonly Shape[];
  /** The graph's vertices, in order. */
  readonly vertices: readonly Box[];
  readonly over: readonly Shape[];
  readonly held?: Held;
  /** Set if the picture lacks something of the `held` graph, which must then not show through. */
  readonly hidesHeld?: boolean;
  readonly bounds: Rect;
  /** The part to keep in view if the whole would be too small to read. */
  readonly spotlight?: Rect;
  /** Set if it is too large for its pane, and scrolls there rather than shrinks. */
  readonly gutter?: Gutter;
  /** Takes the place of its view's least zoom, if the view has one. */
  readonly leastZoom?: number;
  readonly legend: readonly LegendEntry[];
  /** The size of the smallest names in a decomposition, if it names every vertex. */
  readonly nameSize?: number;
  /** What it shows, if that is not simply all the bags: a few words, and the same in full sentences. */
  readonly summary?: { readonly short: string; readonly full: string };
  /** The bags that hide their vertices or their branches, if there are any. */
  readonly folded?: ReadonlySet<number>;
}

export const BLANK: Picture = {
  under: [],
  vertices: [],
  over: [],
  bounds: { x: 0, y: 0, w: 1, h: 1 },
  legend: [],
};

export const TEXT_WEIGHT = 600;
export const dashesFor = (line: number): [number, number] => [2 + 1.8 * line, 2.5 + 1.4 * line];

export const between = (a: Point, b: Point, t: number): Point => ({
  x: a.x + (b.x - a.x) * t,
  y: a.y + (b.y - a.y) * t,
});

export const straight = (a: Point, b: Point): Cubic => [a, between(a, b, 1 / 3), between(a, b, 2 / 3), b];

/** De Casteljau's construction with a parameter of its own at each level. */
function blossom([a, b, c, d]: Cubic, r: number, s: number, t: number): Point {
  const e = between(a, b, r);
  const f = between(b, c, r);
  const g = between(c, d, r);
  return between(between(e, f, s), between(f, g, s), t);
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

/** The topmost box at a point, or else the nearest curve within reach. */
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
