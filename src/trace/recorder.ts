import { applyChange, initialState, type TraceState } from './state';
import type { Change, Phase, Run, Step } from './step';

/**
 * The largest size of a recording, counted in references to vertices. This is about as much as a page can store and
 * replay without stalling.
 */
const BUDGET = 6_000_000;

/** A fill edge is an array of its own, so it takes about as much room as this many vertices in a list. */
const FILL_EDGE_COST = 8;

const MS_BETWEEN_DRAFTS = 250;

export class RunTooLarge extends Error {
  constructor() {
    super('This run makes too many changes to step through. Compare still gives its result.');
  }
}

function costOf(change: Change): number {
  if (change.kind === 'fill') return FILL_EDGE_COST * change.edges.length;
  if (change.kind === 'bag') return change.bag.vertices.length;
  return 'vertices' in change ? change.vertices.length : 1;
}

/** Collects the steps of a run, and keeps the state up to date so that sentences can quote it. */
export class Recorder {
  readonly state: TraceState;
  private readonly steps: Step[] = [];
  private readonly phases: Run['phases'][number][] = [];
  private readonly iterations: number[] = [];
  private spent = 0;
  private resultIndex?: number;
  private lastDraft = performance.now();

  constructor(
    private readonly vertexCount: number,
    private readonly onDraft?: (draft: Run) => void,
  ) {
    this.state = initialState(vertexCount);
  }

  /**
   * Reports a draft: a temporary run to show until a slow run of one step is ready. `write` records the draft. Most
   * calls return at once, because drafts are limited to one in `MS_BETWEEN_DRAFTS`.
   */
  draft(write: (draft: Recorder) => void): void {
    if (!this.onDraft || performance.now() - this.lastDraft < MS_BETWEEN_DRAFTS) return;
    const draft = new Recorder(this.vertexCount);
    write(draft);
    if (draft.steps.length > 0) this.onDraft(draft.finish());
    this.lastDraft = performance.now();
  }

  /** The next step begins a new phase, and also a new iteration. */
  phase(phase: Phase): void {
    if (this.phases.at(-1)?.firstStep === this.steps.length) this.phases.pop();
    this.phases.push({ ...phase, firstStep: this.steps.length });
    this.iteration();
  }

  /** Marks the latest step as the result. The next step begins a phase that only shows this result in another way. */
  epilogue(phase: Phase): void {
    this.resultIndex = this.steps.length - 1;
    this.phase(phase);
  }

  /** The next step begins an iteration. */
  iteration(): void {
    if (this.iterations.at(-1) !== this.steps.length) this.iterations.push(this.steps.length);
  }

  step(step: Step): void {
    for (const change of step.changes ?? []) {
      this.spend(costOf(change));
      applyChange(this.state, change);
    }
    this.steps.push(step);
  }

  /** Throws `RunTooLarge` in advance if this many more fill edges would exceed the budget. */
  expectFill(edges: number): void {
    if (this.spent + FILL_EDGE_COST * edges > BUDGET) throw new RunTooLarge();
  }

  /** Counts references to vertices against the budget. `step` does this for changes, so call it for any other data. */
  spend(mentions: number): void {
    this.spent += mentions;
    if (this.spent > BUDGET) throw new RunTooLarge();
  }

  finish(): Run {
    const { vertexCount, steps, phases, iterations, resultIndex = steps.length - 1 } = this;
    return { vertexCount, steps, phases, iterations, resultIndex };
  }
}
