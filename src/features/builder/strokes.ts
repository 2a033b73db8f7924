import { polygonContains } from 'd3-polygon';
import type { Point } from '../../graph/drawing';
import { vertices } from '../../graph/graph';
import type { Stroke, StrokeSpot } from '../../lab/feature';
import { graphViewIn } from '../../lab/screen';
import { graphIn, type State } from '../../lab/state';
import { boundsOf, distance } from '../../layout/geometry';
import type { DragIntent } from './intent';

/** A drag that is under way. Its points are in the window's pixels. */
export interface BoardDrag {
  readonly intent: DragIntent;
  readonly client: Point;
  /** The loop so far. */
  readonly trail?: readonly Point[];
}

/** The part of the board that the drag handlers use. */
export interface DropSurface {
  /** What is at a point of the window: a bag's index, an empty part of the board, or undefined outside the board. */
  hitTest(client: Point): number | 'board' | undefined;
  /** Shows the preview of a drag, or removes the preview. */
  preview(drag: BoardDrag | undefined): void;
  /** Makes the edit. For a loop, `near` is the preferred place of the new bag, as fractions of the board's size. */
  drop(drag: BoardDrag, near?: Point): void;
}

function vertexDragStroke(surface: DropSurface, vertex: number, tap: () => void): Stroke {
  const dragAt = ({ client }: StrokeSpot): BoardDrag => {
    const under = surface.hitTest(client);
    if (typeof under === 'number') return { client, intent: { kind: 'add', vertex, bag: under } };
    return { client, intent: { kind: under ? 'new-bag' : 'carry', vertex } };
  };
  return {
    move: (spot) => surface.preview(dragAt(spot)),
    release: (spot, isTap) => (isTap ? tap() : surface.drop(dragAt(spot))),
    cancel: () => surface.preview(undefined),
  };
}

/**
 * A stroke that makes a bag of the vertices inside a loop, which is closed by a straight line. The bag's place on the
 * board matches the place of its vertices in the drawing.
 */
function loopStroke(surface: DropSurface, state: State, start: StrokeSpot, tap: () => void): Stroke {
  const { positions } = state.workspace.drawing;
  const polygon: [number, number][] = [];
  const trail: Point[] = [];
  const extend = ({ point, client }: StrokeSpot) => {
    polygon.push([point.x, point.y]);
    trail.push(client);
    const inside = vertices(graphIn(state)).filter((v) =>
      polygonContains(polygon, [positions[v].x, positions[v].y]),
    );
    return { client, trail: [...trail], intent: { kind: 'loop', vertices: inside } } as const;
  };
  extend(start);
  return {
    move: (spot) => surface.preview(extend(spot)),
    release(spot, isTap) {
      if (isTap) return tap();
      const drag = extend(spot);
      const drawingBounds = boundsOf(positions, 20);
      const { x, y } = boundsOf(drag.intent.vertices.map((v) => positions[v]));
      surface.drop(drag, {
        x: 0.5 + (x - drawingBounds.x) / drawingBounds.w,
        y: 0.5 + (y - drawingBounds.y) / drawingBounds.h,
      });
    },
    cancel: () => surface.preview(undefined),
  };
}

/** On a phone, a vertex is smaller than a finger. So a press within this many pixels of its centre hits it. */
const VERTEX_HIT_RADIUS = 18;
/** A tap within this many pixels was probably meant for the vertex, so it does not count as a tap on the background. */
const NEAR_MISS_RADIUS = 48;

function vertexWithin(
  radius: number,
  state: State,
  { subject, point, zoom }: StrokeSpot,
): number | undefined {
  if (subject?.kind === 'vertex') return subject.vertex;
  if (!graphViewIn(state).isDrawing) return undefined;
  const distances = state.workspace.drawing.positions.map((position) => zoom * distance(position, point));
  const minDistance = Math.min(...distances);
  return minDistance <= radius ? distances.indexOf(minDistance) : undefined;
}

/** A press on a vertex begins to drag that vertex. A press elsewhere in the drawing begins a loop. */
export function strokeOnGraph(
  surface: DropSurface,
  state: State,
  spot: StrokeSpot,
  tap: (vertex?: number) => void,
): Stroke | undefined {
  const vertex = vertexWithin(VERTEX_HIT_RADIUS, state, spot);
  if (vertex !== undefined) return vertexDragStroke(surface, vertex, () => tap(vertex));
  const tapBackground = () => {
    if (vertexWithin(NEAR_MISS_RADIUS, state, spot) === undefined) tap();
  };
  return graphViewIn(state).isDrawing && loopStroke(surface, state, spot, tapBackground);
}

/**
 * A drag from a bag joins the bag to another bag, or moves it. If the drag began on a vertex of the bag and has left
 * the board, it removes that vertex from the bag.
 */
export function dragFromBag(surface: DropSurface, bag: number, vertex: number | undefined, client: Point) {
  const under = surface.hitTest(client);
  let intent: DragIntent | undefined;
  if (typeof under === 'number' && under !== bag) intent = { kind: 'join', bag, other: under };
  else if (under !== undefined) intent = { kind: 'move', bag };
  else if (vertex !== undefined) intent = { kind: 'take-out', bag, vertex };
  return intent && { intent, client };
}
