import { exampleOf } from '../src/features/lessons/facts';
import { questionOn } from '../src/features/lessons/table-exercise';
import { writeWorkspace } from '../src/formats/workspace/document';
import { type App, expect, test } from './support/app';

const STAR = 'p edge 4 3\nn 1 5\nn 2 1\nn 3 2\nn 4 1.5\ne 1 2\ne 1 3\ne 1 4\n';

test('weights come from a file, can be typed in and undone, and outlive a link', async ({ app, page }) => {
  await app.openText('star.col', STAR);
  await app.choose('dynamic-programming');
  await app.button('Last step').click();
  await expect(app.status('Explanation')).toContainText('has weight 5.');
  await app.button('Weights…').click();
  await expect(app.field('Weight of 1')).toBeFocused();
  await page.keyboard.type('heavy\n');
  await expect(page.getByRole('alert').filter({ hasText: 'must be a number' })).toBeVisible();
  await app.field('Weight of 1').fill('-2');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(app.status('Explanation')).toContainText('has weight 4.5.');
  const link = await app.link();
  await page.keyboard.press('Control+z');
  await expect(app.status('Explanation')).toContainText('has weight 5.');
  await page.goto(link);
  await expect(app.status('Explanation')).toContainText('has weight 4.5.');
  await app.choose('tree-independent-set');
  await app.stepUntil(/must stay out/);
  await expect(app.status('Recurrence')).toContainText('= −2 + 0 + 0 + 0 = −2');
});

test('the recurrence follows the chosen row', async ({ app }) => {
  await app.openText('star.col', STAR);
  await app.choose('dynamic-programming');
  await app.stepUntil(/^Forget/);
  const rows = app.field('Rows').locator('tbody tr');
  await rows.first().focus();
  await expect(app.status('Recurrence')).toHaveText(/= max\(0, ([\d.]+)\) = \1$/);
  await rows.last().focus();
  await expect(app.status('Recurrence')).toContainText('= max(5, impossible) = 5');
});

async function openExercise(app: App) {
  await app.tab('Lessons');
  await app.button(/Dynamic programming/).click();
  while (!(await app.status('Task').innerText()).startsWith('Exercise')) await app.button('Continue').click();
}

const { graph } = exampleOf({ example: 'weighted-patch', settings: {} }).drawing;
const RIGHT = questionOn(graph)!.table.rows.map(({ values }) => values[0]);
const entriesOf = (app: App) => app.field('Rows').getByRole('textbox');

test('a table is marked entry by entry, and is marked again when its link opens', async ({ app, page }) => {
  await openExercise(app);
  await entriesOf(app).first().click();
  for (const entry of RIGHT.with(1, '99')) await page.keyboard.type(`${entry}\n`);
  await app.button('Check').click();
  await expect(app.status('Marking')).toContainText('5 of 6 entries are right. Look at row 2');
  await expect(app.field('Rows').getByRole('img', { name: 'wrong' })).toHaveCount(1);
  await app.button('Back').click();
  await app.button('Continue').click();
  await expect(entriesOf(app).nth(1)).toHaveValue('99');
  await entriesOf(app).nth(1).fill(RIGHT[1]);
  const link = await app.link();
  await app.button('Another graph').click();
  await expect(entriesOf(app).first()).toHaveValue('');
  await page.goto(link);
  await expect(app.status('Marking')).toContainText('Right.');
  await expect(app.field('Rows').getByRole('img', { name: 'right' })).toHaveCount(RIGHT.length);
});

test('the table can be set as homework on a graph without weights', async ({ app, page }) => {
  await app.paste('a-b-c-d-a');
  await app.tab('Lessons');
  await page.getByLabel(/^Set an exercise/).selectOption({ label: "Fill in a bag's table" });
  await expect(entriesOf(app)).toHaveCount(4);
  // One corner of the square is forgotten. It can join the set only if neither of its neighbours is in it.
  for (const [row, entry] of ['1', '1', '1', '2'].entries()) await entriesOf(app).nth(row).fill(entry);
  await app.button('Check').click();
  await expect(app.status('Marking')).toContainText('All 4 entries');
});

test('an answer to the released exercise still opens, and is marked', async ({ app }) => {
  const answer = writeWorkspace({
    title: 'Homework',
    drawing: exampleOf({ example: 'cycle', settings: {} }).drawing,
    settings: { algorithm: 'mmd', ties: 'lowest', seed: 1 },
    step: 0,
    fields: { 'settings.lesson': { id: 'dynamic-programming', page: 2 }, 'settings.answer': [0, 1] },
  });
  await app
    .field('Open graph')
    .setInputFiles({ name: 'a.json', mimeType: 'text/plain', buffer: Buffer.from(answer) });
  await expect(app.status('Task')).toContainText('Pick a largest independent set');
  await expect(app.status('Marking')).toContainText('a and b are adjacent');
  await app.button('Another graph').click();
  await expect(app.status('Task')).toContainText('Pick a largest independent set');
  await app.button('Next lesson').click();
  await expect(app.region('Lesson').getByRole('heading')).toHaveText('Bayesian inference');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test('the graph, the tree, the table and Check are visible together', async ({ app }) => {
    await openExercise(app);
    const parts = [
      app.region('Graph'),
      app.region('Tree decomposition'),
      entriesOf(app).last(),
      app.button('Check'),
    ];
    for (const part of parts) await expect(part).toBeInViewport({ ratio: 1 });
  });
});
