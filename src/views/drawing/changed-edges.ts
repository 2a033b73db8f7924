import type { Edge } from '../../graph/graph';
import { mix, type Palette } from '../../picture/palette';
import { lookOf } from '../../picture/roles';
import { type Box, pointOn } from '../../picture/shapes';
import type { Router } from './routes';

/**
 * With more undecided edges, their question marks would cover the drawing. The lists beside it name these edges too.
 */
const MAX_QUESTION_MARKS = 150;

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

/** A deletion is a dashed line, and a contraction is a band around the edge, so one edge can show both. */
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

/** A question mark on each edge. It is a little off the middle, where the edges of a symmetric drawing often cross. */
export const questionMarks = (list: readonly Edge[], route: Router, unit: number, palette: Palette): Box[] =>
  list.length > MAX_QUESTION_MARKS
    ? []
    : list.map((edge) => ({
        ...questionMark(palette, 17 * unit),
        ...pointOn(route(...edge), 0.45),
        key: `question ${String(edge)}`,
        layer: 3,
      }));
