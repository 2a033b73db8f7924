import { edges } from '../src/graph/graph';
import { randomGraph } from '../src/testing/graphs';
import { type App, expect, test } from './support/app';

async function openRandom(app: App, n: number, density: number, algorithm: string) {
  const list = edges(randomGraph(n, density, 1));
  await app.openText(
    'random.gr',
    [`p tw ${n} ${list.length}`, ...list.map(([v, w]) => `${v + 1} ${w + 1}`)].join('\n'),
  );
  await app.choose(algorithm);
}

async function goBackFromEnd(app: App, iterations: number) {
  await app.button('Last step').click();
  for (let i = 0; i < iterations; i++) await app.page.keyboard.press('Shift+ArrowLeft');
}

test('a crowded graph hides its eliminated vertices, and a link keeps the choice', async ({ app, page }) => {
  const hide = app.button('Hide eliminated vertices');
  const legend = app.region('Graph').getByRole('list', { name: 'Legend' });
  await expect(hide).toHaveAttribute('aria-pressed', 'false');
  await openRandom(app, 60, 0.07, 'min-degree');
  await goBackFromEnd(app, 12);
  await expect(legend).toContainText('12 of 60 left');

  await page.keyboard.down('Shift');
  await app.drag(await app.spot(0.005, 0.005), await app.spot(0.995, 0.995));
  await page.keyboard.up('Shift');
  await expect(app.status('Selection')).toContainText('12 vertices');
  await page.keyboard.press('Escape');

  await hide.click();
  await expect(legend).not.toContainText('left');
  const link = await app.link();
  await page.goto('about:blank');
  await page.goto(link);
  await expect(page.getByRole('heading', { name: 'random.gr' })).toBeVisible();
  await expect(hide).toHaveAttribute('aria-pressed', 'false');
});

test('a run that began on the matrix is drawn near its end, unless the matrix is chosen', async ({ app }) => {
  const picture = (name: RegExp) => app.region('Graph').getByRole('img', { name });
  await openRandom(app, 50, 0.6, 'min-degree');
  await expect(picture(/^Adjacency matrix/)).toBeVisible();
  await goBackFromEnd(app, 10);
  await expect(picture(/^Drawing/)).toBeVisible();
  await app.button('Matrix').click();
  await expect(picture(/^Adjacency matrix/)).toBeVisible();
  await app.button('Matrix').click();
  await expect(picture(/^Drawing/)).toBeVisible();
  await app.button('First step').click();
  await expect(picture(/^Adjacency matrix/)).toBeVisible();
});

test('what Reductions leave opens as a graph, and Undo leads back', async ({ app, page }) => {
  await openRandom(app, 60, 0.07, 'reductions');
  await expect(app.button('Open what is left')).toBeHidden();
  await app.button('Last step').click();
  const sentence = await app.status('Explanation').innerText();
  const [, left] = /The rules left (\d+) of 60/.exec(sentence)!;
  await app.button('Open what is left').click();
  await expect(page.getByRole('heading', { name: 'What is left of random.gr' })).toBeVisible();
  await expect(app.region('Graph').getByText(new RegExp(`^${left} vertices, `))).toBeVisible();
  await expect(page.getByText('The treewidth of the original graph is the larger of')).toBeVisible();
  await app.button('Undo').click();
  await expect(app.status('Explanation')).toContainText(`The rules left ${left} of 60`);
  await expect(page.getByText('The treewidth of the original graph')).toBeHidden();
});
