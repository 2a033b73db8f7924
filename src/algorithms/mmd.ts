import { ascending, degree, type Graph, neighbours, vertexCount, vertices } from '../graph/graph';
import { formatVertexCount, pluralise } from '../graph/words';
import { mark, markCurrent } from '../trace/marks';
import { Recorder } from '../trace/recorder';
import { list, name, say, singularOrPlural } from '../trace/sentence';
import { tiedWith } from '../trace/state';
import type { Phase } from '../trace/step';
import type { Algorithm } from './algorithm';
import { TIE_PARAMS, type TieParam } from './params';
import { explainTie, renumberByPreference, type Ties } from './ties';
import { Tournament } from './tournament';

interface Peeling {
  /** The vertices in the order of their removal. */
  readonly order: number[];
  readonly bound: number;
  /**
   * The vertices that were left when the bound was first reached. In their subgraph, each has degree at least `bound`.
   */
  readonly core: number[];
}

/**
 * Removes a vertex of minimum degree until none is left, in O((n + m) log n). The largest of those degrees is the
 * degeneracy of the graph, which is a lower bound on the treewidth.
 */
export function peel(graph: Graph, ties: Ties): Peeling {
  const { ranked, original } = renumberByPreference(graph, ties);
  const n = vertexCount(graph);
  const degrees = vertices(ranked).map((v) => degree(ranked, v));
  const byMinDegree = new Tournament(degrees.map((d) => n - d));
  const order: number[] = [];
  let bound = -1;
  let reachedAt = 0;
  while (order.length < n) {
    const v = byMinDegree.winner;
    if (degrees[v] > bound) {
      bound = degrees[v];
      reachedAt = order.length;
    }
    order.push(original[v]);
    byMinDegree.remove(v);
    for (const w of neighbours(ranked, v)) {
      degrees[w]--;
      if (byMinDegree.has(w)) byMinDegree.raise(w);
    }
  }
  return { order, bound, core: order.slice(reachedAt).sort(ascending) };
}

export const PEELING: Phase = {
  name: 'Removing',
  shows: 'labels',
  title: 'Remaining vertices by degree',
  strip: 'sequence',
  stripTitle: 'Removed, first to\u00a0last\u00a0→',
  terms: {
    current: 'minimum degree',
    candidate: 'tied',
    touched: 'neighbour',
    witness: 'subgraph that proves the bound',
    label: 'degree',
  },
};

/**
 * Records the step that chooses v, and says whether the bound rises. The label of each vertex must be its current
 * degree.
 */
export function narrateMinimumDegree(
  graph: Graph,
  ties: Ties,
  recorder: Recorder,
  v: number,
  turn: number,
): void {
  const { state } = recorder;
  const tied = tiedWith(state, v);
  const minDegree = Number(state.labels[v]);
  const best = state.value ?? 0;
  const { sentence, choice } = explainTie(graph, ties, tied, v, turn);
  const effect =
    minDegree > best
      ? say`Every remaining vertex has at least ${pluralise(minDegree, 'neighbour')}, so the lower bound rises to ${minDegree}.`
      : say`The lower bound stays at ${best}, because this degree is not higher.`;
  recorder.iteration();
  recorder.step({
    line: minDegree > best ? 'bound' : 'choose',
    sentence: say`${list(tied)} ${singularOrPlural(tied, 'has', 'have')} the minimum degree, ${minDegree}.${sentence} ${effect}`,
    changes: minDegree > best ? [{ kind: 'value', value: minDegree }] : [],
    marks: [{ kind: 'ties', vertex: v }, markCurrent(v)],
    event: { kind: 'pick', stage: 'made', ...choice },
  });
}

export const mmd: Algorithm<TieParam> = {
  id: 'mmd',
  name: 'MMD',
  title: 'Finds a part of the graph in which every vertex has many neighbours',
  bound: 'lower',
  takes: TIE_PARAMS,
  code: [
    {
      title: 'Remove the vertices one by one',
      lines: [
        { key: 'begin', depth: 0, text: 'bound ← 0' },
        { depth: 0, text: 'while a vertex is left:' },
        { key: 'choose', depth: 1, text: 'v ← a vertex of minimum degree' },
        { key: 'bound', depth: 1, text: 'bound ← max(bound, degree of v)' },
        { key: 'remove', depth: 1, text: 'remove v and its edges' },
        { key: 'result', depth: 0, text: 'treewidth ≥ bound' },
      ],
    },
  ],

  solve(graph, options) {
    const { bound, core } = peel(graph, options);
    return { value: bound, findings: [{ kind: 'subgraph', witness: core }], finished: true };
  },

  narrate(graph, options, recorder) {
    const { order, bound, core } = peel(graph, options);
    const { state } = recorder;
    const all = vertices(graph);
    const openNeighbours = (v: number) =>
      [...neighbours(graph, v)].filter((w) => state.statuses[w] === 'open');

    recorder.phase(PEELING);
    recorder.step({
      line: 'begin',
      sentence: say`MMD (maximum minimum degree) uses this fact: if each vertex of a subgraph has degree k or more in it, the treewidth is at least k. To find such a subgraph, MMD removes vertices one by one.`,
      changes: [
        { kind: 'set-counters', vertices: all, values: all.map((v) => degree(graph, v)) },
        { kind: 'value', value: 0 },
      ],
    });

    order.forEach((v, index) => {
      const around = openNeighbours(v);
      narrateMinimumDegree(graph, options, recorder, v, index);
      const effect =
        around.length === 0
          ? say`It has no neighbours left.`
          : say`The ${singularOrPlural(around, 'degree', 'degrees')} of ${list(around)} ${singularOrPlural(around, 'drops', 'drop')} by 1.`;
      recorder.step({
        line: 'remove',
        sentence: say`Remove ${name(v)}. ${effect}`,
        changes: [
          { kind: 'status', vertices: [v], status: 'removed' },
          { kind: 'place', vertex: v, index },
          { kind: 'add-to-counters', vertices: around, amount: -1 },
        ],
        marks: [mark('touched', around), markCurrent(v)],
      });
    });

    const inCore = new Set(core);
    const degrees = core.map((v) => neighbours(graph, v).filter((w) => inCore.has(w)).length);
    recorder.phase({ ...PEELING, name: 'Proof', title: 'The subgraph, by degree' });
    recorder.step({
      line: 'result',
      sentence: say`The bound was reached with ${formatVertexCount(core.length)} left: ${list(core)}. In this subgraph every vertex has degree at least ${bound}, so the treewidth is at least ${bound}.`,
      changes: [
        { kind: 'status', vertices: core, status: 'open' },
        { kind: 'set-counters', vertices: core, values: degrees },
      ],
      marks: [mark('witness', core)],
    });
  },
};
