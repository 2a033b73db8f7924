import { EXAMPLES } from '../../gallery/examples';
import { NAMED_DRAWINGS } from '../../gallery/named-drawings';
import { mergedName } from '../../graph/contract';
import type { Point } from '../../graph/drawing';
import { edgeCount, type Graph, vertexCount } from '../../graph/graph';
import { findIsomorphism } from '../../graph/isomorphism';
import { NAMED_GRAPHS } from '../../graph/named-graphs';
import type { Lab } from '../../lab/lab';
import { openingMessages, runOperation } from '../../lab/operations';
import type { State } from '../../lab/state';
import { openWorkspace } from '../../lab/workspace';
import { markOf } from '../../trace/marks';
import type { Frame } from '../../trace/timeline';
import { minorIn } from '../../views/minor';

/** The last frame of the run, if it ends with a minor. */
export function frameOfMinor({ run: { timeline } }: State): Frame | undefined {
  return timeline?.result.phase.shows === 'minor' ? timeline.result : undefined;
}

/** The frame's minor. Each vertex is named after its branch set, as if the user had made the contractions. */
function namedMinor(graph: Graph, frame: Frame): Graph {
  const sets = markOf(frame, 'classes')?.sets ?? [];
  const names = [...graph.names];
  for (const [first, ...others] of sets) for (const v of others) names[first] = mergedName(names, [first, v]);
  return { ...minorIn(graph, frame), names: sets.map(([first]) => names[first]) };
}

/** The positions of the standard drawing, if the graph is isomorphic to a well-known graph. */
function standardPositionsOf(graph: Graph): Point[] | undefined {
  for (const named of NAMED_GRAPHS) {
    const image = findIsomorphism(graph, named.graph);
    if (image) return Array.from(image, (v) => NAMED_DRAWINGS[named.id][v]);
  }
  return undefined;
}

/** Opens the minor that Shrink ends with as a new graph. Undo leads back to the same step. */
export async function openMinor(lab: Lab): Promise<void> {
  const frame = frameOfMinor(lab.state);
  if (!frame) return;
  const { workspace } = lab.state;
  const graph = namedMinor(workspace.drawing.graph, frame);
  const title = `A minor of ${workspace.title.replace(/^A minor of /, '')}`;
  const isComplete = 2 * edgeCount(graph) === vertexCount(graph) * (vertexCount(graph) - 1);
  await runOperation(lab, openingMessages(title), async ({ run }) => {
    const positions = await run('layout', {
      graph,
      stored: standardPositionsOf(graph),
      name: isComplete ? 'circle' : 'automatic',
    });
    // Shrink cannot shrink its own result, so the new graph opens with the algorithm of the first example.
    const settings = { algorithm: EXAMPLES[0].algorithm };
    openWorkspace(lab, { title, drawing: { graph, positions }, settings, origin: 'own' });
  });
}
