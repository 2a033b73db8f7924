import { describe, expect, test } from 'vitest';
import { createGraph, edges, range } from '../graph/graph';
import { seededRandom } from '../graph/random';
import { escapeXml } from '../graph/words';
import { namedEdges, randomGraph } from '../testing/graphs';
import { ANNOUNCED_READERS } from './announced';
import { InputError } from './error';
import { readGraph } from './read';
import { headOf } from './reader';

const WORDS = [
  'graph',
  'node',
  'net',
  'p',
  'dl',
  'c',
  'e',
  'edge',
  'x_1',
  'Köln',
  'a.b',
  'data',
  'LR',
  'nodes',
];
const PHRASES = [...WORDS, 'New York', "O'Neil", '7', 'α β'];
const ANY = [...PHRASES, 'a#b', '50%', '{x}', '<y>', 'a, b', 'a -- b', '/* z', 'R&D', '[1]'];

/** A random graph, and the choices that a writer has in setting it down. */
function sample(seed, pool) {
  const random = seededRandom(seed);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const shape = randomGraph(3 + (seed % 9), random(), seed);
  const unused = [...(pool ?? [])];
  const names = shape.names.map((number) => (pool ? unused.splice(random() * unused.length, 1)[0] : number));
  const list = edges(shape);
  return {
    names,
    list,
    pick,
    n: names.length,
    parents: (v) => list.filter(([, child]) => child === v).map(([parent]) => parent),
    /** Joins tokens by spaces, line breaks and comments. */
    flow: (tokens, ...comments) =>
      tokens
        .flat(3)
        .map((token) => token + pick([' ', ' ', '\t', '\n', '\r\n  ', ...comments]))
        .join(''),
    rows: (rows) =>
      rows
        .map((row) => pick(['', ' ']) + row.join(pick([' ', '\t', '   '])) + pick(['\n', '\r\n', '\n\n']))
        .join(''),
  };
}

const network =
  (head, variable, table, comma, comments) =>
  ({ names, parents, flow }) =>
    flow(
      [
        head,
        names.map((name) => [variable, name, '{', 'x', '=', '"y";', '}']),
        names.map((name, v) => [
          `${table} (`,
          name,
          parents(v).map((p, i) => [i ? comma : '|', names[p]]),
          ')',
          '{',
          '}',
        ]),
      ],
      ...comments,
    );

