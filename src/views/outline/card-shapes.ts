import { DOT_SIZE, NAME_SIZE, type PlacedName, ROW_HEIGHT } from '../../layout/outline/card-face';
import type { Card } from '../../layout/outline/card-tree';
import type { PlacedCard } from '../../layout/outline/outline-layout';
import type { Point } from '../../graph/drawing';
import { chipLook } from '../../picture/chips';
import { mix, type Palette } from '../../picture/palette';
import { isQuiet, lookOf, type Role } from '../../picture/roles';
import type { Box } from '../../picture/shapes';
import { inkOn } from './shades';

/** How the vertices of one card are to be shown. */
export interface Writing {
  readonly palette: Palette;
  /** The colour of the card. */
  readonly fill: string;
  readonly roleOf: (vertex: number) => Role;
  readonly isLit: (vertex: number) => boolean;
}

/** Names that would be smaller than this share of the readable size wait for the user to zoom in. */
const NEARLY_READABLE = 0.9;

/** A name at its place on a card, in the colours of its vertex if that plays a part. */
export function nameShape(
  key: string,
  { vertex, text, x, y, w }: PlacedName,
  { x: middleX, y: middleY, scale }: Point & { scale: number },
  { palette, fill, roleOf, isLit }: Writing,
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
 * The names and dots of a card. A vertex has the same key as in the other views, and grows out of its place in the
 * bag `origin`. One that `isNamed` denies is in the bag but not yet eliminated, so a dot keeps its place.
 */
export function contentShapes(
  card: Card,
  placed: PlacedCard,
  origin: number | undefined,
  isNamed: (vertex: number) => boolean,
  writing: Writing,
): Box[] {
  const { face, scale } = placed;
  const { palette, fill, roleOf, isLit } = writing;
  const keyOf = (vertex: number) => `chip ${card.bag} ${vertex}`;
  const sourceOf = (vertex: number) => (origin === undefined ? undefined : `chip ${origin} ${vertex}`);
  const quiet = mix(fill, inkOn(fill), 0.62);

  function dot(vertex: number, { x, y }: Point): Box {
    const role = roleOf(vertex);
    const playsPart = !isQuiet(role) && role !== 'member';
    const size = scale * DOT_SIZE * (playsPart || isLit(vertex) ? 1.4 : 1);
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
      fill: playsPart ? lookOf(role, palette, 0).stroke : isLit(vertex) ? inkOn(fill) : quiet,
    };
  }

  const leastZoom = scale < NEARLY_READABLE ? NEARLY_READABLE / scale : undefined;
  const shapes: Box[] = [
    ...face.names.map((name) =>
      isNamed(name.vertex)
        ? { ...nameShape(keyOf(name.vertex), name, placed, writing), from: sourceOf(name.vertex), leastZoom }
        : dot(name.vertex, name),
    ),
    ...face.dots.map((at, i) => dot(card.inherited[i], at)),
  ];
  if (face.heading) {
    const { text, y, w } = face.heading;
    const heading = nameShape(`heading ${card.bag}`, { vertex: -1, text, x: 0, y, w }, placed, writing);
    shapes.push({ ...heading, plain: true, leastZoom });
  }
  if (face.band) {
    const band = { ...dot(-1, face.band), key: `band ${card.bag}`, from: undefined };
    shapes.push({ ...band, w: scale * face.band.w, h: scale * face.band.h });
  }
  return shapes;
}
