import { LESSONS } from '../src/features/lessons/lessons';
import { type App, expect, test } from './support/app';
import { Builder } from './support/building';
import { touchAlong } from './support/touch';

async function openExercise(app: App) {
  await app.tab('Lessons');
  await app.button(/What a tree/).click();
  for (let page = 1; page < LESSONS[0].pages.length; page++) await app.button('Continue').click();
  await expect(app.status('Explanation')).toContainText('Draw a loop');
}

/** Puts the house of the first exercise on the board of Explore. */
async function openBuilder(app: App) {
  await openExercise(app);
  await app.tab('Explore');
  await app.button('Edit the bags').click();
  await expect(app.field('Start from')).toBeVisible();
}

const conditions = (app: App) => app.page.getByRole('list', { name: 'Conditions' });
const met = (app: App) => conditions(app).getByRole('img', { name: 'Met:' });

test('a decomposition is built with the mouse, checked on the way, undone and shared', async ({
  app,
  page,
}) => {
  await openBuilder(app);
  const builder = new Builder(app);
  await expect(met(app)).toHaveCount(0);
  await expect(app.region('Graph')).not.toContainText(/in no bag|at fault/);

  await builder.loop('abc', async () => {
    await expect(builder.hint()).toHaveText('Let go to make the bag {a, b, c}.');
    await expect(page.locator('.board-ghosts polyline')).toBeVisible();
  });
  await expect(conditions(app)).toContainText('Vertices 3/5Edges 3/6');
  await builder.carry('d', await builder.onBoard(0.2, 0.85), () =>
    expect(page.locator('.carried')).toHaveText('d'),
  );
  for (const name of 'ce')
    await builder.carry(name, await builder.placeOf(2), () =>
      expect(page.locator('.target')).toContainText('Bag 2'),
    );
  await builder.loop('bcd');
  await builder.expectBags('a, b, c', 'c, d, e', 'b, c, d');

  await builder.join(1, 2, () => expect(builder.hint()).toHaveText('Let go to join bags 1 and 2.'));
  await builder.join(2, 3);
  await expect(builder.hint()).toContainText('The bags that contain b are not connected');
  await expect(page.locator('.apart')).toHaveText(['b', 'b']);
  await builder.join(3, 1);
  await expect(builder.hint()).toContainText('If cycles were allowed');
  await app.button('Remove the link between bags 1 and 2').click();
  await expect(builder.hint()).toContainText(
    'This is a tree decomposition of width 2, so the treewidth is at most 2.',
  );
  await expect(met(app)).toHaveCount(4);

  await app.button('Undo').click();
  await expect(builder.hint()).toContainText('If cycles were allowed');
  await app.button('Redo').click();
  await builder.along(page, [await builder.placeOf(2), await builder.onBoard(0.8, 0.88)]);
  const moved = await builder.placeOf(2);
  expect(moved[0]).toBeCloseTo((await builder.onBoard(0.8, 0.88))[0], -1);
  const link = await app.link();

  // The middle of bag 1 is its vertex b.
  await builder.along(page, [await builder.placeOf(1), await app.spot(0.5, 0.5)]);
  await app.button('Take a out of bag 1').click();
  await builder.bag(3).click({ position: { x: 30, y: 8 } });
  await app.button('Remove the chosen bag').click();
  await builder.expectBags('c', 'c, d, e');
  await page.reload();
  await builder.expectBags('c', 'c, d, e');

  await page.goto(link);
  await builder.expectBags('a, b, c', 'c, d, e', 'b, c, d');
  expect((await builder.placeOf(2))[0]).toBeCloseTo(moved[0], -1);
  await app.tab('Compare');
  await expect(page.getByRole('row', { name: /My decomposition/ })).toContainText('2');
});

test("building starts from an algorithm's result, or from nothing", async ({ app }) => {
  await app.paste('a-b-c-d-e-a');
  await app.choose('build-decomposition');
  await app.field('Start from').selectOption('min-fill');
  await expect(app.status('Your bags')).toHaveText('3 bags · width 2');
  await app.button('Add a bag').click();
  await app.field('Start from').selectOption('nothing');
  await expect(app.status('Your bags')).toHaveText('0 bags');
  await app.button('Undo').click();
  await expect(app.status('Your bags')).toHaveText('4 bags');
  await app.choose('mcs');
  await expect(app.slider()).toBeVisible();
  await expect(app.status('Your bags')).toBeHidden();
});

