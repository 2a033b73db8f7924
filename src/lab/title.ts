import { EXAMPLES } from '../gallery/examples';
import { adjacent, edges, type Graph } from '../graph/graph';
import type { OpenWorkspace } from './state';

/** It goes in front, because a narrow screen cuts off the end of a title. */
const EDITED = 'Edited: ';

/** Vertices are matched by name, and one of them may have been renamed. */
function haveSameEdges(a: Graph, b: Graph): boolean {
  if (a === b) return true;
  const known = new Set(a.names);
  const index = new Map(b.names.map((name, v) => [name, v]));
  const renamed = b.names.findIndex((name) => !known.has(name));
  const match = a.names.map((name) => index.get(name) ?? renamed);
  return (
    match.length === index.size &&
    new Set(match).size === index.size &&
    edges(a).length === edges(b).length &&
    edges(a).every(([v, w]) => adjacent(b, match[v], match[w]))
  );
}

/** Puts "Edited:" before an example's title when the edges change, because the title no longer names this graph. */
export function titleAfterEdit(
  { title, exampleTitle, drawing: { graph } }: OpenWorkspace,
  edited: Graph,
): string {
  const isExample =
    title === exampleTitle ||
    EXAMPLES.some((example) => example.title === title && haveSameEdges(example.drawing.graph, graph));
  return isExample && !haveSameEdges(graph, edited) ? EDITED + title : title;
}

/** Undo and redo take back and restore only what `titleAfterEdit` added. */
export const titleAfterUndoOrRedo = (title: string, target: string): string =>
  title === EDITED + target || target === EDITED + title ? target : title;
