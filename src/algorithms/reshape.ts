import { compact } from '../graph/compact';
import { parentsOf, type TreeDecomposition, widthOf } from '../graph/decomposition';
import { makeNice, type TreeShape } from '../graph/nice';
import { pluralise } from '../graph/words';
import type { Mark } from '../trace/marks';
import { Recorder, RunTooLarge } from '../trace/recorder';
import { say } from '../trace/sentence';
import { decompositionOfBags } from '../trace/state';
import type { BagMark, Change, Phase } from '../trace/step';

/** A phase that shows a whole decomposition, which is not built from an ordering. */
export const STILL_TREE: Phase = {
  name: 'Decomposition',
  shows: 'decomposition',
  title: 'Tree decomposition',
  strip: 'bag-sizes',
  stripTitle: 'Bag sizes, largest first',
};

/** The changes that show a decomposition. Its bags get the ids from `first` on. */
export const showBags = (
  decomposition: TreeDecomposition,
  first = 0,
  marks: readonly (BagMark | undefined)[] = [],
): Change[] =>
  parentsOf(decomposition).map((parent, i) => ({
    kind: 'bag',
    id: first + i,
    bag: { vertices: decomposition.bags[i], parent: parent < 0 ? -1 : first + parent, mark: marks[i] },
  }));

/** Adds a step to a finished run, which shows its decomposition in another shape. The `marks` stay on the graph. */
export function narrateReshaping(shape: TreeShape, recorder: Recorder, marks: readonly Mark[]): void {
  const ids = [...recorder.state.bags.keys()];
  const built = decompositionOfBags(recorder.state.bags);
  const line = recorder.finish().steps.at(-1)?.line;
  recorder.epilogue({
    ...STILL_TREE,
    name: shape === 'nice' ? 'Nice' : 'Compact',
    title: `${shape === 'nice' ? 'Nice' : 'Compact'} decomposition`,
  });
  try {
    const reshaped =
      shape === 'nice'
        ? makeNice(built, (size) => recorder.spend(4 * size + 20))
        : { ...compact(built), kinds: [] };
    const size = pluralise(reshaped.bags.length, 'bag');
    const width = widthOf(reshaped);
    const describe = () => {
      if (shape === 'nice')
        return say`The decomposition is now nice: going up from the leaves, each bag introduces (adds) one vertex, forgets (drops) one, or joins two equal bags. It has ${size}, and the width is still ${width}.`;
      if (reshaped.bags.length === ids.length)
        return say`No bag is contained in a neighbouring bag, so there is nothing to merge. The width is ${width}, so the treewidth is at most ${width}.`;
      return say`A bag that is contained in a neighbouring bag is not needed, so it is merged into that bag. That leaves ${size} of ${ids.length}. The width is still ${width}, so the treewidth is at most ${width}.`;
    };
    recorder.step({
      line,
      sentence: describe(),
      marks,
      changes: [
        ...ids.map((id): Change => ({ kind: 'drop-bag', id })),
        ...showBags(reshaped, ids.reduce((a, b) => Math.max(a, b)) + 1, reshaped.kinds),
      ],
    });
  } catch (error) {
    if (!(error instanceof RunTooLarge)) throw error;
    recorder.step({
      line,
      sentence: say`In ${shape} form, the decomposition would be too large to show, so it stays as it was built.`,
    });
  }
}
