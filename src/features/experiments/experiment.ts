import type { Algorithm } from '../../algorithms/algorithm';
import { isTiedToGraph, readsParam } from '../../algorithms/kinds';
import type { Result } from '../../algorithms/outcome';
import { codeOfHeuristic } from '../../algorithms/own/heuristic';
import type { Options } from '../../algorithms/params';
import { algorithmById, everyAlgorithm, PAPER_ALGORITHMS } from '../../algorithms/registry';
import type { TieRule } from '../../algorithms/ties';
import type { Recipe } from '../../gallery/generators';
import { range } from '../../graph/graph';
import { pluralise, formatCount } from '../../graph/words';
import { fingerprintOf } from '../../lab/persistence/entry';
import type { Lab } from '../../lab/lab';
import { notify, offerUndo } from '../../lab/notices';
import { optionsIn, readyAlgorithms, resultParams, withoutUserChoices } from '../../lab/options';
import { slice, type State } from '../../lab/state';
import { freshId } from '../../lab/workspace';
import type { Published } from './published';
import type { ExperimentRow } from './row';

export const MAX_GRAPHS = 2000;
export const MAX_SEEDS = 20;

/** Where a line's graph comes from. */
export type GraphSource = { readonly file: File; readonly index?: number } | { readonly recipe: Recipe };

/** The stored outcome of one run on one graph. If `isPartial` is set, the result is only the best so far. */
export interface Cell {
  readonly result?: Result;
  readonly isPartial?: boolean;
  readonly error?: string;
  readonly timeLimit: number;
  /** For a user's heuristic: the fingerprint of the code that ran. A table from an older version may lack it. */
  readonly codeFingerprint?: string;
}

/**
 * One graph of an experiment, as it is stored. It keeps the cells of all options that were ever used, so that going
 * back to earlier options needs no new runs. `rowOf` selects the cells of the current options. The names of the
 * properties are part of the stored format.
 */
export interface StoredLine extends Pick<
  ExperimentRow,
  'id' | 'name' | 'graph' | 'error' | 'warnings' | 'isGuessed'
> {
  /** Equal for the same file or recipe, so that a graph is not added twice. */
  readonly identity: string;
  /** A file source is lost when the page reloads, but the graph that was read from it is stored. */
  readonly source?: GraphSource;
  readonly published?: Published;
  /** Indexed by the keys that `cellKeyOf` makes. */
  readonly cells: Readonly<Partial<Record<string, Cell>>>;
}

/** Each graph is run with the seeds `seed`, `seed + 1`, and so on. */
export interface TieSetting {
  readonly rule: TieRule;
  readonly seed: number;
  readonly seedCount: number;
}

export interface Experiment {
  /** The id of its autosave. It is empty until the first graph is added. */
  readonly id: string;
  readonly lines: readonly StoredLine[];
  /** The ids of the algorithms to run. */
  readonly chosen: readonly string[];
  /** Absent until the user changes the ties or starts a run. Until then, the stepper's tie rule and seed apply. */
  readonly ties?: TieSetting;
  readonly timeLimit: number;
  readonly workers: number;
  readonly isRunning: boolean;
}

export const experiment = slice<Experiment>('experiments', {
  id: '',
  lines: [],
  chosen: PAPER_ALGORITHMS.map(({ id }) => id),
  timeLimit: 2,
  workers: Infinity,
  isRunning: false,
});

/** The runs that each graph can have under the present options. */
export interface ExperimentPlan {
  readonly ties: TieSetting;
  /**
   * For each algorithm that is ready and works on any graph: the keys of its cells, one for each seed. An algorithm
   * that takes no seed has a single key.
   */
  readonly keys: ReadonlyMap<string, readonly string[]>;
}

/**
 * The algorithm's id, and a fingerprint of the options that it reads. Keys are stored, so their form must never change.
 */
function cellKeyOf(algorithm: Algorithm, options: Options): string {
  const values = resultParams(algorithm).map((name) =>
    name === 'code' ? codeOfHeuristic(options, algorithm.id) : options[name],
  );
  return `${algorithm.id} ${fingerprintOf(JSON.stringify(values))}`;
}

export const codeFingerprintOf = (options: Options, id: string): string | undefined =>
  algorithmById(id).kind === 'user-heuristic'
    ? fingerprintOf(JSON.stringify([codeOfHeuristic(options, id)]))
    : undefined;

