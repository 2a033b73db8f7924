import { degree, type Graph, inducedSubgraph, vertexCount, vertices } from '../../graph/graph';
import { findIsomorphism, isomorphismHashOf } from '../../graph/isomorphism';
import { measureOrdering } from '../elimination/measure';
import { exact } from '../exact';
import { findingOf, type Outcome } from '../outcome';
import { DEFAULT_OPTIONS } from '../params';
import { isIntact, type MinorModel, modelAfter, modelOf } from './model';
import { applyOperation, type MinorOperation } from './operations';

/** Only this many of the latest minors and orderings are tried on a new question. Older ones seldom answer it. */
const MAX_KEPT_EVIDENCE = 12;
/** On larger graphs, or with more guesses, the search for an isomorphism costs more time than it saves. */
const MAX_VERTICES_FOR_ISOMORPHISM = 150;
const MAX_ISOMORPHISM_GUESSES = 200;

const branchSetsOf = (outcome: Outcome) =>
  (findingOf(outcome, 'minor') ?? findingOf(outcome, 'searched'))?.branchSets;

/** Runs the exact search. The outcome has the treewidth, or only bounds if the time ran out, with the evidence. */
export const findTreewidth = (graph: Graph, timeLimit: number, onProgress?: () => void): Outcome =>
  exact.solve(graph, { ...DEFAULT_OPTIONS, timeLimit }, { report: () => onProgress?.() });

/**
 * Adapts an ordering to an operation. After a contraction, the merged vertex takes the later position of the two ends.
 */
function orderingAfter(ordering: Int32Array, operation: MinorOperation): Int32Array {
  if (operation.kind !== 'contract') return ordering;
  const [v, into] = operation.edge;
  const positionOfV = ordering.indexOf(v);
  const positionOfInto = ordering.indexOf(into);
  return positionOfV < positionOfInto ? ordering : ordering.with(positionOfV, into).with(positionOfInto, v);
}

/**
 * Decides whether an operation lowers the treewidth k ≥ 1 of a graph. Most questions need no search, because the
 * evidence for one answer settles others:
 *
 * - No, if the operation leaves a known minor of treewidth k intact.
 * - Yes, if a known ordering has a width below k after it.
 * - The same as an earlier answer, if the resulting graph is isomorphic to the graph of an earlier search.
 *
 * Otherwise `exact` searches, and asks only whether the treewidth is at most k − 1.
 */
export class OperationDecider {
  private readonly treewidth: number;
  private models: MinorModel[];
  private orderings: Int32Array[];
  /** The graphs that have been searched, by their invariants. */
  private readonly searched = new Map<number, { graph: Graph; isLower: boolean }[]>();

  /** `solved` is a finished run of `exact` on the graph. */
  constructor(
    public graph: Graph,
    solved: Outcome,
    private readonly onProgress?: () => void,
  ) {
    const ordering = findingOf(solved, 'ordering')?.ordering;
    const branchSets = branchSetsOf(solved);
    this.treewidth = solved.value;
    this.models = branchSets ? [modelOf(graph, branchSets)] : [];
    this.orderings = ordering ? [ordering] : [];
  }

  /** Whether the operation lowers the treewidth. Returns undefined if a search of `seconds` does not decide that. */
  lowers(operation: MinorOperation, seconds: number): boolean | undefined {
    const changed = applyOperation(this.graph, operation);
    if (this.models.some((model) => isIntact(changed, modelAfter(model, operation)))) return false;

    let best: { ordering?: Int32Array; width: number } = { width: Infinity };
    for (const known of this.orderings) {
      const ordering = orderingAfter(known, operation);
      const { width } = measureOrdering(changed, ordering);
      if (width < this.treewidth) return true;
      if (width < best.width) best = { ordering, width };
    }

    const kept = vertices(changed).filter((v) => degree(changed, v) > 0);
    const graph = inducedSubgraph(changed, kept);
    const invariant =
      vertexCount(graph) <= MAX_VERTICES_FOR_ISOMORPHISM ? isomorphismHashOf(graph) : undefined;
    const sameInvariant = this.searched.get(invariant ?? NaN) ?? [];
    const isomorphic = sameInvariant.find((other) =>
      findIsomorphism(graph, other.graph, MAX_ISOMORPHISM_GUESSES),
    );
    if (isomorphic) return isomorphic.isLower;

    const outcome = this.search(graph, kept, best.ordering, seconds);
    const isLower = this.storeEvidence(changed, kept, outcome);
    if (invariant !== undefined && isLower !== undefined)
      this.searched.set(invariant, [...sameInvariant, { graph, isLower }]);
    return isLower;
  }

  /** Applies an operation to `graph`, and adapts the evidence. The operation must keep the treewidth. */
  apply(operation: MinorOperation): void {
    const graph = applyOperation(this.graph, operation);
    this.graph = graph;
    this.models = this.models
      .map((model) => modelAfter(model, operation))
      .filter((model) => isIntact(graph, model));
    this.orderings = this.orderings.map((ordering) => orderingAfter(ordering, operation));
  }

  /** Searches `graph`, starting from the ordering `hint`. Vertex i of `graph` has the number `kept[i]` in the hint. */
  private search(graph: Graph, kept: number[], hint: Int32Array | undefined, timeLimit: number): Outcome {
    const index = new Map(kept.map((v, i) => [v, i]));
    const ordering = hint?.filter((v) => index.has(v)).map((v) => index.get(v) ?? v);
    // No width below k − 1 is of interest, and neither is a bound above k.
    const known = { ordering, lower: this.treewidth - 1, enough: this.treewidth };
    return exact.solve(
      graph,
      { ...DEFAULT_OPTIONS, timeLimit, known },
      { report: () => this.onProgress?.() },
    );
  }

  /**
   * Stores the evidence of a search for later questions. Returns whether the treewidth is lower, if that is decided.
   */
  private storeEvidence(changed: Graph, kept: number[], outcome: Outcome): boolean | undefined {
    const ordering = findingOf(outcome, 'ordering')?.ordering;
    if (ordering && outcome.value < this.treewidth) {
      const isolated = vertices(changed).filter((v) => degree(changed, v) === 0);
      const whole = Int32Array.from([...isolated, ...ordering.map((v) => kept[v])]);
      this.orderings = [whole, ...this.orderings].slice(0, MAX_KEPT_EVIDENCE);
      return true;
    }
    if ((findingOf(outcome, 'gap')?.lower ?? -1) < this.treewidth) return undefined;
    const branchSets = branchSetsOf(outcome)?.map((set) => set.map((v) => kept[v]));
    if (branchSets) this.models = [modelOf(changed, branchSets), ...this.models].slice(0, MAX_KEPT_EVIDENCE);
    return false;
  }
}
