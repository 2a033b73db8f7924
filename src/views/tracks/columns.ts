import { commonVertices } from '../../graph/decomposition';
import type { Rect } from '../../layout/geometry';
import { mix, type Palette } from '../../picture/palette';
import type { Lit } from '../../picture/pointing';
import type { Cubic, Shape } from '../../picture/shapes';
import type { Frame } from '../../trace/timeline';
import { type BagLooks, largestBagSize, plannedBagsOf } from '../bags/bag-look';
import { HEADER_HEIGHT, riseOf, TEXT_SIZE, type TracksPlan } from './plan';

/** The height of the bar of a largest bag. */
const MAX_BAR_HEIGHT = 20;

function arcBetween(child: Rect, parent: Rect): Cubic {
  const y = -riseOf(child.x - parent.x);
  return [
    { x: child.x, y: -2 },
    { x: child.x, y },
    { x: parent.x, y },
    { x: parent.x, y: -2 },
  ];
}

/** A column for each bag, with a bar for its size. The tree edges are arcs above the columns. */
export function columnShapes(
  frame: Frame,
  { columns }: TracksPlan,
  looks: BagLooks,
  palette: Palette,
  lit: Lit,
) {
  const planned = plannedBagsOf(frame);
  const maxSize = Math.max(1, largestBagSize(planned));
  return [...columns].flatMap(([id, place]): Shape[] => {
    const { vertices = [], parent = -1 } = planned.get(id) ?? {};
    const { box, tag } = looks.bag(id, place, 5);
    const isMarked = looks.largest.has(id) || looks.atWork.has(id);
    const thinLine = box.dashed ? 0.6 : 0;
    const shapes: Shape[] = [
      {
        ...box,
        line: isMarked ? 1.5 : thinLine,
        fill: lit.bags.has(id) ? mix(palette.pointed, palette.surface, 0.4) : box.fill,
      },
    ];
    const above = columns.get(parent);
    if (above) {
      const separator = commonVertices(vertices, planned.get(parent)?.vertices ?? []);
      const { isBuilt, ...pen } = looks.link(id, parent, separator.length, 2 * maxSize);
      shapes.push({
        kind: 'curve',
        key: `${isBuilt ? '' : 'future '}link ${id}`,
        points: arcBetween(place, above),
        ...pen,
        subject: isBuilt ? { kind: 'link', bag: id } : undefined,
      });
    }
    if (!frame.bags.has(id)) return shapes;
    const bar = (MAX_BAR_HEIGHT * vertices.length) / maxSize;
    const foot = HEADER_HEIGHT - 3;
    const common = { kind: 'box', layer: 2, x: place.x, w: 11, radius: 2 } as const;
    const fill = looks.largest.has(id) ? palette.ink : mix(palette.edge, palette.surface, 0.3);
    return [
      ...shapes,
      { ...common, key: `bar ${id}`, y: foot - bar / 2, h: bar, fill },
      {
        ...common,
        key: `size ${id}`,
        y: foot - 1.5 - TEXT_SIZE / 2 - bar,
        h: TEXT_SIZE,
        text: String(vertices.length),
        size: TEXT_SIZE,
        ink: palette.muted,
        plain: !looks.largest.has(id),
      },
      ...(tag && looks.atWork.size < 2 ? [tag] : []),
    ];
  });
}
