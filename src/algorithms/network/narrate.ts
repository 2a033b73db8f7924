import { adjacencyRows } from '../../graph/bits';
import { compact } from '../../graph/compact';
import { commonVertices, type TreeDecomposition } from '../../graph/decomposition';
import { type Graph, invert, range, vertices } from '../../graph/graph';
import { hasEvidenceBuiltIn } from '../../graph/probabilities';
import { stateCount, totalTableSize } from '../../graph/table-size';
import { formatCount, formatLargeCount, formatPercent, pluralise, superscript } from '../../graph/words';
import { mark, type Mark, markFill } from '../../trace/marks';
import { Recorder } from '../../trace/recorder';
import { list, say, type Sentence, set } from '../../trace/sentence';
import type { Change, Phase } from '../../trace/step';
import { mixedRadixDigits, type Table } from '../../trace/table';
import { addMissingEdges } from '../elimination/narrate';
import { narrateMoralisation } from '../moralise';
import { showBags, STILL_TREE } from '../reshape';
import { bottomUpOrder, TablesTooLarge } from '../tree-computation';
import { factorEliminator } from './factors';
import {
  describeEvidence,
  describeImpossible,
  type Evidence,
  InferenceError,
  JunctionTree,
  normaliseLogarithms,
} from './junction-tree';

/** The table of a message shows at most this many entries. */
const MAX_LISTED_ENTRIES = 24;
const HAS_SENT = 'has sent its message';
const HOW_TO_RETRACT = 'Choose an observed state again to take it back.';

const PASSING: Phase = {
  ...STILL_TREE,
  name: 'Junction tree',
  title: 'Junction tree',
  tree: 'to-come',
  strip: 'none',
  hidesFill: true,
  isLive: true,
  terms: { current: 'summed over', touched: 'in the message' },
};

/**
 * Records one step for each bag, from the leaves. It eliminates the variables that the bag's parent does not contain.
 */
function narrateTriangulation(graph: Graph, tree: TreeDecomposition, recorder: Recorder): void {
  const { order, parents } = bottomUpOrder(tree);
  const rows = adjacencyRows(graph);
  const eliminateFactors = factorEliminator(graph);
  const cliques: Mark[] = [];
  recorder.phase({
    name: 'Elimination',
    shows: 'rows',
    title: 'Bags, the newest first',
    strip: 'none',
    stripTitle: '',
    terms: { current: 'eliminated now', touched: 'also in the bag', removed: 'eliminated' },
  });
  let previouslyEliminated: readonly number[] = [];
  for (const id of order) {
    const bag = tree.bags[id];
    const kept = commonVertices(bag, tree.bags[parents[id]] ?? []);
    const eliminated = bag.filter((v) => !kept.includes(v));
    const fill = addMissingEdges(rows, bag);
    const need = fill.length > 0 ? `, and needs ${pluralise(fill.length, 'fill edge')}` : '';
    cliques.push({ kind: 'row', title: `Bag ${cliques.length + 1}`, vertices: bag });
    recorder.iteration();
    recorder.step({
      line: 'clique',
      sentence: say`Eliminate ${list(eliminated)}.${eliminateFactors(eliminated)} The bag is ${set(bag)}${need}.`,
      changes: [
        ...(id === order[0] ? [{ kind: 'drop-fill' } as const] : []),
        { kind: 'status', vertices: previouslyEliminated, status: 'removed' },
        { kind: 'fill', edges: fill },
      ],
      marks: [
        mark('touched', kept),
        mark('current', eliminated),
        ...markFill(fill),
        ...cliques.slice(-8).reverse(),
      ],
    });
    previouslyEliminated = eliminated;
  }
}

/** A message as a table. If the message is long, only its largest entries are listed. */
function tableOf(graph: Graph, scope: readonly number[], message: Float64Array): Table {
  const shares = normaliseLogarithms(message);
  const all = range(shares.length);
  const listed =
    all.length <= MAX_LISTED_ENTRIES
      ? all
      : all.sort((a, b) => shares[b] - shares[a]).slice(0, MAX_LISTED_ENTRIES);
  const counts = scope.map((v) => stateCount(graph, v));
  return {
    title: 'The message',
    vertices: scope,
    heads: ['share'],
    note:
      listed.length < shares.length
        ? `The ${MAX_LISTED_ENTRIES} largest of its ${formatCount(shares.length)} entries, as shares of their sum`
        : 'Each entry is shown as a share of the sum of all entries',
    rows: listed.map((row) => ({
      states: mixedRadixDigits(row, counts),
      values: [formatPercent(shares[row])],
    })),
  };
}

/** Formats a probability that is given by its logarithm. It may be too small for a plain number. */
function formatLogarithm(logarithm: number): string {
  if (logarithm > Math.log(0.001)) return formatPercent(Math.min(1, Math.exp(logarithm)));
  const power = Math.floor(logarithm / Math.LN10);
  return `${Math.exp(logarithm - power * Math.LN10).toFixed(1)}·10${superscript(power)}`;
}

