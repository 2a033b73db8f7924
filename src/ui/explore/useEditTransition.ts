import { type RefObject, useLayoutEffect, useRef } from 'react';
import type { Drawing, Point } from '../../graph/drawing';
import { vertices } from '../../graph/graph';
import type { Scene, View } from '../../views/view';
import type { Stage } from '../stage/stage';

/** How long the two ends of a contracted edge take to meet. */
const MERGE_MS = 550;
/** After any other edit that renumbers vertices, the new drawing is shown still for this long. */
const RENUMBER_MS = 140;
const ANY_SIZE = { w: 1, h: 1 };

const isSamePlace = (a: Point, b?: Point) => a.x === b?.x && a.y === b.y;

/** The vertices that the other drawing does not have, or has at another position. Vertices are matched by name. */
function verticesOnlyIn({ graph, positions }: Drawing, other: Drawing): number[] {
  const places = new Map(other.graph.names.map((name, v) => [name, other.positions[v]]));
  return vertices(graph).filter((v) => !isSamePlace(positions[v], places.get(graph.names[v])));
}

/**
 * If two vertices of `original` were merged into one vertex of `minor`, returns `original` with both of them moved to
 * the position of the merged vertex.
 */
function withEndsMerged(original: Drawing, minor: Drawing): Drawing | undefined {
  const ends = verticesOnlyIn(original, minor);
  const merged = verticesOnlyIn(minor, original);
  if (ends.length !== 2 || merged.length !== 1) return undefined;
  const positions = original.positions.map((place, v) =>
    ends.includes(v) ? minor.positions[merged[0]] : place,
  );
  return { graph: original.graph, positions };
}

/**
 * Animates an edit of the graph. Shapes are keyed by vertex number, and an edit can renumber the vertices, so the
 * stage's usual transition would move the wrong shapes. This hook replaces that transition: the ends of a contracted
 * edge move together, and on undo they move apart.
 */
export function useEditTransition(stageRef: RefObject<Stage | null>, id: string, view: View, scene: Scene) {
  const shown = useRef({ id, drawing: scene.drawing });
  useLayoutEffect(() => {
    const { drawing, palette, isLarge } = scene;
    const { id: idBefore, drawing: before } = shown.current;
    shown.current = { id, drawing };
    if (id !== idBefore || !view.isDrawing || drawing.graph.names === before.graph.names) return;
    const play = (from: Drawing, to: Drawing, duration: number) => {
      const draw = view.open(from.graph, undefined, ANY_SIZE);
      stageRef.current?.playInstead(
        draw({ drawing: from, palette, isLarge }),
        draw({ drawing: to, palette, isLarge }),
        duration,
      );
    };
    const removedCount = before.positions.length - drawing.positions.length;
    const contracted = removedCount === 1 && withEndsMerged(before, drawing);
    const restored = removedCount === -1 && withEndsMerged(drawing, before);
    const isRenumbered = drawing.graph.names.some((name, v) => name !== (before.graph.names[v] ?? name));
    if (contracted) play(before, contracted, MERGE_MS);
    else if (restored) play(restored, drawing, MERGE_MS);
    else if (isRenumbered) play(drawing, drawing, RENUMBER_MS);
  }, [stageRef, id, view, scene]);
}
