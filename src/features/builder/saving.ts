import type { TreeDecomposition } from '../../graph/decomposition';
import type { Point } from '../../graph/drawing';
import type { Lab } from '../../lab/lab';
import { graphIn, type State } from '../../lab/state';
import { editWork, replaceWork } from '../../lab/workspace';

/** A thousandth of the board is less than a pixel, and keeps links short. */
const roundFraction = (fraction: number) => Math.round(1000 * fraction) / 1000;

function toStoredForm(state: State, { bags, edges }: TreeDecomposition, places?: readonly Point[]) {
  const { names } = graphIn(state);
  return {
    bags: bags.map((bag) => bag.map((v) => names[v])),
    edges,
    ...(places && { places: places.map(({ x, y }) => ({ x: roundFraction(x), y: roundFraction(y) })) }),
  };
}

/** Saves an edit in the document, as one step to undo. Without `places`, the bags get an automatic layout. */
export const saveEdit = (lab: Lab, sketch: TreeDecomposition, places?: readonly Point[]): void =>
  editWork(lab, { given: toStoredForm(lab.state, sketch, places) });

/** The values of `given` that `startFrom` has stored. They hold no work of the user, so they may be replaced. */
const uneditedStarts = new WeakSet<object>();

/** Replaces all bags. Earlier work stays in My graphs, and Undo leads back to it. */
export function startFrom(lab: Lab, start: TreeDecomposition): void {
  const before = lab.state.workspace.settings.given;
  const isWork = before && !uneditedStarts.has(before) && before.bags.some((bag) => bag.length > 0);
  const given = toStoredForm(lab.state, start);
  uneditedStarts.add(given);
  if (isWork) replaceWork(lab, { given });
  else editWork(lab, { given });
}
