import type { TreeDecomposition } from '../graph/decomposition';
import { type Edge, edgeCount, edges, type Graph, vertexCount } from '../graph/graph';
import { counted, countedVertices, quoted } from '../graph/words';
import { checkDeclared, GraphBuilder, type Parsed } from './builder';
import { InputError } from './error';
import { isCount, type Line, lineAt, linesOf, wordsOf } from './lines';
import type { Reader } from './reader';

/** The lines of a PACE file that are no comments, as words. Strictly, no line may be blank. */
function* recordsOf(text: string, strict: boolean): Generator<Line & { words: string[] }> {
  const blank = strict ? /(?:^|\n)(?=[^\S\n]*\n|[^\S\n]+$)/.exec(text) : null;
  if (blank)
    throw new InputError(
      'the PACE format allows no blank line.',
      lineAt(text, blank.index + blank[0].length),
    );
  const comment = strict ? /^c(\s|$)/ : /^\s*(c\b|[#%])/i;
  for (const line of linesOf(text)) {
    if (comment.test(line.text)) continue;
    yield { text: line.text, number: line.number, words: wordsOf(strict ? line : lowerCase(line)) };
  }
}

const lowerCase = (line: Line): Line =>
  line.text.charCodeAt(0) < 65 ? line : { ...line, text: line.text.toLowerCase() };

/** The counts of a header such as `p tw N M`. */
function readHeader({ words, number }: { words: string[]; number: number }, form: string): number[] {
  const expected = form.split(' ');
  if (words.length !== expected.length || words[1] !== expected[1] || !words.slice(2).every(isCount)) {
    throw new InputError(`the header must read "${form}", with whole numbers.`, number);
  }
  return words.slice(2).map(Number);
}

/** The zero-based index for a number in 1..count. */
function readIndex(word: string, count: number, noun: 'vertex' | 'bag', line: number): number {
  if (!isCount(word)) throw new InputError(`${quoted(word)} is not a ${noun} number.`, line);
  const index = Number(word) - 1;
  if (index < 0 || index >= count) {
    const known = count === 0 ? 'the header announces none' : `the header allows 1 to ${count}`;
    throw new InputError(`${noun} ${word} is out of range: ${known}.`, line);
  }
  return index;
}

function readPair(
  { words, text, number }: Line & { words: string[] },
  count: number,
  noun: 'vertex' | 'bag',
): Edge {
  if (words.length !== 2)
    throw new InputError(`an edge is two ${noun} numbers, but this is ${quoted(text)}.`, number);
  return [readIndex(words[0], count, noun, number), readIndex(words[1], count, noun, number)];
}

export function readGr(text: string, strict = false): Parsed {
  const builder = new GraphBuilder();
  let header: number[] | undefined;
  let entries = 0;
  for (const record of recordsOf(text, strict)) {
    if (record.words[0] === 'p') {
      if (header) throw new InputError('there is a second "p" header.', record.number);
      header = readHeader(record, 'p tw VERTICES EDGES');
      checkDeclared(header[0], header[1], record.number);
      builder.numberedVertices(header[0], 1);
    } else if (header) {
      builder.join(...readPair(record, header[0], 'vertex'), record.number);
      entries++;
    } else if (strict || record.words.every(isCount)) {
      throw new InputError('the header "p tw VERTICES EDGES" must come first.', record.number);
    } else {
      builder.skip(record.number, record.text);
    }
  }
  if (!header) throw new InputError('the header "p tw VERTICES EDGES" is missing.');
  if (strict && header[1] !== entries) {
    throw new InputError(
      `the header announces ${counted(header[1], 'edge')}, but the file lists ${entries}.`,
    );
  }
  builder.checkEdgeCount(header[1], entries);
  return builder.finish();
}

export const pace: Reader = {
  id: 'gr',
  name: 'PACE .gr',
  recognises: ({ text }) => /^[ \t]*p[ \t]+tw[ \t]/im.test(text),
  read: ({ text }) => readGr(text),
};

export const writeGr = (graph: Graph): string =>
  [
    `p tw ${vertexCount(graph)} ${edgeCount(graph)}`,
    ...edges(graph).map(([v, w]) => `${v + 1} ${w + 1}`),
    '',
  ].join('\n');

/**
 * Reads a `.td` file for a graph, whose vertices it numbers 1..n in their order. Whether it is a tree
 * decomposition is for the validator to say. What only `strict` refuses is otherwise a warning.
 */
export function readTd(
  text: string,
  graph: Graph,
  strict = false,
): { decomposition: TreeDecomposition; warnings: string[] } {
  const n = vertexCount(graph);
  const warnings = new Set<string>();
  const complain = (cause: string, line?: number) => {
    if (strict) throw new InputError(cause, line);
    if (warnings.size < 10) warnings.add(new InputError(cause, line).message);
  };
  const bags = new Map<number, number[]>();
  const links: Edge[] = [];
  let header: number[] | undefined;

  for (const record of recordsOf(text, strict)) {
    const { words, number } = record;
    if (words[0] === 's') {
      if (header) throw new InputError('there is a second "s" header.', number);
      header = readHeader(record, 's td BAGS LARGEST VERTICES');
      if (header[2] !== n) {
        throw new InputError(
          `the decomposition is for ${countedVertices(header[2])}, but the graph has ${n}.`,
          number,
        );
      }
    } else if (!header) {
      throw new InputError('the header "s td BAGS LARGEST VERTICES" must come first.', number);
    } else if (words[0] === 'b') {
      if (words.length < 2) throw new InputError('the bag has no number.', number);
      const index = readIndex(words[1], header[0], 'bag', number);
      if (bags.has(index)) throw new InputError(`bag ${index + 1} is listed twice.`, number);
      if (links.length > 0) complain('all bags must come before the tree edges.', number);
      const members = new Set(words.slice(2).map((word) => readIndex(word, n, 'vertex', number)));
      if (members.size < words.length - 2) complain(`bag ${index + 1} lists a vertex twice.`, number);
      bags.set(
        index,
        [...members].sort((a, b) => a - b),
      );
    } else {
      links.push(readPair(record, header[0], 'bag'));
    }
  }
  if (!header) throw new InputError('the header "s td BAGS LARGEST VERTICES" is missing.');
  if (bags.size !== header[0]) {
    throw new InputError(
      `the header announces ${counted(header[0], 'bag')}, but the file lists ${bags.size}.`,
    );
  }
  const list = Array.from({ length: bags.size }, (_, index) => bags.get(index) ?? []);
  const largest = list.reduce((size, bag) => Math.max(size, bag.length), 0);
  if (largest !== header[1])
    complain(`the header gives ${header[1]} as the size of the largest bag, but it is ${largest}.`);
  return { decomposition: { bags: list, edges: links }, warnings: [...warnings] };
}

export function writeTd(graph: Graph, { bags, edges: links }: TreeDecomposition): string {
  const largest = bags.reduce((size, bag) => Math.max(size, bag.length), 0);
  return [
    `s td ${bags.length} ${largest} ${vertexCount(graph)}`,
    ...bags.map((bag, index) => ['b', index + 1, ...bag.map((v) => v + 1)].join(' ')),
    ...links.map(([a, b]) => `${a + 1} ${b + 1}`),
    '',
  ].join('\n');
}
