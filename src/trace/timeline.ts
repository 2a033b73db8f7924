import type { Mark } from './marks';
import { applyChange, copyState, initialState, type TraceState } from './state';
import type { Bags, Phase, Run, Step } from './step';

/** Everything that is needed to draw one step, as plain data. */
export interface Frame extends Readonly<TraceState> {
  readonly index: number;
  readonly isLast: boolean;
  /** Whether this is the step with the result, or a later step. */
  readonly isFinal: boolean;
  readonly phase: Phase;
  readonly step: Step;
  /** The bags that the run will end with, if they are known. A growing tree keeps room for them. */
  readonly planned?: Bags;
}

/** More checkpoints make a jump to a step quicker, but each is a full copy of the state. */
const MAX_CHECKPOINTS = 64;

/** Gives the frame at any step of a run, by replaying the changes since the nearest checkpoint before that step. */
export class Timeline {
  readonly lastIndex: number;
  private resultFrame?: Frame;
  private finalBags?: TraceState['bags'];
  private readonly interval: number;
  /** Checkpoint c is the state before step c × interval. */
  private readonly checkpoints: TraceState[];

  constructor(readonly run: Run) {
    this.lastIndex = run.steps.length - 1;
    this.interval = Math.max(16, Math.ceil(run.steps.length / MAX_CHECKPOINTS));
    this.checkpoints = [initialState(run.vertexCount)];
  }

  /** The state after the step `index`. Checkpoints are created on the way, when they are first passed. */
  stateAt(index: number): TraceState {
    const { checkpoints, interval, run } = this;
    const checkpoint = Math.min(Math.floor(index / interval), checkpoints.length - 1);
    const state = copyState(checkpoints[checkpoint]);
    for (let i = checkpoint * interval; i <= index; i++) {
      if (i === checkpoints.length * interval) checkpoints.push(copyState(state));
      for (const change of run.steps[i].changes ?? []) applyChange(state, change);
    }
    return state;
  }

  frameAt(index: number): Frame {
    const { run } = this;
    const state = this.stateAt(index);
    const phase = run.phases.findLast(({ firstStep }) => firstStep <= index) ?? run.phases[0];
    const planned = phase.tree && (this.finalBags ??= this.stateAt(run.resultIndex).bags);
    return {
      ...state,
      bags: phase.tree === 'to-come' && planned ? planned : state.bags,
      planned,
      ...(phase.hidesFill && { fill: [], merges: [] }),
      index,
      isLast: index === this.lastIndex,
      isFinal: index >= run.resultIndex,
      phase,
      step: run.steps[index],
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

/** Whether the frame has bags, and they are meant as the finished, valid decomposition. */
export const hasFinalDecomposition = ({ bags, phase, isFinal }: Frame): boolean =>
  isFinal && bags.size > 0 && !phase.unsound;

export const isGrowing = (frame: Frame | undefined): boolean => frame?.phase.tree === 'growing';

/** Whether the tree grows by eliminations, which add fill. */
export const isEliminating = (frame: Frame | undefined): boolean => isGrowing(frame) && !frame?.phase.isSweep;

/** Whether the run changes the bags directly, and adds no fill edges. The bags then imply the fill. */
export const worksOnBags = (frame: Frame | undefined): boolean =>
  frame?.phase.shows === 'decomposition' && !frame.planned;

/** The frame with other marks, and perhaps another sentence. */
export const withMarks = (frame: Frame, marks: readonly Mark[], sentence = frame.step.sentence): Frame => ({
  ...frame,
  step: { ...frame.step, marks, sentence },
});

/** A run that is shown beside another, in step with it. */
export interface SecondRun {
  readonly name: string;
  readonly timeline: Timeline;
  /** Whether the graph of this run is shown, rather than its tree. */
  readonly showsGraph: boolean;
  /** The size of the largest bag of both runs, so that their trees have one scale. */
  readonly largestBag: number;
  /** The frame of this run that goes with a step of the first run. */
  frameBeside(step: number): Frame;
}
