import { create } from 'zustand';
import type { Result } from '../algorithms/algorithm';
import { ownHeuristic } from '../algorithms/own/heuristic';
import { algorithmById, ALGORITHMS, PAPER_ALGORITHMS } from '../algorithms/registry';
import type { Ties } from '../algorithms/ties';
import { publishedFor } from '../experiments/published';
import { finalResult, type Row } from '../experiments/row';
import { MOST_GRAPHS } from '../experiments/sets';
import type { Parsed } from '../formats/builder';
import { type Recipe, titleOf } from '../gallery/generators';
import { type Graph, range } from '../graph/graph';
import { formatCount, messageOf } from '../graph/words';
import { isAbort } from '../workers/pool';
import { pool } from '../workers/shared-pool';
import { notify } from './notices';
import { useResults } from './results';

/** Where a row's graph comes from. */
export type Origin = { readonly file: File; readonly index?: number } | { readonly recipe: Recipe };

interface Experiment {
  readonly rows: readonly Row[];
  readonly chosen: readonly string[];
  readonly timeLimit: number;
  readonly workers: number;
  readonly isRunning: boolean;
}

export const useExperiment = create<Experiment>(() => ({
  rows: [],
  chosen: PAPER_ALGORITHMS.map(({ id }) => id),
  timeLimit: 2,
  workers: pool.size,
  isRunning: false,
}));

/** Results can arrive by the thousand each second, and redrawing takes time from the workers, so the page hears of them only this often. */
const PUBLISH_MS = 700;

const rows = new Map<number, Row>();
const origins = new Map<number, Origin>();
/** The work under way, by row and algorithm. Reading a graph has the algorithm ''. */
const busy = new Map<string, AbortController>();
let nextId = 0;
let timer: ReturnType<typeof setTimeout> | undefined;

function publish(): void {
  clearTimeout(timer);
  timer = undefined;
  useExperiment.setState({ rows: [...rows.values()] });
}

function amend(id: number, change: (row: Row) => Partial<Row>): void {
  const row = rows.get(id);
  if (row) rows.set(id, { ...row, ...change(row) });
  timer ??= setTimeout(publish, PUBLISH_MS);
}

export const originOf = (id: number): Origin | undefined => origins.get(id);

const isOwed = (row: Row, algorithm: string): boolean =>
  !row.error && !finalResult(row, algorithm) && !row.failures[algorithm];

async function read({ id, name }: Row, signal: AbortSignal): Promise<void> {
  const origin = origins.get(id);
  if (!origin) return;
  try {
    const {
      graph,
      warnings,
      graphCount = 1,
    }: Parsed = 'recipe' in origin
      ? { graph: await pool.run('build', origin.recipe, { signal }), warnings: [] }
      : await pool.run(
          'read',
          { content: origin.file, fileName: origin.file.name, index: origin.index },
          { signal },
        );
    amend(id, () => ({ graph, warnings, published: publishedFor(name, graph) }));
    if ('file' in origin && origin.index === undefined && graphCount > 1)
      addGraphs(range(Math.min(graphCount - 1, MOST_GRAPHS)).map((i) => ({ ...origin, index: i + 1 })));
  } catch (error) {
    if (!isAbort(error)) amend(id, () => ({ error: messageOf(error) }));
  }
}

async function compute({ id }: Row, graph: Graph, algorithm: string, signal: AbortSignal): Promise<void> {
  const options = {
    ...useResults.getState().options,
    hand: undefined,
    given: undefined,
    timeLimit: useExperiment.getState().timeLimit,
  };
  const keep = (result: Result, isPartial: boolean) =>
    amend(id, ({ results, partial }) => ({
      results: { ...results, [algorithm]: { ...result, decomposition: undefined } },
      partial: [...partial.filter((other) => other !== algorithm), ...(isPartial ? [algorithm] : [])],
    }));
  try {
    keep(
      await pool.run(
        'solve',
        { id: algorithm, graph, options },
        { signal, onProgress: ({ best }) => keep(best, true) },
      ),
      false,
    );
  } catch (error) {
    if (!isAbort(error))
      amend(id, ({ failures }) => ({ failures: { ...failures, [algorithm]: messageOf(error) } }));
  }
}

/** All that is still to do, in the order of the table. Graphs are read first, even before the run begins. */
function* chores(): Generator<[key: string, work: (signal: AbortSignal) => Promise<void>]> {
  const { chosen, isRunning } = useExperiment.getState();
  for (const row of rows.values())
    if (!row.graph && !row.error) yield [`${row.id}`, (signal) => read(row, signal)];
  for (const row of isRunning ? rows.values() : []) {
    const { graph } = row;
    for (const algorithm of chosen) {
      if (graph && isOwed(row, algorithm))
        yield [`${row.id} ${algorithm}`, (signal) => compute(row, graph, algorithm, signal)];
    }
  }
}

