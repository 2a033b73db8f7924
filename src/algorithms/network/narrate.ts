import { adjacencyRows } from '../../graph/bits';
import { compact } from '../../graph/compact';
import { shared, type TreeDecomposition } from '../../graph/decomposition';
import { type Graph, invert, range, vertices } from '../../graph/graph';
import { entriesOver, stateCount, totalTableSize } from '../../graph/table-size';
import { counted, formatCount, formatLarge, formatShare, superscript } from '../../graph/words';
import { mark, type Mark, markFill } from '../../trace/marks';
import { Recorder } from '../../trace/recorder';
import { list, say, type Sentence, set } from '../../trace/sentence';
import type { Change, Phase } from '../../trace/step';
import { digitsOf, type Table } from '../../trace/table';
import { joinAll } from '../elimination/narrate';
import { narrateMoralisation } from '../moralise';
import { showBags, STILL_TREE } from '../reshape';
import { fromLeaves, TablesTooLarge } from '../tree';
import {
  describeEvidence,
  describeImpossible,
  type Evidence,
  JunctionTree,
  NoInference,
  sharesOf,
} from './junction-tree';

const MOST_LISTED = 24;

const PASSING: Phase = {
  ...STILL_TREE,
  name: 'Junction tree',
  title: 'Junction tree',
  tree: 'to-come',
  strip: 'none',
  hidesFill: true,
  isLive: true,
  terms: { current: 'summed out', touched: 'in the message' },
};

function narrateTriangulation(graph: Graph, tree: TreeDecomposition, recorder: Recorder): void {
  const { order, parents } = fromLeaves(tree);
  const rows = adjacencyRows(graph);
  const cliques: Mark[] = [];
  recorder.phase({
    name: 'Triangulation',
    shows: 'rows',
    title: 'Cliques, the newest first',
    strip: 'none',
    stripTitle: '',
    terms: { current: 'eliminated now', touched: 'neighbour', removed: 'eliminated' },
  });
  let gone: readonly number[] = [];
  for (const id of order) {
    const bag = tree.bags[id];
    const kept = shared(bag, tree.bags[parents[id]] ?? []);
    const own = bag.filter((v) => !kept.includes(v));
    const fill = joinAll(rows, bag);
    const size = graph.network ? ` Its table has ${formatLarge(entriesOver(graph, bag))} entries.` : '';
    cliques.push({ kind: 'row', title: `Bag ${cliques.length + 1}`, vertices: bag });
    recorder.iteration();
    recorder.step({
      line: 'clique',
      sentence: say`Eliminate ${list(own)}. That makes ${set(bag)} a clique, with ${fill.length === 0 ? 'no fill' : counted(fill.length, 'fill edge')}.${size}`,
      changes: [
        ...(id === order[0] ? [{ kind: 'drop-fill' } as const] : []),
        { kind: 'status', vertices: gone, status: 'removed' },
        { kind: 'fill', edges: fill },
      ],
      marks: [mark('touched', kept), mark('current', own), ...markFill(fill), ...cliques.slice(-8).reverse()],
    });
    gone = own;
  }
}

/** A message as a table. Of a long one, the largest entries are listed. */
function tableOf(graph: Graph, scope: readonly number[], message: Float64Array): Table {
  const shares = sharesOf(message);
  const all = range(shares.length);
  const listed =
    all.length <= MOST_LISTED ? all : all.sort((a, b) => shares[b] - shares[a]).slice(0, MOST_LISTED);
  const counts = scope.map((v) => stateCount(graph, v));
  return {
    title: 'The message',
    vertices: scope,
    heads: ['share'],
    note:
      listed.length < shares.length
        ? `The ${MOST_LISTED} largest of ${formatCount(shares.length)} entries, scaled to a sum of 1`
        : `${counted(shares.length, 'entry', 'entries')}, scaled to a sum of 1`,
    rows: listed.map((row) => ({ states: digitsOf(row, counts), values: [formatShare(shares[row])] })),
  };
}

function formatLogarithm(logarithm: number): string {
  if (logarithm > Math.log(0.001)) return formatShare(Math.min(1, Math.exp(logarithm)));
  const power = Math.floor(logarithm / Math.LN10);
  return `${Math.exp(logarithm - power * Math.LN10).toFixed(1)}·10${superscript(power)}`;
}

