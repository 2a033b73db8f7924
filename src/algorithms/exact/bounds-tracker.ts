import { graphOfRows } from '../../graph/bits';
import type { Graph } from '../../graph/graph';
import type { Context } from '../algorithm';
import { measureOrdering } from '../elimination/measure';
import { contractGreedily } from '../minors/contract';
import { Minor } from '../minors/minor';
import { reduce } from '../minors/reduce';
import { peel } from '../mmd';
import type { Finding, Moment, Outcome } from '../outcome';
import { DEFAULT_OPTIONS, type Options } from '../params';
import { searchOnce } from '../search/define';
import { mcs } from '../search/mcs';
import { Improver, type Standings } from '../local-search/improver';
import { LimitReached, untilLimitReached, Budget } from '../budget';

type Proof = Finding & { kind: 'minor' | 'searched' };

/** The two bounds of an open-ended search as they close in, with the evidence for each. */
export class BoundsTracker implements Standings {
  lower = -1;
  readonly seed: number;
  readonly budget: Budget;
  private readonly enough: number;
  private readonly proved: number;
  private upper: number;
  /** It may turn out narrower than `upper`, which the search does not learn: its course must not depend on when it is asked. */
  private best: { ordering: Int32Array; width: number; fill: number };
  private readonly first: Int32Array;
  private proof?: Proof;
  /** A narrower ordering that has been found, and is put together only when someone asks. */
  private pending?: () => Int32Array;
  private readonly history: Moment[] = [];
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
    this.enough = known?.enough ?? Infinity;
    this.proved = known?.proved ?? -1;
    this.first = known?.ordering ?? searchOnce(mcs, graph, 0);
    this.best = this.measured(this.first);
    this.upper = this.best.width;
    const { bound, core } = peel(graph, DEFAULT_OPTIONS);
    this.raise(bound, { kind: 'minor', branchSets: core.map((v) => [v]) });
    this.raise(known?.lower ?? -1);
    this.note();
  }

  get isOver(): boolean {
    return this.lower >= Math.min(this.upper, this.enough) || this.upper <= this.proved;
  }

  raise(lower: number, proof?: Proof): void {
    if (lower <= this.lower) return;
    this.lower = lower;
    this.proof = proof;
    this.note();
  }

  /** Takes an ordering that is known to be no wider than `width`, or than the lower bound. `assemble` must give the same whenever it is called. */
  offer(width: number, assemble: () => Int32Array): void {
    if (Math.max(width, this.lower) >= this.upper) return;
    this.upper = Math.max(width, this.lower);
    this.pending = assemble;
    this.note();
  }

  /**
   * Raises the lower bound by contraction, and applies the reductions. Returns an improver at work on
   * what they leave, the branch set of each vertex of that, and how an ordering of it becomes one of the whole graph.
   */
  reduce(): { improver: Improver; branchSets: number[][]; lift: (ordering: Int32Array) => Int32Array } {
    const { graph, budget } = this;
    const { bound, branchSets } = contractGreedily(graph, DEFAULT_OPTIONS, budget);
    this.raise(bound, { kind: 'minor', branchSets });
    const minor = new Minor(graph);
    const gone = [...reduce(minor, this.lower, budget)].flatMap(({ rule, vertex }) =>
      rule === 'degree' ? [] : vertex,
    );
    this.raise(minor.bound, { kind: 'minor', branchSets: minor.branchSets() });
    const kept = minor.vertices();
    const lift = (ordering: Int32Array) => Int32Array.from([...gone, ...ordering.map((v) => kept[v])]);
    this.offer(kept.length - 1, () => lift(Int32Array.from(kept.keys())));
    const report = () => this.offer(improver.width, lift.bind(null, improver.ordering));
    const improver: Improver = new Improver(graphOfRows(minor.rows, minor.present), this, report);
    const index = new Map(kept.map((v, i) => [v, i]));
    improver.offer(this.first.filter((v) => index.has(v)).map((v) => index.get(v) ?? v));
    report();
    return { improver, lift, branchSets: minor.presentSets() };
  }

  /** Lets a search work on the bounds until they meet or it reaches a limit. */
  run(search: () => void): Outcome {
    return this.outcome(this.isOver ? undefined : untilLimitReached(search));
  }

  private outcome(limit?: LimitReached['reason']): Outcome {
    if (this.pending) {
      this.best = this.measured(this.pending());
      this.pending = undefined;
    }
    this.note();
    const { ordering, width: value, fill } = this.best;
    const lower = Math.max(this.lower, this.proved);
    const findings: Finding[] = [
      { kind: 'ordering', ordering, fill },
      { kind: 'gap', lower, history: [...this.history], limit: lower < value ? limit : undefined },
    ];
    if (this.proof && lower === this.lower) findings.push(this.proof);
    return { value, findings, finished: lower >= value };
  }

  private measured(ordering: Int32Array): BoundsTracker['best'] {
    return { ordering, ...measureOrdering(this.graph, ordering) };
  }

  private note(): void {
    const lower = Math.max(this.lower, this.proved);
    const upper = Math.min(this.upper, this.best.width);
    const last = this.history.at(-1);
    if (last?.lower !== lower || last.upper !== upper)
      this.history.push({ ms: performance.now() - this.began, lower, upper });
  }
}
