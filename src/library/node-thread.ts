// The entry point of a worker thread in Node.
import { parentPort } from 'node:worker_threads';
import type { Endpoint } from 'comlink';
import { serveTasks } from './serve-tasks';

serveTasks(parentPort as unknown as Endpoint);
