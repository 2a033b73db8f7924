import { parentsFrom } from '../../graph/decomposition';
import { neighboursInTree } from '../../layout/tidy-tree';
import type { Bags } from '../../trace/step';

/** A tree with more bags than this shows only the bags that are nearest to the bags at work. */
export const MAX_SHOWN_BAGS = 110;
const BAGS_AROUND_WORK = 36;
const MAX_BRANCHES = 7;
const BAGS_AROUND_OPENED = 16;

export interface TreeWindow {
  readonly bags: Bags;
  /** For each bag that is shown, the number of bags that are hidden behind it. */
  readonly hidden: ReadonlyMap<number, number>;
}

/** The connected part of a large tree around the bags at work, and around the bags that the user has opened. */
export function windowOn(
  bags: Bags,
  atWork: readonly number[],
  opened: ReadonlySet<number>,
  maxBags = BAGS_AROUND_WORK,
): TreeWindow {
  const around = neighboursInTree(bags);
  const root = atWork.find((id) => bags.has(id)) ?? [...bags.keys()][0];
  const towardsRoot = parentsFrom(around, root);
  const shown = new Set([root, ...atWork.filter((id) => bags.has(id))]);
  for (const from of shown) {
    const branches = around.get(from)?.filter((id) => !shown.has(id)) ?? [];
    for (const id of branches.slice(0, MAX_BRANCHES)) if (shown.size < maxBags) shown.add(id);
  }
  for (const id of opened) {
    if (!bags.has(id)) continue;
    const near = new Set([id]);
    for (const from of near)
      for (const next of around.get(from) ?? [])
        if (near.size <= BAGS_AROUND_OPENED && !shown.has(next)) near.add(next);
    for (const other of near) shown.add(other);
  }
  // Add the path from each shown bag to the root, so that the shown bags are connected.
  for (const id of shown) shown.add(id === root ? id : (towardsRoot.get(id) ?? id));

  const hidden = new Map<number, number>();
  for (const [id, parent] of [...towardsRoot].reverse()) {
    if (!shown.has(id)) hidden.set(parent, (hidden.get(parent) ?? 0) + (hidden.get(id) ?? 0) + 1);
  }
  return { bags: new Map([...bags].filter(([id]) => shown.has(id))), hidden };
}
