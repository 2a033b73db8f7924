// The package's entry point for browsers. Its worker is inlined, so that a bundler needs no setup.
import { Pool } from '../workers/pool';
import { solveOn } from './solve';

import type * as Api from './api';
import Thread from './thread?worker&inline';

export { readGraph, validate } from './common';

let pool: Pool | undefined;

export const solve: typeof Api.solve = (graph, options) =>
  solveOn(
    (pool ??= new Pool(() => new Thread(), Math.min(6, navigator.hardwareConcurrency))),
    graph,
    options,
  );
