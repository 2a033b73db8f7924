import {
  describeBound,
  describeInterval,
  formatDuration,
  intervalOf,
  limitOf,
  spreadOf,
} from '../algorithms/bounds';
import { decompositionOf, fillCountOf, findingOf, type Result } from '../algorithms/outcome';
import { DEFAULT_OPTIONS } from '../algorithms/params';
import { prepared } from '../algorithms/prepare';
import { algorithmById, ALGORITHMS, PAPER_ALGORITHMS } from '../algorithms/registry';
import { solve } from '../algorithms/run';
import { TIE_RULES } from '../algorithms/ties';
import { writeTd } from '../formats/pace';
import type { Reading } from '../formats/read';
import { edgeCount, type Graph, vertexCount } from '../graph/graph';
import { describeSize } from '../graph/words';
import { printWarnings } from './files';
import { GRAPH_FLAGS, loadGraph } from './graph-file';
import { numberFlag, parse, UsageError } from './usage';

const FLAGS = {
  algorithm: { type: 'string', multiple: true },
  start: { type: 'string' },
  ties: { type: 'string', default: DEFAULT_OPTIONS.ties },
  seed: { type: 'string', default: String(DEFAULT_OPTIONS.seed) },
  from: { type: 'string' },
  ...GRAPH_FLAGS,
  'time-limit': { type: 'string', default: String(DEFAULT_OPTIONS.timeLimit) },
  'memory-limit': { type: 'string', default: String(DEFAULT_OPTIONS.memoryLimit) },
  json: { type: 'boolean' },
  td: { type: 'boolean' },
} as const;

const isUpper = (id: string) => algorithmById(id).bound === 'upper';

function chooseAlgorithms(lists: string[] | undefined): string[] {
  const all = ALGORITHMS.map(({ id }) => id);
  const ids =
    lists?.flatMap((list) => list.split(',')).map((id) => id.trim()) ??
    PAPER_ALGORITHMS.flatMap(({ id, automaticUpTo }) => (automaticUpTo === undefined ? id : []));
  const unknown = ids.find((id) => !all.includes(id));
  if (unknown !== undefined)
    throw new UsageError(`There is no algorithm "${unknown}". Choose from ${all.join(', ')}.`);
  return [...new Set(ids)];
}

export async function solveCommand(args: string[]): Promise<number> {
  const { values, positionals } = parse(args, FLAGS);
  if (positionals.length !== 1) throw new UsageError('solve takes one FILE, or - for standard input.');
  if (values.json && values.td) throw new UsageError('Choose one of --json and --td.');
  let ids = chooseAlgorithms(values.algorithm);
  if (values.td) ids = ids.filter(isUpper);
  if (ids.length === 0) throw new UsageError('--td needs an algorithm that gives an upper bound.');
  const ties = TIE_RULES.find((rule) => rule === values.ties);
  if (!ties) throw new UsageError(`--ties needs one of ${TIE_RULES.join(', ')}, not "${values.ties}".`);
  if (
    values.from !== undefined &&
    !(ALGORITHMS.some(({ id }) => id === values.from) && isUpper(values.from))
  ) {
    throw new UsageError(`--from needs an algorithm that gives an upper bound, not "${values.from}".`);
  }
  const seed = numberFlag('seed', values.seed, 'a whole number', Number.isSafeInteger);
  const timeLimit = numberFlag(
    'time-limit',
    values['time-limit'],
    'a number of seconds',
    (value) => value >= 0,
  );

  const memoryLimit = numberFlag(
    'memory-limit',
    values['memory-limit'],
    'a number of megabytes',
    (value) => value > 0,
  );
  const reading = await loadGraph(positionals[0], values);
  const { graph } = reading;
  const start = values.start === undefined ? undefined : graph.names.indexOf(values.start);
  if (start === -1) throw new UsageError(`--start: the graph has no vertex "${values.start}".`);
  printWarnings(reading.warnings);

  const options = await prepared({ ties, seed, timeLimit, memoryLimit, start, from: values.from }, ...ids);
  const results = ids.map((id) => solve(id, graph, options));
  if (values.td) process.stdout.write(bestDecomposition(graph, results));
  else console.log(values.json ? asJson(reading, results) : asTable(reading, results));
  return 0;
}

function bestDecomposition(graph: Graph, results: Result[]): string {
  const best = results.reduce((a, b) => (b.value < a.value ? b : a));
  const decomposition = decompositionOf(graph, best);
  if (!decomposition) throw new Error(`${best.algorithm} gave no decomposition.`);
  return writeTd(graph, decomposition);
}

const rounded = (value: number) => Math.round(value * 100) / 100;

function asJson({ graph, warnings, format }: Reading, results: Result[]): string {
  const rows = results.map((result) => {
    const { algorithm, value, finished, ms } = result;
    const { lower, limit } = findingOf(result, 'gap') ?? {};
    const start = findingOf(result, 'starts')?.start;
    const spread = spreadOf(result);
    return {
      algorithm,
      bound: algorithmById(algorithm).bound,
      value,
      lower,
      upper: lower === undefined ? undefined : value,
      mean: spread && rounded(spread.mean),
      max: spread?.max,
      fill: fillCountOf(result),
      tableSize: findingOf(result, 'tables')?.size,
      start: start === undefined ? undefined : graph.names[start],
      witness: findingOf(result, 'subgraph')?.witness.map((v) => graph.names[v]),
      classes: findingOf(result, 'colouring')?.classes.map((members) => members.map((v) => graph.names[v])),
      branchSets: findingOf(result, 'minor')?.branchSets.map((members) => members.map((v) => graph.names[v])),
      sets: findingOf(result, 'bramble')?.sets.map((members) => members.map((v) => graph.names[v])),
      limit,
      finished,
      ms: rounded(ms),
    };
  });
  const size = { vertices: vertexCount(graph), edges: edgeCount(graph), format };
  return JSON.stringify({ graph: size, warnings, ...intervalOf(graph, results), results: rows }, null, 2);
}

function asTable({ graph, format }: Reading, results: Result[]): string {
  const rows = [
    ['algorithm', 'bound', 'mean', 'max', 'fill', 'time', ''],
    ...results.map((result) => {
      const spread = spreadOf(result);
      return [
        result.algorithm,
        describeBound(result),
        spread?.mean.toFixed(2) ?? '',
        String(spread?.max ?? ''),
        String(fillCountOf(result) ?? ''),
        formatDuration(result.ms),
        limitOf(result) ?? '',
      ];
    }),
  ];
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const lines = rows.map((row) =>
    row
      .map((cell, column) => (column === 0 ? cell.padEnd(widths[column]) : cell.padStart(widths[column])))
      .join('  ')
      .trimEnd(),
  );
  const heading = `${format}, ${describeSize(vertexCount(graph), edgeCount(graph))}`;
  return [heading, '', ...lines, '', describeInterval(intervalOf(graph, results))].join('\n');
}
