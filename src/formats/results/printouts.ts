import { pluralise } from '../../graph/words';
import { InputError } from '../error';
import { COMMAND_LINE } from '../lists/printout';

const JULIA_HEADER =
  /^\s*(?:(\d+)-element [A-Z].*|(?:Dict|Set|BitSet)\b.* with (\d+) (?:entry|entries|elements?)):\s*$/;

/** Julia prints a collection as a header and one element on each line. Rewrites these lines in place as one literal. */
function rewriteJuliaOutput(lines: string[]): void {
  for (let head = 0; head < lines.length; head++) {
    const header = JULIA_HEADER.exec(lines[head]);
    if (!header) continue;
    const count = Number(header[1] ?? header[2]);
    let last = head;
    while (last - head < count && lines[last + 1]?.trim() && !JULIA_HEADER.test(lines[last + 1])) last++;
    if (last - head < count)
      throw new InputError(
        `this announces ${pluralise(count, 'element')}, but lists ${last - head}. Is it cut off?`,
        head + 1,
      );
    const elements = lines.slice(head + 1, last + 1);
    // A tree is printed as a drawing with branches. Its lines stay as they are, because their indentation matters.
    const isTree = /^[^{]*Tree/.test(lines[head]) || elements.some((line) => /^\s*[├└]/.test(line));
    if (isTree) {
      lines[head] = '';
      continue;
    }
    const isVector = Boolean(header[1]);
    lines[head] = isVector ? '[' : '{';
    for (let at = head + 1; at <= last; at++) lines[at] += ',';
    lines[last] += isVector ? ']' : '}';
  }
}

/** The index that starts a line of values: `[1]` in a vector, or `[1,]` in a matrix. */
const R_VALUES = /^\s*\[(\d+)(,?)\] +(?=[^\s[,–—-]|-\d)/;
/** The heading of an element of a list: `[[1]]`, `$name` or `$name[[1]]`. */
const R_HEADING = /^(?:\[\[(\d+)\]\]|\$[\w.$`]+(?:\[\[(\d+)\]\])?)\s*$/;
/** The column headings of a matrix, or the line that igraph prints above a list of vertices. */
const R_CAPTION = /^\s*(?:\[,\d+\]\s*)+$|^\+ \d+\/\d+ vert(?:ex|ices)\b[^:]*:\s*$/;

/**
 * R prints each element of a list under a heading, and starts each line of values with an index. Rewrites these lines
 * in place as `label: [values]`.
 */
function rewriteROutput(lines: string[]): void {
  if (!lines.some((line) => R_VALUES.exec(line)?.[1] === '1')) return;
  let heading: { at: number; label: string } | undefined;
  /** The last line of the vector or matrix that is being read. */
  let last: number | undefined;
  lines.forEach((line, at) => {
    const title = R_HEADING.exec(line);
    const values = R_VALUES.exec(line);
    if (title) {
      // Two headings in a row mean that the first one is the heading of a nested list.
      if (heading) lines[heading.at] = `${heading.label}:`;
      heading = { at, label: title[1] ?? title[2] ?? line.trim().replace(/^.*\$|`/g, '') };
      lines[at] = '';
      last = undefined;
    } else if (R_CAPTION.test(line)) lines[at] = '';
    else if (values || (heading && /^(?:(?:integer|character|numeric)\(0\)|NULL)\s*$/.test(line))) {
      const row = values ? line.slice(values[0].length) : '';
      const isFirst = !values || values[1] === '1';
      if (!isFirst) {
        if (last !== at - 1)
          throw new InputError(
            'this line looks like the rest of a vector printed by R, but the start of the vector is missing. To name a bag, write "1: a b c".',
            at + 1,
          );
        lines[last] = `${lines[last].slice(0, -1)},`;
      }
      const label = heading ? `${heading.label}: ` : '';
      const start = isFirst ? `${label}[` : '';
      lines[at] = `${start}${values?.[2] ? `[${row}]` : row}]`;
      heading = undefined;
      last = at;
    }
  });
  if (heading) throw new InputError('nothing follows this heading. Is the text cut off?', heading.at + 1);
}

const ASSIGNMENT_TARGET = /[\w., ]{1,80}(?:=|<-)\s*/;
const LITERAL_CONSTRUCTOR = /(?:c|list|dict|set|frozenset)\(/;
const NAME_OR_CALL = /[a-z_][\w.$]*(?:[([].*|;)?/;
/** A command that holds no data itself: a name or a call, which may be assigned to a variable. */
const COMMAND_WITHOUT_DATA = new RegExp(
  String.raw`^\s*(?:${ASSIGNMENT_TARGET.source})?(?!${LITERAL_CONSTRUCTOR.source})${NAME_OR_CALL.source}$`,
  'i',
);

/**
 * Blanks the commands in a copy of a terminal, so that only their output is read. The commands stay if one of them
 * holds data, or if there is no output.
 */
function blankCommands(lines: string[]): void {
  const commands = lines.flatMap((line, at) => (COMMAND_LINE.test(line) ? at : []));
  const holdsNoData = (at: number) =>
    COMMAND_WITHOUT_DATA.test(lines[at].replace(COMMAND_LINE, '').trimEnd());
  if (commands.length < lines.filter((line) => line.trim() !== '').length && commands.every(holdsNoData))
    for (const at of commands) lines[at] = '';
}

/**
 * Rewrites notation from papers as literals: numbered lines, angle brackets, LaTeX's braces, the empty set, a final
 * full stop, and semicolons or `<` between bare names.
 */
function rewritePaperNotation(line: string, isOnlyLine: boolean): string {
  if (/["']/.test(line)) return line;
  const plain = line
    .replace(/^(\s*\d+)[.)](?= +\S)/, '$1:')
    .replace(/^(\s*)\$+([^$]*)\$+/, '$1$2')
    .replace(/\\([{}])/g, '$1')
    .replace(/∅|\\emptyset|\\varnothing/g, '{}')
    .replaceAll('⟨', '(')
    .replaceAll('⟩', ')')
    .replace(/([})\]])\.\s*$/, '$1');
  if (!isOnlyLine || /[[({]/.test(plain)) return plain;
  return /;\s*\S/.test(plain) && !/[:=]/.test(plain)
    ? plain.replace(/[^;]+/g, (bag) => (bag.trim() === '' ? '' : `{${bag}}`))
    : plain.replace(/[<≺](?![-=])/g, ' ');
}

/** Rewrites what Julia and R print, and what is written on paper, as literals. Each line keeps its number. */
export function asLiterals(text: string): string[] {
  const lines = text.split(/\r\n?|\n/);
  blankCommands(lines);
  rewriteJuliaOutput(lines);
  rewriteROutput(lines);
  const isOneLine = !text.trim().includes('\n');
  return lines.map((line) => rewritePaperNotation(line, isOneLine));
}
