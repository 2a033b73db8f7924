import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { ALGORITHMS } from '../../algorithms/registry';
import { generate, titleOfRecipe } from '../../gallery/generators';
import { CORPUS, corpusRows, hasCorpus, readCorpusGraph } from '../../testing/corpus';
import { graphOf } from '../../testing/graphs';
import { compile, hasLatex, inArticle } from '../../testing/latex';
import { writeCsv, writeLatexTable } from './export-table';
import { publishedFor } from './published';
import { BUILT_IN_SET, recipesOf } from './sets';
import { distancesFromBest, gaps, histogramOf, mmdOverChromatic } from './statistics';

const queen5 = generate({ generator: 'queen', values: [5, 5], seed: 1 }).graph;

const rowOf = (name, values, extra = {}) => ({
  id: 0,
  name,
  graph: queen5,
  partial: [],
  failures: {},
  results: Object.fromEntries(
    Object.entries(values).map(([algorithm, value]) => [
      algorithm,
      { algorithm, value, ms: 1, finished: true, findings: [] },
    ]),
  ),
  ...extra,
});

test("the paper's figures go to a graph of the same name and size, and to no other", () => {
  expect(publishedFor('Queen5_5.col', queen5)).toMatchObject({ mmd: 12, mcs: 19, msvs: 18 });
  expect(publishedFor('mine.col', queen5)).toBeUndefined();
  expect(publishedFor('queen5_5.col', graphOf('a-b-c'))).toBeUndefined();
  expect(
    BUILT_IN_SET.filter((recipe) => publishedFor(titleOfRecipe(recipe), generate(recipe).graph)),
  ).toHaveLength(17);
});

test.skipIf(!hasCorpus)("the shipped figures are the paper's", { tags: 'long' }, () => {
  const files = readdirSync(join(CORPUS, 'paper'));
  for (const { name, ...figures } of corpusRows('paper-published.csv')) {
    const file = files.find((other) => other.replace(/\.\w+$/, '') === name)!;
    const shipped = publishedFor(file, readCorpusGraph(`paper/${file}`).graph)!;
    for (const [column, figure] of Object.entries(figures))
      expect(String(shipped[column.replace('_', '-')] ?? '')).toBe(figure);
  }
});

test('each difference falls in one bin, and the line ends at the whole', () => {
  const bins = histogramOf([0, 0, 1, 4, 5, 6, 100, 101]);
  expect(bins.map(({ label, count }) => `${label}:${count}`).join(' ')).toBe(
    '0:2 1:1 2:0 3:0 ≤5:2 ≤10:1 ≤20:0 ≤50:0 ≤100:1 >100:1',
  );
  expect([bins[0].cumulative, bins.at(-1)!.cumulative]).toEqual([0.25, 1]);
});

test('the figures leave out unproved colourings and unfinished rows', () => {
  const whole = rowOf('a', { mmd: 12, chromatic: 4, mcs: 19, msvs: 18 });
  const cut = {
    ...whole,
    partial: ['msvs'],
    results: { ...whole.results, chromatic: { ...whole.results.chromatic, finished: false } },
  };
  expect(mmdOverChromatic([whole, cut])).toEqual([8]);
  expect(gaps([whole, cut], ['mmd', 'mcs', 'msvs'])).toEqual([6]);
  expect([gaps([whole], ['mcs', 'msvs']), gaps([whole], ['mmd'])]).toEqual([[], []]);
  expect(distancesFromBest([whole, cut], ['mcs', 'msvs'], 'mcs')).toEqual([1]);
});

test("a graph's name stays text in CSV and LaTeX", () => {
  const rows = [rowOf('=SUM(1,"2")_\\x', { mcs: 19 }, { published: { mcs: 20 } })];
  expect(Papa.parse(writeCsv(rows, ['mcs']), { header: true }).data[0]).toMatchObject({
    graph: '\'=SUM(1,"2")_\\x',
    mcs: '19',
    'mcs paper': '20',
    edges: '160',
  });
  expect(writeLatexTable(rows, ['mcs'])).toContain('\\_\\textbackslash{}x} & 25 & 160 & 19 (20) \\\\');
});

test('the exports mark a graph that was read by a guess', () => {
  const rows = [rowOf('sure', { mcs: 19 }), rowOf('unsure', { mcs: 19 }, { isGuessed: true })];
  const { data } = Papa.parse<string[]>(writeCsv(rows, ['mcs']).trim());
  expect(data.map((cells) => cells.at(-1))).toEqual(['read by a guess', 'false', 'true']);
  expect(writeLatexTable(rows, ['mcs'])).toMatch(/\{sure\}[^]*\{unsure\$\\dagger\$\}/);
});

test.skipIf(!hasLatex).each([
  [1, 10],
  [6, 10],
  [ALGORITHMS.length, 10],
  [ALGORITHMS.length, 11],
  [ALGORITHMS.length, 12],
])('a LaTeX table of %i algorithms fits an article at %i pt', { tags: 'long' }, (count, size) => {
  const ids = ALGORITHMS.slice(0, count).map(({ id }) => id);
  const values = Object.fromEntries(ids.map((id) => [id, 987]));
  const names = [
    'W'.repeat(60),
    '*[Δ_ę]',
    '中'.repeat(9),
    ...Array.from({ length: 50 }, (_, i) => `myciel${i}`),
  ];
  const rows = names.map((name) => rowOf(name, values, { published: { mcs: 1000, mmd: 20 } }));
  const { faults, pages } = compile(inArticle(writeLatexTable(rows, ids), size));
  expect(faults).toEqual([]);
  expect(pages.join('').match(/987/g)).toHaveLength(count * rows.length);
});

test('a sweep raises one parameter within its range, and keeps a square board square', () => {
  const sweep = { varied: 0, step: 2, steps: 3, seeds: 2 };
  expect(
    recipesOf({ ...sweep, recipe: { generator: 'queen', values: [3, 3], seed: 1 } }).map(titleOfRecipe),
  ).toEqual(['queen3_3', 'queen5_5', 'queen7_7']);
  const chances = recipesOf({
    ...sweep,
    varied: 1,
    step: 0.1,
    recipe: { generator: 'gnp', values: [9, 0.9], seed: 4 },
  });
  expect(chances.map(({ values, seed }) => [values[1], seed])).toEqual([
    [0.9, 4],
    [0.9, 5],
    [1, 4],
    [1, 5],
  ]);
});
