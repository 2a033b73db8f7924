import { basename } from 'node:path';
import { findAlgorithm, PAPER_ALGORITHMS } from '../algorithms/registry';
import { decode } from '../formats/decode';
import { messageOf } from '../graph/words';
import type { SolveOptions } from '../library/api';
import { pool } from '../library/node-pool';
import { OptionError, planOf } from '../library/options';
import { runPlan } from '../library/solve';
import { everyGraph } from './every-graph';
import { failureIn, load, nameOfFile } from './files';
import { checkFormat, GRAPH_FLAGS, graphNumber, loadGraph } from './graph-file';
import { printInOrder } from './in-order';
import { asCsv, asJson, asTable, asTd, CSV_HEAD, type Report } from './output';
import { Progress, type Underway } from './progress';
import { INTERRUPTED, watchForStop } from './stopping';
import { numberFlag, parse, UsageError } from './usage';

const FLAGS = {
  algorithm: { type: 'string', multiple: true },
  heuristic: { type: 'string', multiple: true },
  start: { type: 'string' },
  ties: { type: 'string' },
  seed: { type: 'string' },
  from: { type: 'string' },
  ...GRAPH_FLAGS,
  'time-limit': { type: 'string' },
  'memory-limit': { type: 'string' },
  deadline: { type: 'string' },
  json: { type: 'boolean' },
  csv: { type: 'boolean' },
  td: { type: 'boolean' },
} as const;

type Flags = ReturnType<typeof parse<typeof FLAGS>>['values'];

const USUAL = PAPER_ALGORITHMS.flatMap(({ id, automaticUpTo }) => (automaticUpTo === undefined ? id : []));

