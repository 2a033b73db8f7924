import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { generate } from '../../gallery/generators';
import { range } from '../../graph/graph';
import { seededRandom } from '../../graph/random';
import { compile, hasLatex, inArticle } from '../../testing/latex';
import { writeCsv, writeLatexTable } from './export-table';
import { columnsOf } from './measures';
import { algorithmsToCompare, boundColumn, comparePair, defaultPair, signTest } from './pair-comparison';
import { BUILT_IN_SET, recipesOf } from './sets';
import { footerOf, shareWithin, summariesOf } from './summary';
import { pointsOf, sweepsAmong } from './sweeps';
import { explainVerdict, verdictOf, verdictSoFar } from './verdict-words';

const cycle = (n) => generate({ generator: 'cycle', values: [n], seed: 1 }).graph;

/**
 * A cell is a number, "failed", "7 stopped" (at its limit), "7 partial" (cancelled), or missing. A list has one cell
 * for each seed.
 */
function rowOf(vertices: number, cells: Record<string, any>, extra = {}): any {
  const seedCount = Math.max(
    1,
    ...Object.values(cells).map((cell) => (Array.isArray(cell) ? cell.length : 1)),
  );
  const [first, ...repeats] = range(seedCount).map((i) => {
    const row: any = { id: 0, name: `C${vertices}`, graph: cycle(vertices), seed: 4 + i, ...extra };
    Object.assign(row, { results: {}, partial: [], failures: {} });
    for (const [algorithm, all] of Object.entries(cells)) {
      const cell = Array.isArray(all) ? all[i] : all;
      if (cell === 'failed') row.failures[algorithm] = 'It broke.';
      else if (cell !== undefined) {
        const value = parseInt(cell);
        const findings = [
          { kind: 'ordering', fill: 10 * value },
          { kind: 'starts', start: 0, widths: [value, value + 3, value + 1] },
        ];
        row.results[algorithm] = { algorithm, value, ms: 2.5, finished: typeof cell === 'number', findings };
        if (String(cell).endsWith('partial')) row.partial.push(algorithm);
      }
    }
    return row;
  });
  return { ...first, repeats };
}

const footText = (rows, ids, shown: any = 'value') =>
  footerOf(rows, columnsOf(ids, shown)).map(({ title, cells }) => [
    title,
    ...cells.map(({ text, isCutShort }) => text + (isCutShort ? '*' : '')),
  ]);

const PATCHY = [
  rowOf(9, { mmd: 2, 'mmd-plus': 4, mcs: 7, exact: 5 }),
  rowOf(8, { mmd: 3, 'mmd-plus': 3, mcs: 4, exact: '6 stopped' }),
  rowOf(7, { mmd: 1, 'mmd-plus': 2, mcs: 'failed', exact: 100 }),
  rowOf(6, { mmd: 5, 'mmd-plus': 5, mcs: 100, exact: '9 partial' }),
  rowOf(5, { mmd: 100, mcs: 3, exact: 2 }),
  rowOf(4, {}, { graph: undefined, error: 'Line 2 is wrong.' }),
];

test('a summary goes over the graphs that all rivals have, and a larger lower bound is better', () => {
  expect(footText(PATCHY, ['mmd', 'mmd-plus', 'mcs', 'exact', 'lex-p'])).toEqual([
    ['Graphs counted', '4', '4', '3', '3', ''],
    ['Sum', '11', '14', '14', '13*', ''],
    ['Mean distance from best', '0.75', '0.00', '1.00', '0.67', ''],
    ['Times best', '2', '4', '1', '2', ''],
  ]);
  expect(footText(PATCHY, ['mcs'])).toEqual([['Sum over 4 graphs', '114']]);
  expect(footText(PATCHY, ['lex-p'])).toEqual([]);
});

test('the start vertices give a minimum, a mean and a maximum, for the searches only', () => {
  expect(footText(PATCHY.slice(0, 2), ['mmd', 'mcs', 'exact'], 'starts')).toEqual([
    ['Sum over 2 graphs', '11', '13.67', '17'],
  ]);
});

