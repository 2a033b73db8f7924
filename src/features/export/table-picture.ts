import type { Graph } from '../../graph/graph';
import { formatCount, formatPercent, shorten } from '../../graph/words';
import { boundsOf, clamp } from '../../layout/geometry';
import { shortNames, textWidth } from '../../layout/text';
import { caption } from '../../picture/chips';
import { wrapText } from '../../picture/export/fit-text';
import type { Palette } from '../../picture/palette';
import { BLANK_PICTURE, type Picture, type Shape, type Size, straightCurve } from '../../picture/shapes';
import type { Mark } from '../../trace/marks';
import { plainText } from '../../trace/sentence';
import type { Table, TableRow } from '../../trace/table';

const FONT_SIZE = 13;
const ROW_HEIGHT = 19;
const COLUMN_GAP = 12;

/** Lists the rows of the children's tables from which a row is computed, each with its signs and its values. */
function describeSources({ sources = [], hasMoreSources }: TableRow, { states = [] }: Table): string {
  const textOf = (row: TableRow) =>
    `[${row.states.map((state) => states[state].sign).join(' ')}] ${row.values.join(', ')}`;
  return [...sources.map((pair) => pair.map(textOf).join(' & ')), ...(hasMoreSources ? ['…'] : [])].join(
    '; ',
  );
}

/** The text of each cell: first the row of headings, and then the table's rows. */
function cellsOf({ names, network }: Graph, { table, asked }: Mark & { kind: 'table' }): string[][] {
  const { vertices, heads, rows, states, below } = table;
  const short = shortNames(names);
  const sourcesHead = below?.length ? `from the bag ${below.map((v) => short[v]).join(' ')}` : 'from';
  return [
    [...vertices.map((v) => short[v]), ...heads, ...(below ? [sourcesHead] : [])],
    ...rows.map((row, i) => [
      ...row.states.map(
        (state, column) => states?.[state].sign ?? network?.states[vertices[column]][state] ?? '',
      ),
      ...row.values.map((value, column) => (i === asked && column === 0 ? '?' : value)),
      ...(below ? [describeSources(row, table)] : []),
    ]),
  ];
}

const PADDING = 6;
/** However little room there is, a table is not cut to fewer rows than this. */
const MIN_ROWS = 4;

const columnWidths = (cells: readonly string[][]) =>
  cells[0].map(
    (_, column) => Math.max(...cells.map((row) => textWidth(row[column], FONT_SIZE))) + COLUMN_GAP,
  );

const linesIn = (room: Size | undefined) =>
  room ? Math.floor((room.h - 2 * PADDING) / ROW_HEIGHT) : Infinity;

/** The width of text in TeX's font, relative to the app's font, which `textWidth` measures. */
const TEX_WIDTH_RATIO = 0.82;

/**
 * Fits the last column, which lists the sources of each row, into `width`. Each cell keeps as many sources as fit. If
 * even the first source of some row does not fit, the whole column is left out.
 */
function withSourcesFitted(cells: string[][], width: number): string[][] {
  const fits = (text: string) => TEX_WIDTH_RATIO * textWidth(text, FONT_SIZE) + COLUMN_GAP <= width;
  const sources = cells.map((row) => {
    const all = row[row.length - 1].split('; ');
    const choices = all.map((_, i) => (i === 0 ? all : [...all.slice(0, -i), '…']).join('; '));
    return choices.find(fits);
  });
  const fitsEveryRow = sources.every((text) => text !== undefined);
  return cells.map((row, i) => [...row.slice(0, -1), ...(fitsEveryRow ? [sources[i]] : [])]);
}

/**
 * A step's table as shapes, for the exports. On screen the table is HTML instead. With `room`, the picture has only the
 * rows that fit, around the chosen row.
 */
