import { findingOf } from '../../algorithms/outcome';
import { ownOrdering } from '../../algorithms/own/ordering';
import { solve } from '../../algorithms/run';
import { quoted } from '../../graph/words';
import type { Lab } from '../../lab/lab';
import { dismiss, notify } from '../../lab/notices';
import { optionsIn } from '../../lab/options';
import { seek } from '../../lab/run';
import { graphIn } from '../../lab/state';
import { replaceWork } from '../../lab/workspace';
import { formatLabel } from '../../trace/label';
import { landmarksOf } from '../../trace/landmarks';
import { choosePick, steerTo } from '../steer/steering';
import { judgementIn } from './debugging';

/**
 * Makes the run eliminate v in place of its first mistake, with all before that as it was. A search must then
 * number v just before those. Where the algorithm's rule does not go along, the user is offered to do it by hand.
 */
export function tryInstead(lab: Lab, v: number): void {
  const { timeline, frame, algorithm } = lab.state.run;
  const turn = judgementIn(lab.state)?.output?.turn;
  if (!timeline || !frame || turn === undefined) return;
  const graph = graphIn(lab.state);
  const order = landmarksOf(timeline).eliminations.map(({ vertex }) => vertex);
  const begin = [...order.slice(0, turn), v];
  const wanted = quoted(graph.names[v]);
  let reason = `${algorithm.name} has no ties to break.`;

  if (algorithm.takes.includes('start')) {
    const choices = [...new Set([...begin, ...order])].reverse();
    const ordering = findingOf(
      solve(algorithm.id, graph, { ...optionsIn(lab.state), start: choices[0], choices }),
      'ordering',
    )?.ordering;
    const picks = Array.from(ordering ?? [], (w) => graph.names[w]).reverse();
    if (begin.every((w, i) => ordering?.[i] === w)) {
      steerTo(lab, { start: picks[0], choices: picks }, (next) => landmarksOf(next).eliminations[turn].first);
      return notify(lab, {
        topic: 'renumbered',
        kind: 'news',
        title: `Numbered anew from ${quoted(picks[0])}, so that ${wanted} goes here`,
        details: ['A search numbers before it eliminates, so later turns may have changed too.'],
      });
    }
    reason = `To eliminate ${wanted} here, it would have to put off numbering it, and its rule forbids that: a vertex with the largest label must go next.`;
  } else if (algorithm.takes.includes('choices')) {
    if (frame.labels[v] === frame.labels[order[turn]]) return choosePick(lab, turn, v);
    const [own, least] = [v, order[turn]].map((w) => formatLabel(frame.labels[w], 6));
    reason = `Its rule forbids that: ${wanted} has the ${frame.phase.terms?.label} ${own}, and the least is ${least}.`;
  }
  const byHand = () =>
    lab.batch(() => {
      replaceWork(lab, { algorithm: ownOrdering.id, hand: begin.map((w) => graph.names[w]) });
      seek(lab, Infinity);
      dismiss(lab, 'try');
    });
  notify(lab, {
    topic: 'try',
    kind: 'warning',
    title: `${algorithm.name} cannot take ${wanted} here`,
    details: [reason],
    actions: [{ label: 'Try it by hand', run: byHand }],
  });
}
