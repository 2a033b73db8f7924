import type { Graph } from '../../graph/graph';
import { formulaOf, type Interval } from '../bounds';
import { findingOf, type Outcome } from '../outcome';
import { findTreewidth } from './decider';
import { type CriticalChanges, findCritical, nothingDecided } from './find-critical';
import { shrink, type Shrinking } from './shrink';

/** Starts a countdown, and returns a function that gives the seconds that are left. */
export function countdown(seconds: number): () => number {
  const end = performance.now() + 1000 * seconds;
  return () => (end - performance.now()) / 1000;
}

const intervalOfSearch = (outcome: Outcome): Interval => ({
  lower: findingOf(outcome, 'gap')?.lower ?? -1,
  upper: outcome.value,
});

export const describeUnknown = (unfinished: Outcome): string =>
  `The search reached its limit before it found the treewidth: it proved only ${formulaOf(intervalOfSearch(unfinished))}.`;

export interface Investigation extends Interval {
  readonly critical: CriticalChanges;
  /** Absent if the treewidth is not known. */
  readonly shrinking?: Shrinking;
}

/** Finds the treewidth, the changes that lower it, and a minimal minor. Each of the three gets the full time limit. */
export function investigate(graph: Graph, timeLimit: number): Investigation {
  const solved = findTreewidth(graph, timeLimit);
  const interval = intervalOfSearch(solved);
  if (!solved.finished) return { ...interval, critical: nothingDecided(graph) };
  const critical = findCritical(graph, solved, countdown(timeLimit));
  return { ...interval, critical, shrinking: shrink(graph, solved, countdown(timeLimit), critical) };
}
