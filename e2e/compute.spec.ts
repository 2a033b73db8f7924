import { EXAMPLES } from '../src/gallery/examples';
import { DEFAULT_OPTIONS } from '../src/algorithms/params';
import { inference } from '../src/algorithms/network';
import { record } from '../src/algorithms/run';
import { cameraFor, GRAPH_FRAMING } from '../src/picture/camera';
import { PALETTES } from '../src/picture/palette';
import type { Box } from '../src/picture/shapes';
import { Timeline } from '../src/trace/timeline';
import { graphPicture } from '../src/views/drawing/graph-picture';
import { expect, test } from './support/app';

test(
  'dynamic programming asks for an entry, and ends on a solution',
  { tag: '@main' },
  async ({ app, page }) => {
    await app.paste('a-b-c-d-e-a');
    await app.choose('dynamic-programming');
    await app.button('Predict').click();
    await app.stepUntil(/question mark/);
    await app.field('Your entry').fill('9');
    await app.button('Check').click();
    await expect(app.status('Explanation')).toContainText('Not yet');
    await app.button('Show me').click();
    await expect(app.status('Work')).toContainText('against 32 by brute force');
    await app.button('Last step').click();
    await expect(app.status('Explanation')).toContainText('has 2 vertices. The picture shows');
    await expect(page.getByRole('columnheader', { name: 'count' })).toHaveCount(0);
    await app.field('Count all sets').check();
    await expect(app.region('Table')).toContainText('not only the best');
    await expect(app.status('Explanation')).toContainText(
      'has 2 vertices. The graph has 11 independent sets',
    );
    await app.field('Problem').selectOption('colouring');
    await app.field('Colours').fill('2');
    await app.ready();
    await app.button('Last step').click();
    await expect(app.status('Explanation')).toContainText('With 2 colours, the graph has no colouring');
    await app.field('Decomposition').selectOption('msvs');
    await app.ready();
    await app.button('Last step').click();
    await expect(app.status('Explanation')).toContainText('With 2 colours, the graph has no colouring');
  },
);

for (const { name, width, height, isPresented, leastSize } of [
  { name: 'a laptop', width: 1280, height: 720, isPresented: false, leastSize: 12 },
  { name: 'a projector', width: 1024, height: 768, isPresented: true, leastSize: 14 },
  { name: 'a phone', width: 390, height: 844, isPresented: false, leastSize: 10 },
])
  test(`on ${name}, a join shows its table and both children's tables whole`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    await app.choose('dynamic-programming');
    if (isPresented) await app.button('Present').click();
    await app.stepUntil(/^Join/);
    const pane = (await app.region('Table').boundingBox())!;
    for (const label of ['First child', 'Second child', 'Rows']) {
      await expect(app.field(label).locator('tbody tr')).toHaveCount(9);
      const table = app.field(label).getByRole('table');
      const box = (await table.boundingBox())!;
      expect(box.x).toBeGreaterThanOrEqual(pane.x);
      expect(box.x + box.width).toBeLessThanOrEqual(pane.x + pane.width);
      expect(
        await app.field(label).evaluate((rows) => rows.scrollHeight - rows.clientHeight),
      ).toBeLessThanOrEqual(1);
      expect(
        await table.evaluate((one) => parseFloat(getComputedStyle(one).fontSize)),
      ).toBeGreaterThanOrEqual(leastSize);
    }
    await expect(app.region('Tree decomposition').getByText('done', { exact: true })).toBeVisible();
  });

test("pointing at a row marks the child's rows that it comes from", async ({ app }) => {
  await app.choose('dynamic-programming');
  await app.stepUntil(/^Forget/);
  await app.field('Rows').locator('tbody tr').first().hover();
  // With the whole bag out of the set, the forgotten vertex can be in it or not.
  await expect(app.field('Its child').locator('[aria-current]')).toHaveCount(2);
});

const stateOf = (page, variable, name) =>
  page.getByRole('group', { name: variable, exact: true }).getByRole('button', { name });

test('evidence moves the marginals, outlives a link, and can be impossible', async ({ app, page }) => {
  const state = (variable, name) => stateOf(page, variable, name);
  const widthOfList = async () => (await app.region('Marginals').boundingBox())!.width;
  await app.example('Late for the lecture');
  await app.button('Last step').click();
  await expect(state('overslept', 'yes')).toContainText('10.6%');
  // The list only repeats the boxes, so it takes no room until the keyboard reaches it.
  expect(await widthOfList()).toBeLessThan(5);
  await app.button('First step').focus();
  while (!(await state('late', 'yes').evaluate((button) => button === document.activeElement)))
    await page.keyboard.press('Shift+Tab');
  expect(await widthOfList()).toBeGreaterThan(300);
  await page.keyboard.press('Enter');
  await expect(state('overslept', 'yes')).toContainText('35.9%');
  await expect(state('late', 'yes')).toBeFocused();
  const link = await app.link();
  for (const [variable, name] of [
    ['traffic', 'jam'],
    ['overslept', 'yes'],
    ['late', 'no'],
  ])
    await state(variable, name).press('Enter');
  await expect(app.status('Explanation')).toContainText('is impossible');
  await page.goto(link);
  await expect(state('overslept', 'yes')).toContainText('35.9%');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test('a tap on a box sets evidence', async ({ app, page }) => {
    const { drawing } = EXAMPLES.find(({ id }) => id === 'late')!;
    await inference.prepare?.();
    const frame = new Timeline(record('inference', drawing.graph, DEFAULT_OPTIONS)).result;
    const picture = graphPicture({ drawing, frame, palette: PALETTES.light });
    const cell = picture.over.find(
      ({ key }) => key === `rim ${drawing.graph.names.indexOf('late')} 0`,
    ) as Box;
    await app.example('Late for the lecture');
    await app.button('Last step').tap();
    await expect(stateOf(page, 'overslept', 'yes')).toContainText('10.6%');
    const { x, y, width, height } = await app.stage('Graph');
    const camera = cameraFor(picture, { w: width, h: height }, GRAPH_FRAMING);
    await page.touchscreen.tap(
      x + width / 2 + (cell.x - camera.x) * camera.zoom,
      y + height / 2 + (cell.y - camera.y) * camera.zoom,
    );
    await expect(app.status('Explanation')).toContainText('given late = yes');
  });
});

test('a click on a variable shows its table, under any algorithm', async ({ app, page }) => {
  const table = app.region('Table of the variable');
  await app.example('The Asia network');
  await app.choose('min-fill');
  await page.mouse.click(...(await app.vertex('xray')));
  await expect(table.getByRole('heading')).toHaveText('P(xray | either)');
  await expect(table.getByRole('cell')).toHaveText(['yes', '0.98', '0.02', 'no', '0.05', '0.95']);
  await app.choose('inference');
  await expect(table).toBeVisible();
  // A message needs the table's place.
  await app.button('First step').focus();
  await app.stepUntil(/is its message/);
  await expect(app.region('Table')).toContainText('The message');
  await expect(table).toBeHidden();
});
