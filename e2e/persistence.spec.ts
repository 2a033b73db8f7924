import { readFileSync } from 'node:fs';
import { App, CASES, expect, test } from './support/app';

const frozen = (name) => readFileSync(`src/testing/frozen/${name}`, 'utf8').trim();

/**
 * Opens the app again, in a browser that holds only this autosave. The page may or may not have saved its own
 * graph by now, and would return to that, so it is left and its storage is cleared.
 */
async function openWithAutosave(page, entry, text) {
  const address = page.url();
  await page.goto(new URL('icon.svg', address).href);
  await page.evaluate(
    async ([entry, text]) => {
      sessionStorage.clear();
      localStorage.clear();
      for (const [name, value] of [
        ['entries', entry],
        ['workspaces', text],
      ]) {
        const request = indexedDB.open(`treewidth-lab-${name}`);
        request.onupgradeneeded = () => request.result.createObjectStore(name);
        await new Promise((done) => (request.onsuccess = done));
        const writing = request.result.transaction(name, 'readwrite');
        writing.objectStore(name).clear();
        writing.objectStore(name).put(value, entry.id);
        await new Promise((done) => (writing.oncomplete = done));
      }
    },
    [entry, text],
  );
  await page.goto(address);
}

test('the graph, its positions and the options survive a reload', { tag: '@main' }, async ({ app, page }) => {
  await app.paste('a-b-c-d-a');
  await app.choose('mcs');
  await app.field('Start').selectOption('c');
  await app.field('Layout').selectOption('grid');
  await expect(page.getByText('Laying out')).toBeHidden();
  const before = await app.workspace();
  await page.reload();
  await app.ready();
  expect(await app.workspace()).toEqual(before);
  expect(before.settings).toMatchObject({ algorithm: 'mcs', start: 'c' });
});

test('two tabs each keep their own work', async ({ app, page, context, url }) => {
  await app.paste('a-b-c');
  const other = new App(await context.newPage());
  await other.page.goto(url);
  await other.expectSize('3 vertices, 2 edges');
  await other.open(`${CASES}/wheel.txt`);
  await page.reload();
  await app.expectSize('3 vertices, 2 edges');
  await other.page.reload();
  await other.expectSize('10 vertices, 18 edges');
});

test('opening a file, an example and a link can each be undone', async ({ app, page, url }) => {
  await app.open(`${CASES}/wheel.txt`);
  await app.example('A cycle');
  await page.goto(`${url}#w=${frozen('link-1.txt')}`);
  for (const size of ['4 vertices, 4 edges', '7 vertices, 7 edges', '10 vertices, 18 edges']) {
    await app.expectSize(size);
    await app.button('Undo').click();
  }
  await app.expectSize('10 vertices, 15 edges');
});

test('an autosave of version 1 opens whole', async ({ app, page }) => {
  await openWithAutosave(page, JSON.parse(frozen('autosave-entry-1.json')), frozen('workspace-1.json'));
  await app.expectSize('4 vertices, 4 edges');
  await app.ready();
  const { version: _, ...kept } = JSON.parse(frozen('workspace-1.json'));
  expect(await app.workspace()).toMatchObject(kept);
});

test('a corrupt autosave is reported, and offered for download', async ({ app, page }) => {
  await openWithAutosave(page, JSON.parse(frozen('autosave-entry-1.json')), '{"format":"tree');
  await expect(page.getByRole('alert')).toContainText('The autosave could not be opened');
  expect(String(await app.download('Download it'))).toBe('{"format":"tree');
  await app.ready();
});

const FAULTS = {
  'blocked or broken': () => {
    for (const name of ['indexedDB', 'localStorage', 'sessionStorage'])
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('No.', 'SecurityError');
        },
      });
  },
  full: () => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('No room.', 'QuotaExceededError');
    };
  },
};

for (const [state, fault] of Object.entries(FAULTS)) {
  test(`when storage is ${state}, the app says so and saves to a file`, async ({ app, page }) => {
    await page.addInitScript(fault);
    await page.reload();
    await app.paste('a-b-c');
    await expect(page.getByText(`This browser's storage is ${state}.`)).toBeVisible();
    expect(JSON.parse(String(await app.download('Save to a file'))).vertices).toEqual(['a', 'b', 'c']);
  });
}

test('when workers die, the app says so and still saves', async ({ page, url }) => {
  const app = new App(page);
  await page.route(/worker.*\.js/, (route) =>
    route.fulfill({ contentType: 'text/javascript', body: 'throw new Error("dead")' }),
  );
  await page.goto(url);
  await expect(app.region('Tree decomposition')).toContainText('worker stopped unexpectedly');
  expect((await app.workspace()).vertices).toHaveLength(10);
  await page.unrouteAll();
  await app.button('Try again').click();
  await app.ready();
});

