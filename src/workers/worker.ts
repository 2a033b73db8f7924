import { expose } from 'comlink';
import { type TaskName, tasks } from './tasks';

type AnyTask = (input: unknown, report: (progress: unknown) => void) => unknown;

// Progress goes over the same port as the result, so that it can never arrive after it.
expose((name: TaskName, input: unknown) =>
  (tasks[name] as AnyTask)(input, (progress) => postMessage({ progress })),
);
