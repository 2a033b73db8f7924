import { range } from '../../graph/graph';
import { InputError } from '../error';
import { isCount } from '../lines';
import { endColumns } from '../lists/columns';
import type { InputRow } from '../lists/row-input';
import { columnRows, edgeRows, isKeyed, literalRows, splitEdgeString } from './literal-rows';
import { isNodeLinkData } from './node-link-data';
import {
  is,
  isScalar,
  listOf,
  type ListTerm,
  normaliseName,
  type PairTerm,
  type Term,
  wordOf,
} from './terms';
import { isDict, isFlat, nameOf, PRINT_THE_EDGES, unwrap, vertexNames } from './values';

/** A value with the name of its variable, keyword or key. The name is '' if there is none. */
export interface NamedValue {
  readonly name: string;
  readonly term: Term;
  readonly line: number;
}

// The names that show the role of a value. They are tested against the result of `normaliseName`.
export const VERTICES_NAME = /^(v|vs|verts|(node|vertex)(s|list|set|names|view|dataview)|vertices)$/;
export const EDGES_NAME = /^(e|es|(edge|arc|link)(s|list|set|index)|\w*edge(data)?view|connections)$/;
const GRAPH_NAME = /^(g|a|d|graph|data|adj\w*|matrix|neighbou?rs|incominggraphdata)$/;
const COUNT_NAME = /^(n|v|nv|order|n(um|umberof)?(nodes|vertices)|(node|vertex)count)$/;
/** Names of values that look like a graph, but hold attributes such as positions, labels or weights. */
const ATTRIBUTE_NAME =
  /^w$|^(edge|node|vertex)?(pos|coord|label|weight|colou?r|style|layout|size|cost|capacit)/;

/**
 * What code says about one graph: where its rows come from, and its vertices or their count if those are given
 * separately. The rows are computed later, each time that a reading asks for them.
 */
export class GraphSpec {
  /** What was assumed in making the rows, as a warning for the user. */
  guess?: string;
  /** One function for each literal or call that gave edges or vertices. */
  readonly rowSources: (() => Iterable<InputRow>)[] = [];
  vertices?: InputRow;
  count?: { vertices: number; line: number };
  /** The graph as one string, which should be graph6 or sparse6. */
  graph6String?: { text: string; line: number };
  /** The graph as a dict with the structure of a JSON file. */
  nodeLinkData?: ListTerm;
  /** Whether each row is a vertex with its neighbours. */
  keyed = false;
  /**
   * The name of the value that holds the edges. Two names are special: 'pairs' means a flat list of the ends of all
   * edges, and 'lines' means that the rows are lines of text and not the items of a literal.
   */
  dataName = '';

  get isEmpty(): boolean {
    return !this.hasEdges && !this.vertices && !this.count;
  }

  get hasEdges(): boolean {
    return this.rowSources.length > 0 || this.graph6String !== undefined || this.nodeLinkData !== undefined;
  }

  /** Gives each value its role: the edges, the vertices or their count. Returns the values that got no role. */
  addValues(values: readonly NamedValue[]): NamedValue[] {
    const all = values.map((value) => ({
      ...value,
      name: normaliseName(value.name),
      term: unwrap(value.term),
    }));
    const unused = new Set(all.keys());
    const pick = (test: (value: NamedValue) => boolean): NamedValue | undefined => {
      const index = [...unused].find((i) => test(all[i]));
      if (index === undefined) return undefined;
      unused.delete(index);
      return all[index];
    };

    const columns = findEndColumns(all);
    const data = columns ? undefined : this.pickEdgeData(all, pick);
    if (columns) {
      for (const column of columns) pick((value) => value === column);
      const [from, to] = columns.map(({ term }) => asColumn(term));
      this.rowSources.push(() => columnRows(from, to));
    }
    const count = pick(
      ({ name, term }) => typeof term === 'string' && isCount(term) && (name === '' || COUNT_NAME.test(name)),
    );
    if (count) this.count = { vertices: Number(wordOf(count.term)), line: count.line };
    const vertices =
      pick(({ name, term }) => VERTICES_NAME.test(name) && !isScalar(term) && !is(term, 'call')) ??
      (columns ? undefined : pick(({ name, term }) => name === '' && is(term, 'list')));
    if (vertices) this.vertices = { cells: vertexNames(vertices.term, vertices.line), line: vertices.line };
    if (data) this.addEdgeData(data);
    const isolated = pick(({ name }) => name === 'isolates');
    if (isolated)
      this.rowSources.push(() => [
        { cells: vertexNames(isolated.term, isolated.line), line: isolated.line, kind: 'vertices' },
      ]);
    return [...unused].map((i) => values[i]);
  }

  /** Picks the value that holds the edges. In `Graph(V, E)` both may be lists of tuples, so the last list is taken. */
  private pickEdgeData(
    all: readonly NamedValue[],
    pick: (test: (value: NamedValue) => boolean) => NamedValue | undefined,
  ) {
    const last = all.findLast(({ name, term }) => name === '' && holdsGraph(term));
    const hasAtMostOneList = all.filter(({ term }) => is(term, 'list')).length <= 1;
    return (
      pick(({ name, term }) => EDGES_NAME.test(name) && is(term, 'list')) ??
      pick((value) => value === last) ??
      pick(mayBeGraph) ??
      pick(
        ({ name, term }) => hasAtMostOneList && (name === '' || GRAPH_NAME.test(name)) && is(term, 'text'),
      ) ??
      pick(({ name, term }) => name === '' && is(term, 'list') && this.dataName === 'pairs')
    );
  }

