import { type Graph, vertexCount, vertices } from '../../graph/graph';
import { formatVertexCount } from '../../graph/words';
import { mouseOrTouch, say } from '../../trace/sentence';
import type { Algorithm } from '../algorithm';
import { ELIMINATION, ELIMINATION_CODE, narrateElimination } from '../elimination/narrate';
import { outcomeOfOrdering } from '../outcome';

const HOW_TO_CHOOSE = mouseOrTouch(
  'Point at a vertex to preview its fill edges and its bag. Click it to eliminate it.',
  'Tap a vertex to preview its fill edges and its bag. Tap it again to eliminate it.',
);

/** Appends the vertices that the user's ordering lacks, so that the ordering always gives a true bound. */
const completeOrdering = (graph: Graph, hand: readonly number[]) =>
  Int32Array.from(new Set([...hand, ...vertices(graph)]));

/** An ordering that the user has pasted, or is making by hand. */
export const ownOrdering: Algorithm<'hand'> = {
  id: 'own-ordering',
  name: 'My ordering',
  title: 'Eliminates the vertices in the order that you choose',
  kind: 'user-ordering',
  purpose: 'by-hand',
  bound: 'upper',
  takes: ['hand'],
  code: [ELIMINATION_CODE],
  isReady: (graph, { hand }) => hand?.length === vertexCount(graph),

  solve: (graph, { hand = [] }) => outcomeOfOrdering(graph, completeOrdering(graph, hand)),

  narrate(graph, { hand = [] }, recorder) {
    const phase = { ...ELIMINATION, isByHand: true };
    const left = vertexCount(graph) - hand.length;
    const opening =
      hand.length === 0 ? 'You eliminate (remove) the vertices one by one, and each gives a bag. ' : '';
    const prompt = say`${opening}Your turn, with ${formatVertexCount(left)} left. ${HOW_TO_CHOOSE}`;
    recorder.phase({ ...phase, unsound: left > 0 });
    if (hand.length > 0) {
      recorder.step({
        line: 'eliminate',
        sentence: say`This is your ordering, in which the vertices are eliminated (removed). Step forward to replay it. To change it at any step, ${mouseOrTouch('click', 'tap twice on')} the vertex that should be eliminated next.`,
        changes: hand.map((vertex, index) => ({ kind: 'place', vertex, index })),
      });
    }
    const unfinished =
      left > 0 ? { count: hand.length, step: { line: 'eliminate', sentence: prompt } } : undefined;
    narrateElimination(graph, completeOrdering(graph, hand), recorder, { unfinished });
  },
};
