import type { Point } from '../../graph/drawing';
import { areJoined, type Sketch, withBag, withBagAt, withLink, withoutVertex, withVertices } from './edits';

/** The edit that the current drag would make if the user released it now. */
export type DragIntent =
  /** A vertex is being dragged from the graph, and is not over the board. */
  | { kind: 'carry'; vertex: number }
  | { kind: 'add'; vertex: number; bag: number }
  | { kind: 'new-bag'; vertex: number }
  | { kind: 'loop'; vertices: readonly number[] }
  | { kind: 'join'; bag: number; other: number }
  | { kind: 'move'; bag: number }
  | { kind: 'take-out'; vertex: number; bag: number };

/** Returns the sketch after a drop, and the bag to choose then. `place` is where a new or a moved bag goes. */
export function applyIntent(
  sketch: Sketch,
  intent: DragIntent,
  place: Point,
): { sketch: Sketch; chosen?: number } {
  switch (intent.kind) {
    case 'carry':
      return { sketch };
    case 'add':
      return { sketch: withVertices(sketch, intent.bag, [intent.vertex]), chosen: intent.bag };
    case 'new-bag':
      return { sketch: withBag(sketch, [intent.vertex], place), chosen: sketch.bags.length };
    case 'loop': {
      if (intent.vertices.length === 0) return { sketch };
      const empty = sketch.bags.findIndex((bag) => bag.length === 0);
      return empty >= 0
        ? { sketch: withVertices(sketch, empty, intent.vertices), chosen: empty }
        : { sketch: withBag(sketch, intent.vertices, place), chosen: sketch.bags.length };
    }
    case 'join':
      return { sketch: withLink(sketch, intent.bag, intent.other) };
    case 'move':
      return { sketch: withBagAt(sketch, intent.bag, place) };
    case 'take-out':
      return { sketch: withoutVertex(sketch, intent.bag, intent.vertex), chosen: intent.bag };
  }
}

/** The bag to highlight as the target of the drag. Undefined if a drop on that bag would change nothing. */
export function dropTargetOf(sketch: Sketch, intent: DragIntent | undefined): number | undefined {
  if (intent?.kind === 'add')
    return sketch.bags[intent.bag]?.includes(intent.vertex) ? undefined : intent.bag;
  return intent?.kind === 'join' && !areJoined(sketch, intent.bag, intent.other) ? intent.other : undefined;
}