test('the exercise is solved with the keyboard alone', async ({ app, page }) => {
  await openExercise(app);
  const builder = new Builder(app);
  const press = async (name: string | RegExp, key = 'Enter') => {
    const isFocused = () => app.button(name).evaluate((button) => button === document.activeElement);
    for (let tabs = 0; tabs < 80 && !(await isFocused()); tabs++) await page.keyboard.press('Tab');
    await expect(app.button(name)).toBeFocused();
    await page.keyboard.press(key);
  };
  // V selects the next vertex, Shift+V the one before, and C puts it into the chosen bag.
  for (const key of 'vcvcvc') await page.keyboard.press(key);
  for (const keys of ['c Shift+V c v v c', 'c v c Shift+V Shift+V c', 'c']) {
    await press('Add a bag');
    for (const key of keys.split(' ')) await page.keyboard.press(key);
  }
  await builder.expectBags('a, b, c', 'b, c, d', 'c, d, e', 'c');
  await press(/^Bag 4:/, 'Delete');
  await app.expectSize('5 vertices, 6 edges');
  await press(/^Bag 1:/);
  for (const other of [/^Bag 2:/, /^Bag 3:/]) {
    await press('Join the chosen bag to another');
    await press(other);
  }
  await press('Take e out of bag 3');
  await expect(builder.hint()).toContainText('No bag contains both c and e');
  await page.keyboard.press('Control+z');
  await press('Check');
  await expect(app.status('Marking')).toContainText('Right.');
});

test('an answer that was given in the released form opens on the board, and is marked', async ({ app }) => {
  await app.field('Open graph').setInputFiles('src/testing/frozen/workspace-1-form-answer.json');
  await new Builder(app).expectBags('a, b, c', 'b, c, d', 'c, d, e');
  await expect(app.status('Marking')).toContainText('Right. This is a tree decomposition of width 2');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('the exercise is solved by touch, with all its parts in view', async ({ app, page }) => {
    await openExercise(app);
    const builder = new Builder(app, touchAlong);
    const parts = [app.status('Task'), app.region('Graph'), app.region('Tree decomposition'), builder.hint()];
    const expectInView = async (...more: typeof parts) => {
      let bottom = 0;
      for (const part of [...parts.slice(1), ...more, app.button('Check')])
        await expect(part).toBeInViewport({ ratio: 1 });
      for (const part of parts.slice(1)) {
        const { y, height } = (await part.boundingBox())!;
        expect(y).toBeGreaterThanOrEqual(bottom);
        bottom = y + height;
      }
    };
    await expectInView(parts[0]);
    await expect(page.locator('.explore .bad')).toHaveCount(0);

    await builder.loop('abc', () => expect(builder.hint()).toHaveText('Let go to make the bag {a, b, c}.'));
    await builder.carry('d', await builder.onBoard(0.1, 0.75));
    await builder.carry('b', await builder.placeOf(2));
    await page.touchscreen.tap(...(await app.vertex('c')));
    await builder.loop('cde');
    await builder.expectBags('a, b, c', 'b, c, d', 'c, d, e');
    await builder.join(1, 2);
    await builder.join(3, 2);
    await expect(app.status('Your bags')).toHaveText('3 bags · width 2');
    await app.button('Check').tap();
    await expect(app.status('Marking')).toContainText('Right.');
    await expectInView(app.status('Task'), app.status('Marking'));
  });

  test('a bag stays chosen when a finger misses a vertex or slips', async ({ app, page }) => {
    await openExercise(app);
    const builder = new Builder(app, touchAlong);
    await page.touchscreen.tap(...(await app.vertex('a')));
    await expect(builder.hint()).toContainText('Tapping a vertex adds it to bag 1.');
    const [x, y] = await app.vertex('b');
    await page.touchscreen.tap(x - 30, y);
    await page.touchscreen.tap(x, y);
    await builder.expectBags('a, b');
    await touchAlong(page, [
      [x - 30, y],
      [x - 60, y],
    ]);
    await page.touchscreen.tap(...(await app.vertex('c')));
    await builder.expectBags('a, b, c');

    await page.touchscreen.tap(...(await app.spot(0.05, 0.1)));
    await expect(builder.hint()).not.toContainText('Tapping');
    await page.touchscreen.tap(...(await app.vertex('d')));
    await builder.expectBags('a, b, c', 'd');
  });
});
