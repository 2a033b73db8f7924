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
