import { vertexCount } from '../../graph/graph';
import { eliminate } from '../elimination/eliminate';
import { orderingOfBags } from '../elimination/triangulation';
import { defineRace } from '../race/define';
import { Improver } from '../race/improver';
import { Decision } from './decide';
import { splitSafely } from './safe-separators';

/** Sets that the exhaustive search may try between two rounds of local search, at first. */
const FIRST_EFFORT = 4000;

export const exact = defineRace({
  id: 'exact',
  name: 'Exact',
  title: 'The treewidth, by exhaustive search',
  automaticUpTo: 64,
  lines: [
    { depth: 0, text: 'reduce, and split at safe separators' },
    { depth: 0, text: 'for k = the lower bound, k + 1, …:' },
    { depth: 1, text: 'build all pieces of width ≤ k, from the leaves up' },
    { depth: 1, text: 'stop when they make up the graph, or local search reaches k' },
  ],

  search(race) {
    const { improver: whole, lift } = race.reduce();
    const kernel = whole.graph;
    whole.round(FIRST_EFFORT);
    if (race.isOver) return;

    const assemble = () =>
      lift(
        orderingOfBags(
          kernel,
          pieces.flatMap(({ original, best }) =>
            eliminate(best.graph, best.ordering).bags.map((bag) => bag.map((v) => original[v])),
          ),
        ),
      );
    const widest = () => pieces.reduce((a, b) => (b.best.width > a.best.width ? b : a)).best;
    const report = () => race.offer(widest().width, assemble);
    const pieces = splitSafely(kernel, race.watch)
      .sort((a, b) => a.original.length - b.original.length)
      .map(({ graph, original }): { original: readonly number[]; best: Improver } => ({
        original,
        best: new Improver(graph, race, report),
      }));
    for (const { best } of pieces) best.round(Math.min(FIRST_EFFORT, vertexCount(best.graph) ** 2));
    report();

    let effort = FIRST_EFFORT;
    for (const { best } of pieces) {
      while (!best.isSettled && !race.isOver) {
        const decision = new Decision(best.graph, race.lower, race.watch);
        while (!best.isSettled && !race.isOver && !decision.run(effort)) {
          widest().round(3 * effort);
          effort *= 1.4;
        }
        if (decision.bags) best.offer(orderingOfBags(best.graph, decision.bags));
        else if (!best.isSettled && !race.isOver) race.raise(race.lower + 1);
        report();
      }
    }
  },
});