test(
  'a link opens on exactly the same picture, and a cut-off one says so',
  { tag: '@main' },
  async ({ app, page, browser }) => {
    await app.open(`${CASES}/awkward-names.csv`);
    await app.choose('lex-m');
    await app.field('Ties').selectOption('random');
    await app.ready();
    await app.stepUntil(/Follow the path/);
    const link = await app.link();
    const other = new App(await browser.newPage());
    await other.page.goto(link);
    await expect(other.status('Explanation')).toHaveText((await app.status('Explanation').textContent())!);
    expect(await other.workspace()).toEqual(await app.workspace());
    await other.page.close();
    await page.goto(link.slice(0, -20));
    await expect(page.getByRole('alert')).toContainText('The link is cut off');
    await app.expectSize('5 vertices, 5 edges');
  },
);

test('a graph too large for a link is offered as a file, which opens again', async ({ app }) => {
  await app.generate('gnp', { Vertices: 200 });
  await app.button('Share').click();
  const file = await app.download('Save workspace');
  await app.button('Close').click();
  await app.example('A cycle');
  await app.field('Open graph').setInputFiles({ name: 'w.json', mimeType: 'application/json', buffer: file });
  await expect(app.region('Graph')).toContainText('200 vertices');
});

test('My graphs is saved as one file, and restored in another browser', async ({
  app,
  page,
  browser,
  url,
}) => {
  await app.paste('a-b-c');
  await app.open(`${CASES}/wheel.txt`);
  await app.button('Examples').click();
  await app.button('My graphs').click();
  await app.button('Remove wheel.txt').click();
  await expect(app.button('Remove wheel.txt')).toBeHidden();
  await app.button('Bring it back').click();
  await expect(app.button('Remove wheel.txt')).toBeVisible();
  const buffer = await app.download('Save all');
  await page.close();

  const other = new App(await browser.newPage());
  await other.page.goto(url);
  await other.field('Open graph').setInputFiles({ name: 'all.json', mimeType: 'application/json', buffer });
  await expect(other.button('Remove wheel.txt')).toBeVisible();
  await other.button(/^Pasted graph/).click();
  await other.expectSize('3 vertices, 2 edges');
  await other.page.close();
});

for (const tab of ['Lessons', 'Compare']) {
  test(`a link that is opened under ${tab} shows its own picture`, async ({ app, page, url }) => {
    await app.tab(tab);
    await page.goto(`${url}#w=${frozen('link-1.txt')}`);
    await app.expectSize('4 vertices, 4 edges');
    await expect(page.getByRole('tab', { name: 'Explore' })).toHaveAttribute('aria-selected', 'true');
  });
}

test('Try again loads a part that had failed to load', async ({ page, url }) => {
  const app = new App(page);
  await page.route(/ExportDialog/, (route) => route.abort());
  await page.goto(url);
  await app.paste('a-b-c');
  await app.button('Export').click();
  await expect(page.getByRole('alert')).toContainText('could not be loaded');
  await page.unrouteAll();
  await app.button('Try again').click();
  expect(String(await app.download('SVG'))).toContain('Pasted graph');
});

async function openMyGraphs(app: App) {
  await app.button('Examples').click();
  await app.button('My graphs').click();
}

test('a graph that another tab removes can be kept', async ({ app, page, context, url }) => {
  await app.paste('a-b-c');
  const other = new App(await context.newPage());
  await other.page.goto(url);
  await other.expectSize('3 vertices, 2 edges');
  await openMyGraphs(other);
  await other.button('Remove Pasted graph').click();
  await expect(page.getByText('"Pasted graph" was removed in another tab')).toBeVisible();
  await app.button('Keep it').click();
  await page.reload();
  await openMyGraphs(app);
  await expect(app.button('Remove Pasted graph')).toBeVisible();
});

test("two tabs keep each other's heuristic of the same name", async ({ app, context, url }) => {
  const other = new App(await context.newPage());
  await other.page.goto(url);
  await other.example('A cycle');
  await app.button('Debug').click();
  await app.button('Heuristic').click();
  await app.field('Name').fill('Mine');
  await app.button('Run this code').click();
  await expect(app.page.getByRole('dialog')).toBeHidden();
  await app.button('Heuristic').click();
  await other.button('Debug').click();
  await other.button('Heuristic').click();
  await expect(other.field('Name')).toHaveValue('Mine');
  await app.field('Code').fill('const score = (v) => v;');
  await other.field('Code').fill('const score = (v) => -v;');
  await app.button('Run this code').click();
  await expect(app.page.getByRole('dialog')).toBeHidden();
  await other.button('Run this code').click();
  await expect(other.page.getByText('Saved as "Mine 2"')).toBeVisible();
  await openMyGraphs(app);
  // The examples are untouched, so the heuristics are the only work.
  expect(JSON.parse(String(await app.download('Save all')))).toMatchObject({
    documents: [],
    heuristics: [
      { name: 'Mine', code: 'const score = (v) => v;' },
      { name: 'Mine 2', code: 'const score = (v) => -v;' },
    ],
  });
});
