import { checkCompounds, isTerse } from '../guess/names';
import { isCount, type Line, linesOf } from '../lines';
import type { Source } from '../reader';
import { endColumns } from './columns';
import {
  ARROW,
  bare,
  alignedRows,
  connectedRows,
  delimitedRows,
  isComment,
  keyedRows,
  pairedRows,
  pointedRows,
  spacedRows,
} from './rows';
import type { Notation } from './sheet';

const DELIMITERS = ['\t', ';', ',', '|'];
const LONGEST_PRINTED = 2 ** 21;
const outsideQuotes = (text: string) => text.replace(/"[^"]*"/g, 'q');

/** Tells the notation from the first lines. A title or two may stand above them, and the vertices may be `listed`. */
export function notationOf({ text, extension }: Source, listed: readonly string[] = []): Notation {
  // In a table, `#ai,#ml` is a row.
  const lines = headOf(text, (line) => !isComment(line) || /^[#%][^\s#%,;]+[,;]\S/.test(line));
  const texts = lines
    .map((line) => outsideQuotes(bare(line.text)).trim())
    .filter((line) => /[^\s,;|]/.test(line));
  const mostly = (test: (line: string) => boolean) => {
    const count = texts.filter(test).length;
    return count > 0 && (2 * count > texts.length || (texts.length === 2 && test(texts[1])));
  };
  const headingOf = (delimiter: string) => lines.slice(0, 10).find((line) => isHeader(line, delimiter));
  const delimited = (delimiter: string, spacesToo = false): Notation => ({
    rows: () => delimitedRows(text, delimiter, spacesToo, headingOf(delimiter)?.number),
    delimited: !spacesToo,
  });

  const declared = /^sep=(.)$/i.exec(lines[0]?.text ?? '')?.[1];
  if (declared && DELIMITERS.includes(declared)) return delimited(declared);
  const headed = DELIMITERS.find(headingOf);
  if (headed) return delimited(headed);
  const printed = printedTable(text, lines);
  if (printed) return printed;

  // In `a-b: 5`, and in igraph's `A-B:C`, the colon follows an edge.
  const hasEdgesAsKeys =
    texts.length > 0 &&
    texts.every((line) => /^(\p{L}|\d+) ?(-{1,2}>?|→) ?(\p{L}|\d+)( ?: ?[\d.]+$|:\p{L})/u.test(line));
  if (
    !hasEdgesAsKeys &&
    mostly(
      (line) =>
        line.split(';').every((entry) => /^[^:,\t]+:(?!\/\/)[^:]*$/.test(entry)) &&
        !/^(edges|e)\s*:.*\S-\S/i.test(line),
    )
  ) {
    return { rows: () => keyedRows(text), keyed: true };
  }

  const weighted =
    mostly((line) => /^\w+ ?(?:-{1,2}>?|→|=>) ?\w+ -?[\d.]+$/.test(line)) &&
    texts.every((line) => !/^\w+ ?\W+ ?\w+$/.test(line));
  const connected = (hyphens: boolean, guess?: string): Notation => ({
    rows: () => connectedRows(text, hyphens, weighted),
    explain(account) {
      checkCompounds(account, text);
      if (guess) account.guess(guess);
      if (weighted) account.guess('The number that ends each line was read as an edge weight, and ignored.');
    },
  });
  if (hasEdgesAsKeys) return connected(true);
  const itemsOf = (line: string) => line.replace(/^(edges|e)\s*[:=]\s*/i, '').split(/[,;\t]/);
  if (
    mostly((line) =>
      /->|→|=>/.test(line)
        ? ARROW.test(itemsOf(line)[0])
        : itemsOf(line)
            .slice(0, 20)
            .every((item) => ARROW.test(item)),
    )
  ) {
    const hyphens = texts.some((line) => /^\w+-\w+$/.test(line));
    return connected(hyphens);
  }
  const hyphenated = (line: string) => itemsOf(line).flatMap((item) => item.trim().split(/\s+/));
  if (
    mostly(
      (line) =>
        hyphenated(line)
          .slice(0, 20)
          .some((item) => /[^-]-/.test(item)) &&
        hyphenated(line)
          .slice(0, 20)
          .every((item) => /[^-]-/.test(item) || item.length <= 2 || texts.length === 1),
    )
  ) {
    // Two to a line, `node-1 node-2` is one edge; but `a-b c-d` is two.
    const twos = texts.every((line) => hyphenated(line).length === 2);
    const terse = texts.every((line) =>
      hyphenated(line).every(
        (item) =>
          /^(\d+-\d+|\p{L}-\p{L}|\p{L}\d+-\p{L}\d+)$/u.test(item) ||
          (texts.length === 1 && /^((\p{L}|[1-9]?\d)(-|$))+$/u.test(item)) ||
          item.split('-').every((end) => listed.includes(end)),
      ),
    );
    const warning =
      twos && texts.length > 1 && terse
        ? 'Each hyphen was read as an edge, not as part of a name.'
        : undefined;
    if (!twos || terse) return connected(true, warning);
  }

  for (const [outer, pattern] of PAIRINGS) {
    const isPairs = (line: string) => pattern.test(line);
    const clear = texts.some(
      (line) => line.split(new RegExp(`[${outer}]+`)).length > 2 || line.split(/[\s,;]+/).every(isCount),
    );
    // `0,Old York,New York` is a row of a table, with a word left over.
    const isTable =
      outer === '\\s' &&
      texts.some((line) => line.split(/\s+/).some((item) => item.split(',').length !== 2 && !isTerse(item)));
    if (mostly(isPairs) && clear && !isTable && (extension !== 'csv' || texts.length === 1))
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
  // Tabs among spaces are just more space, unless they part names that hold spaces.
  const tabsAreSpaces =
    delimiter === '\t' &&
    !lines.some(
      (line) =>
        /^\t|\t\t|"/.test(line.text) ||
        (line.text.includes('\t') && /[^\s\d.] +\S|\S +[^\s\d#{]/.test(bare(line.text))),
    );
  return delimited(delimiter, tabsAreSpaces);
}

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

/** A data frame as pandas and R print or write it: each row starts with its number, and the heading has no cell for that. */
function printedTable(text: string, [heading, ...body]: readonly Line[]): Notation | undefined {
  if (body.length === 0 || !body.every((line) => /^"?\d+"? +\S/.test(line.text))) return undefined;
  const spaced = { rows: () => spacedRows(text), headingLine: heading.number };
  const count = (line: Line) => outsideQuotes(line.text).split(/\s+/).length;
  const columns = count(heading);
  if (columns < 2 || /[,;|\t]/.test(outsideQuotes(heading.text))) return undefined;
  if (heading.text.startsWith('"'))
    return body.every((line) => line.text.startsWith('"') && count(line) === columns + 1)
      ? spaced
      : undefined;

  // The indent of the first line is often lost in copying, but the rows still end below one another.
  const raw = text.length < LONGEST_PRINTED ? text.split(/\r\n?|\n/) : [];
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

/** Lines such as `0 -> 1 2` and `0 -> 1 -> 2` may be a vertex and its neighbours. That counts only if the lists check out. */
export function pointedNotation({ text }: Source): Notation | undefined {
  const lines = headOf(text, (line) => !isComment(line));
  const isPointed = lines.every((line) => /^[\p{L}\w]+ ?(-{1,2}>|→|--|=>|$)/u.test(line.text));
  if (!isPointed || !lines.some((line) => /[>→-] ?[\p{L}\w]+[ >→-]+[\p{L}\w]|\[/u.test(line.text)))
    return undefined;
  const isChain = lines.some((line) => line.text.split(ARROW).length > 2);
  return {
    rows: () => pointedRows(text),
    keyed: true,
    explain(account) {
      const isSure = isChain
        ? account.check?.includes('symmetric')
        : account.check !== undefined ||
          lines.some((line) => /\W\w+ \w+ \w/.test(line.text) && line.text.split(/\W+/).every(isTerse));
      if (!isSure) account.ruleOut('the lines may be paths, or edges with weights.');
    },
  };
}