function narrateMessages(graph: Graph, junction: JunctionTree, evidence: Evidence, recorder: Recorder): void {
  const {
    tree: { bags },
    shape: { order, parents },
    topBags,
  } = junction;
  // For each bag, its position in the pass from the root, and its position in the pass towards the root.
  const turns = invert(order.toReversed());
  const inwards = invert(order);
  const beliefs = {
    kind: 'beliefs',
    marginals: [] as number[][],
    turns: topBags.map((id) => turns[id]),
    evidence,
  } as const;
  const progressMark = (turn: number): Mark => ({
    kind: 'progress',
    turns,
    turn,
    term: 'has all its messages',
  });
  /**
   * Records the message on the link between the bag `link` and its parent. The marginals are shown up to `turn`, and
   * not at all if that is −1. `after` ends the sentence of a message from the root.
   */
  const recordMessage = (
    line: 'collect' | 'distribute',
    link: number,
    message: Float64Array,
    turn = -1,
    after: Sentence = [],
  ) => {
    const from = line === 'collect' ? link : parents[link];
    const to = line === 'collect' ? parents[link] : link;
    const scope = junction.separatorOf(link);
    const summed = bags[from].filter((v) => !scope.includes(v));
    const messageText =
      scope.length > 0
        ? say`a table over ${list(scope)}`
        : say`a single number, because the two bags share no variable`;
    const sentence =
      line === 'collect'
        ? say`A bag sums its table over ${list(summed)}. The result is its message, ${messageText}. The next bag towards the root multiplies its own table by this message.`
        : say`A bag sums its table over ${list(summed)}, and divides by the message that came the other way. It sends back the result, ${messageText}.${after}`;
    recorder.spend(MAX_LISTED_ENTRIES * scope.length);
    recorder.iteration();
    recorder.step({
      line,
      sentence,
      marks: [
        { kind: 'bag', id: from, tag: 'sends' },
        { kind: 'bag', id: to, colour: 0, tag: 'receives' },
        { kind: 'links', ids: [link] },
        line === 'collect'
          ? { kind: 'progress', turns: inwards, turn: inwards[from], term: HAS_SENT }
          : progressMark(turns[to]),
        mark('current', summed),
        mark('touched', scope),
        { ...beliefs, turn },
        { kind: 'table', table: tableOf(graph, scope, message) },
      ],
    });
  };
  const nonRootBags = order.slice(0, -1);
  recorder.phase({ ...PASSING, name: 'To the root' });
  for (const id of nonRootBags) recordMessage('collect', id, junction.collect(id));
  const total = junction.logTotal();
  const isPossible = total > -Infinity;
  recorder.phase({ ...PASSING, name: 'Back' });
  for (const id of nonRootBags.reverse()) {
    // The root's marginals appear with its first message.
    const known = [
      ...(turns[id] === 1 ? bags[parents[id]] : []),
      ...bags[id].filter((v) => topBags[v] === id),
    ];
    const message = junction.distribute(id);
    const after = isPossible ? say` The probabilities of ${list(known)} are now known.` : [];
    recordMessage('distribute', id, message, isPossible ? turns[id] : -1, after);
  }
  for (const v of vertices(graph)) beliefs.marginals[v] = junction.marginalOf(v);
  const { states = [], factors = [] } = graph.network ?? {};
  // The total is a probability only if the factors multiply to a distribution.
  const chance =
    graph.arcs && !hasEvidenceBuiltIn(states, factors)
      ? ` This evidence has the probability ${formatLogarithm(total)}.`
      : '';
  let sentence = say`The bars show the marginals: the probability of each state of each variable. Choose a state to set it as evidence, which means that it was observed. Choose a variable to see its table.`;
  if (evidence.length > 0)
    sentence = say`The bars show the probabilities given ${describeEvidence(graph, evidence)}.${chance} ${HOW_TO_RETRACT}`;
  if (total === -Infinity)
    sentence = say`${describeImpossible(graph, evidence)}${evidence.length > 0 ? ` ${HOW_TO_RETRACT}` : ''}`;
  recorder.phase({ ...PASSING, name: 'Marginals' });
  recorder.step({
    line: 'read',
    sentence,
    marks: [progressMark(order.length), { ...beliefs, turn: isPossible ? Infinity : -1 }],
  });
}

/**
 * Records the whole inference: moralisation, elimination, messages and marginals. If the probabilities are missing or
 * the tables would be too large, the run ends at the junction tree and says why.
 */
export function narrateInference(
  graph: Graph,
  decomposition: TreeDecomposition,
  observed: readonly (readonly [number, string])[],
  recorder: Recorder,
): void {
  const tree = compact(decomposition);
  const evidence = observed
    .map(([v, state]) => [v, graph.network?.states[v].indexOf(state) ?? -1] as const)
    .filter(([, state]) => state >= 0);
  if (graph.arcs)
    narrateMoralisation(
      graph,
      recorder,
      'Next, the variables are eliminated. Their tables are now called factors.',
    );
  narrateTriangulation(graph, tree, recorder);
  const changes: Change[] = [
    ...showBags(
      tree,
      0,
      tree.bags.map((_, id) => (id === tree.bags.length - 1 ? { kind: 'root' } : undefined)),
    ),
    { kind: 'status', vertices: vertices(graph), status: 'open' },
  ];
  recorder.phase(PASSING);
  try {
    const junction = new JunctionTree(graph, tree, evidence);
    recorder.step({
      line: 'tables',
      sentence: say`The bags form a tree decomposition, called the junction tree. Each of the network's factors goes to one bag that contains its variables. A bag's table is the product of its factors. The bags' tables have ${formatLargeCount(totalTableSize(graph, tree))} entries in all.`,
      changes,
      marks: [
        { kind: 'progress', turns: invert(junction.shape.order), turn: 0, term: HAS_SENT },
        { kind: 'beliefs', marginals: [], turns: [], turn: -1, evidence },
      ],
    });
    narrateMessages(graph, junction, evidence, recorder);
  } catch (error) {
    if (!(error instanceof InferenceError || error instanceof TablesTooLarge)) throw error;
    recorder.step({
      line: 'tables',
      sentence: say`The bags form a tree decomposition, called the junction tree. No probabilities can be computed on it. ${error.message}`,
      changes,
    });
  }
}
