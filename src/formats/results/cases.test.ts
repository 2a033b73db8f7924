import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { JOINED_BAGS_NOTE } from '../../graph/join-bags';
import { validate } from '../../graph/validate';
import * as library from '../../library/common';
import { CASES, cli } from '../../testing/cli';
import { readCsv } from '../../testing/corpus';
import { graphOf } from '../../testing/graphs';
import { InputError } from '../error';
import { readResult } from './result';

const FOLDER = `${CASES}/more-tools/results`;
const WITHOUT_TREE = /vertices|dict|a-line|braces|julia/;

test.each(readCsv(`${FOLDER}/expected.csv`))(
  '$file is $outcome',
  { tags: 'long' },
  ({ file, graph, outcome }) => {
    const { status, stdout, stderr } = cli(['validate', `${FOLDER}/${graph}`, `${FOLDER}/${file}`]);
    if (outcome === 'valid') {
      expect([status, stderr]).toEqual([0, '']);
      expect(stdout).toMatch(/^valid tree decomposition: width 2,/);
      expect(stdout.includes(JOINED_BAGS_NOTE)).toBe(WITHOUT_TREE.test(file));
    } else {
      expect([status, stdout]).toEqual([1, '']);
      expect(stderr).toMatch(/^invalid: The bags that contain a vertex must form a connected subtree/);
    }
  },
);

test('what solve --json prints is a result with its own tree', () => {
  const graph = `${FOLDER}/graph-letters.txt`;
  expect(cli(['validate', graph, '-'], cli(['solve', graph, '--json']).stdout)).toMatchObject({
    stdout: expect.stringMatching(/^valid tree decomposition: width 2, \d bags\n$/),
    stderr: '',
  });
});

const graphText = (name) => readFileSync(`${FOLDER}/graph-${name}`, 'utf8');

function outcomeOf(text, graph) {
  try {
    const { ordering, decomposition, isJoined } = readResult(text, graph);
    if (ordering) return `ordering ${ordering.join('')}`;
    return validate(graph, decomposition).length > 0 ? 'broken' : isJoined ? 'joined' : 'valid';
  } catch (error) {
    if (error instanceof InputError) return 'refused';
    throw error;
  }
}

/** Each variant starts with a line `=== OUTCOME | GRAPH`. */
const VARIANTS = readFileSync(`${CASES}/result-variants.txt`, 'utf8')
  .split(/^=== /m)
  .slice(1)
  .map((variant) => /^(.*) \| (.*)\n([^]*)/.exec(variant).slice(1));

test.each(VARIANTS)('%s for %s: %j', (outcome, graph, text) =>
  expect(outcomeOf(text, graphOf(graphText(graph)))).toBe(outcome),
);

const BAGS = ['012', '023', '234', '45'].map((bag) => Array.from(bag));

test.each([
  [{}, { valid: true, joined: true }],
  [
    { width: 2, author: 'me' },
    { valid: true, joined: true },
  ],
  [{ parent: [-1, 0, 1, 2] }, { valid: true }],
  [{ parent: [2, 2, -1, 2] }, { valid: false }],
  [{ parents: Int32Array.of(2, 2, -1, 2) }, { valid: false }],
  [{ children: new Map([[2, new Set([0, 1, 3])]]) }, { valid: false }],
  [{ edges: [] }, { valid: false }],
  [{ father: [2, 2, -1, 2] }, { valid: false }],
])('the library takes %j as the tree', (fields, verdict) => {
  const graph = library.readGraph(graphText('from-0.txt'));
  expect(library.validate(graph, { bags: BAGS, ...fields })).toEqual({
    ...verdict,
    faults: expect.any(Array),
  });
});
