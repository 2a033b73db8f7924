import { quoted } from '../../graph/words';
import { InputError } from '../error';
import type { SheetRow } from '../lists/sheet';
import { Draft, type Named } from './draft';
import { EDGE_CALL, edgeRows, literalRows, pathRows } from './literal-rows';
import { type Call, is, isScalar, listOf, plainName, type Term, wordOf } from './terms';
import { isFlat, nameOf, notRun, unwrap, vertexNames } from './values';

const CONSTRUCTOR =
  /^(make|simple|multi|weighted|undirected|directed|un|di|py|adjacency|tree|nodelink)*graph(\{.*)?$|^(simple(di)?graph|graph)?from(edge|dictof|numpy|pandas|graph6|sparse6|literal|dataframe|adjacency|iterator)|^(graph6decode|tuplelist|adjacency|formula|markov(network|model))$/;

export const isConstructor = ({ name }: Call): boolean => CONSTRUCTOR.test(plainName(name));

/** Calls that only look at a graph. */
export const isHarmless = ({ name }: Call): boolean =>
  /^(print|disp|show|draw|plot|graphplot|figure|savefig|with$|library|require|needs|len$|list$|collect|write|edges$|nodes$|vertices$|numberof|treewidth|treedecomposition)/.test(
    plainName(name),
  );

/** Calls that change something in a way that only running them would show. */
export const mayChange = ({ name }: Call): boolean =>
  name.endsWith('!') ||
  /^(add|remove|delete|del|rm|contract|merge|subdivide|clear|update|insert|append|extend|push|pop|connect|discard)|^(edge|vertex)(add|delete|contract)/.test(
    plainName(name),
  );

const isOptions = (term: Term) =>
  is(term, 'list') &&
  term.items.length > 0 &&
  term.items.every(
    (item) => is(item, 'link') && /^(Vertex|Edge|Graph|Image|Plot)[A-Z]/.test(wordOf(item.items[0])),
  );

/** The arguments of two short forms, written out. */
function inPlainForm({ name, line }: Call, items: readonly Term[]): readonly Term[] {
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
  // Mathematica's `Graph[vertices, {directed, undirected}]` gives ends by their places.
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

/** The graph that a call such as `Graph(V, E)` is given. `given` are its arguments, with variables looked up. */
export function construct(call: Call, given: readonly Term[]): Draft {
  const draft = new Draft();
  const { line } = call;
  const items = inPlainForm(call, given);
  const hasList = items.some((item) => is(unwrap(item), 'list'));
  const values = items.flatMap((item): Named[] => {
    if (is(item, 'pair') && item.assigns) return [{ name: wordOf(item.key), term: item.value, line }];
    // Beside a list, a rule of Mathematica is an option.
    if (hasList && (is(item, 'link') || isOptions(item))) return [];
    return [{ name: '', term: is(item, 'pair') ? listOf([item], line) : item, line }];
  });
  const formula = values.filter(({ name }) => name === '').map(({ term }) => term);
  if (items.some((item) => is(item, 'pair') && is(item.key, 'link')))
    throw notRun('a formula with a colon', line);
  if (formula.some((term) => is(term, 'link') || (is(term, 'call') && plainName(term.name) === 'trail'))) {
    draft.parts.push(() => literalRows(listOf(formula, line)));
    return draft;
  }
  if (is(items[0], 'call') && items[0].name === 'c') draft.hint = 'pairs';
  const unread = draft
    .take(values)
    .find(({ name, term }) => /^(|data|edges)$/.test(name) && (is(term, 'call') || draft.isEmpty));
  if (unread) throw notRun(is(unread.term, 'call') ? unread.term : 'what gives this graph its edges', line);
  return draft;
}

type Addition = (draft: Draft, items: readonly Term[], line: number) => void;

const lazily =
  (rows: (items: readonly Term[], line: number) => Iterable<SheetRow>): Addition =>
  (draft, items, line) =>
    void draft.parts.push(() => rows(items, line));

function itemsOf(term: Term | undefined, line: number): readonly Term[] {
  const list = term === undefined ? undefined : unwrap(term);
  if (!is(list, 'list')) throw notRun(is(list, 'call') ? list : quoted(wordOf(list)), line);
  return list.items;
}

const addEdge: Addition = (draft, items, line) => {
  const [first, second] = items.map(unwrap);
  const isColumn = (term: Term) => isFlat(term) && term.opener === '[';
  if (isColumn(first) && isColumn(second))
    draft.take([first, second].map((term) => ({ name: '', term, line })));
  else if (items.length === 1 && is(first, 'list') && first.opener !== '(' && !isFlat(first))
    addEdges(draft, items, line);
  else draft.parts.push(() => edgeRows(items.length === 1 ? first : listOf(items, line), line));
};

const addEdges: Addition = (draft, [list], line) => {
  const items = itemsOf(list, line);
  const all = listOf(items, line);
  if (isFlat(all)) return draft.addEnds(all);
  draft.parts.push(function* () {
    for (const item of items) yield* edgeRows(item, line);
  });
};

const addVertices: Addition = (draft, [list], line) => {
  // igraph and Julia take how many to add.
  if (typeof list === 'string' && /^\d+$/.test(list))
    draft.count = { vertices: (draft.count?.vertices ?? 0) + Number(list), line };
  else if (list === undefined || isScalar(list)) throw notRun(quoted(wordOf(list)), line);
  else draft.parts.push(() => [{ cells: vertexNames(list, line), line, kind: 'vertices' }]);
};

const ADDITIONS: readonly [name: RegExp, Addition][] = [
  [/^(add(weighted|undirected|directed)?(edge|arc)|edgeadd)$/, addEdge],
  [/^add(weighted)?(edges|arcs)(from|fromnodata)?$/, addEdges],
  [/^add(nodes|vertices)(from)?$/, addVertices],
  [
    /^(add(node|vertex)|vertexadd)$/,
    lazily(([vertex], line) => {
      if (vertex === undefined) throw new InputError('this call adds a vertex that has no name.', line);
      return [{ cells: [nameOf(is(vertex, 'pair') ? vertex.value : vertex, line)], line, kind: 'vertices' }];
    }),
  ],
  [/^addpath$/, lazily(([list], line) => pathRows(itemsOf(list, line), line))],
  [
    /^addcycle$/,
    lazily(([list], line) => pathRows([...itemsOf(list, line), ...itemsOf(list, line).slice(0, 1)], line)),
  ],
  [
    /^addstar$/,
    lazily(([list], line) => [
      { cells: itemsOf(list, line).map((item) => nameOf(item, line)), line, kind: 'star' },
    ]),
  ],
];

/** What a call such as `add_edge` does to a graph. */
export const additionOf = ({ name }: Call): Addition | undefined => {
  const plain = plainName(name);
  return ADDITIONS.find(([pattern]) => pattern.test(plain))?.[1];
};

/** Whether a call of this name means something in code for a graph, and so is no relation or factor. */
export function isKnownCall(name: string): boolean {
  const call: Call = { kind: 'call', name, opener: '(', items: [], line: 0 };
  return (
    EDGE_CALL.test(plainName(name)) ||
    isConstructor(call) ||
    additionOf(call) !== undefined ||
    name === 'print'
  );
}
