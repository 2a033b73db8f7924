import { paintedKindOf } from '../../algorithms/painted';
import { toggleInList } from '../../graph/graph';
import type { VertexSets } from '../../graph/vertex-sets';
import type { Lab } from '../../lab/lab';
import { optionsIn } from '../../lab/options';
import { graphIn, type State } from '../../lab/state';
import { editWork } from '../../lab/workspace';
import { brush } from './painting';

const NO_SETS: VertexSets = [];

const settingKeyIn = ({ workspace }: State) => paintedKindOf(workspace.settings.algorithm) ?? 'minor';

/** The painted sets. No set is empty: a new set is stored only when it gets its first vertex. */
export const setsIn = (state: State): VertexSets => optionsIn(state)[settingKeyIn(state)] ?? NO_SETS;

/** The index of the set that is being painted. For a new set, it equals the number of sets. */
export function chosenSetIndexIn(state: State): number {
  const { length } = setsIn(state);
  return Math.min(brush.of(state).chosen ?? Math.max(0, length - 1), length);
}

const chosenMembersIn = (state: State) => setsIn(state).at(chosenSetIndexIn(state)) ?? [];

/** The sets as they will be when the current stroke has ended. */
export function setsWithStroke(state: State): VertexSets {
  const { stroke } = brush.of(state);
  if (!stroke?.length) return setsIn(state);
  return setsIn(state).toSpliced(chosenSetIndexIn(state), 1, [
    ...new Set([...chosenMembersIn(state), ...stroke]),
  ]);
}

function storeSets(lab: Lab, sets: VertexSets, chosen: number | undefined): void {
  const { names } = graphIn(lab.state);
  lab.batch(() => {
    editWork(lab, {
      [settingKeyIn(lab.state)]: sets.length > 0 ? sets.map((set) => set.map((v) => names[v])) : undefined,
    });
    brush.set(lab, { chosen });
  });
}

/** Deletes the chosen set. A new set is then chosen, so that the next stroke does not change an existing set. */
export const deleteSet = (lab: Lab): void =>
  storeSets(lab, setsIn(lab.state).toSpliced(chosenSetIndexIn(lab.state), 1), Infinity);

export const deleteAllSets = (lab: Lab): void => storeSets(lab, [], undefined);

export function toggleVertex(lab: Lab, vertex: number): void {
  const chosen = chosenSetIndexIn(lab.state);
  const members = toggleInList(chosenMembersIn(lab.state), vertex);
  if (members.length === 0) deleteSet(lab);
  else storeSets(lab, setsIn(lab.state).toSpliced(chosen, 1, members), chosen);
}

/** Adds the vertices of the stroke to the chosen set. It removes none, so a stroke may cross its own set. */
export function endStroke(lab: Lab): void {
  const { state } = lab;
  lab.batch(() => {
    if (brush.of(state).stroke?.some((v) => !chosenMembersIn(state).includes(v)))
      storeSets(lab, setsWithStroke(state), chosenSetIndexIn(state));
    brush.set(lab, { stroke: undefined });
  });
}
