import { type App, expect, test } from './support/app';

const OF_A_MOUSE = /click|point at|shift|ctrl|\bpress\b|\bkeys?\b|keyboard/i;

async function emptyCanvas(app: App) {
  await app.example('Draw your own');
  await expect(app.status('Explanation')).toContainText('Draw a graph');
}

test('an empty canvas invites drawing, and shows no treewidth', async ({ app, page }) => {
  await emptyCanvas(app);
  await expect(app.status('Bounds')).toHaveText('');
  await expect(page.locator('body')).not.toContainText('−1');
  await app.tab('Compare');
  await expect(page.getByText('to compare the algorithms on it')).toBeVisible();
  await expect(page.locator('body')).not.toContainText('−1');
});

test.describe('on a touch screen', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('a first tap previews an elimination, and a second tap makes it', async ({ app, page }) => {
    const explanation = app.status('Explanation');
    await app.button('Debug').tap();
    await app.button('By hand').tap();
    await app.region('Graph').scrollIntoViewIfNeeded();
    await expect(explanation).toContainText(
      'Tap a vertex to preview its fill edges and its bag. Tap it again',
    );
    const [a, d] = [await app.vertex('a'), await app.vertex('d')];
    await page.touchscreen.tap(...a);
    await expect(explanation).toContainText(
      'Eliminating a would add no fill edge and make the bag {a, b, c}.',
    );
    await page.touchscreen.tap(...d);
    await expect(explanation).toContainText(/Eliminating d would add 5 fill edges.*Tap it again/);
    await page.touchscreen.tap(...d);
    await expect(explanation).toContainText('Your turn, with 9 vertices left');

    // Two quick taps are no double click, which would rename the vertex.
    await page.touchscreen.tap(...a);
    await page.touchscreen.tap(...a);
    await expect(explanation).toContainText('Your turn, with 8 vertices left');
    await expect(app.field('Name')).toBeHidden();
  });

  test('steps, hints and captions speak of tapping', async ({ app, page }) => {
    const speaksOfTapping = async (words: string) => {
      await expect(page.locator('body')).toContainText(words);
      expect(await page.locator('body').innerText()).not.toMatch(OF_A_MOUSE);
    };
    await app.stepUntil(/are tied/);
    await speaksOfTapping('Tap a tied vertex');
    await app.choose('game');
    await speaksOfTapping('Tap a vertex to start on');
    await app.choose('bramble');
    await app.stepUntil(/The order is/);
    await speaksOfTapping('Tap any 3 vertices');
    await app.tab('Compare');
    await speaksOfTapping('Tap a bar');
    await app.tab('Explore');
    await emptyCanvas(app);
    await speaksOfTapping('Tap to add a vertex');
  });
});
