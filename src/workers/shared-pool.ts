import { Pool } from './pool';
import TaskWorker from './worker?worker';

export const pool = new Pool(
  () => new TaskWorker(),
  Math.max(2, Math.min(6, navigator.hardwareConcurrency - 1)),
);
