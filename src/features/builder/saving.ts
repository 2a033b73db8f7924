import type { TreeDecomposition } from '../../graph/decomposition';
import type { Point } from '../../graph/drawing';
import type { Lab } from '../../lab/lab';
import { graphIn, type State } from '../../lab/state';
import { editWork, replaceWork } from '../../lab/workspace';

/** A thousandth of the board is less than a pixel, and keeps links short. */
const rounded = (share: number) => Math.round(1000 * share) / 1000;

function stored(state: State, { bags, edges }: TreeDecomposition, places?: readonly Point[]) {
  const { names } = graphIn(state);
  return {
    bags: bags.map((bag) => bag.map((v) => names[v])),
    edges,
    ...(places && { places: places.map(({ x, y }) => ({ x: rounded(x), y: rounded(y) })) }),
  };
}

/** Saves an edit in the document, as one step to undo. Without `places`, the bags get an automatic layout. */
export const keepEdit = (lab: Lab, sketch: TreeDecomposition, places?: readonly Point[]): void =>
  editWork(lab, { given: stored(lab.state, sketch, places) });

/** The values of `given` that `startFrom` has stored. They hold no work of the user, so they may be replaced. */
const untouched = new WeakSet<object>();

/** Replaces all bags. Earlier work stays in My graphs, and Undo leads back to it. */
export function startFrom(lab: Lab, start: TreeDecomposition): void {
  const before = lab.state.workspace.settings.given;
  const isWork = before && !untouched.has(before) && before.bags.some((bag) => bag.length > 0);
  const given = stored(lab.state, start);
  untouched.add(given);
  if (isWork) replaceWork(lab, { given });
  else editWork(lab, { given });
}
