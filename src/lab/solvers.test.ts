import { expect, test } from 'vitest';
import { circleOf } from '../layout/simple';
import { randomGraph } from '../testing/graphs';
import { openTab, tick } from '../testing/lab';
import { openRun } from './run';
import { solverIn } from './solvers';
import { changeSettings, openWorkspace } from './workspace';

async function tabWith(n: number) {
  const tab = await openTab();
  const drawing = { graph: randomGraph(n, 1 / n, 1), positions: circleOf(n) };
  openWorkspace(tab.lab, { title: 'A graph', origin: 'own', drawing });
  await tick();
  const solves = () => tab.pool.calls.filter(({ name, signal }) => name === 'solve' && !signal.aborted);
  return { ...tab, solves };
}

test('exact gets a short try after all others, and its full time when it is chosen', async () => {
  const { lab, solves } = await tabWith(100);
  expect(solves().at(-1).input).toMatchObject({ id: 'exact', options: { timeLimit: 2 } });
  expect(solves().at(-1).urgent()).toBe(false);
  changeSettings(lab, { algorithm: 'exact' });
  const searches = solves().filter(({ input }) => input.id === 'exact');
  expect(searches.map(({ input }) => input.options.timeLimit)).toEqual([10]);
});

test('the run of a short try replays the ordering that it found', async () => {
  const { lab, pool } = await tabWith(100);
  await pool.answer(({ input }) => input.id === 'exact');
  const { result } = solverIn(lab.state, 'exact')!;
  openRun(lab, { algorithm: 'exact' });
  expect(result).toBeDefined();
  expect(pool.calls.at(-1).input.basis).toBe(result);
});

test('exact is not tried on a large graph', async () => {
  const { lab } = await tabWith(401);
  expect(solverIn(lab.state, 'exact')!.status).toBe('idle');
});
