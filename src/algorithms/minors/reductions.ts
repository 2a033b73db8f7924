import { vertexCount } from '../../graph/graph';
import { formatCount, formatVertexCount, pluralise } from '../../graph/words';
import { mark, markCurrent } from '../../trace/marks';
import { list, name, say, type Sentence } from '../../trace/sentence';
import type { Phase } from '../../trace/step';
import type { Algorithm } from '../algorithm';
import { PEELING } from '../mmd';
import { Minor } from './minor';
import { MinorNarrator, narrateMinor } from './narrate';
import { reduce, type Reduction } from './reduce';

const REDUCING: Phase = {
  ...PEELING,
  name: 'Reducing',
  terms: { current: 'rule applies', touched: 'neighbour', label: 'degree', fill: 'added edge' },
};

function describe(reduction: Reduction, around: readonly number[], lowerBound: number): Sentence {
  const v = name(reduction.vertex);
  const { length } = around;
  if (reduction.rule === 'degree')
    return say`No rule can eliminate a vertex yet. But ${v} has the minimum degree, ${length}, and the treewidth is at least the minimum degree. So the lower bound rises to ${length}.`;
  if (reduction.rule === 'almost-simplicial')
    return say`${v} is almost simplicial: its neighbours other than ${name(reduction.special)} form a clique. Its degree, ${length}, is not above the lower bound, ${lowerBound}. So it is safe to eliminate, by contracting it into ${name(reduction.special)}.`;
  const why =
    length < 2
      ? say`it has ${length === 0 ? 'no' : 'only one'} neighbour`
      : say`its neighbours ${list(around)} are all adjacent to each other`;
  return say`${v} is simplicial: ${why}. So it is safe to eliminate.${length > lowerBound ? say` It lies in a clique of size ${length + 1}, so the lower bound rises to ${length}.` : ''}`;
}

/**
 * The safe reduction rules as an algorithm. Its result is the lower bound that the rules prove while they are applied.
 */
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
          text: 'if its neighbours form a clique: bound ← max(bound, degree of v); remove v',
        },
        {
          key: 'almost-simplicial',
          depth: 1,
          text: 'if its neighbours except w form a clique, and degree of v ≤ bound: contract v into w',
        },
        { key: 'degree', depth: 1, text: 'if the minimum degree > bound: bound ← minimum degree' },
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
      findings: [{ kind: 'minor', branchSets: minor.bestBranchSets() }],
      finished: true,
    };
  },

  narrate(graph, _options, recorder) {
    const narrator = new MinorNarrator(graph, recorder);
    const minor = new Minor(graph);
    narrator.begin(
      REDUCING,
      say`Reductions are rules that find vertices which are safe to eliminate (remove) first: a best decomposition is still possible afterwards. The rules also prove a lower bound on the treewidth.`,
    );
    for (const reduction of reduce(minor)) {
      const { rule, vertex } = reduction;
      const around = minor.neighbours(vertex);
      const lowerBound = recorder.state.value ?? 0;
      recorder.iteration();
      recorder.step({
        line: rule,
        sentence: describe(reduction, around, lowerBound),
        changes: [{ kind: 'value', value: Math.max(lowerBound, around.length) }],
        marks: [mark('touched', around), markCurrent(vertex)],
      });
      if (rule !== 'degree') narrator.merge(vertex, rule === 'simplicial' ? -1 : reduction.special, rule);
    }
    recorder.iteration();
    recorder.step({
      line: 'stop',
      sentence:
        minor.size === 0
          ? say`No vertex is left, and none had more than ${pluralise(minor.bound, 'neighbour')} when it was eliminated. So the lower bound is also an upper bound, and the treewidth is exactly ${minor.bound}.`
          : say`No rule applies to the ${formatVertexCount(minor.size)} left. The treewidth of the graph is max(${minor.bound}, the treewidth of what is left).`,
    });
    narrateMinor(
      graph,
      minor.bestBranchSets(),
      minor.bound,
      recorder,
      `The rules left ${formatCount(minor.size)} of ${formatVertexCount(vertexCount(graph))}. `,
    );
  },
};
