import { formatVertexCount } from '../../graph/words';
import type { ParsedGraph } from '../builder';
import { findGraphInCode, type GraphInCode } from '../code/find-graph';
import { asJson } from '../code/node-link-data';
import { readWrappedPairs } from '../code/wrapped-pairs';
import { DefiniteInputError, InputError, LimitError } from '../error';
import { graph6 } from '../graph6';
import { lineAt, linesOf, take } from '../lines';
import { readAdjacencyList, readMultiline } from '../lists/adjacency-list';
import { firstVertexNumber, readContestCases, readCounted, readPairs } from '../lists/counted';
import { readEdgeColumns, readEdgeList, readTrivialGraphFormat } from '../lists/edge-list';
import { type TidiedText, tidyHandwritten } from '../lists/handwritten';
import { layoutOf, layoutWithHeading, PLAIN_LAYOUT } from '../lists/layout';
import { readMatrix } from '../lists/matrix';
import { arrowAdjacencyNotation, notationOf } from '../lists/notation';
import { readMetis, readNumberedLists } from '../lists/numbered';
import { anyOf } from '../lists/patterns';
import { hasBanner, type Printout, withoutDecorations } from '../lists/printout';
import { readCliques, readSif, sifInputOf } from '../lists/relations';
import { type RowInput, type RowNotation, withSample } from '../lists/row-input';
import { isComment } from '../lists/rows';
import { readNodeLink } from '../node-link';
import { headOf, type Source } from '../reader';
import type { Attempt } from './choose';
import type { Way } from './formats';
import { checkEllipses, checkNames } from './names';
import type { ReadingBuilder } from './reading-builder';
import { looksLikeCode } from './refusal';

const withText = (source: Source, text: string): Source => ({ ...source, text, head: headOf(text) });

/** Every way to read a text that does not name its format. Of two readings with equal confidence, the earlier wins. */
export function* attemptsFor(source: Source): Generator<Attempt> {
  const sif = sifInputOf(source);
  if (sif)
    yield {
      way: 'sif',
      read(reading) {
        readSif(sif, PLAIN_LAYOUT, source.extension, reading);
        sif.explain?.(reading);
      },
    };
  yield { way: 'metis', read: (reading) => readMetis(source, reading) };
  const tidied = tidyHandwritten(source.text);
  let isBuilt = false;
  if (mayBeCode(tidied.text) && !hasBanner(tidied.text)) {
    yield* attemptsOrFailure(
      source,
      () => {
        const graphInCode = findGraphInCode(tidied.text, source.index);
        ({ isBuilt } = graphInCode);
        return codeAttempts(graphInCode, source, tidied);
      },
      true,
    );
  }
  if (isBuilt) return;
  if (mayBeCode(source.text))
    yield {
      way: 'edge-list:wrapped',
      isCode: true,
      read: (reading) => readWrappedPairs(source.text, reading),
    };
  yield* attemptsOrFailure(source, function* () {
    const printout = withoutDecorations(source.text);
    const tidy = printout.text === source.text ? tidied : tidyHandwritten(printout.text);
    // In a console session, the graph may be in the output. So the text is read as code again, without the commands.
    if (printout.leftOut.length > 0 && mayBeCode(tidy.text))
      yield* attemptsOrFailure(
        source,
        () => codeAttempts(findGraphInCode(tidy.text, source.index), source, tidy, printout),
        true,
      );
    yield* textAttempts(source, tidy, printout);
  });
}