function narrateMessages(graph: Graph, junction: JunctionTree, evidence: Evidence, recorder: Recorder): void {
  const {
    tree: { bags },
    shape: { order, parents },
    homes,
  } = junction;
  const turns = invert(order.toReversed());
  const inwards = invert(order);
  const beliefs = {
    kind: 'beliefs',
    marginals: [] as number[][],
    turns: homes.map((id) => turns[id]),
    evidence,
  } as const;
  const settled = (turn: number): Mark => ({ kind: 'progress', turns, turn, term: 'settled' });
  const send = (
    from: number,
    to: number,
    link: number,
    message: Float64Array,
    line: string,
    turn: number,
    after: Sentence,
  ) => {
    const scope = junction.separatorOf(link);
    const summed = bags[from].filter((v) => !scope.includes(v));
    const what =
      scope.length > 0
        ? say`${counted(message.length, 'number')} about ${list(scope)}`
        : say`one number, since they share nothing`;
    recorder.spend(MOST_LISTED * scope.length);
    recorder.iteration();
    recorder.step({
      line,
      sentence: say`The bag sums out ${list(summed)}, and sends its ${line === 'collect' ? 'parent' : 'child'} ${what}.${after}`,
      marks: [
        { kind: 'bag', id: from, tag: 'sends' },
        { kind: 'bag', id: to, colour: 0, tag: 'receives' },
        { kind: 'links', ids: [link] },
        line === 'collect'
          ? { kind: 'progress', turns: inwards, turn: inwards[from], term: 'has sent' }
          : settled(turns[to]),
        mark('current', summed),
        mark('touched', scope),
        { ...beliefs, turn },
        { kind: 'table', table: tableOf(graph, scope, message) },
      ],
    });
  };
  const below = order.slice(0, -1);
  recorder.phase({ ...PASSING, name: 'In' });
  for (const id of below) send(id, parents[id], id, junction.collect(id), 'collect', -1, []);
  const total = junction.total();
  recorder.phase({ ...PASSING, name: 'Out' });
  for (const id of below.reverse()) {
    const known = bags[id].filter((v) => homes[v] === id);
    send(
      parents[id],
      id,
      id,
      junction.distribute(id),
      'distribute',
      total > -Infinity ? turns[id] : -1,
      total > -Infinity ? say` The child has now heard from every bag, which settles ${list(known)}.` : [],
    );
  }
  for (const v of vertices(graph)) beliefs.marginals[v] = junction.marginalOf(v);
  const chance = graph.arcs ? `, which has the probability ${formatLogarithm(total)}` : '';
  let sentence = say`Each variable's bars show how likely its states are. Click a state to observe it, and the others follow.`;
  if (evidence.length > 0)
    sentence = say`The bars show the probabilities given ${describeEvidence(graph, evidence)}${chance}. Click an observed state to take it back.`;
  if (total === -Infinity)
    sentence = say`${describeImpossible(graph, evidence)}${evidence.length > 0 ? ' Click an observed state to take it back.' : ''}`;
  recorder.phase({ ...PASSING, name: 'Marginals' });
  recorder.step({
    line: 'read',
    sentence,
    marks: [settled(order.length), { ...beliefs, turn: total > -Infinity ? Infinity : -1 }],
  });
}

/** From the arcs to the marginals. Without probabilities, or past the limit, it ends at the junction tree and says why. */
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
  if (graph.arcs) narrateMoralisation(graph, recorder, 'Next, it is triangulated.');
  narrateTriangulation(graph, tree, recorder);
  const size = graph.network ? `, with ${formatLarge(totalTableSize(graph, tree))} table entries in all` : '';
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
      sentence: say`The cliques are the bags of a tree decomposition: the junction tree${size}. Each of the network's tables is multiplied into one bag that holds its variables.`,
      changes,
      marks: [
        { kind: 'progress', turns: invert(junction.shape.order), turn: 0, term: 'has sent' },
        { kind: 'beliefs', marginals: [], turns: [], turn: -1, evidence },
      ],
    });
    narrateMessages(graph, junction, evidence, recorder);
  } catch (error) {
    if (!(error instanceof NoInference || error instanceof TablesTooLarge)) throw error;
    recorder.step({
      line: 'tables',
      sentence: say`This is the junction tree, but no message can be sent. ${error.message}`,
      changes,
    });
  }
}
