import { type RefObject, useLayoutEffect, useRef } from 'react';
import type { Drawing, Point } from '../../graph/drawing';
import { vertices } from '../../graph/graph';
import type { Scene, View } from '../../views/view';
import type { Stage } from '../stage/stage';

const MERGE_MS = 550;
const SETTLE_MS = 140;
const ANY_SIZE = { w: 1, h: 1 };

const isSamePlace = (a: Point, b?: Point) => a.x === b?.x && a.y === b.y;

/** The vertices that the other drawing lacks, or has at another place. */
function verticesOnlyIn({ graph, positions }: Drawing, other: Drawing): number[] {
  const places = new Map(other.graph.names.map((name, v) => [name, other.positions[v]]));
  return vertices(graph).filter((v) => !isSamePlace(positions[v], places.get(graph.names[v])));
}

/** If two vertices of `whole` are one in `minor`: `whole`, with both at the place of that one. */
function withEndsMerged(whole: Drawing, minor: Drawing): Drawing | undefined {
  const ends = verticesOnlyIn(whole, minor);
  const merged = verticesOnlyIn(minor, whole);
  if (ends.length !== 2 || merged.length !== 1) return undefined;
  const positions = whole.positions.map((place, v) =>
    ends.includes(v) ? minor.positions[merged[0]] : place,
  );
  return { graph: whole.graph, positions };
}

/**
 * Shapes are keyed by the numbers of vertices, which an edit changes, so the stage cannot blend the pictures before
 * and after it. It plays this instead: the ends of a contracted edge meet, and they part again on undo.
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
      stageRef.current?.playFirst(
        draw({ drawing: from, palette, isLarge }),
        draw({ drawing: to, palette, isLarge }),
        duration,
      );
    };
    const lost = before.positions.length - drawing.positions.length;
    const meeting = lost === 1 && withEndsMerged(before, drawing);
    const parting = lost === -1 && withEndsMerged(drawing, before);
    if (meeting) play(before, meeting, MERGE_MS);
    else if (parting) play(parting, drawing, MERGE_MS);
    else if (drawing.graph.names.some((name, v) => name !== (before.graph.names[v] ?? name)))
      play(drawing, drawing, SETTLE_MS);
  }, [stageRef, id, view, scene]);
}
