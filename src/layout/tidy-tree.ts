import { hierarchy, tree } from 'd3-hierarchy';
import { centreOfTree, parentsFrom } from '../graph/decomposition';
import type { Bag } from '../trace/step';
import type { Rect } from './geometry';

export type Direction = 'down' | 'right';

const GAPS: Record<Direction, { sibling: number; level: number }> = {
  down: { sibling: 9, level: 13 },
  right: { sibling: 6, level: 22 },
};

/** A rectangle for each bag, in levels from the root, with no overlaps (Reingold and Tilford's layout). */
export function tidyTree(
  bags: ReadonlyMap<number, Bag>,
  sizeOf: (id: number, bag: Bag) => { w: number; h: number },
  direction: Direction,
  gap = GAPS[direction],
): Map<number, Rect> {
  const items = new Map(
    Array.from(bags, ([id, bag]) => [
      id,
      { id, bag, ...sizeOf(id, bag), slot: bag.slot ?? id, children: [] as number[] },
    ]),
  );
  type Item = NonNullable<ReturnType<typeof items.get>>;
  const roots: Item[] = [];
  for (const item of [...items.values()].sort((a, b) => a.slot - b.slot)) {
    const parent = items.get(item.bag.parent);
    if (parent) parent.children.push(item.id);
    else roots.push(item);
  }
  const places = new Map<number, Rect>();
  if (roots.length === 0) return places;
  // The trees of a forest get a dummy root, which has no size and is left out of the result.
  const top =
    roots.length === 1 ? roots[0] : { ...roots[0], id: NaN, w: 0, h: 0, children: roots.map(({ id }) => id) };

  const [breadth, depth] = direction === 'down' ? (['w', 'h'] as const) : (['h', 'w'] as const);
  const root = tree<Item>()
    .nodeSize([1, 1])
    .separation((a, b) => (a.data[breadth] + b.data[breadth]) / 2 + gap.sibling)(
    hierarchy(top, (item) => item.children.flatMap((id) => items.get(id) ?? [])),
  );

  // A level is as deep as its deepest bag. Where edges fan out widely, the gap between two levels is larger.
  const nodes = root.descendants();
  const levels: { size: number; fan: number; start: number }[] = [];
  for (const { data, depth: level, x, parent } of nodes) {
    const entry = (levels[level] ??= { size: 0, fan: 0, start: 0 });
    entry.size = Math.max(entry.size, data[depth]);
    if (parent) entry.fan = Math.max(entry.fan, Math.abs(x - parent.x) - parent.data[breadth] / 2);
  }
  const gapFactor = levels.length <= 8 ? 1.7 : 1;
  for (let i = 1; i < levels.length; i++) {
    levels[i].start =
      levels[i - 1].start + levels[i - 1].size + gapFactor * gap.level + Math.min(22, levels[i].fan / 9);
  }
  for (const { data, depth: level, x: across } of nodes) {
    if (Number.isNaN(data.id)) continue;
    const { w, h } = data;
    const along = levels[level].start + data[depth] / 2;
    places.set(data.id, direction === 'down' ? { x: across, y: along, w, h } : { x: along, y: across, w, h });
  }
  return places;
}

export function neighboursInTree(bags: ReadonlyMap<number, Bag>): Map<number, number[]> {
  const around = new Map(Array.from(bags.keys(), (id): [number, number[]] => [id, []]));
  for (const [id, { parent }] of bags) {
    if (around.get(parent)?.push(id)) around.get(id)?.push(parent);
  }
  return around;
}

/** The same tree, with the middle of a longest path as its root. */
export function rerootAtCentre(bags: ReadonlyMap<number, Bag>): Map<number, Bag> {
  const around = neighboursInTree(bags);
  const parents = parentsFrom(around, centreOfTree(around));
  return new Map(Array.from(bags, ([id, bag]) => [id, { ...bag, parent: parents.get(id) ?? bag.parent }]));
}
