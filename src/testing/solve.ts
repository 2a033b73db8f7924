import { ALGORITHMS, OWN_ALGORITHMS, WALKTHROUGHS } from '../algorithms/registry';
import { solve as solveFor } from '../algorithms/run';

for (const entry of [...ALGORITHMS, ...OWN_ALGORITHMS, ...WALKTHROUGHS]) await entry.prepare?.();

/** A result with the fields of its findings spread over it, which is shorter to assert on. */
export const flat = (result) => Object.assign({}, ...result.findings, result);

export const solve = (id, graph, options, onProgress?) =>
  flat(solveFor(id, graph, options, onProgress && ((best, share) => onProgress(flat(best), share))));
