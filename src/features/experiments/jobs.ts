import type { Result } from '../../algorithms/outcome';
import type { Reading } from '../../formats/read';
import { take } from '../../formats/lines';
import { type Graph, range } from '../../graph/graph';
import type { Feature } from '../../lab/feature';
import { wanted, type Wanted } from '../../lab/jobs';
import type { Lab } from '../../lab/lab';
import { withoutNotice } from '../../lab/notices';
import { optionsIn, unsteered } from '../../lab/options';
import { areSame, type State } from '../../lab/state';
import { experimentDocument } from './document';
import {
  addGraphs,
  amend,
  type Cell,
  cellOf,
  CLEARED,
  codeFingerprintOf,
  experiment,
  type Line,
  MOST_GRAPHS,
  planIn,
  type Source,
} from './table';

type Read = Omit<Reading, 'format'>;

function readingOf({ id, name }: Line, source: Source): Wanted {
  return wanted<Read & Pick<Line, 'published'>>({
    id: `experiment ${id}`,
    needs: [source],
    async work({ run }) {
      const parsed: Read =
        'recipe' in source
          ? { graph: await run('build', source.recipe), warnings: [] }
          : await run('read', { content: source.file, fileName: source.file.name, index: source.index });
      return { ...parsed, published: (await import('./published')).publishedFor(name, parsed.graph) };
    },
    onDone(lab, { graph, warnings, published, guessedAs, graphCount = 1 }) {
      amend(lab, id, () => ({ graph, warnings, published, isGuessed: guessedAs ? true : undefined }));
      if (!('file' in source) || source.index !== undefined) return;
      const others = range(Math.min(graphCount - 1, MOST_GRAPHS));
      addGraphs(
        lab,
        others.map((i) => ({ name: `${name}, graph ${i + 2}`, source: { ...source, index: i + 1 } })),
      );
    },
    onFail: (lab, error) => amend(lab, id, () => ({ error })),
  });
}

function solving(state: State, id: number, graph: Graph, algorithm: string, seedIndex: number): Wanted {
  const { timeLimit } = experiment.of(state);
  const { ties, keys } = planIn(state);
  const key = keys.get(algorithm)?.[seedIndex] ?? '';
  const codeFingerprint = codeFingerprintOf(optionsIn(state), algorithm);
  const keep = (lab: Lab, cell: Omit<Cell, 'timeLimit'>) =>
    amend(lab, id, ({ cells }) => ({ cells: { ...cells, [key]: { ...cell, timeLimit, codeFingerprint } } }));
  // A whole decomposition for each cell would fill the memory. Its number of fill edges stays.
  const slim = (result: Result): Result => ({
    ...result,
    findings: result.findings.map((one) =>
      one.kind === 'decomposition' ? { ...one, decomposition: { bags: [], edges: [] } } : one,
    ),
  });
  const options = {
    ...unsteered(optionsIn(state)),
    ties: ties.rule,
    seed: ties.seed + seedIndex,
    hand: undefined,
    given: undefined,
    timeLimit,
  };
  return wanted<Result>({
    id: `experiment ${id} ${key}`,
    needs: [graph, timeLimit],
    work: ({ lab, run }) =>
      run('solve', { id: algorithm, graph, options }, ({ best }) =>
        keep(lab, { result: slim(best), isPartial: true }),
      ),
    onDone: (lab, result) => keep(lab, { result: slim(result) }),
    onFail: (lab, error) => keep(lab, { error }),
  });
}

/** The lines that owe no run, each with the options under which that holds. A long table is asked after every run. */
const complete = new WeakMap<Line, readonly unknown[]>();

/** All that is still to do, in the order of the table. Graphs are read first, even before the run begins. */
function* owed(state: State): Generator<Wanted> {
  const { lines, chosen, isRunning, timeLimit } = experiment.of(state);
  for (const line of lines) if (line.source && !line.graph && !line.error) yield readingOf(line, line.source);
  if (!isRunning) return;
  const plan = planIn(state);
  const options = [plan, chosen, timeLimit];
  const columns = [...plan.keys].filter(([id]) => chosen.includes(id));
  for (const line of lines) {
    if (!line.graph || areSame(complete.get(line) ?? [], options)) continue;
    let isComplete = true;
    for (const [algorithm, keys] of columns)
      for (const [seedIndex, key] of keys.entries()) {
        const cell = cellOf(line, key, timeLimit);
        if (cell && !cell.isPartial) continue;
        isComplete = false;
        yield solving(state, line.id, line.graph, algorithm, seedIndex);
      }
    if (isComplete) complete.set(line, options);
  }
}

export const experimentFeature: Feature = {
  id: 'experiments',
  document: experimentDocument,
  settle: (state) => ({
    ...(experiment.of(state).isRunning &&
      owed(state).next().done &&
      experiment.changed(state, { isRunning: false })),
    // Once there is a table again, Undo would replace later work.
    ...(experiment.of(state).lines.length > 0 && withoutNotice(state, CLEARED)),
  }),
  // The pool is handed no more than it can start, so that the stepper's jobs never queue behind a whole table.
  jobs: (state) => take(owed(state), Math.min(experiment.of(state).workers, state.poolSize)),
};
