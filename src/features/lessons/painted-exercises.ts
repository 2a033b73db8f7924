import { findingOf } from '../../algorithms/outcome';
import { boundOfBramble } from '../../algorithms/painted/bounds';
import { describeSetFault, describeUnjoined, findUnjoinedSets } from '../../algorithms/painted/describe';
import { faultOfSets } from '../../graph/vertex-sets';
import { pluralise } from '../../graph/words';
import { right, wrong } from '../../lab/grading';
import { say, set } from '../../trace/sentence';
import type { Exercise } from './exercises';
import { computeFact } from './facts';
import { rowsTemplate } from './practice-graphs';

/** The time limit for computing a bramble's order. It is short because grading blocks the main thread. */
const GRADING_SECONDS = 1;

export const completeMinorExercise: Exercise = {
  input: 'painting',
  name: 'Find a K4 minor',
  practiceTemplate: rowsTemplate(0.55, 3, 4, 3),
  // The graphs without a K4 minor are exactly those of treewidth at most 2, and min-degree is optimal on those.
  whyUnsuitable: (graph) => (computeFact('min-degree.value', graph) > 2 ? undefined : 'it has no K4 minor'),
  isInstructive: (graph) => computeFact('mmd.value', graph) < 3,
  grade(graph, { minor: painted = [] }) {
    const fault = faultOfSets(graph, painted, 'minor');
    if (fault) return wrong(describeSetFault(fault));
    if (painted.length < 4)
      return wrong(say`You have painted ${pluralise(painted.length, 'set')}, and you need four.`);
    const pair = findUnjoinedSets(graph, painted);
    if (pair)
      return wrong(
        say`${describeUnjoined(pair)}. ${painted.length > 4 ? 'Four sets are enough.' : 'Extend one of them until it reaches the other.'}`,
      );
    return right(
      say`An edge joins every two of your sets, so the treewidth is at least ${painted.length - 1}.`,
    );
  },
};

export const brambleExercise: Exercise = {
  input: 'painting',
  name: 'Paint a bramble of the largest order',
  taskWithoutTarget: 'Paint a bramble of the largest possible order.',
  practiceTemplate: rowsTemplate(0.7, 3, 3, 3),
  isInstructive: (graph, treewidthOf) => treewidthOf(graph) > Math.max(2, computeFact('clique.value', graph)),
  grade(graph, { bramble: painted = [] }, { treewidth, hidesTarget }) {
    if (painted.length === 0) return wrong(say`Paint some sets first.`);
    const fault = faultOfSets(graph, painted, 'bramble');
    if (fault) return wrong(describeSetFault(fault));
    const outcome = boundOfBramble(painted, GRADING_SECONDS);
    if (outcome.value >= treewidth)
      return right(
        say`Your bramble has order ${treewidth + 1}, and no bramble of this graph has a higher order.`,
      );
    const hitting = findingOf(outcome, 'hitting-set')?.vertices ?? [];
    return hitting.length > treewidth
      ? wrong(say`This is a bramble, but its order could not be worked out in time. Try it with fewer sets.`)
      : wrong(
          say`${set(hitting)} meets every set, so ${hidesTarget ? `the order is at most ${hitting.length}. A higher order is possible` : `the order is less than ${treewidth + 1}`}. You need a set that avoids these vertices, and you may have to make other sets smaller.`,
        );
  },
};
