import * as v from 'valibot';
import { type Heuristic, HEURISTICS } from '../algorithms/params';
import { range } from '../graph/graph';
import type { Lab } from './lab';
import { dismiss, notify } from './notices';
import { slice, type State } from './state';
import type { Storage } from './storage';

const KEY = 'treewidth-lab:heuristics:1';

/** One that came from a backup does not run until the user has seen it. */
export type Kept = Heuristic & { readonly isUnread?: boolean };

const Stored = v.array(v.object({ ...HEURISTICS.item.entries, isUnread: v.optional(v.boolean()) }));

/** The user's named heuristics, which all graphs and tabs share. */
export function heuristicsIn({ local }: Storage): Kept[] {
  try {
    return v.parse(Stored, JSON.parse(local.get(KEY) ?? '[]'));
  } catch {
    return [];
  }
}

/** While this tab's list cannot be stored: the stored list that it was made from. */
const unsaved = slice<{ base?: readonly Kept[] }>('unsaved heuristics', {});

export const hasUnsavedHeuristics = (state: State): boolean => unsaved.of(state).base !== undefined;

export const isSameHeuristic = (a: Heuristic, b: Heuristic): boolean =>
  a.name === b.name && a.code === b.code;

const has = (list: readonly Heuristic[], one: Heuristic) => list.some((other) => isSameHeuristic(one, other));

/** The list as it is stored now, with those changes of this tab that could not be stored. */
export function currentHeuristics({ state, storage }: Lab): readonly Kept[] {
  const ours = state.heuristics;
  const { base = ours } = unsaved.of(state);
  const list = heuristicsIn(storage).filter((one) => has(ours, one) || !has(base, one));
  for (const one of ours)
    if (!has(base, one) && !has(list, one)) list.push({ ...one, name: freeName(one.name, list) });
  return list;
}

/** Changes the list as it is stored now, so that another tab's changes stay. */
export function changeHeuristics(lab: Lab, change: (kept: readonly Kept[]) => readonly Kept[]): void {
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

/** The name, or the first free one like it. */
export function freeName(name: string, taken: readonly Pick<Heuristic, 'name'>[]): string {
  const isFree = (other: string) => taken.every((one) => one.name !== other);
  return isFree(name)
    ? name
    : (range(taken.length + 1)
        .map((i) => `${name} ${i + 2}`)
        .find(isFree) ?? name);
}
