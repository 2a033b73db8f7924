import { minDegree } from '../../algorithms/greedy';
import { idOfHeuristic, USUAL_NAME } from '../../algorithms/own/heuristic';
import type { Heuristic } from '../../algorithms/params';
import { byName, quoted } from '../../graph/words';
import { changeHeuristics } from '../../lab/heuristics';
import type { Lab } from '../../lab/lab';
import { isTrusted, namedHeuristics, trust } from '../../lab/options';
import type { State } from '../../lab/state';
import { changeSettings } from '../../lab/workspace';
import { debugging } from './debugging';

/** Every heuristic that the editor can open, with whether the user has yet to agree to it. */
export function editableIn(state: State): (Heuristic & { isForeign: boolean })[] {
  const { code } = state.workspace.settings;
  return [...(code === undefined ? [] : [{ name: USUAL_NAME, code }]), ...namedHeuristics(state)].map(
    (one) => ({ ...one, isForeign: !isTrusted(state, one.code) }),
  );
}

/** Why the heuristic that was called `before` cannot be saved under this name, if it cannot. */
export function nameFault(state: State, name: string, before: string | undefined): string | undefined {
  if (name === '') return 'A heuristic needs a name.';
  const isGuest = state.workspace.settings.heuristics?.some((guest) => guest.name === before);
  const others =
    isGuest && name === before ? state.heuristics : editableIn(state).filter((one) => one.name !== before);
  return others.some((one) => one.name === name)
    ? `You have another heuristic named ${quoted(name)}. Give this one a new name.`
    : undefined;
}

/** Takes a heuristic out of the workspace if it is there, and else out of the user's list. Its code stays on offer. */
export function removeHeuristic(lab: Lab, name: string): void {
  const { heuristics: guests = [], algorithm } = lab.state.workspace.settings;
  const gone = editableIn(lab.state).find((one) => one.name === name);
  lab.batch(() => {
    if (gone && !gone.isForeign) trust(lab, gone.code);
    if (name === USUAL_NAME) changeSettings(lab, { code: undefined });
    else if (guests.some((guest) => guest.name === name))
      changeSettings(lab, { heuristics: guests.filter((guest) => guest.name !== name) });
    else changeHeuristics(lab, (kept) => kept.filter((one) => one.name !== name));
    if (algorithm === idOfHeuristic(name)) changeSettings(lab, { algorithm: minDegree.id });
    if (debugging.of(lab.state).rival?.algorithm === idOfHeuristic(name))
      debugging.set(lab, { rival: undefined });
  });
}

/** Saves a heuristic in place of the one called `before`, and shows its run. */
export function saveHeuristic(lab: Lab, { name, code }: Heuristic, before: string | undefined): void {
  const { rival } = debugging.of(lab.state);
  const algorithm = idOfHeuristic(name);
  lab.batch(() => {
    if (before !== undefined) removeHeuristic(lab, before);
    trust(lab, code);
    if (name === USUAL_NAME) changeSettings(lab, { code });
    else
      changeHeuristics(lab, (kept) =>
        [...kept.filter((one) => one.name !== name), { name, code }].sort((a, b) => byName(a.name, b.name)),
      );
    changeSettings(lab, { algorithm });
    if (before !== undefined && rival?.algorithm === idOfHeuristic(before))
      debugging.set(lab, { rival: { ...rival, algorithm } });
  });
}
