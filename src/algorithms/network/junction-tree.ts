import { compact } from '../../graph/compact';
import { commonVertices, type TreeDecomposition } from '../../graph/decomposition';
import { type Graph, invert, vertices } from '../../graph/graph';
import { faultOfNetwork } from '../../graph/probabilities';
import { stateCount, tableEntriesOver } from '../../graph/table-size';
import { shorten } from '../../graph/words';
import { bottomUpOrder, checkTableSizes } from '../tree-computation';

/** The observed variables, each with the index of its observed state. */
export type Evidence = readonly (readonly [vertex: number, state: number])[];

/**
 * Exact inference by passing messages between bags, as in the Hugin algorithm: `collect` from the leaves to the root,
 * then `distribute` back. All numbers are stored as logarithms, so that products of small probabilities cannot
 * underflow.
 */
export class JunctionTree {
  readonly tree: TreeDecomposition;
  readonly shape: ReturnType<typeof bottomUpOrder>;
  /** For each variable, the bag nearest to the root that contains it. */
  readonly topBags: number[] = [];
  private readonly tables: Float64Array[];
  /** The message that each bag has sent to its parent. */
  private readonly sent: Float64Array[] = [];

  /** Throws if the network's probabilities are missing or invalid, or if the tables would be too large. */
  constructor(
    private readonly graph: Graph,
    decomposition: TreeDecomposition,
    evidence: Evidence,
  ) {
    const { network } = graph;
    const fault = faultOfNetwork(graph);
    if (!network || fault) throw new InferenceError(fault);
    const { bags } = (this.tree = compact(decomposition));
    checkTableSizes(graph, bags, (bag) => tableEntriesOver(graph, bag), 'table entries');
    this.shape = bottomUpOrder(this.tree);
    for (const id of this.shape.order) for (const v of bags[id]) this.topBags[v] = id;
    this.tables = bags.map((bag) => new Float64Array(Number(tableEntriesOver(graph, bag))));
    const positions = invert(this.shape.order);
    // An observation is one more factor: 1 for the observed state, and 0 for the others.
    const observed = evidence.map(([v, state]) => ({
      scope: [v],
      values: Float64Array.from(network.states[v], (_, i) => Number(i === state)),
    }));
    for (const { scope, values } of [...network.factors, ...observed]) {
      // A scope is a clique. So among the top bags of its variables, the lowest one contains the whole scope.
      const bagId = scope
        .map((v) => this.topBags[v])
        .reduce((a, b) => (positions[b] < positions[a] ? b : a), bags.length - 1);
      if (bags.length > 0) this.multiply(bagId, scope, values.map(Math.log));
    }
  }

  /** The variables that a bag shares with its parent. */
  separatorOf = (id: number): number[] =>
    commonVertices(this.tree.bags[id], this.tree.bags[this.shape.parents[id]] ?? []);

  /** Sends a bag's message to its parent. The bag must already have the messages of all its children. */
  collect(id: number): Float64Array {
    const scope = this.separatorOf(id);
    this.sent[id] = this.sumOnto(id, scope);
    this.multiply(this.shape.parents[id], scope, this.sent[id]);
    return this.sent[id];
  }

  /**
   * Sends a bag the message from its parent, divided by the message that the bag itself has sent. 0 / 0 counts as 0.
   */
  distribute(id: number): Float64Array {
    const scope = this.separatorOf(id);
    const message = this.sumOnto(this.shape.parents[id], scope).map((sum, i) =>
      sum === -Infinity ? sum : sum - this.sent[id][i],
    );
    this.multiply(id, scope, message);
    return message;
  }

  /** The logarithm of the sum of the root's table. After `collect`, that sum is the probability of the evidence. */
  logTotal = (): number => (this.tables.length > 0 ? this.sumOnto(this.tables.length - 1, [])[0] : 0);

  marginalOf = (v: number): number[] => normaliseLogarithms(this.sumOnto(this.topBags[v], [v]));

  /** For each entry of a bag's table, the index of the entry with the same states in a table over `scope`. */
  private projection(id: number, scope: readonly number[]): Int32Array {
    const strides = new Map<number, number>();
    let scopeSize = 1;
    for (const v of scope.toReversed()) {
      strides.set(v, scopeSize);
      scopeSize *= stateCount(this.graph, v);
    }
    const entries = new Int32Array(this.tables[id].length);
    let filled = 1;
    for (const v of this.tree.bags[id].toReversed()) {
      const stride = strides.get(v) ?? 0;
      const count = stateCount(this.graph, v);
      for (let at = filled; at < filled * count; at++) entries[at] = entries[at - filled] + stride;
      filled *= count;
    }
    return entries;
  }

  private multiply(id: number, scope: readonly number[], factor: Float64Array): void {
    const table = this.tables[id];
    const entries = this.projection(id, scope);
    for (let at = 0; at < table.length; at++) table[at] += factor[entries[at]];
  }

  /** Sums a bag's table over all variables outside `scope`. Each sum is scaled by its largest term (log-sum-exp). */
  private sumOnto(id: number, scope: readonly number[]): Float64Array {
    const table = this.tables[id];
    const entries = this.projection(id, scope);
    const maxima = new Float64Array(Number(tableEntriesOver(this.graph, scope))).fill(-Infinity);
    const sums = new Float64Array(maxima.length);
    for (let at = 0; at < table.length; at++) maxima[entries[at]] = Math.max(maxima[entries[at]], table[at]);
    for (let at = 0; at < table.length; at++)
      if (table[at] > -Infinity) sums[entries[at]] += Math.exp(table[at] - maxima[entries[at]]);
    return maxima.map((peak, i) => peak + Math.log(sums[i]));
  }
}

export class InferenceError extends Error {}

/** Turns logarithms into plain numbers, scaled so that their sum is 1. If all the numbers are 0, they stay 0. */
export function normaliseLogarithms(logarithms: Float64Array): number[] {
  const peak = logarithms.reduce((a, b) => Math.max(a, b));
  const scaled = Array.from(logarithms, (value) => (value === -Infinity ? 0 : Math.exp(value - peak)));
  const sum = scaled.reduce((a, b) => a + b) || 1;
  return scaled.map((value) => value / sum);
}

export const describeEvidence = ({ names, network }: Graph, evidence: Evidence): string =>
  evidence
    .slice(0, 4)
    .map(([v, state]) => `${shorten(names[v], 24)} = ${shorten(network?.states[v][state] ?? '', 24)}`)
    .join(', ') + (evidence.length > 4 ? ` and ${evidence.length - 4} more` : '');

export const describeImpossible = (graph: Graph, evidence: Evidence): string =>
  evidence.length > 0
    ? `The evidence ${describeEvidence(graph, evidence)} is impossible: its probability is 0.`
    : "The network's tables give every combination of states the probability 0.";

/** The probabilities of each variable's states, given the evidence. */
export function marginalsOf(graph: Graph, decomposition: TreeDecomposition, evidence: Evidence): number[][] {
  const junction = new JunctionTree(graph, decomposition, evidence);
  const nonRootBags = junction.shape.order.slice(0, -1);
  for (const id of nonRootBags) junction.collect(id);
  if (junction.logTotal() === -Infinity) throw new InferenceError(describeImpossible(graph, evidence));
  for (const id of nonRootBags.reverse()) junction.distribute(id);
  return vertices(graph).map(junction.marginalOf);
}
