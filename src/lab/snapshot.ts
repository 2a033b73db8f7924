import * as v from 'valibot';
import { damaged, type Snapshot } from '../formats/workspace/document';
import type { Field } from './feature';
import type { Lab } from './lab';
import type { State } from './state';

export const fieldsOf = ({ features }: Lab): Field[] => features.flatMap(({ fields = [] }) => fields);

/** All that is kept of a state: in autosaves, which also hold the private fields, and in files and links. */
export function snapshotOf(
  lab: Lab,
  state: State = lab.state,
  audience: 'private' | 'shared' = 'shared',
): Snapshot {
  const { title, drawing, settings } = state.workspace;
  const kept = fieldsOf(lab).filter(({ isPrivate }) => audience === 'private' || !isPrivate);
  return {
    title,
    drawing,
    settings,
    step: stepOf(state),
    fields: Object.fromEntries(kept.map((one) => [one.path, one.get(state)])),
  };
}

export function checkedFields(lab: Lab, { fields, drawing }: Snapshot): Snapshot['fields'] {
  return Object.fromEntries(
    fieldsOf(lab).map(({ path, schema }) => {
      const result = v.safeParse(v.optional(schema(drawing.graph)), fields[path]);
      if (!result.success) throw damaged(path);
      return [path, result.output];
    }),
  );
}

/** The step on show, or the one to show as soon as the run is there. */
export const stepOf = ({ run, cursor: { step } }: State): number =>
  run.frame?.index ?? (typeof step === 'number' ? Math.min(step, 2 ** 31) : 0);
