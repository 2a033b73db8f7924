import { polygonContains } from 'd3-polygon';
import type { Point } from '../../graph/drawing';
import { vertices } from '../../graph/graph';
import type { Stroke, StrokeSpot } from '../../lab/feature';
import { graphViewIn } from '../../lab/screen';
import { graphIn, type State } from '../../lab/state';
import { boundsOf, distance } from '../../layout/geometry';
import type { Intent } from './intent';

/** A stroke that is under way, in the window's pixels. */
export interface Drag {
  readonly intent: Intent;
  readonly client: Point;
  /** The loop so far. */
  readonly trail?: readonly Point[];
}

/** What the strokes need of the board. */
export interface Surface {
  /** What is at a place of the window: a bag, the bare board, or neither. */
  at(client: Point): number | 'board' | undefined;
  show(drag: Drag | undefined): void;
  /** `near` says where on the board the bag of a loop belongs, as shares of its size. */
  drop(drag: Drag, near?: Point): void;
}

function carrying(surface: Surface, vertex: number, tap: () => void): Stroke {
  const dragAt = ({ client }: StrokeSpot): Drag => {
    const under = surface.at(client);
    if (typeof under === 'number') return { client, intent: { kind: 'add', vertex, bag: under } };
    return { client, intent: { kind: under ? 'new-bag' : 'carry', vertex } };
  };
  return {
    move: (spot) => surface.show(dragAt(spot)),
    release: (spot, isTap) => (isTap ? tap() : surface.drop(dragAt(spot))),
    cancel: () => surface.show(undefined),
  };
}

/** The loop is closed by a straight line. Its bag takes the place on the board that its vertices have in the graph. */
function looping(surface: Surface, state: State, start: StrokeSpot, tap: () => void): Stroke {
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
    move: (spot) => surface.show(extend(spot)),
    release(spot, isTap) {
      if (isTap) return tap();
      const drag = extend(spot);
      const whole = boundsOf(positions, 20);
      const { x, y } = boundsOf(drag.intent.vertices.map((v) => positions[v]));
      surface.drop(drag, { x: 0.5 + (x - whole.x) / whole.w, y: 0.5 + (y - whole.y) / whole.h });
    },
    cancel: () => surface.show(undefined),
  };
}

/** On a phone, vertices are smaller than a finger. A press within this many pixels of a centre means that vertex. */
const REACH = 18;

function vertexAt(state: State, { subject, point, zoom }: StrokeSpot): number | undefined {
  if (subject?.kind === 'vertex') return subject.vertex;
  if (!graphViewIn(state).isDrawing) return undefined;
  const distances = state.workspace.drawing.positions.map((position) => zoom * distance(position, point));
  const least = Math.min(...distances);
  return least <= REACH ? distances.indexOf(least) : undefined;
}

/** A press on a vertex carries it. A press elsewhere in the drawing begins a loop. */
export function strokeOnGraph(
  surface: Surface,
  state: State,
  spot: StrokeSpot,
  tap: (vertex?: number) => void,
): Stroke | undefined {
  const vertex = vertexAt(state, spot);
  if (vertex !== undefined) return carrying(surface, vertex, () => tap(vertex));
  return graphViewIn(state).isDrawing && looping(surface, state, spot, tap);
}

/** A drag from a bag joins it to another or moves it. If it began on a vertex and leaves the board, that is taken out. */
export function dragFromBag(surface: Surface, bag: number, vertex: number | undefined, client: Point) {
  const under = surface.at(client);
  let intent: Intent | undefined;
  if (typeof under === 'number' && under !== bag) intent = { kind: 'join', bag, other: under };
  else if (under !== undefined) intent = { kind: 'move', bag };
  else if (vertex !== undefined) intent = { kind: 'take-out', bag, vertex };
  return intent && { intent, client };
}
