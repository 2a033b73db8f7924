import { quoted } from '../../graph/words';
import type { Account } from '../guess/account';
import { isFraction, isTerse } from '../guess/names';
import { isCount, isNumber } from '../lines';
import { isKeyName } from './columns';
import { type Layout, listsNeighbours } from './layout';
import { type SheetRow, type Sheet, textOf } from './sheet';

/** What stands after the second column must be weights or labels, not more vertices. */
export function checkShape(
  body: readonly SheetRow[],
  sheet: Sheet,
  { heading, ends: [, to] }: Layout,
  account: Account,
): void {
  const odd = sheet.attributed && body.find(({ cells }) => cells.length > 2);
  if (odd)
    account.doubt(`${quoted(textOf(odd))} is not two names. Put a name with spaces in quotes.`, odd.line);
  if (heading || to > 1) return;
  const rows = body.filter(({ kind, cells }) => !kind && cells.length > 1);
  const ends = new Set(rows.flatMap(({ cells }) => cells.slice(0, 2)));
  const wide = rows.filter(({ cells }) => cells.length > 2);
  const extras = wide.flatMap(({ cells }) => cells.slice(2, 50));
  const words = extras.filter((cell) => !isNumber(cell) && cell !== '');
  const widths = new Set(rows.map(({ cells }) => cells.length));
  const longest = wide.find(({ cells }) => cells.length === Math.max(...widths));
  if (!longest) return;
  const areVertices =
    words.length > 0
      ? 3 * words.filter((word) => ends.has(word)).length > words.length
      : longest.cells.length > 3 &&
        extras.every((cell) => isCount(cell) && ends.has(cell)) &&
        wide.some(({ cells }) => cells.length > 4 || widths.size > 1);
  const isOneList = rows.length === 1 && extras.length > 1 && extras.every(isCount);
  if (areVertices || isOneList)
    account.doubt(`an edge is two names, but ${quoted(textOf(longest))} has more vertices.`, longest.line);
  const [first] = rows;
  if (
    !sheet.literal &&
    rows.length > 3 &&
    wide.length === rows.length - 1 &&
    first.cells.length === 2 &&
    first.cells.every(isCount)
  )
    account.doubt(
      `${quoted(textOf(first))} looks like the counts of vertices and edges, but the lines below do not agree with it.`,
      first.line,
    );
}

const isSentence = (cell: string) => /(\s\S+){5}|\p{Ll}{3}[.?!]$/u.test(cell.slice(0, 300));

const kindOf = (name: string) =>
  isNumber(name) ? 'number' : isTerse(name) ? 'short' : /\s/.test(name) ? 'words' : 'word';

/** A last row with a new kind of name, which is joined to nothing above, may be a footer in any language. */
function checkLastRow(body: readonly SheetRow[], ends: Layout['ends'], account: Account): void {
  const endsOf = ({ cells }: SheetRow) => ends.map((column) => cells[column] ?? '').filter(Boolean);
  const last = body.at(-1);
  if (!last || last.kind || body.length < 3) return;
  const above = new Set(body.slice(0, -1).flatMap(endsOf));
  const kinds = new Set([...above].map(kindOf));
  const names = endsOf(last);
  if (
    names.every((name) => !above.has(name) || name === String(body.length - 1)) &&
    !names.every(isTerse) &&
    names.some((name) => !kinds.has(kindOf(name)))
  )
    account.guess(
      `Line ${last.line}, ${quoted(textOf(last))}, was read as an edge, though it may be a footer.`,
    );
}

/** In a graph, names come again. A table in which none does is more likely of something else. */
export function checkCohesion(
  body: readonly SheetRow[],
  entries: number,
  sheet: Sheet,
  layout: Layout,
  account: Account,
): void {
  const { names } = account;
  const { heading, isSure, namesEnds, ends } = layout;
  if (names.length === 0 && !sheet.announced) account.ruleOut('no line holds an edge.');
  if (sheet.literal && entries === 0 && body.some(({ kind }) => !kind))
    account.ruleOut('no item of the list is an edge.');
  const negated = names.find((name) => /^-[1-9]\d*$/.test(name) && account.has(name.slice(1)));
  if (negated && sheet.literal)
    account.guess(`${quoted(negated)} was read as a vertex, though it may be a negated variable.`);
  if (sheet.literal || body.some(({ kind }) => kind === 'vertices')) return;
  const firsts = new Set(body.map(({ cells }) => cells[ends[0]]));
  const meet = body.some(({ cells }) => firsts.has(cells[ends[1]]));
  const columns = [...(heading?.cells.filter(Boolean) ?? []), '', ''];
  if (
    heading &&
    isKeyName(columns[0]) &&
    firsts.size === body.length &&
    !body.every(({ cells }) => !cells[ends[1]] || firsts.has(cells[ends[1]])) &&
    (!meet || /^(label|name|value|weight|degree|group|type)$/i.test(columns[1])) &&
    !listsNeighbours(layout)
  ) {
    if (!account.objection) account.claim();
    account.doubt(
      'this table lists vertices, and has no edges. Open the table of edges, whose columns are usually Source and Target.',
    );
  }
  const list = names.find(
    (name) => /[,;]/.test(name) && name.split(/[,;]/).every((part) => account.has(part.trim())),
  );
  if (list) account.guess(`${quoted(list)} was read as one vertex, though it may be a list of several.`);
  if (entries > 2 && names.every((name) => /^[01]$/.test(name)) && body.some(({ cells }) => cells.length > 2))
    account.guess(
      'The two columns that were read as edges hold only 0 and 1, so they may be part of a matrix.',
    );
  if (sheet.whole) checkLastRow(body, ends, account);
  if (isSure && namesEnds) return;
  const isApart = names.length >= 2 * entries;
  if (entries === 0 && (names.length !== 1 || body.length > 1 || names[0].length > 3))
    account.ruleOut('no line holds an edge.');
  if (2 * body.filter(({ cells }) => cells.some(isSentence)).length >= body.length)
    account.doubt('this reads like prose.');
  if (2 * body.filter(({ cells }) => cells.length === 1 && cells[0].length > 3).length > body.length)
    account.doubt('most lines hold no edge.');
  if (3 * names.filter(isFraction).length > names.length && names.length > 1.5 * entries) {
    if (heading || body.some(({ cells }) => cells.length > 2))
      account.doubt('these are measurements or coordinates, not the names of vertices.');
    else
      account.guess(
        'The decimal numbers were read as the names of vertices, though they may be coordinates.',
      );
  } else if (isApart && entries > 0 && !heading && !body.some(({ kind }) => kind) && !names.every(isTerse))
    account.guess('No name appears twice, so the lines may be something other than edges.');
  const hasOtherWords = body.some(({ cells }) =>
    cells.some(
      (cell, i) => !ends.includes(i) && ((heading !== undefined && cells.length > 3) || !isNumber(cell)),
    ),
  );
  if (isApart && entries > 2 && hasOtherWords && !names.every(isTerse))
    account.doubt(
      'no name appears twice in the first two columns, so they do not seem to hold edges. Put the headings "source" and "target" above the two columns that hold the edges.',
    );
}
