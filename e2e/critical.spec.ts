import { generalisedPetersenEdges, gridEdges } from '../src/graph/families';
import { type Edge, edges } from '../src/graph/graph';
import { randomGraph } from '../src/testing/graphs';
import { type App, expect, test } from './support/app';

const openEdges = (app: App, name: string, n: number, list: Edge[]) =>
  app.openText(name, [`p tw ${n} ${list.length}`, ...list.map(([v, w]) => `${v + 1} ${w + 1}`)].join('\n'));
const legendOf = (app: App) => app.region('Graph').getByRole('list', { name: 'Legend' });

test('the marks of a grid lead to its minimal minor, which a link keeps and which opens', async ({
  app,
  page,
}) => {
  await openEdges(app, 'grid.gr', 16, gridEdges(4, 4));
  await app.choose('What matters?');
  await expect(app.status('Explanation')).toHaveText(
    'The treewidth falls from 4 to 3 if you remove any vertex, or delete one of 16 marked edges, or contract one of 8 marked edges. No other single change lowers it.',
  );
  await expect(legendOf(app).getByRole('listitem')).toHaveText([
    'removing lowers it',
    'deleting lowers it',
    'contracting lowers it',
  ]);
  // A marked edge can still be selected, to try the change.
  const [from, to] = [await app.vertex('1'), await app.vertex('2')];
  await page.mouse.click((from[0] + to[0]) / 2, (from[1] + to[1]) / 2);
  await expect(app.status('Selection')).toContainText(/1.*2/);
  await page.keyboard.press('Escape');
  await app.button('Read the pictures as text').press('Enter');
  await expect(app.region('Contracting an edge: 8 of 24').getByRole('listitem')).toHaveCount(8);
  await page.keyboard.press('Escape');

  await app.button('Shrink').press('Enter');
  await expect(app.status('Explanation')).toContainText('Shrink makes the graph smaller');
  await app.stepUntil(/^Contract the edge .* merges into .* The treewidth is still 4\.$/);
  await app.stepUntil(/^What is left is the octahedron\. .* it is minor-minimal\.$/);
  await expect(app.button('Open what is left')).toBeHidden();

  const link = await app.link();
  await page.goto('about:blank');
  await page.goto(link);
  await expect(app.status('Explanation')).toContainText('What is left is the octahedron.');
  await app.button('Open the minor').click();
  await expect(page.getByRole('heading', { name: 'A minor of grid.gr' })).toBeVisible();
  await app.expectSize('6 vertices, 12 edges');
  await expect(app.status('Bounds')).toHaveText('treewidth = 4, proved');
  await app.button('Undo').click();
  await app.expectSize('16 vertices, 24 edges');
  await expect(app.status('Explanation')).toContainText('What is left is the octahedron.');
});

test('what the time limit leaves open is shown as undecided, while the search runs and after it', async ({
  app,
}) => {
  await app.choose('What matters?');
  await openEdges(app, 'hard.gr', 200, edges(randomGraph(200, 0.028, 1)));
  await app.field('Time limit').selectOption('10 minutes');
  await expect(app.status('Explanation')).toContainText('Searching for the treewidth');
  await expect(legendOf(app)).toContainText('undecided edge');

  await app.field('Time limit').selectOption('1 second');
  await expect(app.status('Explanation')).toContainText('So every change is undecided.');
  await expect(legendOf(app)).not.toContainText('lowers it');
  await app.button('Shrink').click();
  await expect(app.status('Explanation')).toContainText(
    'So it is undecided which changes keep the treewidth.',
  );
  await expect(app.button('Open the minor')).toBeDisabled();
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } });

  test('the Petersen graph shrinks to K5 by touch', async ({ app, page }) => {
    await openEdges(app, 'petersen.gr', 10, generalisedPetersenEdges(5, 2));
    await app.choose('What matters?');
    await expect(app.status('Explanation')).toContainText('if you remove any vertex.');
    await app.button('Shrink').tap();
    await expect(app.status('Explanation')).toContainText('Shrink makes the graph smaller');
    await app.button('Last step').tap();
    await expect(page.getByRole('heading', { name: 'A minimal minor: K5' })).toBeVisible();
    await app.button('Open the minor').tap();
    await app.expectSize('5 vertices, 10 edges');
  });
});