test('summaries and comparisons of pairs agree with plain counting on random tables with holes', () => {
  const random = seededRandom(23);
  const below = (n) => Math.floor(random() * n);
  const cell = () =>
    ['failed', undefined, '3 partial', '4 stopped'][below(40)] ?? (below(30) ? below(4) : undefined);
  for (let round = 0; round < 60; round++) {
    const isLower = round % 2 === 0;
    const ids = isLower ? ['mmd', 'mmd-plus', 'bramble'] : ['mcs', 'lex-p', 'min-fill'];
    const seeds = 1 + below(3);
    const table = range(12).map(() => ids.map(() => range(seeds).map(cell)));
    const rows = table.map((cells, g) =>
      rowOf(20 - g, Object.fromEntries(ids.map((id, i) => [id, cells[i]]))),
    );
    // Totals over the seeds are whole numbers, so this side has no rounding. A hole makes one NaN.
    const totals = table.map((cells) =>
      cells.map((list) =>
        list.reduce((sum: number, one) => sum + (one === '4 stopped' ? 4 : Number(one)), 0),
      ),
    );
    const whole = totals.filter((list) => !list.some(Number.isNaN));
    const bestOf = (list) => (isLower ? Math.max(...list) : Math.min(...list));
    const summaries = summariesOf(rows, ids.map(boundColumn));
    expect(summaries).toHaveLength(whole.length > 0 ? 3 : 0);
    summaries.forEach(({ graphCount, sum, distances }, i) => {
      expect(graphCount).toBe(whole.length);
      expect(sum * seeds).toBeCloseTo(whole.reduce((all, list) => all + list[i], 0));
      for (const d of [0, 1, 2])
        expect(shareWithin(distances!, d) * graphCount).toBeCloseTo(
          whole.filter((list) => Math.abs(list[i] - bestOf(list)) <= d * seeds).length,
        );
    });

    const comparison = comparePair(rows, [ids[0], ids[1]]);
    expect(comparison.ties).toBe(totals.filter(([a, b]) => a === b).length);
    expect(comparison.leftOutCount).toBe(totals.filter(([a, b]) => Number.isNaN(a + b)).length);
    for (const { id, wins, smallestLostGraph } of [comparison.leader, comparison.other]) {
      const i = ids.indexOf(id);
      const margins = totals.map((list) => (isLower ? 1 : -1) * (list[i] - list[1 - i]));
      expect(wins).toBe(margins.filter((margin) => margin > 0).length);
      expect(smallestLostGraph?.row).toBe(rows[margins.findLastIndex((margin) => margin < 0)]);
      if (!smallestLostGraph) continue;
      const { row, seed, worse, better } = smallestLostGraph;
      expect(Math.sign(worse.value - better.value)).toBe(isLower ? -1 : 1);
      const { results } = [row, ...row.repeats!].find((one) => one.seed === seed)!;
      expect([results[id], results[ids[1 - i]]]).toEqual([worse, better]);
    }
  }
});

test('the sign test gives the binomial tail, however many graphs there are', () => {
  expect(signTest(0, 0)).toBe(1);
  expect(signTest(5, 0)).toBeCloseTo(2 / 32, 12);
  expect(signTest(2, 8)).toBeCloseTo((2 * (1 + 10 + 45)) / 1024, 12);
  let [choices, tail] = [1n, 0n];
  for (let k = 0n; k <= 950n; k++) {
    tail += choices;
    choices = (choices * (2000n - k)) / (k + 1n);
  }
  expect(signTest(1050, 950)).toBeCloseTo(Number((2n * tail * 10n ** 9n) >> 2000n) / 1e9, 7);
});

const times = (count, mcs, msvs) => range(count).map(() => rowOf(5, { mcs, msvs }));

