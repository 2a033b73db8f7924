import { isInteger } from '../../graph/graph';
import { quoted } from '../../graph/words';
import { InputError } from '../error';
import type { Account } from '../guess/account';
import { isFraction, isTerse } from '../guess/names';
import { isCount, isNumber } from '../lines';
import { explainLayout } from './edge-list';
import { heightOf, type Layout, listsNeighbours } from './layout';
import { readMarkedRow, type SheetRow, rowsFrom, type Sheet, textOf } from './sheet';

const isHeaded = ({ kind }: SheetRow) => kind === undefined || kind === 'star';

/** A table with a column of neighbours has them all in one cell, such as `2, 3` or `['b', 'c']`. */
const spread = ({ cells: [head, ...lists], line }: SheetRow): SheetRow => ({
  cells: [
    head,
    ...lists
      .flatMap((list) => list.split(/[,;|]/.test(list) ? /[,;|]/ : /\s/))
      .map((name) => name.replace(/^[\s['"{]+|[\s\]'"}]{1,9}$/g, ''))
      .filter(Boolean),
  ],
  line,
});

/** Each row is a vertex and its neighbours. */
export function readAdjacencyList(sheet: Sheet, layout: Layout, account: Account): void {
  const { keyed } = sheet;
  const isListed = listsNeighbours(layout);
  const sample = sheet.sample.slice(heightOf(layout)).map((row) => (isListed ? spread(row) : row));
  function* rows() {
    for (const row of rowsFrom(sheet, heightOf(layout))) yield isListed ? spread(row) : row;
  }
  if (sample.length === 0 || (!keyed && sample.some(({ kind }) => kind)))
    throw new InputError('no row is a vertex with its neighbours.');
  if (!keyed) {
    if ((layout.isSure && !isListed) || sheet.attributed || sheet.literal)
      account.ruleOut('the rows are edges.');
    if (
      sample.some(({ cells }) => cells.slice(1).some(isFraction)) &&
      !sample.some(({ cells }) => isFraction(cells[0]))
    )
      throw new InputError('the rows hold weights, which are not vertices.');
  }
  explainLayout(layout, account);

  // The vertices that head the rows come first, in the order of their rows.
  const heads = new Set<string>();
  let [repeat, widest]: [SheetRow | undefined, number] = [undefined, 0];
  for (const row of rows()) {
    if (!isHeaded(row)) continue;
    if (row.cells.length === 0) throw new InputError('the row is empty.', row.line);
    if (heads.has(row.cells[0])) repeat ??= row;
    if (repeat && !keyed)
      account.ruleOut(`${quoted(repeat.cells[0])} is the first name of two rows.`, repeat.line);
    heads.add(row.cells[0]);
    account.vertex(row.cells[0], row.line);
    widest = Math.max(widest, row.cells.length);
  }
  if (!keyed && widest <= 2) account.ruleOut('no row has more than one neighbour.');

  const hasDegrees =
    !keyed &&
    sample.length > 2 &&
    sample.some(({ cells }) => cells.length > 3) &&
    sample.every(({ cells }) => cells[1] === String(cells.length - 2));
  const widths = new Set<number>();
  let entries = 0;
  for (const row of rows()) {
    if (row.line === repeat?.line && heads.size > 2 && entries === 2 * account.edgeCount && entries > 2)
      account.doubt('a second graph seems to start here. Put a blank line before it.', row.line);
    if (!isHeaded(row)) {
      readMarkedRow(account, row);
      continue;
    }
    const cells = row.cells.filter((cell, i) => cell !== '' && !(hasDegrees && i === 1));
    readMarkedRow(account, { ...row, kind: 'star', cells });
    entries += cells.length - 1;
    // A first row of one or two numbers may be counts, which say nothing of the others' shape.
    if (row.line > sample[0].line || cells.length > 2 || !cells.every(isCount)) widths.add(cells.length);
  }

  const isClosed = heads.size === account.names.length && !repeat;
  const listsItself = sample.some(
    ({ cells }) =>
      new Set(hasDegrees ? cells.toSpliced(1, 1) : cells).size < cells.length - (hasDegrees ? 1 : 0),
  );
  if (isClosed && !listsItself && entries > 0 && entries === 2 * account.edgeCount)
    account.confirm('the lists are symmetric');
  else if (isClosed && !listsItself && widths.size > 1)
    account.confirm('every neighbour has a row of its own');
  if (isListed) account.confirm('the heading names the columns');
  if (!keyed && !account.check) account.guess('Each row was read as a vertex followed by its neighbours.');
  if (keyed && repeat && widest > 2)
    account.guess(
      `${quoted(repeat.cells[0])} has a second row, in line ${repeat.line}. The two rows were merged.`,
    );
  if (account.check) return;
  const plain = sample.filter(isHeaded);
  if (keyed) checkKeyed(plain, heads, sheet, account);
  else checkUnkeyed(plain, heads, widths.size > 1, account);
}

const neighboursIn = (rows: readonly SheetRow[]) => rows.flatMap(({ cells }) => cells.slice(1, 500));

const isMostlyKnown = (names: readonly string[], heads: ReadonlySet<string>) =>
  2 * names.filter((name) => heads.has(name) || isTerse(name)).length >= names.length;

/** A colon also follows the label of a message, a form's field or a setting. */
function checkKeyed(
  rows: readonly SheetRow[],
  heads: ReadonlySet<string>,
  { literal }: Sheet,
  account: Account,
): void {
  const others = neighboursIn(rows);
  const meets = others.some((name) => heads.has(name));
  const recurs = meets || new Set(others).size < others.length;
  if (others.some((name) => isFraction(name) && !heads.has(name)))
    throw new InputError('the entries are measurements or coordinates, not neighbours.', rows[0].line);
  if (others.every((name) => name === '0' || name === '1') && rows.some(({ cells }) => cells.length > 3))
    account.doubt(
      'the entries are zeros and ones, as in a matrix. Leave out the colons, or list the neighbours.',
    );
  if (
    !meets &&
    others.length > 0 &&
    rows.every(({ cells }) => cells.length === 2) &&
    others.every(isNumber) &&
    ![...heads].some(isNumber)
  )
    account.doubt('each name has one number, which is a value rather than a neighbour.');
  if (meets ? isMostlyKnown(others, heads) : others.every(isTerse)) return;
  const shapes = new Set(
    account.names.map((name) => (/^\p{Lu}/u.test(name) ? 'A' : /^\p{Ll}/u.test(name) ? 'a' : '0')),
  );
  const isProse = others.some((name) => /\p{Ll}{2}[.?!]$/u.test(name));
  const isShort = literal !== undefined || rows.every(({ cells }) => cells.length <= 4);
  if ((isProse && !literal) || !(meets || (isShort && (recurs || shapes.size === 1))))
    account.doubt('what follows the colons does not look like the names of vertices.');
}

function checkUnkeyed(
  rows: readonly SheetRow[],
  heads: ReadonlySet<string>,
  isRagged: boolean,
  account: Account,
): void {
  const extras = rows.flatMap(({ cells }) => cells.slice(2, 500));
  const hasNumbers = [...heads].every(isInteger);
  if (extras.some((cell) => isNumber(cell) && !heads.has(cell) && !(hasNumbers && isInteger(cell))))
    account.ruleOut('the rows end in weights.');
  if (!isMostlyKnown(neighboursIn(rows), heads))
    account.ruleOut('most of the neighbours have no row of their own.');
  if (!isRagged && (hasNumbers || !extras.every((name) => heads.has(name) || isTerse(name))))
    account.doubt('all rows have the same length, so they may be edges with extra data.');
  const twice = rows.find(
    ({ cells }) =>
      new Set(cells.slice(1)).size < cells.length - 1 ||
      (rows.length === 1 && cells.lastIndexOf(cells[0]) > 0),
  );
  if (twice) account.ruleOut(`${quoted(textOf(twice))} lists a vertex twice.`, twice.line);

  // A word that always follows the same other word belongs to its name.
  const before = new Map<string, string[]>();
  for (const { cells } of rows)
    cells
      .slice(0, 500)
      .forEach(
        (cell, i) => isTerse(cell) || before.set(cell, [...(before.get(cell) ?? []), cells[i - 1] ?? '']),
      );
  for (const [word, words] of before) {
    if (words.length > 1 && !heads.has(word) && new Set(words).size === 1)
      account.doubt(
        `${quoted(`${words[0]} ${word}`)} seems to be one name. Put a name with spaces in quotes, or commas between the names.`,
      );
  }
}

/** NetworkX's multiline list: a vertex and its degree, then a line for each neighbour. */
export function readMultiline(sheet: Sheet, account: Account): void {
  const heads = new Set<string>();
  let head = '';
  let left = 0;
  for (const { cells, line, kind } of sheet.rows()) {
    if (
      kind ||
      cells.length !== (left > 0 ? 1 : 2) ||
      (left === 0 && (!isCount(cells[1]) || heads.has(cells[0])))
    )
      throw new InputError(
        left > 0 ? 'expected a neighbour.' : 'expected a new vertex and its degree.',
        line,
      );
    if (left-- > 0) account.edge(head, cells[0], line);
    else {
      head = cells[0];
      left = Number(cells[1]);
      heads.add(head);
      account.vertex(head, line);
    }
  }
  if (left > 0 || account.edgeCount === 0) throw new InputError('the list of neighbours ends too early.');
  if (heads.size === account.names.length || sheet.attributed) account.confirm('the degrees match');
  else account.ruleOut('some neighbours have no line of their own.');
}
