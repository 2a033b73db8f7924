import { gzipSync } from 'node:zlib';
import { App, CASES, expect, test } from './support/app';

const RESULTS = {
  'lex-p': 3,
  'lex-m': 3,
  mcs: 3,
  msvs: 3,
  clique: 2,
  mmd: 3,
  chromatic: 3,
  'min-degree': 3,
  'min-fill': 3,
  'mcs-m': 3,
  exact: 3,
  anytime: 3,
  pathwidth: 3,
  'mmd-plus': 3,
  reductions: 3,
};

for (const [algorithm, value] of Object.entries(RESULTS)) {
  test(`${algorithm} steps to its end and back, with the same sentences both ways`, async ({ app, page }) => {
    await app.open(`${CASES}/wheel.txt`);
    await app.choose(algorithm);
    const sentences: string[] = [];
    while (await app.button('Next step').isEnabled()) {
      sentences.push(await app.status('Explanation').innerText());
      await page.keyboard.press('ArrowRight');
    }
    expect(sentences.length).toBeGreaterThan(2);
    await expect(app.status('Width')).toHaveText(new RegExp(` ${value}$`));
    for (const sentence of sentences.reverse()) {
      await page.keyboard.press('ArrowLeft');
      expect(await app.status('Explanation').innerText()).toBe(sentence);
    }
    await expect(app.button('Previous step')).toBeDisabled();
  });
}

test('the app opens on the tab Explore', async ({ app }) => {
  await expect(app.page.getByRole('tab', { selected: true })).toHaveText('Explore');
});

test('buttons and keys play, pause and jump', { tag: '@main' }, async ({ app, page }) => {
  await app.button('Next step').click();
  await expect(app.region('Pseudo-code').locator('[aria-current]')).toContainText('empty label');
  await page.keyboard.press('Shift+ArrowRight');
  expect(await app.step()).toBe(4);
  await app.button('Last step').click();
  await expect(page.getByRole('list', { name: 'Conditions' }).getByRole('img', { name: 'Met:' })).toHaveCount(
    3,
  );
  await page.keyboard.press('Home');
  await page.keyboard.press('+');
  await expect(app.field('Speed')).toHaveValue('2');
  await page.keyboard.press('Space');
  await expect.poll(app.step).toBeGreaterThan(1);
  await app.button('Pause').click();
  await expect(app.button('Play')).toBeVisible();
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog')).toContainText('Next iteration');
});

test(
  'MSVS improves the result of another heuristic, and says why it stops',
  { tag: '@main' },
  async ({ app }) => {
    await app.example('MSVS wins');
    await app.field('Start from').selectOption('mcs');
    await expect(app.status('Explanation')).toContainText('the given decomposition, of width 4');
    await app.button('Last step').click();
    await expect(app.region('Tree decomposition')).toContainText('Compact decomposition');
    await app.page.keyboard.press('ArrowLeft');
    await expect(app.status('Explanation')).toContainText('cannot be split');
  },
);

test('pointing at a vertex or a bag tells of its counterpart', async ({ app, page }) => {
  await app.paste('a-b-c');
  await app.choose('msvs');
  await page.mouse.move(...(await app.spot(0.5, 0.5, 'Tree decomposition')));
  await expect(app.region('Graph')).toContainText('Bag of 3 vertices: {a, b, c}');
  await app.button('Last step').click();
  await page.mouse.move(...(await app.spot(0.5, 0.5)));
  await expect(app.region('Graph')).toContainText('b: degree 2 · in 2 bags');
});

test('a pointer that arrives during a move is read at its end, and the next step has its own colours', async ({
  app,
  page,
}) => {
  await app.paste('a-b-c');
  await app.choose('msvs');
  const [x, y] = await app.spot(0.5, 0.5, 'Tree decomposition');
  await app.button('Last step').click();
  await page.mouse.move(x, y);
  await expect(app.region('Graph')).toContainText('These bags share the separator {b}');
  await page.keyboard.press('Home');
  await app.stage('Tree decomposition');
  await expect(app.region('Graph')).not.toContainText(/These bags|Bag of/);
});

test(
  'the first screen needs at most 320 kB of gzipped JavaScript, and does not scroll',
  { tag: '@main' },
  async ({ page, url, request }) => {
    const scripts = new Set<string>();
    page.on('request', (sent) => sent.url().endsWith('.js') && scripts.add(sent.url()));
    await page.goto(url);
    await expect(new App(page).status('Bounds')).toHaveText('treewidth = 3, proved');
    await new App(page).ready();
    const sizes = await Promise.all(
      [...scripts].map(async (script) => gzipSync(await (await request.get(script)).body()).length),
    );
    const total = sizes.reduce((a, b) => a + b);
    console.log(`First screen: ${(total / 1000).toFixed(1)} kB in ${scripts.size} scripts`);
    expect([...scripts].join()).toContain('worker');
    expect(total).toBeLessThanOrEqual(320_000);
    expect(
      await page.evaluate(() => [
        document.documentElement.scrollWidth,
        document.documentElement.scrollHeight,
      ]),
    ).toEqual([1280, 720]);
  },
);

test('the buttons, the clicker and Play can go by whole iterations', async ({ app, page }) => {
  await app.choose('min-fill');
  const stops = [0];
  while (await app.button('Next step').isEnabled()) {
    await page.keyboard.press('Shift+ArrowRight');
    stops.push(await app.step());
  }
  await page.keyboard.press('Home');
  await app.button('Whole iterations').click();
  await app.button('Next iteration').click();
  await app.button('Next iteration').click();
  expect(await app.step()).toBe(stops[2]);
  await page.keyboard.press('f');
  await page.keyboard.press('PageDown');
  expect(await app.step()).toBe(stops[3]);
  await page.keyboard.press('PageUp');
  expect(await app.step()).toBe(stops[2]);
  await app.button('Play').click();
  await expect.poll(app.step).toBeGreaterThan(stops[3]);
  await app.button('Pause').click();
  expect(stops).toContain(await app.step());
  await app.button('Whole iterations').click();
  const from = await app.step();
  await page.keyboard.press('PageDown');
  expect(await app.step()).toBe(from + 1);
});
