import { DEFAULT_MODE, type Feature } from '../../lab/feature';
import { selectedVertex } from '../../lab/screen';
import { graphIn, type State } from '../../lab/state';
import { markOf } from '../../trace/marks';

/** Whether a variable with probabilities is selected. Its table is then shown under the tree. */
export const showsVariableTable = (state: State): boolean =>
  Boolean(graphIn(state).network?.factors.length) &&
  selectedVertex(state) !== undefined &&
  state.mode === DEFAULT_MODE &&
  !state.run.frame?.phase.isByHand;

/** Closes the variable's table when the run moves to a step that has a table, because both need the same place. */
export const selectedVariableFeature: Feature = {
  id: 'selected-variable',
  derive(state, before) {
    const { frame } = state.run;
    const movedToTable = frame?.index !== before.run.frame?.index && markOf(frame, 'table') !== undefined;
    return movedToTable && showsVariableTable(state)
      ? { screen: { ...state.screen, selected: null } }
      : undefined;
  },
};
