import { type Algorithm, lazyModule, solveAtOnce } from '../algorithm';
import { outcomeOfSweep } from '../outcome';

const modules = lazyModule(() => Promise.all([import('./search'), import('./narrate')]));

export const pathwidth: Algorithm<'seed'> = {
  id: 'pathwidth',
  name: 'Pathwidth',
  title: 'Finds the best decomposition whose bags are joined in a single line',
  purpose: 'optimise',
  bound: 'upper',
  computes: 'pathwidth',
  takes: ['seed'],
  openEnded: true,
  automaticUpTo: 0,
  code: [
    {
      title: 'Find an order of the vertices',
      lines: [
        { depth: 0, text: 'until stopped, or no better order exists:' },
        { depth: 1, text: 'extend orders so that few visited vertices have an unvisited neighbour' },
      ],
    },
    {
      title: 'Sweep over the graph',
      lines: [
        { depth: 0, text: 'for v at position 1, 2, …, n:' },
        { key: 'visit', depth: 1, text: 'visit v; make the bag frontier ∪ {v}' },
        { key: 'leave', depth: 1, text: 'frontier ← visited vertices with an unvisited neighbour' },
        { key: 'width', depth: 0, text: 'width ← largest bag size − 1' },
      ],
    },
  ],
  prepare: modules.prepare,
  solve: (graph, options, context) => modules.get()[0].findSweep(graph, options, context),
  outcomeOf: outcomeOfSweep,
  basis: () => pathwidth.id,
  narrate: (graph, options, recorder, basis = solveAtOnce(pathwidth, graph, options)) =>
    modules.get()[1].narrateSweep(graph, basis, recorder),
};
