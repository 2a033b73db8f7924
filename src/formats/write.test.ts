import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DEFAULT_OPTIONS } from '../algorithms/params';
import { createGraph, edges, vertexCount } from '../graph/graph';
import { CASES } from '../testing/cli';
import { forAllGraphs, namedEdges } from '../testing/graphs';
import { solve } from '../testing/solve';
import { writeDot } from './dot';
import { decodeEntities } from './entities';
import { readTd, writeTd } from './pace';
import { readGraph } from './read';
import { WRITERS } from './write';

const drawn = (graph) => ({
  graph,
  positions: graph.names.map((_, v) => ({ x: 80 * v + 1, y: 7 - v * v * 3 })),
});

test.each(WRITERS)('$name survives a round trip', (writer) => {
  forAllGraphs(70, 40, (graph) => {
    const read = readGraph(writer.write(drawn(graph)), { fileName: `graph.${writer.extension}` });
    expect([vertexCount(read.graph), edges(read.graph), read.warnings]).toEqual([
      vertexCount(graph),
      edges(graph),
      [],
    ]);
  });
});

test.each(WRITERS.filter(({ keepsNames }) => keepsNames))(
  '$name keeps awkward names, and positions',
  (writer) => {
    const { graph } = readGraph(readFileSync(`${CASES}/awkward-names.csv`));
    for (const names of [graph.names, ['"', 'back\\', 'node', 'é 😀', '&amp; \\n']]) {
      const drawing = drawn({ ...graph, names });
      expect(readGraph(writer.write(drawing))).toMatchObject(drawing);
    }
  },
);

test('.td survives a round trip, to the letter', () => {
  forAllGraphs(20, 40, (graph) => {
    const { decomposition } = solve('msvs', graph, DEFAULT_OPTIONS);
    expect(readTd(writeTd(graph, decomposition!), graph, true).decomposition).toEqual(decomposition);
  });
});

const BACKSLASHED = ['a\\b', 'a\\\\b', 'end\\', 'x>\\', 'q\\"', '\\N', '&lt;', '%1', 'two  \\spaces'];
const backslashed = drawn(
  createGraph(BACKSLASHED, [
    [0, 1],
    [2, 3],
  ]),
);

test('DOT keeps names that differ only in their backslashes', () => {
  const { graph } = readGraph(writeDot(backslashed));
  expect([graph.names.toSorted(), namedEdges(graph)]).toEqual([
    BACKSLASHED.toSorted(),
    namedEdges(backslashed.graph),
  ]);
});

test('DOT as the first release wrote it keeps its names and positions', () => {
  const text = String.raw`graph { "a\\b" [pos="0,-80!"]; "c\\" [pos="80,0!"]; "a\\b" -- "c\\"; }`;
  expect(readGraph(text)).toMatchObject({
    graph: { names: ['a\\b', 'c\\'] },
    positions: [
      { x: 0, y: 80 },
      { x: 80, y: 0 },
    ],
  });
});

test.skipIf(spawnSync('neato', ['-V']).error).each([[[]], [['-n']]])(
  'neato %j takes the names and the size of a DOT export as they are',
  (flags) => {
    const svg = spawnSync('neato', [...flags, '-Tsvg'], {
      input: writeDot(backslashed),
      encoding: 'utf8',
    }).stdout;
    const found = (pattern) =>
      [...svg.matchAll(pattern)].map(([, text]) => decodeEntities(text).replace('\xa0', ' '));
    expect(found(/<text[^>]*>(.*)<\/text>/g).sort()).toEqual(BACKSLASHED.toSorted());
    expect(found(/<title>(.*)<\/title>/g)).toEqual(
      expect.arrayContaining(BACKSLASHED.filter((name) => name !== '%1' && name !== '&lt;')),
    );
    const xs = found(/<ellipse[^>]* cx="([^"]*)"/g).map(Number);
    expect(Math.max(...xs) - Math.min(...xs)).toBeCloseTo(80 * (BACKSLASHED.length - 1), 0);
  },
);
