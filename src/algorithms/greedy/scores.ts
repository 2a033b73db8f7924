import { lowestBit } from '../../graph/bits';
import { type Graph, invert } from '../../graph/graph';
import type { Label } from '../../trace/label';
import { UNLIMITED } from '../budget';
import { EliminationGraph } from '../elimination/elimination-graph';
import { renumberByPreference, type Ties } from '../ties';
import type { Scorer, Scoring } from './scorer';

export const byDegree: Scorer = (graph) => ({ scores: graph.degrees, eliminate: (v) => graph.eliminate(v) });

/**
 * Scores a vertex by the number of fill edges that it would add. Each new edge updates the scores, so nothing is
 * recounted.
 */
export const byFill: Scorer = (graph, budget) => {
  const { rows, degrees } = graph;
  const scores = Int32Array.from(rows, (_, v) => {
    budget.tick();
    return graph.countFillOf(v);
  });
  const addFillEdge = (a: number, b: number) => {
    const rowA = rows[a];
    const rowB = rows[b];
    let common = 0;
    for (let k = 0; k < rowA.length; k++) {
      for (let word = rowA[k] & rowB[k]; word !== 0; word &= word - 1, common++)
        scores[(k << 5) + lowestBit(word)]--;
    }
    scores[a] += degrees[a] - common;
    scores[b] += degrees[b] - common;
    graph.addEdge(a, b);
  };
  return {
    scores,
    eliminate(v) {
      const around = graph.neighbours(v);
      for (const a of around) {
        if (scores[v] === 0) break;
        budget.tick();
        for (const b of graph.neighboursNotAdjacentTo(v, a)) addFillEdge(a, b);
      }
      // The neighbours of v now form a clique. So a neighbour a loses one missing pair (v, x) for each of its
      // neighbours x that is not adjacent to v. There are degrees[a] − degrees[v] such vertices.
      for (const a of around) scores[a] -= degrees[a] - degrees[v];
      graph.remove(v);
    },
  };
};

/**
 * Eliminates a vertex with the lowest score, until none is left. At a turn that is in `forced`, it eliminates the given
 * vertex instead. `observe` is called before each elimination.
 */
export function greedyOrdering(
  graph: Graph,
  ties: Ties & { readonly forced?: ReadonlyMap<number, number> },
  scorer: Scorer,
  budget = UNLIMITED,
  observe?: (turn: {
    remaining: number[];
    scoreOf: (v: number) => Label;
    chosen: number;
    /** The vertex that the heuristic's own rule picks. */
    best: number;
    output: Scoring['output'];
  }) => void,
): Int32Array {
  const { ranked, original } = renumberByPreference(graph, ties);
  const rank = invert(original);
  const remaining = new EliminationGraph(ranked);
  const scoring = scorer(remaining, budget, original);
  return Int32Array.from(original, (_, turn) => {
    budget.tick();
    const best = remaining.vertexWithMinScore(scoring.scores);
    const forced = ties.forced?.get(turn);
    // After an edit of the graph, a forced vertex may be gone before its turn.
    const v = forced !== undefined && remaining.vertices().includes(rank[forced]) ? rank[forced] : best;
    observe?.({
      remaining: remaining.vertices().map((w) => original[w]),
      scoreOf: (w) => (scoring.labels ?? scoring.scores)[rank[w]],
      chosen: original[v],
      best: original[best],
      output: scoring.output,
    });
    scoring.eliminate(v);
    return original[v];
  });
}
