import * as v from 'valibot';
import { idOfHeuristic } from '../algorithms/own/heuristic';
import { damagedFieldError, type Snapshot } from '../formats/workspace/document';
import type { Field } from './feature';
import type { Lab } from './lab';
import { namedHeuristics } from './options';
import type { State } from './state';

export const fieldsOf = ({ features }: Lab): Field[] => features.flatMap(({ fields = [] }) => fields);

/**
 * What is stored of a state. Autosaves are `private`, and hold the private fields too. Files and links are `shared`.
 */
export function snapshotOf(
  lab: Lab,
  state: State = lab.state,
  audience: 'private' | 'shared' = 'shared',
): Snapshot {
  const { title, drawing, settings } = state.workspace;
  const kept = fieldsOf(lab).filter(({ isPrivate }) => audience === 'private' || !isPrivate);
  const fields = Object.fromEntries(kept.map((field) => [field.path, field.get(state)]));
  // A file or link includes the named heuristics that it uses, and no others.
  const text = JSON.stringify([settings.algorithm, settings.from, settings.tree, fields['settings.rival']]);
  const used = namedHeuristics(state).filter(({ name }) =>
    text.includes(JSON.stringify(idOfHeuristic(name))),
  );
  return {
    title,
    drawing,
    settings:
      audience === 'shared' ? { ...settings, heuristics: used.length > 0 ? used : undefined } : settings,
    step: stepOf(state),
    fields,
  };
}

export function checkedFields(lab: Lab, { fields, drawing }: Snapshot): Snapshot['fields'] {
  return Object.fromEntries(
    fieldsOf(lab).map(({ path, schema }) => {
      const result = v.safeParse(v.optional(schema(drawing.graph)), fields[path]);
      if (!result.success) throw damagedFieldError(path);
      return [path, result.output];
    }),
  );
}

/** The step on show, or the one to show as soon as the run is there. */
export const stepOf = ({ run, cursor: { step } }: State): number =>
  run.frame?.index ?? (typeof step === 'number' ? Math.min(step, 2 ** 31) : 0);
