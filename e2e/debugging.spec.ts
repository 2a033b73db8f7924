import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { App, CASES, expect, test } from './support/app';

const CYCLE = 'a-b-c-d-e-a';

test(
  'a tie can be broken by a click, and the choice is kept in a link and can be undone',
  { tag: '@main' },
  async ({ app, page }) => {
    await app.paste(CYCLE);
    await app.choose('min-degree');
    await app.stepUntil(/The tie rule takes the lowest vertex: a/);
    await page.mouse.click(...(await app.vertex('c')));
    await expect(app.status('Explanation')).toContainText('You broke the tie: c');
    const link = await app.link();
    await app.button('Undo choice').click();
    await expect(app.status('Explanation')).toContainText('lowest vertex: a');
    await page.goto(link);
    await expect(app.status('Explanation')).toContainText('You broke the tie: c');
  },
);

test('eliminating by hand previews, commits and undoes', async ({ app, page }) => {
  await app.paste(CYCLE);
  await app.button('Debug').click();
  await app.button('By hand').click();
  await expect(app.status('Explanation')).toContainText('with 5 vertices left');
  await page.mouse.move(...(await app.vertex('b')));
  await expect(app.status('Explanation')).toContainText('would add 1 fill edge and make the bag {a, b, c}');
  await page.mouse.click(...(await app.vertex('b')));
  await expect(app.status('Explanation')).toContainText('with 4 vertices left');
  await page.mouse.move(0, 0);
  await page.keyboard.press('Control+z');
  await expect(app.status('Explanation')).toContainText('with 5 vertices left');
});

test('a fill edge and a bag lead to the steps that made them', async ({ app, page }) => {
  await app.paste(CYCLE);
  await app.result('a b c d e');
  await app.button('Fill edge').click();
  await expect(app.status('Explanation')).toContainText('b and e are both neighbours of a');
  await app.button('Last step').click();
  const [[x1, y1], [x2, y2]] = [await app.vertex('c'), await app.vertex('e')];
  await page.mouse.click((x1 + x2) / 2, (y1 + y2) / 2);
  await expect(app.status('Explanation')).toContainText('forced by the path c – b – a – e');
  await app.button('Last step').click();
  await page.mouse.click(...(await app.spot(0.5, 0.3, 'Tree decomposition')));
  await expect(app.status('Explanation')).toContainText('leaves the graph');
  await expect(page.getByRole('img', { name: 'Bag size at each step, up to 3' })).toBeVisible();
});

test('the first mistake names the step and the better vertices, and needless fill is marked', async ({
  app,
}) => {
  await app.paste('a-b-c');
  await app.result('b a c');
  await app.status('First mistake').getByRole('button').click();
  await expect(app.status('Explanation')).toContainText(
    'Once b is eliminated, width 1 is no longer possible. It stays possible if a or c is eliminated',
  );
  await app.field('Mark needless fill').check();
  await expect(app.region('Debugger')).toContainText('Mark needless fill (1 edge)');
});

test('two runs go side by side on one slider', async ({ app }) => {
  await app.example('LEX_M saves fill');
  await app.button('Debug').click();
  await app.field('Side by side with').selectOption('lex-p');
  await expect(app.status('First difference')).toContainText('They first differ at step');
  await app.button('Last step').click();
  await app.region('Second run').getByText('Graph', { exact: true }).click();
  await expect(app.region('Second run')).toContainText(/fill 6.*fill of this run only/);
});

test('a valid .td can be improved by MSVS, and an invalid one shows its fault', async ({ app, page }) => {
  await app.paste('a-b-c-d');
  const faults = {
    's td 1 3 4\nb 1 1 2 3': 'vertex d is in none',
    's td 2 2 4\nb 1 1 2\nb 2 3 4\n1 2': 'no bag holds both b and c',
    's td 3 2 4\nb 1 1 2\nb 2 3 4\nb 3 2 3\n1 2\n2 3': 'vertex b is in bags',
    's td 3 2 4\nb 1 1 2\nb 2 2 3\nb 3 3 4\n1 2\n2 3\n3 1': 'closes a cycle',
  };
  for (const [text, fault] of Object.entries(faults)) {
    await app.result(text);
    await expect(app.status('Explanation')).toContainText(fault);
    await expect(page.getByRole('list', { name: 'Legend' }).getByText('at fault').first()).toBeVisible();
  }
  await app.field('Open graph').setInputFiles({
    name: 'mine.td',
    mimeType: 'text/plain',
    buffer: Buffer.from('s td 1 4 4\nb 1 1 2 3 4\n'),
  });
  await expect(app.status('Width')).toHaveText('width 3');
  await app.button('Improve by MSVS').click();
  await app.button('Last step').click();
  await expect(app.status('Width')).toHaveText('width 1');
});

