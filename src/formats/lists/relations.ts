import { quoted } from '../../graph/words';
import { InputError } from '../error';
import type { Account } from '../guess/account';
import { isFraction } from '../guess/names';
import { fieldsOf, isNumber, type Line, linesOf, wordsOf } from '../lines';
import type { Source } from '../reader';
import { explainLayout } from './edge-list';
import { heightOf, type Layout } from './layout';
import { isComment } from './rows';
import { readMarkedRow, rowsFrom, type Sheet, sheetOf, textOf } from './sheet';

/** The relations that Cytoscape's manual lists, and the one that it writes by default. */
const USUAL = /^(pp|pd|pr|rc|cr|gl|pm|mp|interacts( with)?)$/;

/**
 * The rows of a text that is named as SIF or has its usual relations, by the format's own rule: tabs separate the
 * names if there are any, and otherwise spaces do. No other character is special.
 */
export function sifSheetOf({ text, head, extension }: Source): Sheet | undefined {
  const hasTabs = /\S *\t[ \t]*\S/.test(text);
  const cellsOf = (line: Line) => {
    const words = wordsOf(line);
    const isSpaced = !hasTabs || (!line.text.includes('\t') && USUAL.test(words[1] ?? ''));
    return isSpaced ? words : fieldsOf(line, '\t').flatMap((cell) => cell.trim() || []);
  };
  const relations = head.flatMap((line) => (isComment(line.text) ? [] : cellsOf(line).slice(1, 2)));
  const isSif = (name: string) => (extension === 'sif' ? !/[,;]$/.test(name) : USUAL.test(name));
  // Quotation marks and commas are no part of SIF, so such a file is read as a table.
  if (
    relations.length === 0 ||
    !relations.every(isSif) ||
    head.some((line) => /(^|\s)["']|\s#\s|;$/.test(line.text))
  )
    return undefined;
  return sheetOf({
    *rows() {
      for (const line of linesOf(text))
        if (!isComment(line.text)) yield { cells: cellsOf(line), line: line.number };
    },
    explain(account) {
      for (const line of linesOf(text)) {
        if (!isComment(line.text)) continue;
        const [, relation, target] = cellsOf(line);
        // SIF itself has no comments, so such a line may be the edges of a vertex whose name starts with #.
        if (target && (USUAL.test(relation) || relations.includes(relation)))
          account.skipSurely(line.number, line.text, 'a comment, although it looks like an edge');
        else account.leaveOut(line.number, line.text, 'a comment');
      }
    },
  });
}

/** Cytoscape's simple interaction format: a vertex, a relation, and one or more targets. */
export function readSif(sheet: Sheet, layout: Layout, extension: string, account: Account): void {
  const isNamed = extension === 'sif';
  if (isNamed) account.claim();
  else if (layout.isSure) account.ruleOut('the heading names the columns.');
  const relations = new Set<string>();
  let count = 0;
  let mentions = 0;
  if (!isNamed) explainLayout(layout, account);
  for (const row of rowsFrom(sheet, isNamed ? 0 : heightOf(layout))) {
    const { cells, line, kind } = row;
    if (
      kind ||
      cells.length === 0 ||
      cells.length === 2 ||
      (!isNamed && cells.length > 2 && !/^\p{L}[\p{L}_: -]+$/u.test(cells[1]))
    )
      throw new InputError(
        `a line of SIF is a vertex, a relation and its targets, but this is ${quoted(textOf(row))}.`,
        line,
      );
    readMarkedRow(account, { cells: cells.toSpliced(1, 1), line, kind: 'star' });
    if (cells.length === 1) continue;
    relations.add(cells[1]);
    count++;
    mentions += cells.length - 1;
    if (!isNamed && account.has(cells[1]))
      throw new InputError(`${quoted(cells[1])} is both a vertex and a relation.`, line);
  }
  if (isNamed) return account.confirm('the file name ends in .sif');
  if (count === 0 || [...relations].some((name) => account.has(name)))
    throw new InputError('the second column holds no relations.');
  if (
    sheet.sample.slice(heightOf(layout)).every(({ cells }) => isNumber(cells[2] ?? '') && !isNumber(cells[0]))
  )
    account.ruleOut('the rows end in weights.');
  if ([...relations].every((name) => USUAL.test(name)))
    return account.confirm('the second column holds the usual relations');
  account.guess(
    `The second column, as in ${quoted([...relations][0])}, was read as the kind of an edge, not as a vertex.`,
  );
  const body = sheet.sample.slice(heightOf(layout));
  const heads = new Set(body.map(({ cells }) => cells[0]));
  const meets = body.some(({ cells }) => cells.slice(2).some((cell) => heads.has(cell)));
  const isProse = body.some(({ cells }) => /\p{Ll}{2}[.?!]$/u.test(cells[cells.length - 1]));
  if (
    !meets ||
    isProse ||
    mentions === account.names.length ||
    (2 * relations.size > count + 1 && body.some(({ cells }) => cells.length > 3))
  )
    account.doubt('the second column may hold vertices too.');
}

/** Each row is a clique, as the scopes of factors or constraints are. Nothing in a text can show that. */
export function readCliques(sheet: Sheet, layout: Layout, account: Account): void {
  const body = sheet.sample.slice(heightOf(layout));
  const names = body.flatMap(({ cells }) => cells);
  if (body.some(({ kind }) => kind) || names.some(isFraction))
    throw new InputError('the rows are not sets of vertices.');
  const ends = new Set(body.flatMap(({ cells }) => cells.slice(0, 2)));
  const extras = body.flatMap(({ cells }) => cells.slice(2));
  const isLikely = extras.length > 0 && 2 * extras.filter((name) => ends.has(name)).length >= extras.length;
  account[isLikely ? 'doubt' : 'ruleOut']('the rows may be cliques, but nothing shows it.');
  explainLayout(layout, account);
  for (const row of rowsFrom(sheet, heightOf(layout))) {
    const { cells, line } = row;
    if (new Set(cells).size < cells.length)
      throw new InputError(`${quoted(textOf(row))} lists a vertex twice.`, line);
    account.clique(
      cells.map((name) => account.vertex(name, line)),
      line,
    );
  }
}
