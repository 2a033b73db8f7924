import type { Endpoint } from 'comlink';
import { serveTasks } from './serve-tasks';

serveTasks(self as unknown as Endpoint);
