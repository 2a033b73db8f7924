import { type Feature, LOOKING } from '../../lab/feature';
import { selectedVertex } from '../../lab/screen';
import { graphIn, type State } from '../../lab/state';
import { markOf } from '../../trace/marks';

/** Whether a variable with probabilities is selected. Its table then stands under the tree. */
export const showsVariable = (state: State): boolean =>
  Boolean(graphIn(state).network?.factors.length) &&
  selectedVertex(state) !== undefined &&
  state.mode === LOOKING &&
  !state.run.frame?.phase.isByHand;

/** A step's own table needs the same place, so a move to such a step closes the variable's table. */
export const selectedVariable: Feature = {
  id: 'selected-variable',
  derive(state, before) {
    const { frame } = state.run;
    const isNeeded = frame?.index !== before.run.frame?.index && markOf(frame, 'table') !== undefined;
    return isNeeded && showsVariable(state) ? { screen: { ...state.screen, selected: null } } : undefined;
  },
};
