import { ascending, type Graph, vertices } from '../../graph/graph';
import { lastBagsOf } from '../../graph/sweep';
import { formatVertexCount } from '../../graph/words';
import { mark, markCurrent } from '../../trace/marks';
import type { Recorder } from '../../trace/recorder';
import { list, name, say, type Sentence, set, singularOrPlural } from '../../trace/sentence';
import type { Phase } from '../../trace/step';
import { findingOf, type Outcome } from '../outcome';

const SWEEP: Phase = {
  name: 'Sweep',
  shows: 'decomposition',
  tree: 'growing',
  isSweep: true,
  title: 'Path decomposition',
  strip: 'ordering',
  stripTitle: 'Visiting: position\u00a01\u00a0up\u00a0→',
  terms: { current: 'being visited', touched: 'frontier', numbered: 'left behind', bag: 'newest bag' },
};

function describeStart({ value, finished }: Outcome): Sentence {
  const verdict = finished
    ? say`This one has width ${value}, and no path is narrower: ${value} is the pathwidth.`
    : say`This one has width ${value}, the best that the search found before it stopped.`;
  return say`A path decomposition is a tree decomposition whose tree is a path. ${verdict} Step forward to build it, one vertex at a time.`;
}

function describeVisit(
  v: number,
  index: number,
  frontier: readonly number[],
  bag: readonly number[],
): Sentence {
  if (index === 0) return say`Visit ${name(v)}. The first bag holds only ${name(v)}.`;
  if (frontier.length === 0)
    return say`Visit ${name(v)}. The frontier is empty, so a new component begins, and the next bag holds only ${name(v)}.`;
  return say`Visit ${name(v)}. The next bag is ${set(bag)}: it holds ${name(v)} and the frontier.`;
}

function describeLeaving(leaving: readonly number[], frontier: readonly number[]): Sentence {
  const rest =
    frontier.length > 0 ? say`The frontier is now ${set(frontier)}.` : say`The frontier is now empty.`;
  return say`${list(leaving)} ${singularOrPlural(leaving, 'has', 'have')} no unvisited neighbour, so no later bag needs ${singularOrPlural(leaving, 'it', 'them')}. ${rest}`;
}

function describeEnd({ value, finished }: Outcome): Sentence {
  const verdict = finished
    ? say`No path decomposition has a smaller width, so the pathwidth is exactly ${value}. A path is a tree, so the treewidth is at most ${value}.`
    : say`So the pathwidth and the treewidth are both at most ${value}. The search stopped before it had ruled out a smaller width.`;
  return say`The largest bag has ${formatVertexCount(value + 1)}, so this path has width ${value}. ${verdict}`;
}

/** Records the sweep of an outcome: for each vertex its bag, and then the vertices that leave the frontier. */
export function narrateSweep(graph: Graph, outcome: Outcome, recorder: Recorder): void {
  const sweep = findingOf(outcome, 'sweep')?.ordering ?? new Int32Array();
  const lastBags = lastBagsOf(graph, sweep);

  recorder.phase({
    ...SWEEP,
    name: 'Start',
    tree: 'to-come',
    title: 'The path to come',
    stripTitle: 'Order of the sweep',
  });
  recorder.step({
    sentence: describeStart(outcome),
    changes: Array.from(sweep, (vertex, index) => ({ kind: 'place', vertex, index })),
  });

  recorder.phase(SWEEP);
  let frontier: number[] = [];
  sweep.forEach((v, id) => {
    const before = frontier;
    const bag = [...before, v].sort(ascending);
    frontier = bag.filter((w) => lastBags[w] > id);
    const leaving = bag.filter((w) => lastBags[w] === id);
    const width = recorder.state.value ?? 0;
    const growth = before.length > width ? say` The width is now ${bag.length} − 1 = ${before.length}.` : '';
    const definition =
      id === 0 ? ' The visited vertices that still have an unvisited neighbour are called the frontier.' : '';
    recorder.iteration();
    recorder.step({
      line: 'visit',
      sentence: say`${describeVisit(v, id, before, bag)}${growth}${definition}`,
      changes: [
        { kind: 'bag', id, bag: { vertices: bag, parent: id - 1 } },
        { kind: 'value', value: Math.max(width, before.length) },
      ],
      marks: [mark('touched', before), markCurrent(v), { kind: 'bag', id }],
    });
    if (leaving.length === 0) return;
    recorder.step({
      line: 'leave',
      sentence: describeLeaving(leaving, frontier),
      changes: [{ kind: 'status', vertices: leaving, status: 'numbered' }],
      marks: [mark('touched', frontier), { kind: 'bag', id }],
    });
  });

  recorder.iteration();
  recorder.step({
    line: 'width',
    sentence: describeEnd(outcome),
    changes: [{ kind: 'status', vertices: vertices(graph), status: 'open' }],
  });
}
