// The entry point of a worker in the library for browsers.
import type { Endpoint } from 'comlink';
import { serveTasks } from './serve-tasks';

serveTasks(self as unknown as Endpoint);
