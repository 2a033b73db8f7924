import { expect, test } from 'vitest';
import { joinBags } from '../../graph/join-bags';
import { decompositionOf } from '../../algorithms/outcome';
import { DEFAULT_OPTIONS } from '../../algorithms/params';
import { solve } from '../../algorithms/run';
import { validate } from '../../graph/validate';
import { forAllGraphs, graphOf } from '../../testing/graphs';
import { readResult } from './result';

const PATH = graphOf('d-b-a-c');

test.each([
  's td 3 2 4\nb 1 1 2\nb 2 2 3\nb 3 3 4\n1 2\n2 3',
  's td 3 2 4\nb 1 0 1\nb 2 1 2\nb 3 2 3\n1 2\n2 3',
  's td 3 2 4\nb 0 0 1\nb 1 1 2\nb 2 2 3\n0 1\n1 2',
  's td 3 2 4\nb 1 d b\nb 2 b a\nb 3 a c\n1 2\n2 3',
  '[["d", "b"], ["b", "a"], ["a", "c"]]',
  "[['d', 'b'], ['b', 'a'], ['a', 'c']]",
  '{"bags": [["d", "b"], ["b", "a"], ["a", "c"]], "tree": [[0, 1], [1, 2]]}',
  '{"bags": [["d", "b"], ["b", "a"], ["a", "c"]], "edges": [[1, 2], [2, 3]]}',
  '{"bags": {"x": ["d", "b"], "y": ["b", "a"], "z": ["a", "c"]}, "tree": [["x", "y"], ["y", "z"]]}',
  "NodeView((frozenset({'d', 'b'}), frozenset({'a', 'b'}), frozenset({'a', 'c'})))",
  "[(frozenset({'d', 'b'}), frozenset({'a', 'b'})), (frozenset({'b', 'a'}), frozenset({'a', 'c'}))]",
])('%j is the path of three bags', (text) => {
  const { decomposition, other } = readResult(text, PATH);
  expect(decomposition.bags).toEqual([
    [0, 1],
    [1, 2],
    [2, 3],
  ]);
  expect(validate(PATH, decomposition)).toEqual([]);
  expect(other).toBeUndefined();
});

test('a file that is valid only under another numbering stays invalid, and the other is offered', () => {
  const { decomposition, other } = readResult('s td 3 2 4\nb 1 4 2\nb 2 2 1\nb 3 1 3\n1 2\n2 3', PATH);
  expect(validate(PATH, decomposition)).not.toEqual([]);
  expect(other.numbering).toBe('numbered from 1 in alphabetical order');
  expect(validate(PATH, other.decomposition)).toEqual([]);
});

test.each([
  ['[["d", "x"]]', 'no vertex "x"'],
  ['{"bags": [["d"]], "tree": [[0, 7]]}', 'the bag "7"'],
  ['(2, <networkx.classes.graph.Graph object at 0x7f>)', 'print(T.edges)'],
  ['graph T {x[label="d,b"]; y[label="b,a,c"]; x--y}', 'not read from DOT'],
  ['// a tree\ndigraph {\n"d b" -> "b a c" [color=red]\n}', 'not read from DOT'],
  ['{"sacks": []}', 'Expected a list of bags'],
])('%j is refused', (text, cause) => expect(() => readResult(text, PATH)).toThrow(cause));

test('the bags of any decomposition are joined into a valid one', () =>
  forAllGraphs(20, 100, (graph) => {
    const { bags } = decompositionOf(graph, solve('min-degree', graph, DEFAULT_OPTIONS));
    expect(validate(graph, joinBags(bags.toSorted((a, b) => String(a).localeCompare(String(b)))))).toEqual(
      [],
    );
  }));
