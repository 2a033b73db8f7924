import { minDegree } from '../../algorithms/greedy';
import { idOfHeuristic, USUAL_NAME } from '../../algorithms/own/heuristic';
import type { Heuristic } from '../../algorithms/params';
import { byName, quoted } from '../../graph/words';
import { changeHeuristics, currentHeuristics, freeName, isSameHeuristic } from '../../lab/heuristics';
import type { Lab } from '../../lab/lab';
import { notify } from '../../lab/notices';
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

/**
 * Takes a heuristic out of the workspace if it is there, and else out of the user's list. Its code stays on offer.
 * If another tab has changed it meanwhile, that tab's version stays in the list.
 */
export function removeHeuristic(lab: Lab, gone: Heuristic): void {
  const { name, code } = gone;
  const { heuristics: guests = [], algorithm } = lab.state.workspace.settings;
  lab.batch(() => {
    if (isTrusted(lab.state, code)) trust(lab, code);
    if (name === USUAL_NAME) changeSettings(lab, { code: undefined });
    else if (guests.some((guest) => guest.name === name))
      changeSettings(lab, { heuristics: guests.filter((guest) => guest.name !== name) });
    else changeHeuristics(lab, (kept) => kept.filter((one) => !isSameHeuristic(one, gone)));
    if (algorithm === idOfHeuristic(name)) changeSettings(lab, { algorithm: minDegree.id });
    if (debugging.of(lab.state).rival?.algorithm === idOfHeuristic(name))
      debugging.set(lab, { rival: undefined });
  });
}

/** The name to save under: the one asked for, unless another tab has given it to other code. */
function nameFor(lab: Lab, saved: Heuristic, before: Heuristic | undefined): string {
  const others = currentHeuristics(lab).filter(
    (one) => !isSameHeuristic(one, saved) && !(before && isSameHeuristic(one, before)),
  );
  if (saved.name === USUAL_NAME || others.every(({ name }) => name !== saved.name)) return saved.name;
  const name = freeName(saved.name, [...others, ...editableIn(lab.state)]);
  notify(lab, {
    topic: 'heuristic name',
    kind: 'warning',
    title: `Saved as ${quoted(name)}`,
    details: [`Another tab has saved other code as ${quoted(saved.name)}. Both are kept.`],
  });
  return name;
}

/** Has the width of this code shown beside that of the earlier code. Code that the user has not agreed to never runs. */
export function noteEdit(lab: Lab, code: string, earlier: string | undefined): void {
  const isComparable = earlier !== code && isTrusted(lab.state, earlier);
  debugging.set(lab, {
    edit: { code, earlier: isComparable ? earlier : undefined, workspace: lab.state.workspace.id },
  });
}

/** Saves a heuristic in place of `before`, and shows its run. */
export function saveHeuristic(lab: Lab, saved: Heuristic, before: Heuristic | undefined): void {
  const { rival } = debugging.of(lab.state);
  const { code } = saved;
  lab.batch(() => {
    const name = nameFor(lab, saved, before);
    const algorithm = idOfHeuristic(name);
    if (before) removeHeuristic(lab, before);
    trust(lab, code);
    if (name === USUAL_NAME) changeSettings(lab, { code });
    else
      changeHeuristics(lab, (kept) =>
        [...kept.filter((one) => one.name !== name), { name, code }].sort((a, b) => byName(a.name, b.name)),
      );
    changeSettings(lab, { algorithm });
    if (before && rival?.algorithm === idOfHeuristic(before.name))
      debugging.set(lab, { rival: { ...rival, algorithm } });
  });
}
