import { escapeLatex } from '../../picture/export/latex';

/** Widths are in ems of `\small` type. A line of the class `article` has at least 35 of them, at 10, 11 and 12 pt. */
const LINE_WIDTH = 35;
const MAX_NAME_WIDTH = 14;
const COLUMN_GAP = 1;
const LINES_ON_PAGE = 36;

/** An upper estimate of the width of a character in Computer Modern, in ems. */
function characterWidth(character: string): number {
  if (/[ .,:;()fijlrt-]/.test(character)) return 0.41;
  if (/[\d*]/.test(character)) return 0.52;
  if (/[a-ln-vx-z_]/.test(character)) return 0.58;
  if (/[A-LN-VX-Z≤≥]/.test(character)) return 0.81;
  if (/[ -~]/.test(character)) return 1.06;
  return escapeLatex(character).includes('U+') ? 4 : 1.3;
}

const widthOf = (text: string) => Array.from(text, characterWidth).reduce((a, b) => a + b, 0);

/**
 * Splits a list into consecutive groups whose sizes sum to at most `capacity`. A larger item gets a group of its own.
 */
function splitIntoGroups<T>(items: readonly T[], sizeOf: (item: T) => number, capacity: number): T[][] {
  const groups: T[][] = [[]];
  let used = 0;
  for (const item of items) {
    if (used > 0 && used + sizeOf(item) > capacity) {
      groups.push([]);
      used = 0;
    }
    groups[groups.length - 1].push(item);
    used += sizeOf(item);
  }
  return groups;
}

/** The lines of one row. A long name continues on further lines, whose other cells are empty. */
function linesOfRow([name, ...cells]: readonly string[]): string[][] {
  const parts = splitIntoGroups(name.match(/\P{M}\p{M}*/gu) ?? [], widthOf, MAX_NAME_WIDTH);
  return parts.map((part, i) => [part.join(''), ...cells.map((cell) => (i === 0 ? cell : ''))]);
}

function tabular(
  heading: readonly string[],
  lines: readonly string[][],
  columns: readonly number[],
  firstFooterLine?: string[],
): string {
  // The braces keep a name that starts with a star from being read as part of the line break before it.
  const line = (cells: readonly string[]) =>
    `${[`{${escapeLatex(cells[0])}}`, ...columns.map((column) => escapeLatex(cells[column]))].join(' & ')} \\\\`;
  return [
    '\\noindent{\\small\\setlength{\\tabcolsep}{0.5em}%',
    `\\begin{tabular}{l${'r'.repeat(columns.length)}}`,
    '\\hline',
    line(heading),
    '\\hline',
    ...lines.flatMap((cells) => (cells === firstFooterLine ? ['\\hline', line(cells)] : line(cells))),
    '\\hline',
    '\\end{tabular}}\n',
  ].join('\n');
}

/**
 * Writes a table of texts as one `tabular`. A table that does not fit a page is split into several, and each repeats
 * the first column and the heading.
 */
export function latexTables(
  heading: readonly string[],
  rows: readonly (readonly string[])[],
  footer: typeof rows = [],
): string {
  // The footer counts as one row, so that it is not split between pages.
  const footerLines = footer.flatMap(linesOfRow);
  const rowLines = [...rows.map(linesOfRow), footerLines];
  const allLines = [heading, ...rowLines.flat()];
  const widths = heading.map(
    (_, column) => COLUMN_GAP + Math.max(...allLines.map((cells) => widthOf(cells[column]))),
  );
  const pages = splitIntoGroups(rowLines, (lines) => lines.length, LINES_ON_PAGE);
  return splitIntoGroups([...heading.keys()].slice(1), (column) => widths[column], LINE_WIDTH - widths[0])
    .flatMap((columns) => pages.map((page) => tabular(heading, page.flat(), columns, footerLines.at(0))))
    .join('\n\\bigskip\n');
}
