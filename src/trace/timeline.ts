import type { Mark } from './marks';
import { applyChange, copyState, initialState, type Built } from './state';
import type { Bags, Phase, Run, Step } from './step';

/** The screen at one step, as plain data. */
export interface Frame extends Readonly<Built> {
  readonly index: number;
  readonly isLast: boolean;
  /** Whether the algorithm has its result. */
  readonly isFinal: boolean;
  readonly phase: Phase;
  readonly step: Step;
  /** The bags that the run will end with, where those are known: a growing tree keeps room for them. */
  readonly planned?: Bags;
}

const MOST_CHECKPOINTS = 64;

/** Gives the frame at any step of a run, by folding from the nearest checkpoint before it. */
export class Timeline {
  readonly lastIndex: number;
  private resultFrame?: Frame;
  private finalBags?: Built['bags'];
  private readonly interval: number;
  /** Checkpoint c is the state before step c × interval. */
  private readonly checkpoints: Built[];

  constructor(readonly run: Run) {
    this.lastIndex = run.steps.length - 1;
    this.interval = Math.max(16, Math.ceil(run.steps.length / MOST_CHECKPOINTS));
    this.checkpoints = [initialState(run.vertexCount)];
  }

  /** What the steps up to this one have built. Asking lays down the checkpoints on the way. */
  stateAt(index: number): Built {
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

/** Whether a frame has bags, and they are meant as a whole decomposition. */
export const isWhole = ({ bags, phase, isFinal }: Frame): boolean =>
  isFinal && bags.size > 0 && !phase.unsound;

export const isGrowing = (frame: Frame | undefined): boolean => frame?.phase.tree === 'growing';

/** Whether the tree grows by eliminations, which add fill. */
export const isEliminating = (frame: Frame | undefined): boolean => isGrowing(frame) && !frame?.phase.isSweep;

/** Whether the bags stand for the fill: the run works on them directly, and adds no edges. */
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
  /** Set if it is shown by its graph, and not by its tree. */
  readonly showsGraph: boolean;
  /** The size of the largest bag of both runs, so that their trees have one scale. */
  readonly largestBag: number;
  /** Its frame at a step of the first run. */
  frameBeside(step: number): Frame;
}
