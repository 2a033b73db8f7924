import { parentsFrom } from '../../graph/decomposition';
import { neighboursInTree } from '../../layout/tidy-tree';
import type { Bags } from '../../trace/step';

/** A tree with more bags than this shows only those nearest to the work. */
export const MOST_SHOWN_BAGS = 110;
const AROUND_WORK = 36;
const MOST_BRANCHES = 7;
const AROUND_OPENED = 16;

export interface TreeWindow {
  readonly bags: Bags;
  /** How many bags are folded away behind each one that is shown. */
  readonly hidden: ReadonlyMap<number, number>;
}

/** The connected part of a large tree that lies around the bags at work, and around those that the user has opened. */
export function windowOn(
  bags: Bags,
  atWork: readonly number[],
  opened: ReadonlySet<number>,
  mostBags = AROUND_WORK,
): TreeWindow {
  const around = neighboursInTree(bags);
  const root = atWork.find((id) => bags.has(id)) ?? [...bags.keys()][0];
  const towardsRoot = parentsFrom(around, root);
  const shown = new Set([root, ...atWork.filter((id) => bags.has(id))]);
  for (const from of shown) {
    const branches = around.get(from)?.filter((id) => !shown.has(id)) ?? [];
    for (const id of branches.slice(0, MOST_BRANCHES)) if (shown.size < mostBags) shown.add(id);
  }
  for (const id of opened) {
    if (!bags.has(id)) continue;
    const near = new Set([id]);
    for (const from of near)
      for (const next of around.get(from) ?? [])
        if (near.size <= AROUND_OPENED && !shown.has(next)) near.add(next);
    for (const other of near) shown.add(other);
  }
  for (const id of shown) shown.add(id === root ? id : (towardsRoot.get(id) ?? id));

  const hidden = new Map<number, number>();
  for (const [id, parent] of [...towardsRoot].reverse()) {
    if (!shown.has(id)) hidden.set(parent, (hidden.get(parent) ?? 0) + (hidden.get(id) ?? 0) + 1);
  }
  return { bags: new Map([...bags].filter(([id]) => shown.has(id))), hidden };
}
