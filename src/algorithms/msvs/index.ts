import { compact } from '../../graph/compact';
import { fillOf, type TreeDecomposition } from '../../graph/decomposition';
import { type Graph, vertexCount, vertices } from '../../graph/graph';
import type { Algorithm } from '../algorithm';
import { decompositionOf, type Outcome } from '../outcome';
import { MSVS_CODE, narrateMsvs } from './narrate';
import { Refinement } from './refinement';

/** A bag inside its neighbour would make a clique of itself there, and so keep it from splitting. */
function startOf(graph: Graph, basis?: Outcome): TreeDecomposition {
  const given = basis && decompositionOf(graph, basis);
  return given ? compact(given) : { bags: vertexCount(graph) > 0 ? [vertices(graph)] : [], edges: [] };
}

/** The minimum separating vertex set heuristic (Koster, 1999). It never raises the width. */
export const msvs: Algorithm<'from' | 'cuts'> = {
  id: 'msvs',
  name: 'MSVS',
  title: 'Splits a largest bag into smaller bags, again and again',
  kind: 'refinement',
  purpose: 'improve',
  bound: 'upper',
  takes: ['from', 'cuts'],
  code: [MSVS_CODE],
  endsCompact: true,

  solve(graph, _options, { report, basis }) {
    const tree = new Refinement(graph, startOf(graph, basis));
    const outcome = (finished: boolean): Outcome => {
      const decomposition = tree.toDecomposition();
      return {
        value: tree.width,
        findings: [{ kind: 'decomposition', decomposition, fill: fillOf(graph, decomposition) }],
        finished,
      };
    };
    for (let cut = tree.nextCut(); cut; cut = tree.nextCut()) {
      tree.split(cut);
      report(() => outcome(false));
    }
    return outcome(true);
  },

  basis: (options) => options.from,

  narrate(graph, { cuts }, recorder, basis) {
    narrateMsvs(graph, new Refinement(graph, startOf(graph, basis), cuts), recorder);
  },
};
