import { ascending, type Graph, range } from '../../graph/graph';
import { formatVertexCount } from '../../graph/words';
import { clamp, distance, type Rect } from '../../layout/geometry';
import { layOutNames, NAME_SIZE, ROW_HEIGHT } from '../../layout/outline/card-face';
import { shortNames, textWidth } from '../../layout/text';
import { type Box, haloOf, type Shape, type Size, straightCurve } from '../../picture/shapes';
import { type CardStyle, nameShape } from './card-shapes';

const PADDING = 5;
const NAME_GAP = 7;
const DIRECTIONS = 16;
const DISTANCES = [12, 45, 90];

const sharedArea = (a: Rect, b: Rect): number =>
  Math.max(0, Math.min(a.w, b.w, (a.w + b.w) / 2 - Math.abs(a.x - b.x))) *
  Math.max(0, Math.min(a.h, b.h, (a.h + b.h) / 2 - Math.abs(a.y - b.y)));

/** A rectangle inside the bounds and near the card, which avoids that card and hides little of the other cards. */
function placeBeside(card: Rect, { w, h }: Size, others: readonly Rect[], bounds: Rect): Rect {
  const inside = (at: number, middle: number, room: number) =>
    clamp(at, middle - Math.max(0, room / 2 - 3), middle + Math.max(0, room / 2 - 3));
  const places = DISTANCES.flatMap((gap) =>
    range(DIRECTIONS).map((i) => {
      const angle = (2 * Math.PI * i) / DIRECTIONS;
      const stretch = Math.max(Math.abs(Math.cos(angle)), Math.abs(Math.sin(angle)));
      const x = card.x + (Math.cos(angle) / stretch) * ((card.w + w) / 2 + gap);
      const y = card.y + (Math.sin(angle) / stretch) * ((card.h + h) / 2 + gap);
      const place = { x: inside(x, bounds.x, bounds.w - w), y: inside(y, bounds.y, bounds.h - h), w, h };
      const hidden = others.reduce(
        (sum, other) => sum + sharedArea(place, other),
        50 * sharedArea(place, card),
      );
      return { place, cost: hidden + 30 * distance(place, card) };
    }),
  );
  return places.reduce((a, b) => (b.cost < a.cost ? b : a)).place;
}

export interface Callout {
  readonly graph: Graph;
  readonly vertices: readonly number[];
  /** What the bag is, such as "New bag". */
  readonly term: string;
  /** The number of entries in the bag's table, if it has one. */
  readonly entries?: string;
  readonly stroke: string;
  readonly scale: number;
  readonly card: Rect;
  readonly others: readonly Rect[];
  /** The cards that are linked to `card`. Hiding them costs more than hiding other cards. */
  readonly neighbours: readonly Rect[];
  readonly bounds: Rect;
}

/**
 * A box beside a card that lists the whole bag and its size. It has no subject, so the user can still point at the
 * cards under it.
 */
export function calloutShapes(callout: Callout, style: CardStyle): { place: Rect; shapes: Shape[] } {
  const { graph, vertices, term, stroke, scale, card, others, neighbours, bounds } = callout;
  const { palette, fill } = style;
  const entries = callout.entries ? `, ${callout.entries} entries` : '';
  const title = `${term}: ${formatVertexCount(vertices.length)}${entries}`;
  const titleWidth = textWidth(title, NAME_SIZE);
  const block = layOutNames(shortNames(graph.names), vertices.toSorted(ascending), titleWidth, NAME_GAP);
  const size = {
    w: scale * (Math.max(block.w, titleWidth) + 2 * PADDING),
    h: scale * (block.h + ROW_HEIGHT + 2 + 2 * PADDING),
  };
  const place = placeBeside(card, size, [...others, ...neighbours, ...neighbours], bounds);
  const top = place.y - place.h / 2 + scale * PADDING;
  const box: Box = { kind: 'box', key: 'callout', layer: 1, ...place, radius: 7, fill, stroke, line: 1.4 };
  const edgeOfCard = {
    x: clamp(place.x, card.x - card.w / 2, card.x + card.w / 2),
    y: clamp(place.y, card.y - card.h / 2, card.y + card.h / 2),
  };
  const firstRow = { x: place.x, y: top + scale * (ROW_HEIGHT + 2), scale };
  return {
    place,
    shapes: [
      haloOf(box, 3, palette.surface),
      {
        kind: 'curve',
        key: 'callout leader',
        points: straightCurve(edgeOfCard, place),
        stroke,
        line: 1.2,
        dashed: true,
      },
      box,
      {
        kind: 'box',
        key: 'callout title',
        layer: 2,
        x: place.x,
        y: top + (scale * ROW_HEIGHT) / 2,
        w: scale * titleWidth,
        h: scale * NAME_SIZE,
        radius: 0,
        text: title,
        size: scale * NAME_SIZE,
        ink: palette.muted,
        plain: true,
      },
      ...block.names.map((name) => nameShape(`callout name ${name.vertex}`, name, firstRow, style)),
    ],
  };
}
