import type { Graph } from '../../graph/graph';
import { boundsOf, clamp, type Rect } from '../../layout/geometry';
import { shortNames } from '../../layout/text';
import { chipLook } from '../../picture/chips';
import type { Palette } from '../../picture/palette';
import type { Lit } from '../../picture/pointing';
import { rolesOf } from '../../picture/roles';
import { type Box, haloOf, type Picture, type Shape } from '../../picture/shapes';
import type { Frame } from '../../trace/timeline';
import { largestSize, Looks, plannedIn, sampleOfBag } from '../bags/bag-look';
import { type Card, cardOf, NAME_SIZE, ROW, SIZE_TEXT } from './cards';
import type { Plan } from './plan';

export function outlinePicture(graph: Graph, frame: Frame, plan: Plan, palette: Palette, lit: Lit): Picture {
  const planned = plannedIn(frame);
  const looks = new Looks(graph, frame, palette, lit);
  const roles = rolesOf(frame);
  const most = largestSize(planned);

  const tags: Box[] = [];

  function cardShapes(id: number, card: Card, place: Rect): Box[] {
    const { box, size: entries, tag = entries } = looks.bag(id, place, 7);
    const bag = frame.bags.get(id);
    if (!bag) return [box];
    // On the right, a tag hides no size and no trunk.
    if (tag) tags.push({ ...tag, x: place.x + (place.w + tag.w) / 2 + 2, y: place.y });
    const [left, top] = [place.x - place.w / 2, place.y - place.h / 2];
    const { length } = bag.vertices;
    const isLargest = looks.largest.has(id);
    const line = { kind: 'box', layer: 2, y: top + 1 + ROW / 2, h: ROW - 2, radius: 5 } as const;
    const size: Box = {
      ...line,
      key: `size ${id}`,
      x: left + 2 + card.badge / 2,
      w: card.badge,
      fill: isLargest ? palette.ink : palette.muted,
      ink: palette.surface,
      text: String(length),
      size: SIZE_TEXT,
    };
    const plus: Box = {
      ...line,
      key: `plus ${id}`,
      x: left + card.badge + 8,
      w: 6,
      text: '+',
      size: SIZE_TEXT,
      ink: palette.muted,
    };
    const names = card.names.map(({ vertex, text, x, y, w, isAdded }): Box => {
      const role = lit.sides
        ? lit.vertices.has(vertex)
          ? 'separator'
          : 'open'
        : looks.atWork.has(id)
          ? roles[vertex]
          : 'open';
      const look = chipLook(
        role ?? 'open',
        !lit.sides && lit.vertices.has(vertex),
        box.fill ?? palette.surface,
        palette,
      );
      const isBare = look.fill === box.fill;
      const from = bag.origin === undefined ? undefined : `chip ${bag.origin} ${vertex}`;
      const where = { x: left + x, y: top + y, w: w - 1, h: ROW - 3 };
      return {
        ...line,
        key: `chip ${id} ${vertex}`,
        from,
        ...where,
        ...(isBare ? { ink: look.ink } : look),
        radius: Math.min(look.radius, 7),
        text,
        size: NAME_SIZE,
        plain: !isAdded,
      };
    });
    return [
      ...(lit.bags.has(id) ? [haloOf(box, 3, palette.pointed)] : []),
      box,
      size,
      ...(card.isWhole || names.length === 0 ? [] : [plus]),
      ...names,
    ];
  }

  const [links, cards, over]: Shape[][] = [[], [], []];
  const places = new Map(plan.places);
  for (const [id, { vertices, parent }] of planned) {
    const [card, place, added = []] = [plan.cards.get(id), plan.places.get(id), plan.additions.get(id)];
    if (!card || !place) continue;
    const { isBuilt, ...pen } = looks.link(id, parent, vertices.length - added.length, most - 1);
    plan.links.get(id)?.forEach((points, i) => {
      const key = `${isBuilt ? '' : 'future '}link ${id}${i > 0 ? ` ${i}` : ''}`;
      links.push({
        kind: 'curve',
        key,
        points,
        ...pen,
        subject: isBuilt ? { kind: 'link', bag: id } : undefined,
      });
    });
    if (card.isWhole || frame.isFinal || !looks.atWork.has(id) || !frame.bags.has(id)) {
      cards.push(...cardShapes(id, card, place));
      continue;
    }
    // The new bag of a growing tree opens on top of the others, so that none of them has to move.
    const whole = cardOf(shortNames(graph.names), vertices, added, true, 150);
    const within = (at: number, size: number, middle: number, room: number) =>
      clamp(at, middle - Math.max(0, room - size - 12) / 2, middle + Math.max(0, room - size - 12) / 2);
    const { bounds } = plan;
    const lifted = {
      x: within(place.x + (whole.w - place.w) / 2, whole.w, bounds.x, bounds.w),
      y: within(place.y + (whole.h - place.h) / 2, whole.h, bounds.y, bounds.h),
      w: whole.w,
      h: whole.h,
    };
    places.set(id, lifted);
    over.push(
      { ...haloOf(looks.bag(id, lifted, 7).box, 4, palette.surface), key: `rim ${id}` },
      ...cardShapes(id, whole, lifted),
    );
  }

  const folded = [...plan.cards].flatMap(([id, { isWhole }]) => (isWhole || !frame.bags.has(id) ? [] : id));
  const sample = { ...sampleOfBag(palette), size: 10, ink: palette.ink };
  return {
    under: [...links, ...cards, ...tags],
    vertices: [],
    over,
    bounds: boundsOf([plan.bounds, ...places.values(), ...tags]),
    nameSize: NAME_SIZE,
    folded: folded.length > 0 ? new Set(folded) : undefined,
    spotlight: frame.isFinal ? undefined : looks.spotlight(places),
    legend: [{ text: 'size + what it adds', sample: { ...sample, w: 30, text: '3 +a' } }, ...looks.legend()],
  };
}
