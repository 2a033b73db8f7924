import type { Graph } from '../../graph/graph';
import { formatShare, shorten } from '../../graph/words';
import { clamp } from '../../layout/geometry';
import { textWidth } from '../../layout/text';
import { mix, type Palette } from '../../picture/palette';
import type { Box } from '../../picture/shapes';
import { markOf } from '../../trace/marks';
import type { Frame } from '../../trace/timeline';

/** Up to this many variables, each with so many states, have room for the states' names. */
const [MOST_NAMED, MOST_NAMED_STATES] = [12, 5];
const MOST_STATES = 3000;

/** A bar under each variable for each of its states, which can be clicked. */
export function beliefShapes(
  { network }: Graph,
  frame: Frame | undefined,
  boxes: readonly Box[],
  palette: Palette,
): Box[] {
  const beliefs = markOf(frame, 'beliefs');
  if (!beliefs || !network || network.states.flat().length > MOST_STATES) return [];
  const isNamed =
    boxes.length <= MOST_NAMED && network.states.every(({ length }) => length <= MOST_NAMED_STATES);
  return boxes.flatMap((box, vertex) =>
    network.states[vertex].flatMap((text, state, { length }): Box[] => {
      const share = beliefs.turns[vertex] <= beliefs.turn ? beliefs.marginals[vertex][state] : undefined;
      const isObserved = beliefs.evidence.some(([v, seen]) => v === vertex && seen === state);
      const w = isNamed ? 122 : clamp(0.9 * box.w, 52, 96) / length;
      const top = box.y + box.h / 2 + 2;
      const cell = isNamed
        ? { x: box.x, y: top + 19 * (state + 0.5), w, h: 19 }
        : { x: box.x + (state - (length - 1) / 2) * w, y: top + 13, w, h: 26 };
      const part = share ?? 0;
      const bar = isNamed
        ? { ...cell, x: cell.x - (w * (1 - part)) / 2, w: w * part }
        : { ...cell, y: cell.y + (cell.h * (1 - part)) / 2, h: cell.h * part };
      const common = { kind: 'box', radius: 2 } as const;
      const key = `${vertex} ${state}`;
      const words = { ...common, ...cell, size: 13, ink: palette.ink, plain: true };
      const figure = share === undefined ? '' : formatShare(share);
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
              { ...words, key: `state ${key}`, w: w - 8, left: true, text: shorten(text, 10) },
              {
                ...words,
                key: `share ${key}`,
                x: cell.x + (w - textWidth(figure, 13)) / 2 - 3,
                w: 0,
                text: figure,
              },
            ]
          : []),
      ];
    }),
  );
}
