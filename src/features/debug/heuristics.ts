import { minDegree } from '../../algorithms/greedy';
import { DEFAULT_HEURISTIC_NAME, idOfHeuristic } from '../../algorithms/own/heuristic';
import type { Heuristic } from '../../algorithms/params';
import { compareNames, quoted } from '../../graph/words';
import { changeHeuristics, currentHeuristics, freeName, isSameHeuristic } from '../../lab/heuristics';
import type { Lab } from '../../lab/lab';
import { notify } from '../../lab/notices';
import { isTrusted, namedHeuristics, trust } from '../../lab/options';
import type { State } from '../../lab/state';
import { changeSettings } from '../../lab/workspace';
import { debugging } from './debugging';

/** Every heuristic that the editor can open. `isUntrusted` is set if the user has not yet agreed to run its code. */
export function editableHeuristicsIn(state: State): (Heuristic & { isUntrusted: boolean })[] {
  const { code } = state.workspace.settings;
  return [
    ...(code === undefined ? [] : [{ name: DEFAULT_HEURISTIC_NAME, code }]),
    ...namedHeuristics(state),
  ].map((heuristic) => ({ ...heuristic, isUntrusted: !isTrusted(state, heuristic.code) }));
}

/** The reason why a heuristic cannot be saved as `name`, or undefined if it can. `oldName` is its name so far. */
export function nameProblemOf(state: State, name: string, oldName: string | undefined): string | undefined {
  if (name === '') return 'A heuristic needs a name.';
  const isInWorkspace = state.workspace.settings.heuristics?.some((other) => other.name === oldName);
  // Saving moves a heuristic from the workspace to the user's list, which may already have one of the same name.
  const others =
    isInWorkspace && name === oldName
      ? state.heuristics
      : editableHeuristicsIn(state).filter((other) => other.name !== oldName);
  return others.some((other) => other.name === name)
    ? `You have another heuristic named ${quoted(name)}. Give this one a new name.`
    : undefined;
}

/**
 * Removes a heuristic from the workspace if it is there, and otherwise from the user's list. Trusted code stays under
 * "My earlier code". If another tab has changed the heuristic in the meantime, that tab's version stays in the list.
 */
export function removeHeuristic(lab: Lab, removed: Heuristic): void {
  const { name, code } = removed;
  const { heuristics: inWorkspace = [], algorithm } = lab.state.workspace.settings;
  lab.batch(() => {
    if (isTrusted(lab.state, code)) trust(lab, code);
    if (name === DEFAULT_HEURISTIC_NAME) changeSettings(lab, { code: undefined });
    else if (inWorkspace.some((other) => other.name === name))
      changeSettings(lab, { heuristics: inWorkspace.filter((other) => other.name !== name) });
    else changeHeuristics(lab, (list) => list.filter((other) => !isSameHeuristic(other, removed)));
    if (algorithm === idOfHeuristic(name)) changeSettings(lab, { algorithm: minDegree.id });
    if (debugging.of(lab.state).rival?.algorithm === idOfHeuristic(name))
      debugging.set(lab, { rival: undefined });
  });
}

/** The name that the user asked for, or a free name if another tab has saved other code under that name. */
function nameToSaveUnder(lab: Lab, saved: Heuristic, replaced: Heuristic | undefined): string {
  const others = currentHeuristics(lab).filter(
    (other) => !isSameHeuristic(other, saved) && !(replaced && isSameHeuristic(other, replaced)),
  );
  if (saved.name === DEFAULT_HEURISTIC_NAME || others.every(({ name }) => name !== saved.name))
    return saved.name;
  const name = freeName(saved.name, [...others, ...editableHeuristicsIn(lab.state)]);
  notify(lab, {
    topic: 'heuristic name',
    kind: 'warning',
    title: `Saved as ${quoted(name)}`,
    details: [`Another tab has saved other code as ${quoted(saved.name)}. Both are kept.`],
  });
  return name;
}

/**
 * Records an edit, so that `EditVerdict` compares the new code with the earlier code. Untrusted earlier code is left
 * out, because the comparison would run it.
 */
export function recordEdit(lab: Lab, code: string, earlier: string | undefined): void {
  const isComparable = earlier !== code && isTrusted(lab.state, earlier);
  debugging.set(lab, {
    edit: { code, earlier: isComparable ? earlier : undefined, workspace: lab.state.workspace.id },
  });
}

/** Saves a heuristic in place of `replaced`, and shows its run. */
export function saveHeuristic(lab: Lab, saved: Heuristic, replaced: Heuristic | undefined): void {
  const { rival } = debugging.of(lab.state);
  const { code } = saved;
  lab.batch(() => {
    const name = nameToSaveUnder(lab, saved, replaced);
    const algorithm = idOfHeuristic(name);
    if (replaced) removeHeuristic(lab, replaced);
    trust(lab, code);
    if (name === DEFAULT_HEURISTIC_NAME) changeSettings(lab, { code });
    else
      changeHeuristics(lab, (list) =>
        [...list.filter((other) => other.name !== name), { name, code }].sort((a, b) =>
          compareNames(a.name, b.name),
        ),
      );
    changeSettings(lab, { algorithm });
    if (replaced && rival?.algorithm === idOfHeuristic(replaced.name))
      debugging.set(lab, { rival: { ...rival, algorithm } });
  });
}