  private addEdgeData({ name, term, line }: NamedValue): void {
    this.dataName = name || this.dataName;
    if (!is(term, 'list')) {
      this.graph6String = { text: wordOf(term).trim(), line };
    } else if (isNodeLinkData(term)) {
      this.nodeLinkData = term;
    } else if (isDict(term) && isRecord(term)) {
      this.addValues(fieldsOf(term));
    } else if (isVerticesAndEdges(term)) {
      this.addValues(
        term.items.map((item, i) => ({ name: i === 0 ? 'vertices' : 'edges', term: item, line })),
      );
    } else if (isFlat(term) && (this.dataName === 'pairs' || !holdsGraph(term))) {
      this.addEnds(term);
    } else {
      this.keyed = isKeyed(term);
      this.rowSources.push(() => literalRows(term));
    }
  }

  /** Adds a flat list in which each two items are an edge, as R's igraph takes them. */
  addEnds({ items, line, opener }: ListTerm): void {
    if (items.length % 2 === 1)
      throw new InputError(
        `this list has an odd number of names, so they cannot be paired into edges. ${PRINT_THE_EDGES}`,
        line,
      );
    // In `{e1, e2}`, the items may be the names of edges.
    const areNames = items.every(
      (item) => typeof item === 'string' && (opener === '{' || /^\p{L}/u.test(item)),
    );
    if (items.length > 0 && areNames && new Set(items).size === items.length)
      this.guess =
        'The names in the list were read in pairs, as the two ends of each edge. But each name may stand for a whole edge.';
    this.rowSources.push(function* () {
      for (const i of range(items.length / 2))
        yield* edgeRows(listOf(items.slice(2 * i, 2 * i + 2), line), line);
    });
  }
}

/** Whether a term is a list of edges, a list of rows, or a dict. */
const holdsGraph = (term: Term): boolean =>
  is(term, 'list') && term.items.length > 0 && (!isFlat(term) || term.items.every(splitEdgeString));

export const mayBeGraph = ({ name, term }: NamedValue): boolean =>
  holdsGraph(unwrap(term)) &&
  !ATTRIBUTE_NAME.test(normaliseName(name)) &&
  !VERTICES_NAME.test(normaliseName(name));

/** Whether the first value lists tuples, and the second lists edges between them, as a printed grid does. */
export function areTupleVerticesAndEdges(
  { term: vertices, line }: NamedValue,
  { term: edges }: NamedValue,
): boolean {
  const edge = is(edges, 'list') ? edges.items[0] : undefined;
  if (!is(vertices, 'list') || !vertices.items.every(isFlat)) return false;
  if (!is(edge, 'list') || !edge.items.slice(0, 2).every(isFlat)) return false;
  return vertices.items.some((item) => nameOf(item, line) === nameOf(edge.items[0] ?? '0', line));
}

const fieldsOf = ({ items }: ListTerm): NamedValue[] =>
  items
    .filter((item) => is(item, 'pair'))
    .map(({ key, value, line }) => ({ name: wordOf(key), term: value, line }));

/** pandas gives a column as a dict from the row's number to its value. */
const asColumn = (term: Term): ListTerm =>
  is(term, 'list')
    ? listOf(
        term.items.map((item) => (is(item, 'pair') ? item.value : item)),
        term.line,
      )
    : listOf([], 0);

/** Finds two lists of ends: by their names, or as the first two arguments of MATLAB's `graph(s, t)`. */
function findEndColumns(values: readonly NamedValue[]): [NamedValue, NamedValue] | undefined {
  const lists = values.filter(
    ({ term }) => is(term, 'list') && term.items.length > 0 && isFlat(asColumn(term)),
  );
  const ends = endColumns(
    lists.map(({ name }) => name),
    true,
  );
  if (ends) return [lists[ends[0]], lists[ends[1]]];
  const [first, second] = values;
  const isUnnamed = (value: NamedValue) =>
    lists.includes(value) && value.name === '' && !isDict(value.term) && !holdsGraph(value.term);
  return isUnnamed(first) && isUnnamed(second) ? [first, second] : undefined;
}

/** Whether a dict's keys are the parts of a graph, as in `{'edges': …}`, and not its vertices. */
function isRecord(dict: ListTerm): boolean {
  if (dict.items.length > 20) return false;
  const fields = fieldsOf(dict).map((field) => ({
    ...field,
    name: normaliseName(field.name),
    term: unwrap(field.term),
  }));
  const keys = new Set(dict.items.map((item) => wordOf((item as PairTerm).key)));
  const mentionsKey = ({ term }: NamedValue) =>
    is(term, 'list') && term.items.some((item) => keys.has(wordOf(is(item, 'pair') ? item.key : item)));
  if (fields.some(mentionsKey)) return false;
  const columns = findEndColumns(fields);
  if (columns && columns[0].name.length > 1) return true;
  const hasVertices = fields.some(({ name }) => VERTICES_NAME.test(name) || name === 'n');
  return fields.some(({ name, term }) => {
    if (!EDGES_NAME.test(name) && !GRAPH_NAME.test(name)) return false;
    // A key of one letter is usually a vertex. The exception is `E` beside `V`.
    const namesEdges = name.length > 1 || (name === 'e' && hasVertices);
    return namesEdges && is(term, 'list') && (holdsGraph(term) || hasVertices);
  });
}

/** Whether a list is a pair of vertices and edges, such as `({1, 2}, {{1, 2}})`. */
function isVerticesAndEdges({ items }: ListTerm): boolean {
  const [vertices, edges] = items.slice(0, 2).map(unwrap);
  return (
    items.length === 2 &&
    isFlat(vertices) &&
    is(edges, 'list') &&
    edges.items.length > 0 &&
    !edges.items.some((item) => isScalar(unwrap(item)))
  );
}
