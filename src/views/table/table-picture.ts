import type { Graph } from '../../graph/graph';
import { formatVertexCount, shorten } from '../../graph/words';
import { shortNames, textWidth } from '../../layout/text';
import { caption, chipWidth } from '../../picture/chips';
import type { Palette } from '../../picture/palette';
import { type Lit, NOTHING_LIT } from '../../picture/pointing';
import { lookOf, rolesOf } from '../../picture/roles';
import { type Box, haloOf, type Picture, type Shape } from '../../picture/shapes';
import { classesByLabel, formatLabel } from '../../trace/label';
import { marksOf } from '../../trace/marks';
import { openVertices } from '../../trace/state';
import type { Frame } from '../../trace/timeline';

const CHIP_HEIGHT = 28;
const LINE_HEIGHT = 33;
const PADDING = 5;
const FONT_SIZE = 15;
const MAX_LINES_IN_ROW = 5;

interface DrawnRow {
  readonly key: string;
  readonly title: string;
  readonly vertices: readonly number[];
}

export function rowsOf(frame: Frame): DrawnRow[] {
  const { labels, phase } = frame;
  if (phase.shows !== 'labels')
    return marksOf(frame, 'row').map(({ title, vertices }) => ({
      key: title,
      title: shorten(title, 16),
      vertices,
    }));
  const classes = classesByLabel(labels, openVertices(frame));
  if (phase.prefersLargest) classes.reverse();
  return classes.map((vertices) => {
    const label = labels[vertices[0]];
    return { key: formatLabel(label, Infinity), title: formatLabel(label, 7), vertices };
  });
}

export interface TableScene {
  readonly graph: Graph;
  readonly frame: Frame;
  readonly palette: Palette;
  readonly lit?: Lit;
  /** The aspect ratio (width / height) of the pane. */
  readonly aspect: number;
}

/**
 * A table with a row for each label, the best label on top. Vertices move between the rows as their labels change. In a
 * phase that does not show labels, the table has the rows that the step marks.
 */
export function tablePicture({ graph, frame, palette, lit = NOTHING_LIT, aspect }: TableScene): Picture {
  const names = shortNames(graph.names);
  const roles = rolesOf(frame);
  const rows = rowsOf(frame);
  const hasFewShortNames = names.length <= 30 && names.every((name) => name.length <= 3);
  const area = (hasFewShortNames ? 320 + 3 * names.length : 480) ** 2;
  const wanted =
    frame.phase.shows !== 'labels' ? Math.min(rows.length, 24) * (LINE_HEIGHT + 2 * PADDING + 5) + 4 : 0;
  // Marked rows keep their size in a low pane, for example above a variable's table.
  const spread = frame.phase.shows === 'labels' ? aspect : Math.min(1, aspect);
  const width = Math.max(300, Math.sqrt(area * spread), wanted * aspect);
  const height = width / aspect;
  const titleWidth = Math.max(48, ...rows.slice(0, 20).map(({ title }) => textWidth(title, FONT_SIZE) + 26));
  const shapes: Shape[] = [];
  const placed = new Set<number>();

  let top = 0;
  if (frame.phase.shows === 'labels') {
    const order = frame.phase.prefersLargest ? 'Largest' : 'Smallest';
    const heading =
      rows.length > 0 ? `${order} ${frame.phase.terms?.label ?? 'label'} first` : 'No vertex is left';
    shapes.push(caption('heading', heading, 2, 8, 12, palette.muted));
    top = 22;
  }
  for (const [index, row] of rows.entries()) {
    const spare = Math.floor((height - top - 2 * PADDING - (index < rows.length - 1 ? 24 : 0)) / LINE_HEIGHT);
    if (spare < 1) {
      const hidden = rows.slice(index).reduce((sum, { vertices }) => sum + vertices.length, 0);
      shapes.push(
        caption('more', `and ${formatVertexCount(hidden)} further down`, 2, top + 9, 12, palette.muted),
      );
      break;
    }
    const maxLines = Math.min(spare, index === rows.length - 1 ? spare : MAX_LINES_IN_ROW);
    const chips: Box[] = [];
    let left = titleWidth;
    let line = 0;
    const middleOf = (lineIndex: number) => top + PADDING + (lineIndex + 0.5) * LINE_HEIGHT;
    for (const [i, v] of row.vertices.entries()) {
      const w = names[v].length <= 2 ? CHIP_HEIGHT : chipWidth(names[v]) + 6;
      const isLastLine = line === maxLines - 1;
      if (isLastLine && left > titleWidth && left + w > width - (i < row.vertices.length - 1 ? 56 : 8)) {
        chips.push(
          caption(
            `rest ${row.key}`,
            `+${row.vertices.length - i}`,
            left + 2,
            middleOf(line),
            13,
            palette.muted,
          ),
        );
        break;
      }
      if (left > titleWidth && left + w > width - 8) {
        left = titleWidth;
        line++;
      }
      const look = lookOf(roles[v], palette, CHIP_HEIGHT);
      const subject = { kind: 'vertex', vertex: v } as const;
      const chip: Box = {
        kind: 'box',
        key: placed.has(v) ? `chip ${v} ${row.key}` : `chip ${v}`,
        layer: 3,
        x: left + w / 2,
        y: middleOf(line),
        w,
        h: CHIP_HEIGHT,
        text: names[v],
        size: FONT_SIZE - 1,
        subject,
        ...look,
      };
      if (lit.vertices.has(v)) chips.push({ ...haloOf(chip, 4, palette.pointed), layer: 2 });
      chips.push(chip);
      placed.add(v);
      left += w + 5;
    }
    const h = (line + 1) * LINE_HEIGHT + 2 * PADDING;
    shapes.push(
      {
        kind: 'box',
        key: `row ${row.key}`,
        x: width / 2,
        y: top + h / 2,
        w: width,
        h,
        radius: 10,
        fill: palette.inset,
      },
      caption(`title ${row.key}`, row.title, 12, middleOf(0), FONT_SIZE, palette.ink),
      ...chips,
    );
    top += h + 5;
  }
  return {
    under: shapes,
    vertices: [],
    over: [],
    bounds: { x: width / 2, y: height / 2, w: width + 12, h: height },
    legend: [],
  };
}
