import { graphOfRows } from '../../graph/bits';
import type { Graph } from '../../graph/graph';
import type { Context } from '../algorithm';
import { Budget, LimitReached, untilLimitReached } from '../budget';
import { measureOrdering } from '../elimination/measure';
import { Improver, type SearchContext } from '../local-search/improver';
import { contractGreedily } from '../minors/contract';
import { Minor } from '../minors/minor';
import { reduce } from '../minors/reduce';
import { peel } from '../mmd';
import type { BoundsSnapshot, Finding, Outcome } from '../outcome';
import { DEFAULT_OPTIONS, type Options } from '../params';
import { searchOnce } from '../search/define';
import { mcs } from '../search/mcs';

type MinorFinding = Finding & { kind: 'minor' | 'searched' };

/** Holds the lower and the upper bound of a running search, the evidence for each, and their history. */
export class BoundsTracker implements SearchContext {
  lower = -1;
  readonly seed: number;
  readonly budget: Budget;
  /** The search may end when the lower bound reaches this value. */
  private readonly sufficientLower: number;
  /** A lower bound that was proved elsewhere. It can end the search early, but never steers the search. */
  private readonly externalLower: number;
  /** The upper bound as the search knows it. */
  private upper: number;
  /**
   * The best ordering that has been assembled. Its width may be less than `upper`, but `upper` is not lowered then:
   * orderings are assembled when a report is due, and the course of the search must not depend on the clock.
   */
  private best: { ordering: Int32Array; width: number; fill: number };
  private readonly initialOrdering: Int32Array;
  private proof?: MinorFinding;
  /** Assembles an ordering that is narrower than `best`. That takes time, so it is called only for an outcome. */
  private pendingOrdering?: () => Int32Array;
  private readonly history: BoundsSnapshot[] = [];
  private readonly began = performance.now();

  constructor(
    readonly graph: Graph,
    { seed, timeLimit, memoryLimit, known }: Options<'seed'>,
    report: Context['report'],
  ) {
    this.seed = seed;
    this.budget = new Budget(timeLimit, memoryLimit, () =>
      report(() => this.outcome(), (performance.now() - this.began) / (1000 * timeLimit)),
    );
    this.sufficientLower = known?.enough ?? Infinity;
    this.externalLower = known?.proved ?? -1;
    this.initialOrdering = known?.ordering ?? searchOnce(mcs, graph, 0);
    this.best = this.measure(this.initialOrdering);
    this.upper = this.best.width;
    const { bound, core } = peel(graph, DEFAULT_OPTIONS);
    this.raiseLower(bound, { kind: 'minor', branchSets: core.map((v) => [v]) });
    this.raiseLower(known?.lower ?? -1);
    this.recordHistory();
  }

  get isDone(): boolean {
    return this.lower >= Math.min(this.upper, this.sufficientLower) || this.upper <= this.externalLower;
  }

  raiseLower(lower: number, proof?: MinorFinding): void {
    if (lower <= this.lower) return;
    this.lower = lower;
    this.proof = proof;
    this.recordHistory();
  }

  /**
   * Offers an ordering whose width is known to be at most max(`width`, the lower bound). `assemble` may be called much
   * later, and must return the same ordering whenever it is called.
   */
  offerOrdering(width: number, assemble: () => Int32Array): void {
    if (Math.max(width, this.lower) >= this.upper) return;
    this.upper = Math.max(width, this.lower);
    this.pendingOrdering = assemble;
    this.recordHistory();
  }

  /**
   * Raises the lower bound by MMD+, and applies the safe reduction rules. The graph that is left is the kernel.
   * Returns:
   * - `improver`: a local search on the kernel, which offers each narrower ordering to this tracker.
   * - `branchSets`: for each vertex of the kernel, the original vertices that were contracted into it.
   * - `lift`: turns an ordering of the kernel into an ordering of the whole graph.
   */
  reduce(): { improver: Improver; branchSets: number[][]; lift: (ordering: Int32Array) => Int32Array } {
    const { graph, budget } = this;
    const { bound, branchSets } = contractGreedily(graph, DEFAULT_OPTIONS, budget);
    this.raiseLower(bound, { kind: 'minor', branchSets });
    const minor = new Minor(graph);
    const eliminated = [...reduce(minor, this.lower, budget)].flatMap(({ rule, vertex }) =>
      rule === 'degree' ? [] : vertex,
    );
    this.raiseLower(minor.bound, { kind: 'minor', branchSets: minor.bestBranchSets() });
    const kept = minor.vertices();
    const lift = (ordering: Int32Array) => Int32Array.from([...eliminated, ...ordering.map((v) => kept[v])]);
    this.offerOrdering(kept.length - 1, () => lift(Int32Array.from(kept.keys())));
    const report = () => this.offerOrdering(improver.width, lift.bind(null, improver.ordering));
    const improver: Improver = new Improver(graphOfRows(minor.rows, minor.present), this, report);
    const index = new Map(kept.map((v, i) => [v, i]));
    improver.offer(this.initialOrdering.filter((v) => index.has(v)).map((v) => index.get(v) ?? v));
    report();
    return { improver, lift, branchSets: minor.currentBranchSets() };
  }

  /** Runs a search that updates this tracker, until the bounds meet or the budget runs out. */
  run(search: () => void): Outcome {
    return this.outcome(this.isDone ? undefined : untilLimitReached(search));
  }

  private outcome(limit?: LimitReached['reason']): Outcome {
    if (this.pendingOrdering) {
      this.best = this.measure(this.pendingOrdering());
      this.pendingOrdering = undefined;
    }
    this.recordHistory();
    const { ordering, width: value, fill } = this.best;
    const lower = Math.max(this.lower, this.externalLower);
    const findings: Finding[] = [
      { kind: 'ordering', ordering, fill },
      { kind: 'gap', lower, history: [...this.history], limit: lower < value ? limit : undefined },
    ];
    if (this.proof && lower === this.lower) findings.push(this.proof);
    return { value, findings, finished: lower >= value };
  }

  private measure(ordering: Int32Array): BoundsTracker['best'] {
    return { ordering, ...measureOrdering(this.graph, ordering) };
  }

  private recordHistory(): void {
    const lower = Math.max(this.lower, this.externalLower);
    const upper = Math.min(this.upper, this.best.width);
    const last = this.history.at(-1);
    if (last?.lower !== lower || last.upper !== upper)
      this.history.push({ ms: performance.now() - this.began, lower, upper });
  }
}
