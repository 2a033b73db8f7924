import { describe, expect, test } from 'vitest';
import '../../testing/views';
import { DEFAULT_OPTIONS } from '../../algorithms/params';
import { prepareOptions } from '../../algorithms/prepare';
import { record, solve } from '../../algorithms/run';
import { EXAMPLES } from '../../gallery/examples';
import type { Drawing } from '../../graph/drawing';
import { writeTikz } from '../../picture/export/tikz';
import { PALETTES } from '../../picture/palette';
import { compile, hasLatex } from '../../testing/latex';
import { markOf } from '../../trace/marks';
import { Timeline } from '../../trace/timeline';
import { beamerMaker } from './file-makers';
import { type StoryboardOptions, stepsToShow, Storyboard } from './storyboard';

const example = (id: string) => EXAMPLES.find((other) => other.id === id)!.drawing;

const NAMES = ['Δ', 'Ω', 'v₁', 'v′', 'ę', 'K₄', '\\x{', '50%', 'a+b+…', 'ệ$#'];
const RENAMED = { ...example('first'), graph: { ...example('first').graph, names: NAMES } };

async function optionsFor(algorithm: string, drawing: Drawing): Promise<StoryboardOptions> {
  const { graph } = drawing;
  const hasTables = ['dynamic-programming', 'inference'].includes(algorithm);
  const basis = hasTables ? solve('min-fill', graph, DEFAULT_OPTIONS) : undefined;
  const timeline = new Timeline(
    record(algorithm, graph, await prepareOptions(DEFAULT_OPTIONS, algorithm), basis),
  );
  const palette = PALETTES.light;
  return { title: 'G ∪ H', drawing, timeline, palette, opened: 'all', parts: 'both', withSentence: true };
}

const beamer = async (options: StoryboardOptions) =>
  (await beamerMaker(options, 'Run')(async () => {})) as string;

const WITH_TABLES: [string, string, Drawing][] = [
  ['dynamic-programming', 'a house', example('house')],
  ['dynamic-programming', 'the Petersen graph', example('petersen')],
  ['inference', 'a network', example('late')],
];

test.each(WITH_TABLES)(
  'on slides of %s on %s, tables are whole and in at least 6 pt',
  { tags: 'long' },
  async (id, _, drawing) => {
    const options = await optionsFor(id, drawing);
    const board = new Storyboard(options, 'slides');
    const pointsPerUnit = Number(/x=(.*?)pt/.exec(await beamer(options))![1]);
    const steps = stepsToShow(options.timeline).filter((step) =>
      markOf(options.timeline.frameAt(step), 'table'),
    );
    expect(steps.length).toBeGreaterThan(5);
    for (const step of steps) {
      const { w, h, groups } = board.slide(step);
      expect([w * pointsPerUnit > 430, h * pointsPerUnit > 215]).toEqual([true, true]);
      const [table, words] = groups.slice(-2);
      for (const { text, size, y } of [...table.shapes, ...words.shapes].filter((shape) => shape.text)) {
        expect(size * pointsPerUnit, text).toBeGreaterThanOrEqual(6);
        expect(y, text).toBeLessThan(h);
      }
      for (const { y } of table.shapes.filter((shape) => shape.text))
        expect(Math.abs(y - table.clip!.y)).toBeLessThan(table.clip!.h / 2);
    }
  },
);

describe.skipIf(!hasLatex)('pdflatex', { tags: 'long', timeout: 240_000 }, () => {
  test('prints the names of a TikZ figure on one page', async () => {
    const board = new Storyboard(await optionsFor('msvs', RENAMED));
    const { faults, pages } = compile(writeTikz(board.still(4, true)));
    expect([faults, pages.length]).toEqual([[], 1]);
    for (const name of ['Ω', 'v1', 'v′', '\\x{', '50%', 'G∪H'])
      expect(pages[0].replace(/\s/g, '').normalize('NFKC')).toContain(name);
  });

  test.each([
    WITH_TABLES[0],
    WITH_TABLES[2],
    ['msvs', 'unusual names', RENAMED],
    ['mmd', 'a house', example('house')],
  ])('makes a slide of each step of %s on %s', async (id, _, drawing) => {
    const options = await optionsFor(id, drawing);
    const tex = await beamer(options);
    expect(tex).not.toContain('U+');
    const { faults, pages } = compile(tex);
    expect([faults, pages.length]).toEqual([[], stepsToShow(options.timeline).length]);
  });
});
