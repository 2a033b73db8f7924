import { DEFAULT_OPTIONS } from '../src/algorithms/params';
import { record } from '../src/algorithms/run';
import { springLayout } from '../src/layout/by-cytoscape';
import { finalCardsOf } from '../src/layout/outline/card-tree';
import { extentIn, runToEnd, layOutOutline } from '../src/layout/outline/outline-layout';
import { randomGraph } from '../src/testing/graphs';
import { Timeline } from '../src/trace/timeline';
import { medianTime, report, timed } from './support';

/** The tree's pane in a window of 1440×900. */
const PANES = { default: { w: 546, h: 561 }, maximised: { w: 1120, h: 561 } };

/** The layout of a tree against Springs on its graph, and the longest stretch of it that cannot be paused. */
export function outline() {
  const graph = randomGraph(200, 3 / 200, 1);
  const springs = medianTime(5, () => springLayout(graph, 1));
  for (const id of ['min-fill', 'msvs']) {
    const tree = finalCardsOf(new Timeline(record(id, graph, DEFAULT_OPTIONS)).result);
    for (const [name, pane] of Object.entries(PANES)) {
      const steps = () => layOutOutline(graph.names, tree, extentIn(pane));
      const ms = medianTime(5, () => runToEnd(steps()));
      const what = `${id}, ${name} pane: ${tree.cards.length} cards (${ms.toFixed(0)} ms)`;
      report(`${what} against Springs (${springs.toFixed(0)} ms)`, ms / springs, '≤', 1, '×');
      let longest = 0;
      for (let work = steps(), isDone = false; !isDone;) {
        const [taken, { done = false }] = timed(() => work.next());
        longest = Math.max(longest, taken);
        isDone = done;
      }
      report('  the longest step', longest / (1000 / 60), '≤', 1, ' frames');
    }
  }
}
