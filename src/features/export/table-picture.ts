import type { Graph } from '../../graph/graph';
import { formatCount, formatShare, shorten } from '../../graph/words';
import { boundsOf } from '../../layout/geometry';
import { shortNames, textWidth } from '../../layout/text';
import { caption } from '../../picture/chips';
import type { Palette } from '../../picture/palette';
import { BLANK, type Picture, type Shape, straight } from '../../picture/shapes';
import type { Mark } from '../../trace/marks';
import type { Table, TableRow } from '../../trace/table';

const [SIZE, ROW, APART] = [13, 19, 12];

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

/** A step's table as shapes, for the exports. The screen has it as text. */
export function tablePicture(
  graph: Graph,
  mark: (Mark & { kind: 'table' }) | undefined,
  palette: Palette,
): Picture {
  if (!mark) return BLANK;
  const { table, chosen = -1 } = mark;
  const cells = cellsOf(graph, mark);
  const widths = cells[0].map((_, at) => Math.max(...cells.map((row) => textWidth(row[at], SIZE))) + APART);
  const w = widths.reduce((a, b) => a + b);
  const shapes = cells.flatMap((row, i): Shape[] => {
    const y = i * ROW;
    let left = 0;
    const texts = row.map((text, at) => {
      const room = widths[at] - APART - textWidth(text, SIZE);
      const isSources = at === table.vertices.length + table.heads.length;
      const x = left + APART / 2 + (isSources ? 0 : at < table.vertices.length ? room / 2 : room);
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
    return [...(i > 0 && i === chosen + 1 ? [band] : []), rule, ...texts];
  });
  const notes = [table.note, mark.tally ?? []].flat().map((text, i) => ({
    ...caption(`note ${i}`, text, APART / 2, (cells.length + i + 0.3) * ROW, SIZE - 1, palette.muted),
    plain: true,
  }));
  return {
    ...BLANK,
    under: [...shapes, ...notes],
    bounds: boundsOf([{ x: w / 2, y: 0, w, h: ROW }, ...notes], 6),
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
): Picture {
  const listed = shortNames(names).slice(0, MOST_VARIABLES);
  const left = Math.max(...listed.map((name) => textWidth(name, SIZE))) + APART;
  const lines = listed.flatMap((name, v) => {
    const states =
      turns[v] <= turn
        ? marginals[v].map((share, i) => `${network?.states[v][i]} ${formatShare(share)}`)
        : [];
    return [
      caption(`variable ${v}`, name, 0, v * ROW, SIZE, palette.ink),
      {
        ...caption(`shares ${v}`, shorten(states.join(' · '), 90), left, v * ROW, SIZE, palette.ink),
        plain: true,
      },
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
  return { ...BLANK, under: lines, bounds: boundsOf(lines, 6) };
}
