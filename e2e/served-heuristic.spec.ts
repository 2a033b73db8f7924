import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, host, test } from './support/app';

const STAR = 'hub a\nhub b\nhub c\nhub d\n';
const LEAVES_FIRST = 'function score(v, graph) {\n  return graph.degree(v);\n}\n';
const HUB_FIRST = LEAVES_FIRST.replace('graph.', '-graph.');

test('open --heuristic --watch steps the file as it is edited, broken and mended', async ({ app, page }, {
  outputDir,
}) => {
  const [graph, code] = ['star.txt', 'mine.js'].map((name) => join(outputDir, name));
  mkdirSync(outputDir, { recursive: true });
  writeFileSync(graph, STAR);
  writeFileSync(code, HUB_FIRST);
  const child = spawn(process.execPath, [
    'bin/treewidth-lab.js',
    'open',
    graph,
    '--heuristic',
    code,
    '--watch',
    '--port',
    '0',
  ]);
  try {
    await page.goto(/http:\S+/.exec(String(await once(child.stdout, 'data')))![0]);
    await expect(app.status('Explanation')).toContainText('mine.js looks at each vertex');
    await expect(page.getByRole('dialog')).toBeHidden();
    await page.keyboard.press('ArrowRight');
    await page.keyboard.press('ArrowRight');
    await expect(app.status('Explanation')).toContainText('the minimum score, −4');

    writeFileSync(code, LEAVES_FIRST);
    await expect(app.status('Explanation')).toContainText('the minimum score, 1');

    writeFileSync(code, LEAVES_FIRST.replace('(v);', '(v;'));
    const error = page.getByRole('alert').filter({ hasText: 'at line 2: SyntaxError' });
    await expect(error).toBeVisible();

    writeFileSync(code, LEAVES_FIRST.replace('return', 'return 10 +'));
    await expect(app.status('Explanation')).toContainText('the minimum score, 11');
    await expect(error).toBeHidden();

    await page.reload();
    await expect(app.status('Explanation')).toContainText('mine.js looks at each vertex');
    await page.keyboard.press('End');
    await expect(app.status('Width')).toHaveText('width 1');
    await expect(page.getByRole('dialog')).toBeHidden();
    await page.goto('about:blank');
  } finally {
    child.kill();
  }
});

test('files on a static host that imitate the command cannot make the page run code', async ({
  app,
  page,
}) => {
  const { url, close } = await host();
  const listing = {
    isWatched: false,
    files: [{ name: 'star.txt', stamp: '1' }],
    heuristic: { name: 'theirs.js', stamp: '1' },
  };
  for (const [end, body] of [
    ['', JSON.stringify(listing)],
    ['/0', STAR],
    ['/heuristic', HUB_FIRST],
  ])
    await page.route(`${url}files/abc${end}`, (route) => route.fulfill({ body }));
  try {
    await page.goto('about:blank');
    await page.goto(`${url}#files=abc`);
    await expect(page.getByRole('alert')).toContainText('so it was not run');
    await app.expectSize('5 vertices, 4 edges');
    expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain('score');
  } finally {
    close();
  }
});
