import { quoted } from '../../graph/words';
import { isFraction, isShortName } from '../guess/names';
import type { ReadingBuilder } from '../guess/reading-builder';
import { isCount, isNumber } from '../lines';
import { isKeyName } from './columns';
import { listsNeighbours, type TableLayout } from './layout';
import { type InputRow, type RowInput, textOf } from './row-input';

/** Checks that the cells after the second column are weights or labels, and not more vertices. */
export function checkExtraColumns(
  body: readonly InputRow[],
  input: RowInput,
  { heading, ends: [, to] }: TableLayout,
  reading: ReadingBuilder,
): void {
  const tooWide = input.attributed && body.find(({ cells }) => cells.length > 2);
  if (tooWide)
    reading.markUnlikely(
      `${quoted(textOf(tooWide))} is not two names. Put a name with spaces in quotes.`,
      tooWide.line,
    );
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
    reading.markUnlikely(
      `an edge is two names, but ${quoted(textOf(longest))} has more vertices.`,
      longest.line,
    );
  const [first] = rows;
  const startsWithTwoCounts = first.cells.length === 2 && first.cells.every(isCount);
  const othersAreWide = rows.length > 3 && wide.length === rows.length - 1;
  if (!input.literal && startsWithTwoCounts && othersAreWide)
    reading.markUnlikely(
      `${quoted(textOf(first))} looks like the counts of vertices and edges, but the lines below do not agree with it.`,
      first.line,
    );
}

const isSentence = (cell: string) => /(\s\S+){5}|\p{Ll}{3}[.?!]$/u.test(cell.slice(0, 300));

function kindOf(name: string): 'number' | 'short' | 'words' | 'word' {
  if (isNumber(name)) return 'number';
  if (isShortName(name)) return 'short';
  return /\s/.test(name) ? 'words' : 'word';
}

/** A last row with a new kind of name, which is joined to nothing above, may be a footer in any language. */
function checkLastRow(body: readonly InputRow[], ends: TableLayout['ends'], reading: ReadingBuilder): void {
  const endsOf = ({ cells }: InputRow) => ends.map((column) => cells[column] ?? '').filter(Boolean);
  const last = body.at(-1);
  if (!last || last.kind || body.length < 3) return;
  const above = new Set(body.slice(0, -1).flatMap(endsOf));
  const kinds = new Set([...above].map(kindOf));
  const names = endsOf(last);
  // A footer may give the number of rows, which may also be the name of a vertex.
  const isDetached = names.every((name) => !above.has(name) || name === String(body.length - 1));
  const hasNewKind = names.some((name) => !kinds.has(kindOf(name)));
  if (isDetached && hasNewKind && !names.every(isShortName))
    reading.guess(
      `Line ${last.line}, ${quoted(textOf(last))}, was read as an edge, though it may be a footer.`,
    );
}

/** Whether a table has one row for each vertex, under a heading such as `id, label`. */
function isVertexTable(body: readonly InputRow[], layout: TableLayout): boolean {
  const [from, to] = layout.ends;
  const [firstTitle = '', secondTitle = ''] = layout.heading?.cells.filter(Boolean) ?? [];
  if (!isKeyName(firstTitle) || listsNeighbours(layout)) return false;
  const keys = new Set(body.map(({ cells }) => cells[from]));
  if (keys.size < body.length) return false;
  // In a table such as `id, parent`, the second column holds only keys, so the rows are edges.
  if (body.every(({ cells }) => !cells[to] || keys.has(cells[to]))) return false;
  const refersToKeys = body.some(({ cells }) => keys.has(cells[to]));
  return !refersToKeys || /^(label|name|value|weight|degree|group|type)$/i.test(secondTitle);
}

/**
 * Checks that the rows that were read as edges look like a graph, and not like prose, measurements or another kind
 * of table. The main sign of a graph is that names repeat. `entries` is the number of rows that gave an edge.
 */
export function checkLooksLikeGraph(
  body: readonly InputRow[],
  entries: number,
  input: RowInput,
  layout: TableLayout,
  reading: ReadingBuilder,
): void {
  const { names } = reading;
  const { heading, isSure, namesEnds, ends } = layout;
  if (names.length === 0 && !input.announced) reading.ruleOut('no line holds an edge.');
  if (input.literal && entries === 0 && body.some(({ kind }) => !kind))
    reading.ruleOut('no item of the list is an edge.');
  const negated = names.find((name) => /^-[1-9]\d*$/.test(name) && reading.has(name.slice(1)));
  if (negated && input.literal)
    reading.guess(`${quoted(negated)} was read as a vertex, though it may be a negated variable.`);
  if (input.literal || body.some(({ kind }) => kind === 'vertices')) return;
  if (isVertexTable(body, layout)) {
    if (!reading.unlikelyReason) reading.markFormatCertain();
    reading.markUnlikely(
      'this table lists vertices, and has no edges. Open the table of edges, whose columns are usually Source and Target.',
    );
  }
  const list = names.find(
    (name) => /[,;]/.test(name) && name.split(/[,;]/).every((part) => reading.has(part.trim())),
  );
  if (list) reading.guess(`${quoted(list)} was read as one vertex, though it may be a list of several.`);
  if (entries > 2 && names.every((name) => /^[01]$/.test(name)) && body.some(({ cells }) => cells.length > 2))
    reading.guess(
      'The two columns that were read as edges hold only 0 and 1, so they may be part of a matrix.',
    );
  if (input.sampleIsComplete) checkLastRow(body, ends, reading);
  if (isSure && namesEnds) return;
  const noNameRepeats = names.length >= 2 * entries;
  if (entries === 0 && (names.length !== 1 || body.length > 1 || names[0].length > 3))
    reading.ruleOut('no line holds an edge.');
  if (2 * body.filter(({ cells }) => cells.some(isSentence)).length >= body.length)
    reading.markUnlikely('this reads like prose.');
  if (2 * body.filter(({ cells }) => cells.length === 1 && cells[0].length > 3).length > body.length)
    reading.markUnlikely('most lines hold no edge.');
  if (3 * names.filter(isFraction).length > names.length && names.length > 1.5 * entries) {
    if (heading || body.some(({ cells }) => cells.length > 2))
      reading.markUnlikely('these are measurements or coordinates, not the names of vertices.');
    else
      reading.guess(
        'The decimal numbers were read as the names of vertices, though they may be coordinates.',
      );
  } else if (
    noNameRepeats &&
    entries > 0 &&
    !heading &&
    !body.some(({ kind }) => kind) &&
    !names.every(isShortName)
  )
    reading.guess('No name appears twice, so the lines may be something other than edges.');
  const hasOtherWords = body.some(({ cells }) =>
    cells.some(
      (cell, i) => !ends.includes(i) && ((heading !== undefined && cells.length > 3) || !isNumber(cell)),
    ),
  );
  if (noNameRepeats && entries > 2 && hasOtherWords && !names.every(isShortName))
    reading.markUnlikely(
      'no name appears twice in the first two columns, so they do not seem to hold edges. Put the headings "source" and "target" above the two columns that hold the edges.',
    );
}
