import { expect, test } from 'vitest';
import { EXAMPLES } from '../gallery/examples';
import { contractInDrawing } from '../graph/contract';
import { renameVertex } from '../graph/drawing';
import { openTab } from '../testing/lab';
import { changeWorkspace, editDrawing, openWorkspace, undoOrRedo } from './workspace';

const petersen = EXAMPLES.find(({ title }) => title === 'The Petersen graph')!;

async function open(given = {}) {
  const { lab } = await openTab();
  openWorkspace(lab, { title: petersen.title, drawing: petersen.drawing, origin: 'example', ...given });
  return {
    lab,
    contract: () => editDrawing(lab, (drawing) => contractInDrawing(drawing, [0, 1])),
    title: () => lab.state.workspace.title,
  };
}

test('the title of an example says once that its edges have changed, until that is undone', async () => {
  const { lab, contract, title } = await open();
  editDrawing(lab, (drawing) => renameVertex(drawing, 9, 'z'));
  expect(title()).toBe('The Petersen graph');
  contract();
  contract();
  const titles = (['undo', 'undo', 'redo'] as const).map((direction) => {
    undoOrRedo(lab, direction);
    return title();
  });
  expect(titles).toEqual(['Edited: The Petersen graph', 'The Petersen graph', 'Edited: The Petersen graph']);
});

test('a title that the user typed stays', async () => {
  const { lab, contract, title } = await open({ title: 'Named', exampleTitle: 'Named' });
  contract();
  expect(title()).toBe('Edited: Named');
  changeWorkspace(lab, { title: 'A cycle' });
  undoOrRedo(lab, 'undo');
  contract();
  expect(title()).toBe('A cycle');
});
