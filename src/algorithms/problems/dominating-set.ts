import { say } from '../../trace/sentence';
import type { Problem } from './problem';

const WAITING = 0;
const DOMINATED = 1;
const CHOSEN = 2;

/**
 * The state WAITING means that a vertex need not be dominated yet, though it may be. With that meaning, each row is
 * computed from only a few rows of the children.
 */
export const dominatingSet = (): Problem => ({
  name: 'Least dominating set',
  weightedName: 'Min-weight dominating set',
  nouns: ['dominating set', 'dominating sets'],
  states: [
    { name: 'may be dominated later', sign: '?', look: 'candidate', cannotBeForgotten: true },
    {
      name: 'dominated',
      sign: '✓',
      joins: [
        [DOMINATED, WAITING],
        [WAITING, DOMINATED],
      ],
    },
    { name: 'chosen', sign: '●', look: 'solution', isChosen: true },
  ],
  goal: 'least',
  allows: (state, around) => state !== DOMINATED || around.includes(CHOSEN),
  stateBefore: (state, neighbour) => (state === CHOSEN && neighbour === DOMINATED ? WAITING : neighbour),
  describeAim: (isWeighted) =>
    `We look for a ${isWeighted ? 'minimum-weight' : 'least'} dominating set: every other vertex needs a neighbour in it.`,
  describeLeaf: (v, gain) =>
    say`This leaf contains only ${v}. Choosing ${v} costs ${gain}. If ${v} is not chosen, one of its neighbours must be chosen later, and then ${v} is called dominated.`,
  describeIntroduce: (v, gain) =>
    say`Introduce ${v}. Choosing ${v} adds ${gain}, and dominates its neighbours in the bag. A row in which ${v} is dominated needs a chosen neighbour of ${v}.`,
  describeForget: (v) =>
    say`Forget ${v}. It has no more neighbours to come, so it must now be dominated or chosen. Each row takes the smaller of these two values in the child's table.`,
  describeJoin: (bag, shared) =>
    say`Join two branches that share only ${bag}. A dominated vertex needs a chosen neighbour in at least one branch. Each row takes the smallest sum, and subtracts ${shared}, which both have counted.`,
});
