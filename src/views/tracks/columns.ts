import { shared } from '../../graph/decomposition';
import type { Rect } from '../../layout/geometry';
import { mix, type Palette } from '../../picture/palette';
import type { Lit } from '../../picture/pointing';
import type { Cubic, Shape } from '../../picture/shapes';
import type { Frame } from '../../trace/timeline';
import { largestSize, type Looks, plannedIn } from '../bags/bag-look';
import { type Band, HEAD, type Plan, riseOf } from './plan';

const [BAR, SIZE_TEXT] = [20, 11];

type Column = Rect & { readonly band: Band };

/** An arc from a bag back to its parent. Between two bands it is cut in two, which run off their ends. */
function arcsBetween(child: Column, parent: Column, pitch: number): Cubic[] {
  const half = ({ x, band }: Column, end: number): Cubic => {
    const [foot, y] = [band.top - 2, band.top - 0.75 * riseOf(Math.abs(end - x))];
    return [
      { x, y: foot },
      { x, y },
      { x: (x + end) / 2, y },
      { x: end, y },
    ];
  };
  if (child.band !== parent.band)
    return [half(child, -pitch), half(parent, parent.band.order.length * pitch)];
  const [foot, y] = [child.band.top - 2, child.band.top - riseOf(child.x - parent.x)];
  return [
    [
      { x: child.x, y: foot },
      { x: child.x, y },
      { x: parent.x, y },
      { x: parent.x, y: foot },
    ],
  ];
}

/** The tree as arcs, and below it a column for each bag with its size. */
export function columnShapes(frame: Frame, { bands, pitch }: Plan, looks: Looks, palette: Palette, lit: Lit) {
  const planned = plannedIn(frame);
  const most = Math.max(1, largestSize(planned));
  const places = new Map<number, Column>();
  for (const band of bands) {
    const [y, w, h] = [(band.top + band.bottom) / 2, Math.min(pitch - 2, 24), band.bottom - band.top];
    band.order.forEach((id, i) => id >= 0 && places.set(id, { x: i * pitch, y, w, h, band }));
  }
  return [...places].flatMap(([id, place]): Shape[] => {
    const { vertices = [], parent = -1 } = planned.get(id) ?? {};
    const { box, tag } = looks.bag(id, place, 5);
    const isMarked = looks.largest.has(id) || looks.atWork.has(id);
    const own: Shape[] = [
      {
        ...box,
        line: isMarked ? 1.5 : box.dashed ? 0.6 : 0,
        fill: lit.bags.has(id) ? mix(palette.pointed, palette.surface, 0.4) : box.fill,
      },
    ];
    const above = places.get(parent);
    if (above) {
      const separator = shared(vertices, planned.get(parent)?.vertices ?? []);
      const { isBuilt, ...pen } = looks.link(id, parent, separator.length, 2 * most);
      arcsBetween(place, above, pitch).forEach((points, i) =>
        own.push({
          kind: 'curve',
          key: `${isBuilt ? '' : 'future '}link ${id}${i > 0 ? ` ${i}` : ''}`,
          points,
          ...pen,
          subject: isBuilt ? { kind: 'link', bag: id } : undefined,
        }),
      );
    }
    if (!frame.bags.has(id)) return own;
    const [bar, foot] = [(BAR * vertices.length) / most, place.band.top + HEAD - 3];
    const common = { kind: 'box', layer: 2, x: place.x, w: Math.min(12, place.w - 5), radius: 2 } as const;
    const fill = looks.largest.has(id) ? palette.ink : mix(palette.edge, palette.surface, 0.3);
    return [
      ...own,
      { ...common, key: `bar ${id}`, y: foot - bar / 2, h: bar, fill },
      {
        ...common,
        key: `size ${id}`,
        y: foot - 1.5 - SIZE_TEXT / 2 - bar,
        h: SIZE_TEXT,
        text: String(vertices.length),
        size: SIZE_TEXT,
        ink: palette.ink,
      },
      ...(tag && looks.atWork.size < 2 ? [tag] : []),
    ];
  });
}
