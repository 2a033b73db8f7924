import { create } from 'zustand';
import { toggled } from '../graph/graph';
import type { Exercise } from '../lessons/exercises';
import { pickForPrediction } from './predicting';
import { choose } from './steering';
import { useView } from './view';
import { useWorkspace } from './workspace';

interface Learning {
  /** The lesson and page that are open, by index. */
  readonly place?: { readonly lesson: number; readonly page: number };
  /** The opening of the workspace that belongs to that page. */
  readonly opening?: number;
  readonly exercise?: Exercise;
  readonly picked: readonly number[];
  readonly passed: readonly number[];
}

export const useLearning = create<Learning>(() => ({ picked: [], passed: [] }));

/** The exercise in which clicks on the graph pick a set, if one is on screen. */
export function useSetExercise(): Exercise | undefined {
  const isShown = useView(({ tab }) => tab === 'lessons');
  const opening = useWorkspace((workspace) => workspace.opening);
  return useLearning((learning) =>
    isShown && learning.opening === opening && learning.exercise?.input === 'set'
      ? learning.exercise
      : undefined,
  );
}

export function pickForExercise(v: number): boolean {
  const { exercise, opening, picked } = useLearning.getState();
  const isOpen =
    useView.getState().tab === 'lessons' &&
    opening === useWorkspace.getState().opening &&
    exercise?.input === 'set';
  if (isOpen) useLearning.setState({ picked: toggled(picked, v) });
  return isOpen;
}

/** What a click on a vertex does first: answers a question, or steers the run. Returns whether it did. */
export const act = (v: number): boolean => pickForExercise(v) || pickForPrediction(v) || choose(v);

// Picked vertices are numbers, which mean something else in another graph.
useWorkspace.subscribe(
  (now, before) => now.drawing.graph === before.drawing.graph || useLearning.setState({ picked: [] }),
);