test.each([
  [
    [...times(6, 5, 4), ...times(1, 4, 4)],
    'MSVS is better than MCS: on 7 graphs, MSVS has 6 wins, 1 tie and 0 losses.',
  ],
  [
    times(5, 4, 5),
    'MCS wins more often than MSVS, but that may be chance: on 5 graphs, MCS has 5 wins, 0 ties and 0 losses.',
  ],
  [
    [...times(9, 4, 5), ...times(1, 50, 5)],
    'MCS wins more often than MSVS, but has the worse sum: on 10 graphs, MCS has 9 wins, 0 ties and 1 loss.',
  ],
  [
    [...times(1, 4, 5), ...times(1, 5, 4)],
    'MCS and MSVS win equally often: on 2 graphs, MCS has 1 win, 0 ties and 1 loss.',
  ],
  [times(9, [3, 5, 4], 4), 'MCS and MSVS tie on all 9 graphs.'],
  [
    [...times(9, 4, 5), ...times(1, 14, 5)],
    'MCS wins more often than MSVS, but their sums are equal: on 10 graphs, MCS has 9 wins, 0 ties and 1 loss.',
  ],
  [times(3, 4, 'failed'), 'The results of MSVS are missing, so it cannot be compared with MCS.'],
  [times(3, undefined, 4), 'The results of MCS are missing, so it cannot be compared with MSVS.'],
  [[...times(1, 4, 'failed'), ...times(1, 'failed', 4)], 'No graph has the results of both MCS and MSVS.'],
])('the verdict says no more than the table shows (%#)', (rows, sentence) => {
  expect(verdictOf(comparePair(rows, ['mcs', 'msvs']))).toBe(sentence);
});

test('the grounds give the spread over seeds, and say what is left out or was stopped', () => {
  const seeded = [rowOf(5, { mcs: [3, 6], msvs: 5 }), rowOf(6, { mcs: [4, 4], msvs: 5 })];
  expect(explainVerdict(comparePair(seeded, ['msvs', 'mcs']), [])).toBe(
    'Each graph counts with its mean over 2 seeds. The widths sum to 8.5 for MCS (7–10 by seed) and 10 for MSVS. A sign test gives p = 0.5.',
  );
  expect(explainVerdict(comparePair(PATCHY, ['mcs', 'exact']), [])).toMatch(
    /13 for Exact and 14 for MCS\..* On 1 graph, a run stopped at its limit.* 3 graphs are left out/,
  );
});

test('while runs are under way, the verdict says that it is not final', () => {
  const comparison = comparePair([...times(3, 4, 4), ...times(2, 4, undefined)], ['mcs', 'msvs']);
  expect(verdictSoFar(comparison)).toBe('So far, MCS and MSVS tie on all 3 graphs.');
  expect(explainVerdict(comparison, [], true)).toMatch(/ 2 graphs do not have both results yet\.$/);
});

test("the verdict is on the two best, unless the user's own heuristic takes part", () => {
  const rows = [rowOf(5, { mmd: 2, mcs: 6, msvs: 4, 'lex-p': 5, 'own:Mine': 9 })];
  const pairAmong = (ids) => defaultPair(rows, algorithmsToCompare(ids)).pair;
  expect(pairAmong(['mmd', 'mcs', 'msvs', 'lex-p'])).toEqual(['msvs', 'lex-p']);
  expect(pairAmong(['mcs', 'msvs', 'own:Mine'])).toEqual(['own:Mine', 'msvs']);
  expect(algorithmsToCompare(['mmd', 'clique', 'mcs'])).toEqual(['mmd', 'clique']);
});

test('a heuristic without results stays in the verdict, which says that they are missing or under way', () => {
  const rows = [rowOf(5, { mcs: 6, msvs: 4 })];
  const { pair } = defaultPair(rows, ['mcs', 'msvs', 'own:Mine']);
  expect(pair).toEqual(['own:Mine', 'msvs']);
  expect(verdictOf(comparePair(rows, pair))).toBe(
    'The results of Mine are missing, so it cannot be compared with MSVS.',
  );
  expect(verdictSoFar(comparePair(rows, pair))).toBe(
    'The runs of Mine are under way. It will be compared with MSVS.',
  );
});

