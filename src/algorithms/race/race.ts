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
import { Improver, type Standings } from './improver';
import { Stopped, untilStopped, Watch } from './watch';

/** The two bounds of an open-ended search as they close in, with the evidence for each. */
export class Race implements Standings {
  lower = -1;
  readonly seed: number;
  readonly watch: Watch;
  private readonly enough: number;
  private upper: number;
  private fill: number;
  private ordering: Int32Array;
  private branchSets?: number[][];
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
    this.watch = new Watch(timeLimit, memoryLimit, () =>
      report(() => this.outcome(), (performance.now() - this.began) / (1000 * timeLimit)),
    );
    this.enough = known?.enough ?? Infinity;
    this.ordering = known?.ordering ?? searchOnce(mcs, graph, 0);
    ({ width: this.upper, fill: this.fill } = measureOrdering(graph, this.ordering));
    const { bound, core } = peel(graph, DEFAULT_OPTIONS);
    this.raise(
      bound,
      core.map((v) => [v]),
    );
    this.raise(known?.lower ?? -1);
    this.note();
  }

  get isOver(): boolean {
    return this.lower >= Math.min(this.upper, this.enough);
  }

  /** Without branch sets, the bound rests on exhaustive search. */
  raise(lower: number, branchSets?: number[][]): void {
    if (lower <= this.lower) return;
    [this.lower, this.branchSets] = [lower, branchSets];
    this.note();
  }

  /** Takes an ordering that is known to be no wider than `width`, or than the lower bound. */
  offer(width: number, assemble: () => Int32Array): void {
    if (Math.max(width, this.lower) >= this.upper) return;
    [this.upper, this.pending] = [Math.max(width, this.lower), assemble];
    this.note();
  }

  /**
   * Raises the lower bound by contraction, and applies the reductions. Returns an improver at work on
   * what they leave, and how an ordering of that becomes one of the whole graph.
   */
  reduce(): { improver: Improver; lift: (ordering: Int32Array) => Int32Array } {
    const { graph, watch } = this;
    const { bound, branchSets } = contractGreedily(graph, DEFAULT_OPTIONS, watch);
    this.raise(bound, branchSets);
    const minor = new Minor(graph);
    const gone = [...reduce(minor, this.lower, watch)].flatMap(({ rule, vertex }) =>
      rule === 'degree' ? [] : vertex,
    );
    this.raise(minor.bound, minor.branchSets());
    const kept = minor.vertices();
    const lift = (ordering: Int32Array) => Int32Array.from([...gone, ...ordering.map((v) => kept[v])]);
    this.offer(kept.length - 1, () => lift(Int32Array.from(kept.keys())));
    const report = () => this.offer(improver.width, () => lift(improver.ordering));
    const improver: Improver = new Improver(graphOfRows(minor.rows, minor.present), this, report);
    const index = new Map(kept.map((v, i) => [v, i]));
    improver.offer(this.ordering.filter((v) => index.has(v)).map((v) => index.get(v) ?? v));
    report();
    return { improver, lift };
  }

  /** Lets a search work on the bounds until they meet or it reaches a limit. */
  run(search: () => void): Outcome {
    return this.outcome(this.isOver ? undefined : untilStopped(search));
  }

  private outcome(limit?: Stopped['reason']): Outcome {
    if (this.pending) {
      this.ordering = this.pending();
      ({ width: this.upper, fill: this.fill } = measureOrdering(this.graph, this.ordering));
      this.pending = undefined;
      this.note();
    }
    const { upper: value, lower, fill, ordering, branchSets } = this;
    const findings: Finding[] = [
      { kind: 'ordering', ordering, fill },
      { kind: 'gap', lower, history: [...this.history], limit },
    ];
    if (branchSets) findings.push({ kind: 'minor', branchSets });
    return { value, findings, finished: lower >= value };
  }

  private note(): void {
    const { lower, upper } = this;
    const last = this.history.at(-1);
    if (last?.lower !== lower || last.upper !== upper)
      this.history.push({ ms: performance.now() - this.began, lower, upper });
  }
}
