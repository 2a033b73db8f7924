import { expect, test } from 'vitest';
import { readGraph } from '../../formats/read';
import { EXAMPLES } from '../../gallery/examples';
import { tablesOfVariable } from './variable-tables';

const linesOf = ({ rows }) => rows.map(({ states, values }) => [...states, ...values].join(' '));

test("a variable's table has a row for each combination of its parents' states", () => {
  const { graph } = EXAMPLES.find(({ id }) => id === 'asia').drawing;
  const { title, tables } = tablesOfVariable(graph, graph.names.indexOf('dysp'));
  expect(title).toBe('P(dysp | either, bronc)');
  expect(tables[0].heads).toEqual(['dysp = yes', 'dysp = no']);
  expect(tables.map(linesOf)).toEqual([['0 0 0.9 0.1', '0 1 0.7 0.3', '1 0 0.8 0.2', '1 1 0.1 0.9']]);
});

test('a variable of a Markov network shows each factor that contains it', () => {
  const { graph } = readGraph('MARKOV\n3\n2 2 2\n3\n1 2\n1 0\n2 0 1\n\n2\n9 9\n2\n5 6\n4\n1 2 3 4\n');
  const { tables } = tablesOfVariable(graph, 0);
  expect(tables.map(({ title }) => title.slice(0, 2))).toEqual(['φ₂', 'φ₃']);
  expect(tables.map(linesOf)).toEqual([
    ['0 5', '1 6'],
    ['0 0 1', '0 1 2', '1 0 3', '1 1 4'],
  ]);
});
