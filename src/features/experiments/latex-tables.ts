import { escapeLatex } from '../../picture/export/latex';

/** Widths are in ems of `\small` type. A line of the class `article` has at least 35 of them, at 10, 11 and 12 pt. */
const LINE_WIDTH = 35;
const WIDEST_NAME = 14;
const COLUMN_GAP = 1;
const LINES_ON_PAGE = 36;

/** At least the width of a character in Computer Modern. */
function characterWidth(character: string): number {
  if (/[ .,:;()fijlrt-]/.test(character)) return 0.41;
  if (/[\d*]/.test(character)) return 0.52;
  if (/[a-ln-vx-z_]/.test(character)) return 0.58;
  if (/[A-LN-VX-Z≤≥]/.test(character)) return 0.81;
  if (/[ -~]/.test(character)) return 1.06;
  return escapeLatex(character).includes('U+') ? 4 : 1.3;
}

const widthOf = (text: string) => Array.from(text, characterWidth).reduce((a, b) => a + b, 0);

/** Splits a list into consecutive groups, each as long as the sum of its sizes allows. */
function packed<T>(items: readonly T[], sizeOf: (item: T) => number, room: number): T[][] {
  const groups: T[][] = [[]];
  let used = 0;
  for (const item of items) {
    if (used > 0 && used + sizeOf(item) > room) {
      groups.push([]);
      used = 0;
    }
    groups[groups.length - 1].push(item);
    used += sizeOf(item);
  }
  return groups;
}

/** A long name goes on in further lines, whose other cells are empty. */
function linesOfRow([name, ...cells]: readonly string[]): string[][] {
  const parts = packed(name.match(/\P{M}\p{M}*/gu) ?? [], widthOf, WIDEST_NAME);
  return parts.map((part, i) => [part.join(''), ...cells.map((cell) => (i === 0 ? cell : ''))]);
}

function tabular(
  heading: readonly string[],
  lines: readonly string[][],
  columns: readonly number[],
  firstOfFoot?: string[],
): string {
  // The braces keep a name that starts with a star from being read as part of the line break before it.
  const line = (cells: readonly string[]) =>
    `${[`{${escapeLatex(cells[0])}}`, ...columns.map((at) => escapeLatex(cells[at]))].join(' & ')} \\\\`;
  return [
    '\\noindent{\\small\\setlength{\\tabcolsep}{0.5em}%',
    `\\begin{tabular}{l${'r'.repeat(columns.length)}}`,
    '\\hline',
    line(heading),
    '\\hline',
    ...lines.flatMap((cells) => (cells === firstOfFoot ? ['\\hline', line(cells)] : line(cells))),
    '\\hline',
    '\\end{tabular}}\n',
  ].join('\n');
}

/** A table of texts as one `tabular`, or as several that each fit a page and repeat the first column and the heading. */
export function latexTables(
  heading: readonly string[],
  rows: readonly (readonly string[])[],
  foot: typeof rows = [],
): string {
  // The foot counts as one row, so that it is not split between pages.
  const footLines = foot.flatMap(linesOfRow);
  const rowLines = [...rows.map(linesOfRow), footLines];
  const all = [heading, ...rowLines.flat()];
  const widths = heading.map((_, at) => COLUMN_GAP + Math.max(...all.map((cells) => widthOf(cells[at]))));
  const pages = packed(rowLines, (lines) => lines.length, LINES_ON_PAGE);
  return packed([...heading.keys()].slice(1), (at) => widths[at], LINE_WIDTH - widths[0])
    .flatMap((columns) => pages.map((page) => tabular(heading, page.flat(), columns, footLines.at(0))))
    .join('\n\\bigskip\n');
}
