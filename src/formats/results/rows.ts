import { quoted } from '../../graph/words';
import { parse } from '../code/parse';
import { InputError } from '../error';
import { groupOf, isKeyValue, isWord, type Value, valueOf } from './values';

/** The values that start on one line, with their label, as in `Bag 1: {a, b}`. Each label on a line starts a row. */
export interface ResultRow {
  readonly label?: string;
  /** Empty if the label is a heading for the next rows. */
  readonly values: readonly Value[];
  readonly line: number;
  readonly indent: number;
}

/** The start of a line that is not data: spaces, bullets and the branches of a drawn tree, but not a minus sign. */
const MARGIN = /^(?:[\s│├└╙╟╎╰─┬┣┗┃━|`+*•\\]|-(?!\d)>?)*/;
const TAB_WIDTH = 4;
const BAG_WORD = /^(?:bag|node|clique|cluster)$/i;

const plainLabel = (words: readonly string[]) =>
  (words.length > 1 && BAG_WORD.test(words[0]) ? words.slice(1) : words).join(' ');

/** Splits the values of one line into rows, with a new row at each `label: value`. */
function splitAtLabels(values: readonly Value[], isHeading: boolean): Pick<ResultRow, 'label' | 'values'>[] {
  if (isHeading && values.every(isWord)) return [{ label: plainLabel(values), values: [] }];
  const rows: { label?: string; values: Value[] }[] = [{ values: [] }];
  for (const value of values) {
    const before = rows[rows.length - 1].values;
    if (!isKeyValue(value) || !isWord(value.key)) {
      before.push(value);
      continue;
    }
    const last = before.at(-1);
    const startsLine = rows.length === 1 && before.every(isWord);
    // The first label of a line takes all words before it. A later label takes only a word such as "bag".
    const bagWordCount = isWord(last) && BAG_WORD.test(last) ? 1 : 0;
    const words = before.splice(startsLine ? 0 : before.length - bagWordCount);
    const label = plainLabel([...words.filter(isWord), value.key]);
    // `Bag:` without a number is not the name of a bag.
    rows.push({ label: BAG_WORD.test(label) ? undefined : label, values: [value.value] });
  }
  return rows.filter((row) => row.values.length > 0);
}

/** The rows of a text. `drawnAt` is the number of the first line with a branch of a drawn tree, if there is one. */
export function rowsOf(lines: readonly string[]): { rows: ResultRow[]; drawnAt?: number } {
  const margins = lines.map((line) => MARGIN.exec(line)?.[0] ?? '');
  const bare = lines.map((line, i) => line.slice(margins[i].length));
  const byLine = new Map<number, Value[]>();
  for (const { term, line } of parse(bare.join('\n'))) {
    if (!byLine.has(line)) byLine.set(line, []);
    byLine.get(line)?.push(valueOf(term));
  }
  // The parser would silently skip a dash or an arrow at the start of a line, and an edge would be lost.
  const danglingLink = bare.findIndex((line) => /^(?:[–—−→←↔⟷~=]|<[-=])/.test(line));
  if (danglingLink >= 0)
    throw new InputError(
      `nothing comes before the ${quoted(bare[danglingLink][0])}. Repeat the bag that it starts from.`,
      danglingLink + 1,
    );
  const rows = [...byLine].flatMap(([line, values]) =>
    splitAtLabels(values, bare[line - 1].trimEnd().endsWith(':')).map((row) => ({
      ...row,
      line,
      indent: margins[line - 1].replaceAll('\t', ' '.repeat(TAB_WIDTH)).length,
    })),
  );
  // If every row has the same bullet, the text is a plain list and not a drawn tree.
  const marks = new Set(margins.filter((margin, i) => margin.trim() !== '' || byLine.has(i + 1)));
  const drawn = marks.size > 1 ? margins.findIndex((margin) => margin.trim() !== '') : -1;
  return { rows, drawnAt: drawn < 0 ? undefined : drawn + 1 };
}

/** A row's values as one value. */
export const rowValueOf = ({ values }: ResultRow): Value =>
  values.length === 1 ? values[0] : groupOf('words', values);

/** For each row, the index of the row that it is indented under, or −1. */
export function parentsByIndent(rows: readonly ResultRow[]): number[] {
  const ancestors: number[] = [];
  return rows.map(({ indent, line }, i) => {
    let sibling: ResultRow | undefined;
    while (ancestors.length > 0 && rows[ancestors[ancestors.length - 1]].indent >= indent)
      sibling = rows[ancestors.pop() ?? 0];
    if (sibling && sibling.indent !== indent)
      throw new InputError(
        'this bag is not aligned with any bag above it, so its place in the tree is unclear.',
        line,
      );
    ancestors.push(i);
    return ancestors.at(-2) ?? -1;
  });
}
