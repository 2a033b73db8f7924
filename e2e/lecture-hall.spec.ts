import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { App, expect, host, test } from './support/app';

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
  await expect(app.status('Explanation')).toContainText('MSVS stops at width 2');
  await app.button('Debug').click();
  await app.button('Heuristic').click();
  await app.button('Run this code').click();
  await expect(app.status('Explanation')).toContainText('My heuristic');
  expect(requests.filter((url) => !/^(blob|data):/.test(url))).toEqual([address]);
});

test.describe('offline', () => {
  test.use({ serviceWorkers: 'allow' });

  test('after one visit the app reloads with no network, and an update keeps the work', async ({
    page,
    context,
  }) => {
    const folder = mkdtempSync(join(tmpdir(), 'treewidth-site-'));
    cpSync('dist', folder, { recursive: true });
    const { url, close } = await host(folder);
    const origins = new Set<string>();
    context.on('request', (request) => origins.add(new URL(request.url()).origin));
    const app = new App(page);
    await page.goto(url);
    await app.paste('a-b-c-d-a');
    await page.evaluate(() => navigator.serviceWorker.ready);
    await page.reload();

    for (const [file, from, to] of [
      ['index.html', '<title>', '<title>New '],
      ['sw.js', /(index\.html",revision:")/, '$1new'],
    ] as const)
      writeFileSync(join(folder, file), readFileSync(join(folder, file), 'utf8').replace(from, to));
    await page.reload();
    await app.button('Update').click();
    await expect(page).toHaveTitle('New Treewidth Lab');
    await app.expectSize('4 vertices, 4 edges');

    close();
    await context.setOffline(true);
    await page.reload();
    await app.expectSize('4 vertices, 4 edges');
    await app.generate('queen');
    await expect(app.status('Bounds')).toHaveText('treewidth = 18, proved');
    await app.tab('Lessons');
    await expect(app.region('Lesson')).toContainText('Six short lessons');
    expect([...origins]).toEqual([new URL(url).origin]);
    rmSync(folder, { recursive: true });
  });
});