test('the pair stays while results arrive or a column is empty, and is the best pair at the end', () => {
  const ids = ['mcs', 'msvs', 'lex-p'];
  const early = [rowOf(5, { mcs: 4, msvs: 5, 'lex-p': 6 })];
  const late = [...early, rowOf(9, { mcs: 20, msvs: 9, 'lex-p': 7 })];
  const first = defaultPair(early, ids, true);
  expect(first.pair).toEqual(['mcs', 'msvs']);
  expect(defaultPair(late, ids, true, first)).toBe(first);
  const last = defaultPair(late, ids, false, first);
  expect(last.pair).toEqual(['lex-p', 'msvs']);
  expect(defaultPair([rowOf(5, { msvs: 5 })], ids, false, last)).toBe(last);
  expect(defaultPair([rowOf(5, { mcs: 6, msvs: 5, 'lex-p': 'failed' })], ids, false, last).pair).toEqual([
    'msvs',
    'mcs',
  ]);
  expect(defaultPair(late, [...ids, 'own:Mine'], true, last).pair).toEqual(['own:Mine', 'lex-p']);
});

test('sweeps are told apart, and a point has the mean and the range over graphs and seeds', () => {
  const sweep = (values, varied, step, steps) =>
    recipesOf({ recipe: { generator: 'gnp', values, seed: 1 }, varied, step, steps, seeds: 2 });
  const recipes = [...BUILT_IN_SET.slice(5), ...sweep([10, 0.2], 0, 10, 3), ...sweep([10, 0.5], 0, 10, 3)];
  const rows = recipes.map((recipe, id) => rowOf(5, { mcs: [id, id + 4] }, { id, recipe }));
  const sweeps = sweepsAmong(rows);
  expect(sweeps.map(({ title, parameter }) => `${title}: ${parameter}`)).toEqual([
    'Random G(n, p), edge chance 0.5: vertices',
    'Random G(n, p), edge chance 0.2: vertices',
    'Queen: rows and columns',
  ]);
  expect(sweepsAmong(BUILT_IN_SET.map((recipe, id) => rowOf(5, {}, { id, recipe })))).toEqual([]);
  expect(pointsOf(sweeps[1], [boundColumn('mcs')])[1]).toEqual({
    value: 20,
    graphCount: 2,
    spreads: [{ mean: 16.5, min: 14, max: 19 }],
  });
});

test('the CSV has a row for each seed, with fill and time, and an error only where a run failed', () => {
  const rows = [rowOf(5, { mcs: [3, 'failed'], msvs: 2, 'lex-p': 'failed' }), PATCHY[5]];
  const { data } = Papa.parse<any>(writeCsv(rows, ['mcs', 'msvs'], 'shuffled').trim(), { header: true });
  expect(data.map(({ seed, error }) => [seed, error])).toEqual([
    ['4', ''],
    ['5', 'mcs: It broke.'],
    ['4', 'Line 2 is wrong.'],
  ]);
  expect(data[0]).toMatchObject({
    ties: 'shuffled',
    'mcs ms': '2.5',
    'mcs fill': '30',
    'msvs fill': '20',
    'mcs mean over starts': '4.33',
    'mcs max over starts': '6',
  });
});

test('LaTeX has the measure on show, and the summary', () => {
  const rows = [rowOf(5, { mmd: 2, mcs: 3, msvs: 4 })];
  const latex = (shown) => writeLatexTable(rows, ['mmd', 'mcs', 'msvs'], shown);
  expect(latex('value')).toContain('{Sum} &  &  & 2 & 3 & 4 \\\\');
  expect(latex('fill')).toContain('{C5} & 5 & 5 & 30 & 40 \\\\');
  expect(latex('ms')).toContain('{C5} & 5 & 5 & 2.5 ms & 2.5 ms & 2.5 ms \\\\');
  expect(latex('starts')).toContain('{C5} & 3 & 4.33 & 6 \\\\');
});

test.skipIf(!hasLatex)('every measure compiles in an article, with its ranges', { tags: 'long' }, () => {
  const rows = [...PATCHY, rowOf(5, { mcs: [118, 121, 119], 'lex-p': [3, 4, 4], exact: [2, 2, 2] })];
  const ids = ['mmd', 'mcs', 'lex-p', 'exact'];
  const tables = (['value', 'starts', 'ms', 'fill'] as const).map((shown) =>
    writeLatexTable(rows, ids, shown),
  );
  const { faults, pages } = compile(inArticle(tables.join('\n'), 11));
  expect(faults).toEqual([]);
  expect(pages.join('')).toContain('119.33 [118–121]');
});
