import { type Graph, vertexCount, vertices } from '../../graph/graph';
import { countedVertices } from '../../graph/words';
import { say } from '../../trace/sentence';
import type { Algorithm } from '../algorithm';
import { ELIMINATION, ELIMINATION_CODE, narrateElimination } from '../elimination/narrate';
import { outcomeOfOrdering } from '../outcome';

/** Vertices that the ordering lacks go last, so that it always gives a true bound. */
const completed = (graph: Graph, hand: readonly number[]) =>
  Int32Array.from(new Set([...hand, ...vertices(graph)]));

/** An ordering that the user has pasted, or is making by hand. */
export const ownOrdering: Algorithm<'hand'> = {
  id: 'own-ordering',
  name: 'My ordering',
  title: 'Eliminates the vertices in the order that you choose',
  purpose: 'by-hand',
  bound: 'upper',
  takes: ['hand'],
  code: [ELIMINATION_CODE],
  isReady: (graph, { hand }) => hand?.length === vertexCount(graph),

  solve: (graph, { hand = [] }) => outcomeOfOrdering(graph, completed(graph, hand)),

  narrate(graph, { hand = [] }, recorder) {
    const phase = { ...ELIMINATION, isByHand: true };
    const left = vertexCount(graph) - hand.length;
    const prompt = (count: number) =>
      say`Your turn, with ${countedVertices(count)} left. Point at one to preview its fill and bag, and click to eliminate it.`;
    recorder.phase({ ...phase, unsound: left > 0 });
    if (hand.length > 0) {
      recorder.step({
        line: 'eliminate',
        sentence: say`This is your ordering. Step forward to replay it, or click a vertex at any step to go another way from there.`,
        changes: hand.map((vertex, index) => ({ kind: 'place', vertex, index })),
      });
    }
    const unfinished =
      left > 0 ? { count: hand.length, step: { line: 'eliminate', sentence: prompt(left) } } : undefined;
    narrateElimination(graph, completed(graph, hand), recorder, { unfinished });
  },
};
