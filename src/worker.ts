import { expose } from 'comlink';
import { debugTasks } from './features/debug/tasks';
import { lessonTasks } from './features/lessons/tasks';
import { type TaskName, tasks } from './workers/tasks';

const ALL = { ...tasks, ...debugTasks, ...lessonTasks };

type AnyTask = (input: unknown, report: (progress: unknown) => void) => unknown;

// Progress goes over the same port as the result, so that it can never arrive after it.
expose((name: TaskName, input: unknown) =>
  (ALL[name] as AnyTask)(input, (progress) => postMessage({ progress })),
);
