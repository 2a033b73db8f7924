import { expect, test } from 'vitest';
import { validate } from '../../graph/validate';
import { STEPPING } from '../../lab/player';
import { createLab } from '../../lab/lab';
import { changeScreen } from '../../lab/screen';
import { graphIn } from '../../lab/state';
import { changeSettings } from '../../lab/workspace';
import { PALETTES } from '../../picture/palette';
import { shapesOf } from '../../picture/shapes';
import { treewidth } from '../../testing/brute-force';
import { fakeBrowser, fakePool, storageOf } from '../../testing/lab';
import { decompositionOfBags } from '../../trace/state';
import { graphPicture } from '../../views/drawing/graph-picture';
import { illustrationIn, watchAlgorithm, welcomeFeature } from './welcoming';

async function firstVisit() {
  const pool = fakePool();
  const lab = createLab({ pool, storage: storageOf(fakeBrowser(), new Map()), features: [welcomeFeature] });
  await pool.answer();
  return { lab, pool };
}

test('the first picture is a valid decomposition of least width, with a region for each bag', async () => {
  const { lab } = await firstVisit();
  const { frame } = lab.state.shown;
  const graph = graphIn(lab.state);
  expect(frame).toBe(illustrationIn(lab.state).result);
  expect(validate(graph, decompositionOfBags(frame.bags))).toEqual([]);
  expect(frame.value).toBe(treewidth(graph));
  const picture = graphPicture({ drawing: lab.state.workspace.drawing, frame, palette: PALETTES.light });
  expect(shapesOf(picture).filter(({ kind }) => kind === 'area')).toHaveLength(frame.bags.size);
});

test('"Watch an algorithm" plays min-degree from its first step', async () => {
  const { lab, pool } = await firstVisit();
  watchAlgorithm(lab);
  await pool.answer();
  const { run, playing } = lab.state;
  expect([run.algorithm.id, run.frame.index, playing]).toEqual(['min-degree', 0, true]);
  STEPPING.play.run(lab);
  expect(lab.state.playing).toBe(false);
});

test.each(
  Object.entries({
    'a step': (lab) => STEPPING.next.run(lab),
    'another algorithm': (lab) => changeSettings(lab, { algorithm: 'mcs' }),
    'another tab': (lab) => changeScreen(lab, { tab: 'compare' }),
    presenting: (lab) => changeScreen(lab, { layout: 'presenting' }),
  }),
)('%s ends the welcome, and the run is shown', async (_, act) => {
  const { lab, pool } = await firstVisit();
  act(lab);
  await pool.answer();
  expect(illustrationIn(lab.state)).toBeUndefined();
  expect(lab.state.shown.frame).toBe(lab.state.run.frame);
});
