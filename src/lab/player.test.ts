import { expect, test } from 'vitest';
import { PREDICT, predicting } from '../features/predict/predicting';
import { writeWorkspace } from '../formats/workspace/document';
import { readWorkspace } from '../formats/workspace/read';
import { openTab } from '../testing/lab';
import { STEPPING } from './player';
import { snapshotOf, stepOf } from './snapshot';
import { changeSettings } from './workspace';

async function byIterations() {
  const { lab, pool } = await openTab();
  await pool.answer();
  const press = (command) => lab.batch(() => command.run(lab));
  press(STEPPING.byIterations);
  return { lab, press, timeline: lab.state.run.timeline! };
}

test.each([
  ['the buttons', STEPPING.next, STEPPING.previous],
  ['the clicker', STEPPING.forward, STEPPING.back],
])('%s can go by whole iterations, there and back', async (_, forward, back) => {
  const { lab, press, timeline } = await byIterations();
  const stops = [...new Set([...timeline.run.iterations, timeline.lastIndex])];
  const after = (command) => {
    press(command);
    return stepOf(lab.state);
  };
  expect(stops.length).toBeLessThan(timeline.lastIndex / 2);
  expect(stops.slice(1).map(() => after(forward))).toEqual(stops.slice(1));
  expect(stops.slice(1).map(() => after(back))).toEqual(stops.toReversed().slice(1));
});

test('going by iterations, Predict asks every question that it asks step by step', async () => {
  const asked = async (isByIterations) => {
    const { lab, press } = await byIterations();
    if (!isByIterations) press(STEPPING.byIterations);
    press(PREDICT);
    const steps: number[] = [];
    while (!lab.state.run.frame?.isLast) {
      const { question } = predicting.of(lab.state);
      press(STEPPING.next);
      // Stepping on from a question shows its answer.
      if (question) steps.push(stepOf(lab.state));
    }
    return steps;
  };
  const expected = await asked(false);
  expect(expected.length).toBeGreaterThan(5);
  expect(await asked(true)).toEqual(expected);
});

test('both switches are saved, and leave the step where it is', async () => {
  const { lab, press } = await byIterations();
  press(STEPPING.next);
  press(STEPPING.next);
  const step = stepOf(lab.state);
  changeSettings(lab, { hidesEliminated: true });
  expect(readWorkspace(writeWorkspace(snapshotOf(lab)))).toMatchObject({
    step,
    settings: { byIterations: true, hidesEliminated: true },
  });
});
