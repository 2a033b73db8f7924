import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DEFAULT_OPTIONS } from '../algorithms/algorithm';
import { solve } from '../algorithms/run';
import { edges, vertexCount } from '../graph/graph';
import { CASES } from '../testing/cli';
import { forAllGraphs } from '../testing/graphs';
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
