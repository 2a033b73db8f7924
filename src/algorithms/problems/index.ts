import { connectedComponents, edgeCount, vertexCount } from '../../graph/graph';
import { lazyModule, type Walkthrough } from '../algorithm';
import { decompositionOrDefault, DEFAULT_TREE_ALGORITHM } from '../tree-computation';

const narration = lazyModule(() => import('./narrate'));
const narrationOnTree = lazyModule(() => import('./narrate-on-tree'));

export const dynamicProgramming: Walkthrough<'tree' | 'problem' | 'colours' | 'counts'> = {
  id: 'dynamic-programming',
  name: 'Dynamic programming',
  title: 'Solves a hard problem on the graph, one bag at a time',
  kind: 'dynamic-programming',
  purpose: 'apply',
  takes: ['tree', 'problem', 'colours', 'counts'],
  code: [
    {
      title: 'Fill in the tables',
      lines: [
        { key: 'begin', depth: 0, text: 'for each bag, leaves first:' },
        { key: 'leaf', depth: 1, text: 'leaf: one row for each state' },
        { key: 'introduce', depth: 1, text: 'introduce v: add v to each row' },
        { key: 'forget', depth: 1, text: 'forget v: merge rows' },
        { key: 'join', depth: 1, text: 'join: combine both children' },
        { key: 'answer', depth: 0, text: 'read the answer at the root' },
        { key: 'trace', depth: 0, text: 'trace that row back to the leaves' },
      ],
    },
  ],
  prepare: narration.prepare,
  basis: ({ tree = DEFAULT_TREE_ALGORITHM }) => tree,
  narrate: (graph, options, recorder, basis) =>
    narration.get().narrateProblem(graph, decompositionOrDefault(graph, basis), options, recorder),
};

export const independentSetOnTree: Walkthrough<never> = {
  id: 'tree-independent-set',
  name: 'Independent set on a tree',
  title: 'Finds a heaviest independent set, with two values for each vertex',
  purpose: 'apply',
  takes: [],
  code: [
    {
      title: 'With v, and without v',
      lines: [
        { key: 'begin', depth: 0, text: 'for each vertex v, leaves first:' },
        { key: 'leaf', depth: 1, text: 'start with its weight, and 0' },
        { key: 'inner', depth: 1, text: 'add the values of its children' },
        { key: 'answer', depth: 0, text: "take the root's larger value" },
        { key: 'trace', depth: 0, text: 'choose the set from the root down' },
      ],
    },
  ],
  prepare: narrationOnTree.prepare,
  // The graph must be a forest. The first test is quick, and rules out most graphs.
  applies: (graph) =>
    edgeCount(graph) < vertexCount(graph) &&
    edgeCount(graph) === vertexCount(graph) - connectedComponents(graph).length,
  narrate: (graph, _, recorder) => narrationOnTree.get().narrateOnTree(graph, recorder),
};