const asUsage = (error: unknown) =>
  error instanceof OptionError
    ? new UsageError(
        `--${error.option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`).replace('heuristics', 'heuristic')}${error.fault}`,
      )
    : error;

async function optionsOf(flags: Flags): Promise<SolveOptions> {
  const number = (flag: 'seed' | 'time-limit' | 'memory-limit' | 'deadline') =>
    flags[flag] === undefined ? undefined : numberFlag(flag, flags[flag], 'a number', () => true);
  const heuristics = new Map<string, string>();
  for (const path of flags.heuristic ?? []) {
    const name = basename(path).replace(/\.js$/, '');
    if (heuristics.has(name))
      throw new UsageError(`--heuristic: two files are named "${name}". Rename one of them.`);
    heuristics.set(name, await load(path, decode));
  }
  const asked = flags.algorithm?.flatMap((list) => list.split(',')).map((id) => id.trim()) ?? USUAL;
  const options = {
    algorithm: asked.filter((id) => !flags.td || findAlgorithm(id)?.bound !== 'lower'),
    heuristics: Object.fromEntries(heuristics),
    ties: flags.ties as SolveOptions['ties'],
    from: flags.from,
    start: flags.start,
    seed: number('seed'),
    timeLimit: number('time-limit'),
    memoryLimit: number('memory-limit'),
    deadline: number('deadline'),
  };
  try {
    if (planOf(options).ids.length === 0)
      throw new UsageError('--td needs an algorithm that gives an upper bound.');
  } catch (error) {
    throw asUsage(error);
  }
  return options;
}

/** A graph to solve, or the reason why it cannot be read. */
type Task = Pick<Report, 'file' | 'index' | 'reading'> & { readonly error?: unknown };

const placeOf = ({ file, index }: Task) => `${nameOfFile(file)}, graph ${index}`;

/** The graphs that the flags ask for, until the signal is aborted. */
async function* tasksOf(paths: readonly string[], flags: Flags, signal: AbortSignal): AsyncGenerator<Task> {
  for (const file of paths) {
    try {
      signal.throwIfAborted();
      if (flags.graph !== 'all') {
        yield { file, index: graphNumber(flags.graph), reading: await loadGraph(file, flags, signal) };
        continue;
      }
      for await (const entry of everyGraph(file, flags.format, signal)) {
        signal.throwIfAborted();
        const task = { file, ...entry };
        yield 'error' in entry ? { ...task, error: failureIn(placeOf(task), entry.error) } : task;
      }
    } catch (error) {
      signal.throwIfAborted();
      yield { file, error: flags.graph === 'all' ? failureIn(nameOfFile(file), error) : error };
    }
  }
}

function checkUsage(flags: Flags, paths: readonly string[]): void {
  if (paths.length === 0) throw new UsageError('solve takes one FILE or several, or - for standard input.');
  if ([flags.json, flags.csv, flags.td].filter(Boolean).length > 1)
    throw new UsageError('Choose one of --json, --csv and --td.');
  if (flags.td && paths.length > 1) throw new UsageError('--td takes one FILE.');
  if (flags.td && flags.graph === 'all') throw new UsageError('--td takes one graph, not --graph all.');
  if (flags.graph !== 'all') graphNumber(flags.graph, '"all" or a number from 1 up');
  checkFormat(flags.format);
}

export async function solveCommand(args: string[]): Promise<number> {
  const { values: flags, positionals: paths } = parse(args, FLAGS);
  checkUsage(flags, paths);
  const options = await optionsOf(flags);
  const plan = planOf(options);
  const isAll = flags.graph === 'all';
  const isSeveral = isAll || paths.length > 1;
  const nameOf = (task: Task) => (isAll ? placeOf(task) : task.file);
  const progress = new Progress(isAll ? undefined : paths.length);
  const stopping = watchForStop(options.deadline);
  const say = (message: string) => {
    progress.clear();
    console.error(message);
  };

  async function solveTask(task: Task, underway: Underway): Promise<Report> {
    const { file, index, reading } = task;
    const failures: Report['failures'][number][] = [];
    const prefix = isSeveral ? `${nameOf(task)}: ` : '';
    try {
      if (!reading) throw task.error;
      for (const warning of reading.warnings) say(`warning: ${prefix}${warning}`);
      const { graph } = reading;
      const solution = await runPlan(pool, { graph, names: graph.names }, plan, {
        start: options.start,
        stop: stopping.stop,
        onProgress: (best) => (underway.best = best),
        onLog: (line, heuristic) => say(`${prefix}${heuristic}: ${line}`),
        onFailure: (algorithm, error) =>
          failures.push({ algorithm, error: `${nameOf(task)}: ${algorithm}: ${messageOf(error)}` }),
      });
      return {
        file,
        index,
        reading,
        failures,
        solution: failures.length < plan.ids.length ? solution : undefined,
      };
    } catch (error) {
      if (!isSeveral && (error instanceof OptionError || error instanceof UsageError)) throw asUsage(error);
      failures.push({ error: messageOf(reading ? failureIn(nameOf(task), error) : error) });
      return { file, index, reading, failures };
    }
  }

  function textOf(report: Report): string {
    const { file, index, reading, solution } = report;
    if (flags.csv) return asCsv(report);
    if (flags.json && isSeveral) return asJson(report, isAll ? { file, index } : { file });
    if (!reading || !solution) return '';
    if (flags.json) return asJson(report);
    return flags.td
      ? asTd(reading, solution)
      : asTable(reading, solution, isSeveral ? nameOf(report) : undefined);
  }

  let head = flags.csv ? CSV_HEAD : '';
  let hasFailed = false;
  async function outputOf(task: Task): Promise<string> {
    const start = head;
    head = '';
    const underway = { name: isSeveral ? nameOf(task) : undefined };
    progress.begin(underway);
    const report = await solveTask(task, underway);
    progress.end(underway);
    for (const { error } of report.failures) say(`treewidth-lab: ${error}`);
    hasFailed ||= report.failures.length > 0;
    return start + textOf(report);
  }

  // After the deadline, each file still gets its quick bounds. But --graph all stops, since its input may have no end.
  const endOfInput = isAll ? stopping.stop : stopping.interruption;
  async function* tasks(): AsyncGenerator<Task> {
    try {
      yield* tasksOf(paths, flags, endOfInput);
    } catch (error) {
      if (!endOfInput.aborted) throw error;
      if (!stopping.interruption.aborted)
        say('warning: The deadline has passed, so the rest of the input was not read.');
    }
  }

  try {
    await printInOrder(tasks(), outputOf, () => process.stdout.isTTY && progress.clear());
  } finally {
    progress.close();
    stopping.close();
  }
  return stopping.interruption.aborted ? INTERRUPTED : Number(hasFailed);
}
