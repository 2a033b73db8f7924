import { say } from '../../trace/sentence';
import type { Problem } from './problem';

const IN = 1;

export const independentSet = (): Problem => ({
  name: 'Largest independent set',
  weightedName: 'Max-weight independent set',
  nouns: ['independent set', 'independent sets'],
  states: [
    { name: 'not in the set', word: 'out', sign: '·' },
    { name: 'in the set', word: 'in', sign: '●', look: 'solution', isChosen: true },
  ],
  goal: 'largest',
  isCountable: true,
  allows: (state, around) => state !== IN || !around.includes(IN),
  describeAim: (isWeighted) =>
    `We look for a ${isWeighted ? 'maximum-weight' : 'largest'} independent set: no two of its vertices may be adjacent.`,
  describeLeaf: (v, gain) =>
    say`This leaf contains only ${v}, so its table has two rows. If ${v} is in the set, the best value is ${gain}. If not, it is 0.`,
  describeIntroduce: (v, gain) =>
    say`Introduce ${v}. A row without ${v} copies the child's value. A row with ${v} adds ${gain}, and is possible only if no neighbour of ${v} is in the set.`,
  describeForget: (v) =>
    say`Forget ${v}, because all its edges have been checked. Each row takes the larger of two values in the child's table: without ${v}, and with ${v} if that is possible.`,
  describeJoin: (bag, shared) =>
    say`Join two branches that share only ${bag}. Each row adds up the children's values for that row, and subtracts ${shared}, which both have counted.`,
});
