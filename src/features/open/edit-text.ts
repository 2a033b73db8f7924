import type { Reading } from '../../formats/read';
import { canonicalOrder, type Graph, induced, isSameGraph, vertices } from '../../graph/graph';
import { withWeightsFrom } from '../../graph/weights';
import type { Lab } from '../../lab/lab';
import { runOperation, whileOpening } from '../../lab/notices';
import { editDrawing } from '../../lab/workspace';
import type { InputOf } from '../../workers/tasks';
import { openInput } from './open';

/** Ties are broken by the order of the vertices, so those that survive keep theirs. New ones come last. */
function inOrderOf(before: Graph, graph: Graph): Graph {
  const ranks = new Map(before.names.map((name, v) => [name, v]));
  const rankOf = (v: number) => ranks.get(graph.names[v]) ?? ranks.size;
  const order = vertices(graph).sort((v, w) => rankOf(v) - rankOf(w));
  return induced(
    graph,
    canonicalOrder(order.map((v) => graph.names[v])).map((i) => order[i]),
  );
}

/** A text that brings more than one plain graph cannot be an edit of this one. */
const isDocument = ({ graph, snapshot, positions, graphCount = 1 }: Reading) =>
  graphCount > 1 || [snapshot, positions, graph.arcs, graph.network].some(Boolean);

/** Changes the open graph to the one in a text, as one step to undo. Its settings stay. */
export async function applyText(lab: Lab, input: InputOf<'read'>): Promise<void> {
  let isOther = false;
  await runOperation(lab, whileOpening('the text'), async ({ run }) => {
    const reading = await run('read', input);
    isOther = isDocument(reading);
    if (isOther) return;
    const before = lab.state.workspace.drawing;
    const edited = inOrderOf(before.graph, reading.graph);
    const graph = edited.weights ? edited : withWeightsFrom(before.graph, edited);
    if (isSameGraph(graph, before.graph) && String(graph.weights) === String(before.graph.weights)) return;
    const positions = await run('layout', { graph, before });
    editDrawing(lab, (drawing) => (drawing === before ? { graph, positions } : drawing));
  });
  if (isOther) await openInput(lab, 'Pasted graph', input, { wasPreviewed: true });
}
