import type { TreeDecomposition } from '../graph/decomposition';
import { type Edge, edgeCount, edges, type Graph, vertexCount } from '../graph/graph';
import { formatVertexCount, pluralise, quoted } from '../graph/words';
import { checkGraphSize, GraphBuilder, type ParsedGraph } from './builder';
import { InputError } from './error';
import { isCount, isNumber, type Line, lineAt, linesOf, wordsOf } from './lines';
import { edgeSyntaxOf, sizesOf } from './problem-line';
import type { Reader } from './reader';

/** The lines of a PACE file that are not comments, split into words. In strict mode, a blank line is an error. */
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

/** Most lines start with a digit, whose code is below that of "A". They are not copied, to save time. */
const lowerCase = (line: Line): Line =>
  line.text.charCodeAt(0) < 65 ? line : { ...line, text: line.text.toLowerCase() };

/** Checks a header against a form such as `p tw VERTICES EDGES`, and returns its numbers. */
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

/** Reads the header of another PACE problem, or a DIMACS header, in a file that lists its edges as PACE does. */
function readOtherHeader({ words, number }: Line & { words: string[] }): GraphHeader {
  const [, problem, ...counts] = words;
  // "ocr" is one-sided crossing minimisation, whose header counts the two sides of the graph separately.
  const isCrossing = problem === 'ocr' && counts.length > 2;
  if (counts.length < 2 || counts.length > (isCrossing ? 4 : 2) || !counts.every(isCount))
    throw new InputError('the header must read "p PROBLEM VERTICES EDGES", with whole numbers.', number);
  const sizes = sizesOf(words.slice(1));
  // A fourth number is the cutwidth, and an ordering that attains it comes before the edges.
  return { ...sizes, orderingLines: counts.length === 4 ? sizes.vertices : 0, allowsWeights: !isCrossing };
}

interface GraphHeader {
  readonly vertices: number;
  readonly edges: number;
  /** The number of lines before the edges that give an ordering, with one vertex on each line. */
  readonly orderingLines?: number;
  readonly allowsWeights?: boolean;
}

/** Reads a `.gr` file. With `strict`, it accepts only what the PACE treewidth format allows. */
export function readGr(text: string, strict = false): ParsedGraph {
  const builder = new GraphBuilder();
  let header: GraphHeader | undefined;
  let entries = 0;
  let orderingLinesRead = 0;
  let isWeighted = false;
  for (const record of recordsOf(text, strict)) {
    const { words, number } = record;
    if (words[0] === 'p') {
      if (header) throw new InputError('there is a second "p" header.', number);
      if (strict || words[1] === 'tw') {
        const [vertices, edges] = readHeader(record, 'p tw VERTICES EDGES');
        header = { vertices, edges };
      } else header = readOtherHeader(record);
      checkGraphSize(header.vertices, header.edges, number);
      builder.numberedVertices(header.vertices, 1);
    } else if (!header) {
      if (strict || words.every(isCount))
        throw new InputError('the header "p tw VERTICES EDGES" must come first.', number);
      builder.skip(number, record.text);
    } else if (words.length === 1 && orderingLinesRead++ < (header.orderingLines ?? 0)) {
      readIndex(words[0], header.vertices, 'vertex', number);
    } else {
      if (entries++ === 0 && header.allowsWeights && words.length === 3) {
        isWeighted = true;
        builder.warn('The third number of each line was read as a weight.');
      }
      if (isWeighted && (words.length !== 3 || !isNumber(words.pop() ?? '')))
        throw new InputError(`expected two vertices and a weight, but found ${quoted(record.text)}.`, number);
      builder.join(...readPair(record, header.vertices, 'vertex'), number);
    }
  }
  if (!header) throw new InputError('the header "p tw VERTICES EDGES" is missing.');
  if (strict && header.edges !== entries) {
    throw new InputError(
      `the header announces ${pluralise(header.edges, 'edge')}, but the file lists ${entries}.`,
    );
  }
  builder.checkEdgeCount(header.edges, entries);
  return builder.finish();
}

