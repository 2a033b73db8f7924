import { expect, test } from './support/app';

test('the chart shows the gap, and a bar opens its very run', { tag: '@main' }, async ({ app, page }) => {
  await app.example('The start matters');
  await app.tab('Compare');
  await expect(app.region('LEX_P by start vertex')).toContainText(/minimum 3 · mean \d\.\d\d · maximum 5/);
  await app.button(/^LEX_P, width 5/).click();
  await app.ready();
  await page.keyboard.press('End');
  await expect(app.status('Width')).toHaveText('width 5');

  await app.tab('Compare');
  await app.button('MMD: ≥ 2').click();
  await expect(app.field('Algorithm')).toHaveValue('mmd');
});

test('long work can be cancelled, and a new graph drops it', async ({ app }) => {
  const n = 3000;
  const lines = Array.from(
    { length: 3 * n },
    (_, i) => `${i % n} ${(i * i + 7 * Math.floor(i / n) + 1) % n}`,
  );
  await app.openText('large.txt', lines.join('\n'));
  await app.tab('Compare');
  await app.button('Cancel').click();
  await expect(app.region('Results')).toContainText('stopped');
  await app.button('Run the unfinished again').click();
  await app.example('A cycle');
  await expect(app.status('Bounds')).toHaveText('treewidth = 2, proved');
});

test("a saved chart's caption stays inside the picture", async ({ app, page }) => {
  await app.tab('Compare');
  const save = app.region('Lower and upper bounds').getByRole('button', { name: 'SVG' });
  await page.setContent(String(await app.download(() => save.click())));
  await expect(page.locator('svg').first()).toContainText('Koster');
  const overflow = await page.locator('body > svg').evaluate((svg) => {
    const ends = [...svg.querySelectorAll(':scope > text')].map((text) => text.getBoundingClientRect().right);
    return Math.max(...ends) - svg.getBoundingClientRect().right;
  });
  expect(overflow).toBeLessThan(0);
});
