import type { Rect } from '../../layout/geometry';
import type { Rooted } from '../../layout/rooted';
import { type Cubic, type Size, straight } from '../../picture/shapes';

/** Where the cards are, and the curves that lead to each from its parent. */
export interface Arrangement {
  readonly places: ReadonlyMap<number, Rect>;
  readonly links: ReadonlyMap<number, readonly Cubic[]>;
}

/** A trunk runs this far from the left edge of a card, through its badge. */
export const TRUNK = 10;
const [STACKED, APART, LEVEL] = [4, 5, 20];

/** Room that a branch takes up, by its edges. Those of a card have its id. */
interface Block {
  readonly id?: number;
  readonly left: number;
  readonly right: number;
  top: number;
  bottom: number;
}

const shift = (blocks: readonly Block[], by: number) =>
  blocks.forEach((block) => Object.assign(block, { top: block.top + by, bottom: block.bottom + by }));

/** Sets each branch as close below the earlier ones as it fits. */
function pack(branches: readonly Block[][]): Block[] {
  const packed: Block[] = [];
  for (const branch of branches) {
    let by = packed.length > 0 ? -Infinity : 0;
    for (const a of packed)
      for (const b of branch)
        if (a.left < b.right + 4 && b.left < a.right + 4) by = Math.max(by, a.bottom + APART - b.top);
    shift(branch, by);
    packed.push(...branch);
  }
  return packed;
}

/** A tree from left to right. Up to `stack` bags of a path stand on top of each other. */
export function inBranches(
  { roots, children }: Rooted,
  sizes: ReadonlyMap<number, Size>,
  stack: number,
): Arrangement {
  const below = (id: number) => children.get(id) ?? [];

  /** The first block is the branch's first card. */
  function branch(first: number, left: number): Block[] {
    const path = [first];
    while (path.length < stack && below(path[path.length - 1]).length === 1)
      path.push(below(path[path.length - 1])[0]);
    let top = 0;
    const own = path.map((id): Block => {
      const { w = 0, h = 0 } = sizes.get(id) ?? {};
      top += h + STACKED;
      return { id, left, right: left + w, top: top - h - STACKED, bottom: top - STACKED };
    });
    const last = own[own.length - 1];
    const next = below(path[path.length - 1]);
    if (next.length === 0) return own;
    const start = Math.max(...own.map(({ right }) => right)) + LEVEL + Math.min(24, 2 * next.length);
    const branches = next.toReversed().map((id) => branch(id, start));
    const packed = pack(branches);
    const [high, low] = [branches[0][0], branches[branches.length - 1][0]];
    shift(packed, (last.top + last.bottom - high.top - low.bottom) / 2);
    return [
      ...own,
      {
        left: last.right,
        right: start,
        top: Math.min(high.top, last.top),
        bottom: Math.max(low.bottom, last.bottom),
      },
      ...packed,
    ];
  }

  const places = new Map<number, Rect>();
  for (const { id, left, right, top, bottom } of pack(roots.map((id) => branch(id, 0))))
    if (id !== undefined)
      places.set(id, { x: (left + right) / 2, y: (top + bottom) / 2, w: right - left, h: bottom - top });

  const links = new Map<number, Cubic[]>();
  for (const [id, a] of places) {
    for (const child of below(id)) {
      const b = places.get(child) ?? a;
      const [left, right] = [b.x - b.w / 2, a.x + a.w / 2];
      const bend = Math.max((left + right) / 2, left - LEVEL);
      const curve: Cubic =
        left < right
          ? straight({ x: left + TRUNK, y: b.y - b.h / 2 }, { x: left + TRUNK, y: a.y + a.h / 2 })
          : [
              { x: left, y: b.y },
              { x: bend, y: b.y },
              { x: bend + (left - bend) / 3, y: a.y },
              { x: right, y: a.y },
            ];
      links.set(child, [curve]);
    }
  }
  return { places, links };
}
