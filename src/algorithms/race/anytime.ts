import { contractGreedily } from '../minors/contract';
import { defineRace } from './define';

const FIRST_ROTATIONS = 20_000;
const MOST_ROTATIONS = 2e7;

export const anytime = defineRace({
  id: 'anytime',
  name: 'Anytime',
  title: 'Local search that improves until stopped',
  automaticUpTo: 0,
  lines: [
    { depth: 0, text: 'apply the safe reductions' },
    { depth: 0, text: 'until stopped, or the bounds meet:' },
    { depth: 1, text: 'restart heuristics with random ties' },
    { depth: 1, text: 'move vertices within the best ordering' },
    { depth: 1, text: 'drop needless fill, and split bags' },
  ],

  search(race) {
    const { improver, lift } = race.reduce();
    for (let round = 0; !race.isOver; round++) {
      improver.round(Math.min(MOST_ROTATIONS, FIRST_ROTATIONS * 1.7 ** round));
      const { bound, branchSets } = contractGreedily(
        race.graph,
        { ties: 'random', seed: race.seed + round },
        race.watch,
      );
      race.raise(bound, branchSets);
      race.offer(improver.width, () => lift(improver.ordering));
    }
  },
});
