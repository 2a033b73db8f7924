import { isGreedy } from '../../algorithms/kinds';
import { findingOf } from '../../algorithms/outcome';
import { ownOrdering } from '../../algorithms/own/ordering';
import { solve } from '../../algorithms/run';
import { quoted } from '../../graph/words';
import { force } from '../../lab/forcing';
import type { Lab } from '../../lab/lab';
import { dismiss, notify } from '../../lab/notices';
import { optionsIn } from '../../lab/options';
import { seek } from '../../lab/run';
import { graphIn } from '../../lab/state';
import { steerTo } from '../../lab/steering';
import { replaceWork } from '../../lab/workspace';
import { landmarksOf } from '../../trace/landmarks';
import { mistakeJobIn } from './debugging';

/**
 * Makes the run eliminate v in place of its first mistake, and keeps the eliminations before it. A greedy heuristic is
 * simply forced to pick v. A graph search eliminates in the reverse order of its numbering, so it must number v just
 * before the vertices that were eliminated earlier. If the algorithm's rule does not allow that, a notice offers to
 * eliminate v by hand.
 */
export function tryInstead(lab: Lab, v: number): void {
  const { timeline, algorithm } = lab.state.run;
  const turn = mistakeJobIn(lab.state)?.output?.turn;
  if (!timeline || turn === undefined) return;
  if (isGreedy(algorithm)) return force(lab, turn, v);
  const graph = graphIn(lab.state);
  const order = landmarksOf(timeline).eliminations.map(({ vertex }) => vertex);
  const prefix = [...order.slice(0, turn), v];
  const quotedName = quoted(graph.names[v]);
  let reason = `${algorithm.name} has no ties to break.`;

  if (algorithm.kind === 'search') {
    const choices = [...new Set([...prefix, ...order])].reverse();
    const ordering = findingOf(
      solve(algorithm.id, graph, { ...optionsIn(lab.state), start: choices[0], choices }),
      'ordering',
    )?.ordering;
    const picks = Array.from(ordering ?? [], (w) => graph.names[w]).reverse();
    if (prefix.every((w, i) => ordering?.[i] === w)) {
      steerTo(lab, { start: picks[0], choices: picks }, (next) => landmarksOf(next).eliminations[turn].first);
      return notify(lab, {
        topic: 'renumbered',
        kind: 'news',
        title: `The search now starts from ${quoted(picks[0])}, so that ${quotedName} is eliminated here`,
        details: [
          'The search numbers all vertices before it eliminates any, so later steps may have changed too.',
        ],
      });
    }
    reason = `To eliminate ${quotedName} here, the search would have to number it later. Its rule forbids that: it must always number a vertex with the largest label next.`;
  }
  const byHand = () =>
    lab.batch(() => {
      replaceWork(lab, { algorithm: ownOrdering.id, hand: prefix.map((w) => graph.names[w]) });
      seek(lab, Infinity);
      dismiss(lab, 'try');
    });
  notify(lab, {
    topic: 'try',
    kind: 'warning',
    title: `${algorithm.name} cannot eliminate ${quotedName} here`,
    details: [reason],
    actions: [{ label: 'Try it by hand', run: byHand }],
  });
}
