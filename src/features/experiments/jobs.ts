import type { Result } from '../../algorithms/outcome';
import { take } from '../../formats/lines';
import type { Reading } from '../../formats/read';
import { type Graph, range } from '../../graph/graph';
import type { Feature } from '../../lab/feature';
import { defineJob, type JobSpec } from '../../lab/jobs';
import type { Lab } from '../../lab/lab';
import { withoutNotice } from '../../lab/notices';
import { optionsIn, withoutUserChoices } from '../../lab/options';
import { areSame, type State } from '../../lab/state';
import { experimentDocument } from './document';
import {
  addGraphs,
  type Cell,
  cellOf,
  CLEARED_TOPIC,
  codeFingerprintOf,
  experiment,
  type GraphSource,
  MAX_GRAPHS,
  planIn,
  type StoredLine,
  updateLine,
} from './experiment';

type GraphReading = Omit<Reading, 'format'>;

/**
 * The job that reads or generates a line's graph. If a file holds several graphs, it adds a line for each further one.
 */
function readJob({ id, name }: StoredLine, source: GraphSource): JobSpec {
  return defineJob<GraphReading & Pick<StoredLine, 'published'>>({
    id: `experiment ${id}`,
    needs: [source],
    async work({ run }) {
      const parsed: GraphReading =
        'recipe' in source
          ? { graph: await run('build', source.recipe), warnings: [] }
          : await run('read', { content: source.file, fileName: source.file.name, index: source.index });
      return { ...parsed, published: (await import('./published')).publishedFor(name, parsed.graph) };
    },
    onDone(lab, { graph, warnings, published, guessedAs, graphCount = 1 }) {
      updateLine(lab, id, () => ({ graph, warnings, published, isGuessed: guessedAs ? true : undefined }));
      if (!('file' in source) || source.index !== undefined) return;
      const others = range(Math.min(graphCount - 1, MAX_GRAPHS));
      addGraphs(
        lab,
        others.map((i) => ({ name: `${name}, graph ${i + 2}`, source: { ...source, index: i + 1 } })),
      );
    },
    onFail: (lab, error) => updateLine(lab, id, () => ({ error })),
  });
}

/** The job that runs one algorithm on one graph with one seed, and stores the result in its cell. */
function solveJob(state: State, id: number, graph: Graph, algorithm: string, seedIndex: number): JobSpec {
  const { timeLimit } = experiment.of(state);
  const { ties, keys } = planIn(state);
  const key = keys.get(algorithm)?.[seedIndex] ?? '';
  const codeFingerprint = codeFingerprintOf(optionsIn(state), algorithm);
  const storeCell = (lab: Lab, cell: Omit<Cell, 'timeLimit'>) =>
    updateLine(lab, id, ({ cells }) => ({
      cells: { ...cells, [key]: { ...cell, timeLimit, codeFingerprint } },
    }));
  // A whole decomposition in every cell would fill the memory, so the bags are dropped. The count of fill edges stays.
  const withoutBags = (result: Result): Result => ({
    ...result,
    findings: result.findings.map((finding) =>
      finding.kind === 'decomposition' ? { ...finding, decomposition: { bags: [], edges: [] } } : finding,
    ),
  });
  const options = {
    ...withoutUserChoices(optionsIn(state)),
    ties: ties.rule,
    seed: ties.seed + seedIndex,
    hand: undefined,
    given: undefined,
    timeLimit,
  };
  return defineJob<Result>({
    id: `experiment ${id} ${key}`,
    needs: [graph, timeLimit],
    work: ({ lab, run }) =>
      run('solve', { id: algorithm, graph, options }, ({ best }) =>
        storeCell(lab, { result: withoutBags(best), isPartial: true }),
      ),
    onDone: (lab, result) => storeCell(lab, { result: withoutBags(result) }),
    onFail: (lab, error) => storeCell(lab, { error }),
  });
}

/**
 * A cache of the lines whose runs are all done, each with the options for which that is true. `pendingJobs` is called
 * after every run, and would otherwise check every cell of a long table each time.
 */
const completeLines = new WeakMap<StoredLine, readonly unknown[]>();

/**
 * The jobs that are still to do, in the order of the table. All graphs are read first, even before the user presses
 * Run.
 */
function* pendingJobs(state: State): Generator<JobSpec> {
  const { lines, chosen, isRunning, timeLimit } = experiment.of(state);
  for (const line of lines) if (line.source && !line.graph && !line.error) yield readJob(line, line.source);
  if (!isRunning) return;
  const plan = planIn(state);
  const options = [plan, chosen, timeLimit];
  const columns = [...plan.keys].filter(([id]) => chosen.includes(id));
  for (const line of lines) {
    if (!line.graph || areSame(completeLines.get(line) ?? [], options)) continue;
    let isComplete = true;
    for (const [algorithm, keys] of columns)
      for (const [seedIndex, key] of keys.entries()) {
        const cell = cellOf(line, key, timeLimit);
        if (cell && !cell.isPartial) continue;
        isComplete = false;
        yield solveJob(state, line.id, line.graph, algorithm, seedIndex);
      }
    if (isComplete) completeLines.set(line, options);
  }
}

export const experimentFeature: Feature = {
  id: 'experiments',
  document: experimentDocument,
  settle: (state) => ({
    ...(experiment.of(state).isRunning &&
      pendingJobs(state).next().done &&
      experiment.changed(state, { isRunning: false })),
    // Once the table has graphs again, the offer to undo "Clear" is withdrawn, because it would replace the newer work.
    ...(experiment.of(state).lines.length > 0 && withoutNotice(state, CLEARED_TOPIC)),
  }),
  // The pool gets no more jobs than it can start at once, so that the stepper's jobs never wait behind a whole table.
  jobs: (state) => take(pendingJobs(state), Math.min(experiment.of(state).workers, state.poolSize)),
};
