import { checkCompoundNames, isShortName } from '../guess/names';
import { isCount, type Line, linesOf } from '../lines';
import type { Source } from '../reader';
import { endColumns } from './columns';
import { sequence } from './patterns';
import type { RowNotation } from './row-input';
import {
  alignedRows,
  ARROW,
  arrowAdjacencyRows,
  arrowEdgeRows,
  delimitedRows,
  isComment,
  keyedRows,
  pairedRows,
  spacedRows,
  withoutLineTail,
} from './rows';

const DELIMITERS = ['\t', ';', ',', '|'];
/** A longer text was saved and not printed, so it is not searched for aligned columns. */
const MAX_PRINTED_LENGTH = 2 ** 21;
const outsideQuotes = (text: string) => text.replace(/"[^"]*"/g, 'q');

/** `a-b: 5`, or igraph's `A-B:C`. Here the colon follows an edge, and not a vertex. */
const EDGE_BEFORE_COLON = sequence(
  { from: /^(\p{L}|\d+)/u, arrow: / ?(-{1,2}>?|→) ?/, to: /(\p{L}|\d+)/u, colon: /( ?: ?[\d.]+$|:\p{L})/u },
  'u',
);

/** `a: b, c`, or several such entries between semicolons. A URL and `Edges: a-b` are not entries. */
const isKeyedLine = (line: string) =>
  line.split(';').every((entry) => /^[^:,\t]+:(?!\/\/)[^:]*$/.test(entry)) &&
  !/^(edges|e)\s*:.*\S-\S/i.test(line);

const itemsOf = (line: string) => line.replace(/^(edges|e)\s*[:=]\s*/i, '').split(/[,;\t]/);
const wordsIn = (line: string) => itemsOf(line).flatMap((item) => item.trim().split(/\s+/));

/** `a -- b, b -- c`, or `a -> b, c`, where only the first item needs an arrow. */
function isArrowLine(line: string): boolean {
  const checked = itemsOf(line).slice(0, /->|→|=>/.test(line) ? 1 : 20);
  return checked.every((item) => ARROW.test(item));
}

/** `a-b b-c`. Short names of isolated vertices may come between the edges, and in a text of one line any names may. */
function isHyphenLine(line: string, isOnlyLine: boolean): boolean {
  const words = wordsIn(line).slice(0, 20);
  const hasHyphen = (word: string) => /[^-]-/.test(word);
  return words.some(hasHyphen) && (isOnlyLine || words.every((word) => hasHyphen(word) || word.length <= 2));
}

/**
 * Decides from the first lines how the text is split into rows. A title or two may come above the data. `listed` are
 * the vertices, if the text lists them separately.
 */
