import { cameraFor, GRAPH_FRAMING } from '../src/picture/camera';
import { PALETTES } from '../src/picture/palette';
import { graphPicture } from '../src/views/drawing/graph-picture';
import { exampleOf } from '../src/features/lessons/facts';
import { LESSONS } from '../src/features/lessons/lessons';
import { type App, expect, test } from './support/app';
import { Builder } from './support/building';

const press = async (app: App, group: string, names: string) => {
  for (const name of names)
    await app.page
      .getByRole('group', { name: group, exact: true })
      .getByRole('button', { name, exact: true })
      .click();
};
const answer = (names: string) => (app: App) => press(app, 'Your answer', names);

// A second press on a vertex takes it back, so each right answer starts by undoing the wrong one.
const ATTEMPTS: [string, (app: App) => Promise<void>, RegExp, (app: App) => Promise<void>][] = [
  [
    'What a tree decomposition is',
    async (app) => {
      const builder = new Builder(app);
      for (const names of ['abc', 'cde']) await builder.loop(names);
      await builder.join(1, 2);
      await expect(app.status('Explanation')).toContainText('No bag contains both b and d');
    },
    /no bag holds both b and d/,
    async (app) => {
      const builder = new Builder(app);
      await app.button('Undo').click();
      await builder.loop('bcd');
      for (const bag of [1, 2]) await builder.join(bag, 3);
    },
  ],
  ['Elimination and fill-in', answer('e'), /e had 6 neighbours left/, answer('eadhgcjibef')],
  ['Chordal graphs', answer('d'), /were not adjacent/, answer('dfgcabdhei')],
  ['Minimal triangulations', answer('ab'), /two ends of one dashed edge/, answer('abbd')],
  ['Separators and MSVS', answer('ab'), /still connected/, answer('ag')],
  ['Lower bounds and the gap', answer('a'), /a has only 0 neighbours/, answer('abefi')],
];

for (const [title, wrong, reason, right] of ATTEMPTS) {
  test(`the exercise of "${title}" explains a wrong answer, and accepts a right one`, async ({ app }) => {
    await app.tab('Lessons');
    await app.button(new RegExp(title)).click();
    await expect(app.status('Task')).toContainText('Try it');
    const { pages } = LESSONS.find((lesson) => lesson.title.includes(title))!;
    for (let page = 1; page < pages.length; page++) await app.button('Continue').click();
    await wrong(app);
    await app.button('Check').click();
    await expect(app.status('Marking')).toContainText(reason);
    await right(app);
    await app.button('Check').click();
    await expect(app.status('Marking')).toContainText('Right.');
  });
}

test(
  'a prediction is told why it is wrong, and the run goes on from any tied answer',
  { tag: '@main' },
  async ({ app, page }) => {
    await app.paste('a-b-c-d-e-a');
    await app.choose('mcs');
    await app.button('Predict').click();
    await app.stepUntil(/Which vertex is next/);
    await page.mouse.click(...(await app.vertex('c')));
    await expect(app.status('Explanation')).toContainText('c has counter 0, but the largest is 1');
    await page.mouse.click(...(await app.vertex('e')));
    await expect(app.status('Explanation')).toContainText('Right. You broke the tie, so e gets position 4');

    await app.choose('min-degree');
    await app.stepUntil(/a is eliminated next/);
    await app.button('Check').click();
    await expect(app.status('Explanation')).toContainText('one pair is still not joined');
    for (const name of 'be') await page.mouse.click(...(await app.vertex(name)));
    await app.button('Check').click();
    await expect(app.status('Explanation')).toContainText('Right. Eliminate a');

    await app.choose('msvs');
    await app.stepUntil(/Find a smallest set/);
    for (const name of 'ad') await page.mouse.click(...(await app.vertex(name)));
    await app.button('Check').click();
    await expect(app.status('Explanation')).toContainText('Right. S = {a, d}');
  },
);

