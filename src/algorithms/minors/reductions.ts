import { vertexCount } from '../../graph/graph';
import { countedVertices, formatCount } from '../../graph/words';
import { mark, markCurrent } from '../../trace/marks';
import { list, name, say, type Sentence } from '../../trace/sentence';
import type { Phase } from '../../trace/step';
import type { Algorithm } from '../algorithm';
import { PEELING } from '../mmd';
import { Minor } from './minor';
import { MinorTeller, narrateMinor } from './narrate';
import { reduce, type Reduction } from './reduce';

const REDUCING: Phase = {
  ...PEELING,
  name: 'Reducing',
  terms: { current: 'rule applies', touched: 'neighbour', label: 'degree', fill: 'added edge' },
};

function describe(reduction: Reduction, around: readonly number[], low: number): Sentence {
  const v = name(reduction.vertex);
  const { length } = around;
  if (reduction.rule === 'degree')
    return say`No vertex can go yet. But ${v} has the minimum degree, ${length}, so the bound rises to ${length}.`;
  if (reduction.rule === 'almost-simplicial')
    return say`${v} is almost simplicial: but for ${name(reduction.odd)}, its neighbours form a clique. Its degree, ${length}, is within the bound of ${low}, so it is safe to eliminate.`;
  const why =
    length < 2
      ? say`it has ${length === 0 ? 'no' : 'only one'} neighbour`
      : say`its neighbours ${list(around)} form a clique`;
  return say`${v} is simplicial: ${why}. It is safe to eliminate${length > low ? say`, and the bound rises to ${length}` : ''}.`;
}

/** The safe reductions as an algorithm of their own. What they prove on the way is a lower bound. */
export const reductions: Algorithm<never> = {
  id: 'reductions',
  name: 'Reductions',
  title: 'Shrinks the graph by simple rules, which also prove a lower bound',
  bound: 'lower',
  takes: [],
  code: [
    {
      title: 'Reduce the graph',
      lines: [
        { key: 'begin', depth: 0, text: 'bound ← 0' },
        { depth: 0, text: 'while a rule applies to some v:' },
        {
          key: 'simplicial',
          depth: 1,
          text: 'its neighbours are a clique: raise the bound to its degree; remove v',
        },
        { key: 'almost-simplicial', depth: 1, text: 'all but w are, and degree ≤ bound: contract v into w' },
        { key: 'degree', depth: 1, text: 'else raise the bound to the minimum degree' },
        { key: 'stop', depth: 0, text: 'treewidth = max(bound, treewidth of the rest)' },
        { key: 'result', depth: 0, text: 'treewidth ≥ bound' },
      ],
    },
  ],

  solve(graph) {
    const minor = new Minor(graph);
    Array.from(reduce(minor));
    return {
      value: minor.bound,
      findings: [{ kind: 'minor', branchSets: minor.branchSets() }],
      finished: true,
    };
  },

  narrate(graph, _options, recorder) {
    const teller = new MinorTeller(graph, recorder);
    const minor = new Minor(graph);
    teller.begin(
      REDUCING,
      say`Some vertices are safe to eliminate at once: an optimal ordering can always start with them. The rules find these, and keep a lower bound as they go.`,
    );
    for (const reduction of reduce(minor)) {
      const { rule, vertex } = reduction;
      const [around, low] = [minor.neighbours(vertex), recorder.state.value ?? 0];
      recorder.iteration();
      recorder.step({
        line: rule,
        sentence: describe(reduction, around, low),
        changes: [{ kind: 'value', value: Math.max(low, around.length) }],
        marks: [mark('touched', around), markCurrent(vertex)],
      });
      if (rule !== 'degree') teller.merge(vertex, rule === 'simplicial' ? -1 : reduction.odd, rule);
    }
    recorder.iteration();
    recorder.step({
      line: 'stop',
      sentence:
        minor.size === 0
          ? say`No vertex is left, and none had more than ${minor.bound} neighbours when it went. So the treewidth is exactly ${minor.bound}.`
          : say`No rule applies to the ${countedVertices(minor.size)} left. The treewidth is that of this rest, or ${minor.bound} if that is larger.`,
    });
    narrateMinor(
      graph,
      minor.branchSets(),
      minor.bound,
      recorder,
      `The rules left ${formatCount(minor.size)} of ${countedVertices(vertexCount(graph))}. `,
    );
  },
};
