import { describe, expect, test } from 'vitest';
import { range } from '../../graph/graph';
import { seededRandom } from '../../graph/random';
import { damaged } from '../../testing/damage';
import { namedEdges } from '../../testing/graphs';
import { NOTATIONS } from '../../testing/notations';
import { writtenIn } from '../../testing/subjects';
import { InputError } from '../error';
import { FORMATS, readGraph } from '../read';

describe.each(Object.keys(NOTATIONS))('%s', (notation) => {
  test('gives back the random graph that was written in it', { tags: 'long' }, () => {
    for (const seed of range(40)) {
      const { text, names, edges } = writtenIn(notation, seed + 1);
      const { graph } = readGraph(seed % 3 === 0 ? text.replaceAll('\n', '\r\n') : text);
      expect(graph.names.toSorted(), text).toEqual(names.toSorted());
      expect(namedEdges(graph), text).toEqual(edges.map((edge) => edge.toSorted().join(' | ')).sort());
    }
  });

  test(
    'when damaged gives a graph or an input error, also if a format is forced on it',
    { tags: 'long' },
    () => {
      const random = seededRandom(notation.length);
      for (const seed of range(80)) {
        const text = damaged(writtenIn(notation, seed % 8).text.slice(0, 400), random);
        try {
          const format = seed % 4 === 0 ? FORMATS[(seed / 4) % 6].id : undefined;
          const { names, targets } = readGraph(text, { format }).graph;
          expect(new Set(names).size).toBe(names.length);
          expect(targets.every((v) => typeof names[v] === 'string')).toBe(true);
        } catch (error) {
          expect(error, text).toBeInstanceOf(InputError);
          expect(String(error), text).not.toMatch(/\bundefined\b|\[object/);
        }
      }
    },
  );
});
