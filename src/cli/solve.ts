import { availableParallelism } from 'node:os';
import { basename } from 'node:path';
import { findAlgorithm, PAPER_ALGORITHMS } from '../algorithms/registry';
import { decode } from '../formats/decode';
import { range } from '../graph/graph';
import { messageOf } from '../graph/words';
import type { Solution, SolveOptions } from '../library/api';
import { publicGraph } from '../library/graphs';
import { solve } from '../library/node';
import { checkedOptions, HeuristicError, OptionError } from '../library/solve';
import { load, printWarnings } from './files';
import { GRAPH_FLAGS, loadGraph } from './graph-file';
import { asCsv, asJson, asTable, asTd, CSV_HEAD } from './output';
import { Progress } from './progress';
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
const INTERRUPTED = 130;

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
    if (heuristics.has(name)) throw new UsageError(`--heuristic: two files are named "${name}".`);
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
    if (checkedOptions(options).ids.length === 0)
      throw new UsageError('--td needs an algorithm that gives an upper bound.');
  } catch (error) {
    throw asUsage(error);
  }
  return options;
}

export async function solveCommand(args: string[]): Promise<number> {
  const { values: flags, positionals: paths } = parse(args, FLAGS);
  if (paths.length === 0) throw new UsageError('solve takes one FILE or several, or - for standard input.');
  if ([flags.json, flags.csv, flags.td].filter(Boolean).length > 1)
    throw new UsageError('Choose one of --json, --csv and --td.');
  if (flags.td && paths.length > 1) throw new UsageError('--td takes one FILE.');
  const { deadline = Infinity, ...options } = await optionsOf(flags);
  const isSeveral = paths.length > 1;
  const progress = new Progress(isSeveral);
  const interruption = new AbortController();
  const interrupt = () => interruption.abort();
  process.once('SIGINT', interrupt);
  let code = 0;
  const fail = (error: unknown) => {
    console.error(`treewidth-lab: ${messageOf(error)}`);
    code = 1;
  };

  async function outputOf(path: string): Promise<string> {
    try {
      const reading = await loadGraph(path, flags);
      printWarnings(reading.warnings.map((warning) => (isSeveral ? `${path}: ${warning}` : warning)));
      const graph = publicGraph(reading);
      let best: Solution | undefined;
      const onProgress = (solution: Solution) => progress.note(path, (best = solution));
      const solveWith = (heuristics = options.heuristics): Promise<Solution> =>
        // The deadline counts from the start of the process, and holds for all files together.
        solve(graph, {
          ...options,
          heuristics,
          onProgress,
          signal: interruption.signal,
          deadline: Math.max(0, deadline - process.uptime()),
        }).catch(async (error: unknown) => {
          if (interruption.signal.aborted) return best ?? solve(graph, { ...options, deadline: 0 });
          if (error instanceof OptionError && !isSeveral) throw asUsage(error);
          const failure = new Error(`${path}: ${messageOf(error)}`);
          if (
            !(error instanceof HeuristicError) ||
            [options.algorithm, options.from].flat().includes(error.heuristic)
          )
            throw failure;
          fail(failure);
          return solveWith(
            Object.fromEntries(Object.entries(heuristics ?? {}).filter(([name]) => name !== error.heuristic)),
          );
        });
      const solution = await solveWith();
      progress.end(path);
      if (flags.td) return asTd(reading, solution);
      if (flags.csv) return asCsv(path, solution);
      return flags.json
        ? asJson(reading, solution, isSeveral ? path : undefined)
        : asTable(reading, solution, isSeveral ? path : undefined);
    } catch (error) {
      progress.end(path);
      if (!isSeveral) throw error;
      fail(error);
      return flags.json ? `${JSON.stringify({ file: path, error: messageOf(error) })}\n` : '';
    }
  }

  // A few files are under way at a time, and all are printed in their order.
  let head = flags.csv ? CSV_HEAD : '';
  const waiting = paths.values();
  let printed = Promise.resolve();
  const print = (text: string) => {
    process.stdout.write(head + text);
    head = '';
  };
  try {
    await Promise.all(
      range(availableParallelism() + 1).map(async () => {
        for (const path of waiting) {
          if (interruption.signal.aborted) return;
          const output = outputOf(path);
          printed = printed.then(() => output.then(print, () => {}));
          await output;
        }
      }),
    );
    await printed;
  } finally {
    progress.close();
    process.off('SIGINT', interrupt);
  }
  return interruption.signal.aborted ? INTERRUPTED : code;
}
