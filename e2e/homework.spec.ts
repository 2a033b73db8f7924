import type { Locator } from '@playwright/test';
import { EXERCISES } from '../src/features/lessons/exercises';
import { exampleOf } from '../src/features/lessons/facts';
import { LESSONS } from '../src/features/lessons/lessons';
import { cameraFor, GRAPH_FRAMING } from '../src/picture/camera';
import { PALETTES } from '../src/picture/palette';
import { graphPicture } from '../src/views/drawing/graph-picture';
import { type App, expect, test } from './support/app';

const WORDING = 'Sheet 4: <b>eliminate</b> *all* of [p], at width {treewidth}.\nBy Friday <a|b>.';

async function eliminate(app: App, names: string) {
  for (const name of names)
    await app.page
      .getByRole('group', { name: 'Your answer' })
      .getByRole('button', { name, exact: true })
      .click();
}

test('homework keeps its wording, and withholds the width until the answer is right', async ({
  app,
  page,
}) => {
  await app.paste('p-q-r-s-p, r-t-u-r');
  await app.tab('Lessons');
  await page.getByLabel(/^Set an exercise/).selectOption({ label: 'Find an optimal ordering' });
  await expect(app.status('Task')).toContainText('width 2');
  await page.getByText('Edit this homework').click();
  await page.getByLabel(/^Withhold the target/).check();
  await expect(app.status('Task')).toContainText('smallest possible width');
  await app.field('The task in your own words').fill(WORDING);

  await page.goto(await app.link());
  await expect(page.getByText('Edit this homework')).toBeHidden();
  await expect(app.status('Task')).toHaveText(`Exercise. ${WORDING}`);
  await eliminate(app, 'rpqstu');
  await app.button('Check').click();
  await expect(app.status('Marking')).toHaveText(
    'Not yet. Your ordering has width 4. A smaller width is possible.',
  );
  await app.button('treewidth = ?').click();
  await expect(page.getByText('The treewidth is withheld')).toBeVisible();
  await page.keyboard.press('h');
  await app.tab('Compare');
  await expect(
    page
      .getByRole('tabpanel')
      .getByText(/^This graph is homework/)
      .first(),
  ).toBeVisible();
  await expect(page.getByRole('table')).toBeHidden();
  await page.reload();
  await expect(app.status('Bounds')).toHaveText('treewidth = ?');
  await app.tab('Lessons');
  await app.button('Back to the homework').click();

  await app.button('Reset').click();
  await app.button('Back').click();
  await app.button('Continue').click();
  await expect(app.status('Task')).toHaveText(`Exercise. ${WORDING}`);
  await eliminate(app, 'pqsrtu');
  await page.goto(await app.link());
  await expect(app.status('Marking')).toContainText('Right.');
  await expect(app.status('Task')).toHaveText(`Exercise. ${WORDING}`);
  await app.tab('Compare');
  await expect(app.status('Bounds')).toHaveText('treewidth = 2, proved');
  await expect(page.getByRole('table')).toBeVisible();
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  /** Whether a point of the window shows this element, and nothing that lies over it. */
  const showsAt = (element: Locator, x: number, y: number) =>
    element.evaluate((own, point) => own.contains(document.elementFromPoint(point.x, point.y)), { x, y });

  for (const { title, pages } of LESSONS) {
    const { exercise, scene } = pages.at(-1)!;
    const { name, input } = EXERCISES[exercise!];
    test(`"${name}" shows its graph, its tree and its controls together`, async ({ app, page }) => {
      await app.tab('Lessons');
      await app.button(new RegExp(title)).tap();
      for (let turn = 1; turn < pages.length; turn++) await app.button('Continue').tap();
      const picture = graphPicture({ drawing: exampleOf(scene).drawing, palette: PALETTES.light });

      async function expectAllInSight(words: Locator) {
        // A table to fill in takes the place of the step's sentence.
        const sentence = input === 'table' ? app.region('Table') : app.status('Explanation');
        await expect(sentence).not.toHaveText('');
        const panes = page.locator('.panes > .pane:visible');
        // A set is picked on the graph alone.
        expect(await panes.count()).toBeGreaterThanOrEqual(input === 'set' ? 1 : 2);
        const controls = page.locator('.explore :is(button, input, select):visible:not(.when-focused)');
        for (const part of [words, sentence, ...(await panes.all()), ...(await controls.all())])
          await expect(part).toBeInViewport({ ratio: 0.99 });
        const box = await app.stage('Graph');
        const camera = cameraFor(picture, { w: box.width, h: box.height }, GRAPH_FRAMING);
        for (const { x, y, size } of picture.vertices) {
          const left = box.x + box.width / 2 + (x - camera.x) * camera.zoom;
          const top = box.y + box.height / 2 + (y - camera.y) * camera.zoom;
          expect(await showsAt(app.region('Graph').locator('.stage'), left, top)).toBe(true);
          expect(size! * camera.zoom).toBeGreaterThanOrEqual(10);
        }
      }
      await expectAllInSight(app.status('Task'));
      if (input === 'set' || input === 'ordering')
        await page.getByRole('group', { name: 'Your answer' }).getByRole('button').first().tap();
      await app.button('Check').tap();
      await expect(app.status('Marking')).toContainText('Not yet');
      await expectAllInSight(app.status('Marking'));
      await expect(app.status('Task')).toBeInViewport({ ratio: 0.99 });
    });
  }
});
