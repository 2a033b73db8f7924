import { range } from '../graph/graph';

/** A graph as a tool sees it. No vertex is isolated, unless the notation `keepsIsolated`. */
export interface Subject {
  names: string[];
  edges: [string, string][];
  /** One of the choices, at random. */
  pick: <T>(...choices: T[]) => T;
}

export const NAMES: Record<string, (v: number) => string> = {
  zero: (v) => String(v),
  one: (v) => String(v + 1),
  letters: (v) => 'abcdefghijklmnopqrstuvwxyz'[v],
  capitals: (v) => 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'[v],
  indexed: (v) => `v${v}`,
  words: (v) =>
    ['Köln', 'Oslo', 'Lima', 'Rome', 'Kyiv', 'Bern'][v % 6] +
    ['', 'berg', 'ford', 'ville'][Math.floor(v / 6)],
  spaced: (v) =>
    `${['New', 'Old', 'Port', 'San'][v % 4]} ${['York', 'Jose', 'Haven', 'Remo', 'Town', 'Said'][v >> 2]}`,
  tuples: (v) => `(${v >> 2}, ${v % 4})`,
};

const NUMBERS = ['zero', 'one'];
const WORDS = [...NUMBERS, 'letters', 'capitals', 'indexed', 'words'];
const QUOTABLE = [...WORDS, 'spaced'];
const HASHABLE = [...QUOTABLE, 'tuples'];