test('work on an exercise survives paging back and a reload, and a clicker turns the page', async ({
  app,
  page,
}) => {
  await app.tab('Lessons');
  await app.button(/What a tree/).click();
  const count = LESSONS[0].pages.length;
  for (let next = 2; next <= count; next++) {
    await app.ready();
    await page.keyboard.press('PageDown');
    await expect(app.region('Lesson')).toContainText(`${next} of ${count}`);
  }
  const builder = new Builder(app);
  await builder.loop('abc');
  await builder.loop('d');
  await app.button('Back').click();
  await app.button('Continue').click();
  await builder.expectBags('a, b, c', 'd');
  await page.reload();
  await builder.expectBags('a, b, c', 'd');
});

test("an exercise is set on the lecturer's graph, and a student's link is marked when it opens", async ({
  app,
  page,
}) => {
  await app.paste('p-q-r-s-p, r-t-u-r');
  await app.tab('Lessons');
  await page.getByLabel(/^Set an exercise/).selectOption({ label: 'Find a minimum separator' });
  await expect(app.status('Bounds')).toHaveText('treewidth = ?');
  await answer('r')(app);
  const link = await app.link();
  await app.button('Reset').click();
  await expect(page.getByRole('button', { name: 'r', exact: true, pressed: false })).toBeVisible();
  await app.button('Another graph').click();
  await expect(page.getByRole('heading', { name: 'Practice graph 1' })).toBeVisible();
  await page.goto(link);
  await expect(app.status('Marking')).toContainText('Right. Removing {r} leaves 2 components');
  await app.button('treewidth = ?').click();
  await expect(app.status('Bounds')).toHaveText('treewidth = 2, proved');
});

test('a homework and its unfinished answer come back after Another graph', async ({ app, page }) => {
  await app.paste('p-q-r-s-p, r-t-u-r');
  await app.tab('Lessons');
  await page.getByLabel(/^Set an exercise/).selectOption({ label: 'Find a minimum separator' });
  const vertex = page.getByRole('button', { name: 'r', exact: true });
  await vertex.click();
  await app.button('Another graph').click();
  await expect(page.getByRole('heading', { name: 'Practice graph 1' })).toBeVisible();
  await page.locator('.notice').getByRole('button', { name: 'Undo' }).click();
  await expect(page.getByRole('heading', { name: 'Pasted graph' })).toBeVisible();
  await expect(vertex).toHaveAttribute('aria-pressed', 'true');
  await expect(app.status('Marking')).not.toContainText('Right');
});

for (const viewport of [
  { width: 1280, height: 720 },
  { width: 1024, height: 768 },
]) {
  test(`at ${viewport.width} px, every page presents its whole sentence and large names`, async ({
    app,
    page,
  }) => {
    await page.setViewportSize(viewport);
    await app.tab('Lessons');
    await app.button(/What a tree/).click();
    await app.ready();
    await page.keyboard.press('f');
    for (const { title, pages } of LESSONS) {
      for (const [i, { scene, exercise }] of pages.entries()) {
        await expect(app.region('Lesson')).toContainText(new RegExp(`${title}.*${i + 1} of`));
        await app.ready();
        await expect
          .poll(() => app.status('Explanation').evaluate((box) => box.scrollHeight - box.clientHeight))
          .toBeLessThanOrEqual(2);
        const picture = graphPicture({
          drawing: exampleOf(scene).drawing,
          palette: PALETTES.light,
          isLarge: true,
        });
        // The three tables of a join are the subject of their page, and take half of the graph's height.
        const isJoin =
          exercise === 'fill-table' || (typeof scene.at === 'object' && scene.at.line === 'join');
        const { width: w, height: h } = (await app.region('Graph').locator('.stage').boundingBox())!;
        expect(
          picture.vertices[0].size! * cameraFor(picture, { w, h }, GRAPH_FRAMING).zoom,
          title,
        ).toBeGreaterThanOrEqual(isJoin ? 11 : 20);
        await (exercise ? page.keyboard.press('PageDown') : app.button('Continue').click());
      }
    }
    await expect(app.region('Lesson')).toContainText('Short lessons');
  });
}