test("a user's heuristic acts as any other, and runs from a link only once it is agreed to", async ({
  app,
  page,
  browser,
}) => {
  await app.button('Debug').click();
  await app.button('Heuristic').click();
  await app.field('Code').fill('function score(v) {\n  return nothing;\n}');
  await app.button('Run this code').click();
  await expect(page.getByRole('alert')).toContainText('line 2: ReferenceError');
  await app.button('Min-fill').click();
  await app.button('Run this code').click();
  await expect(app.status('Explanation')).toContainText('My heuristic looks at each vertex');
  await app.stepUntil(/the minimum score, 1/);
  const link = await app.link();
  await app.tab('Compare');
  await expect(app.button('My heuristic: ≤ 3')).toBeVisible();
  await app.button('Experiments').click();
  await app.field('My heuristic').check();
  await app
    .field('Add files')
    .setInputFiles({ name: 'c.txt', mimeType: 'text/plain', buffer: Buffer.from(CYCLE) });
  await app.button('Run').click();
  await expect(app.button('My heuristic on c.txt: ≤ 2')).toBeVisible();

  const reader = new App(await browser.newPage());
  await reader.page.goto(link);
  await expect(reader.field('Code')).toContainText('missing++');
  await reader.button('Do not run').click();
  await expect(reader.page.getByRole('alert')).toContainText('has not run');
  await reader.button('Edit the code').click();
  await reader.button('Run this code').click();
  await expect(reader.status('Explanation')).toContainText('the minimum score, 1');
  await reader.page.close();
});

test('a counterexample opens at its first mistake, and a search can be cancelled', async ({ app }) => {
  await app.choose('min-degree');
  await app.button('Debug').click();
  await app.button('Find a counterexample').click();
  await expect(app.status('Counterexample')).toContainText(/^(\d|1[012]) vertices/, { timeout: 60_000 });
  await expect(app.status('Explanation')).toContainText('The first mistake');
  await app.choose('lex-m');
  await expect(app.status('Counterexample')).toBeEmpty();
  await app.field('Where does it lose to').selectOption('mcs-m');
  await app.button('Find a counterexample').click();
  await app.button('Cancel').click();
  await expect(app.status('Counterexample')).toContainText('Cancelled');
});

test('code that was agreed to in version 1 of the list runs without a question', async ({ app, page }) => {
  await page.evaluate(
    (list) => localStorage.setItem('treewidth-lab:trusted:1', list),
    readFileSync('src/testing/frozen/trusted-1.json', 'utf8'),
  );
  await page.reload();
  await app.field('Open graph').setInputFiles('src/testing/frozen/workspace-1-full.json');
  await app.expectSize('4 vertices, 4 edges');
  await app.tab('Explore');
  await app.choose('own-heuristic');
  await expect(app.status('Explanation')).toContainText('My heuristic looks at each vertex');
});

test('code that a template replaces is still on offer', async ({ app }) => {
  await app.button('Debug').click();
  await app.button('Heuristic').click();
  await app.field('Code').fill('const score = (v) => -v;');
  await app.button('Min-fill').click();
  await expect(app.field('Code')).toContainText('missing++');
  await app.field('My earlier code').selectOption({ index: 1 });
  await expect(app.field('Code')).toHaveText('const score = (v) => -v;');
});

