import { quoted } from '../../graph/words';
import { InputError } from '../error';
import { isTerse } from '../guess/names';
import { isNumber } from '../lines';
import { endColumns } from '../lists/columns';
import type { SheetRow } from '../lists/sheet';
import { is, isScalar, type List, listOf, plainName, type Term, wordOf } from './terms';
import { idOf, isDict, isFlat, isNothing, nameOf, notRun, PRINT_THE_EDGES, unwrap } from './values';

export const EDGE_CALL = /^(simple|(un)?directed|weighted)?(edge|arc|link)(\{.*)?$|^(twoway)?rule$/;
/** Mathematica's wrappers around an edge. */
const DECORATION = /^(labeled|property|style|annotation|tooltip)$/;

const isSetOrList = (term: Term): boolean => is(term, 'list') && term.opener !== '(';

/** `1 => [2, 3]` is an entry of a dict, where `{1, 1} -> {1, 2}` is an edge. */
const isEntry = (term: Term | undefined): boolean =>
  is(term, 'link') &&
  term.items.length === 2 &&
  !isSetOrList(term.items[0]) &&
  isSetOrList(unwrap(term.items[1]));

export const isKeyed = (term: Term): boolean =>
  is(term, 'list') &&
  ((isDict(term) && !isWeighted(term.items[0])) || isEntry(term.items[0]) || isHeadAndList(term.items[0]));

/** `(1, [2, 3])`, as a dict's items are printed. */
const isHeadAndList = (term: Term | undefined): boolean =>
  is(term, 'list') &&
  term.items.length === 2 &&
  isScalar(term.items[0]) &&
  isSetOrList(term.items[1]) &&
  (!isDict(term.items[1]) || term.items[1].items.every((item) => is(item, 'pair') && isDict(item.value)));

/** `(1, 2): 5` */
const isWeighted = (term: Term | undefined): boolean =>
  is(term, 'pair') && !isScalar(term.key) && isScalar(term.value);

const edge = (from: Term, to: Term, line: number): SheetRow => ({
  cells: [nameOf(from, line), nameOf(to, line)],
  line,
  kind: 'edge',
});

export function* pathRows(items: readonly Term[], line: number): Generator<SheetRow> {
  if (items.length === 1) yield { cells: [nameOf(items[0], line)], line, kind: 'vertices' };
  for (let i = 1; i < items.length; i++) yield edge(items[i - 1], items[i], line);
}

/** One list of the edges' first ends, and one of their second ends. */
export function* columnRows(from: List, to: List): Generator<SheetRow> {
  if (from.items.length !== to.items.length)
    throw new InputError(
      `the two lists of ends differ in length: ${from.items.length} and ${to.items.length}.`,
      to.line,
    );
  for (const [i, item] of from.items.entries()) yield edge(item, to.items[i], from.line);
}

/** The rows of a literal. What a plain row means is left to the readings, as for any list. */
export function* literalRows(list: List): Generator<SheetRow> {
  const weighted = list.items.every(
    (item) => is(item, 'list') && isFlat(item.items[0]) && isNumber(wordOf(item.items[1])),
  );
  const hasTuplesAsKeys = list.items.some((item) => is(item, 'pair') && is(item.key, 'list'));
  if (isDict(list)) checkEntries(list);
  const isBare = (item: Term) =>
    is(item, 'list') &&
    item.items.length === 2 &&
    isDict(item.items[1]) &&
    !item.items[1].items.some((field) => is(field, 'pair') && isDict(field.value));
  if (list.items.length > 0 && list.items.every(isBare))
    throw new InputError(
      `this lists vertices with their attributes, but no edges. ${PRINT_THE_EDGES}`,
      list.line,
    );
  for (const given of list.items) {
    const item = unwrap(given);
    if (isScalar(item)) yield* edgeRows(item, list.line);
    else if (is(item, 'pair')) {
      if (isWeighted(item)) yield* edgeRows(item.key, item.line);
      else yield star(item.key, item.value, item.line, hasTuplesAsKeys);
    } else if (isEntry(item) || isHeadAndList(item))
      yield star(item.items[0], item.items[1], item.line, false);
    else if (!is(item, 'list') || isDict(item)) yield* edgeRows(item, list.line);
    else if (weighted || (item.items.length === 2 && isSetOrList(item.items[0]) && isScalar(item.items[1])))
      yield* edgeRows(item.items[0], item.line);
    else if (item.items.length === 1 && is(item.items[0], 'link')) yield* edgeRows(item.items[0], item.line);
    else yield plainRow(item);
  }
}

/** In a graph's dict the values are of one kind and name vertices, where the fields of other data vary and hold text. */
function checkEntries({ items, line }: List): void {
  const entries = items.slice(0, 500).filter((item) => is(item, 'pair'));
  const keys = new Set(entries.map(({ key }) => wordOf(key)));
  const values = entries.map(({ value }) => unwrap(value));
  const isForeign = (term: Term) => isScalar(term) && !isNothing(term) && !keys.has(wordOf(term));
  const isField = (term: Term) =>
    is(term, 'pair') && is(term.value, 'text') && isForeign(term.key) && !isTerse(wordOf(term.key));
  const isTally =
    entries.every(({ key }) => isScalar(key)) && values.every((value) => isNumber(wordOf(value)));
  if (
    (isTally && entries.length > 0) ||
    (values.some(isForeign) && !values.every(isScalar)) ||
    values.some((value) => isDict(value) && value.items.some(isField))
  )
    throw new InputError(
      `no graph was recognised in this dict. It needs a list of neighbours for each vertex, or a key "edges".`,
      line,
    );
}

/** Attributes and an empty label after the two ends say nothing of the graph. */
export function plainRow({ items, line }: List): SheetRow {
  const kept =
    items.length <= 2
      ? items
      : items.filter((item, i) => i < 2 || !(isDict(item) || isNothing(item) || is(item, 'pair')));
  return { cells: kept.map((item) => nameOf(item, line)), line };
}

/** The ends of an edge that is written as one string, such as 'a-b' or '1 2'. */
export function endsIn(term: Term): string[] | undefined {
  const word = wordOf(term);
  const ends = word.includes('-')
    ? word.split(/ ?<?-{1,2}>? ?/)
    : word.split(' ').map((end) => (isTerse(end) ? end : ''));
  return ends.length === 2 && !ends.includes('') ? ends : undefined;
}

/** A term that can only be an edge, or a path. */
export function* edgeRows(given: Term, around: number): Generator<SheetRow> {
  const term = unwrap(given);
  if (isScalar(term)) {
    const ends = endsIn(term);
    yield ends
      ? { cells: ends, line: around, kind: 'edge' }
      : { cells: [nameOf(term, around)], line: around };
    return;
  }
  const { line } = term;
  if (term.kind === 'pair') throw new InputError('expected an edge, but found a colon.', line);
  const name = term.kind === 'call' ? plainName(term.name) : '';
  if (term.kind === 'link' || name === 'trail') yield* pathRows(term.items, line);
  else if (DECORATION.test(name) && term.items.length > 0) yield* edgeRows(term.items[0], line);
  else if (term.kind === 'call' && !EDGE_CALL.test(name)) throw notRun(term, line);
  else if (is(term.items[0], 'pair')) yield recordRow(term.items, line);
  else if (term.items.length === 1 && !isScalar(term.items[0])) yield* edgeRows(term.items[0], line);
  else if (term.items.length < 2) throw new InputError('an edge lacks a vertex.', line);
  else yield edge(term.items[0], term.items[1], line);
}

/** `{'source': 1, 'target': 2}` */
function recordRow(items: readonly Term[], line: number): SheetRow {
  const fields = items.filter((item) => is(item, 'pair'));
  const keys = fields.map(({ key }) => wordOf(key));
  const ends = endColumns(keys, true);
  if (!ends)
    throw new InputError(
      `an edge needs fields such as "source" and "target", but this has ${quoted(keys.join(', '))}.`,
      line,
    );
  return edge(fields[ends[0]].value, fields[ends[1]].value, line);
}

/** A vertex and its neighbours. Unless tuples are the names, `('b', 3)` is a neighbour and a weight. */
function star(key: Term, given: Term, line: number, hasTuplesAsKeys: boolean): SheetRow {
  const value = unwrap(given);
  const { items } = is(value, 'list') ? value : listOf(isNothing(value) ? [] : [value], line);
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
