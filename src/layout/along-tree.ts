import { type Point, SPACING } from '../graph/drawing';
import { type Graph, vertexCount } from '../graph/graph';
import type { Frame } from '../trace/timeline';
import { spreadOut, stretchFor, stretchHorizontally } from './automatic';
import { finalCardsOf } from './outline/card-tree';
import type { Extent } from './outline/forest';
import { extentIn, layOutOutline, runToEnd } from './outline/outline-layout';
import { shortNames } from './text';

/** A tree decomposition, and the size of the pane in which the Outline view shows it. */
export interface ShownTree {
  readonly result: Pick<Frame, 'planned' | 'bags'>;
  readonly pane: Extent;
}

/** The distance between vertices. It is smaller than usual, so that the gaps between the branches stand out. */
const VERTEX_DISTANCE = 0.72 * SPACING;
/** The share of the area of the drawing that the vertices cover. */
const COVERED_SHARE = 0.3;

/** Puts each vertex where the Outline view writes its name, so that the graph and its tree look alike. */
export function layOutAlongTree(graph: Graph, { result, pane }: ShownTree): Point[] {
  const tree = finalCardsOf(result);
  const extent = extentIn(pane);
  const { cards } = runToEnd(layOutOutline(shortNames(graph.names), tree, extent));
  const stretch = stretchFor(graph);
  const zoom =
    VERTEX_DISTANCE * Math.sqrt((vertexCount(graph) * stretch) / (COVERED_SHARE * extent.w * extent.h));
  const places = Array<Point>(vertexCount(graph));
  cards.forEach(({ x, y, face, scale }, card) =>
    tree.cards[card].added.forEach((vertex, i) => {
      // A card with very many vertices omits some names, so several vertices can get the same position here.
      const name = face.names[i % face.names.length];
      places[vertex] = { x: (zoom * (x + scale * name.x)) / stretch, y: zoom * (y + scale * name.y) };
    }),
  );
  return stretchHorizontally(spreadOut(places, VERTEX_DISTANCE), stretch);
}
