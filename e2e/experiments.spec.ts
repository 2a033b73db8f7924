import { expect, test } from './support/app';

const file = (name: string, text: string) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

test.beforeEach(async ({ app }) => {
  await app.tab('Compare');
  await app.button('Experiments').click();
});

test('the built-in set can be cancelled, reloaded and resumed, and a cell opens its run', async ({
  app,
  page,
}) => {
  await app.field('Time limit (s)').fill('0.2');
  await app.button('Run the queen and Mycielski graphs').click();
  await expect(app.region('Set-up').getByLabel('Ties')).toHaveValue('shuffled');
  await expect(app.status('Bounds')).toBeHidden();
  await expect(page.getByRole('row', { name: /^myciel3/ })).toContainText('5(5)');
  await app.button('Cancel').click();
  await page.reload();
  await expect(page.getByRole('row', { name: /^myciel3/ })).toContainText('5(5)');
  await app.button('Resume').click();
  await expect(app.status('Runs')).toHaveText('All 119 runs done', { timeout: 90_000 });
  await expect(app.region('The gap between the best bounds')).toContainText('17 graphs');

  await app.button('Edges').click();
  await app.button('Edges').click();
  await expect(page.getByRole('rowheader').first()).toHaveText('queen16_16');
  expect(String(await app.download('CSV'))).toContain('queen5_5,25,160,12,18,');
  expect(String(await app.download('LaTeX'))).toContain('{queen5\\_5} & 25 & 160');
  const chart = app.region('Graphs within d of the best');
  expect(String(await app.download(() => chart.getByRole('button', { name: 'SVG' }).click()))).toContain(
    'MSVS is best on',
  );
  expect(String(await app.download(() => chart.getByRole('button', { name: 'PNG' }).click()))).toContain(
    'PNG',
  );

  const cell = app.button(/^MCS on queen16_16: ≤ \d+$/);
  const width = await cell.innerText();
  await cell.click();
  await expect(page.getByRole('img', { name: /^Adjacency matrix/ })).toBeVisible();
  await app.ready();
  await app.button('Last step').click();
  await expect(app.status('Width')).toHaveText(`width ${width}`);
  await expect(app.status('Bounds')).toBeVisible();
});

test('the heading stays in view, and the maximum over start vertices opens its run', async ({
  app,
  page,
}) => {
  for (const name of ['LEX_M', 'MSVS', 'Clique', 'Chromatic']) await app.field(name).uncheck();
  await app.button('Generator sweep').click();
  await app.field('Graphs of each').fill('8');
  await app.button('Add 40 graphs').click();
  await app.button('Run').click();
  await expect(app.status('Runs')).toHaveText('All 120 runs done');
  await expect(app.region('Width against vertices')).toContainText('40 graphs · mean and range');

  await app.button('Start vertices').click();
  expect(String(await app.download('LaTeX'))).toContain('LEX\\_P min & mean & max');
  await page.getByRole('rowheader').first().hover();
  await page.mouse.wheel(0, 5000);
  const last = page.getByRole('row', { name: /\(54, 0.25\), seed 8/ });
  await expect(last).toBeAttached();
  await app.region('Graphs within d of the best').scrollIntoViewIfNeeded();
  await expect(app.button('Edges')).toBeInViewport({ ratio: 1 });

  const maximum = last.getByRole('button').last();
  const width = await maximum.innerText();
  expect(Number(width)).toBeGreaterThan(Number(await last.getByRole('button').nth(2).innerText()));
  await maximum.click();
  await app.ready();
  await app.button('Last step').click();
  await expect(app.status('Width')).toHaveText(`width ${width}`);
});

test('a bad file fails only its own row, and a long table shows only the rows in view', async ({
  app,
  page,
}) => {
  await app
    .field('Add files')
    .setInputFiles([file('bad.gr', 'p tw 2 1\n1 7'), file('cycle.txt', 'a-b-c-d-a')]);
  await app.button('Run').click();
  await expect(page.getByRole('row', { name: /^bad/ })).toContainText('Line 2: vertex 7 is out of range');
  await expect(page.getByRole('row', { name: /^cycle/ })).toContainText('proved');

  await app.button('Generator sweep').click();
  await app.field('Graphs of each').fill('60');
  await app.button('Add 300 graphs').click();
  await expect(app.button('Clear 302 graphs')).toBeVisible();
  expect(await page.getByRole('row').count()).toBeLessThan(60);
});

