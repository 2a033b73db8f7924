import type { Edge } from '../../graph/graph';
import { mix, type Palette } from '../../picture/palette';
import { lookOf } from '../../picture/roles';
import { type Box, pointOn } from '../../picture/shapes';
import type { Router } from './routes';

/** More would cover the drawing. The lists beside it name the undecided edges too. */
const MOST_QUESTION_MARKS = 150;

const questionMark = (palette: Palette, size: number) =>
  ({
    kind: 'box',
    w: size,
    h: size,
    text: '?',
    size: 0.75 * size,
    ...lookOf('candidate', palette, size),
    dashed: false,
  }) as const;

/** A deletion is a broken line, and a contraction is a band around the edge. So one edge can show both. */
export function changeLooks(palette: Palette, line: number) {
  const band = mix(palette.path, palette.surface, 0.62);
  return {
    delete: {
      pen: { stroke: palette.separator, line: 1.5 * line, dashed: true, layer: 2 },
      sample: { kind: 'line', stroke: palette.separator, line: 2.4, dashed: true },
    },
    contract: {
      pen: { stroke: band, line: 3 * line ** 2, layer: -1 },
      sample: { kind: 'line', stroke: band, line: 9 },
    },
    undecided: {
      pen: { stroke: palette.current, line, layer: 1 },
      sample: questionMark(palette, 14),
    },
  } as const;
}

/** A little off the middle of each edge, because edges of a symmetric drawing often cross there. */
export const questionMarks = (list: readonly Edge[], route: Router, unit: number, palette: Palette): Box[] =>
  list.length > MOST_QUESTION_MARKS
    ? []
    : list.map((edge) => ({
        ...questionMark(palette, 17 * unit),
        ...pointOn(route(...edge), 0.45),
        key: `question ${String(edge)}`,
        layer: 3,
      }));
