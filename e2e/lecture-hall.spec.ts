import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from './support/app';

test("one key presents, and a presenter's clicker steps", async ({ app, page }) => {
  await page.keyboard.press('f');
  await expect(app.field('Algorithm')).toBeHidden();
  for (const key of ['PageDown', 'PageDown', 'PageUp']) await page.keyboard.press(key);
  expect(await app.step()).toBe(1);
  await page.keyboard.press('f');
  await expect(app.field('Algorithm')).toBeVisible();
});

test('the embedded form opens on the shared step, and fits its frame', async ({ app, page }) => {
  await app.stepUntil(/gets position 9/);
  await app.button('Share').click();
  await page.setContent(await app.field('Embed code').inputValue());
  const frame = page.frameLocator('iframe');
  await expect(frame.getByRole('status', { name: 'Explanation' })).toContainText('gets position 9');
  await expect(frame.getByRole('link', { name: 'Open in Treewidth Lab' })).toBeVisible();
  expect(await frame.locator('html').evaluate((root) => root.scrollHeight - root.clientHeight)).toBe(0);
});

test('MSVS and a heuristic run from the single file', async ({ app, page }) => {
  const requests: string[] = [];
  const address = pathToFileURL(resolve('dist/treewidth-lab.html')).href;
  await page.goto(address);
  page.on('request', (request) => requests.push(request.url()));
  await page.reload();
  await app.paste('a-b-c-d-e-a');
  await app.choose('msvs');
  await app.button('Last step').click();
  await expect(app.status('Explanation')).toContainText('the treewidth is at most 2');
  await app.button('Debug').click();
  await app.button('Heuristic').click();
  await app.button('Run this code').click();
  await expect(app.status('Explanation')).toContainText('My heuristic');
  expect(requests.filter((url) => !/^(blob|data):/.test(url))).toEqual([address]);
});

for (const algorithm of ['lex-m', 'min-fill'])
  test(`on a graph too large for labels, Predict lists those of ${algorithm}`, async ({ app, page }) => {
    await app.generate('queen', { Rows: 6, Columns: 6 });
    await app.choose(algorithm);
    await app.button('Predict').click();
    await app.stepUntil(/Which vertex is next/);
    const heading = app.region('Tree decomposition').getByRole('heading');
    await expect(heading).toHaveText(/^The .+ of each vertex$/);
    await app.button('Export').click();
    expect(String(await app.download('SVG'))).toContain(await heading.innerText());
    await page.keyboard.press('Escape');
    await app.button('Show me').click();
    await expect(heading).not.toHaveText(/of each vertex/);
  });

test('a question about fill highlights its own vertex, and not the step before', async ({ app, page }) => {
  await app.paste('a-b-c-d-e-f-a');
  await app.choose('lex-m');
  await app.stepUntil(/^Eliminate /);
  await page.keyboard.press('f');
  await expect(app.button('Predict')).toBeHidden();
  await page.keyboard.press('p');
  await expect(app.button('Predict')).toHaveAttribute('aria-pressed', 'true');
  await app.stepUntil(/is eliminated next/);
  const asked = await app.status('Explanation').locator('.name').innerText();
  await expect(page.locator('.strip .cell[style*=background]')).toHaveText([asked]);
  await expect(app.region('Tree decomposition')).not.toContainText(/new bag|neighbour/);
});

test('an export has the default view of the window that it is made in', async ({ app, page }) => {
  await app.generate('mycielski', { Order: 4 });
  await app.choose('msvs');
  await app.stepUntil(/The bag is split/);
  const exported = async () => {
    await app.button('Export').click();
    const svg = String(await app.download('SVG'));
    await page.keyboard.press('Escape');
    return svg;
  };
  for (const [view, width, height] of [
    ['outline', 1024, 768],
    ['bags', 1920, 1080],
  ] as const) {
    await page.setViewportSize({ width, height });
    await expect(app.field('View of the tree')).toHaveValue(view);
    expect((await exported()).includes('each dot is one more vertex')).toBe(view === 'outline');
  }
});

test('beside the pseudo-code, the sentence keeps its large type', async ({ app, page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await app.choose('lex-m');
  await page.keyboard.press('f');
  const fontSize = () => app.status('Explanation').evaluate((box) => getComputedStyle(box).fontSize);
  await expect.poll(fontSize).toBe('20px');
  await page.keyboard.press('k');
  await expect(app.region('Pseudo-code')).toBeVisible();
  await expect.poll(fontSize).toBe('20px');
  expect((await app.region('Stepper').boundingBox())!.width).toBeGreaterThan(990);
});
