import { expect, test } from './support/app';

test('the gallery is searched without accents, and Enter opens the first graph', async ({ app, page }) => {
  await app.button('Examples').click();
  await app.field('Search the gallery').fill('platonic');
  await expect(app.status('Graphs found')).toHaveText('5 graphs');
  await app.field('Search the gallery').fill('no such thing');
  await expect(app.status('Graphs found')).toHaveText('Nothing was found.');
  await app.field('Search the gallery').fill('grotz');
  await page.keyboard.press('Enter');
  await expect(app.region('Graph').getByRole('heading')).toHaveText('Grötzsch graph');
  await app.expectSize('11 vertices, 20 edges');
  await expect(page.getByRole('banner')).toContainText('treewidth = 5');
});

test('the paste box offers a graph by its name, and can still read the words as an edge', async ({ app }) => {
  await app.button('Paste').click();
  await app.field('Graph as text').fill('goldner');
  await app.button('Goldner–Harary graph').click();
  await expect(app.status('Preview')).toContainText('Goldner–Harary graph, 11 vertices, 27 edges');

  await app.field('Graph as text').fill('moser spindle');
  await app.button(/2 vertices, 1 edge/).click();
  await expect(app.status('Preview')).toContainText('Vertices: moser and spindle');

  await app.field('Graph as text').fill('Heawood');
  await app.button('Open').click();
  await expect(app.region('Graph').getByRole('heading')).toHaveText('Heawood graph');
  await app.expectSize('14 vertices, 21 edges');
});

test('Generate says why a graph is impossible', async ({ app }) => {
  await app.button('Examples').click();
  await app.button('Generate').click();
  await app.field('Family').selectOption('Random regular');
  await app.field('Vertices').fill('7');
  await expect(app.status('Preview')).toContainText('must be even');
  await expect(app.button('Open')).toBeDisabled();
  await app.field('Degree').fill('4');
  await app.button('Open').click();
  await app.expectSize('7 vertices, 14 edges');
});

test('the examples of real size open in Outline', async ({ app }) => {
  for (const title of ['A radio network', 'A lake with an island']) {
    await app.example(title);
    await expect(app.region('Graph').getByRole('heading')).toHaveText(title);
    await expect(app.field('View of the tree')).toHaveValue('outline');
  }
});

test('pathwidth steps in Tracks, and a link opens on the same step', async ({ app, page, context }) => {
  await app.example('The Petersen graph');
  await app.choose('pathwidth');
  await expect(app.status('Explanation')).toContainText('width 5, and no path is narrower');
  await expect(app.field('View of the tree')).toHaveValue('tracks');
  await app.field('Algorithm').blur();
  await app.stepUntil(/no later bag needs/);
  await expect(page.getByRole('banner')).toContainText('treewidth = 4');

  const other = await context.newPage();
  await other.goto(await app.link());
  await expect(other.getByRole('status', { name: 'Explanation' })).toHaveText(
    (await app.status('Explanation').textContent())!,
  );
});

test('a search for a path that is stopped says so, and its link keeps that path', async ({
  app,
  page,
  context,
}) => {
  await app.generate('Random regular', { Vertices: 200 });
  await app.field('Algorithm').selectOption('pathwidth');
  await app.button('Stop and use the best so far').click();
  await expect(app.status('Explanation')).toContainText('the best that the search found before it stopped');
  await expect(app.button('Go on with Pathwidth')).toBeVisible();

  const other = await context.newPage();
  await other.goto(await app.link());
  await expect(other.getByRole('status', { name: 'Explanation' })).toHaveText(
    (await page.getByRole('status', { name: 'Explanation' }).textContent())!,
  );
});
