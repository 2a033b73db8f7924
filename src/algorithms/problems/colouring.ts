import { range } from '../../graph/graph';
import { pluralise } from '../../graph/words';
import { say } from '../../trace/sentence';
import type { Problem } from './problem';

export const colouring = (colours: number): Problem => ({
  name: 'Count the colourings',
  nouns: ['colouring', 'colourings'],
  states: range(colours).map((i) => ({ name: `colour ${i + 1}`, sign: String(i + 1), look: i })),
  isCountable: true,
  allows: (state, around) => !around.includes(state),
  describeAim: () =>
    `We count the colourings with ${pluralise(colours, 'colour')}: adjacent vertices must get different colours.`,
  describeLeaf: (v) =>
    say`This leaf contains only ${v}. Its table has a row for each colour of ${v}, and each row counts one colouring.`,
  describeIntroduce: (v) =>
    say`Introduce ${v}. A row is possible only if no neighbour of ${v} has the same colour as ${v}. It copies its count from the child's table.`,
  describeForget: (v) =>
    say`Forget ${v}, because all its edges have been checked. Each row adds up the child's counts over all colours of ${v}.`,
  describeJoin: (bag) =>
    say`Join two branches that share only ${bag}. Once this bag is coloured, the branches do not affect each other, so each row multiplies the counts of both children.`,
});
