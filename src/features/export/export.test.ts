import { readFileSync } from 'node:fs';
import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import '../../testing/views';
import { DEFAULT_OPTIONS } from '../../algorithms/params';
import { prepareOptions } from '../../algorithms/prepare';
import { record, solve } from '../../algorithms/run';
import { readGraph } from '../../formats/read';
import { createGraph } from '../../graph/graph';
import { automaticLayout } from '../../layout/automatic';
import { PALETTES } from '../../picture/palette';
import { CASES } from '../../testing/cli';
import { landmarksOf } from '../../trace/landmarks';
import { Timeline } from '../../trace/timeline';
import { Storyboard } from './storyboard';
import { writeSvg } from '../../picture/export/svg';
import { writeTikz } from '../../picture/export/tikz';

const { graph } = readGraph(readFileSync(`${CASES}/awkward-names.csv`));
const timeline = new Timeline(record('msvs', graph, DEFAULT_OPTIONS));
const board = new Storyboard({
  title: '</svg> \\end',
  drawing: { graph, positions: automaticLayout(graph) },
  timeline,
  palette: PALETTES.light,
  opened: 'all',
  view: 'drawing',
  parts: 'both',
  withSentence: true,
});
const split = timeline.run.steps.findIndex(({ line }) => line === 'split');

test('in SVG, names and the legend are text, and no name makes an element', () => {
  const tags = new Set<string>();
  const texts = new Set<string>();
  const parser = new SaxesParser();
  parser.on('opentag', ({ name }) => tags.add(name));
  parser.on('text', (text) => texts.add(text));
  parser.write(writeSvg(board.still(split, true))).close();
  expect([...tags].sort()).toEqual(['clipPath', 'g', 'path', 'rect', 'svg', 'text']);
  expect([...texts]).toEqual(
    expect.arrayContaining([...graph.names, '</svg> \\end', 'separator S', 'largest bag']),
  );
});

test('in TikZ, names are escaped and the file is ASCII', () => {
  const tex = writeTikz(board.still(split, true));
  expect(tex).toContain(String.raw`a\_b \& 50\%, \#c`);
  expect(tex).toContain(String.raw`\textless{}b\textgreater{}x`);
  expect(tex).toMatch(/^[ -~\n]*$/);
});

test('a film has moving frames between the steps, all of one size', () => {
  const sheets = [...board.film()].map(({ sheet }) => `${sheet.w} ${sheet.h}`);
  expect(sheets.length).toBeGreaterThan(3 * timeline.lastIndex);
  expect(new Set(sheets).size).toBe(1);
});

test('between the steps of a film, as in them, no edge lies over a vertex', () => {
  let sheets = 0;
  for (const { sheet } of board.film()) {
    const { shapes } = sheet.groups[0];
    const firstVertex = shapes.findIndex(({ subject }) => subject?.kind === 'vertex');
    expect(shapes.findLastIndex(({ kind }) => kind === 'curve')).toBeLessThan(firstVertex);
    sheets++;
  }
  expect(sheets).toBeGreaterThan(timeline.run.steps.length);
});

test("a step's table is exported with it, and a run's sheets keep their size", async () => {
  const path = createGraph(['a', 'b'], [[0, 1]]);
  const basis = solve('min-fill', path, DEFAULT_OPTIONS);
  const run = new Timeline(
    record('dynamic-programming', path, await prepareOptions(DEFAULT_OPTIONS, 'dynamic-programming'), basis),
  );
  const tables = new Storyboard({
    title: '',
    drawing: { graph: path, positions: automaticLayout(path) },
    timeline: run,
    palette: PALETTES.light,
    opened: 'all',
    view: 'drawing',
    parts: 'both',
    withSentence: true,
  });
  const sheet = tables.still(2, true);
  const lines = new Map();
  for (const { text, y } of sheet.groups[2].shapes) if (text) lines.set(y, [...(lines.get(y) ?? []), text]);
  expect([...lines.values()].map((cells) => cells.join('|'))).toEqual([
    'a|b|best|from the bag a',
    '·|·|0|[·] 0',
    '·|●|1|[·] 0',
    '●|·|1|[●] 1',
    'best = child + 1 = 0 + 1 = 1',
    '3 of 4 rows are possible',
    '6 rows so far, against 4 by brute force',
  ]);
  expect(writeTikz(sheet)).not.toContain('U+');
  expect(tables.still(0, true).w).toBeLessThan(sheet.w);
  expect(new Set([...tables.film()].map((filmFrame) => filmFrame.sheet.w))).toEqual(new Set([sheet.w]));
  expect([...run.result.bags.keys()].map((id) => landmarksOf(run).stepOfBag(id)).sort()).toEqual([1, 2]);
});
