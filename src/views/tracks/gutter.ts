import type { Palette } from '../../picture/palette';
import { type Box, type Gutter, type Shape, straight } from '../../picture/shapes';
import { HEAD, TEXT_SIZE } from './plan';

/** A line by its name, and the place at which it ends. */
export interface NamedLine {
  readonly name: Box;
  readonly end: number;
  /** What takes the name's place in its column, when the name moves to the gutter. */
  readonly stub: readonly Shape[];
}

/** Takes over the name of each line whose beginning has scrolled away. Lines of one row never overlap, so neither do these. */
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
          points: straight(ends[0], ends[1]),
          stroke: palette.border,
          line: 1,
        },
        {
          ...strip,
          key: 'gutter head',
          x: edge - 17,
          y: HEAD / 2,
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
