import { compact } from '../../graph/compact';
import { shared, type TreeDecomposition } from '../../graph/decomposition';
import { type Graph, invert, vertices } from '../../graph/graph';
import { faultOfNetwork } from '../../graph/probabilities';
import { entriesOver, stateCount } from '../../graph/table-size';
import { shorten } from '../../graph/words';
import { checkTables, fromLeaves } from '../tree';

export type Evidence = readonly (readonly [vertex: number, state: number])[];

/** All numbers are logarithms, so that no chain of small probabilities can underflow. */
export class JunctionTree {
  readonly tree: TreeDecomposition;
  readonly shape: ReturnType<typeof fromLeaves>;
  /** The bag nearest to the root that holds each variable. */
  readonly homes: number[] = [];
  private readonly tables: Float64Array[];
  /** What each bag has sent up. */
  private readonly sent: Float64Array[] = [];

  /** Throws if the network has no sound probabilities, or the tables would be too large. */
  constructor(
    private readonly graph: Graph,
    decomposition: TreeDecomposition,
    evidence: Evidence,
  ) {
    const { network } = graph;
    const fault = faultOfNetwork(graph);
    if (!network || fault) throw new NoInference(fault);
    const { bags } = (this.tree = compact(decomposition));
    checkTables(graph, bags, (bag) => entriesOver(graph, bag), 'table entries');
    this.shape = fromLeaves(this.tree);
    for (const id of this.shape.order) for (const v of bags[id]) this.homes[v] = id;
    this.tables = bags.map((bag) => new Float64Array(Number(entriesOver(graph, bag))));
    const turns = invert(this.shape.order);
    const observed = evidence.map(([v, state]) => ({
      scope: [v],
      values: Float64Array.from(network.states[v], (_, i) => Number(i === state)),
    }));
    for (const { scope, values } of [...network.factors, ...observed]) {
      // A scope is a clique, so the first of its variables' homes to be reached holds all of it.
      const home = scope
        .map((v) => this.homes[v])
        .reduce((a, b) => (turns[b] < turns[a] ? b : a), bags.length - 1);
      if (bags.length > 0) this.multiply(home, scope, values.map(Math.log));
    }
  }

  separatorOf = (id: number): number[] =>
    shared(this.tree.bags[id], this.tree.bags[this.shape.parents[id]] ?? []);

  /** Sends a bag's message towards the root. The bag must have the messages of all its other neighbours. */
  collect(id: number): Float64Array {
    const scope = this.separatorOf(id);
    this.sent[id] = this.sumOnto(id, scope);
    this.multiply(this.shape.parents[id], scope, this.sent[id]);
    return this.sent[id];
  }

  /** Sends a bag the message from the side of the root, divided by what the bag itself has sent. */
  distribute(id: number): Float64Array {
    const scope = this.separatorOf(id);
    const message = this.sumOnto(this.shape.parents[id], scope).map((sum, i) =>
      sum === -Infinity ? sum : sum - this.sent[id][i],
    );
    this.multiply(id, scope, message);
    return message;
  }

  /** The logarithm of the sum of all entries, once the root has its messages: of the evidence's probability. */
  total = (): number => (this.tables.length > 0 ? this.sumOnto(this.tables.length - 1, [])[0] : 0);

  marginalOf = (v: number): number[] => sharesOf(this.sumOnto(this.homes[v], [v]));

  /** For each entry of a bag's table, the entry of a table over some of its variables that agrees with it. */
  private projection(id: number, scope: readonly number[]): Int32Array {
    const strides = new Map<number, number>();
    scope.reduceRight((stride, v) => (strides.set(v, stride), stride * stateCount(this.graph, v)), 1);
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

  private sumOnto(id: number, scope: readonly number[]): Float64Array {
    const table = this.tables[id];
    const entries = this.projection(id, scope);
    const peaks = new Float64Array(Number(entriesOver(this.graph, scope))).fill(-Infinity);
    const sums = new Float64Array(peaks.length);
    for (let at = 0; at < table.length; at++) peaks[entries[at]] = Math.max(peaks[entries[at]], table[at]);
    for (let at = 0; at < table.length; at++)
      if (table[at] > -Infinity) sums[entries[at]] += Math.exp(table[at] - peaks[entries[at]]);
    return peaks.map((peak, i) => peak + Math.log(sums[i]));
  }
}

export class NoInference extends Error {}

/** Numbers with these logarithms, scaled to a sum of 1. If all are 0, they stay so. */
export function sharesOf(logarithms: Float64Array): number[] {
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
  const below = junction.shape.order.slice(0, -1);
  for (const id of below) junction.collect(id);
  if (junction.total() === -Infinity) throw new NoInference(describeImpossible(graph, evidence));
  for (const id of below.reverse()) junction.distribute(id);
  return vertices(graph).map(junction.marginalOf);
}