test('two named heuristics are compared, and kept for the next graph', async ({ app, page }) => {
  await app.paste('hub-a-b-c-d-a\nb-hub-c\nhub-d');
  await app.button('Debug').click();
  await app.button('Heuristic').click();
  await app.field('Name').fill('Calm');
  await app.field('Code').fill('const score = (v, g) => [g.fill(v), g.degree(v)];');
  await app.button('Run this code').click();
  await expect(app.status('Explanation')).toContainText('Calm looks at each vertex');
  await app.button('Heuristic').click();
  await app.button('Duplicate').click();
  await app.field('Name').fill('Rash');
  await app
    .field('Code')
    .fill('const score = (v, g) => (console.log("left", g.vertices().length), -g.degree(v));');
  await app.button('Run this code').click();
  await app.stepUntil(/the minimum score/);
  await expect(app.region('Console')).toContainText('left 5');

  await app.field('Side by side with').selectOption({ label: 'Calm' });
  await expect(app.status('Where it is lost')).toContainText(
    'this run makes a bag of 5 vertices. Its width now exceeds 3, the final width of the other run',
  );
  await app.field('Where does it lose to').selectOption({ label: 'Calm' });
  await app.button('Find a counterexample').click();
  await expect(app.status('Counterexample')).toContainText(/^3 vertices/, { timeout: 60_000 });

  await page.reload();
  await app.ready();
  await app.paste('a-b-c');
  await app.tab('Compare');
  await expect(app.button('Calm: ≤ 1')).toBeVisible();
  await expect(app.button('Rash: ≤ 2')).toBeVisible();
});

test('a run can be stepped up to an error', async ({ app, page }) => {
  await app.paste(CYCLE);
  await app.button('Debug').click();
  await app.button('Heuristic').click();
  await app.field('Code').fill('const score = (v, g) => (g.vertices().length > 3 ? v : g.degree(0));');
  await app.button('Run this code').click();
  await expect(page.getByRole('alert')).toContainText('in turn 3 on the vertex "c" at line 1');
  await app.button('Step up to the error').click();
  await expect(app.status('Explanation')).toContainText('RangeError');
  await app.button('First step').click();
  await app.stepUntil(/the minimum score, 1/);
});

test('a vertex that would have been right is tried by a click', async ({ app, page }) => {
  await app.open(`${CASES}/min-degree-trap.txt`);
  await app.choose('min-degree');
  await app.button('Debug').click();
  await app.status('First mistake').getByRole('button').click();
  await expect(app.status('Explanation')).toContainText('no longer possible');
  const [, right] = /possible if (?:one of )?(\w+)/.exec(await app.status('Explanation').innerText())!;
  await page.mouse.click(...(await app.vertex(right)));
  await expect(app.status('Explanation')).toContainText(`You broke the tie: ${right}`);
});

test('a name in the sentence acts as its vertex, and the candidates mark the safe ones', async ({
  app,
  page,
}) => {
  await app.open(`${CASES}/min-degree-trap.txt`);
  await app.choose('min-degree');
  await app.button('Debug').click();
  await app.status('First mistake').getByRole('button').click();
  await expect(app.status('Explanation')).toContainText('no longer possible');
  const names = app.status('Explanation').locator('.name');
  const [wrong, right] = await names.allInnerTexts();
  await app.button('Inspector').click();
  const markOf = (name: string) =>
    page
      .getByRole('row')
      .filter({ has: app.button(`Vertex ${name}`) })
      .getByRole('img', { name: 'would have been right' });
  await expect(markOf(right)).toBeVisible();
  await expect(markOf(wrong)).toBeHidden();
  await names.first().click();
  await expect(app.status('Selection')).toContainText(wrong);
  await names.nth(1).click();
  await expect(app.status('Explanation')).toContainText(`You broke the tie: ${right}`);
});

test('a forced vertex is kept in a link, and an export shows the steered run beside the second', async ({
  app,
  page,
}) => {
  await app.paste('a-b-c-d');
  await app.choose('min-degree');
  await app.button('Debug').click();
  await page.mouse.click(...(await app.vertex('b')));
  await app.button('Force').click();
  await expect(app.status('Explanation')).toContainText('You forced b, whose degree is 2');
  await app.field('Side by side with').selectOption('min-fill');
  await app.button('Last step').click();
  await expect(app.status('Width')).toHaveText('width 2');
  await expect(app.region('Second run')).toContainText('width 1');
  await app.button('Export').click();
  const svg = String(await app.download('SVG'));
  expect(svg).toContain('>Min-degree (steered)<');
  expect(svg).toContain('>Min-fill<');
  const slides = String(await app.download('Beamer frames'));
  expect(slides).toContain('degree (steered)');
  expect(slides).toContain('Min{-}fill');
  expect(String((await app.download('Animated GIF')).subarray(0, 6))).toBe('GIF89a');
  await app.button('Close').click();
  const link = await app.link();
  await app.button('Undo choice').click();
  await expect(app.region('Stepper')).not.toContainText('steered');
  await page.goto(link);
  await expect(app.status('Explanation')).toContainText('You steered this run');
});

