import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { intervalOf } from '../src/algorithms/bounds';
import { DEFAULT_OPTIONS, type Options } from '../src/algorithms/params';
import { PAPER_ALGORITHMS } from '../src/algorithms/registry';
import { solve } from '../src/testing/solve';
import { publishedFor } from '../src/features/experiments/published';
import { generate } from '../src/gallery/generators';
import { range } from '../src/graph/graph';
import { CORPUS, readCorpusGraph } from '../src/testing/corpus';
import { nameOf, rowsOf } from './corpus';
import { inChild, medianTime, report, sum } from './support';

/** The native baseline, compiled as its own first lines say. */
function compileReference(folder: string) {
  const source = process.env.TREEWIDTH_REFERENCE ?? join(dirname(CORPUS), 'baseline/reference.cpp');
  const program = join(folder, 'reference');
  execFileSync('g++', ['-std=c++17', '-O3', '-march=native', '-o', program, source]);
  return program;
}

export function paper() {
  const rows = rowsOf('paper-expected.csv');
  if (rows.length === 0) return;
  const folder = mkdtempSync(join(tmpdir(), 'treewidth-bench-'));
  const reference = compileReference(folder);
  const native = { mcs: 0, lexp: 0, lexm: 0, msvs: 0 };
  for (const { file } of rows) {
    const lines = execFileSync(reference, [join(CORPUS, file), ...Object.keys(native)], { encoding: 'utf8' });
    for (const { algo, ms } of lines
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)))
      native[algo] += ms;
  }
  rmSync(folder, { recursive: true });

  const { value: results, megabytes } = inChild(
    'solveAll',
    'mcs,lex-p,lex-m,msvs',
    ...rows.map(({ file }) => file),
  );
  const timeOf = (i: number) => sum(results.map((row) => row[i].ms));
  const seconds = (ms: number) => `${(ms / 1000).toFixed(1)} s`;
  Object.entries(native).forEach(([name, ms], i) =>
    report(
      `${name} (${seconds(timeOf(i))}) against native code (${seconds(ms)})`,
      timeOf(i) / ms,
      '≤',
      1,
      '×',
    ),
  );
  report(
    'the three searches together',
    sum(range(3).map(timeOf)) / (native.mcs + native.lexp + native.lexm),
    '≤',
    0.7,
    '×',
  );
  const [ours, theirs] = [sum(range(4).map(timeOf)), sum(Object.values(native))];
  report(
    `${rows.length} graphs (${seconds(ours)}) against native code (${seconds(theirs)})`,
    ours / theirs,
    '≤',
    0.7,
    '×',
  );
  report('peak memory', megabytes, '≤', 500, ' MB');
  const wrong = rows.filter((row, r) =>
    ['mcs', 'lex_p', 'lex_m'].some((column, i) => results[r][i].value !== +row[`${column}_min`]),
  );
  report('graphs with an unexpected width', wrong.length, '≤', 0);
  const msvs = sum(results.map((row) => row[3].value));
  report(
    `sum of MSVS widths (${msvs}) against the baseline's`,
    msvs / sum(rows.map((row) => +row.msvs_baseline)),
    '≤',
    1.02,
    '×',
  );
}

/** Our widths beside the paper's, summed over the rows that are legible there. */
export function published() {
  const rows = rowsOf('paper-expected.csv').map((row) => {
    const { graph } = readCorpusGraph(row.file);
    return { graph, figures: publishedFor(nameOf(row), graph) };
  });
  if (rows.length === 0) return;
  const compare = (id: string, options: Options) => {
    const pairs = rows.flatMap(({ graph, figures }) =>
      figures?.[id] === undefined ? [] : [[solve(id, graph, options).value, figures[id]]],
    );
    const count = (sign: number) =>
      pairs.filter(([ours, theirs]) => Math.sign(ours - theirs) === sign).length;
    const [ours, theirs] = [0, 1].map((i) => sum(pairs.map((pair) => pair[i])));
    console.log(
      `${id}, ${options.ties}, seed ${options.seed}: ${pairs.length} graphs, sum ${ours} against ${theirs}; ${count(-1)} lower, ${count(0)} equal, ${count(1)} higher`,
    );
    return ours / theirs;
  };
  for (const id of ['mmd', 'mcs', 'lex-p', 'lex-m', 'msvs']) compare(id, DEFAULT_OPTIONS);
  for (const seed of [1, 2, 3]) {
    const options: Options = { ...DEFAULT_OPTIONS, ties: 'shuffled', seed };
    report("  against the paper's sum", 100 * compare('mcs', options), '≤', 100.5, '%');
    compare('lex-p', options);
    compare('lex-m', options);
  }
}

/** The best that the paper's algorithms give here, to set beside `anytime` and `exact`. */
export function baseline() {
  const intervals = rowsOf('paper-expected.csv').map(({ file }) => {
    const { graph } = readCorpusGraph(file);
    const options = { ...DEFAULT_OPTIONS, timeLimit: 1 };
    return intervalOf(
      graph,
      PAPER_ALGORITHMS.map(({ id }) => solve(id, graph, options)),
    );
  });
  if (intervals.length === 0) return;
  console.log(
    `sum of widths over the DIMACS and CALMA graphs: ${sum(intervals.slice(0, 78).map(({ upper }) => upper))}`,
  );
  console.log(
    `graphs on which the bounds meet: ${intervals.filter(({ lower, upper }) => lower === upper).length}`,
  );
}

export function scaling() {
  const graphs = [1000, 10_000].map(
    (n) => generate({ generator: 'partial-k-tree', values: [n, 10, 0.75], seed: 1 }).graph,
  );
  for (const id of ['mcs', 'lex-p']) {
    const timeOn = (graph) => medianTime(101, () => solve(id, graph, { ...DEFAULT_OPTIONS, start: 0 }));
    graphs.forEach(timeOn);
    const [small, large] = graphs.map(timeOn);
    report(`${id}, 10,000 vertices (${large.toFixed(2)} ms) against 1,000`, large / small, '≤', 15, '×');
  }
}

/** The whole command, on graphs that are long and easy. */
export function thin() {
  const n = 3000;
  for (const [name, parentOf] of [
    ['path', (v: number) => v],
    ['star', () => 0],
  ] as const) {
    const input = range(n - 1)
      .map((v) => `v${parentOf(v)} v${v + 1}`)
      .join('\n');
    const [whole, alone] = [[], ['--algorithm', 'lex-p']].map((flags) =>
      medianTime(3, () =>
        execFileSync(process.execPath, ['bin/treewidth-lab.js', 'solve', '-', ...flags], {
          input,
          stdio: 'pipe',
        }),
      ),
    );
    report(
      `solve on a ${name} of 3,000 (${(whole / 1000).toFixed(1)} s) against its LEX_P`,
      whole / alone,
      '≤',
      10,
      '×',
    );
  }
}