const HINT_OF_CODE = anyOf({
  bracketOrMathematicaEdge: /[([{\uf3d4\uf3d5]/,
  graph6InQuotes: /^(\w+ ?= ?)?[rb]?(['"])[!-~]+\2$/,
});

/** A quick test of the first lines, which spares most plain lists from being parsed as code. */
const mayBeCode = (text: string) => {
  const head = headOf(text).filter((line) => !isComment(line.text));
  return head.length === 0 || head.some((line) => HINT_OF_CODE.test(line.text));
};

/** Yields the attempts. If the text cannot even be split into rows, yields one attempt that throws that error. */
function* attemptsOrFailure(
  source: Source,
  attempts: () => Iterable<Attempt>,
  isCode = false,
): Generator<Attempt> {
  try {
    yield* attempts();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (error instanceof LimitError && isCode && looksLikeCode(source)) throw error;
    yield {
      way: 'edge-list:plain',
      isCode,
      onlyThrows: true,
      read(reading) {
        if (error instanceof DefiniteInputError) reading.markFormatCertain();
        throw error;
      },
    };
  }
}

function* codeAttempts(
  { input, graph6String, nodeLinkData }: GraphInCode,
  source: Source,
  tidy: TidiedText,
  printout?: Printout,
): Generator<Attempt> {
  const explain = (reading: ReadingBuilder) => {
    input.explain?.(reading);
    explainTidying(tidy, printout, reading);
  };
  if (nodeLinkData) {
    const read = (reading: ReadingBuilder) => {
      reading.markFormatCertain();
      if (input.sample.length > 0)
        throw new InputError(
          'this code adds edges to node-link data. Paste the data alone.',
          nodeLinkData.line,
        );
      return readNodeLink(asJson(nodeLinkData));
    };
    yield { way: 'json', isCode: true, read };
    return;
  }
  if (graph6String) {
    const read = (reading: ReadingBuilder) => {
      const inner = { ...withText(source, graph6String.text), index: 0 };
      const isGraph6 = inner.head.length > 0 && graph6.recognises({ ...inner, extension: '' });
      if (input.sample.length > 0 || !isGraph6)
        throw new InputError('this string is not a graph in graph6 or sparse6.', graph6String.line);
      explain(reading);
      reading.markChecked('its length is right');
      return graph6.read(inner);
    };
    yield { way: 'graph6', isCode: true, read };
    return;
  }
  const vertices = input.vertices ?? tidy.vertices;
  for (const attempt of rowAttempts({ ...input, vertices, explain }, source))
    yield { ...attempt, isCode: true };
}

/** Reports to a reading what was assumed or removed before the text was split into rows. */
function explainTidying(
  { guess }: TidiedText,
  printout: Printout | undefined,
  reading: ReadingBuilder,
): void {
  if (guess) reading.guess(guess);
  if (printout?.hasPrompts && reading.names.length > 0 && reading.edgeCount === 0)
    reading.markUnlikely('the outputs of these commands hold no edges.');
  for (const { line, text, reason } of printout?.leftOut ?? []) reading.leaveOut(line, text, reason);
  for (const { line, text, isSure } of printout?.footer ?? [])
    reading[isSure ? 'skipWithoutGuess' : 'skip'](line, text, 'a footer');
}

/** Comments are listed as left out only within this many lines, so that a long text is not scanned again. */
const MAX_COMMENT_LINES = 5000;

function explainComments(
  { sample, sampleIsComplete }: RowInput,
  text: string,
  reading: ReadingBuilder,
): void {
  const used = new Set(sample.map(({ line }) => line));
  const last = sampleIsComplete ? Infinity : sample[sample.length - 1].line;
  const comments = take(linesOf(text), MAX_COMMENT_LINES).filter(
    (line) => line.number < last && !used.has(line.number) && isComment(line.text),
  );
  for (const line of comments) reading.leaveOut(line.number, line.text, 'a comment');
  // `#ai #ml` may be an edge between two hashtags.
  const possibleEdges = comments.filter((line) => /^[#%][\p{L}\d]\S*\s+\S+$/u.test(line.text));
  if (possibleEdges.length >= Math.max(2, used.size))
    reading.guess(
      'Many lines start with # or %, and were left out as comments. If a name starts with # or %, put it in quotes.',
    );
}

/** The ways to read a text as lines or as a table, and not as code. */
function* textAttempts(given: Source, tidy: TidiedText, printout: Printout): Generator<Attempt> {
  const source = withText(given, tidy.text);
  const { text } = source;
  const inputIn = (notation: RowNotation): RowInput => {
    const input = withSample({
      vertices: tidy.vertices,
      announced: printout.announced,
      headingLine: printout.headingLine,
      ...notation,
      explain(reading) {
        notation.explain?.(reading);
        explainTidying(tidy, printout, reading);
        // Under a heading, every cell is data.
        if (!(input.delimited && reading.check?.includes('heading'))) checkNames(reading, text);
        explainComments(input, text, reading);
      },
    });
    return input;
  };

  const arrowAdjacency = arrowAdjacencyNotation(source);
  if (arrowAdjacency)
    yield* attemptsOrFailure(source, () =>
      [...rowAttempts(inputIn(arrowAdjacency), source)].filter(({ way }) => way === 'adjacency-list:named'),
    );
  const input = inputIn(notationOf(source, tidy.vertices?.cells));
  // In the Trivial Graph Format, a line with only `#` separates the vertices from the edges.
  const mark = /^#[ \t]*$/m.exec(text.slice(0, 2 ** 20));
  if (mark && !input.delimited)
    yield {
      way: 'edge-list:labels',
      read: (reading) => readTrivialGraphFormat(input, text, lineAt(text, mark.index), reading),
    };
  yield* rowAttempts(input, source);
}

/** One attempt for each thing that the rows may mean. */
function* rowAttempts(input: RowInput, { text, extension, index = 0 }: Source): Generator<Attempt> {
  const layout = layoutOf(input);
  const attempt = (way: Way, read: (reading: ReadingBuilder) => ParsedGraph | void): Attempt => ({
    way,
    read(reading) {
      const { vertices } = input;
      if (way !== 'matrix') for (const name of vertices?.cells ?? []) reading.vertex(name, vertices?.line);
      read(reading);
      if (way !== 'matrix') checkAgainstAnnounced(input, reading);
      checkEllipses(reading, text);
      input.explain?.(reading);
    },
  });
  const adjacency = attempt('adjacency-list:named', (reading) => readAdjacencyList(input, layout, reading));
  if (input.keyed) {
    yield adjacency;
    return;
  }
  yield attempt('matrix', (reading) => readMatrix(input, layout, reading));
  yield attempt('adjacency-list:numbered', (reading) => readNumberedLists(input, reading));
  yield attempt('edge-list:cases', (reading) => readContestCases(input, index, reading));
  yield attempt('edge-list:counts', (reading) => readCounted(input, layout, false, reading));
  yield attempt('edge-list:pairs', (reading) => readCounted(input, layout, true, reading));
  yield attempt('adjacency-list:multiline', (reading) => readMultiline(input, reading));
  yield attempt('sif', (reading) => readSif(input, layout, extension, reading));
  yield adjacency;
  yield attempt('edge-list:columns', (reading) => readEdgeColumns(input, reading));
  yield attempt('edge-list:pairs', (reading) => readPairs(input, reading));
  yield attempt('edge-list:plain', (reading) => readEdgeList(input, layout, reading));

  // The other choice about the heading, and cliques, are never chosen by default. The user may know better.
  const { titles, heading, isSure } = layout;
  const first = input.sample.at(titles.length);
  if (!isSure && (heading || titles.length > 0))
    yield attempt('edge-list:no-heading', (reading) => {
      reading.markUnlikely('the first line does not look like an edge.');
      readEdgeList(input, PLAIN_LAYOUT, reading);
    });
  if (!heading && !input.literal && first && !first.kind && input.sample.length > titles.length + 1)
    yield attempt('edge-list:heading', (reading) => {
      const recurs = input.sample.some(
        (row) => row !== first && row.cells.some((cell) => first.cells.slice(0, 2).includes(cell)),
      );
      reading[recurs ? 'ruleOut' : 'markUnlikely']('the first line looks like an edge.');
      readEdgeList(input, layoutWithHeading(input, titles.length), reading);
    });
  yield attempt('cliques', (reading) => readCliques(input, layout, reading));
}

/** Compares a reading with the list or the count of vertices that the text gives beside its edges. */
function checkAgainstAnnounced({ vertices, announced }: RowInput, reading: ReadingBuilder): void {
  const listed = new Set(vertices?.cells);
  if (vertices && listed.size > 0 && reading.names.length > listed.size) {
    const others = reading.names.filter((name) => !listed.has(name));
    if (others.every((name) => /^\d+$/.test(name)) && !vertices.cells.some((name) => /^\d+$/.test(name)))
      reading.markUnlikely(
        'the edges use numbers, where this list of vertices has names. Leave the list out, or use its names.',
        vertices.line,
      );
    else
      reading[2 * others.length > listed.size ? 'guess' : 'warn'](
        `The edges use ${formatVertexCount(others.length)} that line ${vertices.line} does not list.`,
      );
  }
  const n = announced?.vertices;
  if (n === undefined || n === reading.names.length) return;
  const first = firstVertexNumber(reading, n);
  if (first !== undefined) reading.numberedVertices(n, first, announced?.line);
  else
    reading.guess(
      `Line ${announced?.line} announces ${formatVertexCount(n)}, but the edges have ${reading.names.length}.`,
    );
}