test('controls with nothing to do are not shown', async ({ app, page }) => {
  await app.paste('a-b-c');
  await app.result('{a,b} - {b,c}');
  await expect(app.status('Explanation')).toContainText('This is a valid tree decomposition');
  await expect(app.slider()).toBeHidden();
  await expect(app.button('Predict')).toBeHidden();
  await app.tab('Compare');
  await expect(app.status('Bounds')).toContainText('proved');
  await expect(app.region('Results').getByRole('columnheader')).toHaveText([
    'Algorithm',
    'Width',
    'Fill',
    'Time',
  ]);
  await expect(page.getByRole('region', { name: /^(Anytime|Exact)/ })).toHaveCount(0);
});

test('open --watch follows a solver as it rewrites its result', async ({ app, page }, { outputDir }) => {
  const [graph, result] = ['path.gr', 'path.td'].map((name) => join(outputDir, name));
  mkdirSync(outputDir, { recursive: true });
  writeFileSync(graph, 'p tw 4 3\n1 2\n2 3\n3 4\n');
  const child = spawn(process.execPath, [
    'bin/treewidth-lab.js',
    'open',
    graph,
    result,
    '--watch',
    '--port',
    '0',
  ]);
  try {
    await page.goto(/http:\S+/.exec(String(await once(child.stdout, 'data')))![0]);
    await expect(page.getByText('Waiting for path.td')).toBeVisible();
    writeFileSync(result, 's td 1 4 4\nb 1 1 2 3 4\n');
    await expect(app.status('Width')).toHaveText('width 3');
    writeFileSync(result, 's td 2 2 4\nb 1 1 2\nb 2 3 4\n1 2\n');
    await expect(app.status('Explanation')).toContainText('no bag holds both 2 and 3');
    await app.drag(await app.vertex('1'), await app.spot(0.3, 0.2));
    const { positions } = await app.workspace();
    writeFileSync(graph, 'p tw 4 2\n1 2\n3 4\n');
    await app.expectSize('4 vertices, 2 edges');
    expect((await app.workspace()).positions).toEqual(positions);
    await expect(app.status('Width')).toHaveText('width 1');

    const verdict = page.getByText('This is a valid tree decomposition');
    await expect(verdict).toBeVisible();
    for (const [text, notice] of [
      ['', 'Waiting for path.td'],
      ['s td 2 2 4\nb 1 1 2\n', 'Could not open path.td'],
      ['{"bags": [[1, 2], [3', 'Could not open path.td'],
    ]) {
      writeFileSync(result, text);
      await expect(page.getByText(notice)).toBeVisible();
      await expect(verdict).toBeHidden();
      writeFileSync(result, '{1, 2}\n{3, 4}\n');
      await expect(app.status('Explanation')).toContainText('we joined the bags ourselves');
    }

    await page.goto('about:blank');
  } finally {
    child.kill();
  }
});

test('a duplicate that has never run is still there when the editor is opened again', async ({
  app,
  page,
}) => {
  await app.button('Debug').click();
  await app.button('Heuristic').click();
  await app.button('Run this code').click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await app.button('Heuristic').click();
  await app.button('Duplicate').click();
  await app.field('Name').fill('Second');
  await app.field('Code').fill('const score = () => unfinished;');
  await app.button('Close').click();
  await app.button('Heuristic').click();
  await expect(app.field('Name')).toHaveValue('Second');
  await expect(app.field('Code')).toHaveText('const score = () => unfinished;');
});

test('"Bring your own" stays in view on a short screen, and no flag covers the caption of the plot', async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await app.choose('min-degree');
  await app.button('Debug').click();
  await app.button('Find a counterexample').click();
  await expect(app.status('Explanation')).toContainText('The first mistake');
  await app.field('Side by side with').selectOption('min-fill');
  await expect(page.locator('.flag')).toHaveCount(2);
  for (const name of ['By hand', 'Result', 'Heuristic'])
    await expect(app.button(name)).toBeInViewport({ ratio: 1 });
  const caption = (await page.locator('.bag-plot small').boundingBox())!;
  for (const flag of await page.locator('.flag').all()) {
    const { x, width } = (await flag.boundingBox())!;
    expect(x + width <= caption.x || x >= caption.x + caption.width).toBe(true);
  }
  await expect(page.getByText('― other run')).toBeInViewport({ ratio: 0.9 });
});