test('no number or heading is cut off, however many columns there are', async ({ app, page }) => {
  await page.setViewportSize({ width: 1440, height: 900 });
  // With the name and the size of a graph in the paper, the cells also hold the paper's figures.
  const myciel3 = 'a-b-c-d-e-a\nb-f-e\na-g-c\nb-h-d\nc-i-e\nd-j-a\nf-k-g\nh-k-i\nj-k';
  await app.field('Add files').setInputFiles(file('myciel3.txt', myciel3));
  for (const name of ['Min-degree', 'Min-fill', 'MCS-M']) await app.field(name).check();
  await app.button('Run').click();
  await expect(app.status('Runs')).toHaveText('All 10 runs done');
  await expect(page.getByRole('row', { name: /^myciel3/ })).toContainText('5(5)');
  const table = app.field('Results of the experiment');
  const cutCells = () =>
    table
      .locator('th, td')
      .evaluateAll((cells) =>
        cells.filter((cell) => cell.scrollWidth > cell.clientWidth).map((cell) => cell.textContent),
      );
  expect(await cutCells()).toEqual([]);
  expect(await table.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);

  for (const name of ['Min-weight', 'Least tables', 'Exact', 'Pathwidth', 'MMD+', 'Reductions'])
    await app.field(name).check();
  await app.field('Seeds per graph').fill('2');
  await app.button('Resume').click();
  await expect(app.status('Runs')).toHaveText(/^All/);
  for (const width of [1440, 390]) {
    await page.setViewportSize({ width, height: 900 });
    for (const shown of ['Bound', 'Start vertices', 'Time', 'Fill']) {
      await app.button(shown).click();
      expect(await cutCells(), `${shown} at ${width} px`).toEqual([]);
    }
  }
});

test("the gap is shown only when there is one, and the paper's figures fold away beside other heuristics", async ({
  app,
}) => {
  for (const name of ['Clique', 'Chromatic', 'MMD']) await app.field(name).uncheck();
  await app.field('Add files').setInputFiles(file('cycle.txt', 'a-b-c-d-a'));
  await app.button('Run').click();
  await expect(app.status('Runs')).toHaveText('All 4 runs done');
  await expect(app.button('Gap')).toBeHidden();
  const figure = app.region('MCS against the best');
  await expect(figure).toBeVisible();

  for (const name of ['MMD', 'Min-fill']) await app.field(name).check();
  await app.button('Resume').click();
  await expect(app.button('Gap')).toBeVisible();
  await expect(figure).toBeHidden();
  await app.page.getByText("The paper's Figures 4 and 5").click();
  await expect(figure).toBeVisible();
});

test('a cleared table comes back with its results', async ({ app, page }) => {
  await app.field('Add files').setInputFiles([file('cycle.txt', 'a-b-c-d-a')]);
  await app.button('Run').click();
  await expect(app.status('Runs')).toHaveText(/^All \d+ runs done/);
  await app.button('Clear 1 graph').click();
  await expect(page.getByRole('row', { name: /^cycle/ })).toBeHidden();
  await app.button('Undo').click();
  await expect(page.getByRole('row', { name: /^cycle/ })).toContainText('proved');
});

test('the matrix is on offer for any graph, and is kept in a link and an export', async ({ app, page }) => {
  await app.tab('Explore');
  await app.button('Matrix').click();
  await app.stepUntil(/called a fill edge/);
  const link = await app.link();
  await app.example('A cycle');
  await page.goto(link);
  await expect(page.getByRole('img', { name: /^Adjacency matrix of the graph: 10 vertices/ })).toBeVisible();
  await app.ready();
  await app.button('Export').click();
  expect(String(await app.download('SVG'))).toContain('new fill');
});

test('the results of a tie rule come back with that rule', { tag: '@main' }, async ({ app }) => {
  await app.field('Add files').setInputFiles(file('cycle.txt', 'a-b-c-d-a'));
  await app.button('Run').click();
  await expect(app.status('Runs')).toHaveText('All 7 runs done');
  const ties = app.region('Set-up').getByLabel('Ties');
  await ties.selectOption('highest');
  await expect(app.status('Runs')).toHaveText('3 of 7 runs done');
  await ties.selectOption('lowest');
  await expect(app.status('Runs')).toHaveText('All 7 runs done');
});

test('a loss to a search against the clock opens on the results of the table', async ({ app }) => {
  for (const name of ['LEX_P', 'LEX_M', 'MCS', 'MSVS', 'Clique', 'Chromatic', 'MMD'])
    await app.field(name).uncheck();
  for (const name of ['Anytime', 'Pathwidth']) await app.field(name).check();
  await app.field('Time limit (s)').fill('0.1');
  await app.button('Generator sweep').click();
  await app.field('Vertices').fill('150');
  await app.field('Edge chance').fill('0.03');
  await app.field('Values').fill('1');
  await app.field('Graphs of each').fill('10');
  await app.button('Add 10 graphs').click();
  await app.button('Run').click();
  await expect(app.status('Runs')).toHaveText('All 20 runs done');
  await expect(app.region('Verdict')).toContainText('a run stopped at its limit');
  const loss = app.button(/^Open the smallest/).first();
  const [, loser, winner] = /width (\d+) against (\d+)/.exec(await loss.innerText())!;
  await loss.click();
  await expect(app.status('Width')).toHaveText(`width ${loser}`);
  await expect(app.region('Second run')).toContainText(new RegExp(`width ${winner}(?!\\d)`));
});
