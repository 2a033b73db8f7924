import * as v from 'valibot';
import { type Heuristic, HEURISTICS } from '../algorithms/params';
import { range } from '../graph/graph';
import type { Lab } from './lab';
import { dismiss, notify } from './notices';
import { slice, type State } from './state';
import type { Storage } from './storage';

const KEY = 'treewidth-lab:heuristics:1';

/**
 * A heuristic in the user's list. If it came from a backup, it is unread, and does not run until the user has seen it.
 */
export type SavedHeuristic = Heuristic & { readonly isUnread?: boolean };

const SavedListSchema = v.array(v.object({ ...HEURISTICS.item.entries, isUnread: v.optional(v.boolean()) }));

/** The user's named heuristics, which all graphs and tabs share. */
export function heuristicsIn({ local }: Storage): SavedHeuristic[] {
  try {
    return v.parse(SavedListSchema, JSON.parse(local.get(KEY) ?? '[]'));
  } catch {
    return [];
  }
}

/** `base` is set while this tab's list cannot be stored. It is the stored list from which this tab's list was made. */
const unsaved = slice<{ base?: readonly SavedHeuristic[] }>('unsaved heuristics', {});

export const hasUnsavedHeuristics = (state: State): boolean => unsaved.of(state).base !== undefined;

export const isSameHeuristic = (a: Heuristic, b: Heuristic): boolean =>
  a.name === b.name && a.code === b.code;

const has = (list: readonly Heuristic[], heuristic: Heuristic) =>
  list.some((other) => isSameHeuristic(heuristic, other));

/** The list as it is stored now, with those changes of this tab that could not be stored. */
export function currentHeuristics({ state, storage }: Lab): readonly SavedHeuristic[] {
  const ours = state.heuristics;
  const { base = ours } = unsaved.of(state);
  const list = heuristicsIn(storage).filter((heuristic) => has(ours, heuristic) || !has(base, heuristic));
  for (const heuristic of ours)
    if (!has(base, heuristic) && !has(list, heuristic))
      list.push({ ...heuristic, name: freeName(heuristic.name, list) });
  return list;
}

/** Changes the list as it is stored now, so that another tab's changes stay. */
export function changeHeuristics(
  lab: Lab,
  change: (kept: readonly SavedHeuristic[]) => readonly SavedHeuristic[],
): void {
  const { storage } = lab;
  const heuristics = change(currentHeuristics(lab));
  const stored = heuristicsIn(storage);
  const text = JSON.stringify(heuristics);
  const isSaved = text === JSON.stringify(stored) || storage.local.trySet(KEY, text);
  lab.batch(() => {
    if (isSaved) dismiss(lab, 'heuristics');
    else if (!hasUnsavedHeuristics(lab.state))
      notify(lab, {
        topic: 'heuristics',
        kind: 'warning',
        title: 'Your heuristics are not being saved',
        details: [
          "This browser's storage is full or blocked. To keep your heuristics, choose Save all in My graphs.",
        ],
      });
    unsaved.set(lab, { base: isSaved ? undefined : stored });
    if (text !== JSON.stringify(lab.state.heuristics)) lab.set({ heuristics });
  });
}

/** Takes in the changes of other tabs, and tries again to store those of this tab. */
export const refreshHeuristics = (lab: Lab): void => changeHeuristics(lab, (kept) => kept);

/** The name itself if it is free, or else the name with the first free number after it. */
export function freeName(name: string, taken: readonly Pick<Heuristic, 'name'>[]): string {
  const isFree = (other: string) => taken.every((heuristic) => heuristic.name !== other);
  return isFree(name)
    ? name
    : (range(taken.length + 1)
        .map((i) => `${name} ${i + 2}`)
        .find(isFree) ?? name);
}
