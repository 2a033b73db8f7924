import { totalTableSize } from '../../graph/table-size';
import { formatLargeCount } from '../../graph/words';
import { say } from '../../trace/sentence';
import { type Algorithm, lazyModule, solveAtOnce, type Walkthrough } from '../algorithm';
import { eliminate } from '../elimination/eliminate';
import { ELIMINATION_CODE, replayOrdering } from '../elimination/narrate';
import { defineGreedy } from '../greedy/define';
import { moralise } from '../moralise';
import { findingOf } from '../outcome';
import type { TieParam } from '../params';
import { decompositionOrDefault, DEFAULT_TREE_ALGORITHM } from '../tree-computation';

const optimiser = lazyModule(() => import('./minimise-tables'));
const narration = lazyModule(() => import('./narrate'));

export const minWeight: Algorithm<TieParam | 'forced'> = {
  ...defineGreedy({
    id: 'min-weight',
    name: 'Min-weight',
    title: 'Always eliminates a variable whose bag has the smallest table',
    noun: 'weight',
    meaning: 'the product of the numbers of states of the vertex and of its remaining neighbours',
    scorer: (graph) => optimiser.get().byWeight(graph),
  }),
  isForNetworks: true,
  prepare: optimiser.prepare,
};

export const leastTables: Algorithm<'seed'> = {
  id: 'least-tables',
  name: 'Least tables',
  title: 'Keeps looking for a decomposition with smaller probability tables',
  purpose: 'improve',
  bound: 'upper',
  takes: ['seed'],
  openEnded: true,
  automaticUpTo: 0,
  isForNetworks: true,
  code: [
    {
      title: 'Find an ordering',
      lines: [
        { depth: 0, text: 'until stopped:' },
        { depth: 1, text: 'move vertices within the ordering, so that the tables have fewer entries' },
      ],
    },
    ELIMINATION_CODE,
  ],
  prepare: optimiser.prepare,
  solve: (graph, options, context) => optimiser.get().minimiseTableSize(graph, options, context),
  basis: () => leastTables.id,
  narrate(graph, options, recorder, basis = solveAtOnce(leastTables, graph, options)) {
    const ordering = findingOf(basis, 'ordering')?.ordering ?? new Int32Array();
    const total = formatLargeCount(totalTableSize(graph, eliminate(graph, ordering)));
    replayOrdering(
      graph,
      ordering,
      recorder,
      say`With this ordering, the tables of the bags have ${total} entries in all. ${basis.finished ? 'No ordering gives fewer.' : 'Another ordering may give fewer.'} Step forward to see the elimination.`,
    );
  },
};

export const inference: Walkthrough<'tree' | 'evidence'> = {
  id: 'inference',
  name: 'Bayesian inference',
  title: 'Computes the probabilities in a network, one bag at a time',
  kind: 'inference',
  purpose: 'apply',
  takes: ['tree', 'evidence'],
  applies: ({ arcs, network }) => (arcs ?? network) !== undefined,
  code: [
    ...moralise.code,
    {
      title: 'Pass messages',
      lines: [
        { key: 'clique', depth: 0, text: 'eliminate the variables, to get bags' },
        { key: 'tables', depth: 0, text: 'give each factor to one bag' },
        { key: 'collect', depth: 0, text: 'send messages towards the root' },
        { key: 'distribute', depth: 0, text: 'send messages back to the leaves' },
        { key: 'read', depth: 0, text: "sum a bag's table for each marginal" },
      ],
    },
  ],
  prepare: narration.prepare,
  basis: ({ tree = DEFAULT_TREE_ALGORITHM }) => tree,
  narrate: (graph, options, recorder, basis) =>
    narration
      .get()
      .narrateInference(graph, decompositionOrDefault(graph, basis), options.evidence ?? [], recorder),
};
