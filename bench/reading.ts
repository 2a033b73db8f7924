import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deflateRawSync, gzipSync } from 'node:zlib';
import { readGraph } from '../src/formats/read';
import { readResult } from '../src/formats/results/result';
import { createGraph, type Edge, range } from '../src/graph/graph';
import { WITH_TREE, WITHOUT_TREE } from '../src/testing/decompositions';
import { NETWORK_WRITERS } from '../src/testing/networks';
import { inChild, median, medianTime, report } from './support';

const N = 5000;
const pairs = (m: number) => range(m).map((i) => [1 + (i % N), 1 + ((i + 1 + Math.floor(i / N)) % N)]);
const lines = (m: number, line: (v: number, w: number) => string) =>
  pairs(m)
    .map(([v, w]) => line(v, w))
    .join('\n');
const each = (text: string) =>
  range(N)
    .map((v) => text.replace('#', String(v + 1)))
    .join('\n');

const TEXTS: Record<string, (m: number) => string> = {
  gr: (m) => `p tw ${N} ${Math.min(m, 1e6)}\n${lines(m, (v, w) => `${v} ${w}`)}`,
  dimacs: (m) => `p edge ${N} ${Math.min(m, 1e6)}\n${lines(m, (v, w) => `e ${v} ${w}`)}`,
  list: (m) => lines(m, (v, w) => `v${v} v${w}`),
  csv: (m) => `source,target\n${lines(m, (v, w) => `"v${v}",v${w}`)}`,
  arrows: (m) => lines(m, (v, w) => `v${v} -> v${w}`),
  tuples: (m) => `G = nx.Graph([${lines(m, (v, w) => `(${v}, ${w}),`)}])`,
  calls: (m) => lines(m, (v, w) => `G.add_edge(${v}, ${w})`),
  metis(m) {
    const lists = range(N).map((): number[] => []);
    for (const [v, w] of pairs(m))
      for (const [a, b] of [
        [v, w],
        [w, v],
      ])
        lists[a - 1].push(b);
    return `${N} ${Math.min(m, 1e6)}\n${lists.map((list) => list.join(' ')).join('\n')}`;
  },
  pajek: (m) => `*Vertices ${N}\n*Edges\n${lines(m, (v, w) => `${v} ${w}`)}`,
  dot: (m) => `graph {\n${lines(m, (v, w) => `${v} -- ${w};`)}}`,
  gml: (m) => `graph [\n${each('node [id #]')}\n${lines(m, (v, w) => `edge[source ${v} target ${w}]`)}]`,
  graphml: (m) =>
    `<graphml><graph>${each('<node id="#"/>')}${lines(m, (v, w) => `<edge source="${v}" target="${w}"/>`)}</graph></graphml>`,
  json: (m) =>
    JSON.stringify({
      nodes: range(N).map((v) => ({ id: v + 1 })),
      links: pairs(m).map(([source, target]) => ({ source, target })),
    }),
  mtx: (m) =>
    `%%MatrixMarket matrix coordinate pattern general\n${N} ${N} ${m}\n${lines(m, (v, w) => `${v} ${w}`)}`,
  cnf: (m) => `p cnf ${N} ${m}\n${lines(m, (v, w) => `${v} -${w} 0`)}`,
  query: (m) => lines(m, (v, w) => `R(x${v}, x${w}),`),
  wrapped: (m) => `new int[][]{${lines(m, (v, w) => `{${v}, ${w}},`)}}`,
  sif: (m) => lines(m, (v, w) => `v${v} pp v${w}`),
};

/** A chain in which each variable has the three before it as parents. Its size is in its tables. */
const chain = (n: number) =>
  range(n).map((v) => {
    const parents = range(Math.min(v, 3)).map((i) => v - 1 - i);
    const rows = range(3 ** parents.length).map(() => [0.2, 0.3, 0.5]);
    return { name: `v${v}`, states: ['low', 'mid', 'high'], parents, rows, x: v, y: 0 };
  });

/** A binary tree of bags, for a graph that is a tree itself. */
function decomposed(count: number) {
  const edges = range(count - 1).map((i): Edge => [i + 1, i >> 1]);
  const names = range(count + 1).map((v) => String(v + 1));
  const bags = range(count).map((v) => [names[v], names[v > 0 ? (v - 1) >> 1 : count]]);
  return { graph: createGraph(names, edges), named: { bags, edges, vertexCount: names.length } };
}

export function reading() {
  for (const [notation, write] of Object.entries({ ...WITH_TREE, ...WITHOUT_TREE })) {
    const [small, large] = [N / 10, N].map(decomposed).map(({ graph, named }) => {
      const text = write(named) ?? '';
      return medianTime(3, () => readResult(text, graph));
    });
    report(`${notation}, 5,000 bags (${large.toFixed(0)} ms) against 500`, large / small, '≤', 15, '×');
  }
  for (const [format, write] of Object.entries(NETWORK_WRITERS)) {
    const [small, large] = [N / 10, N]
      .map((n) => write(chain(n)))
      .map((text) => medianTime(3, () => readGraph(text)));
    report(`${format}, 5,000 variables (${large.toFixed(0)} ms) against 500`, large / small, '≤', 15, '×');
  }
  for (const [format, write] of Object.entries(TEXTS)) {
    const [small, large] = [50_000, 500_000].map(write).map((text) => medianTime(3, () => readGraph(text)));
    report(`${format}, 500,000 edges (${large.toFixed(0)} ms) against 50,000`, large / small, '≤', 15, '×');
  }
}

/**
 * A repeated edge does not count towards the limit, so most files must be read up to the limit before they can be
 * refused. A refusal is therefore timed against reading the largest edge list that is allowed.
 */
export function limits() {
  const folder = mkdtempSync(join(tmpdir(), 'treewidth-bench-'));
  const bomb = deflateRawSync(Buffer.alloc(2 ** 30, ' ')).toString('base64url');
  const inputs: Record<string, () => string | Buffer> = {
    ...Object.fromEntries(Object.entries(TEXTS).map(([format, write]) => [format, () => write(1_000_001)])),
    vertices: () =>
      range(2_000_000)
        .map((v) => `a ${v}`)
        .join('\n'),
    nesting: () => '['.repeat(30_000_000),
    gzip: () => gzipSync(Buffer.alloc(2 ** 30, ' ')),
    link: () => `1.${bomb.length}.${bomb}`,
  };
  const largest = join(folder, 'largest');
  writeFileSync(largest, TEXTS.list(1_000_000));
  const readingMs = median(range(3).map(() => inChild('refuse', largest).ms));
  console.log(`Reading an edge list of 1,000,000 edges takes ${readingMs.toFixed(0)} ms.`);
  for (const [name, make] of Object.entries(inputs)) {
    const path = join(folder, name);
    writeFileSync(path, make());
    const { ms, megabytes, value } = inChild('refuse', path);
    const ratio = value.includes('limit') ? ms / readingMs : Infinity;
    report(`refusal of ${name} in ${ms.toFixed(0)} ms (${value})`, ratio, '≤', 2, '×');
    report('  its peak memory', megabytes, '≤', 300, ' MB');
  }
  rmSync(folder, { recursive: true });
}
