import { AxeBuilder } from '@axe-core/playwright';
import { expect, test } from './support/app';

test('a graph can be drawn, changed and read with the keyboard alone', async ({ app, page }) => {
  await app.button('Examples').press('Enter');
  await app.button(/Draw your own/).press('Enter');
  for (const key of ['n', 'n', 'n', 'n', 'e', 'v', 'e']) await page.keyboard.press(key);
  await app.expectSize('4 vertices, 4 edges');
  await expect(app.status('Selection')).toContainText('a is adjacent to b and d');
  const [x] = (await app.workspace()).positions;
  await page.keyboard.press('Control+ArrowRight');
  expect((await app.workspace()).positions[0]).toBeGreaterThan(x);
  await page.keyboard.press('d');
  await app.ready();
  for (const key of ['End', 't']) await page.keyboard.press(key);
  await expect(app.region('Bags').getByRole('listitem')).toHaveCount(4);
  await app.region('Fill edges').getByRole('button').press('Enter');
  await expect(app.status('Explanation')).toContainText('is forced by the path');
});

for (const theme of ['light', 'dark'] as const) {
  test(`axe finds nothing on any tab in the ${theme} theme`, async ({ app, page }) => {
    await page.emulateMedia({ colorScheme: theme, reducedMotion: 'reduce' });
    await page.reload();
    const audit = async (view: string) => {
      await page.mouse.move(0, 0);
      const { violations } = await new AxeBuilder({ page }).analyze();
      expect
        .soft(
          violations.map(
            ({ id, nodes }) => `${view}: ${id} at ${nodes[0].html.slice(0, 140)} ${nodes[0].failureSummary}`,
          ),
        )
        .toEqual([]);
    };
    await expect(app.status('Bounds')).toContainText('proved');
    await app.stepUntil(/called a fill edge/);
    await app.button('Debug').click();
    await expect(app.status('First mistake')).toContainText('None');
    await audit('Explore');
    await app.tab('Compare');
    await expect(app.region('Results')).toBeVisible();
    await audit('Compare');
    await app.button('Experiments').click();
    await app
      .field('Add files')
      .setInputFiles({ name: 'c.txt', mimeType: 'text/plain', buffer: Buffer.from('a-b-c-d-a') });
    await app.button('Run').click();
    await expect(app.status('Runs')).toContainText('All');
    await audit('Experiments');
    await app.tab('Lessons');
    await expect(app.region('Lesson')).toBeVisible();
    await audit('Lessons');
    await app.button(/What a tree/).click();
    await app.button('Continue').click();
    await app.button('Continue').click();
    await app.ready();
    await audit('An exercise');
  });
}

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('a shared link shows the graph, the sentence and the controls, and steps by touch', async ({
    app,
    page,
  }) => {
    await app.button('Next step').tap();
    const link = await app.link();
    // A change of fragment alone keeps the page, and its old run would take the tap.
    await page.goto('about:blank');
    await page.goto(link);
    await app.ready();
    await app.button('Next step').tap();
    await expect(app.status('Explanation')).toContainText('gets position 10');
    for (const part of [
      app.field('Algorithm'),
      app.status('Explanation'),
      app.region('Graph').locator('.stage'),
    ])
      await expect(part).toBeInViewport({ ratio: 0.9 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });

  test('the graph and its bags are both in view above the stepper', async ({ app, page }) => {
    for (const key of ['ArrowRight', 'End']) {
      await page.keyboard.press(key);
      const graph = await app.stage('Graph');
      const tree = await app.stage('Tree decomposition');
      const stepper = (await app.region('Stepper').boundingBox())!;
      expect(graph.y).toBeGreaterThan(0);
      expect(Math.min(graph.height, tree.height)).toBeGreaterThan(190);
      expect(tree.y + tree.height).toBeLessThanOrEqual(stepper.y);
      await expect(app.region('Stepper')).toBeInViewport({ ratio: 0.99 });
    }
    await expect(app.field('View of the tree')).toHaveValue('bags');
  });

  test('a lesson page shows its task with the graph and the bags', async ({ app }) => {
    await app.tab('Lessons');
    await expect(app.button(/What a tree/)).toBeVisible();
    await expect(app.region('Stepper')).toBeHidden();
    await app.button(/What a tree/).tap();
    for (const part of [app.status('Task'), app.region('Graph'), app.region('Tree decomposition')])
      await expect(part).toBeInViewport({ ratio: 0.99 });
  });

  test('a jump from the debugger brings the graph back into view', async ({ app }) => {
    await app.button('Debug').tap();
    await app.button('Fill edge').tap();
    await expect(app.status('Explanation')).toContainText('fill edge');
    await expect(app.region('Graph').locator('.stage')).toBeInViewport({ ratio: 0.9 });
  });
});

test('the header fits a window of any width', async ({ app, page }) => {
  await expect(app.status('Bounds')).toContainText('proved');
  for (let width = 340; width <= 1400; width += 20) {
    await page.setViewportSize({ width, height: 800 });
    await expect(app.button('Keys and help'), `at ${width} px`).toBeInViewport({ ratio: 1 });
  }
});
