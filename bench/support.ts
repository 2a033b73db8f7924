import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export function timed<T>(work: () => T): [ms: number, value: T] {
  const began = performance.now();
  const value = work();
  return [performance.now() - began, value];
}

export const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

export const medianTime = (runs: number, work: () => unknown) =>
  median(Array.from({ length: runs }, () => timed(work)[0]));

/** Prints a figure beside its target. A miss makes the whole benchmark exit with 1. */
export function report(what: string, value: number, relation: '≤' | '≥', target: number, unit = '') {
  const isMet = relation === '≤' ? value <= target : value >= target;
  if (!isMet) process.exitCode = 1;
  console.log(
    `${isMet ? 'met   ' : 'MISSED'} ${what}: ${+value.toFixed(2)}${unit} (target ${relation} ${target}${unit})`,
  );
}

export const CHILD = fileURLToPath(new URL('child.js', import.meta.url));

/** Runs a job of child.ts in a process of its own, which makes its peak memory measurable. */
export const inChild = (job: string, ...args: string[]): { ms: number; megabytes: number; value: any } =>
  JSON.parse(execFileSync(process.execPath, [CHILD, job, ...args], { encoding: 'utf8', maxBuffer: 2 ** 28 }));

export const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);