/** Hands the pool no more than it can start, so that the stepper's jobs never queue behind a whole table. */
function advance(): void {
  for (const [key, work] of chores()) {
    if (busy.size >= useExperiment.getState().workers) return;
    if (busy.has(key)) continue;
    const controller = new AbortController();
    busy.set(key, controller);
    void work(controller.signal).then(() => {
      if (busy.get(key) === controller) busy.delete(key);
      advance();
    });
  }
  if (busy.size > 0) return;
  publish();
  useExperiment.setState({ isRunning: false });
}

function dropWork(): void {
  for (const controller of busy.values()) controller.abort();
  busy.clear();
}

function nameOf(origin: Origin): string {
  if ('recipe' in origin) return titleOf(origin.recipe);
  return origin.index === undefined ? origin.file.name : `${origin.file.name}, graph ${origin.index + 1}`;
}

const identityOf = (origin: Origin) =>
  'file' in origin ? `${nameOf(origin)} ${origin.file.size} ${origin.file.lastModified}` : nameOf(origin);

/** Adds those that are not in the table yet. */
export function addGraphs(added: readonly Origin[]): void {
  const known = new Set(Array.from(origins.values(), identityOf));
  for (const origin of added.filter((other) => !known.has(identityOf(other)))) {
    if (rows.size === MOST_GRAPHS) {
      notify({
        topic: 'experiment',
        kind: 'warning',
        title: `A table holds at most ${formatCount(MOST_GRAPHS)} graphs. The rest were left out.`,
      });
      break;
    }
    origins.set(nextId, origin);
    rows.set(nextId, { id: nextId++, name: nameOf(origin), results: {}, partial: [], failures: {} });
  }
  publish();
  advance();
}

export function clearGraphs(): void {
  dropWork();
  rows.clear();
  origins.clear();
  shelved.clear();
  advance();
}

export function runExperiment(): void {
  for (const id of rows.keys()) amend(id, () => ({ failures: {} }));
  useExperiment.setState({ isRunning: true });
  advance();
}

export function cancelExperiment(): void {
  dropWork();
  useExperiment.setState({ isRunning: false });
  advance();
}

export function changeExperiment(change: Partial<Pick<Experiment, 'chosen' | 'workers'>>): void {
  useExperiment.setState(change);
  advance();
}

function forgetResults(isStale: (result: Result) => boolean): void {
  dropWork();
  for (const id of rows.keys())
    amend(id, ({ results }) => ({
      results: Object.fromEntries(Object.entries(results).filter(([, result]) => result && !isStale(result))),
    }));
  publish();
  advance();
}

export function setTimeLimit(timeLimit: number): void {
  useExperiment.setState({ timeLimit });
  forgetResults(({ finished }) => !finished);
}

/** The results of each tie rule that has been used, by row, so that switching back costs nothing. */
const shelved = new Map<string, Map<number, Row['results']>>();

function switchTies(now: Ties, before: Ties): void {
  const [key, oldKey] = [now, before].map(({ ties, seed }) => `${ties} ${seed}`);
  if (key === oldKey) return;
  const dependsOnTies = ({ algorithm }: Result) => algorithmById(algorithm).takes.includes('ties');
  const worthKeeping = (row: Row) =>
    Object.fromEntries(
      ALGORITHMS.flatMap(({ id }) => {
        const result = finalResult(row, id);
        return result && dependsOnTies(result) ? [[id, result]] : [];
      }),
    );
  shelved.set(oldKey, new Map(Array.from(rows.values(), (row) => [row.id, worthKeeping(row)])));
  for (const [id, kept] of shelved.get(key) ?? [])
    amend(id, ({ results, partial }) => ({
      results: { ...results, ...kept },
      partial: partial.filter((other) => !kept[other]),
    }));
  const restored = new Set([...(shelved.get(key)?.values() ?? [])].flatMap(Object.values));
  forgetResults((result) => dependsOnTies(result) && !restored.has(result));
}

useResults.subscribe(({ options }, { options: before }) => {
  switchTies(options, before);
  if (options.code === before.code) return;
  if (options.code === undefined)
    useExperiment.setState(({ chosen }) => ({ chosen: chosen.filter((id) => id !== ownHeuristic.id) }));
  forgetResults(({ algorithm }) => algorithm === ownHeuristic.id);
});
