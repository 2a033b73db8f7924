import { expect, test } from 'vitest';
import { contractInDrawing } from '../graph/contract';
import { removeEdge } from '../graph/drawing';
import { circleOf } from '../layout/simple';
import { graphOf } from '../testing/graphs';
import { openTab } from '../testing/lab';
import { describeWidthChange } from './width-change';
import { editDrawing, openWorkspace, undoOrRedo } from './workspace';

test('a change of treewidth is told only once it is proved, and only after an edit', async () => {
  const { lab, pool } = await openTab();
  const open = (text: string) => {
    const graph = graphOf(text);
    openWorkspace(lab, {
      title: text,
      origin: 'own',
      drawing: { graph, positions: circleOf(graph.names.length) },
    });
  };
  const afterAnswers = async () => {
    await pool.answer();
    return describeWidthChange(lab.state);
  };
  open('a-b-c-d-a, a-c, b-d, d-e-f');
  expect(await afterAnswers()).toBeUndefined();
  editDrawing(lab, (drawing) => contractInDrawing(drawing, [4, 5]));
  expect(await afterAnswers()).toBeUndefined();
  editDrawing(lab, (drawing) => removeEdge(drawing, [0, 1]));
  expect(describeWidthChange(lab.state)).toBeUndefined();
  expect(await afterAnswers()).toBe('down from 3');
  undoOrRedo(lab, 'undo');
  expect(await afterAnswers()).toBe('up from 2');
  open('a-b-c');
  expect(await afterAnswers()).toBeUndefined();
});
