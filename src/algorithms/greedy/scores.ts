import { lowestBit } from '../../graph/bits';
import { type Graph, invert } from '../../graph/graph';
import type { Label } from '../../trace/label';
import { EliminationGraph } from '../elimination/elimination-graph';
import { UNLIMITED } from '../budget';
import { byPreference, type Ties } from '../ties';
import type { Scorer, Scoring } from './scorer';

export const byDegree: Scorer = (graph) => ({ scores: graph.degrees, eliminate: (v) => graph.eliminate(v) });

/** The number of fill edges that each vertex would add, corrected edge by edge rather than counted afresh. */
export const byFill: Scorer = (graph, budget) => {
  const { rows, degrees } = graph;
  const scores = Int32Array.from(rows, (_, v) => {
    budget.tick();
    return graph.fillOf(v);
  });
  const join = (a: number, b: number) => {
    const rowA = rows[a];
    const rowB = rows[b];
    let common = 0;
    for (let k = 0; k < rowA.length; k++) {
      for (let word = rowA[k] & rowB[k]; word !== 0; word &= word - 1, common++)
        scores[(k << 5) + lowestBit(word)]--;
    }
    scores[a] += degrees[a] - common;
    scores[b] += degrees[b] - common;
    graph.join(a, b);
  };
  return {
    scores,
    eliminate(v) {
      const around = graph.neighbours(v);
      for (const a of around) {
        if (scores[v] === 0) break;
        budget.tick();
        for (const b of graph.strangers(v, a)) join(a, b);
      }
      // Its neighbours are now a clique, so a pair with v is missing exactly where the other is no neighbour of v.
      for (const a of around) scores[a] -= degrees[a] - degrees[v];
      graph.remove(v);
    },
  };
};

/** Eliminates a vertex of least score until none is left, except at the `forced` turns. `observe` sees the scores before each choice. */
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
  const { ranked, original } = byPreference(graph, ties);
  const rank = invert(original);
  const remaining = new EliminationGraph(ranked);
  const scoring = scorer(remaining, budget, original);
  return Int32Array.from(original, (_, turn) => {
    budget.tick();
    const best = remaining.least(scoring.scores);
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
