import { type Point, SPACING } from '../graph/drawing';
import { type Graph, vertexCount } from '../graph/graph';
import type { Frame } from '../trace/timeline';
import { spreadOut, stretched, stretchFor } from './automatic';
import { finalCardsOf } from './outline/card-tree';
import type { Extent } from './outline/forest';
import { extentIn, finish, layOutOutline } from './outline/outline-layout';
import { shortNames } from './text';

/** The tree of a decomposition as Outline shows it, in a pane of this size. */
export interface ShownTree {
  readonly result: Pick<Frame, 'planned' | 'bags'>;
  readonly pane: Extent;
}

/** Vertices stand closer than usual, and cover this share of the drawing. The gaps between branches show the shape. */
const ROOM = 0.72 * SPACING;
const COVERED = 0.3;

/** Each vertex where Outline names it, so that the graph and its tree look alike. */
export function alongTree(graph: Graph, { result, pane }: ShownTree): Point[] {
  const tree = finalCardsOf(result);
  const extent = extentIn(pane);
  const { cards } = finish(layOutOutline(shortNames(graph.names), tree, extent));
  const stretch = stretchFor(graph);
  const zoom = ROOM * Math.sqrt((vertexCount(graph) * stretch) / (COVERED * extent.w * extent.h));
  const places = Array<Point>(vertexCount(graph));
  cards.forEach(({ x, y, face, scale }, card) =>
    tree.cards[card].added.forEach((vertex, i) => {
      // A card that leaves names out has fewer places than vertices.
      const name = face.names[i % face.names.length];
      places[vertex] = { x: (zoom * (x + scale * name.x)) / stretch, y: zoom * (y + scale * name.y) };
    }),
  );
  return stretched(spreadOut(places, ROOM), stretch);
}
