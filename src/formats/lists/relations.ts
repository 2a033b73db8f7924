import { quoted } from '../../graph/words';
import { InputError } from '../error';
import { isFraction } from '../guess/names';
import type { ReadingBuilder } from '../guess/reading-builder';
import { fieldsOf, isNumber, type Line, linesOf, wordsOf } from '../lines';
import type { Source } from '../reader';
import { explainLayout } from './edge-list';
import { countRowsAboveData, type TableLayout } from './layout';
import { readRowWithKind, type RowInput, rowsFrom, textOf, withSample } from './row-input';
import { isComment } from './rows';

/** The relations that Cytoscape's manual lists, and the relation that Cytoscape writes by default. */
const USUAL_RELATION = /^(pp|pd|pr|rc|cr|gl|pm|mp|interacts( with)?)$/;

/**
 * The rows of a text whose file name ends in .sif, or that has the usual relations of SIF. By the format's own
 * rule, tabs separate the names if there are any, and otherwise spaces do. No other character is special.
 */
export function sifInputOf({ text, head, extension }: Source): RowInput | undefined {
  const hasTabs = /\S *\t[ \t]*\S/.test(text);
  const cellsOf = (line: Line) => {
    const words = wordsOf(line);
    const isSpaced = !hasTabs || (!line.text.includes('\t') && USUAL_RELATION.test(words[1] ?? ''));
    return isSpaced ? words : fieldsOf(line, '\t').flatMap((cell) => cell.trim() || []);
  };
  const relations = head.flatMap((line) => (isComment(line.text) ? [] : cellsOf(line).slice(1, 2)));
  const isSif = (name: string) => (extension === 'sif' ? !/[,;]$/.test(name) : USUAL_RELATION.test(name));
  // Quotation marks and commas are not part of SIF, so such a file is read as a table.
  const hasTableSyntax = head.some((line) => /(^|\s)["']|\s#\s|;$/.test(line.text));
  if (relations.length === 0 || !relations.every(isSif) || hasTableSyntax) return undefined;
  return withSample({
    *rows() {
      for (const line of linesOf(text))
        if (!isComment(line.text)) yield { cells: cellsOf(line), line: line.number };
    },
    explain(reading) {
      for (const line of linesOf(text)) {
        if (!isComment(line.text)) continue;
        const [, relation, target] = cellsOf(line);
        // SIF itself has no comments, so such a line may be the edges of a vertex whose name starts with #.
        if (target && (USUAL_RELATION.test(relation) || relations.includes(relation)))
          reading.skipWithoutGuess(line.number, line.text, 'a comment, although it looks like an edge');
        else reading.leaveOut(line.number, line.text, 'a comment');
      }
    },
  });
}

/** Cytoscape's simple interaction format: a vertex, a relation, and one or more targets. */
export function readSif(
  input: RowInput,
  layout: TableLayout,
  extension: string,
  reading: ReadingBuilder,
): void {
  const hasExtension = extension === 'sif';
  if (hasExtension) reading.markFormatCertain();
  else if (layout.isSure) reading.ruleOut('the heading names the columns.');
  const relations = new Set<string>();
  let count = 0;
  let mentions = 0;
  if (!hasExtension) explainLayout(layout, reading);
  for (const row of rowsFrom(input, hasExtension ? 0 : countRowsAboveData(layout))) {
    const { cells, line, kind } = row;
    const hasRelation = cells.length > 2 && (hasExtension || /^\p{L}[\p{L}_: -]+$/u.test(cells[1]));
    if (kind || (cells.length !== 1 && !hasRelation))
      throw new InputError(
        `a line of SIF is a vertex, a relation and its targets, but this is ${quoted(textOf(row))}.`,
        line,
      );
    readRowWithKind(reading, { cells: cells.toSpliced(1, 1), line, kind: 'star' });
    if (cells.length === 1) continue;
    relations.add(cells[1]);
    count++;
    mentions += cells.length - 1;
    if (!hasExtension && reading.has(cells[1]))
      throw new InputError(`${quoted(cells[1])} is both a vertex and a relation.`, line);
  }
  if (hasExtension) return reading.markChecked('the file name ends in .sif');
  if (count === 0 || [...relations].some((name) => reading.has(name)))
    throw new InputError('the second column holds no relations.');
  const body = input.sample.slice(countRowsAboveData(layout));
  if (body.every(({ cells }) => isNumber(cells[2] ?? '') && !isNumber(cells[0])))
    reading.ruleOut('the rows end in weights.');
  if ([...relations].every((name) => USUAL_RELATION.test(name)))
    return reading.markChecked('the second column holds the usual relations');
  reading.guess(
    `The second column, as in ${quoted([...relations][0])}, was read as the kind of an edge, not as a vertex.`,
  );
  const heads = new Set(body.map(({ cells }) => cells[0]));
  const someTargetIsSource = body.some(({ cells }) => cells.slice(2).some((cell) => heads.has(cell)));
  const isProse = body.some(({ cells }) => /\p{Ll}{2}[.?!]$/u.test(cells[cells.length - 1]));
  const noNameRepeats = mentions === reading.names.length;
  const hasTooManyRelations = 2 * relations.size > count + 1 && body.some(({ cells }) => cells.length > 3);
  if (!someTargetIsSource || isProse || noNameRepeats || hasTooManyRelations)
    reading.markUnlikely('the second column may hold vertices too.');
}

/** Each row is a clique, like the scope of a factor. Nothing in a text can show that, so the user must ask for it. */
export function readCliques(input: RowInput, layout: TableLayout, reading: ReadingBuilder): void {
  const body = input.sample.slice(countRowsAboveData(layout));
  const names = body.flatMap(({ cells }) => cells);
  if (body.some(({ kind }) => kind) || names.some(isFraction))
    throw new InputError('the rows are not sets of vertices.');
  const ends = new Set(body.flatMap(({ cells }) => cells.slice(0, 2)));
  const extras = body.flatMap(({ cells }) => cells.slice(2));
  const isLikely = extras.length > 0 && 2 * extras.filter((name) => ends.has(name)).length >= extras.length;
  reading[isLikely ? 'markUnlikely' : 'ruleOut']('the rows may be cliques, but nothing shows it.');
  explainLayout(layout, reading);
  for (const row of rowsFrom(input, countRowsAboveData(layout))) {
    const { cells, line } = row;
    if (new Set(cells).size < cells.length)
      throw new InputError(`${quoted(textOf(row))} lists a vertex twice.`, line);
    reading.clique(
      cells.map((name) => reading.vertex(name, line)),
      line,
    );
  }
}
