import { range } from '../../graph/graph';
import { InputError } from '../error';
import { isCount } from '../lines';
import { endColumns } from '../lists/columns';
import type { SheetRow } from '../lists/sheet';
import { isDocument } from './document';
import { columnRows, edgeRows, endsIn, isKeyed, literalRows } from './literal-rows';
import { is, isScalar, type List, listOf, type Pair, plainName, type Term, wordOf } from './terms';
import { isDict, isFlat, nameOf, unwrap, vertexNames, PRINT_THE_EDGES } from './values';

/** A value, with the name of the variable, keyword or key that it stands under. */
export interface Named {
  readonly name: string;
  readonly term: Term;
  readonly line: number;
}

export const VERTICES = /^(v|vs|verts|(node|vertex)(s|list|set|names|view|dataview)|vertices)$/;
export const EDGES = /^(e|es|(edge|arc|link)(s|list|set|index)|\w*edge(data)?view|connections)$/;
const DATA = /^(g|a|d|graph|data|adj\w*|matrix|neighbou?rs|incominggraphdata)$/;
const COUNT = /^(n|v|nv|order|n(um|umberof)?(nodes|vertices)|(node|vertex)count)$/;
/** Variables that dress a graph up. */
const DRESSING = /^w$|^(edge|node|vertex)?(pos|coord|label|weight|colou?r|style|layout|size|cost|capacit)/;

/** What a text of code says of one graph, before its rows are read. */
export class Draft {
  /** What was assumed on the way to the rows. */
  guess?: string;
  readonly parts: (() => Iterable<SheetRow>)[] = [];
  vertices?: SheetRow;
  count?: { vertices: number; line: number };
  /** The graph as one string, which would be graph6. */
  code?: { text: string; line: number };
  /** The graph as a dict of the shape that JSON files have. */
  document?: List;
  keyed = false;
  /** The name under which the data stands. */
  hint = '';

  get isEmpty(): boolean {
    return !this.hasEdges && !this.vertices && !this.count;
  }

  get hasEdges(): boolean {
    return this.parts.length > 0 || this.code !== undefined || this.document !== undefined;
  }

  /** Takes in the values that together give a graph, and returns those that it has no use for. */
  take(values: readonly Named[]): Named[] {
    const all = values.map((value) => ({ ...value, name: plainName(value.name), term: unwrap(value.term) }));
    const unused = new Set(all.keys());
    const pick = (test: (value: Named) => boolean): Named | undefined => {
      const index = [...unused].find((i) => test(all[i]));
      if (index === undefined) return undefined;
      unused.delete(index);
      return all[index];
    };

    const columns = columnsAmong(all);
    const data = columns ? undefined : this.dataAmong(all, pick);
    if (columns) {
      for (const column of columns) pick((value) => value === column);
      const [from, to] = columns.map(({ term }) => asColumn(term));
      this.parts.push(() => columnRows(from, to));
    }
    const count = pick(
      ({ name, term }) => typeof term === 'string' && isCount(term) && (name === '' || COUNT.test(name)),
    );
    if (count) this.count = { vertices: Number(wordOf(count.term)), line: count.line };
    const vertices =
      pick(({ name, term }) => VERTICES.test(name) && !isScalar(term) && !is(term, 'call')) ??
      (columns ? undefined : pick(({ name, term }) => name === '' && is(term, 'list')));
    if (vertices) this.vertices = { cells: vertexNames(vertices.term, vertices.line), line: vertices.line };
    if (data) this.takeData(data);
    const lone = pick(({ name }) => name === 'isolates');
    if (lone)
      this.parts.push(() => [
        { cells: vertexNames(lone.term, lone.line), line: lone.line, kind: 'vertices' },
      ]);
    return [...unused].map((i) => values[i]);
  }

  /** In `Graph(V, E)` both may be lists of tuples, so the last one counts. */
  private dataAmong(all: readonly Named[], pick: (test: (value: Named) => boolean) => Named | undefined) {
    const last = all.findLast(({ name, term }) => name === '' && holdsGraph(term));
    const alone = all.filter(({ term }) => is(term, 'list')).length <= 1;
    return (
      pick(({ name, term }) => EDGES.test(name) && is(term, 'list')) ??
      pick((value) => value === last) ??
      pick(mayBeGraph) ??
      pick(({ name, term }) => alone && (name === '' || DATA.test(name)) && is(term, 'text')) ??
      pick(({ name, term }) => name === '' && is(term, 'list') && this.hint === 'pairs')
    );
  }

