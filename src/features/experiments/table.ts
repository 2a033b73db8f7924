import type { Algorithm } from '../../algorithms/algorithm';
import { isTiedToGraph, readsParam } from '../../algorithms/kinds';
import type { Result } from '../../algorithms/outcome';
import { codeOf } from '../../algorithms/own/heuristic';
import type { Options } from '../../algorithms/params';
import { algorithmById, everyAlgorithm, PAPER_ALGORITHMS } from '../../algorithms/registry';
import type { TieRule } from '../../algorithms/ties';
import type { Recipe } from '../../gallery/generators';
import { range } from '../../graph/graph';
import { counted, formatCount } from '../../graph/words';
import { fingerprintOf } from '../../lab/persistence/entry';
import type { Lab } from '../../lab/lab';
import { notify, offerUndo } from '../../lab/notices';
import { optionsIn, readyAlgorithms, resultParams, unsteered } from '../../lab/options';
import { slice, type State } from '../../lab/state';
import { freshId } from '../../lab/workspace';
import type { Published } from './published';
import type { ExperimentRow } from './row';

export const MOST_GRAPHS = 2000;
export const MOST_SEEDS = 20;

/** Where a line's graph comes from. */
export type Source = { readonly file: File; readonly index?: number } | { readonly recipe: Recipe };

/** One run on one graph. A partial result is only the best so far. */
export interface Cell {
  readonly result?: Result;
  readonly isPartial?: boolean;
  readonly error?: string;
  readonly timeLimit: number;
  /** For a user's heuristic: the code that ran. An older table may lack it. */
  readonly codeFingerprint?: string;
}

/** One graph, with the cells of every set of options that has been used, so that switching back costs nothing. */
export interface Line extends Pick<
  ExperimentRow,
  'id' | 'name' | 'graph' | 'error' | 'warnings' | 'isGuessed'
> {
  /** Equal for the same file or recipe. */
  readonly identity: string;
  /** A file is not kept over a reload, but its graph is. */
  readonly source?: Source;
  readonly published?: Published;
  readonly cells: Readonly<Partial<Record<string, Cell>>>;
}

/** Each graph is run with the seeds `seed`, `seed + 1`, and so on. */
export interface TieSetting {
  readonly rule: TieRule;
  readonly seed: number;
  readonly seedCount: number;
}

export interface Experiment {
  /** Names its autosave. */
  readonly id: string;
  readonly lines: readonly Line[];
  readonly chosen: readonly string[];
  /** Until they are chosen or run, they are those of the stepper. */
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
  /** For each algorithm that can run on any graph now: the key of its cell for each seed, or one key if it takes no seed. */
  readonly keys: ReadonlyMap<string, readonly string[]>;
}

/** A key holds the options that the algorithm reads. Keys are stored, so they must never change. */
function keyOf(algorithm: Algorithm, options: Options): string {
  const values = resultParams(algorithm).map((name) =>
    name === 'code' ? codeOf(options, algorithm.id) : options[name],
  );
  return `${algorithm.id} ${fingerprintOf(JSON.stringify(values))}`;
}

export const codeFingerprintOf = (options: Options, id: string): string | undefined =>
  algorithmById(id).kind === 'user-heuristic'
    ? fingerprintOf(JSON.stringify([codeOf(options, id)]))
    : undefined;

/** Whether a heuristic has run in this table, but never with the code that it has now. */
export function isEditedSinceRun(lines: readonly Line[], options: Options, id: string): boolean {
  const present = codeFingerprintOf(options, id);
  if (present === undefined) return false;
  const used = lines.flatMap(({ cells }) =>
    Object.entries(cells).flatMap(([key, cell]) =>
      key.slice(0, key.lastIndexOf(' ')) === id ? (cell?.codeFingerprint ?? []) : [],
    ),
  );
  return used.length > 0 && !used.includes(present);
}

export function planFor(state: State, ties: TieSetting): ExperimentPlan {
  const options = { ...unsteered(optionsIn(state)), ties: ties.rule };
  const keysOf = (algorithm: Algorithm) =>
    range(readsParam(algorithm, 'seed') ? ties.seedCount : 1).map((i) =>
      keyOf(algorithm, { ...options, seed: ties.seed + i }),
    );
  const algorithms = everyAlgorithm(options).filter(
    (one) => !isTiedToGraph(one) && (!one.isReady || readyAlgorithms(state).includes(one)),
  );
  return { ties, keys: new Map(algorithms.map((one) => [one.id, keysOf(one)])) };
}

const plans = new WeakMap<Options, { ties?: TieSetting; plan: ExperimentPlan }>();

export function planIn(state: State): ExperimentPlan {
  const options = optionsIn(state);
  const { ties } = experiment.of(state);
  const known = plans.get(options);
  if (known && known.ties === ties) return known.plan;
  const plan = planFor(state, ties ?? { rule: options.ties, seed: options.seed, seedCount: 1 });
  plans.set(options, { ties, plan });
  return plan;
}

export const changeTies = (lab: Lab, change: Partial<TieSetting>): void =>
  experiment.set(lab, { ties: { ...planIn(lab.state).ties, ...change } });

/** A run that ended by the clock counts only under the same time limit. */
export function cellOf({ cells }: Line, key: string, timeLimit: number): Cell | undefined {
  const cell = cells[key];
  return cell?.result?.finished || cell?.timeLimit === timeLimit ? cell : undefined;
}

export function amend(lab: Lab, id: number, change: (line: Line) => Partial<Line>): void {
  const { lines } = experiment.of(lab.state);
  experiment.set(lab, { lines: lines.with(id, { ...lines[id], ...change(lines[id]) }) });
}

/** Adds those that are not in the table yet. */
export function addGraphs(lab: Lab, added: readonly { name: string; source: Source }[]): void {
  const { id, lines: before } = experiment.of(lab.state);
  const lines = [...before];
  const identities = new Set(lines.flatMap(({ identity, error }) => (error ? [] : identity)));
  for (const { name, source } of added) {
    const identity = 'file' in source ? `${name} ${source.file.size} ${source.file.lastModified}` : name;
    if (identities.has(identity)) continue;
    if (lines.length === MOST_GRAPHS) {
      notify(lab, {
        topic: 'experiment',
        kind: 'warning',
        title: `A table holds at most ${formatCount(MOST_GRAPHS)} graphs. The rest were left out.`,
      });
      break;
    }
    lines.push({ id: lines.length, name, identity, source, cells: {} });
  }
  experiment.set(lab, { id: id || freshId(), lines });
}

/** The topic of the notice that offers a cleared table back. */
export const CLEARED = 'cleared experiment';

/** Begins a new table. The old one stays in My graphs. */
export function clearGraphs(lab: Lab): void {
  const { id, lines, chosen, ties, timeLimit } = experiment.of(lab.state);
  lab.batch(() => {
    experiment.set(lab, { id: '', lines: [] });
    offerUndo(
      lab,
      {
        topic: CLEARED,
        title: `Cleared ${counted(lines.length, 'graph')}`,
        details: ['The table and its results stay in My graphs.'],
      },
      () => experiment.set(lab, { id, lines, chosen, ties, timeLimit }),
    );
  });
}

/** Runs what is still owed, and what has failed. */
export function runExperiment(lab: Lab): void {
  const lines = experiment.of(lab.state).lines.map((line) => ({
    ...line,
    cells: Object.fromEntries(Object.entries(line.cells).filter(([, cell]) => !cell?.error)),
  }));
  experiment.set(lab, { lines, ties: planIn(lab.state).ties, isRunning: true });
}
