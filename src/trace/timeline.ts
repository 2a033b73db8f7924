import { applyChange, copyState, initialState, type State } from './state';
import type { Focus, Phase, Run, Step } from './step';

/** The screen at one step, as plain data. */
export interface Frame extends Readonly<State> {
  readonly index: number;
  readonly isLast: boolean;
  /** Whether the algorithm has its result. */
  readonly isFinal: boolean;
  readonly phase: Phase;
  readonly step: Step;
  readonly focus: Focus;
}

const MOST_CHECKPOINTS = 64;

/** Gives the frame at any step of a run, by folding from the nearest checkpoint before it. */
export class Timeline {
  readonly lastIndex: number;
  private resultFrame?: Frame;
  private readonly interval: number;
  /** Checkpoint c is the state before step c × interval. */
  private readonly checkpoints: State[];

  constructor(readonly run: Run) {
    this.lastIndex = run.steps.length - 1;
    this.interval = Math.max(16, Math.ceil(run.steps.length / MOST_CHECKPOINTS));
    this.checkpoints = [initialState(run.vertexCount)];
  }

  frameAt(index: number): Frame {
    const { checkpoints, interval, run } = this;
    const checkpoint = Math.min(Math.floor(index / interval), checkpoints.length - 1);
    const state = copyState(checkpoints[checkpoint]);
    for (let i = checkpoint * interval; i <= index; i++) {
      if (i === checkpoints.length * interval) checkpoints.push(copyState(state));
      for (const change of run.steps[i].changes ?? []) applyChange(state, change);
    }
    const step = run.steps[index];
    const phase = run.phases.findLast(({ firstStep }) => firstStep <= index) ?? run.phases[0];
    return {
      ...state,
      fill: phase.hidesFill ? [] : state.fill,
      index,
      isLast: index === this.lastIndex,
      isFinal: index >= run.resultIndex,
      phase,
      step,
      focus: step.focus ?? {},
    };
  }

  /** The frame with the algorithm's result. */
  get result(): Frame {
    return (this.resultFrame ??= this.frameAt(this.run.resultIndex));
  }

  nextIteration(index: number): number {
    return this.run.iterations.find((first) => first > index) ?? this.lastIndex;
  }

  previousIteration(index: number): number {
    return this.run.iterations.findLast((first) => first < index) ?? 0;
  }

  /** The last step of the iteration that holds `index`. */
  endOfIteration(index: number): number {
    return (this.run.iterations.find((first) => first > index) ?? this.lastIndex + 1) - 1;
  }
}

/** Whether a frame has bags, and they are meant as a whole decomposition. */
export const isWhole = ({ bags, phase, isFinal }: Frame): boolean =>
  isFinal && bags.size > 0 && !phase.unsound;
