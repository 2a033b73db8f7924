import type { Reading } from '../../formats/read';
import { canonicalOrder, type Graph, inducedSubgraph, isSameGraph, vertices } from '../../graph/graph';
import { withWeightsFrom } from '../../graph/weights';
import type { Lab } from '../../lab/lab';
import { openingMessages, runOperation } from '../../lab/operations';
import { editDrawing } from '../../lab/workspace';
import type { InputOf } from '../../workers/tasks';
import { openInput } from './open';

/**
 * Reorders the vertices of `graph`: those that are also in `before` keep their order, and new vertices come last. This
 * matters because the algorithms break ties by that order. If all names are integers, they are sorted by value.
 */
function withVertexOrderOf(before: Graph, graph: Graph): Graph {
  const ranks = new Map(before.names.map((name, v) => [name, v]));
  const rankOf = (v: number) => ranks.get(graph.names[v]) ?? ranks.size;
  const order = vertices(graph).sort((v, w) => rankOf(v) - rankOf(w));
  return inducedSubgraph(
    graph,
    canonicalOrder(order.map((v) => graph.names[v])).map((i) => order[i]),
  );
}

/**
 * Whether a text holds more than a single plain graph: several graphs, a workspace, positions, arcs or a network. Such
 * a text cannot be an edit of the open graph, so it is opened as a new document.
 */
const isSeparateDocument = ({ graph, snapshot, positions, graphCount = 1 }: Reading) =>
  graphCount > 1 || [snapshot, positions, graph.arcs, graph.network].some(Boolean);

/** Changes the open graph to the one in a text, as one step to undo. The settings are kept. */
export async function applyText(lab: Lab, input: InputOf<'read'>): Promise<void> {
  let opensSeparately = false;
  await runOperation(lab, openingMessages('the text'), async ({ run }) => {
    const reading = await run('read', input);
    opensSeparately = isSeparateDocument(reading);
    if (opensSeparately) return;
    const before = lab.state.workspace.drawing;
    const edited = withVertexOrderOf(before.graph, reading.graph);
    const graph = edited.weights ? edited : withWeightsFrom(before.graph, edited);
    if (isSameGraph(graph, before.graph) && String(graph.weights) === String(before.graph.weights)) return;
    const positions = await run('layout', { graph, before });
    editDrawing(lab, (drawing) => (drawing === before ? { graph, positions } : drawing));
  });
  if (opensSeparately) await openInput(lab, 'Pasted graph', input, { wasPreviewed: true });
}
