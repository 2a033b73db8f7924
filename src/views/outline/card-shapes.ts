import type { Point } from '../../graph/drawing';
import { DOT_SIZE, NAME_SIZE, type PlacedName, ROW_HEIGHT } from '../../layout/outline/card-face';
import type { Card } from '../../layout/outline/card-tree';
import type { PlacedCard } from '../../layout/outline/outline-layout';
import { chipLook } from '../../picture/chips';
import { mix, type Palette } from '../../picture/palette';
import { isQuiet, lookOf, type Role } from '../../picture/roles';
import type { Box } from '../../picture/shapes';
import { inkOn } from './shades';

/** How the vertices of one card are to be shown. */
export interface CardStyle {
  readonly palette: Palette;
  /** The colour of the card. */
  readonly fill: string;
  readonly roleOf: (vertex: number) => Role;
  readonly isLit: (vertex: number) => boolean;
}

/** A name that is smaller than this share of the readable size is hidden until the user zooms in. */
const NEARLY_READABLE = 0.9;

/** A name on a card. If its vertex has a role in the step, the name has the colours of that role. */
export function nameShape(
  key: string,
  { vertex, text, x, y, w }: PlacedName,
  { x: middleX, y: middleY, scale }: Point & { scale: number },
  { palette, fill, roleOf, isLit }: CardStyle,
): Box {
  const look = chipLook(roleOf(vertex) ?? 'open', isLit(vertex), fill, palette);
  return {
    kind: 'box',
    key,
    layer: 2,
    x: middleX + scale * x,
    y: middleY + scale * y,
    w: scale * (w - 1.5),
    h: scale * (ROW_HEIGHT - 1),
    ...(look.fill === fill ? { ink: inkOn(fill) } : { ...look, line: Math.min(look.line ?? 0, 1) }),
    radius: scale * (look.radius < ROW_HEIGHT / 2 ? 2 : 5.5),
    text,
    size: scale * NAME_SIZE,
  };
}

/**
 * The names and dots of a card. A vertex has the same key as in the other views, and grows out of its shape in the bag
 * `origin`. If `isNamed` is false for a vertex, the vertex is not yet eliminated, and a dot stands in for its name.
 */
export function contentShapes(
  card: Card,
  placed: PlacedCard,
  origin: number | undefined,
  isNamed: (vertex: number) => boolean,
  style: CardStyle,
): Box[] {
  const { face, scale } = placed;
  const { palette, fill, roleOf, isLit } = style;
  const keyOf = (vertex: number) => `chip ${card.bag} ${vertex}`;
  const sourceOf = (vertex: number) => (origin === undefined ? undefined : `chip ${origin} ${vertex}`);
  const quiet = mix(fill, inkOn(fill), 0.62);

  function dot(vertex: number, { x, y }: Point): Box {
    const role = roleOf(vertex);
    const hasRole = !isQuiet(role) && role !== 'member';
    const size = scale * DOT_SIZE * (hasRole || isLit(vertex) ? 1.4 : 1);
    const plainFill = isLit(vertex) ? inkOn(fill) : quiet;
    return {
      kind: 'box',
      key: keyOf(vertex),
      from: sourceOf(vertex),
      layer: 2,
      x: placed.x + scale * x,
      y: placed.y + scale * y,
      w: size,
      h: size,
      radius: size / 2,
      fill: hasRole ? lookOf(role, palette, 0).stroke : plainFill,
    };
  }

  const minZoom = scale < NEARLY_READABLE ? NEARLY_READABLE / scale : undefined;
  const shapes: Box[] = [
    ...face.names.map((name) =>
      isNamed(name.vertex)
        ? { ...nameShape(keyOf(name.vertex), name, placed, style), from: sourceOf(name.vertex), minZoom }
        : dot(name.vertex, name),
    ),
    ...face.dots.map((at, i) => dot(card.inherited[i], at)),
  ];
  if (face.heading) {
    const { text, y, w } = face.heading;
    const heading = nameShape(`heading ${card.bag}`, { vertex: -1, text, x: 0, y, w }, placed, style);
    shapes.push({ ...heading, plain: true, minZoom });
  }
  if (face.band) {
    const band = { ...dot(-1, face.band), key: `band ${card.bag}`, from: undefined };
    shapes.push({ ...band, w: scale * face.band.w, h: scale * face.band.h });
  }
  return shapes;
}
