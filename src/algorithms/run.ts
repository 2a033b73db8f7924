import { type Graph, vertexCount } from '../graph/graph';
import { marksOf } from '../trace/marks';
import { Recorder } from '../trace/recorder';
import { say } from '../trace/sentence';
import type { Run } from '../trace/step';
import { hasFinalDecomposition, Timeline } from '../trace/timeline';
import { type Outcome, type Result, withTableSize } from './outcome';
import type { Options } from './params';
import { algorithmById, findWalkthrough } from './registry';
import { narrateReshaping } from './reshape';

const MS_BETWEEN_REPORTS = 100;

export type ProgressListener = (best: Result, share?: number) => void;

/** Runs an algorithm to compute its bound, and measures the time that it takes. */
export function solve(id: string, graph: Graph, options: Options, onProgress?: ProgressListener): Result {
  const algorithm = algorithmById(id);
  const began = performance.now();
  const toResult = (outcome: Outcome): Result => ({
    ms: performance.now() - began,
    ...withTableSize(graph, outcome),
    algorithm: id,
  });
  let reported = began;
  const report = (best: () => Outcome, share?: number) => {
    if (!onProgress || performance.now() - reported < MS_BETWEEN_REPORTS) return;
    reported = performance.now();
    onProgress(toResult(best()), share);
  };
  const from = algorithm.kind === 'refinement' ? options.from : undefined;
  const basis = from === undefined ? undefined : solve(from, graph, { ...options, from: undefined });
  return toResult(algorithm.solve(graph, options, { report, basis }));
}

/** Runs an algorithm to record its steps. `basis` is the result of the algorithm that its `basis` method names. */
export function record(
  id: string,
  graph: Graph,
  options: Options,
  basis?: Outcome,
  onDraft?: (draft: Run) => void,
): Run {
  const recorder = new Recorder(vertexCount(graph), onDraft);
  if (vertexCount(graph) > 0) {
    const walkthrough = findWalkthrough(id) ?? algorithmById(id);
    walkthrough.narrate(graph, options, recorder, basis);
    const shape = (walkthrough.bound && options.shape) ?? (walkthrough.endsCompact && 'compact');
    const result = shape && new Timeline(recorder.finish()).result;
    if (result && hasFinalDecomposition(result))
      narrateReshaping(shape, recorder, marksOf(result, 'cliques'));
  } else {
    recorder.phase({
      name: 'Start',
      shows: 'decomposition',
      title: 'Tree decomposition',
      strip: 'ordering',
      stripTitle: 'Ordering',
    });
    recorder.step({
      sentence: say`The graph has no vertices yet. Draw a graph or open an example, and the steps of the algorithm will appear here.`,
    });
  }
  return recorder.finish();
}
