import { App, expect, test } from './support/app';

test.use({ staysOnWelcome: true });

test(
  'a first visit says what treewidth is, the arrow key starts the run, and a returning visitor goes to the work',
  { tag: '@main' },
  async ({ app, page }) => {
    await expect(app.region('Welcome')).toContainText('Treewidth measures');
    await expect(app.status('Explanation')).toContainText('coloured region');
    await expect(app.field('Algorithm')).toBeVisible();
    await expect(app.field('Ties')).toBeHidden();
    const controls = page.locator('button, select, input').filter({ visible: true });
    const onWelcome = await controls.count();
    await page.keyboard.press('ArrowRight');
    await expect(app.slider()).toHaveValue('1');
    await expect(app.region('Welcome')).toBeHidden();
    await page.keyboard.press('ArrowLeft');
    await expect(app.region('Pseudo-code')).toBeVisible();
    expect(onWelcome).toBeLessThanOrEqual(await controls.count());
    await app.choose('mcs');
    await page.reload();
    await expect(app.field('Algorithm')).toHaveValue('mcs');
    await expect(app.region('Welcome')).toBeHidden();
  },
);

test('a link to the first step of the first graph opens without the welcome', async ({ app, browser }) => {
  const link = await app.link();
  const other = new App(await browser.newPage());
  await other.page.goto(link);
  await expect(other.region('Pseudo-code')).toBeVisible();
  await expect(other.region('Welcome')).toBeHidden();
  await other.page.close();
});

test('the welcome leads to a run, to the lessons and to the paste box', async ({ app, browser, url }) => {
  await app.button('Use your own graph').click();
  await expect(app.field('Graph as text')).toBeVisible();
  await app.page.keyboard.press('Escape');
  await app.button('Watch an algorithm').click();
  await expect(app.field('Algorithm')).toHaveValue('min-degree');
  await expect.poll(app.step).toBeGreaterThan(1);
  const other = new App(await browser.newPage());
  await other.page.goto(url);
  await other.button('Take the lessons').click();
  await expect(other.region('Lesson')).toContainText('What a tree decomposition is');
  await other.page.close();
});