/** Whether a heuristic has run in this table, but never with the code that it has now. */
export function isEditedSinceRun(lines: readonly StoredLine[], options: Options, id: string): boolean {
  const current = codeFingerprintOf(options, id);
  if (current === undefined) return false;
  const used = lines.flatMap(({ cells }) =>
    Object.entries(cells).flatMap(([key, cell]) =>
      key.slice(0, key.lastIndexOf(' ')) === id ? (cell?.codeFingerprint ?? []) : [],
    ),
  );
  return used.length > 0 && !used.includes(current);
}

export function planFor(state: State, ties: TieSetting): ExperimentPlan {
  const options = { ...withoutUserChoices(optionsIn(state)), ties: ties.rule };
  const keysOf = (algorithm: Algorithm) =>
    range(readsParam(algorithm, 'seed') ? ties.seedCount : 1).map((i) =>
      cellKeyOf(algorithm, { ...options, seed: ties.seed + i }),
    );
  const algorithms = everyAlgorithm(options).filter(
    (algorithm) =>
      !isTiedToGraph(algorithm) && (!algorithm.isReady || readyAlgorithms(state).includes(algorithm)),
  );
  return { ties, keys: new Map(algorithms.map((algorithm) => [algorithm.id, keysOf(algorithm)])) };
}

const planCache = new WeakMap<Options, { ties?: TieSetting; plan: ExperimentPlan }>();

export function planIn(state: State): ExperimentPlan {
  const options = optionsIn(state);
  const { ties } = experiment.of(state);
  const cached = planCache.get(options);
  if (cached && cached.ties === ties) return cached.plan;
  const plan = planFor(state, ties ?? { rule: options.ties, seed: options.seed, seedCount: 1 });
  planCache.set(options, { ties, plan });
  return plan;
}

export const changeTies = (lab: Lab, change: Partial<TieSetting>): void =>
  experiment.set(lab, { ties: { ...planIn(lab.state).ties, ...change } });

/** The cell with this key, if it is still valid. A run that did not finish is valid only under the same time limit. */
export function cellOf({ cells }: StoredLine, key: string, timeLimit: number): Cell | undefined {
  const cell = cells[key];
  return cell?.result?.finished || cell?.timeLimit === timeLimit ? cell : undefined;
}

export function updateLine(lab: Lab, id: number, change: (line: StoredLine) => Partial<StoredLine>): void {
  const { lines } = experiment.of(lab.state);
  experiment.set(lab, { lines: lines.with(id, { ...lines[id], ...change(lines[id]) }) });
}

/** Adds the graphs that are not in the table yet. A graph that could not be read may be added again. */
export function addGraphs(lab: Lab, added: readonly { name: string; source: GraphSource }[]): void {
  const { id, lines: before } = experiment.of(lab.state);
  const lines = [...before];
  const identities = new Set(lines.flatMap(({ identity, error }) => (error ? [] : identity)));
  for (const { name, source } of added) {
    const identity = 'file' in source ? `${name} ${source.file.size} ${source.file.lastModified}` : name;
    if (identities.has(identity)) continue;
    if (lines.length === MAX_GRAPHS) {
      notify(lab, {
        topic: 'experiment',
        kind: 'warning',
        title: `A table holds at most ${formatCount(MAX_GRAPHS)} graphs. The rest were left out.`,
      });
      break;
    }
    lines.push({ id: lines.length, name, identity, source, cells: {} });
  }
  experiment.set(lab, { id: id || freshId(), lines });
}

/** The topic of the notice that offers to undo clearing the table. */
export const CLEARED_TOPIC = 'cleared experiment';

/** Begins a new table. The old one stays in My graphs. */
export function clearGraphs(lab: Lab): void {
  const { id, lines, chosen, ties, timeLimit } = experiment.of(lab.state);
  lab.batch(() => {
    experiment.set(lab, { id: '', lines: [] });
    offerUndo(
      lab,
      {
        topic: CLEARED_TOPIC,
        title: `Cleared ${pluralise(lines.length, 'graph')}`,
        details: ['The table and its results stay in My graphs.'],
      },
      () => experiment.set(lab, { id, lines, chosen, ties, timeLimit }),
    );
  });
}

/** Starts the runs that have no final result yet. Failed runs are tried again. */
export function runExperiment(lab: Lab): void {
  const lines = experiment.of(lab.state).lines.map((line) => ({
    ...line,
    cells: Object.fromEntries(Object.entries(line.cells).filter(([, cell]) => !cell?.error)),
  }));
  experiment.set(lab, { lines, ties: planIn(lab.state).ties, isRunning: true });
}
