import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cli, solveJson } from '../testing/cli';
import { CORPUS, corpusRows, hasCorpus } from '../testing/corpus';

describe.skipIf(!hasCorpus)("the paper's graphs", { tags: 'long' }, () => {
  const rows = corpusRows('paper-expected.csv');
  const solved = new Map();
  const solve = (file) =>
    solved.get(file) ?? solved.set(file, solveJson(join(CORPUS, file), '--time-limit', '1')).get(file);
  const resultOf = (file, id) => solve(file).results.find(({ algorithm }) => algorithm === id);

  test.each(rows)('$file has the expected size and bounds', (row) => {
    expect(solve(row.file).graph).toMatchObject({ vertices: +row.vertices, edges: +row.edges });
    expect(resultOf(row.file, 'mmd').value).toBe(+row.mmd);
    for (const id of ['lex-p', 'lex-m', 'mcs']) {
      const column = id.replace('-', '_');
      expect(resultOf(row.file, id)).toMatchObject({
        value: +row[`${column}_min`],
        max: +row[`${column}_max`],
      });
    }
    const clique = resultOf(row.file, 'clique');
    expect(clique.value).toBeLessThanOrEqual(+(row.clique || row.mmd));
    if (clique.finished && row.clique) expect(clique.value).toBe(+row.clique);
  });

  test('MSVS is within 2% of the baseline in sum', { timeout: 900_000 }, () => {
    const sum = (value) => rows.reduce((total, row) => total + value(row), 0);
    expect(rows).toHaveLength(81);
    expect(sum((row) => resultOf(row.file, 'msvs').value)).toBeLessThanOrEqual(
      1.02 * sum((row) => +row.msvs_baseline),
    );
  });
});

test.skipIf(!hasCorpus)("validate --strict gives the PACE validator's verdicts", { tags: 'long' }, () => {
  const root = join(CORPUS, 'td-validate');
  const graphs = readdirSync(root, { recursive: true, encoding: 'utf8' }).filter((file) =>
    file.endsWith('.gr'),
  );
  expect(graphs).toHaveLength(47);
  for (const file of graphs) {
    const td = join(root, file.replace(/gr$/, 'td'));
    const { status } = cli(['validate', join(root, file), ...(existsSync(td) ? [td] : []), '--strict']);
    expect([file, status]).toEqual([file, file.startsWith('valid') ? 0 : 1]);
  }
});

describe.skipIf(!hasCorpus)('what a decomposition is for', { tags: 'long' }, () => {
  const json = (command, file, ...flags) =>
    JSON.parse(cli([command, join(CORPUS, file), '--json', ...flags]).stdout);

  test.each(corpusRows('problems-expected.csv'))('$file has the expected optima and counts', (row) => {
    const apply = (problem) => json('apply', row.file, '--problem', problem);
    expect(apply('independent-set')).toMatchObject({
      size: +row.independent_set,
      count: row.independent_sets,
    });
    expect(apply('colouring').count).toBe(row.three_colourings);
    expect(apply('dominating-set').solution).toHaveLength(+row.dominating_set);
  });

  test.each(corpusRows('marginals-expected.csv'))('$file: $variable given $evidence', (row) => {
    const flags = row.evidence.split(' ').flatMap((pair) => (pair ? ['--evidence', pair] : []));
    expect(json('infer', row.file, ...flags).marginals[row.variable][row.state]).toBeCloseTo(
      +row.probability,
      4,
    );
  });

  test('on pathfinder, one width has two costs', () => {
    const { results } = json('solve', 'formats/bif/pathfinder.bif', '--algorithm', 'min-fill,msvs');
    expect(results).toMatchObject([
      { value: 6, tableSize: '182641' },
      { value: 6, tableSize: '295407' },
    ]);
  });
});
