import { expect, test } from './support/app';

test(
  'the header gives the treewidth of a small graph, and a click gives the evidence',
  { tag: '@main' },
  async ({ app, page }) => {
    await app.example('A gap');
    await app.button('treewidth = 4, proved').click();
    await expect(app.region('At most 4')).toContainText('An independent check confirms that it is valid');
    await expect(app.region('At least 4')).toContainText(/minor|Exhaustive search/);
    await app.button('Show the cycle').click();
    await expect(app.status('Explanation')).toContainText('no chord');

    await app.generate('mycielski', { Order: 5 });
    await app.button('treewidth = 19, proved').click();
    await expect(app.region('At least 19')).toContainText(
      /Contracting and deleting gives this minor.*ruled out every decomposition of width 18/,
    );
    await page.keyboard.press('Escape');
    await app.example('A chordal graph');
    await app.button('treewidth = 2, proved').click();
    await expect(app.region('Chordal')).toContainText('perfect elimination ordering');
  },
);

test('anytime can be stopped, replayed, and shared with the very ordering that it found', async ({
  app,
  page,
}) => {
  await app.generate('queen', { Rows: 9, Columns: 9 });
  await app.tab('Compare');
  await app.region('Anytime').getByRole('button').click();
  const chart = app.region('Anytime: the bounds close in');
  await chart.getByRole('button', { name: 'Stop Anytime' }).click();
  const [, upper] = /treewidth ≤ (\d+)/.exec(await chart.innerText())!;
  await app.button('Anytime').click();
  await expect(app.status('Explanation')).toContainText(`of width ${upper}`);
  await app.button('Next step').click();
  const [sentence, link] = [await app.status('Explanation').innerText(), await app.link()];
  await app.example('A cycle');
  await page.goto(link);
  await expect(app.status('Explanation')).toHaveText(sentence);
});

test('a decomposition can be shown compact or nice', async ({ app }) => {
  await app.button('Last step').click();
  await app.field('Shape of the tree').selectOption('compact');
  await expect(app.status('Explanation')).toContainText('leaves 7 bags of 10');
  await app.field('Shape of the tree').selectOption('nice');
  await expect(app.region('Tree decomposition').getByRole('list', { name: 'Legend' })).toContainText(
    /introduce.*forget.*join/,
  );
});
