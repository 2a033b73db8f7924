import { quoted } from '../../graph/words';
import { InputError } from '../error';
import { anyOf, sequence } from '../lists/patterns';
import type { InputRow } from '../lists/row-input';
import { EDGES_NAME, GraphSpec, type NamedValue } from './graph-spec';
import { EDGE_CALL, edgeRows, literalRows, pathRows } from './literal-rows';
import { type CallTerm, is, isScalar, listOf, normaliseName, type Term, wordOf } from './terms';
import { isFlat, isOperator, nameOf, notRun, unwrap, vertexNames } from './values';

const CONSTRUCTOR = anyOf({
  graphClass: sequence({
    prefixes: /^(make|simple|multi|weighted|undirected|directed|un|di|py|adjacency|tree|nodelink)*/,
    graph: /graph/,
    juliaType: /(\{.*)?$/,
  }),
  conversion: sequence({
    graphFrom: /^(simple(di)?graph|graph)?from/,
    dataType: /(edge|dictof|numpy|pandas|graph6|sparse6|literal|dataframe|adjacency|iterator)/,
  }),
  others: /^(graph6decode|tuplelist|adjacency|formula|markov(network|model))$/,
});

export const isConstructor = ({ name }: CallTerm): boolean => CONSTRUCTOR.test(normaliseName(name));

const READ_ONLY_NAMES = anyOf({
  output: /print|disp|show|draw|plot|graphplot|figure|savefig/,
  imports: /with$|library|require|needs/,
  graphInCode: /len$|list$|collect|write/,
  queries: /edges$|nodes$|vertices$|numberof|treewidth|treedecomposition/,
});
const READ_ONLY = new RegExp(`^(${READ_ONLY_NAMES.source})`);

/** Whether a call is known to change no graph, so that it can be ignored. */
export const isReadOnly = ({ name }: CallTerm): boolean => READ_ONLY.test(normaliseName(name));

const MUTATION = anyOf({
  verbFirst:
    /^(add|remove|delete|del|rm|contract|merge|subdivide|clear|update|insert|append|extend|push|pop|connect|discard)/,
  nounFirst: /^(edge|vertex)(add|delete|contract)/,
});

/** Whether a call may change a graph or a list. In Julia, the name of such a call ends in `!`. */
export const mayMutate = ({ name }: CallTerm): boolean =>
  name.endsWith('!') || MUTATION.test(normaliseName(name));

/** A list of Mathematica's options, such as `{VertexLabels -> "Name"}`. */
const isOptions = (term: Term) =>
  is(term, 'list') &&
  term.items.length > 0 &&
  term.items.every(
    (item) => is(item, 'link') && /^(Vertex|Edge|Graph|Image|Plot)[A-Z]/.test(wordOf(item.items[0])),
  );

/** Rewrites two short forms of a constructor's arguments as plain lists. Other arguments stay as they are. */
function expandShortForms({ name, line }: CallTerm, items: readonly Term[]): readonly Term[] {
  const [first, second, ...rest] = items;
  // MATLAB's `graph(1, [2 3])` joins one vertex to several.
  if (/^(di)?graph$/.test(name) && isScalar(first) && isFlat(second))
    return [
      listOf(
        second.items.map(() => first),
        line,
      ),
      second,
    ];
  // Mathematica's `Graph[vertices, {directed, undirected}]` gives the ends by their positions in `vertices`.
  if (!is(first, 'list') || !is(second, 'list') || !second.items.includes('Null')) return items;
  const edges = second.items.filter((part) => part !== 'Null').flatMap((part) => itemsOf(part, line));
  const named = edges.map((edge) =>
    listOf(
      itemsOf(edge, line).map((end) => first.items[Number(wordOf(end)) - 1] ?? ''),
      line,
    ),
  );
  return [first, listOf(named, line), ...rest];
}

/**
 * Refuses `E + F` in the first two arguments, where the operands would be read as separate arguments. Options and
 * weights may be computed, and so may `A + A'`, which has the same graph as `A`.
 */
function refuseJoinedLists(items: readonly Term[], line: number): void {
  const isList = (term: Term | undefined): boolean =>
    is(term, 'pair')
      ? EDGES_NAME.test(normaliseName(wordOf(term.key))) && isList(term.value)
      : term !== undefined && is(unwrap(term), 'list');
  for (const at of [1, 2]) {
    const item = items.at(at);
    if (isOperator(item) && isList(items[at - 1]) && isList(items.at(at + 1)))
      throw notRun(quoted(item), line);
  }
}

/** The graph that a call such as `Graph(V, E)` builds. `given` are its arguments, with variables looked up. */
export function construct(call: CallTerm, given: readonly Term[]): GraphSpec {
  const spec = new GraphSpec();
  const { line } = call;
  refuseJoinedLists(given, line);
  const items = expandShortForms(call, given);
  const hasList = items.some((item) => is(unwrap(item), 'list'));
  const values = items.flatMap((item): NamedValue[] => {
    if (is(item, 'pair') && item.assigns) return [{ name: wordOf(item.key), term: item.value, line }];
    // Beside a list, a rule of Mathematica is an option.
    if (hasList && (is(item, 'link') || isOptions(item))) return [];
    return [{ name: '', term: is(item, 'pair') ? listOf([item], line) : item, line }];
  });
  const formula = values.filter(({ name }) => name === '').map(({ term }) => term);
  if (items.some((item) => is(item, 'pair') && is(item.key, 'link')))
    throw notRun('a formula with a colon', line);
  // Maple writes a path as `Trail(a, b, c)`.
  const isEdgeOrPath = (term: Term) =>
    is(term, 'link') || (is(term, 'call') && normaliseName(term.name) === 'trail');
  if (formula.some(isEdgeOrPath)) {
    spec.rowSources.push(() => literalRows(listOf(formula, line)));
    return spec;
  }
  if (is(items[0], 'call') && items[0].name === 'c') spec.dataName = 'pairs';
  const unread = spec
    .addValues(values)
    .find(({ name, term }) => /^(|data|edges)$/.test(name) && (is(term, 'call') || spec.isEmpty));
  if (unread) throw notRun(is(unread.term, 'call') ? unread.term : 'what gives this graph its edges', line);
  return spec;
}

/** Applies a call such as `add_edge` to a graph. `items` are its arguments, without the graph itself. */
type Addition = (spec: GraphSpec, items: readonly Term[], line: number) => void;

/** An addition whose rows are computed only when they are read. */
const lazyAddition =
  (rows: (items: readonly Term[], line: number) => Iterable<InputRow>): Addition =>
  (spec, items, line) =>
    void spec.rowSources.push(() => rows(items, line));

function itemsOf(term: Term | undefined, line: number): readonly Term[] {
  const list = term === undefined ? undefined : unwrap(term);
  if (is(list, 'link')) throw notRun(quoted(list.sign), line);
  if (!is(list, 'list')) throw notRun(is(list, 'call') ? list : quoted(wordOf(list)), line);
  return list.items;
}

/** Takes two ends, one edge, a list of edges, or two lists of ends as in MATLAB's `addedge(G, s, t)`. */
const addEdge: Addition = (spec, items, line) => {
  const [first, second] = items.map(unwrap);
  const isColumn = (term: Term) => isFlat(term) && term.opener === '[';
  if (isColumn(first) && isColumn(second))
    spec.addValues([first, second].map((term) => ({ name: '', term, line })));
  else if (items.length === 1 && is(first, 'list') && first.opener !== '(' && !isFlat(first))
    addEdges(spec, items, line);
  else spec.rowSources.push(() => edgeRows(items.length === 1 ? first : listOf(items, line), line));
};

const addEdges: Addition = (spec, [list], line) => {
  const items = itemsOf(list, line);
  const all = listOf(items, line);
  if (isFlat(all)) return spec.addEnds(all);
  spec.rowSources.push(function* () {
    for (const item of items) yield* edgeRows(item, line);
  });
};

const addVertices: Addition = (spec, [list], line) => {
  // igraph and Julia take the number of vertices to add.
  if (typeof list === 'string' && /^\d+$/.test(list))
    spec.count = { vertices: (spec.count?.vertices ?? 0) + Number(list), line };
  else if (list === undefined || isScalar(list)) throw notRun(quoted(wordOf(list)), line);
  else spec.rowSources.push(() => [{ cells: vertexNames(list, line), line, kind: 'vertices' }]);
};

const ADDITIONS: readonly [name: RegExp, Addition][] = [
  [/^(add(weighted|undirected|directed)?(edge|arc)|edgeadd)$/, addEdge],
  [/^add(weighted)?(edges|arcs)(from|fromnodata)?$/, addEdges],
  [/^add(nodes|vertices)(from)?$/, addVertices],
  [
    /^(add(node|vertex)|vertexadd)$/,
    lazyAddition(([vertex], line) => {
      if (vertex === undefined) throw new InputError('this call adds a vertex that has no name.', line);
      return [{ cells: [nameOf(is(vertex, 'pair') ? vertex.value : vertex, line)], line, kind: 'vertices' }];
    }),
  ],
  [/^addpath$/, lazyAddition(([list], line) => pathRows(itemsOf(list, line), line))],
  [
    /^addcycle$/,
    lazyAddition(([list], line) =>
      pathRows([...itemsOf(list, line), ...itemsOf(list, line).slice(0, 1)], line),
    ),
  ],
  [
    /^addstar$/,
    lazyAddition(([list], line) => [
      { cells: itemsOf(list, line).map((item) => nameOf(item, line)), line, kind: 'star' },
    ]),
  ],
];

/** What a call such as `add_edge` does to a graph. It is undefined for a call that adds nothing. */
export const additionOf = ({ name }: CallTerm): Addition | undefined => {
  const plain = normaliseName(name);
  return ADDITIONS.find(([pattern]) => pattern.test(plain))?.[1];
};

/** Whether a call of this name has a meaning in code for a graph, and so is not a relation of a query or a factor. */
export function isKnownCall(name: string): boolean {
  const call: CallTerm = { kind: 'call', name, opener: '(', items: [], line: 0 };
  return (
    EDGE_CALL.test(normaliseName(name)) ||
    isConstructor(call) ||
    additionOf(call) !== undefined ||
    name === 'print'
  );
}
