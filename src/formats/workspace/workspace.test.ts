import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { EXAMPLES } from '../../gallery/examples';
import { namedEdges } from '../../testing/graphs';
import { InputError } from '../error';
import { readGraph } from '../read';
import { writeWorkspace } from './document';
import { packLink, unpackLink } from './link';
import { readWorkspace } from './read';

const frozen = (name) => readFileSync(`src/testing/frozen/${name}`, 'utf8').trim();
const FILE = frozen('workspace-1.json');
const LINK = frozen('link-1.txt');

test.each([
  ['file', () => readGraph(FILE).snapshot!],
  ['link', () => readWorkspace(unpackLink(LINK))],
])('a %s of version 1 opens whole', (_, open) => {
  const { drawing, ...rest } = open();
  expect(rest).toMatchObject({
    title: 'Übung 3',
    step: 4,
    settings: { algorithm: 'lex-m', start: 'Ulm', ties: 'random', seed: 7, from: 'mcs' },
  });
  expect(namedEdges(drawing.graph)).toEqual(['<b> | Ulm', '<b> | a', 'Ulm | d', 'a | d']);
  expect(drawing.positions.slice(1, 3)).toEqual([
    { x: 160, y: 0 },
    { x: 160, y: 120.5 },
  ]);
});

test.each(EXAMPLES)('$title survives a link', ({ title, drawing, algorithm }) => {
  const snapshot = {
    title,
    drawing,
    settings: { algorithm, ties: 'highest', seed: 3 },
    step: 5,
    fields: {},
  } as const;
  expect(JSON.stringify(readWorkspace(unpackLink(`${packLink(writeWorkspace(snapshot))}).`)).drawing)).toBe(
    JSON.stringify(drawing),
  );
});

test('a link that is cut anywhere says so', () => {
  for (let length = 0; length < LINK.length; length++)
    expect(() => unpackLink(LINK.slice(0, length))).toThrow('cut off');
});

test('a link with a changed letter opens or is an input error', () => {
  const errors = Array.from(LINK).flatMap((_, i) => {
    try {
      readWorkspace(unpackLink(`${LINK.slice(0, i)}x${LINK.slice(i + 1)}`));
      return [];
    } catch (error) {
      return [error];
    }
  });
  expect(errors.length).toBeGreaterThan(LINK.length / 2);
  expect(errors.filter((error) => !(error instanceof InputError))).toEqual([]);
});

test('a link that expands past the limit is refused', { tags: 'long' }, () => {
  expect(() => unpackLink(packLink(' '.repeat(34 * 2 ** 20)))).toThrow('limit of 32 MB');
});

test.each([
  [{ version: 99 }, 'newer Treewidth Lab'],
  [{ edges: [0, 9] }, '"edges"'],
  [{ positions: [0, 0] }, '"positions"'],
  [{ vertices: ['a', 'a', 'b', 'c'] }, '"vertices"'],
  [{ settings: { algorithm: 1 } }, '"settings.algorithm"'],
])('a workspace with %j is refused by its cause', (change, cause) => {
  expect(() => readWorkspace(JSON.stringify({ ...JSON.parse(FILE), ...change }))).toThrow(cause);
});

test('a file of version 1 with every optional field opens whole', () => {
  const text = frozen('workspace-1-full.json');
  const { settings, found, debug } = JSON.parse(text);
  expect(readWorkspace(text).fields).toMatchObject({ found, debug });
  expect(JSON.parse(writeWorkspace(readWorkspace(text)))).toMatchObject({ settings, found, debug });
});

test('an autosave of version 1 keeps its guess, whose other reading can still be asked for', () => {
  const text = frozen('workspace-1-guessed.json');
  const { guessed } = readWorkspace(text).fields;
  expect(guessed).toEqual(JSON.parse(text).guessed);
  expect(readGraph(guessed!.text!, { format: guessed!.alternatives[0].id }).graph.names).toHaveLength(6);
});
