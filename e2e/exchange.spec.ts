import { CASES, expect, test } from './support/app';

test('every export gives its kind of file, and names stay text', async ({ app, page }) => {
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
