import type { Graph } from '../../graph/graph';
import { formatCount, formatShare, shorten } from '../../graph/words';
import { boundsOf, clamp } from '../../layout/geometry';
import { shortNames, textWidth } from '../../layout/text';
import { caption } from '../../picture/chips';
import { wrapText } from '../../picture/export/fit-text';
import type { Palette } from '../../picture/palette';
import { BLANK, type Picture, type Shape, type Size, straight } from '../../picture/shapes';
import type { Mark } from '../../trace/marks';
import { plainText } from '../../trace/sentence';
import type { Table, TableRow } from '../../trace/table';

const SIZE = 13;
const ROW = 19;
const APART = 12;

/** The rows below that a row comes from, each as its signs and its figures. */
function sourcesOf({ sources = [], hasMoreSources }: TableRow, { states = [] }: Table): string {
  const textOf = (row: TableRow) =>
    `[${row.states.map((state) => states[state].sign).join(' ')}] ${row.values.join(', ')}`;
  return [...sources.map((pair) => pair.map(textOf).join(' & ')), ...(hasMoreSources ? ['…'] : [])].join(
    '; ',
  );
}

/** The heading, and then each row. */
function cellsOf({ names, network }: Graph, { table, asked }: Mark & { kind: 'table' }): string[][] {
  const { vertices, heads, rows, states, below } = table;
  const short = shortNames(names);
  return [
    [
      ...vertices.map((v) => short[v]),
      ...heads,
      ...(below ? [below.length > 0 ? `from the bag ${below.map((v) => short[v]).join(' ')}` : 'from'] : []),
    ],
    ...rows.map((row, i) => [
      ...row.states.map((state, at) => states?.[state].sign ?? network?.states[vertices[at]][state] ?? ''),
      ...row.values.map((value, at) => (i === asked && at === 0 ? '?' : value)),
      ...(below ? [sourcesOf(row, table)] : []),
    ]),
  ];
}

const PADDING = 6;
/** However little room there is, a table has this many rows. */
const FEWEST_ROWS = 4;

const columnWidths = (cells: readonly string[][]) =>
  cells[0].map((_, at) => Math.max(...cells.map((row) => textWidth(row[at], SIZE))) + APART);

const linesIn = (room: Size | undefined) => (room ? Math.floor((room.h - 2 * PADDING) / ROW) : Infinity);

/** TeX's type is narrower than the app's, for which `textWidth` is made. */
const TEX_NARROWING = 0.82;

/** The last column lists where each row comes from. It keeps the sources that fit, or is left out if a first one does not. */
function withSourcesFitted(cells: string[][], width: number): string[][] {
  const fits = (text: string) => TEX_NARROWING * textWidth(text, SIZE) + APART <= width;
  const sources = cells.map((row) => {
    const all = row[row.length - 1].split('; ');
    const choices = all.map((_, i) => (i === 0 ? all : [...all.slice(0, -i), '…']).join('; '));
    return choices.find(fits);
  });
  const hasAll = sources.every((text) => text !== undefined);
  return cells.map((row, i) => [...row.slice(0, -1), ...(hasAll ? [sources[i]] : [])]);
}

/**
 * A step's table as shapes, for the exports. The screen has it as text. With `room`, it has only the rows that fit,
 * around the chosen one.
 */
