import { buildDecomposition } from '../algorithms/own/building';
import { chosenAlgorithm } from './options';
import { slice, type State } from './state';

/** A feature sets `isExercise` to have the user build the setting `given` on the picture, with no algorithm's help. */
export const building = slice<{ isExercise?: boolean }>('building', {});

export const isBuilding = (state: State): boolean =>
  building.of(state).isExercise === true || chosenAlgorithm(state.workspace) === buildDecomposition;
