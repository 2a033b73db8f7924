import { later, type Walkthrough } from '../algorithm';
import { treeFrom, USUAL_TREE } from '../tree';

const steps = later(() => import('./narrate'));

export const dynamicProgramming: Walkthrough<'tree' | 'problem' | 'colours'> = {
  id: 'dynamic-programming',
  name: 'Dynamic programming',
  title: 'Solves a hard problem on the graph, one bag at a time',
  purpose: 'apply',
  takes: ['tree', 'problem', 'colours'],
  code: [
    {
      title: 'Fill in the tables',
      lines: [
        { key: 'begin', depth: 0, text: 'for each bag, leaves first:' },
        { key: 'leaf', depth: 1, text: 'leaf: a row for each state' },
        { key: 'introduce', depth: 1, text: 'introduce v: extend each row' },
        { key: 'forget', depth: 1, text: 'forget v: merge rows' },
        { key: 'join', depth: 1, text: 'join: pair rows that agree' },
        { key: 'answer', depth: 0, text: 'read the answer at the root' },
        { key: 'trace', depth: 0, text: 'follow its rows back to the leaves' },
      ],
    },
  ],
  prepare: steps.prepare,
  basis: ({ tree = USUAL_TREE }) => tree,
  narrate: (graph, options, recorder, basis) =>
    steps.get().narrateProblem(graph, treeFrom(graph, basis), options, recorder),
};
