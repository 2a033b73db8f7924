import type { Page } from '@playwright/test';
import { type App, expect, test } from './support/app';
import { mouseAlong, touchAlong } from './support/touch';

type Along = (page: Page, path: readonly [number, number][]) => Promise<void>;

/** The 4×4 grid of the gallery has the rows abcd, efgh, ijkl and mnop. */
const GRID = 'A gap';

/** Returns what paints a set: each word is a stroke through the vertices with these letters. */
async function brushFor(app: App, along: Along) {
  await expect(app.button('New set')).toBeVisible();
  const [[left, top], [right, bottom]] = [await app.vertex('a'), await app.vertex('p')];
  const placeOf = (letter: string): [number, number] => {
    const index = 'abcdefghijklmnop'.indexOf(letter);
    return [left + ((index % 4) * (right - left)) / 3, top + (Math.floor(index / 4) * (bottom - top)) / 3];
  };
  return async (...words: string[]) => {
    for (const word of words) await along(app.page, Array.from(word, placeOf));
  };
}

/** The crosses of the upper left 3×3 grid, and then the two sets that raise their order to 5. */
async function paintCrosses(app: App, along: Along, newSet: () => Promise<void>) {
  await app.example(GRID);
  await app.choose('own-bramble');
  const paint = await brushFor(app, along);
  for (const row of ['ac', 'eg', 'ik']) {
    for (const column of ['ai', 'bj', 'ck']) {
      await paint(row, column);
      await newSet();
    }
  }
  await expect(app.status('Explanation')).toContainText('These 9 sets form a bramble of order 3');
  await paint('mp');
  await newSet();
  await paint('dh');
  await expect(app.status('Explanation')).toContainText('Sets 7 and 11 do not touch');
  await paint('l');
  await expect(app.status('Explanation')).toContainText(
    'These 11 sets form a bramble of order 5, so the treewidth is at least 4.',
  );
}

test('the bramble of crosses is painted by mouse, is kept, and joins Compare and the evidence', async ({
  app,
  page,
}) => {
  await paintCrosses(app, mouseAlong, () => app.button('New set').click());
  expect((await app.workspace()).settings.bramble[4]).toEqual(['b', 'e', 'f', 'g', 'j']);
  await app.button('Undo').click();
  await expect(app.status('Explanation')).toContainText('do not touch');
  await app.button('Redo').click();
  await expect(app.status('Explanation')).toContainText('order 5');
  await page.reload();
  await expect(app.status('Explanation')).toContainText('order 5');

  const link = await app.link();
  await app.button('Delete all sets').click();
  await expect(app.status('Explanation')).toContainText('Drag across vertices');
  await page.goto(link);
  await expect(app.status('Explanation')).toContainText('order 5');
  await app.button('treewidth = 4, proved').click();
  await expect(app.region('Your bramble: at least 4')).toContainText('These 11 sets');
  await app.button('Close').click();
  await app.tab('Compare');
  await expect(app.region('Results').getByRole('row', { name: /My bramble/ })).toContainText('≥ 4');
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 844 } });

  test('the bramble of crosses is painted by touch', async ({ app }) => {
    await paintCrosses(app, touchAlong, () => app.button('New set').tap());
  });
});

test('a minor is painted by keyboard', async ({ app, page }) => {
  await app.paste('a-b-c-d-e-a');
  await app.choose('own-minor');
  await expect(app.button('New set')).toBeVisible();
  await app.region('Graph').getByText('5 vertices, 5 edges').click();
  for (const key of 'vcvvc') await page.keyboard.press(key);
  await expect(app.status('Explanation')).toContainText('Set 1 is not connected');
  for (const key of 'csvcsvc') await page.keyboard.press(key);
  await expect(app.status('Explanation')).toContainText('No edge joins sets 1 and 2');
  await app.button('Set 1').press('Enter');
  for (const key of 'vvcvc') await page.keyboard.press(key);
  await expect(app.status('Explanation')).toContainText('the complete graph on 3 vertices');
});

test('the exercise on minors explains a wrong answer, keeps it, and accepts a right one', async ({ app }) => {
  await app.tab('Lessons');
  await app.button(/Paint a minor/).click();
  await expect(app.status('Explanation')).toContainText('the complete graph on 5 vertices');
  await app.button('Continue').click();
  await expect(app.status('Explanation')).toContainText('Drag across vertices');
  const paint = await brushFor(app, mouseAlong);
  for (const word of ['f', 'bc', 'gk', 'ai']) {
    await paint(word);
    await app.button('New set').click();
  }
  await app.button('Back').click();
  await app.button('Continue').click();
  await app.button('Check').click();
  await expect(app.status('Marking')).toContainText('No edge joins sets 3 and 4');
  await app.stage('Graph');
  await paint('j');
  await app.button('Check').click();
  await expect(app.status('Marking')).toContainText('Right.');
});