const py = (name: string) => (/^[\d(]/.test(name) ? name : `'${name}'`);
const dq = (name: string) => (/^\d/.test(name) ? name : `"${name}"`);
const lines = (...parts: (string | string[])[]) => `${parts.flat().join('\n')}\n`;
const around = ({ names, edges }: Subject, v: string) =>
  names.filter((w) => edges.some(([a, b]) => (a === v && b === w) || (a === w && b === v)));
const later = (g: Subject, v: string) => around(g, v).filter((w) => g.names.indexOf(w) > g.names.indexOf(v));
const matrix = (g: Subject) => g.names.map((v) => g.names.map((w) => +around(g, v).includes(w)));
const weight = (g: Subject) => g.pick(1, 2, 7, 30);

/** Items apart by commas, with any spacing, wrapped at any of them. */
const commas = (g: Subject, items: unknown[]) => {
  const [comma, wrapped] = [g.pick(',', ', ', ' , '), g.pick(0, 0, 1, 4)];
  return items
    .map((item, i) => (i === 0 ? '' : wrapped && i % wrapped === 0 ? ',\n    ' : comma) + String(item))
    .join('');
};
const each = (g: Subject, write: (a: string, b: string, i: number) => string) =>
  g.edges.map(([a, b], i) => write(a, b, i));
const tuples = (g: Subject, extra = () => '') =>
  commas(
    g,
    each(g, (a, b) => `(${py(a)}, ${py(b)}${extra()})`),
  );
const dict = (g: Subject, open = '[', close = ']', list = around) =>
  `{${commas(
    g,
    g.names.map((v) => `${py(v)}: ${open}${list(g, v).map(py).join(', ')}${close}`),
  )}}`;
const column = (g: Subject, end: number, quote = dq) => g.edges.map((edge) => quote(edge[end]));

/** Columns that end below one another, as pandas and R print them. */
function printed(heading: string[], rows: unknown[][], gap: string, indexAtLeft = true) {
  const cells = [heading, ...rows].map((row) => row.map(String));
  const width = (i: number) => Math.max(...cells.map((row) => row[i].length));
  return lines(
    cells.map((row) =>
      row
        .map((cell, i) => (i === 0 && indexAtLeft ? cell.padEnd(width(i)) : cell.padStart(width(i))))
        .join(gap),
    ),
  );
}

interface Notation {
  names: string[];
  write: (g: Subject) => string;
  keepsIsolated?: boolean;
}

const of = (names: string[], write: Notation['write']): Notation => ({ names, write });
const whole = (names: string[], write: Notation['write']): Notation => ({
  names,
  write,
  keepsIsolated: true,
});

/** The ways in which people and tools write a graph down without naming the format. */
export const NOTATIONS: Record<string, Notation> = {
  'edge list': of(WORDS, (g) =>
    lines(
      g.pick([], ['# my graph'], ['% a comment', '']),
      each(g, (a, b) => a + g.pick(' ', '  ', '\t') + b),
    ),
  ),
  'edge list with weights': of(WORDS, (g) => lines(each(g, (a, b) => `${a} ${b} ${weight(g)}.5`))),
  'edge list with whole weights': of(WORDS, (g) => lines(each(g, (a, b) => `${a} ${b} ${weight(g)}`))),
  'edge list in quotes': of(QUOTABLE, (g) => lines(each(g, (a, b) => `"${a}" "${b}"`))),
  'edge list under counts': whole(NUMBERS, (g) =>
    lines(
      g.pick([], ['1']),
      `${g.names.length} ${g.edges.length}`,
      each(g, (a, b) => `${a} ${b}`),
      g.pick([], ['0 0']),
    ),
  ),
  'edges under counts, several to a line': whole(['zero'], (g) =>
    lines(
      g.pick([], ['', `Graph 1, order ${g.names.length}.`]),
      `${g.names.length} ${g.edges.length}`,
      each(g, (a, b, i) => `${a} ${b}${i % 7 === 6 ? '\n' : '  '}`).join(''),
    ),
  ),
  arrows: of(QUOTABLE, (g) => {
    const arrow = g.pick(' -> ', ' -- ', ' - ', ' → ', ' <-> ');
    return each(g, (a, b) => a + arrow + b).join(g.pick('\n', ';\n'));
  }),
  hyphens: of(WORDS, (g) => each(g, (a, b) => `${a}-${b}`).join(g.pick('\n', ', '))),
  'adjacency list': whole(QUOTABLE, (g) => {
    const list = g.pick(around, later);
    return lines(g.names.map((v) => `${v}: ${list(g, v).join(', ')}`));
  }),
  'adjacency list in brackets': whole(WORDS, (g) =>
    lines(g.names.map((v) => `${v}: [${around(g, v).join(', ')}]`)),
  ),
  'adjacency list with arrows': of(WORDS, (g) => {
    const between = g.pick(' ', ' -> ', ', ');
    return lines(g.names.map((v) => `${v} -> ${around(g, v).join(between)}`));
  }),
  'nauty showg': whole(['zero'], (g) =>
    lines(
      `Graph 1, order ${g.names.length}.`,
      g.names.map((v) => `  ${v} : ${around(g, v).join(' ')};`),
    ),
  ),
  'set notation': whole(
    WORDS,
    (g) =>
      `${g.pick('', 'G = (V, E)\n')}V = {${commas(g, g.names)}}${g.pick('\n', '; ', ', ')}E = {${commas(
        g,
        each(g, (a, b) => `{${a}, ${b}}`),
      )}}`,
  ),
  'vertices above edges': whole(WORDS, (g) =>
    lines(
      `Vertices: ${g.names.join(', ')}`,
      `Edges: ${g
        .pick(
          each(g, (a, b) => `${a}-${b}`),
          each(g, (a, b) => `(${a}, ${b})`),
        )
        .join(', ')}`,
    ),
  ),
  CSV: of(QUOTABLE, (g) => {
    const comma = g.pick(',', ';', '\t');
    return lines(
      g.pick([], [`Source${comma}Target`], [`from${comma}to`], [`V1${comma}V2`]),
      each(g, (a, b) => a + comma + b),
    );
  }),
  'Markdown table': of(QUOTABLE, (g) =>
    lines(
      g.pick('| source | target |', '| one | other |'),
      '|---|---|',
      each(g, (a, b) => `| ${a} | ${b} |`),
    ),
  ),
  METIS: whole(['one'], (g) => {
    const [flags, before, after] = g.pick(
      ['', '', ''],
      [' 0', '', ''],
      [' 001', '', ' 3'],
      [' 10', '4 ', ''],
      [' 011 2', '4 1 ', ' 3'],
      [' 100', '9 ', ''],
    );
    return lines(
      g.pick([], ['% comment']),
      `${g.names.length} ${g.edges.length}${flags}`,
      g.names.map(
        (v) =>
          before +
          around(g, v)
            .map((w) => w + after)
            .join(' '),
      ),
    );
  }),
  SIF: whole(WORDS, (g) => {
    const [relation, gap] = [g.pick('pp', 'pd'), g.pick(' ', '\t')];
    return lines(g.names.map((v) => (later(g, v).length > 0 ? [v, relation, ...later(g, v)].join(gap) : v)));
  }),
  'SIF with relations of its own': of(WORDS, (g) =>
    lines(each(g, (a, b) => `${a} ${g.pick('binds', 'inhibits')} ${b}`)),
  ),
  'Trivial Graph Format': whole(['words'], (g) =>
    lines(
      g.names.map((v, i) => `${i + 1} ${v}`),
      '#',
      each(g, (a, b) => `${g.names.indexOf(a) + 1} ${g.names.indexOf(b) + 1}`),
    ),
  ),

  'NetworkX edge list': of([...WORDS, 'tuples'], (g) => {
    const data = g.pick(' {}', " {'weight': 4}", '');
    return lines(each(g, (a, b) => `${a} ${b}${data}`));
  }),
  'NetworkX adjacency list': whole([...WORDS, 'tuples'], (g) =>
    lines(
      '#x.py',
      '# GMT',
      '# ',
      g.names.map((v) => [v, ...later(g, v)].join(' ')),
    ),
  ),
  'NetworkX multiline list': whole(WORDS, (g) =>
    lines(g.names.flatMap((v) => [`${v} ${later(g, v).length}`, ...later(g, v).map((w) => `${w} {}`)])),
  ),
  'NetworkX print-out': of(HASHABLE, (g) =>
    g.pick(
      `[${tuples(g)}]`,
      `>>> G.edges\nEdgeView([${tuples(g)}])`,
      `In [4]: list(G.edges(data=True))\nOut[4]:\n[${tuples(g, () => `, {'weight': ${weight(g)}}`)}]`,
      `>>> G = nx.les_miserables_graph()\n>>> G.edges.data()\nEdgeDataView([${tuples(g, () => ', {}')}])\n>>> `,
    ),
  ),
  'NetworkX constructor': of(HASHABLE, (g) =>
    lines(
      g.pick([], ['import networkx as nx', '']),
      g.pick(
        `G = nx.Graph([${tuples(g)}])`,
        `edges = [${tuples(g)}]  # from the paper\nG = nx.from_edgelist(edges)`,
        `G = nx.Graph()\nG.add_edges_from([${tuples(g)}])`,
        `E = {${tuples(g, () => `, ${weight(g)}`)}}\nG = nx.MultiGraph()\nG.add_weighted_edges_from(E)`,
      ),
      g.pick([], ['pos = {0: (0.5, 1), 1: (2, 3)}', 'nx.draw(G, pos, with_labels=True)', 'plt.show()']),
    ),
  ),
  'NetworkX add_edge': whole(HASHABLE, (g) =>
    lines(
      g.pick([], ['G = nx.Graph()']),
      g.pick(
        [`G.add_nodes_from([${commas(g, g.names.map(py))}])`],
        g.names.map((v) => `G.add_node(${py(v)})`),
      ),
      each(g, (a, b) => `G.add_edge(${py(a)},${g.pick('', ' ')}${py(b)}${g.pick('', ', weight=0.5')})`),
    ),
  ),
  'Python dict': whole(HASHABLE, (g) =>
    g.pick(
      dict(g),
      `graph = ${dict(g, '[', ']', later)}`,
      `defaultdict(<class 'list'>, ${dict(g)})`,
      `G = Graph(${dict(g)})`,
      dict(g, 'set([', '])'),
    ),
  ),
  'Python dict of dicts': whole(
    HASHABLE,
    (g) =>
      `AdjacencyView({${commas(
        g,
        g.names.map(
          (v) =>
            `${py(v)}: {${around(g, v)
              .map((w) => `${py(w)}: {'weight': 1}`)
              .join(', ')}}`,
        ),
      )}})`,
  ),
  'Python lists by position': whole(
    ['zero'],
    (g) =>
      `${g.pick('', 'adj = ')}[${commas(
        g,
        g.names.map((v) => `[${around(g, v).join(', ')}]`),
      )}]`,
  ),
  'Python records': of(
    QUOTABLE,
    (g) =>
      `[${commas(
        g,
        each(g, (a, b) => `{'source': ${py(a)}, 'target': ${py(b)}, 'w': 1}`),
      )}]`,
  ),
  'Python columns': of(
    QUOTABLE,
    (g) => `df = pd.DataFrame({'from': [${commas(g, column(g, 0))}], 'to': [${commas(g, column(g, 1))}]})`,
  ),
  'Python count and edges': whole(
    ['zero'],
    (g) =>
      `n = ${g.names.length}${g.pick(', ', '\n')}edges = [${commas(
        g,
        each(g, (a, b) => `[${a},${b}]`),
      )}]`,
  ),
  PyTorch: of(
    ['zero'],
    (g) =>
      `edge_index = torch.tensor([[${commas(g, column(g, 0))}],\n [${commas(g, column(g, 1))}]], dtype=torch.long)`,
  ),
  NumPy: whole(['one'], (g) =>
    g.pick(
      `array([${matrix(g)
        .map((row) => `[${row.join('., ')}.]`)
        .join(',\n       ')}])`,
      `[${matrix(g)
        .map((row) => `[${row.slice(0, 4).join(' ')}\n  ${row.slice(4).join(' ')}]`)
        .join('\n ')}]`,
      `A = np.array(${JSON.stringify(matrix(g))}, dtype=int)\nG = nx.from_numpy_array(A)`,
    ),
  ),
  SciPy: of(['zero'], (g) => lines(each(g, (a, b) => `  (${a}, ${b})\t1.0`))),
  Sage: of(HASHABLE, (g) =>
    g.pick(
      `sage: G.edges()\n[${tuples(g, () => ', None')}]`,
      `sage: G = Graph([${tuples(g, () => ", 'road'")}])\nsage: G.treewidth()\n3`,
      `G = Graph(); G.add_edges([${tuples(g)}])`,
    ),
  ),
  'Sage vertices and edges': whole(
    QUOTABLE,
    (g) => `Graph([[${commas(g, g.names.map(py))}], [${tuples(g)}]], format='vertices_and_edges')`,
  ),
  'Sage matrix': whole(['one'], (g) =>
    lines(
      g.pick([], ['sage: G.adjacency_matrix()']),
      matrix(g).map((row) => `[${row.join(' ')}]`),
    ),
  ),
  Mathematica: of(WORDS, (g) => {
    const edge = g.pick(
      '$1 <-> $2',
      '$1<->$2',
      '$1 -> $2',
      '$1 \\[UndirectedEdge] $2',
      '$1 \uf3d4 $2',
      'UndirectedEdge[$1, $2]',
      'DirectedEdge[$1, $2]',
    );
    const list = `{${commas(
      g,
      each(g, (a, b) => edge.replace('$1', a).replace('$2', b)),
    )}}`;
    return g.pick(
      list,
      `Out[3]= ${list}`,
      `(* mine *)\ng = Graph[${list}, VertexLabels -> "Name"];`,
      `Graph[{${g.names.join(', ')}}, ${list}]`,
    );
  }),
  'Mathematica matrix': whole(
    ['one'],
    (g) =>
      `AdjacencyGraph[{${commas(
        g,
        matrix(g).map((row) => `{${row.join(', ')}}`),
      )}}]`,
  ),
  Maple: whole(
    WORDS,
    (g) =>
      `${g.pick('', 'with(GraphTheory):\n', '> ')}G := Graph([${g.names.join(', ')}], {${commas(
        g,
        g.pick(
          each(g, (a, b) => `{${a},${b}}`),
          each(g, (a, b) => `[{${a},${b}},5]`),
        ),
      )}})${g.pick(';', ':')}`,
  ),
  'MATLAB matrix': whole(['one'], (g) => {
    const rows = matrix(g).map((row) => row.join(g.pick(' ', ', ')));
    return g.pick(
      `A = [${rows.join('; ')}];`,
      `[${rows.join('\n ')}]`,
      `>> G = graph([${rows.join('; ...\n')}])`,
      `A =\n\n${matrix(g)
        .map((row) => `     ${row.join('     ')}`)
        .join('\n')}\n`,
    );
  }),
  'MATLAB ends': of(['one'], (g) => {
    const [s, t] = [0, 1].map((end) => `[${column(g, end).join(' ')}]`);
    return g.pick(
      `s = ${s};\nt = ${t};`,
      `s = ${s}; % tails\nt = ${t};\nG = graph(s,t);\nplot(G)`,
      `G = graph(${s}, ${t})`,
      `E = [${each(g, (a, b) => `${a} ${b}`).join('; ')}];`,
    );
  }),
  'MATLAB names': of(
    ['letters', 'words', 'spaced'],
    (g) => `G = graph({${column(g, 0, py).join(' ')}}, {${column(g, 1, py).join(' ')}});`,
  ),
  'Julia code': whole(['one'], (g) =>
    lines(
      'using Graphs',
      `g = SimpleGraph(${g.names.length})`,
      each(g, (a, b) => `add_edge!(g, ${a}, ${b})${g.pick('', ';')}`),
    ),
  ),
  'Julia lists': of(['one'], (g) =>
    g.pick(
      lines(
        g.pick(
          [],
          [
            'julia> collect(edges(g))',
            `${g.edges.length}-element Vector{Graphs.SimpleGraphs.SimpleEdge{Int64}}:`,
          ],
        ),
        each(g, (a, b) => ` Edge ${a} => ${b}`),
      ),
      `g = SimpleGraph(Edge.([${tuples(g)}]))`,
      `[${commas(
        g,
        each(g, (a, b) => `Edge(${a} => ${b})`),
      )}]`,
      `Dict(${commas(
        g,
        g.names.map((v) => `${v} => [${around(g, v).join(', ')}]`),
      )})`,
    ),
  ),
  'Julia matrix': whole(['one'], (g) =>
    lines(
      `${g.names.length}×${g.names.length} SparseMatrixCSC{Int64, Int64} with ${2 * g.edges.length} stored entries:`,
      matrix(g).map((row) => ` ${row.map((x) => x || '⋅').join('  ')}`),
    ),
  ),
  'Java and C': of(['zero'], (g) =>
    g.pick(
      lines(each(g, (a, b) => `  g.addEdge(${a}, ${b}); // road`)),
      lines(each(g, (a, b) => `addEdge(adj, ${a}, ${b});`)),
      `int[][] edges = {${commas(
        g,
        each(g, (a, b) => `{${a}, ${b}}`),
      )}};`,
    ),
  ),
  Prolog: of(['one', 'letters'], (g) => lines(each(g, (a, b) => `edge(${a}, ${b}).`))),

  'pandas CSV': of(QUOTABLE, (g) =>
    lines(
      g.pick(',0,1', ',source,target', ',u,v', 'Unnamed: 0,a1,a2'),
      each(g, (a, b, i) => `${i},${a},${b}`),
    ),
  ),
  'pandas print-out': of(QUOTABLE, (g) => {
    const rows = g.edges.map(([a, b], i) => [i, a, b]);
    const text = g.pick(
      printed(['', 'source', 'target'], rows, '  '),
      printed(['', 0, 1].map(String), rows, '  '),
      printed(
        ['', 'source', 'target', 'weight'],
        rows.map((row) => [...row, weight(g)]),
        '  ',
      ),
    );
    return g.pick(
      text,
      `>>> df\n${text}`,
      `${text}\n[${rows.length} rows x 2 columns]`,
      text.includes('source') ? text.trimStart() : text,
    );
  }),
  'pandas matrix': whole(WORDS, (g) => {
    const rows = matrix(g).map((row, i) => [g.names[i], ...row]);
    return g.pick(printed(['', ...g.names], rows, '  '), lines(`,${g.names.join()}`, rows.map(String)));
  }),
  'pandas matrix with no index': whole(['zero'], (g) => lines(g.names.join(), matrix(g).map(String))),
  'R files': of(QUOTABLE, (g) => {
    const [from, to] = g.pick(['from', 'to'], ['V1', 'V2'], ['X1', 'X2']);
    return g.pick(
      lines(
        `"","${from}","${to}"`,
        each(g, (a, b, i) => `"${i + 1}",${dq(a)},${dq(b)}`),
      ),
      lines(
        `"${from}" "${to}"`,
        each(g, (a, b, i) => `"${i + 1}" ${dq(a)} ${dq(b)}`),
      ),
    );
  }),
  'R print-outs': of(WORDS, (g) => {
    const rows = (index: (i: number) => string, quote = String) =>
      g.edges.map(([a, b], i) => [index(i + 1), quote(a), quote(b)]);
    return g.pick(
      printed(['', 'from', 'to'], rows(String), ' '),
      `> as_edgelist(g)\n${printed(
        ['', '[,1]', '[,2]'],
        rows((i) => `[${i},]`, dq as StringConstructor),
        ' ',
        false,
      )}`,
      `# A tibble: ${g.edges.length} × 2\n${printed(['', 'from', 'to'], [['', '<chr>', '<chr>'], ...rows(String)], ' ', false)}`,
      printed(
        ['', 'from', 'to'],
        rows((i) => `${i}:`),
        ' ',
        false,
      ),
    );
  }),
  'R code': of(QUOTABLE, (g) =>
    g.pick(
      `library(igraph)\ng <- make_graph(c(${commas(g, g.edges.flat().map(dq))}), directed = FALSE)`,
      `d <- data.frame(from = c(${commas(g, column(g, 0))}), to = c(${commas(g, column(g, 1))}))\ng <- graph_from_data_frame(d)`,
      `g <- graph_from_edgelist(matrix(c(${g.edges.flat().map(dq).join(', ')}), ncol = 2, byrow = TRUE))`,
      `g <- graph_from_literal(${commas(
        g,
        each(g, (a, b) => `${dq(a)}--${dq(b)}`),
      )})`,
    ),
  ),
  'igraph print-out': whole(['one'], (g) =>
    lines(
      `IGRAPH 1a2b3c4 U--- ${g.names.length} ${g.edges.length} -- `,
      '+ edges from 1a2b3c4:',
      range(Math.ceil(g.edges.length / 6)).map(
        (row) =>
          `${`[${6 * row + 1}]`.padStart(4)} ${g.edges
            .slice(6 * row, 6 * row + 6)
            .map(([a, b]) => `${a.padStart(2)}--${b.padStart(2)}`)
            .join(' ')}`,
      ),
    ),
  ),
};
