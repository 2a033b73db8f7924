import { create } from 'zustand';
import { toggled } from '../graph/graph';
import type { Exercise } from '../lessons/exercises';
import type { Focus } from '../trace/step';
import { stepBy } from './player';
import { pickForPrediction } from './predicting';
import { useRun } from './run';
import { choose } from './steering';
import { useWorkspace } from './workspace';

export interface Learning {
  /** The exercise of the page on screen, while the live views show its scene. */
  readonly exercise?: Exercise;
  readonly picked: readonly number[];
  /** What the last marking points at. */
  readonly evidence?: Focus;
  /** The ids of the lessons whose exercise is solved. */
  readonly passed: readonly string[];
  /** Goes to the next or the previous page, while a lesson is open. */
  readonly turnPage?: (direction: 1 | -1) => void;
}

export const useLearning = create<Learning>(() => ({ picked: [], passed: [] }));

/** Whether clicks on the graph are picking a set for an exercise. The run stands still meanwhile. */
export const isPicking = ({ exercise }: Learning = useLearning.getState()): boolean =>
  exercise?.input === 'set';

export const setPicked = (picked: readonly number[]): void =>
  useLearning.setState({ picked, evidence: undefined });

export function pickForExercise(v: number): boolean {
  if (isPicking()) setPicked(toggled(useLearning.getState().picked, v));
  return isPicking();
}

/** What a click on a vertex does first: answers a question, or steers the run. Returns whether it did. */
export const act = (v: number): boolean => pickForExercise(v) || pickForPrediction(v) || choose(v);

/** A presenter's clicker steps, and at either end of a run turns the lesson's page. */
export function click(direction: 1 | -1): void {
  const { frame } = useRun.getState();
  const { turnPage } = useLearning.getState();
  if (turnPage && (isPicking() || (direction > 0 ? frame?.isLast : frame?.index === 0))) turnPage(direction);
  else stepBy(direction);
}

// Picked vertices are numbers, which mean something else in another graph.
useWorkspace.subscribe((now, before) => now.drawing.graph === before.drawing.graph || setPicked([]));
