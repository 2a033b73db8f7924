import { decompositionOf, type Result } from '../src/algorithms/outcome';
import { DEFAULT_OPTIONS } from '../src/algorithms/params';
import { publishedFor } from '../src/features/experiments/published';
import { widthOf } from '../src/graph/decomposition';
import { range } from '../src/graph/graph';
import { validate } from '../src/graph/validate';
import { treewidth } from '../src/testing/brute-force';
import { readCorpusGraph } from '../src/testing/corpus';
import { randomGraph } from '../src/testing/graphs';
import { solve } from '../src/testing/solve';
import { nameOf, rowsOf } from './corpus';
import { report, sum } from './support';

function withLimit(id: string, file: string, timeLimit: number) {
  const { graph } = readCorpusGraph(file);
  const result = solve(id, graph, { ...DEFAULT_OPTIONS, timeLimit });
  const decomposition = decompositionOf(graph, result)!;
  return {
    ...result,
    isSound: validate(graph, decomposition).length === 0 && widthOf(decomposition) === result.value,
  };
}

const unsound = (results: { isSound: boolean }[]) =>
  report(
    'decompositions that are invalid, or not of the claimed width',
    results.filter(({ isSound }) => !isSound).length,
    '≤',
    0,
  );

const overrun = (results: Result[], seconds: number) =>
  report(
    'the longest overrun of a time limit',
    Math.max(0, ...results.map(({ ms }) => ms / 1000 - seconds)),
    '≤',
    1,
    ' s',
  );

function checkAgainstTreewidths(rows) {
  report(
    'intervals that miss the treewidth',
    rows.filter(({ row, result }) => +row.treewidth < result.lower! || +row.treewidth > result.value).length,
    '≤',
    0,
  );
  overrun(
    rows.map(({ result }) => result),
    10,
  );
  unsound(rows.map(({ result }) => result));
}

export function exact() {
  const rows = rowsOf('exact-expected.csv').map((row) => ({ row, result: withLimit('exact', row.file, 10) }));
  if (rows.length === 0) return;
  const solved = (isPace: boolean) =>
    rows.filter(({ row, result }) => result.finished && /ex\d/.test(nameOf(row)) === isPace).length;
  report('named graphs solved, of 47', solved(false), '≥', 47);
  report('PACE instances solved, of 20', solved(true), '≥', 18);
  checkAgainstTreewidths(rows);
  const small = rows.filter(({ row }) => +row.vertices <= 60 && !/ex\d/.test(nameOf(row)));
  const seconds = sum(small.map(({ result }) => result.ms)) / 1000;
  console.log(
    `       the ${small.length} named graphs of up to 60 vertices take ${seconds.toFixed(2)} s in all`,
  );

  const wrong = range(5000).filter((seed) => {
    const graph = randomGraph(4 + (seed % 9), 0.1 + (seed % 17) / 21, seed);
    return solve('exact', graph, DEFAULT_OPTIONS).value !== treewidth(graph);
  });
  report('disagreements with brute force on 5,000 random graphs', wrong.length, '≤', 0);
}

export function bonus() {
  const rows = rowsOf('bonus-expected.csv').map((row) => ({ row, result: withLimit('exact', row.file, 10) }));
  if (rows.length === 0) return;
  report('bonus instances solved, of 46', rows.filter(({ result }) => result.finished).length, '≥', 29);
  checkAgainstTreewidths(rows);
}

export function anytime() {
  const rows = rowsOf('paper-expected.csv').map((row) => {
    const { graph } = readCorpusGraph(row.file);
    const result = withLimit('anytime', row.file, 5);
    const figures = publishedFor(nameOf(row), graph);
    return {
      row,
      result,
      best: figures && Math.min(...['mcs', 'lex-p', 'lex-m', 'msvs'].map((id) => figures[id] ?? Infinity)),
    };
  });
  if (rows.length === 0) return;
  report(
    "rows at or below the paper's best, of 67",
    rows.filter(({ result, best }) => best !== undefined && result.value <= best).length,
    '≥',
    64,
  );
  report(
    'sum of widths over the DIMACS and CALMA graphs',
    sum(rows.slice(0, 78).map(({ result }) => result.value)),
    '≤',
    7299,
  );
  const hard = rows.filter(({ row }) => +row.known_lower > +row.mmd + 10);
  const [ours, known] = [
    sum(hard.map(({ result }) => result.lower)),
    sum(hard.map(({ row }) => +row.known_lower)),
  ];
  report(
    `sum of lower bounds on ${hard.length} hard graphs (${ours}) against the known (${known})`,
    ours / known,
    '≥',
    0.8,
    '×',
  );
  report(
    'lower bounds above a known upper bound',
    rows.filter(({ row, result }) => row.known_upper && result.lower > +row.known_upper).length,
    '≤',
    0,
  );
  unsound(rows.map(({ result }) => result));
  overrun(
    rows.map(({ result }) => result),
    5,
  );
}

/** `anytime` can close only a gap that `exact` has left narrow, so it runs on those alone. That can only undercount. */
export function settled() {
  const met = rowsOf('paper-expected.csv').map(({ file }) => {
    const { lower = 0, value } = withLimit('exact', file, 10);
    return lower === value || (value - lower <= 3 && withLimit('anytime', file, 10).value === lower);
  });
  if (met.length > 0) report('graphs on which the bounds meet, of 81', met.filter(Boolean).length, '≥', 33);
}
