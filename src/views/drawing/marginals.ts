import type { Drawing } from '../../graph/drawing';
import { edges, range } from '../../graph/graph';
import { formatPercent } from '../../graph/words';
import type { Rect } from '../../layout/geometry';
import {
  boxSizes,
  placeBoxes,
  type Segment,
  showsStateNames,
  STATE_FONT_SIZE,
  stateLabel,
} from '../../layout/marginal-boxes';
import { textWidth } from '../../layout/text';
import { mix, type Palette } from '../../picture/palette';
import { type Box, pointOn } from '../../picture/shapes';
import { markOf } from '../../trace/marks';
import type { Frame } from '../../trace/timeline';
import type { Router } from './routes';

const MAX_STATES = 3000;
/** An edge may be curved, so it is approximated by this many straight segments. */
const SEGMENTS_PER_EDGE = 4;

const placesCache = new WeakMap<Drawing, { height: number; places: Rect[] }>();

/** The rectangle of each variable's box. It is cached, and stays the same from step to step. */
function placesFor(drawing: Drawing, vertices: readonly Box[], route: Router): Rect[] {
  const last = placesCache.get(drawing);
  const height = vertices.at(0)?.h ?? 0;
  if (last?.height === height) return last.places;
  const { graph } = drawing;
  const segments = edges(graph).flatMap((edge) => {
    const curve = route(...edge);
    return range(SEGMENTS_PER_EDGE).map((i): Segment => [
      pointOn(curve, i / SEGMENTS_PER_EDGE),
      pointOn(curve, (i + 1) / SEGMENTS_PER_EDGE),
    ]);
  });
  const places = placeBoxes(vertices, boxSizes(graph), segments);
  placesCache.set(drawing, { height, places });
  return places;
}

/** The marginals: a box beside each variable, with a bar for each of its states. The user can click a state. */
export function marginalShapes(
  drawing: Drawing,
  frame: Frame | undefined,
  vertices: readonly Box[],
  route: Router,
  palette: Palette,
): Box[] {
  const { network } = drawing.graph;
  const beliefs = markOf(frame, 'beliefs');
  if (!beliefs || !network || network.states.flat().length > MAX_STATES) return [];
  const isNamed = showsStateNames(drawing.graph);
  return placesFor(drawing, vertices, route).flatMap((box, vertex) =>
    network.states[vertex].flatMap((text, state, { length }): Box[] => {
      const share = beliefs.turns[vertex] <= beliefs.turn ? beliefs.marginals[vertex][state] : undefined;
      const isObserved = beliefs.evidence.some(([v, seen]) => v === vertex && seen === state);
      const offset = (state - (length - 1) / 2) / length;
      const cell = isNamed
        ? { ...box, y: box.y + offset * box.h, h: box.h / length }
        : { ...box, x: box.x + offset * box.w, w: box.w / length };
      const { w } = cell;
      const part = share ?? 0;
      const bar = isNamed
        ? { ...cell, x: cell.x - (w * (1 - part)) / 2, w: w * part }
        : { ...cell, y: cell.y + (cell.h * (1 - part)) / 2, h: cell.h * part };
      const common = { kind: 'box', radius: 2 } as const;
      const key = `${vertex} ${state}`;
      const words = { ...common, ...cell, size: STATE_FONT_SIZE, ink: palette.ink, plain: true };
      const figure = share === undefined ? '?' : formatPercent(share);
      const colour = isObserved ? palette.current : palette.accent;
      return [
        { ...common, key: `cell ${key}`, ...cell, fill: palette.inset },
        {
          ...common,
          key: `bar ${key}`,
          ...bar,
          fill: isNamed ? mix(colour, palette.surface, isObserved ? 0.3 : 0.68) : colour,
        },
        {
          ...common,
          key: `rim ${key}`,
          ...cell,
          stroke: isObserved ? palette.currentLine : palette.faint,
          line: isObserved ? 2 : 1,
          subject: { kind: 'vertex', vertex, state },
        },
        ...(isNamed
          ? [
              { ...words, key: `state ${key}`, w: w - 8, left: true, text: stateLabel(text) },
              {
                ...words,
                key: `share ${key}`,
                x: cell.x + (w - textWidth(figure, STATE_FONT_SIZE)) / 2 - 3,
                w: 0,
                text: figure,
              },
            ]
          : []),
      ];
    }),
  );
}
