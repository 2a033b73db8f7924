import { isCount, type Line } from '../lines';
import type { Source } from '../reader';
import { endColumns } from './columns';
import {
  ARROW,
  bare,
  bracketedRows,
  connectedRows,
  delimitedRows,
  isComment,
  keyedRows,
  pairedRows,
  type Row,
  spacedRows,
} from './rows';

/** How a list is written down, before anything is known of what its rows mean. */
export interface Notation {
  readonly rows: () => Iterable<Row>;
  /** Cells have a delimiter, so a name may hold spaces and a row may hold other data. */
  readonly delimited?: boolean;
  readonly keyed?: boolean;
  readonly warning?: string;
}

const DELIMITERS = ['\t', ';', ',', '|'];
const BRACKETED = /^(?:[\w()]{1,20}\s*=\s*|(?:v|e|edges|vertices|nodes)\s*:\s*(?=[[{(]\s*[[{(]|\())?[[{(]/i;
const outsideQuotes = (text: string) => text.replace(/"[^"]*"/g, 'q');

/** Tells the notation from the first lines. A title or two may stand above them. */
export function notationOf({ text, head, extension }: Source): Notation {
  const lines = head.filter((line) => !isComment(line.text));
  const texts = lines
    .map((line) => outsideQuotes(bare(line.text)).trim())
    .filter((line) => /[^\s,;|]/.test(line));
  const mostly = (test: (line: string) => boolean) => {
    const count = texts.filter(test).length;
    return count > 0 && (2 * count > texts.length || (texts.length === 2 && test(texts[1])));
  };
  const delimited = (delimiter: string, spacesToo = false): Notation => ({
    rows: () => delimitedRows(text, delimiter, spacesToo),
    delimited: !spacesToo,
  });

  const declared = /^sep=(.)$/i.exec(lines[0]?.text ?? '')?.[1];
  if (declared && DELIMITERS.includes(declared)) return delimited(declared);
  const headed = DELIMITERS.find((delimiter) => lines.slice(0, 10).some((line) => isHeader(line, delimiter)));
  if (headed) return delimited(headed);

  if (
    lines.slice(0, 3).some((line) => BRACKETED.test(line.text.trim())) &&
    !mostly(isPlainRowOfBracketedNames)
  ) {
    return { rows: () => bracketedRows(text), keyed: /\{\s*\S+\s*:/.test(text.slice(0, 2000)) };
  }
  if (
    mostly(
      (line) =>
        line.split(';').every((entry) => /^[^:,\t]+:[^:]*$/.test(entry)) &&
        !/^(edges|e)\s*:.*\S-\S/i.test(line),
    )
  ) {
    return { rows: () => keyedRows(text), keyed: true };
  }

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
    return { rows: () => connectedRows(text, hyphens) };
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
      hyphenated(line).every((item) => /^(\d+-\d+|\p{L}-\p{L})$/u.test(item)),
    );
    const warning =
      twos && texts.length > 1 && terse
        ? 'Each hyphen was read as an edge, not as part of a name.'
        : undefined;
    if (!twos || terse) return { rows: () => connectedRows(text, true), warning };
  }

  for (const [outer, pattern] of PAIRINGS) {
    const isPairs = (line: string) => pattern.test(line);
    const clear = texts.some(
      (line) => line.split(new RegExp(`[${outer}]+`)).length > 2 || line.split(/[\s,;]+/).every(isCount),
    );
    if (mostly(isPairs) && clear && (extension !== 'csv' || texts.length === 1))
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
  if (delimiter === undefined) return { rows: () => spacedRows(text) };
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

/** `(0,1) (0,2)` on every line is an edge between two points of a grid, if it is not a list of pairs. */
const isPlainRowOfBracketedNames = (line: string) => /^[[(][^\s,;()[\]]+[\])][\s,;]/.test(line);
