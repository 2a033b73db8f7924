import { reductions } from '../../algorithms/minors/reductions';
import { EXAMPLES } from '../../gallery/examples';
import { vertexCount } from '../../graph/graph';
import { formatCount, formatVertexCount } from '../../graph/words';
import { isGuessed } from '../../lab/guess';
import type { Lab } from '../../lab/lab';
import { notify } from '../../lab/notices';
import { openingMessages, runOperation } from '../../lab/operations';
import type { RunState } from '../../lab/run';
import { openWorkspace } from '../../lab/workspace';
import { frameOfRemainder, remainingDrawing } from '../../trace/remainder';
import type { Frame } from '../../trace/timeline';
import { isCrowded } from '../../views/drawing/remainder';

/** What the treewidth of the remaining graph proves about the graph that it came from. */
function describeTreewidthRelation({ id, bound }: RunState['algorithm'], { value, phase }: Frame): string {
  const opening = 'The treewidth of the original graph';
  if (id === reductions.id) return `${opening} is the larger of ${value} and the treewidth of this graph.`;
  if (bound === 'lower') return `This graph is a minor of the original graph, whose treewidth may be larger.`;
  if (phase.tree === 'growing' && value !== null)
    return `${opening} is at most the larger of ${value} and the treewidth of this graph. It may be smaller.`;
  return `${opening} may be smaller or larger.`;
}

/** Opens the remaining vertices, with their edges and fill edges, as a new graph. Undo leads back to the same step. */
export async function openRemainder(lab: Lab): Promise<void> {
  const { workspace, run } = lab.state;
  const frame = run.timeline && run.frame && frameOfRemainder(run.timeline, run.frame);
  if (!frame) return;
  const original = workspace.drawing.graph;
  const { graph, positions } = remainingDrawing(workspace.drawing, frame);
  const count = `${formatCount(vertexCount(graph))} of ${formatVertexCount(vertexCount(original))}`;
  const title = `What is left of ${workspace.title.replace(/^What is left of /, '')}`;
  await runOperation(lab, openingMessages(title), async (tools) => {
    const drawing = {
      graph,
      positions: isCrowded(original) ? await tools.run('layout', { graph }) : positions,
    };
    lab.batch(() => {
      // The reduction rules would find little to do in their own result, so another algorithm is chosen.
      const settings = run.algorithm.id === reductions.id ? { algorithm: EXAMPLES[0].algorithm } : {};
      openWorkspace(lab, {
        title,
        drawing,
        settings,
        origin: 'own',
        fields: { isGuessed: isGuessed(lab.state) },
      });
      notify(lab, {
        topic: 'remainder',
        kind: 'warning',
        title: `The bounds are now those of a new graph: the ${count} that ${run.algorithm.name} left.`,
        details: [
          `${describeTreewidthRelation(run.algorithm, frame)} Choose Undo to return to the original graph.`,
        ],
      });
    });
  });
}
