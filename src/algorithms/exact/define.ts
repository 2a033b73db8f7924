import { say } from '../../trace/sentence';
import type { CodeLine } from '../../trace/step';
import { type Algorithm, solveAtOnce } from '../algorithm';
import { ELIMINATION_CODE, replayOrdering } from '../elimination/narrate';
import { findingOf } from '../outcome';
import type { Purpose } from '../purposes';
import { BoundsTracker } from './bounds-tracker';
import { closeGap, type Strategy } from './close-gap';

interface GapSearchDefinition {
  readonly id: string;
  readonly name: string;
  readonly title: string;
  readonly purpose: Purpose;
  readonly automaticUpTo: number;
  readonly triedUpTo?: number;
  readonly lines: readonly CodeLine[];
  readonly strategy: Strategy;
}

/** Makes an algorithm that runs `closeGap` with a strategy. Its steps replay the best ordering that it found. */
export function defineGapSearch({ lines, strategy, ...names }: GapSearchDefinition): Algorithm<'seed'> {
  const algorithm: Algorithm<'seed'> = {
    ...names,
    bound: 'upper',
    takes: ['seed'],
    openEnded: true,
    closesGap: true,
    code: [{ title: 'Find an ordering', lines }, ELIMINATION_CODE],
    solve(graph, options, { report }) {
      const tracker = new BoundsTracker(graph, options, report);
      return tracker.run(() => closeGap(tracker, strategy));
    },
    basis: () => names.id,
    narrate(graph, options, recorder, basis) {
      const outcome = basis ?? solveAtOnce(algorithm, graph, options);
      const { value, finished } = outcome;
      const ordering = findingOf(outcome, 'ordering')?.ordering ?? new Int32Array();
      const conclusion = finished
        ? say`It found this ordering, of width ${value}, and proved that it is optimal.`
        : say`This ordering, of width ${value}, is the best that it found before it stopped.`;
      replayOrdering(
        graph,
        ordering,
        recorder,
        say`${names.name} searches for the best order in which to eliminate (remove) the vertices, making a bag for each. ${conclusion} Step forward to replay it.`,
        finished,
      );
    },
  };
  return algorithm;
}
