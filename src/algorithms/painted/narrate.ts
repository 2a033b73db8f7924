import type { Graph } from '../../graph/graph';
import { faultOfSets } from '../../graph/vertex-sets';
import type { Recorder } from '../../trace/recorder';
import type { Context } from '../algorithm';
import type { Outcome } from '../outcome';
import type { Options } from '../params';
import type { PaintedKind } from '.';
import { boundOfBramble, boundOfMinor } from './bounds';
import { describePainting, marksOfPainting, type Painting, phaseOfPainting } from './describe';

/**
 * The step is recorded again after each stroke, so it cannot wait for a long search. The page shows the result of the
 * full search as an overlay.
 */
const SECONDS_FOR_STEP = 0.1;

/** The key of the pseudo-code line to highlight: the condition that fails, or the result if all conditions hold. */
function lineOfPainting({ sets, fault }: Painting): string {
  if (fault) return { disconnected: 'sets', overlap: 'disjoint', apart: 'touch' }[fault.kind];
  return sets.length > 0 ? 'result' : 'sets';
}

export function solvePainted(
  meantAs: PaintedKind,
  graph: Graph,
  { [meantAs]: painted = [], timeLimit }: Options<PaintedKind>,
  { report }: Context,
): Outcome {
  if (painted.length === 0 || faultOfSets(graph, painted, meantAs))
    throw new Error(`Your sets do not form a ${meantAs} of this graph.`);
  return meantAs === 'minor'
    ? boundOfMinor(graph, painted, timeLimit, report)
    : boundOfBramble(painted, timeLimit, report);
}

export function narratePainted(
  meantAs: PaintedKind,
  graph: Graph,
  options: Options<PaintedKind>,
  recorder: Recorder,
): void {
  const { [meantAs]: sets = [] } = options;
  const fault = faultOfSets(graph, sets, meantAs);
  const outcome =
    sets.length === 0 || fault
      ? undefined
      : solvePainted(meantAs, graph, { ...options, timeLimit: SECONDS_FOR_STEP }, { report() {} });
  const painting = { meantAs, sets, fault, outcome };
  recorder.phase(phaseOfPainting(painting));
  recorder.step({
    line: lineOfPainting(painting),
    sentence: describePainting(graph, painting),
    marks: marksOfPainting(painting),
    changes: outcome && [{ kind: 'value', value: outcome.value }],
  });
}