const WRITERS = {
  dot: [
    ANY,
    ({ names, list, flow, pick }) =>
      flow(
        [
          pick(['graph', 'strict digraph G']),
          '{',
          names.map((name) => `"${name}"`),
          list.map(([v, w]) => [`"${names[v]}"`, '--', `"${names[w]}"`, pick(['', ';', '[w=1]'])]),
          '}',
        ],
        '/* } */',
        ' // {\n',
        ' # "\n',
      ),
  ],
  gml: [
    ANY,
    ({ names, list, flow, pick }) =>
      flow(
        [
          'graph',
          '[',
          names.map((name, v) => ['node', '[', 'id', v, 'label', `"${escapeXml(name)}"`, ']']),
          list.map(([v, w]) => ['edge', '[', 'source', pick(['', '0', '+']) + v, 'target', w, ']']),
          ']',
        ],
        '\n# ]\n',
      ),
  ],
  graphml: [
    ANY,
    ({ names, list, flow }) =>
      flow([
        '<graphml>',
        '<graph>',
        names.map((name) => ['<node', `id="${escapeXml(name)}"`, '/>']),
        list.map(([v, w]) => [
          '<edge',
          `source="${escapeXml(names[v])}"`,
          `target="${escapeXml(names[w])}"/>`,
        ]),
        '</graph>',
        '</graphml>',
      ]),
  ],
  gexf: [
    ANY,
    ({ names, list, flow }) =>
      flow([
        '<gexf>',
        '<graph><nodes>',
        names.map((name, v) => ['<node', `id='${v}'`, `label="${escapeXml(name)}"/>`]),
        '</nodes><edges>',
        list.map(([v, w]) => ['<edge', `source="${v}"`, `target="${w}"/>`]),
        '</edges></graph>',
        '</gexf>',
      ]),
  ],
  json: [
    ANY,
    ({ names, list, pick }) => {
      const links = list.map(([v, w]) => ({ source: names[v], target: names[w] }));
      const shapes = [
        { nodes: names.map((id) => ({ id })), links },
        {
          nodes: names.map((name) => ({ name })),
          links: list.map(([source, target]) => ({ source, target })),
        },
        { elements: [...names.map((id) => ({ id })), ...links].map((data) => ({ data })) },
        { graph: { nodes: Object.fromEntries(names.map((name) => [name, {}])), edges: links } },
      ];
      return JSON.stringify(pick(shapes), null, pick([0, 2, '\t']));
    },
  ],
  pajek: [
    ANY,
    ({ n, names, list, parents, pick, rows }) =>
      rows([
        [pick(['*Vertices', '*vertices']), n],
        ...names.map((name, v) => [v + 1, `"${name}"`, pick(['', '0.5 0.5 box'])]),
        ...pick([
          [[pick(['*Edges', '*ARCS'])], ...list.map(([v, w]) => [v + 1, w + 1, pick(['', 2])])],
          [['*Edgeslist'], ...range(n).map((v) => [v, ...parents(v)].map((w) => w + 1))],
          [['*Matrix'], ...range(n).map((v) => range(n).map((w) => +parents(v).includes(w)))],
        ]),
      ]),
  ],
  gr: [
    undefined,
    ({ n, list, pick, rows }) =>
      rows([['p', pick(['tw', 'ds', 'tww']), n, list.length], ...list.map(([v, w]) => [v + 1, w + 1])]),
  ],
  dimacs: [
    undefined,
    ({ n, list, pick, rows }) =>
      rows([
        ['p', pick(['edge', 'sp', 'other']), n, list.length],
        ...list.map(([v, w]) => [pick(['e', 'a']), v + 1, w + 1]),
      ]),
  ],
  bif: [WORDS, network(['network', 'n', '{', '}'], 'variable', 'probability', ',', ['/* ( */', '// |\n'])],
  dsc: [WORDS, network(['belief network "n"\n'], 'node', 'probability', ',', ['// |\n'])],
  hugin: [WORDS, network(['net', '{', '}'], 'node', 'potential', '', ['% |\n'])],
  'model-string': [
    PHRASES,
    ({ names, parents, pick }) => {
      const model = names
        .map(
          (name, v) =>
            `[${name}${parents(v)
              .map((p, i) => (i ? pick([':', ':\n ']) : '|') + names[p])
              .join('')}]`,
        )
        .reduce((text, part) => text + pick(['', '', '\n   ']) + part);
      const bare = model.includes('|') ? [model, `[1] "${model}"`] : [];
      return pick([...bare, `dag <- model2network("${model}")`]);
    },
  ],
};
const NETWORKS = ['bif', 'dsc', 'hugin', 'model-string'];

const SCRAPS = [
  ...'"{}[]()<>\n ,:|-*%#\\0'.split(''),
  '-1',
  '99999999999',
  '/*',
  'null',
  '__proto__',
  '\ud800',
  '*Matrix\n',
];

describe.each(Object.entries(WRITERS))('%s', (id, [pool, write]) => {
  test('gives back random graphs, whatever their names, spacing and wrapping', () => {
    for (let seed = 1; seed <= 150; seed++) {
      const made = sample(seed, pool);
      const { names, list, parents } = made;
      const text = write(made);
      const { graph, warnings } = readGraph(text);
      const isNetwork = NETWORKS.includes(id);
      const married = names.flatMap((_, v) =>
        parents(v).flatMap((p, i, all) => all.slice(0, i).map((q) => [p, q])),
      );
      expect([graph.names.toSorted(), namedEdges(graph), warnings], text).toEqual([
        names.toSorted(),
        namedEdges(createGraph(names, isNetwork ? [...list, ...married] : list)),
        [],
      ]);
      const arcs = (pairs, of) => pairs.map(([v, w]) => `${of[v]} > ${of[w]}`).sort();
      if (isNetwork) expect(arcs(graph.arcs, graph.names)).toEqual(arcs(list, names));
    }
  });

  test('makes a graph or an input error of damaged text, recognised or not', { tags: 'long' }, () => {
    const reader = ANNOUNCED_READERS.find((candidate) => candidate.id === id);
    for (let seed = 1; seed <= 600; seed++) {
      const made = sample(seed, pool);
      let text = write(made);
      for (let edits = made.pick([1, 2, 4]); edits > 0; edits--) {
        const at = made.pick(range(text.length + 1));
        text =
          text.slice(0, at) + made.pick(['', made.pick(SCRAPS)]) + text.slice(at + made.pick([0, 1, 9, 999]));
      }
      const source = { text, head: headOf(text), extension: '' };
      try {
        for (const other of ANNOUNCED_READERS) other.recognises(source);
        const { names, targets } = reader.read(source).graph;
        expect(new Set(names).size).toBe(names.length);
        expect(targets.every((v) => typeof names[v] === 'string')).toBe(true);
      } catch (error) {
        expect(error, text).toBeInstanceOf(InputError);
      }
    }
  });
});
