import { type App, expect, test } from './support/app';

const TREE = 'Tree decomposition';
const barOf = (app: App) => app.page.getByRole('slider', { name: 'Scroll horizontally' });
/** How far the picture is scrolled, in percent. */
const scrolled = (app: App) => async () => Number(await barOf(app).getAttribute('aria-valuenow'));

async function openTracks(app: App) {
  await app.paste(Array.from({ length: 100 }, (_, v) => `v${v}`).join('-'));
  await app.choose('min-degree');
  await app.button('Last step').click();
  await app.field('View of the tree').selectOption('tracks');
  await app.region(TREE).scrollIntoViewIfNeeded();
  await app.stage(TREE);
  await expect(barOf(app)).toBeVisible();
  // At the end of a run, Tracks opens on a largest bag.
  await expect.poll(scrolled(app)).toBe(100);
  await barOf(app).press('Home');
  await expect.poll(scrolled(app)).toBe(0);
}

test('Tracks scrolls by the wheel, its bar and the keys, and a step brings the work back', async ({
  app,
  page,
}) => {
  await openTracks(app);
  await page.mouse.move(...(await app.spot(0.5, 0.5, TREE)));
  await page.mouse.wheel(0, 600);
  await expect.poll(scrolled(app)).toBeGreaterThan(10);
  await page.mouse.wheel(99_999, 0);
  await expect.poll(scrolled(app)).toBe(100);

  const { x, y, width, height } = (await barOf(app).boundingBox())!;
  await app.drag([x + width - 5, y + height / 2], [x + width / 2, y + height / 2]);
  await expect.poll(scrolled(app)).toBeLessThan(55);

  // The first vertex to go has the last column.
  await app.slider().fill('3');
  await expect.poll(scrolled(app)).toBe(100);
  await app.stage(TREE);
  await barOf(app).press('Home');
  await expect.poll(scrolled(app)).toBe(0);
  expect(await app.step()).toBe(3);

  await app.field('View of the tree').selectOption('outline');
  await expect(barOf(app)).toBeHidden();
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test('a finger scrolls Tracks', async ({ app, page, context }) => {
    await openTracks(app);
    await app.region(TREE).evaluate((pane) => pane.scrollIntoView());
    const [x, y] = await app.spot(0.9, 0.5, TREE);
    const device = await context.newCDPSession(page);
    for (const by of [0, 50, 100, 150, 200, 250])
      await device.send('Input.dispatchTouchEvent', {
        type: by ? 'touchMove' : 'touchStart',
        touchPoints: [{ x: x - by, y }],
      });
    await device.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await expect.poll(scrolled(app)).toBeGreaterThan(4);
  });
});
