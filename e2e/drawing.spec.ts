import { CASES, expect, test } from './support/app';

test(
  'a graph is drawn, renamed, moved and cut down with the mouse, and all of it undone',
  { tag: '@main' },
  async ({ app, page }) => {
    await app.example('Draw your own');
    await expect(page.getByText('Click to add a vertex', { exact: true })).toBeVisible();
    const [a, b, c, d] = [
      await app.spot(0.2, 0.2),
      await app.spot(0.8, 0.2),
      await app.spot(0.8, 0.7),
      await app.spot(0.2, 0.7),
    ];
    for (const spot of [a, b, c]) await page.mouse.click(...spot);
    for (const [from, to] of [
      [a, b],
      [b, c],
      [c, d],
      [d, a],
    ])
      await app.drag(from, to);
    await app.expectSize('4 vertices, 4 edges');
    await expect(app.status('Bounds')).toHaveText('treewidth = 2, proved');

    await page.mouse.dblclick(...a);
    await app.field('Name').fill('b');
    await expect(page.getByRole('alert')).toContainText('already a vertex named "b"');
    await app.field('Name').fill('Ulm');
    await page.keyboard.press('Enter');
    await expect(app.field('Start').getByRole('option', { name: 'Ulm', exact: true })).toHaveCount(1);

    await page.mouse.click(...(await app.spot(0.5, 0.7)));
    await page.keyboard.press('Delete');
    await app.expectSize('4 vertices, 3 edges');
    await expect(app.status('Bounds')).toHaveText('treewidth = 1, proved');

    await app.button('Draw').click();
    const middle = await app.spot(0.5, 0.5);
    await app.drag(b, middle);
    await page.mouse.click(...middle);
    await app.button('Delete').click();
    await app.expectSize('3 vertices, 1 edge');
    for (let i = 0; i < 3; i++) await page.keyboard.press('Control+z');
    await app.expectSize('4 vertices, 4 edges');
    await app.button('Redo').click();
    await app.expectSize('4 vertices, 3 edges');
  },
);

test.describe('on a tablet', () => {
  test.use({ hasTouch: true, viewport: { width: 1024, height: 768 } });

  test('taps add vertices and join them', async ({ app, page }) => {
    await app.example('Draw your own');
    const [a, b] = [await app.spot(0.2, 0.3), await app.spot(0.8, 0.6)];
    for (const spot of [a, b, a, b]) await page.touchscreen.tap(...spot);
    await app.expectSize('2 vertices, 1 edge');
  });
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 844 } });

  test('the canvas has room for a row of eight vertices', async ({ app, page }) => {
    await app.example('Draw your own');
    for (let i = 0; i < 8; i++) await page.touchscreen.tap(...(await app.spot((i + 0.5) / 8, 0.4)));
    await app.expectSize('8 vertices, 0 edges');
    // A vertex is 38 units wide, and leaves room for an edge to the next.
    const { positions } = await app.workspace();
    expect(positions[2] - positions[0]).toBeGreaterThan(1.5 * 38);
  });
});

test('a graph that was drawn across the canvas stays whole when its pane narrows', async ({ app, page }) => {
  await app.example('Draw your own');
  for (const x of [0.06, 0.94]) await page.mouse.click(...(await app.spot(x, 0.5)));
  await app.expectSize('2 vertices, 0 edges');
  const wide = (await app.stage('Graph')).width;
  await page.setViewportSize({ width: 1000, height: 720 });
  await expect.poll(async () => (await app.stage('Graph')).width).toBeLessThan(0.85 * wide);
  await page.keyboard.down('Shift');
  await app.drag(await app.spot(0.03, 0.2), await app.spot(0.97, 0.8));
  await page.keyboard.up('Shift');
  await expect(app.status('Selection')).toContainText('2 vertices');
});

test('a bad file names its line, and the graph stays', async ({ app, page }) => {
  await app.field('Open graph').setInputFiles(`${CASES}/vertex-out-of-range.gr`);
  await expect(page.getByRole('alert')).toContainText('Line 3: vertex 7 is out of range');
  await app.expectSize('10 vertices, 15 edges');
});

test('a dropped file opens, with its warnings', async ({ app, page }) => {
  const dataTransfer = await page.evaluateHandle(() => {
    const data = new DataTransfer();
    data.items.add(new File(['p edge 3 3\ne 1 2\ne 2 3\ne 3 3\n'], 'loop.col'));
    return data;
  });
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await app.expectSize('3 vertices, 2 edges');
  await expect(page.getByText('Dropped the self-loop at vertex 3')).toBeVisible();
});

test(
  'the paste box previews what it understood, and the format can be overridden',
  { tag: '@main' },
  async ({ app }) => {
    await app.button('Paste').click();
    await app.field('Graph as text').fill('a b\nb c\nc d');
    await expect(app.status('Preview')).toHaveText(
      /^edge list, 4 vertices, 3 edges\s*Vertices: a, b, c and d$/,
    );
    await app.field('Format').selectOption('gr');
    await expect(app.status('Preview')).toContainText('header');
    await expect(app.button('Open')).toBeDisabled();
  },
);
