import { DEFAULT_OPTIONS } from '../src/algorithms/params';
import { record } from '../src/algorithms/run';
import { createGraph } from '../src/graph/graph';
import { cameraFor } from '../src/picture/camera';
import { PALETTES } from '../src/picture/palette';
import type { Box } from '../src/picture/shapes';
import { Timeline } from '../src/trace/timeline';
import { outlineView } from '../src/views/outline';
import openOutline from '../src/views/outline/painter';
import { App, expect, test } from './support/app';

test.use({ viewport: { width: 1440, height: 900 } });

const widthOf = async (app: App, pane: string) => (await app.region(pane).boundingBox())!.width;

test(
  'a larger graph opens on the outline, and a chosen view is kept in a link and an export',
  { tag: '@main' },
  async ({ app, page }) => {
    await expect(app.field('View of the tree')).toHaveValue('bags');
    // The tests of the views count on this much room.
    const { width, height } = (await app.region('Tree decomposition').locator('.stage').boundingBox())!;
    expect([width >= 546, height >= 560]).toEqual([true, true]);
    await app.generate('queen', { Rows: 6, Columns: 6 });
    await app.choose('min-fill');
    await expect(app.field('View of the tree')).toHaveValue('outline');
    await app.field('View of the tree').selectOption('tracks');
    const link = await app.link();
    await app.example('A cycle');
    await page.goto(link);
    await expect(app.field('View of the tree')).toHaveValue('tracks');
    await app.button('Export').click();
    expect(String(await app.download('SVG'))).toContain('vertex in a bag');
  },
);

test('Outline says what it leaves out, and a click on a card selects its bag, and a second one leads to its step', async ({
  app,
  page,
}) => {
  await app.paste('a-b-c-a, c-d, x-y');
  await app.choose('min-fill');
  await app.button('Last step').click();
  await app.field('View of the tree').selectOption('outline');
  const tree = app.region('Tree decomposition');
  await expect(tree).toContainText('3 bags (3 redundant hidden) · 2 separate parts');
  await expect(tree.getByRole('list', { name: 'Legend' })).toContainText('3 conditions met');
  await expect(tree).not.toContainText('Laying out');
  const box = await app.stage('Tree decomposition');
  const graph = createGraph(
    ['a', 'b', 'c', 'd', 'x', 'y'],
    [
      [0, 1],
      [1, 2],
      [0, 2],
      [2, 3],
      [4, 5],
    ],
  );
  const timeline = new Timeline(record('min-fill', graph, DEFAULT_OPTIONS));
  const pane = { w: Math.round(box.width), h: Math.round(box.height) };
  const scene = { drawing: { graph, positions: [] }, frame: timeline.result, palette: PALETTES.light };
  const picture = openOutline(graph, timeline, pane)(scene);
  const { x, y, zoom } = cameraFor(picture, pane, outlineView.framing);
  const d = picture.under.find((shape) => shape.kind === 'box' && shape.text === 'd') as Box;
  const onCard = [
    box.x + box.width / 2 + (d.x - x) * zoom,
    box.y + box.height / 2 + (d.y - y) * zoom,
  ] as const;
  await page.mouse.click(...onCard);
  await page.mouse.move(0, 0);
  await expect(app.region('Graph')).toContainText('Bag of 2 vertices: {c, d}');
  expect(await app.step()).toBe(timeline.lastIndex);
  await page.mouse.click(...onCard);
  await expect(app.status('Explanation')).toContainText('it forms the bag {c, d}');
});

test('the panes can be resized and maximised, and the side column folded', async ({ app, page }) => {
  const before = await widthOf(app, 'Graph');
  const { x, y, width } = (await page.getByRole('separator').boundingBox())!;
  await app.drag([x + width / 2, y + 99], [x + width / 2 - 200, y + 99]);
  expect(before - (await widthOf(app, 'Graph'))).toBeCloseTo(200, -1);
  await page.keyboard.press('2');
  await expect(app.region('Graph')).toBeHidden();
  expect((await app.stage('Tree decomposition')).width).toBeGreaterThanOrEqual(1120);
  await app.button('Fold the side column').click();
  await expect(app.field('Algorithm')).toBeHidden();
  expect(await widthOf(app, 'Tree decomposition')).toBeGreaterThan(1400);
  await app.tab('Lessons');
  await app.tab('Explore');
  await page.keyboard.press('0');
  await expect(app.region('Graph')).toBeVisible();
  await expect(app.field('Algorithm')).toBeVisible();
});

test('the inspector ranks the candidates, and leads from the largest bag to its step', async ({
  app,
  page,
}) => {
  await app.paste('a-b-c-d-a, d-e');
  await app.choose('min-fill');
  await app.button('Inspector').click();
  await page.keyboard.press('ArrowRight');
  const rows = app.region('Inspector').getByRole('row');
  await expect(rows).toHaveText(['VertexScoreDegreeFill', 'e010', 'a121', 'b121', 'c121', 'd333']);
  await app.stepUntil(/Eliminate a/);
  await app.button('Vertex d').hover();
  await expect(app.region('Graph')).toContainText('degree 2 now, 3 at first');
  await app.button('Last step').click();
  await expect(rows.nth(1)).toContainText('a, b, d');
  await rows.nth(1).getByRole('button').click();
  await expect(app.status('Explanation')).toContainText(/\{a, b, d\}/);
});

test('the layout along the tree can be undone', async ({ app, page }) => {
  const { positions } = await app.workspace();
  await app.field('Layout').selectOption('tree');
  await expect(app.button('Undo')).toBeEnabled();
  await expect(page.getByText('Laying out')).toBeHidden();
  expect((await app.workspace()).positions).not.toEqual(positions);
  await app.button('Undo').click();
  expect((await app.workspace()).positions).toEqual(positions);
});

test('a box selects several vertices, which move and go together', async ({ app, page }) => {
  const [a, c, before] = [await app.vertex('a'), await app.vertex('c'), await app.workspace()];
  await page.keyboard.down('Shift');
  await app.drag([a[0] - 150, a[1] - 20], [c[0] + 40, c[1] + 20]);
  await expect(app.status('Selection')).toContainText('3 vertices');
  await page.mouse.click(...c);
  await page.keyboard.up('Shift');
  await expect(app.status('Selection')).toContainText('2 vertices');
  await app.drag(a, [a[0] - 60, a[1]]);
  const shifts = (await app.workspace()).positions.map((at, i) => at - before.positions[i]);
  expect(shifts[0]).toBeLessThan(-30);
  expect(shifts).toEqual(shifts.map((_, i) => (i === 0 || i === 2 ? shifts[0] : 0)));
  await app.slider().fill('20');
  await page.keyboard.press('Delete');
  await app.expectSize('8 vertices, 11 edges');
  await page.keyboard.press('Control+z');
  await app.expectSize('10 vertices, 15 edges');
  await expect.poll(app.step).toBe(20);
});

test('a network is laid out in layers along its arcs, and by springs', async ({ app }) => {
  await app.example('The Asia network');
  let last = await app.workspace();
  for (const layout of ['springs', 'layers']) {
    await app.field('Layout').selectOption(layout);
    await expect.poll(async () => (await app.workspace()).positions).not.toEqual(last.positions);
    last = await app.workspace();
  }
  const at = (name) => last.positions.slice(2 * last.vertices.indexOf(name));
  const chain = ['asia', 'tub', 'either', 'dysp'].map(at);
  expect([0, 1].some((axis) => chain.slice(1).every((point, i) => point[axis] > chain[i][axis]))).toBe(true);
});
