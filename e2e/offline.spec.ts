import { cpSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { App, expect, host, test as base } from './support/app';

/** Turns a site into a newer version of itself, in which every script has another name. */
function release(folder: string) {
  const renamed = (text: string) =>
    text.replace(/(-[\w-]{8})\.js/g, (name, hash) =>
      text.includes(`workbox${hash}`) ? name : `${hash}2.js`,
    );
  const scripts = readdirSync(join(folder, 'assets')).flatMap((name) =>
    name.endsWith('.js') ? `assets/${name}` : [],
  );
  for (const file of ['index.html', 'sw.js', ...scripts]) {
    const text = renamed(readFileSync(join(folder, file), 'utf8'))
      .replace('<title>Treewidth Lab', '<title>New Treewidth Lab')
      .replace(/(index\.html",revision:")/, '$1new');
    writeFileSync(join(folder, file), text);
    renameSync(join(folder, file), join(folder, renamed(file)));
  }
}

base.setTimeout(240_000);

const test = base.extend<{ site: { folder: string; url: string; close(): void }; visitor: App }>({
  serviceWorkers: 'allow',
  // oxlint-disable-next-line no-empty-pattern
  async site({}, use) {
    const folder = mkdtempSync(join(tmpdir(), 'treewidth-site-'));
    cpSync('dist', folder, { recursive: true });
    const { url, close } = await host(folder);
    await use({ folder, url, close });
    close();
    rmSync(folder, { recursive: true });
  },
  /** On the first visit, with a graph of their own, once the app is stored. */
  async visitor({ page, site }, use) {
    const app = new App(page);
    await page.goto(site.url);
    await app.paste('a-b-c-d-a');
    await page.waitForFunction(() => navigator.serviceWorker.controller, null, { timeout: 90_000 });
    await use(app);
  },
});

test('after one visit the app works with no network, and can be saved as one file', async ({
  visitor: app,
  site,
  page,
  context,
}) => {
  const origins = new Set<string>();
  context.on('request', (request) => origins.add(new URL(request.url()).origin));
  site.close();
  await context.setOffline(true);
  await page.reload();
  await app.expectSize('4 vertices, 4 edges');
  await app.generate('queen');
  await expect(app.status('Bounds')).toHaveText('treewidth = 18, proved');
  await app.tab('Lessons');
  await expect(app.region('Lesson')).toContainText('Short lessons');
  await page.keyboard.press('?');
  const file = await app.download(() => page.getByText('save the app as one file').click());
  expect(file.equals(readFileSync('dist/treewidth-lab.html'))).toBe(true);
  expect([...origins]).toEqual([new URL(site.url).origin]);
});

test('an update reloads only the tab that asks, and both tabs keep working', async ({
  visitor: app,
  site,
  page,
  context,
}) => {
  const other = new App(await context.newPage());
  await other.page.goto(site.url);
  await other.paste('x-y-z');
  release(site.folder);
  await page.evaluate(() =>
    navigator.serviceWorker.ready.then((registration) => registration.update()).then(() => {}),
  );
  await app.button('Update').click({ timeout: 90_000 });
  await expect(page).toHaveTitle('New Treewidth Lab');
  await app.expectSize('4 vertices, 4 edges');

  for (const tab of [app, other]) {
    await tab.button('Export').click();
    expect(String(await tab.download('SVG'))).toContain('Pasted graph');
    await tab.button('Close').click();
  }
  await expect(other.page).toHaveTitle('Treewidth Lab');
  await other.button('Update').click();
  await expect(other.page).toHaveTitle('New Treewidth Lab');
  await other.expectSize('3 vertices, 2 edges');
});
