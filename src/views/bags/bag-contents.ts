import { shortNames } from '../../layout/text';
import { CHIP, chipLook } from '../../picture/chips';
import { NOTHING_LIT } from '../../picture/pointing';
import { isQuiet, lookOf, type Role } from '../../picture/roles';
import type { Box } from '../../picture/shapes';
import { markOf } from '../../trace/marks';
import type { Bag } from '../../trace/step';
import type { Frame } from '../../trace/timeline';
import { type BagGrid, MAX_CHIPS } from './tree-plan';
import type { TreeScene } from './tree-scene';

/**
 * Sorts a bag's vertices by component, so that the bag can split without its vertices passing each other. The first
 * component comes first, then the vertices that are in no component, and then the other components.
 */
function sortByComponent(bag: Bag, frame: Frame): readonly number[] {
  const rank = new Map<number, number>();
  markOf(frame, 'components')?.sets.forEach((part, i) => part.forEach((v) => rank.set(v, i === 0 ? -1 : i)));
  return bag.vertices.toSorted((a, b) => (rank.get(a) ?? 0) - (rank.get(b) ?? 0));
}

/** What is drawn inside a bag: a chip for each vertex if the bag is open, and dots or a count if it is folded. */
export function contentShapes(
  id: number,
  bag: Bag,
  box: Box,
  grid: BagGrid & { open: boolean },
  scene: TreeScene,
  roleOf: (v: number) => Role,
): Box[] {
  const { graph, frame, palette, lit = NOTHING_LIT } = scene;
  const names = shortNames(graph.names);
  const { length } = bag.vertices;
  const plain = { kind: 'box', layer: 2, radius: 0, ink: palette.muted, size: 12 } as const;
  if (length === 0) return [{ ...plain, key: `count ${id}`, x: box.x, y: box.y, w: 0, h: 0, text: '∅' }];
  if (grid.columns === 0)
    return [{ ...plain, key: `count ${id}`, x: box.x, y: box.y, w: 0, h: 0, text: `×${length}` }];

  const ordered = scene.atWork.has(id) ? sortByComponent(bag, frame) : bag.vertices;
  const count = Math.min(length, MAX_CHIPS);
  const rows = Math.ceil(count / grid.columns);
  return ordered.slice(0, count).map((v, i): Box => {
    const row = Math.floor(i / grid.columns);
    const inRow = Math.min(grid.columns, count - row * grid.columns);
    const x = box.x + ((i % grid.columns) - (inRow - 1) / 2) * grid.cell.w;
    const y = box.y + (row - (rows - 1) / 2) * grid.cell.h;
    if (i === MAX_CHIPS - 1 && length > MAX_CHIPS)
      return { ...plain, key: `count ${id}`, x, y, w: 0, h: 0, text: `+${length - i}` };
    const common = {
      kind: 'box',
      layer: 2,
      key: `chip ${id} ${v}`,
      from: bag.origin === undefined ? undefined : `chip ${bag.origin} ${v}`,
      x,
      y,
    } as const;
    const role = roleOf(v);
    if (!grid.open) {
      const colourOfRole = isQuiet(role) ? palette.edge : lookOf(role, palette, 0).stroke;
      const fill = lit.vertices.has(v) ? palette.ink : colourOfRole;
      return { ...common, w: 4.6, h: 4.6, radius: 2.3, fill };
    }
    const isLit = !lit.sides && lit.vertices.has(v) && (lit.bags.has(id) || touchesLitLink(id, scene));
    const look = chipLook(role, isLit, box.fill ?? palette.surface, palette);
    return {
      ...common,
      w: grid.cell.w - CHIP.gap,
      h: CHIP.height - CHIP.gap,
      text: names[v],
      size: CHIP.size,
      ...look,
    };
  });
}

const touchesLitLink = (id: number, { planned, lit = NOTHING_LIT }: TreeScene) =>
  lit.links.has(id) || [...lit.links].some((link) => planned.get(link)?.parent === id);
