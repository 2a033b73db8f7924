import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { findingOf } from '../../algorithms/outcome';
import { restoreBackup } from '../../lab/persistence/backup';
import { changeSettings } from '../../lab/workspace';
import { openTab } from '../../testing/lab';
import { addGraphs, changeTies, experiment, planIn, runExperiment } from './experiment';
import { sampleOf } from './measures';
import { openRun } from './open-run';
import { comparePair } from './pair-comparison';
import { rowOf } from './row';

const frozen = (name) => readFileSync(`src/testing/frozen/${name}`, 'utf8');
const isOfTable = ({ name, input }) =>
  name === 'build' || (name === 'solve' && input.options.timeLimit === 2);

function rowsIn({ lab: { state } }) {
  const { lines, timeLimit } = experiment.of(state);
  return lines.map((line) => rowOf(line, planIn(state), timeLimit));
}

async function tabWithResults(chosen: string[]) {
  const tab = await openTab();
  const recipes = [1, 2, 3].map((seed) => ({ generator: 'gnp', values: [24, 0.2], seed }));
  addGraphs(
    tab.lab,
    recipes.map((recipe) => ({ name: `G${recipe.seed}`, source: { recipe } })),
  );
  experiment.set(tab.lab, { chosen });
  changeTies(tab.lab, { rule: 'shuffled', seed: 7, seedCount: 3 });
  runExperiment(tab.lab);
  await tab.pool.answer(isOfTable);
  return tab;
}

test('each seed is run once, and an algorithm that takes no seed only once', async () => {
  const tab = await tabWithResults(['mcs', 'msvs']);
  const runs = () => tab.pool.calls.filter((call) => call.name === 'solve' && isOfTable(call));
  expect(
    runs()
      .slice(0, 4)
      .map(({ input }) => `${input.id} ${input.options.ties} ${input.options.seed}`)
      .sort(),
  ).toEqual(['mcs shuffled 7', 'mcs shuffled 8', 'mcs shuffled 9', 'msvs shuffled 7']);
  expect(runs()).toHaveLength(12);
  changeTies(tab.lab, { seedCount: 4 });
  runExperiment(tab.lab);
  await tab.pool.answer(isOfTable);
  expect(runs()).toHaveLength(15);
  expect(experiment.of(tab.lab.state).isRunning).toBe(false);
  expect(tab.lab.state.workspace.settings.ties).toBe('lowest');
});

test.each([
  ['mcs', 'min-degree'],
  ['lex-p', 'mcs'],
  ['msvs', 'min-fill'],
])('a loss of %s or %s opens side by side on the runs of the table', async (...pair) => {
  const tab = await tabWithResults(pair);
  const before = rowsIn(tab);
  const { row, seed, worse, better } = comparePair(before, pair).other.smallestLostGraph!;
  await tab.finish(openRun(tab.lab, row, { seed, result: worse, beside: better, isAtEnd: true }));
  await tab.pool.answer(({ name }) => name.startsWith('record'));
  await expect.poll(() => tab.lab.state.run.frame?.isFinal).toBe(true);
  await tab.pool.answer(({ name }) => name.startsWith('record'));
  await expect.poll(() => tab.lab.state.jobs.get('rival')?.output).toBeDefined();
  const { second } = tab.lab.state.jobs.get('rival')!.output as any;
  expect([tab.lab.state.run.frame!.value, second.result.value]).toEqual([worse.value, better.value]);
  for (const [timeline, result] of [
    [tab.lab.state.run.timeline, worse],
    [second, better],
  ])
    if (findingOf(result, 'ordering'))
      expect(timeline.result.fill.flat()).toHaveLength(findingOf(result, 'ordering')!.fill);
  expect(rowsIn(tab)).toEqual(before);
});

test('an experiment of version 1 shows its results whatever ties the stepper has now', async () => {
  const tab = await openTab();
  await restoreBackup(tab.autosave, frozen('backup-1.json'));
  changeSettings(tab.lab, { ties: 'shuffled', seed: 9 });
  await tab.autosave.open(
    (await tab.listed()).find(({ kind }) => kind === 'experiment')!,
    true,
  );
  expect(planIn(tab.lab.state).ties).toEqual({ rule: 'lowest', seed: 1, seedCount: 1 });
  expect(rowsIn(tab)[0].results.mcs?.value).toBe(1);
  expect(await restoreBackup(tab.autosave, frozen('backup-1.json'))).toMatchObject({ added: 0 });
});

test('an experiment of version 2 opens whole, and keeps its ties over a reload', async () => {
  const first = await openTab();
  await restoreBackup(first.autosave, frozen('backup-1-experiment-2.json'));
  const opened = await openTab(first.browser);
  experiment.set(opened.lab, { timeLimit: 3 });
  const tab = await opened.reload();
  expect(planIn(tab.lab.state).ties).toEqual({ rule: 'shuffled', seed: 7, seedCount: 3 });
  expect(
    sampleOf(rowsIn(tab)[0], { id: 'mcs', measure: 'value' })?.runs.map(({ seed, figure }) => [seed, figure]),
  ).toEqual([
    [7, 2],
    [8, 2],
    [9, 2],
  ]);
  runExperiment(tab.lab);
  expect(experiment.of(tab.lab.state).isRunning).toBe(false);
});
