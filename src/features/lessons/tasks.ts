import { DEFAULT_OPTIONS } from '../../algorithms/params';
import { prepareOptions } from '../../algorithms/prepare';
import { solve } from '../../algorithms/run';
import type { Drawing } from '../../graph/drawing';
import type { Graph } from '../../graph/graph';
import type { ExerciseId } from './exercises';

/** Throws if the exact search reaches its time limit, because an answer must not be graded against a mere bound. */
export function provedTreewidth(graph: Graph, timeLimit = DEFAULT_OPTIONS.timeLimit): number {
  const { value, finished } = solve('exact', graph, { ...DEFAULT_OPTIONS, timeLimit });
  if (!finished) throw new Error(`The exact search did not end within ${timeLimit} s. Try a smaller graph.`);
  return value;
}

/** The worker tasks of the lessons. They need the exact search, which must not run on the main thread. */
export const lessonTasks = {
  provedTreewidth: (graph: Graph): number => provedTreewidth(graph),

  async practiceGraph({ exercise, seed }: { exercise: ExerciseId; seed: number }): Promise<Drawing> {
    const { EXERCISES } = await import('./exercises');
    const { generatePracticeGraph: anotherGraph } = await import('./practice-graphs');
    await prepareOptions(DEFAULT_OPTIONS, 'min-weight');
    return anotherGraph(EXERCISES[exercise], seed, provedTreewidth);
  },
};

type LessonTasks = typeof lessonTasks;

declare module '../../workers/tasks' {
  interface Tasks extends LessonTasks {}
}
