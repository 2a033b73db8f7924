import type { Palette } from '../../picture/palette';
import { type Box, type Gutter, type Shape, straightCurve } from '../../picture/shapes';
import { HEADER_HEIGHT, TEXT_SIZE } from './plan';

/** The line of a vertex: the box with its name, and the x coordinate at which the line ends. */
export interface NamedLine {
  readonly name: Box;
  readonly end: number;
  /** The shapes that replace the name in its column while the name is shown in the gutter. */
  readonly stub: readonly Shape[];
}

/**
 * A gutter that shows the name of each line whose beginning has scrolled out of view. The lines in one row never
 * overlap, so the gutter has at most one name in each row.
 */
export function gutterOf(w: number, lines: readonly NamedLine[], palette: Palette): Gutter {
  return {
    w,
    shapesIn(view) {
      const edge = view.x - view.w / 2 + w;
      const moved = lines.filter(({ name, end }) => name.x - name.w / 2 < edge && edge < end);
      const ends = [view.y - view.h / 2, view.y + view.h / 2].map((y) => ({ x: edge, y }));
      const strip = { kind: 'box', ...view, x: edge - w / 2, w, radius: 0 } as const;
      return [
        ...moved.flatMap(({ stub }) => stub),
        { ...strip, key: 'gutter', fill: palette.surface },
        {
          kind: 'curve',
          key: 'gutter edge',
          points: straightCurve(ends[0], ends[1]),
          stroke: palette.border,
          line: 1,
        },
        {
          ...strip,
          key: 'gutter head',
          x: edge - 17,
          y: HEADER_HEIGHT / 2,
          h: TEXT_SIZE,
          text: 'size',
          size: TEXT_SIZE,
          ink: palette.muted,
          plain: true,
        },
        ...moved.map(({ name }) => ({ ...name, x: edge - 4 - name.w / 2 })),
      ];
    },
  };
}