  private takeData({ name, term, line }: Named): void {
    this.hint = name || this.hint;
    if (!is(term, 'list')) {
      this.code = { text: wordOf(term).trim(), line };
    } else if (isDocument(term)) {
      this.document = term;
    } else if (isDict(term) && isRecord(term)) {
      this.take(fieldsOf(term));
    } else if (isVerticesAndEdges(term)) {
      this.take(term.items.map((item, i) => ({ name: i === 0 ? 'vertices' : 'edges', term: item, line })));
    } else if (isFlat(term) && (this.hint === 'pairs' || !holdsGraph(term))) {
      this.addEnds(term);
    } else {
      this.keyed = isKeyed(term);
      this.parts.push(() => literalRows(term));
    }
  }

  /** R's igraph takes the ends of all edges as one vector. */
  addEnds({ items, line, opener }: List): void {
    if (items.length % 2 === 1)
      throw new InputError(
        `this list has an odd number of names, so they cannot be paired into edges. ${PRINT_THE_EDGES}`,
        line,
      );
    if (
      items.every((item) => typeof item === 'string' && (opener === '{' || /^\p{L}/u.test(item))) &&
      new Set(items).size === items.length &&
      items.length > 0
    )
      this.guess =
        'The names in the list were read in pairs, as the two ends of each edge. But each name may stand for a whole edge.';
    this.parts.push(function* () {
      for (const i of range(items.length / 2))
        yield* edgeRows(listOf(items.slice(2 * i, 2 * i + 2), line), line);
    });
  }
}

/** A list of edges or of rows, or a dict. */
const holdsGraph = (term: Term): boolean =>
  is(term, 'list') && term.items.length > 0 && (!isFlat(term) || term.items.every(endsIn));

export const mayBeGraph = ({ name, term }: Named): boolean =>
  holdsGraph(unwrap(term)) && !DRESSING.test(plainName(name)) && !VERTICES.test(plainName(name));

/** Whether the first is a list of tuples that the second joins, as when a grid's vertices and edges are printed. */
export function namesEndsOf({ term: vertices, line }: Named, { term: edges }: Named): boolean {
  const edge = is(edges, 'list') ? edges.items[0] : undefined;
  if (
    !is(vertices, 'list') ||
    !vertices.items.every(isFlat) ||
    !is(edge, 'list') ||
    !edge.items.slice(0, 2).every(isFlat)
  )
    return false;
  return vertices.items.some((item) => nameOf(item, line) === nameOf(edge.items[0] ?? '0', line));
}

const fieldsOf = ({ items }: List): Named[] =>
  items
    .filter((item) => is(item, 'pair'))
    .map(({ key, value, line }) => ({ name: wordOf(key), term: value, line }));

/** pandas gives a column as a dict from the row's number to its value. */
const asColumn = (term: Term): List =>
  is(term, 'list')
    ? listOf(
        term.items.map((item) => (is(item, 'pair') ? item.value : item)),
        term.line,
      )
    : listOf([], 0);

/** Two lists of ends, by their names, or as the first two arguments of MATLAB's `graph(s, t)`. */
function columnsAmong(values: readonly Named[]): [Named, Named] | undefined {
  const lists = values.filter(
    ({ term }) => is(term, 'list') && term.items.length > 0 && isFlat(asColumn(term)),
  );
  const ends = endColumns(
    lists.map(({ name }) => name),
    true,
  );
  if (ends) return [lists[ends[0]], lists[ends[1]]];
  const [first, second] = values;
  const isUnnamed = (value: Named) =>
    lists.includes(value) && value.name === '' && !isDict(value.term) && !holdsGraph(value.term);
  return isUnnamed(first) && isUnnamed(second) ? [first, second] : undefined;
}

/** Whether a dict's keys are the parts of a graph, as in `{'edges': …}`, and not its vertices. */
function isRecord(dict: List): boolean {
  if (dict.items.length > 20) return false;
  const fields = fieldsOf(dict).map((field) => ({
    ...field,
    name: plainName(field.name),
    term: unwrap(field.term),
  }));
  const keys = new Set(dict.items.map((item) => wordOf((item as Pair).key)));
  const mentionsKey = ({ term }: Named) =>
    is(term, 'list') && term.items.some((item) => keys.has(wordOf(is(item, 'pair') ? item.key : item)));
  if (fields.some(mentionsKey)) return false;
  const columns = columnsAmong(fields);
  if (columns && columns[0].name.length > 1) return true;
  const hasVertices = fields.some(({ name }) => VERTICES.test(name) || name === 'n');
  return fields.some(
    ({ name, term }) =>
      (EDGES.test(name) || DATA.test(name)) &&
      (name.length > 1 || (name === 'e' && hasVertices)) &&
      is(term, 'list') &&
      (holdsGraph(term) || hasVertices),
  );
}

/** `({1, 2}, {{1, 2}})` */
function isVerticesAndEdges({ items }: List): boolean {
  const [vertices, edges] = items.slice(0, 2).map(unwrap);
  return (
    items.length === 2 &&
    isFlat(vertices) &&
    is(edges, 'list') &&
    edges.items.length > 0 &&
    !edges.items.some((item) => isScalar(unwrap(item)))
  );
}
