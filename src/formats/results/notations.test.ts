import { describe, expect, test } from 'vitest';
import { createGraph, edges as edgesOf, range } from '../../graph/graph';
import { seededRandom } from '../../graph/random';
import { validate } from '../../graph/validate';
import { damaged } from '../../testing/damage';
import { WITH_TREE, WITHOUT_TREE } from '../../testing/decompositions';
import { InputError } from '../error';
import { readResult } from './result';

const NAMINGS = [(v) => String(v + 1), String, (v) => 'abcdefghijklmnopqrstuvwxyz'[v], (v) => `v${v}`];

/** A random tree of distinct bags, the graph in which each bag is a clique, and perhaps one change that may break it. */
function randomCase(seed, naming = NAMINGS[seed % NAMINGS.length]) {
  const random = seededRandom(seed);
  const below = (count) => Math.floor(random() * count);
  const count = 3 + below(6);
  const ids = range(count)
    .map((id) => [random(), id])
    .sort((a, b) => a[0] - b[0])
    .map(([, id]) => id);
  const bags: number[][] = [];
  const edges: any[] = [];
  let n = 0;
  ids.forEach((id, i) => {
    const parent = ids[below(i)];
    const kept = i > 0 ? bags[parent].filter(() => random() < 0.7) : [];
    bags[id] = [...kept, ...range(1 + below(2)).map(() => n++)];
    if (i > 0) edges.push([id, parent]);
  });
  const pairs: any = bags.flatMap((bag) => bag.flatMap((v) => bag.filter((w) => w < v).map((w) => [v, w])));
  const graph = createGraph(range(n).map(naming), pairs);

  const addEdge = () => {
    const pair = [below(count), below(count)];
    if (pair[0] !== pair[1] && !edges.some((edge) => pair.every((id) => edge.includes(id)))) edges.push(pair);
  };
  const removeEdge = () => edges.splice(below(edges.length), 1);
  const changes = [
    () => {},
    addEdge,
    removeEdge,
    () => [removeEdge(), addEdge()],
    () => edges.forEach((edge, i) => (edge[1] = ids[below(i + 1)])),
    () => bags.find((bag) => bag.length > 2)?.shift(),
  ];
  changes[below(changes.length)]();
  return { graph, bags, edges, named: { bags: bags.map((bag) => bag.map(naming)), edges, vertexCount: n } };
}

/** The definition itself, with nothing of the validator. */
function isDecomposition(graph, bags, edges) {
  const isConnected = (ids) => {
    const reached = new Set(ids.slice(0, 1));
    for (const id of reached)
      for (const edge of edges)
        if (edge.includes(id) && edge.every((end) => ids.includes(end)))
          edge.forEach((end) => reached.add(end));
    return ids.length > 0 && reached.size === ids.length;
  };
  const ids = range(bags.length);
  return (
    edges.length === bags.length - 1 &&
    isConnected(ids) &&
    edgesOf(graph).every((edge) => bags.some((bag) => edge.every((v) => bag.includes(v)))) &&
    graph.names.every((_, v) => isConnected(ids.filter((id) => bags[id].includes(v))))
  );
}

const keyOf = (bag) => bag.toSorted((a, b) => a - b).join();
const shapeOf = ({ bags, edges }) => ({
  bags: bags.map(keyOf).sort(),
  edges: edges
    .map((edge) =>
      edge
        .map((id) => keyOf(bags[id]))
        .sort()
        .join(' - '),
    )
    .sort(),
});

describe.each(Object.entries(WITH_TREE))('%s', (notation, write) => {
  test('the tree is read as it was written, so no broken one is called valid', { tags: 'long' }, () => {
    const verdicts: boolean[] = [];
    for (let seed = 1; seed <= 200; seed++) {
      const { graph, bags, edges, named } = randomCase(seed, notation === 'PACE' ? NAMINGS[0] : undefined);
      const text = write(named);
      if (text === undefined) continue;
      const { decomposition, isJoined } = readResult(text, graph);
      expect(decomposition, text).toBeDefined();
      const isValid = isDecomposition(graph, bags, edges);
      expect([shapeOf(decomposition), Boolean(isJoined)], text).toEqual([shapeOf({ bags, edges }), false]);
      expect(validate(graph, decomposition).length === 0, text).toBe(isValid);
      verdicts.push(isValid);
    }
    for (const verdict of [true, false])
      expect(verdicts.filter((one) => one === verdict).length).toBeGreaterThan(15);
  });
});

test.each(Object.entries(WITHOUT_TREE))('%s: the bags are joined, and the result says so', (_, write) => {
  for (let seed = 1; seed <= 100; seed++) {
    const { graph, bags, edges, named } = randomCase(seed);
    const text = write(named);
    const { decomposition, isJoined } = readResult(text, graph);
    const isValid = validate(graph, decomposition).length === 0;
    expect([shapeOf(decomposition).bags, isJoined], text).toEqual([bags.map(keyOf).sort(), true]);
    expect(isValid, text).toBe(isDecomposition(graph, decomposition.bags, decomposition.edges));
    if (isDecomposition(graph, bags, edges)) expect(isValid, text).toBe(true);
  }
});

test.each(Object.entries({ ...WITH_TREE, ...WITHOUT_TREE }))(
  '%s: damaged or cut text gives an input error, or a result that can be checked',
  (notation, write) => {
    const random = seededRandom(notation.length);
    for (let seed = 1; seed <= 150; seed++) {
      const { graph, named } = randomCase(seed);
      const whole = write(named) ?? '';
      const text = seed % 5 === 0 ? whole.slice(0, random() * whole.length) : damaged(whole, random);
      let read;
      try {
        read = readResult(text, graph);
      } catch (error) {
        expect(error, text).toBeInstanceOf(InputError);
        continue;
      }
      if (read.ordering) expect(keyOf(read.ordering), text).toBe(keyOf(range(graph.names.length)));
      else
        expect(validate(graph, read.decomposition).length === 0, text).toBe(
          isDecomposition(graph, read.decomposition.bags, read.decomposition.edges),
        );
    }
  },
);
