import { quoted } from '../../graph/words';
import { InputError } from '../error';
import { isShortName } from '../guess/names';
import { isNumber } from '../lines';
import { endColumns } from '../lists/columns';
import type { InputRow } from '../lists/row-input';
import { is, isScalar, listOf, type ListTerm, normaliseName, type Term, wordOf } from './terms';
import {
  holdsDicts,
  idOf,
  isDict,
  isFlat,
  isNull,
  isOperator,
  nameOf,
  notRun,
  PRINT_THE_EDGES,
  unwrap,
} from './values';

/** The name of a call that is one edge, such as `UndirectedEdge[1, 2]` or `Edge(1, 2)`. */
export const EDGE_CALL = /^(simple|(un)?directed|weighted)?(edge|arc|link)(\{.*)?$|^(twoway)?rule$/;
/** Mathematica's wrappers around an edge. */
const DECORATION = /^(labeled|property|style|annotation|tooltip)$/;

const isSetOrList = (term: Term): boolean => is(term, 'list') && term.opener !== '(';

/** Whether a link is an entry of a dict, such as `1 => [2, 3]`. In contrast, `{1, 1} -> {1, 2}` is an edge. */
const isEntry = (term: Term | undefined): boolean =>
  is(term, 'link') &&
  term.items.length === 2 &&
  !isSetOrList(term.items[0]) &&
  isSetOrList(unwrap(term.items[1]));

/** Whether the items of a list or dict are vertices with their neighbours. */
export const isKeyed = (term: Term): boolean =>
  is(term, 'list') &&
  ((isDict(term) && !isWeightedEdge(term.items[0])) ||
    isEntry(term.items[0]) ||
    isVertexAndNeighbours(term.items[0]));

/** `(1, [2, 3])`, as a dict's items are printed. */
const isVertexAndNeighbours = (term: Term | undefined): boolean =>
  is(term, 'list') &&
  term.items.length === 2 &&
  isScalar(term.items[0]) &&
  isSetOrList(term.items[1]) &&
  (!isDict(term.items[1]) || term.items[1].items.every((item) => is(item, 'pair') && isDict(item.value)));

/** An edge with its weight, as in `(1, 2): 5`. */
const isWeightedEdge = (term: Term | undefined): boolean =>
  is(term, 'pair') && !isScalar(term.key) && isScalar(term.value);

const edgeRow = (from: Term, to: Term, line: number): InputRow => ({
  cells: [nameOf(from, line), nameOf(to, line)],
  line,
  kind: 'edge',
});

export function* pathRows(items: readonly Term[], line: number): Generator<InputRow> {
  if (items.length === 1) yield { cells: [nameOf(items[0], line)], line, kind: 'vertices' };
  for (let i = 1; i < items.length; i++) yield edgeRow(items[i - 1], items[i], line);
}

/** The edges of two lists: one holds the first end of each edge, and the other holds the second end. */
export function* columnRows(from: ListTerm, to: ListTerm): Generator<InputRow> {
  if (from.items.length !== to.items.length)
    throw new InputError(
      `the two lists of ends differ in length: ${from.items.length} and ${to.items.length}.`,
      to.line,
    );
  for (const [i, item] of from.items.entries()) yield edgeRow(item, to.items[i], from.line);
}

/** `(1, {'colour': 'red'})`, as `G.nodes(data=True)` prints a vertex. */
const isVertexWithAttributes = (term: Term): boolean =>
  is(term, 'list') && term.items.length === 2 && isDict(term.items[1]) && !holdsDicts(term.items[1]);

/** `[{1, 2}, 5]`, as Maple writes an edge with its weight. */
const isEdgeAndWeight = ({ items }: ListTerm): boolean =>
  items.length === 2 && isSetOrList(items[0]) && isScalar(items[1]);

/** One row for each item of a literal. What a row without a `kind` means is left to the readers in `lists/`. */
export function* literalRows(list: ListTerm): Generator<InputRow> {
  const weighted = list.items.every(
    (item) => is(item, 'list') && isFlat(item.items[0]) && isNumber(wordOf(item.items[1])),
  );
  const hasTuplesAsKeys = list.items.some((item) => is(item, 'pair') && is(item.key, 'list'));
  if (isDict(list)) checkEntries(list);
  if (list.items.length > 0 && list.items.every(isVertexWithAttributes))
    throw new InputError(
      `this lists vertices with their attributes, but no edges. ${PRINT_THE_EDGES}`,
      list.line,
    );
  for (const given of list.items) {
    const item = unwrap(given);
    if (isScalar(item)) yield* edgeRows(item, list.line);
    else if (is(item, 'pair')) {
      if (isWeightedEdge(item)) yield* edgeRows(item.key, item.line);
      else yield starRow(item.key, item.value, item.line, hasTuplesAsKeys);
    } else if (isEntry(item) || isVertexAndNeighbours(item))
      yield starRow(item.items[0], item.items[1], item.line, false);
    else if (!is(item, 'list') || isDict(item)) yield* edgeRows(item, list.line);
    else if (weighted || isEdgeAndWeight(item)) yield* edgeRows(item.items[0], item.line);
    else if (item.items.length === 1 && is(item.items[0], 'link')) yield* edgeRows(item.items[0], item.line);
    else yield plainRow(item);
  }
}

/**
 * Refuses a dict that is not a graph. In a graph's dict, the values are of one kind and name vertices. In other
 * data, the values are all numbers, or are of mixed kinds, or hold fields of text.
 */
function checkEntries({ items, line }: ListTerm): void {
  const entries = items.slice(0, 500).filter((item) => is(item, 'pair'));
  const keys = new Set(entries.map(({ key }) => wordOf(key)));
  const values = entries.map(({ value }) => unwrap(value));
  const isUnknownName = (term: Term) => isScalar(term) && !isNull(term) && !keys.has(wordOf(term));
  const isField = (term: Term) =>
    is(term, 'pair') && is(term.value, 'text') && isUnknownName(term.key) && !isShortName(wordOf(term.key));
  const areAllNumbers =
    entries.every(({ key }) => isScalar(key)) && values.every((value) => isNumber(wordOf(value)));
  const hasMixedValues = values.some(isUnknownName) && !values.every(isScalar);
  const hasTextFields = values.some((value) => isDict(value) && value.items.some(isField));
  if ((areAllNumbers && entries.length > 0) || hasMixedValues || hasTextFields)
    throw new InputError(
      `no graph was recognised in this dict. It needs a list of neighbours for each vertex, or a key "edges".`,
      line,
    );
}

/** A list as a row of names. Attributes and `None` after the first two items are dropped. */
export function plainRow({ items, line }: ListTerm): InputRow {
  const kept =
    items.length <= 2
      ? items
      : items.filter((item, i) => i < 2 || !(isDict(item) || isNull(item) || is(item, 'pair')));
  return { cells: kept.map((item) => nameOf(item, line)), line };
}

/** The ends of an edge that is written as one string, such as 'a-b' or '1 2'. */
export function splitEdgeString(term: Term): string[] | undefined {
  const word = wordOf(term);
  const ends = word.includes('-')
    ? word.split(/ ?<?-{1,2}>? ?/)
    : word.split(' ').map((end) => (isShortName(end) ? end : ''));
  return ends.length === 2 && !ends.includes('') ? ends : undefined;
}

/** The rows of a term that can only be an edge or a path. A scalar has no line of its own, so it gets `outerLine`. */
export function* edgeRows(given: Term, outerLine: number): Generator<InputRow> {
  const term = unwrap(given);
  if (isScalar(term)) {
    const ends = splitEdgeString(term);
    yield ends
      ? { cells: ends, line: outerLine, kind: 'edge' }
      : { cells: [nameOf(term, outerLine)], line: outerLine };
    return;
  }
  const { line } = term;
  if (term.kind === 'pair') throw new InputError('expected an edge, but found a colon.', line);
  const name = term.kind === 'call' ? normaliseName(term.name) : '';
  if (term.kind === 'link' || name === 'trail') yield* pathRows(term.items, line);
  else if (DECORATION.test(name) && term.items.length > 0) yield* edgeRows(term.items[0], line);
  else if (term.kind === 'call' && !EDGE_CALL.test(name)) throw notRun(term, line);
  else if (is(term.items[0], 'pair')) yield recordRow(term.items, line);
  else if (term.items.length === 1 && !isScalar(term.items[0])) yield* edgeRows(term.items[0], line);
  else if (term.items.length < 2) throw new InputError('an edge lacks a vertex.', line);
  else if (isOperator(term.items[2])) throw notRun(quoted(term.items[2]), line);
  else yield edgeRow(term.items[0], term.items[1], line);
}

/** The edge in a record such as `{'source': 1, 'target': 2}`. */
function recordRow(items: readonly Term[], line: number): InputRow {
  const fields = items.filter((item) => is(item, 'pair'));
  const keys = fields.map(({ key }) => wordOf(key));
  const ends = endColumns(keys, true);
  if (!ends)
    throw new InputError(
      `an edge needs fields such as "source" and "target", but this has ${quoted(keys.join(', '))}.`,
      line,
    );
  return edgeRow(fields[ends[0]].value, fields[ends[1]].value, line);
}

/** The row of a vertex and its neighbours. Unless the vertices are tuples, `('b', 3)` is a neighbour and a weight. */
function starRow(key: Term, given: Term, line: number, hasTuplesAsKeys: boolean): InputRow {
  const value = unwrap(given);
  const { items } = is(value, 'list') ? value : listOf(isNull(value) ? [] : [value], line);
  const isOneTuple =
    hasTuplesAsKeys && is(value, 'list') && value.opener === '(' && isFlat(value) && items.length > 0;
  const neighbour = (item: Term): Term => {
    if (is(item, 'pair')) return item.key;
    if (is(item, 'link') && item.sign !== '-') return item.items[0];
    if (!is(item, 'list') || hasTuplesAsKeys || item.items.length === 0) return item;
    if (!isDict(item)) return item.items[0];
    return idOf(item) ?? (item.items.length === 1 ? neighbour(item.items[0]) : item);
  };
  const names = (isOneTuple ? [value] : items.map(neighbour)).map((item) => nameOf(item, line));
  return { cells: [nameOf(key, line), ...names], line, kind: 'star' };
}