export function notationOf({ text, extension }: Source, listed: readonly string[] = []): RowNotation {
  // In a table, `#ai,#ml` is a row.
  const lines = headOf(text, (line) => !isComment(line) || /^[#%][^\s#%,;]+[,;]\S/.test(line));
  const texts = lines
    .map((line) => outsideQuotes(withoutLineTail(line.text)).trim())
    .filter((line) => /[^\s,;|]/.test(line));
  const mostly = (test: (line: string) => boolean) => {
    const count = texts.filter(test).length;
    return count > 0 && (2 * count > texts.length || (texts.length === 2 && test(texts[1])));
  };
  const headingOf = (delimiter: string) => lines.slice(0, 10).find((line) => isHeader(line, delimiter));
  const delimited = (delimiter: string, spacesToo = false): RowNotation => ({
    rows: () => delimitedRows(text, delimiter, spacesToo, headingOf(delimiter)?.number),
    delimited: !spacesToo,
  });

  const declared = /^sep=(.)$/i.exec(lines[0]?.text ?? '')?.[1];
  if (declared && DELIMITERS.includes(declared)) return delimited(declared);
  const headed = DELIMITERS.find(headingOf);
  if (headed) return delimited(headed);
  const printed = printedTable(text, lines);
  if (printed) return printed;

  const hasEdgesAsKeys = texts.length > 0 && texts.every((line) => EDGE_BEFORE_COLON.test(line));
  if (!hasEdgesAsKeys && mostly(isKeyedLine)) return { rows: () => keyedRows(text), keyed: true };

  const weighted =
    mostly((line) => /^\w+ ?(?:-{1,2}>?|→|=>) ?\w+ -?[\d.]+$/.test(line)) &&
    texts.every((line) => !/^\w+ ?\W+ ?\w+$/.test(line));
  const connected = (hyphens: boolean, guess?: string): RowNotation => ({
    rows: () => arrowEdgeRows(text, hyphens, weighted),
    explain(reading) {
      checkCompoundNames(reading, text);
      if (guess) reading.guess(guess);
      if (weighted) reading.guess('The number that ends each line was read as an edge weight, and ignored.');
    },
  });
  if (hasEdgesAsKeys) return connected(true);
  if (mostly(isArrowLine)) {
    const hyphens = texts.some((line) => /^\w+-\w+$/.test(line));
    return connected(hyphens);
  }
  if (mostly((line) => isHyphenLine(line, texts.length === 1))) {
    // With two words in each line, `node-1 node-2` is one edge, but `a-b c-d` is two edges.
    const allHaveTwoWords = texts.every((line) => wordsIn(line).length === 2);
    const areClearlyEdges = texts.every((line) =>
      wordsIn(line).every(
        (item) =>
          /^(\d+-\d+|\p{L}-\p{L}|\p{L}\d+-\p{L}\d+)$/u.test(item) ||
          (texts.length === 1 && /^((\p{L}|[1-9]?\d)(-|$))+$/u.test(item)) ||
          item.split('-').every((end) => listed.includes(end)),
      ),
    );
    const warning =
      allHaveTwoWords && texts.length > 1 && areClearlyEdges
        ? 'Each hyphen was read as an edge, not as part of a name.'
        : undefined;
    if (!allHaveTwoWords || areClearlyEdges) return connected(true, warning);
  }

  for (const [outer, pattern] of PAIRINGS) {
    const isPairs = (line: string) => pattern.test(line);
    const isUnambiguous = texts.some(
      (line) => line.split(new RegExp(`[${outer}]+`)).length > 2 || line.split(/[\s,;]+/).every(isCount),
    );
    // `0,Old York,New York` is a row of a table, with a word left over.
    const isTable =
      outer === '\\s' &&
      texts.some((line) =>
        line.split(/\s+/).some((item) => item.split(',').length !== 2 && !isShortName(item)),
      );
    if (mostly(isPairs) && isUnambiguous && !isTable && (extension !== 'csv' || texts.length === 1))
      return { rows: () => pairedRows(text, outer) };
  }

  const hasDecimalWeight = (line: string) => /^[^\s,;]+ +[^\s,;]+ +-?\d+,\d+$/.test(line);
  const delimiter = mostly(hasDecimalWeight)
    ? undefined
    : DELIMITERS.find(
        (candidate) =>
          mostly((line) => line.includes(candidate)) ||
          (extension === 'csv' && lines.every((line) => line.text.includes(candidate))),
      );
  const attributed = lines.some((line) => /\s\{.*\}$/.test(line.text));
  if (delimiter === undefined) return { rows: () => spacedRows(text), attributed };
  // Tabs are treated like spaces, unless there are empty cells, quotes, or names that hold spaces.
  const tabsAreSpaces =
    delimiter === '\t' &&
    !lines.some(
      (line) =>
        /^\t|\t\t|"/.test(line.text) ||
        (line.text.includes('\t') && /[^\s\d.] +\S|\S +[^\s\d#{]/.test(withoutLineTail(line.text))),
    );
  return delimited(delimiter, tabsAreSpaces);
}

/** Lines with several edges: the separator between the edges, and the pattern of such a line. */
const PAIRINGS: readonly [outer: string, line: RegExp][] = [
  [';', /^\w+(?: *, *| +)\w+(?: *; *\w+(?: *, *| +)\w+)+/],
  [',', /^\w+ +\w+(?: *, *\w+ +\w+)+(?:[, ]+\w*)?$/],
  ['\\s', /^\w+,\w+(?: +\w+,\w+)+(?: +\w*,?)?$/],
];

const isHeader = ({ text }: Line, delimiter: string) =>
  endColumns(text.split(delimiter).map((cell) => cell.trim().replace(/^"|"$/g, ''))) !== undefined;

/** The first lines that pass a test, each cut short. */
function headOf(text: string, test: (line: string) => boolean): Line[] {
  const head: Line[] = [];
  for (const line of linesOf(text)) {
    if (test(line.text) && head.push({ ...line, text: line.text.slice(0, 500) }) === 50) break;
  }
  return head;
}

/**
 * A data frame as pandas and R print or write it. Each row starts with its number, which has no cell in the
 * heading.
 */
function printedTable(text: string, [heading, ...body]: readonly Line[]): RowNotation | undefined {
  if (body.length === 0 || !body.every((line) => /^"?\d+"? +\S/.test(line.text))) return undefined;
  const spaced = { rows: () => spacedRows(text), headingLine: heading.number };
  const count = (line: Line) => outsideQuotes(line.text).split(/\s+/).length;
  const columns = count(heading);
  if (columns < 2 || /[,;|\t]/.test(outsideQuotes(heading.text))) return undefined;
  if (heading.text.startsWith('"'))
    return body.every((line) => line.text.startsWith('"') && count(line) === columns + 1)
      ? spaced
      : undefined;

  // The indent of the first line is often lost in copying, but all rows still end in the same column.
  const raw = text.length < MAX_PRINTED_LENGTH ? text.split(/\r\n?|\n/) : [];
  const all = Array.from(linesOf(raw.length > 0 ? text : ''), ({ number }) => ({
    text: raw[number - 1].trimEnd(),
    number,
  })).filter(({ text: line }) => !isComment(line));
  const [top, first] = all;
  const isAligned =
    first !== undefined &&
    all.slice(1).every((line) => line.text.length === first.text.length) &&
    top.text.length <= first.text.length;
  const isIndented =
    isAligned && top.text.length === first.text.length && top.text.search(/\S/) > first.text.search(/\S/);
  const hasSpacedNames =
    all.slice(1).some((line) => line.text.trim().split(/\s+/).length > columns + 1) &&
    !first.text.includes('"');
  const isMarked =
    isIndented ||
    (isAligned && top.text.length < first.text.length && endColumns(heading.text.split(/\s+/)) !== undefined);
  if (isMarked && hasSpacedNames)
    return { rows: () => alignedRows(all), delimited: true, headingLine: heading.number };
  return isMarked && body.every((line) => count(line) === columns + 1) ? spaced : undefined;
}

/**
 * Lines such as `0 -> 1 2` and `0 -> 1 -> 2` may be a vertex and its neighbours. They may also be paths or weighted
 * edges, so this reading is ruled out unless there is evidence for it, such as symmetric lists.
 */
export function arrowAdjacencyNotation({ text }: Source): RowNotation | undefined {
  const lines = headOf(text, (line) => !isComment(line));
  const startsWithArrows = lines.every((line) => /^[\p{L}\w]+ ?(-{1,2}>|→|--|=>|$)/u.test(line.text));
  if (!startsWithArrows || !lines.some((line) => /[>→-] ?[\p{L}\w]+[ >→-]+[\p{L}\w]|\[/u.test(line.text)))
    return undefined;
  const isChain = lines.some((line) => line.text.split(ARROW).length > 2);
  return {
    rows: () => arrowAdjacencyRows(text),
    keyed: true,
    explain(reading) {
      const isSure = isChain
        ? reading.check?.includes('symmetric')
        : reading.check !== undefined ||
          lines.some((line) => /\W\w+ \w+ \w/.test(line.text) && line.text.split(/\W+/).every(isShortName));
      if (!isSure) reading.ruleOut('the lines may be paths, or edges with weights.');
    },
  };
}
