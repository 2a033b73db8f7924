import { basename } from 'node:path';
import { findAlgorithm, PAPER_ALGORITHMS } from '../algorithms/registry';
import { decode } from '../formats/decode';
import { messageOf } from '../graph/words';
import type { SolveOptions } from '../library/api';
import { pool } from '../library/node-pool';
import { OptionError, toSolveRequest } from '../library/options';
import { runRequest } from '../library/solve';
import { readAllGraphs } from './all-graphs';
import { failureIn, loadFile, nameOfFile } from './files';
import { checkFormat, GRAPH_FLAGS, graphNumber, loadGraph } from './graph-file';
import { printInOrder } from './in-order';
import { asCsv, asJson, asTable, asTd, CSV_HEAD, type GraphReport } from './output';
import { type ActiveGraph, ProgressReporter } from './progress';
import { EXIT_INTERRUPTED, watchForStop } from './stopping';
import { numberFlag, parseFlags, UsageError } from './usage';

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

type Flags = ReturnType<typeof parseFlags<typeof FLAGS>>['values'];

/** The algorithms that run without --algorithm: the paper's algorithms, except those that suit only small graphs. */
const DEFAULT_ALGORITHMS = PAPER_ALGORITHMS.flatMap(({ id, automaticUpTo }) =>
  automaticUpTo === undefined ? id : [],
);

/** Turns the library's error about an option into an error about its flag. Any other error is returned unchanged. */
function toUsageError(error: unknown): unknown {
  if (!(error instanceof OptionError)) return error;
  const flag = error.option
    .replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
    .replace('heuristics', 'heuristic');
  return new UsageError(`--${flag}${error.fault}`);
}

async function optionsFromFlags(flags: Flags): Promise<SolveOptions> {
  const number = (flag: 'seed' | 'time-limit' | 'memory-limit' | 'deadline') =>
    flags[flag] === undefined ? undefined : numberFlag(flag, flags[flag], 'a number', () => true);
  const heuristics = new Map<string, string>();
  for (const path of flags.heuristic ?? []) {
    const name = basename(path).replace(/\.js$/, '');
    if (heuristics.has(name))
      throw new UsageError(`--heuristic: two files are named "${name}". Rename one of them.`);
    heuristics.set(name, await loadFile(path, decode));
  }
  const asked =
    flags.algorithm?.flatMap((list) => list.split(',')).map((id) => id.trim()) ?? DEFAULT_ALGORITHMS;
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
    if (toSolveRequest(options).ids.length === 0)
      throw new UsageError('--td needs an algorithm that gives an upper bound.');
  } catch (error) {
    throw toUsageError(error);
  }
  return options;
}

/** A graph to solve, or the reason why it cannot be read. */
type GraphTask = Pick<GraphReport, 'file' | 'index' | 'reading'> & { readonly error?: unknown };

const placeOf = ({ file, index }: GraphTask) => `${nameOfFile(file)}, graph ${index}`;

/** The graphs that the flags ask for, until the signal is aborted. */
async function* tasksOf(
  paths: readonly string[],
  flags: Flags,
  signal: AbortSignal,
): AsyncGenerator<GraphTask> {
  for (const file of paths) {
    try {
      signal.throwIfAborted();
      if (flags.graph !== 'all') {
        yield { file, index: graphNumber(flags.graph), reading: await loadGraph(file, flags, signal) };
        continue;
      }
      for await (const entry of readAllGraphs(file, flags.format, signal)) {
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
  const { values: flags, positionals: paths } = parseFlags(args, FLAGS);
  checkUsage(flags, paths);
  const options = await optionsFromFlags(flags);
  const request = toSolveRequest(options);
  const isAll = flags.graph === 'all';
  const isSeveral = isAll || paths.length > 1;
  const nameOf = (task: GraphTask) => (isAll ? placeOf(task) : task.file);
  const progress = new ProgressReporter(isAll ? undefined : paths.length);
  const stopping = watchForStop(options.deadline);
  const printMessage = (message: string) => {
    progress.clear();
    console.error(message);
  };

  async function solveTask(task: GraphTask, active: ActiveGraph): Promise<GraphReport> {
    const { file, index, reading } = task;
    const failures: GraphReport['failures'][number][] = [];
    const prefix = isSeveral ? `${nameOf(task)}: ` : '';
    try {
      if (!reading) throw task.error;
      for (const warning of reading.warnings) printMessage(`warning: ${prefix}${warning}`);
      const { graph } = reading;
      const solution = await runRequest(pool, { graph, names: graph.names }, request, {
        start: options.start,
        stop: stopping.stop,
        onProgress: (best) => (active.best = best),
        onLog: (line, heuristic) => printMessage(`${prefix}${heuristic}: ${line}`),
        onFailure: (algorithm, error) =>
          failures.push({ algorithm, error: `${nameOf(task)}: ${algorithm}: ${messageOf(error)}` }),
      });
      return {
        file,
        index,
        reading,
        failures,
        solution: failures.length < request.ids.length ? solution : undefined,
      };
    } catch (error) {
      if (!isSeveral && (error instanceof OptionError || error instanceof UsageError))
        throw toUsageError(error);
      failures.push({ error: messageOf(reading ? failureIn(nameOf(task), error) : error) });
      return { file, index, reading, failures };
    }
  }

  function textOf(report: GraphReport): string {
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
  async function outputOf(task: GraphTask): Promise<string> {
    const start = head;
    head = '';
    const active = { name: isSeveral ? nameOf(task) : undefined };
    progress.begin(active);
    const report = await solveTask(task, active);
    progress.end(active);
    for (const { error } of report.failures) printMessage(`treewidth-lab: ${error}`);
    hasFailed ||= report.failures.length > 0;
    return start + textOf(report);
  }

  // After the deadline, each file still gets its quick bounds. But --graph all stops, since its input may have no end.
  const endOfInput = isAll ? stopping.stop : stopping.interruption;
  async function* tasks(): AsyncGenerator<GraphTask> {
    try {
      yield* tasksOf(paths, flags, endOfInput);
    } catch (error) {
      if (!endOfInput.aborted) throw error;
      if (!stopping.interruption.aborted)
        printMessage('warning: The deadline has passed, so the rest of the input was not read.');
    }
  }

  try {
    await printInOrder(tasks(), outputOf, () => process.stdout.isTTY && progress.clear());
  } finally {
    progress.close();
    stopping.close();
  }
  return stopping.interruption.aborted ? EXIT_INTERRUPTED : Number(hasFailed);
}
