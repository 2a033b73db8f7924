import { join } from 'node:path';
import { CORPUS, hasCorpus } from '../src/testing/corpus';
import { type App, expect, test } from './support/app';

const SPOKES = ['af', 'bg', 'ch', 'di', 'ej'];

async function middleOf(app: App, v: string, w: string): Promise<[number, number]> {
  const [a, b] = [await app.vertex(v), await app.vertex(w)];
  return [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
}

async function expectK5(app: App) {
  await app.expectSize('5 vertices, 10 edges');
  await expect(app.status('Bounds')).toHaveText('treewidth = 4, proved');
  await expect(app.status('Change of treewidth')).toHaveText('');
  expect((await app.workspace()).vertices).toEqual(['a+f', 'b+g', 'c+h', 'd+i', 'e+j']);
}

test('the Petersen graph is contracted to K5 with the mouse, and a link and undo keep up', async ({
  app,
  page,
}) => {
  await app.example('The Petersen graph');
  for (const [v, w] of SPOKES) {
    await page.mouse.click(...(await middleOf(app, v, w)));
    await app.button('Contract').click();
    await expect(app.status('Selection')).toContainText(`${v}+${w} `);
  }
  await expectK5(app);
  const link = await app.link();

  await page.mouse.click(...(await middleOf(app, 'a+f', 'b+g')));
  await app.button('Contract').click();
  await expect(app.status('Bounds')).toHaveText('treewidth = 3, proved');
  await expect(app.status('Change of treewidth')).toHaveText('down from 4');
  await app.button('Undo').click();
  await expect(app.status('Change of treewidth')).toHaveText('up from 3');
  for (const _ of SPOKES) await app.button('Undo').click();
  await app.expectSize('10 vertices, 15 edges');

  await page.goto(link);
  await expectK5(app);
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 844 } });

  test('the Petersen graph is contracted to K5 by a finger that misses each edge a little', async ({
    app,
    page,
  }) => {
    await app.example('The Petersen graph');
    for (const [v, w] of SPOKES) {
      const [a, b] = [await app.vertex(v), await app.vertex(w)];
      // Any further from a spoke, and the finger would be nearer to an edge of the outer cycle.
      const aside = 9 / Math.hypot(b[0] - a[0], b[1] - a[1]);
      await page.touchscreen.tap(
        (a[0] + b[0]) / 2 - aside * (b[1] - a[1]),
        (a[1] + b[1]) / 2 + aside * (b[0] - a[0]),
      );
      await expect(app.status('Selection')).toHaveText(`Edge ${v} – ${w}`);
      await app.button('Contract').tap();
    }
    await expectK5(app);
  });

  test('the graph is edited as text by touch', async ({ app, page }) => {
    await app.example('The Petersen graph');
    await app.button('Export').tap();
    await app.button('Edit as text').tap();
    const box = app.field('Graph as text');
    await expect(box).toHaveValue(/^a b\n/);
    await box.tap();
    await page.keyboard.press('ControlOrMeta+End');
    await page.keyboard.type('\nb new');
    await expect(app.status('Preview')).toContainText('11 vertices, 16 edges');
    await app.button('Apply').tap();
    await app.expectSize('11 vertices, 16 edges');
  });
});

test('the keyboard goes round the edges at a vertex, and contracts or subdivides one', async ({
  app,
  page,
}) => {
  await app.example('The Petersen graph');
  for (const key of ['v', 'v', 'g', 'g', 'g']) await page.keyboard.press(key);
  await expect(app.status('Selection')).toHaveText('Edge b – g');
  await page.keyboard.press('Shift+X');
  await expect(app.status('Selection')).toHaveText('k is adjacent to b and g.');
  for (const key of ['Shift+G', 'x']) await page.keyboard.press(key);
  await expect(app.status('Selection')).toHaveText('g+k is adjacent to b, i and j.');
  await app.expectSize('10 vertices, 15 edges');
});

test('a short try of the exact search settles david unasked', async ({ app }) => {
  test.skip(!hasCorpus, 'This needs the corpus.');
  await app.open(join(CORPUS, 'paper/david.col'));
  await expect(app.status('Bounds')).toHaveText('treewidth = 13, proved');
});

test('the graph is copied as text, and an edit of the text leaves the other vertices in place', async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.example('The Petersen graph');
  const before = await app.workspace();
  await app.button('Export').click();
  await app.button('NetworkX').click();
  await expect(app.status('Clipboard')).toHaveText('Copied a line for NetworkX.');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain(
    'nx.Graph({"a": ["b", "e", "f"], ',
  );

  await app.button('Edit as text').click();
  const box = app.field('Graph as text');
  await expect(box).toHaveValue(/^a b\na e\na f\n/);
  await box.fill(`${(await box.inputValue()).replace(/^a .\n/gm, '')}b new\n`);
  await expect(app.status('Preview')).toContainText('10 vertices, 13 edges');
  await app.button('Apply').click();
  await app.expectSize('10 vertices, 13 edges');
  await expect(app.status('Change of treewidth')).toHaveText('down from 4');
  const after = await app.workspace();
  expect(after.title).toBe('Edited: The Petersen graph');
  expect(after.vertices).toEqual([...before.vertices.slice(1), 'new']);
  expect(after.positions.slice(0, -2)).toEqual(before.positions.slice(2));
  await app.button('Undo').click();
  await app.expectSize('10 vertices, 15 edges');
});
