import { say } from '../../trace/sentence';
import type { Phase } from '../../trace/step';
import type { Algorithm } from '../algorithm';
import { UNLIMITED } from '../budget';
import { narrateMinimumDegree, PEELING } from '../mmd';
import { TIE_PARAMS, type TieParam } from '../params';
import { contractGreedily } from './contract';
import { MinorNarrator, narrateMinor } from './narrate';

const CONTRACTING: Phase = {
  ...PEELING,
  name: 'Contracting',
  terms: { ...PEELING.terms, touched: 'merged vertex', removed: 'contracted', fill: 'edge taken over' },
};

export const mmdPlus: Algorithm<TieParam> = {
  id: 'mmd-plus',
  name: 'MMD+',
  title: 'Like MMD, but merges vertices instead of removing them',
  bound: 'lower',
  takes: TIE_PARAMS,
  code: [
    {
      title: 'Contract the graph',
      lines: [
        { key: 'begin', depth: 0, text: 'bound ← 0' },
        { depth: 0, text: 'while the bound could still rise:' },
        { key: 'choose', depth: 1, text: 'v ← a vertex of minimum degree' },
        { key: 'bound', depth: 1, text: 'bound ← max(bound, degree of v)' },
        {
          key: 'contract',
          depth: 1,
          text: 'contract v into the neighbour that has the fewest neighbours in common with v',
        },
        { key: 'result', depth: 0, text: 'treewidth ≥ bound' },
      ],
    },
  ],

  solve(graph, options) {
    const { bound, branchSets } = contractGreedily(graph, options);
    return { value: bound, findings: [{ kind: 'minor', branchSets }], finished: true };
  },

  narrate(graph, options, recorder) {
    const narrator = new MinorNarrator(graph, recorder);
    narrator.begin(
      CONTRACTING,
      say`MMD+ (maximum minimum degree, with contraction) uses two facts. The treewidth is at least the minimum degree. And contracting an edge, which merges its two ends, never raises the treewidth.`,
    );
    let turn = 0;
    const { bound, branchSets } = contractGreedily(graph, options, UNLIMITED, (v, into) => {
      narrateMinimumDegree(graph, options, recorder, v, turn++);
      narrator.merge(v, into, 'contract');
    });
    narrateMinor(graph, branchSets, bound, recorder);
  },
};
