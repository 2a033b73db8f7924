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
    await expect(app.status('Explanation')).toContainText(
      'has 2 vertices. The graph has 11 independent sets',
    );
    await app.field('Problem').selectOption('colouring');
    await app.field('Colours').fill('2');
    await app.ready();
    await app.button('Last step').click();
    await expect(app.status('Explanation')).toContainText('With 2 colours, the graph has no colouring');
    await app.tab('Compare');
    await page.getByRole('row', { name: /^MSVS/ }).getByRole('button').last().click();
    await expect(app.field('Decomposition')).toHaveValue('msvs');
  },
);

test('evidence moves the marginals, outlives a link, and can be impossible', async ({ app, page }) => {
  const state = (variable, name) =>
    page.getByRole('group', { name: variable, exact: true }).getByRole('button', { name });
  await app.example('Late for the lecture');
  await app.button('Last step').click();
  await expect(state('overslept', 'yes')).toContainText('10.6%');
  await state('late', 'yes').click();
  await expect(state('overslept', 'yes')).toContainText('35.9%');
  const link = await app.link();
  for (const [variable, name] of [
    ['traffic', 'jam'],
    ['overslept', 'yes'],
    ['late', 'no'],
  ])
    await state(variable, name).click();
  await expect(app.status('Explanation')).toContainText('is impossible');
  await page.goto(link);
  await expect(state('overslept', 'yes')).toContainText('35.9%');
});
