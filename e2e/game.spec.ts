import { type App, expect, test } from './support/app';

const click = async (app: App, name: string) => app.page.mouse.click(...(await app.vertex(name)));
const says = (app: App, words: string | RegExp) => expect(app.status('Explanation')).toContainText(words);

test(
  'the robber is caught, can take a move back, and can share the game',
  { tag: '@main' },
  async ({ app, page }) => {
    await app.paste('a-b-c-d-e-a');
    await app.choose('game');
    await says(app, 'against 3 cops');
    await expect(app.status('Bounds')).toHaveText('treewidth = ?');
    for (let move = 0; !(await app.status('Explanation').innerText()).includes('caught'); move++) {
      expect(move).toBeLessThan(7);
      await click(app, 'a');
      await expect.poll(app.step).toBe(move + 1);
    }
    const link = await app.link();
    await app.button('Undo move').click();
    await says(app, 'is flying to a');
    await page.goto(link);
    await says(app, 'you are caught');
  },
);

test('too few cops never catch the robber, and enough win by the hints, by keyboard too', async ({
  app,
  page,
}) => {
  await app.paste('a-b-c-d-a');
  await app.choose('game');
  await app.field('You play').selectOption('few-cops');
  await says(app, 'You have 2 cops');
  await click(app, 'a');
  await says(app, 'A cop lands on a');
  await page.getByRole('heading', { name: 'The rules' }).click();
  for (const key of 'vvc') await page.keyboard.press(key);
  await says(app, 'A cop lands on b');
  await page.keyboard.press('Escape');
  await click(app, 'c');
  await says(app, 'All your cops are on the graph');
  await click(app, 'a');
  await says(app, 'in the air');
  await click(app, 'c');
  await says(app, /A cop lands on c. The robber (ran to|stayed on) [ad]/);

  await app.field('You play').selectOption('enough-cops');
  await says(app, 'You have 3 cops');
  for (let move = 0; !(await app.status('Explanation').innerText()).includes('caught'); move++) {
    expect(move).toBeLessThan(6);
    await app.button('Hint').click();
    await says(app, 'A winning move');
    for (const name of await app.status('Explanation').locator('.name').allInnerTexts())
      await click(app, name);
    await expect.poll(app.step).toBe(move + 1);
  }
});

test("the Petersen graph's lower bound has a picture, and markers miss a set of its bramble", async ({
  app,
  page,
}) => {
  await app.example('The Petersen graph');
  await app.button('treewidth = 4, proved').click();
  await expect(
    page.getByRole('img', { name: 'The complete minor that proves the lower bound' }),
  ).toBeVisible();
  await app.button('Test these sets with markers').click();
  await says(app, 'these 5 sets');
  for (const name of 'abcd') await click(app, name);
  await says(app, /The markers miss set \d, \{[e-j], [e-j]\}/);
});
