// The package's entry point for Node.
import { pool } from './node-pool';
import { solveOn } from './solve';
import type * as Api from './api';

export { readGraph, validate } from './common';

export const solve: typeof Api.solve = (graph, options) => solveOn(pool, graph, options);