export function tablePicture(
  graph: Graph,
  mark: (Mark & { kind: 'table' }) | undefined,
  palette: Palette,
  room?: Size,
): Picture {
  if (!mark) return BLANK;
  const { table, chosen = -1 } = mark;
  const width = room ? room.w - 2 * PADDING : Infinity;
  const equations = (mark.asked === undefined && table.rows[chosen]?.equations) || [];
  const recurrences = equations.map(
    ({ formula, numbers }) => `${plainText(formula, shortNames(graph.names))} = ${numbers}`,
  );
  const remarks = [recurrences, table.note, mark.tally ?? []]
    .flat()
    .flatMap((text) => wrapText(text, width - APART, SIZE - 1));
  const [heading, ...rows] = cellsOf(graph, mark);
  const free = linesIn(room) - 1 - remarks.length;
  const count = rows.length <= free ? rows.length : Math.min(rows.length, Math.max(FEWEST_ROWS, free - 1));
  const first = clamp(chosen - Math.floor(count / 2), 0, rows.length - count);
  if (count < rows.length) remarks.unshift(`Only rows ${first + 1} to ${first + count} are shown.`);
  const shown = [heading, ...rows.slice(first, first + count)];
  const sourcesAt = table.vertices.length + table.heads.length;
  const forSources = columnWidths(shown)
    .slice(0, sourcesAt)
    .reduce((rest, column) => rest - column, width);
  const cells = room && table.below ? withSourcesFitted(shown, forSources) : shown;
  const widths = columnWidths(cells).map((column, at) =>
    at === sourcesAt ? Math.min(column, forSources) : column,
  );
  const w = widths.reduce((a, b) => a + b);
  const shapes = cells.flatMap((row, i): Shape[] => {
    const y = i * ROW;
    let left = 0;
    const texts = row.map((text, at) => {
      const spare = widths[at] - APART - textWidth(text, SIZE);
      const isSources = at === sourcesAt;
      const x = left + APART / 2 + (isSources ? 0 : at < table.vertices.length ? spare / 2 : spare);
      left += widths[at];
      const box = caption(`cell ${i} ${at}`, text, x, y, SIZE, isSources ? palette.muted : palette.ink);
      return { ...box, left: isSources, plain: isSources };
    });
    const points = straight({ x: 0, y: y + ROW / 2 }, { x: w, y: y + ROW / 2 });
    const rule: Shape = {
      kind: 'curve',
      key: `rule ${i}`,
      points,
      stroke: i === 0 ? palette.edge : palette.border,
      line: 1,
    };
    const band: Shape = {
      kind: 'box',
      key: 'chosen',
      x: w / 2,
      y,
      w,
      h: ROW,
      radius: 3,
      fill: palette.currentSoft,
    };
    return [...(i > 0 && i === chosen - first + 1 ? [band] : []), rule, ...texts];
  });
  const notes = remarks.map((text, i) => ({
    ...caption(`note ${i}`, text, APART / 2, (cells.length + i + 0.3) * ROW, SIZE - 1, palette.muted),
    plain: true,
  }));
  return {
    ...BLANK,
    under: [...shapes, ...notes],
    bounds: boundsOf([{ x: w / 2, y: 0, w, h: ROW }, ...notes], PADDING),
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
              size: SIZE,
              ink: palette.ink,
            } as const,
          },
    ),
  };
}

const MOST_VARIABLES = 40;

/** A network's marginals: a line for each variable, with its states once they are known. */
export function marginalsPicture(
  { names, network }: Graph,
  { marginals, turns, turn }: Mark & { kind: 'beliefs' },
  palette: Palette,
  room?: Size,
): Picture {
  const most = Math.min(MOST_VARIABLES, linesIn(room) - 1);
  const listed = shortNames(names).slice(0, most);
  const left = Math.max(...listed.map((name) => textWidth(name, SIZE))) + APART;
  const lines = listed.flatMap((name, v) => {
    const states =
      turns[v] <= turn
        ? marginals[v].map((share, i) => `${network?.states[v][i]} ${formatShare(share)}`)
        : [];
    const shares = caption(`shares ${v}`, shorten(states.join(' · '), 90), left, v * ROW, SIZE, palette.ink);
    const w = (room ? TEX_NARROWING : 1) * shares.w;
    return [
      caption(`variable ${v}`, name, 0, v * ROW, SIZE, palette.ink),
      { ...shares, x: left + w / 2, w, plain: true },
    ];
  });
  if (names.length > listed.length)
    lines.push(
      caption(
        'more',
        `and ${formatCount(names.length - listed.length)} more`,
        0,
        listed.length * ROW,
        SIZE,
        palette.muted,
      ),
    );
  return { ...BLANK, under: lines, bounds: boundsOf(lines, PADDING) };
}
