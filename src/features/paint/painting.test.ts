import { expect, test } from 'vitest';
import { writeWorkspace } from '../../formats/workspace/document';
import { readWorkspace } from '../../formats/workspace/read';
import { removeVertices } from '../../graph/drawing';
import { DEFAULT_MODE } from '../../lab/feature';
import { createLab } from '../../lab/lab';
import { dispatchClick } from '../../lab/screen';
import { snapshotOf } from '../../lab/snapshot';
import { solverIn } from '../../lab/solvers';
import { graphIn } from '../../lab/state';
import { changeSettings, editDrawing, openSnapshot, undoOrRedo } from '../../lab/workspace';
import { openTab } from '../../testing/lab';
import { plainText } from '../../trace/sentence';
import { rename } from '../draw/editing';
import { deleteAllSets, setsIn } from './edits';
import { NEW_SET, paintFeature } from './painting';

/** A frozen sample of the stored format: a triangle of branch sets in a cycle of four vertices, and a bramble. */
const STORED =
  '{"format":"treewidth-lab","version":1,"title":"Square","settings":{"algorithm":"own-minor","ties":"lowest","seed":1,"minor":[["a"],["b"],["c","d"]],"bramble":[["a","b"],["c"]]},"step":0,"positions":[0,0,100,0,100,100,0,100],"vertices":["a","b","c","d"],"edges":[0,1,0,3,1,2,2,3]}';

async function openSquare() {
  const { pool, lab: other } = await openTab();
  const lab = createLab({ pool, storage: other.storage, features: [paintFeature] });
  const settled = () => pool.answer(({ input }) => input.id.startsWith('own-'));
  openSnapshot(lab, readWorkspace(STORED), { origin: 'own' });
  await settled();
  const spot = (vertex: number) => ({
    point: { x: 0, y: 0 },
    client: { x: 0, y: 0 },
    subject: { kind: 'vertex', vertex } as const,
  });
  return {
    lab,
    spot,
    sentence: async () => {
      await settled();
      return plainText(lab.state.shown.frame!.step.sentence, graphIn(lab.state).names);
    },
  };
}

test('stored sets open with their bound, and are stored again as they were', async () => {
  const { lab, sentence } = await openSquare();
  expect(await sentence()).toContain('complete graph on 3 vertices');
  expect(solverIn(lab.state, 'own-minor')?.result?.value).toBe(2);
  expect(JSON.parse(writeWorkspace(snapshotOf(lab)))).toEqual(JSON.parse(STORED));
});

test('a stroke is one step to undo, and one that is called off changes nothing', async () => {
  const { lab, spot } = await openSquare();
  deleteAllSets(lab);
  for (const ending of ['cancel', 'release'] as const) {
    expect(setsIn(lab.state)).toEqual([]);
    const stroke = lab.state.mode.press!(lab, spot(0))!;
    for (const v of [1, 0, 3]) stroke.move(spot(v));
    stroke[ending](spot(3), false);
  }
  NEW_SET.run(lab);
  dispatchClick(lab, spot(2).subject);
  const history = (['undo', 'undo', 'undo', 'redo', 'redo', 'redo'] as const).map((direction) => {
    undoOrRedo(lab, direction);
    return setsIn(lab.state).join(' ');
  });
  expect(history).toEqual(['0,1,3', '', '0 1 2,3', '', '0,1,3', '0,1,3 2']);
});

test('sets that an edit has broken give no bound', async () => {
  const { lab, spot, sentence } = await openSquare();
  dispatchClick(lab, spot(1).subject);
  expect(await sentence()).toContain('Sets 2 and 3 both contain b');
  expect(solverIn(lab.state, 'own-minor')).toBeUndefined();
  editDrawing(lab, (drawing) => removeVertices(drawing, [0, 2]));
  expect(await sentence()).toContain('Set 2 is not connected');
  expect(solverIn(lab.state, 'own-minor')).toBeUndefined();
});

test('a vertex stays in its set when it is renamed, and when that is undone', async () => {
  const { lab } = await openSquare();
  rename(lab, 2, 'x');
  undoOrRedo(lab, 'undo');
  expect(lab.state.workspace.settings.minor?.[2]).toEqual(['c', 'd']);
  undoOrRedo(lab, 'redo');
  expect(lab.state.workspace.settings.minor?.[2]).toEqual(['x', 'd']);
});

test('painting a bramble leaves the minor as it is', async () => {
  const { lab, spot, sentence } = await openSquare();
  changeSettings(lab, { algorithm: 'own-bramble' });
  await sentence();
  dispatchClick(lab, spot(3).subject);
  expect(setsIn(lab.state).join(' ')).toBe('0,1 2,3');
  deleteAllSets(lab);
  changeSettings(lab, { algorithm: 'own-minor' });
  expect(setsIn(lab.state).join(' ')).toBe('0 1 2,3');
});

test('painting ends when another algorithm is chosen', async () => {
  const { lab } = await openSquare();
  expect(lab.state.mode).not.toBe(DEFAULT_MODE);
  changeSettings(lab, { algorithm: 'mmd' });
  expect(lab.state.mode).toBe(DEFAULT_MODE);
});
