import { CASES, expect, test } from './support/app';

test('every export gives its kind of file, and names stay text', { tag: '@main' }, async ({ app, page }) => {
  await app.open(`${CASES}/awkward-names.csv`);
  await app.choose('clique');
  await app.button('Last step').click();

  await app.button('Export').click();
  expect(String(await app.download('Animated GIF'))).toMatch(/^GIF89a/);
  await page.keyboard.press('Escape');
  await app.choose('mcs');
  await app.stepUntil(/<b>x<\/b>/);
  await app.button('Export').click();
  for (const [button, content] of Object.entries({
    SVG: '&#60;b&#62;x',
    PNG: 'IHDR',
    TikZ: '50\\%',
    'Beamer frames': '\\begin{frame}{MCS: elimination}',
    'Decomposition .td': 's td 5 3 5',
    'Ordering as text': '"=1+1"',
    'PACE .gr': 'p tw 5 5',
    'DIMACS .col': 'p edge 5 5',
    graph6: 'Dhc',
    DOT: '"<b>x</b>" -- "=1+1"',
    GraphML: '<graphml',
  }))
    expect(String(await app.download(button))).toContain(content);
});

test('a graph6 file of several offers a choice', async ({ app }) => {
  await app
    .field('Open graph')
    .setInputFiles({ name: 'two.g6', mimeType: 'text/plain', buffer: Buffer.from('Dhc\nC~\n') });
  await app.button('Next graph').click();
  await expect(app.status('Preview')).toHaveText('4 vertices, 6 edges');
  await app.button('Open').click();
  await expect(app.status('Bounds')).toHaveText('treewidth = 3, proved');
});

test('a Bayesian network is moralised in steps, and a vertex is found by name', async ({ app, page }) => {
  await app.example('The Asia network');
  await app.stepUntil(/tub and lung share the child either/);
  await app.button('Last step').click();
  await expect(app.status('Explanation')).toContainText('With 2 added edges, the moral graph has 10 edges');
  await page.keyboard.press('/');
  await page.keyboard.type('BRO');
  await page.keyboard.press('Enter');
  await expect(app.region('Graph')).toContainText('bronc is adjacent to smoke');
});

test('a guess leaves a note that outlives a reload, offers the other readings, and is not shared', async ({
  app,
  page,
}) => {
  await app.openText('roads.txt', 'u v secret\n1 2 7\n2 3 7\n');
  await app.expectSize('3 vertices, 2 edges');
  expect(JSON.stringify(await app.workspace())).not.toContain('secret');
  await page.reload();
  await app.button(/^Read by a guess/).click();
  await expect(page.getByRole('list', { name: 'Lines left out' })).toContainText('u v secret');
  await app.button('This is my graph').click();
  await expect(app.button(/^Read by a guess/)).toBeHidden();

  await app.paste('6 6\n2 6\n1 3\n2 4\n3 5\n4 6\n1 5');
  await app.button(/^Read by a guess/).click();
  await app.button(/As edges under a line of counts/).click();
  await expect(app.button(/^Read by a guess/)).toBeHidden();
  await expect.poll(async () => (await app.workspace()).edges.slice(0, 4)).toEqual([0, 2, 0, 4]);
});

test('a guess is not called proved, here or through a link, until it is accepted', async ({ app, page }) => {
  await app.openText('states.txt', 'x=1 x=2\nx=2 y=1\ny=1 x=1\n');
  await expect(app.status('Bounds')).toHaveText('treewidth = 2 if the guess is right');
  const guessed = await app.link();
  await app.status('Bounds').getByRole('button').click();
  await expect(page.getByRole('dialog')).toContainText('Why treewidth = 2, if the guess is right');
  await app.button('Check the guess').click();
  await app.button('This is my graph').click();
  await expect(app.status('Bounds')).toHaveText('treewidth = 2, proved');
  const accepted = await app.link();
  await page.reload();
  await app.expectSize('3 vertices, 3 edges');
  await expect(app.status('Bounds')).toHaveText('treewidth = 2, proved');

  await page.goto(guessed);
  await expect(app.status('Bounds')).toHaveText('treewidth = 2 if the guess is right');
  await app.button(/^Read by a guess/).click();
  await expect(page.getByRole('dialog')).toContainText('is not stored here');
  await app.button('Close').click();
  await page.goto(accepted);
  await expect(app.status('Bounds')).toHaveText('treewidth = 2, proved');
});

test('the title of a query says that this is its primal graph', async ({ app, page }) => {
  await app.openText('query.txt', 'R(a,b), S(b,c), T(c,a)');
  await expect(page.getByRole('heading', { name: 'Primal graph of query.txt' })).toBeVisible();
  await expect(app.status('Bounds')).toHaveText('treewidth = 2, proved');
});

test('a refused file can be mended in the paste box, which offers the other readings', async ({
  app,
  page,
}) => {
  await app.field('Open graph').setInputFiles({
    name: 'g.py',
    mimeType: 'text/x-python',
    buffer: Buffer.from('G = nx.petersen_graph()'),
  });
  await expect(page.getByRole('alert')).toContainText('print(G.edges)');
  await app.button('Edit the text').click();
  await expect(app.field('Graph as text')).toHaveValue('G = nx.petersen_graph()');
  await page.keyboard.type('3 2\n1 2\n2 3');
  await expect(app.status('Preview')).toContainText('the counts match');
  await page.keyboard.type('\n3 1');
  await expect(app.status('Preview')).toContainText('3 vertices, 3 edges');
  await app.field('Graph as text').fill('u v\n1 2\n2 3');
  await app.button(/edges from the first line on/).click();
  await expect(app.status('Preview')).toContainText('5 vertices, 3 edges');
  await app.button('Open').click();
  await app.expectSize('5 vertices, 3 edges');
});

test('a number that was being typed gives way to the value of a link', async ({ app, page }) => {
  await app.choose('min-degree');
  await app.field('Ties').selectOption('random');
  const link = await app.link();
  await app.field('Seed').fill('9');
  await page.goto(link);
  await expect(app.field('Seed')).toHaveValue('1');
});
