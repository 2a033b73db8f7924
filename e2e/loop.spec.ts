import Papa from 'papaparse';
import { type App, expect, test } from './support/app';

async function writeHeuristics(app: App) {
  await app.button('Debug').click();
  await app.button('Heuristic').click();
  await app.field('Name').fill('By fill');
  await app.field('Code').fill('const score = (v, g) => g.fill(v);');
  await app.button('Run this code').click();
  await expect(app.status('Explanation')).toContainText('By fill looks at each vertex');
  await app.button('Heuristic').click();
  await app.button('Duplicate').click();
  await app.field('Name').fill('By degree');
  await app.field('Code').fill('const score = (v, g) => g.degree(v);');
  await app.button('Run this code').click();
  await expect(app.status('Explanation')).toContainText('By degree looks at each vertex');
}

/** Runs only these two on a sweep of random graphs, with three seeds for each, and returns the rows of the CSV. */
async function runExperiment(app: App) {
  await app.tab('Compare');
  await app.button('Experiments').click();
  for (const name of ['LEX_P', 'LEX_M', 'MCS', 'MSVS', 'Clique', 'Chromatic', 'MMD'])
    await app.field(name).uncheck();
  await app.field('By fill').check();
  await app.field('By degree').check();
  await app.button('Generator sweep').click();
  await app.field('Values').fill('3');
  await app.field('Graphs of each').fill('6');
  await app.button('Add 18 graphs').click();
  await app.field('Seeds per graph').fill('3');
  await app.button('Run').click();
  await expect(app.status('Runs')).toHaveText('All 108 runs done', { timeout: 90_000 });
  const csv = String(await app.download('CSV')).trim();
  return Papa.parse<Record<string, any>>(csv, { header: true, dynamicTyping: true }).data;
}

test('the whole loop: two heuristics, the verdict, the losing graph, its shrinking, a forced vertex, and an edit', async ({
  app,
}) => {
  await writeHeuristics(app);
  const runs = await runExperiment(app);

  const marginOf = (run) => run['own:By degree'] - run['own:By fill'];
  const graphs = [...new Set(runs.map(({ graph }) => graph))].map((name) => {
    const seeds = runs.filter(({ graph }) => graph === name);
    return { name, seeds, margin: seeds.reduce((sum, run) => sum + marginOf(run), 0) };
  });
  const [wins, ties, losses] = [1, 0, -1].map((sign) =>
    graphs.filter(({ margin }) => Math.sign(margin) === sign),
  );
  await expect(app.status('Verdict')).toHaveText(
    new RegExp(
      `on 18 graphs, By fill has ${wins.length} wins, ${ties.length} ties? and ${losses.length} loss`,
    ),
  );

  const [smallest] = wins.toSorted(
    ({ seeds: [a] }, { seeds: [b] }) => a.vertices - b.vertices || a.edges - b.edges,
  );
  const [run] = smallest.seeds.toSorted((a, b) => marginOf(b) - marginOf(a));
  await app.button(/^Open the smallest graph that By degree loses on/).click();
  await expect(app.page.getByRole('heading', { name: smallest.name })).toBeVisible();
  await expect(app.field('Seed')).toHaveValue(String(run.seed));
  await expect(app.status('Width')).toHaveText(`width ${run['own:By degree']}`);
  await expect(app.region('Second run')).toContainText(
    `By fillwidth ${run['own:By fill']}, fill ${run['own:By fill fill']}`,
  );

  await app.button('Shrink this graph').click();
  const outcome = /^(\d+) vertices, \d+ edges: By degree gives (\d+), but By fill gives (\d+)\./;
  await expect(app.status('Counterexample')).toContainText(outcome, { timeout: 60_000 });
  const [size, lost, won] = outcome
    .exec(await app.status('Counterexample').innerText())!
    .slice(1)
    .map(Number);
  expect(size).toBeLessThan(run.vertices);
  expect(won).toBeLessThan(lost);
  await expect(app.status('Explanation')).toContainText('The first mistake');
  await expect(app.field('Seed')).toHaveValue(String(run.seed));
  await app.button('Last step').click();
  await expect(app.status('Width')).toHaveText(`width ${lost}`);
  await expect(app.region('Second run')).toContainText(`By fillwidth ${won}`);

  const { vertices, edges } = await app.workspace();
  const degreeOf = (name: string) => edges.filter((end) => vertices[end] === name).length;
  const [hub] = vertices.toSorted((a, b) => degreeOf(b) - degreeOf(a));
  await app.button('First step').click();
  await app.page.mouse.click(...(await app.vertex(hub)));
  await app.button('Force').click();
  await expect(app.status('Explanation')).toContainText(`You forced ${hub}, whose score is ${degreeOf(hub)}`);
  await app.button('Last step').click();
  await expect(app.status('Explanation')).toContainText('You steered this run');

  await app.button('Edit the code').click();
  await app.field('Code').fill('const score = (v, g) => [g.fill(v)];');
  await app.button('Run this code').click();
  await expect(app.status('Result of the edit')).toHaveText(
    `Your code reaches width ${won} on this graph. That is better than width ${lost} before the edit.`,
  );
  await expect(app.region('Stepper')).not.toContainText('steered');

  await app.page.keyboard.press('Control+z');
  await expect(app.page.getByRole('heading', { name: smallest.name, exact: true })).toBeVisible();

  await app.tab('Compare');
  await app.button('Experiments').click();
  await expect(app.status('Changed code')).toHaveText(
    'The code of By degree has changed, so its column is empty. Choose Resume to run it again.',
  );
  await app.button('Resume').click();
  await expect(app.status('Verdict')).toHaveText(/^By \w+ and By \w+ tie on all 18 graphs/);
  await expect(app.status('Changed code')).toBeHidden();
});

test('the verdict keeps its pair when a heuristic is edited', async ({ app }) => {
  async function runCode(code: string) {
    await app.button('Heuristic').click();
    await app.field('Name').fill('Mine');
    await app.field('Code').fill(code);
    await app.button('Run this code').click();
    await expect(app.status('Explanation')).toContainText('Mine looks at each vertex');
    await app.tab('Compare');
    await app.button('Experiments').click();
  }
  await app.button('Debug').click();
  await runCode('const score = (v, g) => g.degree(v);');
  await app.field('Mine').check();
  await app.button('Generator sweep').click();
  await app.field('Values').fill('1');
  await app.field('Graphs of each').fill('4');
  await app.button('Add 4 graphs').click();
  await app.button('Run').click();
  await expect(app.status('Runs')).toHaveText('All 32 runs done');
  const opponent = await app.field('against').locator(':checked').innerText();

  await app.tab('Explore');
  await runCode('const score = (v, g) => -g.degree(v);');
  await expect(app.status('Verdict')).toHaveText(
    `The results of Mine are missing, so it cannot be compared with ${opponent}.`,
  );
  await app.button('Resume').click();
  await expect(app.status('Verdict')).toHaveText(new RegExp(`^${opponent} wins more often than Mine`));
});
