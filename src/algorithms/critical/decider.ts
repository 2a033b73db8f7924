import { degree, type Graph, induced, vertexCount, vertices } from '../../graph/graph';
import { findIsomorphism, invariantOf } from '../../graph/isomorphism';
import { measureOrdering } from '../elimination/measure';
import { exact } from '../exact';
import { findingOf, type Outcome } from '../outcome';
import { DEFAULT_OPTIONS } from '../params';
import { carried, isIntact, type Model, modelOf } from './model';
import { applied, type Operation } from './operations';

/** So many of the latest minors and orderings are tried on a new question. Older ones seldom answer it. */
const MOST_KEPT = 12;
/** On larger graphs, or with more guesses, the search for a symmetry costs more than it saves. */
const MOST_VERTICES_FOR_SYMMETRY = 150;
const MOST_GUESSES = 200;

const branchSetsOf = (outcome: Outcome) =>
  (findingOf(outcome, 'minor') ?? findingOf(outcome, 'searched'))?.branchSets;

/** The treewidth of a graph, or the interval that the time allowed, with the evidence for it. */
export const findTreewidth = (graph: Graph, timeLimit: number, onProgress?: () => void): Outcome =>
  exact.solve(graph, { ...DEFAULT_OPTIONS, timeLimit }, { report: () => onProgress?.() });

/** After a contraction, the merged vertex is eliminated when the later of the two ends was. */
function carriedOrdering(ordering: Int32Array, operation: Operation): Int32Array {
  if (operation.kind !== 'contract') return ordering;
  const [v, into] = operation.edge;
  const gone = ordering.indexOf(v);
  const kept = ordering.indexOf(into);
  return gone < kept ? ordering : ordering.with(gone, into).with(kept, v);
}

/**
 * Decides whether an operation lowers the treewidth k ≥ 1 of a graph. Most questions need no search, because the
 * evidence for one answer settles others:
 *
 * - No, if the operation leaves a known minor of treewidth k intact.
 * - Yes, if a known ordering has a width below k after it.
 * - As before, if it gives a graph that is isomorphic to one that has been searched.
 *
 * Otherwise `exact` searches, at the one width k − 1 only.
 */
export class Decider {
  private readonly treewidth: number;
  private models: Model[];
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

  /** Nothing, if a search of so many seconds does not decide it. */
  lowers(operation: Operation, seconds: number): boolean | undefined {
    const changed = applied(this.graph, operation);
    if (this.models.some((model) => isIntact(changed, carried(model, operation)))) return false;

    let best: { ordering?: Int32Array; width: number } = { width: Infinity };
    for (const known of this.orderings) {
      const ordering = carriedOrdering(known, operation);
      const { width } = measureOrdering(changed, ordering);
      if (width < this.treewidth) return true;
      if (width < best.width) best = { ordering, width };
    }

    const kept = vertices(changed).filter((v) => degree(changed, v) > 0);
    const graph = induced(changed, kept);
    const invariant = vertexCount(graph) <= MOST_VERTICES_FOR_SYMMETRY ? invariantOf(graph) : undefined;
    const alike = this.searched.get(invariant ?? NaN) ?? [];
    const twin = alike.find((other) => findIsomorphism(graph, other.graph, MOST_GUESSES));
    if (twin) return twin.isLower;

    const outcome = this.search(graph, kept, best.ordering, seconds);
    const isLower = this.learn(changed, kept, outcome);
    if (invariant !== undefined && isLower !== undefined)
      this.searched.set(invariant, [...alike, { graph, isLower }]);
    return isLower;
  }

  /** Goes on with the graph after an operation that keeps its treewidth. */
  apply(operation: Operation): void {
    const graph = applied(this.graph, operation);
    this.graph = graph;
    this.models = this.models
      .map((model) => carried(model, operation))
      .filter((model) => isIntact(graph, model));
    this.orderings = this.orderings.map((ordering) => carriedOrdering(ordering, operation));
  }

  /** Vertex i of `graph` is `kept[i]` in the `hint`. */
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

  /** Keeps the evidence of a search, and returns its answer. */
  private learn(changed: Graph, kept: number[], outcome: Outcome): boolean | undefined {
    const ordering = findingOf(outcome, 'ordering')?.ordering;
    if (ordering && outcome.value < this.treewidth) {
      const isolated = vertices(changed).filter((v) => degree(changed, v) === 0);
      const whole = Int32Array.from([...isolated, ...ordering.map((v) => kept[v])]);
      this.orderings = [whole, ...this.orderings].slice(0, MOST_KEPT);
      return true;
    }
    if ((findingOf(outcome, 'gap')?.lower ?? -1) < this.treewidth) return undefined;
    const branchSets = branchSetsOf(outcome)?.map((set) => set.map((v) => kept[v]));
    if (branchSets) this.models = [modelOf(changed, branchSets), ...this.models].slice(0, MOST_KEPT);
    return false;
  }
}