export const pace: Reader = {
  id: 'gr',
  name: 'PACE .gr',
  recognises: (source) => edgeSyntaxOf(source) === 'pace',
  read: ({ text }) => readGr(text),
};

export const writeGr = (graph: Graph): string =>
  [
    `p tw ${vertexCount(graph)} ${edgeCount(graph)}`,
    ...edges(graph).map(([v, w]) => `${v + 1} ${w + 1}`),
    '',
  ].join('\n');

/**
 * Reads a `.td` file for a graph. By default, the file numbers the graph's vertices 1..n in their order; `vertexOf` can
 * give another numbering. This does not check that the result is a tree decomposition: the validator does. Small faults
 * are errors in strict mode, and warnings otherwise.
 */
export function readTd(
  text: string,
  graph: Graph,
  strict = false,
  vertexOf = (word: string, line: number) => readIndex(word, vertexCount(graph), 'vertex', line),
): { decomposition: TreeDecomposition; warnings: string[] } {
  const n = vertexCount(graph);
  const warnings = new Set<string>();
  const warnOrThrow = (cause: string, line?: number) => {
    if (strict) throw new InputError(cause, line);
    if (warnings.size < 10) warnings.add(new InputError(cause, line).message);
  };
  const bags = new Map<number, number[]>();
  const links: Edge[] = [];
  let header: { bagCount: number; largestBagSize: number } | undefined;
  const countsFromZero = !strict && /^[ \t]*b[ \t]+0\b/im.test(text);
  const bagNumber = (word: string) => (countsFromZero && isCount(word) ? String(Number(word) + 1) : word);

  for (const record of recordsOf(text, strict)) {
    const { words, number } = record;
    if (words[0] === 's') {
      if (header) throw new InputError('there is a second "s" header.', number);
      const [bagCount, largestBagSize, declaredVertices] = readHeader(record, 's td BAGS LARGEST VERTICES');
      header = { bagCount, largestBagSize };
      if (declaredVertices !== n) {
        throw new InputError(
          `the decomposition is for ${formatVertexCount(declaredVertices)}, but the graph has ${n}.`,
          number,
        );
      }
    } else if (!header) {
      throw new InputError('the header "s td BAGS LARGEST VERTICES" must come first.', number);
    } else if (words[0] === 'b') {
      if (words.length < 2) throw new InputError('the bag has no number.', number);
      const index = readIndex(bagNumber(words[1]), header.bagCount, 'bag', number);
      if (bags.has(index)) throw new InputError(`bag ${index + 1} is listed twice.`, number);
      if (links.length > 0) warnOrThrow('all bags must come before the tree edges.', number);
      const members = new Set(
        wordsOf(record)
          .slice(2)
          .map((word) => vertexOf(word, number)),
      );
      if (members.size < words.length - 2) warnOrThrow(`bag ${index + 1} lists a vertex twice.`, number);
      bags.set(
        index,
        [...members].sort((a, b) => a - b),
      );
    } else {
      links.push(readPair({ ...record, words: words.map(bagNumber) }, header.bagCount, 'bag'));
    }
  }
  if (!header) throw new InputError('the header "s td BAGS LARGEST VERTICES" is missing.');
  if (bags.size !== header.bagCount) {
    throw new InputError(
      `the header announces ${pluralise(header.bagCount, 'bag')}, but the file lists ${bags.size}.`,
    );
  }
  const list = Array.from({ length: bags.size }, (_, index) => bags.get(index) ?? []);
  const largest = list.reduce((size, bag) => Math.max(size, bag.length), 0);
  if (largest !== header.largestBagSize)
    warnOrThrow(
      `the header gives ${header.largestBagSize} as the size of the largest bag, but it is ${largest}.`,
    );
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