export function tablePicture(
  graph: Graph,
  mark: (Mark & { kind: 'table' }) | undefined,
  palette: Palette,
  room?: Size,
): Picture {
  if (!mark) return BLANK_PICTURE;
  const { table, chosen = -1 } = mark;
  const width = room ? room.w - 2 * PADDING : Infinity;
  const equations = (mark.asked === undefined && table.rows[chosen]?.equations) || [];
  const recurrences = equations.map(
    ({ formula, numbers }) => `${plainText(formula, shortNames(graph.names))} = ${numbers}`,
  );
  const remarks = [recurrences, table.note, mark.tally ?? []]
    .flat()
    .flatMap((text) => wrapText(text, width - COLUMN_GAP, FONT_SIZE - 1));
  const [heading, ...rows] = cellsOf(graph, mark);
  const freeLines = linesIn(room) - 1 - remarks.length;
  // A table that is cut needs one line to say so.
  const count =
    rows.length <= freeLines ? rows.length : Math.min(rows.length, Math.max(MIN_ROWS, freeLines - 1));
  const first = clamp(chosen - Math.floor(count / 2), 0, rows.length - count);
  if (count < rows.length) remarks.unshift(`Only rows ${first + 1} to ${first + count} are shown.`);
  const shown = [heading, ...rows.slice(first, first + count)];
  const sourcesColumn = table.vertices.length + table.heads.length;
  const widthForSources = columnWidths(shown)
    .slice(0, sourcesColumn)
    .reduce((rest, columnWidth) => rest - columnWidth, width);
  const cells = room && table.below ? withSourcesFitted(shown, widthForSources) : shown;
  const widths = columnWidths(cells).map((columnWidth, column) =>
    column === sourcesColumn ? Math.min(columnWidth, widthForSources) : columnWidth,
  );
  const w = widths.reduce((a, b) => a + b);
  const shapes = cells.flatMap((row, i): Shape[] => {
    const y = i * ROW_HEIGHT;
    let left = 0;
    const texts = row.map((text, column) => {
      const spare = widths[column] - COLUMN_GAP - textWidth(text, FONT_SIZE);
      const isSources = column === sourcesColumn;
      // States are centred, values are aligned right, and sources are aligned left.
      const indent = column < table.vertices.length ? spare / 2 : spare;
      const x = left + COLUMN_GAP / 2 + (isSources ? 0 : indent);
      left += widths[column];
      const box = caption(
        `cell ${i} ${column}`,
        text,
        x,
        y,
        FONT_SIZE,
        isSources ? palette.muted : palette.ink,
      );
      return { ...box, left: isSources, plain: isSources };
    });
    const points = straightCurve({ x: 0, y: y + ROW_HEIGHT / 2 }, { x: w, y: y + ROW_HEIGHT / 2 });
    const rule: Shape = {
      kind: 'curve',
      key: `rule ${i}`,
      points,
      stroke: i === 0 ? palette.edge : palette.border,
      line: 1,
    };
    const highlight: Shape = {
      kind: 'box',
      key: 'chosen',
      x: w / 2,
      y,
      w,
      h: ROW_HEIGHT,
      radius: 3,
      fill: palette.currentSoft,
    };
    return [...(i > 0 && i === chosen - first + 1 ? [highlight] : []), rule, ...texts];
  });
  const notes = remarks.map((text, i) => ({
    ...caption(
      `note ${i}`,
      text,
      COLUMN_GAP / 2,
      (cells.length + i + 0.3) * ROW_HEIGHT,
      FONT_SIZE - 1,
      palette.muted,
    ),
    plain: true,
  }));
  return {
    ...BLANK_PICTURE,
    under: [...shapes, ...notes],
    bounds: boundsOf([{ x: w / 2, y: 0, w, h: ROW_HEIGHT }, ...notes], PADDING),
    legend: (table.states ?? []).flatMap(({ name, sign, look }) =>
      typeof look === 'number'
        ? []
        : {
            text: name,
            sample: {
              kind: 'box',
              w: 12,
              h: 12,
              radius: 0,
              text: sign,
              size: FONT_SIZE,
              ink: palette.ink,
            } as const,
          },
    ),
  };
}

const MAX_VARIABLES = 40;

/** A network's marginals: a line for each variable, with its states once they are known. */
export function marginalsPicture(
  { names, network }: Graph,
  { marginals, turns, turn }: Mark & { kind: 'beliefs' },
  palette: Palette,
  room?: Size,
): Picture {
  const maxListed = Math.min(MAX_VARIABLES, linesIn(room) - 1);
  const listed = shortNames(names).slice(0, maxListed);
  const left = Math.max(...listed.map((name) => textWidth(name, FONT_SIZE))) + COLUMN_GAP;
  const lines = listed.flatMap((name, v) => {
    const states =
      turns[v] <= turn
        ? marginals[v].map((probability, i) => `${network?.states[v][i]} ${formatPercent(probability)}`)
        : [];
    const statesCaption = caption(
      `shares ${v}`,
      shorten(states.join(' · '), 90),
      left,
      v * ROW_HEIGHT,
      FONT_SIZE,
      palette.ink,
    );
    const w = (room ? TEX_WIDTH_RATIO : 1) * statesCaption.w;
    return [
      caption(`variable ${v}`, name, 0, v * ROW_HEIGHT, FONT_SIZE, palette.ink),
      { ...statesCaption, x: left + w / 2, w, plain: true },
    ];
  });
  if (names.length > listed.length)
    lines.push(
      caption(
        'more',
        `and ${formatCount(names.length - listed.length)} more`,
        0,
        listed.length * ROW_HEIGHT,
        FONT_SIZE,
        palette.muted,
      ),
    );
  return { ...BLANK_PICTURE, under: lines, bounds: boundsOf(lines, PADDING) };
}
