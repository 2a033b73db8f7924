import * as v from 'valibot';
import { type Heuristic, HEURISTICS } from '../algorithms/params';
import { range } from '../graph/graph';
import type { Lab } from './lab';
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

/** Changes the list as it is stored now, so that another tab's changes stay. */
export function changeHeuristics(lab: Lab, change: (kept: readonly Kept[]) => readonly Kept[]): void {
  const heuristics = change(heuristicsIn(lab.storage));
  lab.storage.local.set(KEY, JSON.stringify(heuristics));
  lab.set({ heuristics });
}

/** The name, or the first free one like it. */
export function freeName(name: string, taken: readonly Pick<Heuristic, 'name'>[]): string {
  const isFree = (other: string) => taken.every((one) => one.name !== other);
  return isFree(name)
    ? name
    : (range(taken.length + 1)
        .map((i) => `${name} ${i + 2}`)
        .find(isFree) ?? name);
}
