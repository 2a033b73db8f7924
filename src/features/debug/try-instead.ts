import { isGreedy } from '../../algorithms/kinds';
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
import { landmarksOf } from '../../trace/landmarks';
import { force } from '../../lab/forcing';
import { steerTo } from '../../lab/steering';
import { judgementIn } from './debugging';

/**
 * Makes the run eliminate v in place of its first mistake, with all before that as it was. A greedy heuristic is forced to.
 * A search must number v just before those.
 * Where the algorithm's rule does not go along, the user is offered to do it by hand.
 */
export function tryInstead(lab: Lab, v: number): void {
  const { timeline, algorithm } = lab.state.run;
  const turn = judgementIn(lab.state)?.output?.turn;
  if (!timeline || turn === undefined) return;
  if (isGreedy(algorithm)) return force(lab, turn, v);
  const graph = graphIn(lab.state);
  const order = landmarksOf(timeline).eliminations.map(({ vertex }) => vertex);
  const begin = [...order.slice(0, turn), v];
  const wanted = quoted(graph.names[v]);
  let reason = `${algorithm.name} has no ties to break.`;

  if (algorithm.kind === 'search') {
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
        title: `The search now starts from ${quoted(picks[0])}, so that ${wanted} is eliminated here`,
        details: [
          'The search numbers all vertices before it eliminates any, so later steps may have changed too.',
        ],
      });
    }
    reason = `To eliminate ${wanted} here, the search would have to number it later. Its rule forbids that: it must always number a vertex with the largest label next.`;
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
    title: `${algorithm.name} cannot eliminate ${wanted} here`,
    details: [reason],
    actions: [{ label: 'Try it by hand', run: byHand }],
  });
}
