import { expect, test } from 'vitest';
import { adjacent } from '../../graph/graph';
import { PALETTES } from '../../picture/palette';
import { openTab } from '../../testing/lab';
import { exampleOf } from './facts';
import { learning } from './learning';
import { LESSONS } from './lessons';
import { phrasesOf } from './markup';
import { openPage } from './pages';
import { findTarget } from './targets';

/** What links of the released versions mean by the pages 0, 1 and 2: each one's graph, and its exercise or algorithm. */
const RELEASED = {
  decompositions: 'branching own-decomposition, branching own-decomposition, house optimal-decomposition',
  elimination: 'cycle own-ordering, msvs-wins min-degree, bounds-meet optimal-ordering',
  chordal: 'chordal mcs, chordal lex-p, chordal perfect-ordering',
  minimal: 'less-fill lex-p, less-fill lex-m, less-fill needless-edge',
  separators: 'msvs-wins msvs, msvs-wins msvs, waist minimum-separator',
  'lower-bounds': 'gap mmd, gap mmd-plus, core dense-subgraph',
  game: 'first game, gap bramble, msvs-wins catch-the-robber',
  'dynamic-programming':
    'branching dynamic-programming, first dynamic-programming, msvs-loses independent-set',
  inference: 'late inference, late inference, late small-tables',
};

test.each(Object.entries(RELEASED))(
  'released links to the lesson "%s" lead to the same pages',
  (id, released) => {
    const lesson = LESSONS.find((other) => other.id === id);
    const pages = [...lesson.pages, ...(lesson.retired?.pages ?? [])];
    const found = [0, 1, 2].map((number) => pages.find((page) => page.id === number));
    expect(
      found
        // Adding weights leaves a graph the same.
        .map(
          ({ scene, exercise }) =>
            `${scene.example.replace(/^weighted-/, '')} ${exercise ?? scene.settings.algorithm}`,
        )
        .join(', '),
    ).toBe(released);
  },
);

test('no two pages of a lesson have the same number in links', () => {
  for (const { pages, retired } of LESSONS) {
    const ids = [...pages, ...(retired?.pages ?? [])].map(({ id }) => id);
    expect(new Set(ids).size).toBe(ids.length);
  }
});

test('on a touch screen, no page speaks of a mouse or of keys', () => {
  for (const { task, text, textForOwnGraph = [] } of LESSONS.flatMap(({ pages }) => pages)) {
    const phrases = [task, ...text, ...textForOwnGraph].flatMap((paragraph) => phrasesOf(paragraph, true));
    expect(phrases.map(({ words }) => words).join('')).not.toMatch(/click|point at|shift|→|[<[\]]/i);
  }
});

test.each(LESSONS)('the marked words of "$title" name things that are in the picture', async (lesson) => {
  const { lab, pool } = await openTab();
  for (const [index, { id, task, text, scene, exercise }] of lesson.pages.entries()) {
    openPage(lab, lesson, index);
    await pool.answer();
    expect(learning.of(lab.state).position.page).toBe(id);
    const { graph } = exampleOf(scene).drawing;
    const { timeline, frame } = lab.state.run;
    const later = timeline.run.steps.map((_, step) => timeline.frameAt(step)).slice(frame.index);
    const waitsForUser = exercise ?? scene.settings.hand ?? scene.settings.game;
    for (const { target } of [task, ...text].flatMap((paragraph) => phrasesOf(paragraph, false))) {
      if (!target) continue;
      const [keyword, ...names] = target.split(' ');
      expect(graph.names).toEqual(expect.arrayContaining(names));
      const [v, w] = names.map((name) => graph.names.indexOf(name));
      expect(keyword !== 'edge' || adjacent(graph, v, w), target).toBe(true);
      const isLit = later.some((shown) => {
        const { lit } = findTarget(target, { graph, frame: shown, palette: PALETTES.light });
        return lit.vertices.size + lit.bags.size + (lit.edges?.length ?? 0) > 0;
      });
      expect(isLit || Boolean(waitsForUser), `page ${id}: ${target}`).toBe(true);
    }
  }
});
