import { type Edge, edgeCount, type Graph, vertexCount, vertices } from '../graph/graph';
import { pluralise } from '../graph/words';
import { mark, type Mark, markCurrent, markFill } from '../trace/marks';
import { Recorder } from '../trace/recorder';
import { list, name, say, type Sentence, singularOrPlural } from '../trace/sentence';
import type { Phase } from '../trace/step';
import type { Walkthrough } from './algorithm';

const JOINING: Phase = {
  name: 'Joining parents',
  shows: 'rows',
  title: 'Variables with several parents',
  strip: 'none',
  stripTitle: '',
  directed: true,
  terms: { current: 'child', touched: 'parent', fill: 'added edge' },
};

/** A step lists the parents of at most this many variables, from the current variable on. */
const MAX_ROWS_AHEAD = 24;

/** How a Bayesian network becomes the undirected graph whose treewidth decides the cost of inference. */
export const moralise: Walkthrough<never> = {
  id: 'moralise',
  name: 'Moralisation',
  title: 'Turns a Bayesian network into the graph that must be decomposed',
  purpose: 'apply',
  takes: [],
  applies: (graph) => graph.arcs !== undefined,
  code: [
    {
      title: 'Moralise',
      lines: [
        { key: 'begin', depth: 0, text: 'for each variable v:' },
        { key: 'parents', depth: 1, text: 'P ← the parents of v' },
        { key: 'join', depth: 1, text: 'join every two variables in P' },
        { key: 'drop', depth: 0, text: 'drop the directions of the arcs' },
      ],
    },
  ],

  narrate: (graph, _options, recorder) =>
    narrateMoralisation(
      graph,
      recorder,
      graph.network
        ? 'To compute probabilities on it, choose the algorithm Bayesian inference.'
        : 'Choose an algorithm to bound its treewidth.',
    ),
};

/** Defines "parents" by the example of a variable that has several. */
function explainParents(example: number | undefined, parents: readonly number[][]): Sentence {
  if (example === undefined)
    return say`An arc leads from a parent to its child. No variable here has two parents, so no edge has to be added.`;
  return say`Arcs lead from ${list(parents[example])} to ${name(example)}, so they are its parents, and it is their child. Each variable has a table of probabilities that depend on its parents.`;
}

export function narrateMoralisation(graph: Graph, recorder: Recorder, closing: string): void {
  const arcs = graph.arcs ?? [];
  const keyOf = (v: number, w: number) => Math.min(v, w) * vertexCount(graph) + Math.max(v, w);
  const joined = new Set(arcs.map((arc) => keyOf(...arc)));
  const parents = graph.names.map((): number[] => []);
  for (const [parent, child] of arcs) parents[child].push(parent);
  const children = vertices(graph).filter((v) => parents[v].length > 1);
  const rowsFrom = (index: number): Mark[] =>
    children
      .slice(Math.max(0, index - 3), index + MAX_ROWS_AHEAD)
      .map((v) => ({ kind: 'row', title: graph.names[v], vertices: parents[v] }));
  const before = joined.size;

  recorder.phase(JOINING);
  recorder.step({
    line: 'begin',
    sentence: say`This Bayesian network has ${pluralise(arcs.length, 'arc')}. ${explainParents(children.at(0), parents)}`,
    marks: rowsFrom(0),
  });
  children.forEach((v, index) => {
    const missing = parents[v].flatMap((a, i) =>
      parents[v].slice(0, i).flatMap((b): Edge[] => (joined.has(keyOf(a, b)) ? [] : [[b, a]])),
    );
    for (const edge of missing) joined.add(keyOf(...edge));
    const marks = [mark('touched', parents[v]), markCurrent(v), ...rowsFrom(index)];
    recorder.iteration();
    recorder.step({
      line: 'parents',
      sentence: say`${name(v)} has the parents ${list(parents[v])}.${missing.length === 0 ? ' Every two of them are adjacent already, so no edge is added.' : ' They will share a bag, so every two of them must be joined.'}`,
      marks,
    });
    if (missing.length === 0) return;
    recorder.step({
      line: 'join',
      sentence: say`${missing.length === 1 ? list(missing[0]) : `${missing.length} pairs of parents`} share the child ${name(v)}, but are not adjacent. Add an edge ${singularOrPlural(missing, 'between them', 'for each pair')}.`,
      changes: [{ kind: 'fill', edges: missing }],
      marks: [...marks, ...markFill(missing)],
    });
  });
  const rest = edgeCount(graph) - joined.size;
  const utilities = rest > 0 ? ` and ${rest} more between variables that share a utility node` : '';
  recorder.phase({ ...JOINING, name: 'Moral graph', directed: false });
  recorder.step({
    line: 'drop',
    sentence: say`Drop the directions of the arcs. The result is called the moral graph. With ${pluralise(joined.size - before, 'added edge')}${utilities}, the moral graph has ${pluralise(edgeCount(graph), 'edge')}. ${closing}`,
    marks: rowsFrom(0),
  });
}
