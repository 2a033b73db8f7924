import { range } from '../../graph/graph';
import type { Problem } from './problem';

export const colouring = (colours: number): Problem => ({
  name: 'Colouring',
  nouns: ['colouring', 'colourings'],
  states: range(colours).map((i) => ({ name: `colour ${i + 1}`, sign: String(i + 1), look: i })),
  isCounted: true,
  allows: (state, around) => !around.includes(state),
  rule: 'It can take any colour that no neighbour has.',
});
