import { applyChange, initialState, type Built } from './state';
import type { Change, Phase, Run, Step } from './step';

/** How many vertex mentions a recording may hold: about what a page can keep and fold without stalling. */
const BUDGET = 6_000_000;

const MS_BETWEEN_DRAFTS = 250;

export class RunTooLarge extends Error {
  constructor() {
    super('This run makes too many changes to step through. Compare still gives its result.');
  }
}

function weigh(change: Change): number {
  if (change.kind === 'fill') return 8 * change.edges.length;
  if (change.kind === 'bag') return change.bag.vertices.length;
  return 'vertices' in change ? change.vertices.length : 1;
}

/** Collects the steps of a run, and keeps the state up to date so that sentences can quote it. */
export class Recorder {
  readonly state: Built;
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

  /** Now and then, lets `write` record what to show until a slow run of one step is ready. Cheap to call often. */
  draft(write: (draft: Recorder) => void): void {
    if (!this.onDraft || performance.now() - this.lastDraft < MS_BETWEEN_DRAFTS) return;
    const draft = new Recorder(this.vertexCount);
    write(draft);
    if (draft.steps.length > 0) this.onDraft(draft.finish());
    this.lastDraft = performance.now();
  }

  /** The next step begins a phase, and so an iteration. */
  phase(phase: Phase): void {
    if (this.phases.at(-1)?.firstStep === this.steps.length) this.phases.pop();
    this.phases.push({ ...phase, firstStep: this.steps.length });
    this.iteration();
  }

  /** The algorithm has ended, and the next step begins a phase that only shows its result differently. */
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
      this.spend(weigh(change));
      applyChange(this.state, change);
    }
    this.steps.push(step);
  }

  /** Gives up before the work is done, when it is known to leave the budget behind. */
  expectFill(edges: number): void {
    if (this.spent + 8 * edges > BUDGET) throw new RunTooLarge();
  }

  /** Counts vertex mentions that are no part of a change. */
  spend(mentions: number): void {
    this.spent += mentions;
    if (this.spent > BUDGET) throw new RunTooLarge();
  }

  finish(): Run {
    const { vertexCount, steps, phases, iterations, resultIndex = steps.length - 1 } = this;
    return { vertexCount, steps, phases, iterations, resultIndex };
  }
}
