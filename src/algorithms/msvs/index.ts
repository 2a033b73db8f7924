import { compact } from '../../graph/compact';
import { countFillEdges, type TreeDecomposition } from '../../graph/decomposition';
import { type Graph, vertexCount, vertices } from '../../graph/graph';
import type { Algorithm } from '../algorithm';
import { decompositionOf, type Outcome } from '../outcome';
import { MSVS_CODE, narrateMsvs } from './narrate';
import { Refinement } from './refinement';

/**
 * The decomposition to improve, or else a single bag with all vertices. Nested bags are merged first: a bag that is a
 * subset of its neighbour would be a clique in the H of that neighbour, and could keep it from being split.
 */
function initialDecomposition(graph: Graph, basis?: Outcome): TreeDecomposition {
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
    const tree = new Refinement(graph, initialDecomposition(graph, basis));
    const outcome = (finished: boolean): Outcome => {
      const decomposition = tree.toDecomposition();
      return {
        value: tree.width,
        findings: [{ kind: 'decomposition', decomposition, fill: countFillEdges(graph, decomposition) }],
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
    narrateMsvs(graph, new Refinement(graph, initialDecomposition(graph, basis), cuts), recorder);
  },
};
