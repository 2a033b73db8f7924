import { type TreeDecomposition, widthOf } from '../../graph/decomposition';
import { ascending, type Graph, range } from '../../graph/graph';
import { joinBags } from '../../graph/join-bags';
import { validate } from '../../graph/validate';
import { quoted } from '../../graph/words';
import { InputError } from '../error';
import { orderingOf, plainLinesOf, readOrdering } from '../ordering';
import { readTd } from '../pace';
import { readListedResult } from './listed-bags';
import { asLiterals } from './printouts';

export interface ReadResult {
  readonly ordering?: number[];
  readonly decomposition?: TreeDecomposition;
  /** Set if the text gave only bags, and `joinBags` built the tree. */
  readonly isJoined?: boolean;
  /** The text numbers its bags 1, 2, 3, …, so a message may call them by their numbers. */
  readonly isNumbered?: boolean;
  readonly warnings: string[];
  /** Present if the decomposition is invalid as it was read, but valid with another numbering of the vertices. */
  readonly other?: { readonly numbering: string; readonly decomposition: TreeDecomposition };
}

/** One way in which the words of a text may refer to the vertices. */
interface Numbering {
  /** Completes "with the vertices …", for example "numbered from 1". */
  readonly description: string;
  readonly vertices: ReadonlyMap<string, number>;
}

const describeNumbering = ({ description }: Numbering) => `It was read with the vertices ${description}.`;

/** Removes spaces and quotes from a name that is a tuple, since programs print tuples differently. */
const compactTuple = (name: string) => (name.startsWith('(') ? name.replace(/[\s'"]/g, '') : name);

/** The obvious ways in which another program may have named the vertices. */
function numberingsOf({ names }: Graph): Numbering[] {
  const inGraphOrder = range(names.length);
  const alphabetical = inGraphOrder.toSorted((a, b) => (names[a] < names[b] ? -1 : 1));
  const numberingFrom = (order: readonly number[], first: number, how: string) => ({
    description: `numbered from ${first}${how}`,
    vertices: new Map(order.map((v, i) => [String(i + first), v])),
  });
  return [
    {
      description: 'by name',
      vertices: new Map([
        ...inGraphOrder.map((v) => [compactTuple(names[v]), v] as const),
        ...inGraphOrder.map((v) => [names[v], v] as const),
      ]),
    },
    ...[1, 0].map((first) => numberingFrom(inGraphOrder, first, '')),
    ...[1, 0].map((first) => numberingFrom(alphabetical, first, ' in alphabetical order')),
  ];
}

/**
 * Reads a decomposition with the first numbering, if that can read the text at all. Otherwise it takes the first
 * numbering that gives a valid decomposition, or else the first that can read the text.
 */
function readWithBestNumbering(
  graph: Graph,
  numberings: readonly Numbering[],
  read: (numbering: Numbering) => ReadResult & { decomposition: TreeDecomposition },
): ReadResult {
  const errors: unknown[] = [];
  const readings = numberings.flatMap((numbering) => {
    try {
      return [{ numbering, ...read(numbering) }];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      errors.push(error);
      return [];
    }
  });
  if (readings.length === 0) throw errors[0];
  const valid = readings.find(({ decomposition }) => validate(graph, decomposition).length === 0);
  const isFirstNumbering = readings[0].numbering === numberings[0];
  const { numbering, decomposition, warnings } = isFirstNumbering ? readings[0] : (valid ?? readings[0]);
  return {
    decomposition,
    warnings: isFirstNumbering ? warnings : [describeNumbering(numbering), ...warnings],
    other:
      valid && valid.decomposition !== decomposition
        ? { numbering: valid.numbering.description, decomposition: valid.decomposition }
        : undefined,
  };
}

/** JSON may write a whole number as `1.0`, and a slash as `\/`. R may write `1L`. */
const normaliseWord = (word: string) => word.replace(/^(\d+)(?:\.0*|L)$/, '$1').replaceAll('\\/', '/');

const findVertex = ({ vertices }: Numbering, word: string) =>
  vertices.get(word) ?? vertices.get(compactTuple(word.normalize())) ?? vertices.get(normaliseWord(word));

function requireVertex(numbering: Numbering, word: string, line?: number): number {
  const v = findVertex(numbering, word);
  if (v === undefined) throw new InputError(`the graph has no vertex ${quoted(word)}.`, line);
  return v;
}

/** The columns at which the words of a line end, as one string for comparing lines. */
const columnsOf = (line: string) => Array.from(line.matchAll(/\S(?!\S)/g), ({ index }) => index).join();

/** Whether some lines are indented under the first by two spaces or more. Right-aligned columns do not count. */
function isIndentedTree(text: string): boolean {
  const lines = text.split(/[\r\n]+/).filter((line) => /^\s*[^\s#]/.test(line));
  const indents = lines.map((line) => line.replaceAll('\t', '  ').search(/\S/));
  const columns = columnsOf(lines.at(0) ?? '');
  const isAligned = lines
    .slice(0, Math.max(2, lines.length - 1))
    .every((line) => columnsOf(line) === columns && !line.startsWith('\t'));
  return (
    !isAligned &&
    indents.every((indent) => indent >= indents[0]) &&
    indents.some((indent) => indent >= indents[0] + 2)
  );
}

/**
 * Reads a text of vertex names alone as an ordering. Returns undefined if the text may be bags: if it is indented like
 * a tree, or if it is split by lines or semicolons and repeats a vertex.
 */
function readPlainOrdering(text: string, graph: Graph): ReadResult | undefined {
  const lines = plainLinesOf(text, graph);
  if (!lines) return undefined;
  const isWrapped = lines.length > 1 && lines.some(({ words }) => words.length > 1);
  if (!text.includes('[') && isIndentedTree(text)) return undefined;
  const words = lines.flatMap((line) => line.words);
  const isInOneList = text.trimStart().startsWith('[') && !text.includes(';');
  const linesMayBeBags = isWrapped && !isInOneList;
  const repeatsVertex = new Set(words).size < words.length;
  if ((linesMayBeBags || text.includes(';')) && repeatsVertex) return undefined;
  return {
    ordering: readOrdering(text, graph),
    warnings: linesMayBeBags
      ? ['No vertex appears twice, so the lines were read as one ordering. To give bags, put each in braces.']
      : [],
  };
}

/** Reads any result that is neither a `.td` file nor a plain ordering: literals, printed output, or paper notation. */
function readNotation(text: string, graph: Graph, numberings: readonly Numbering[]): ReadResult {
  if (/<networkx\.|Graph with \d+ nodes|[Gg]raph on \d+ vert/.test(text))
    throw new InputError(
      'this print-out of the tree holds no bags. For a tree T, paste only print(T.edges) from NetworkX, or T.edges() from Sage.',
    );
  const [byName] = numberings;
  const { bags, tree, ordering, width, leftOut } = readListedResult(asLiterals(text), {
    count: graph.names.length,
    has: (word) => findVertex(byName, word) !== undefined,
    areLetters: graph.names.every((name) => /^\p{L}$/u.test(name)),
  });
  const isOrdering = ordering && bags.length === 0;
  const unused = [
    ...leftOut,
    ...(ordering && !isOrdering ? ['ordering'] : []),
    ...(isOrdering && width !== undefined ? ['width'] : []),
  ];
  const warnings =
    unused.length > 0 ? [`This was not checked: ${unused.slice(0, 10).map(quoted).join(', ')}.`] : [];
  if (isOrdering) {
    // Julia and R count the vertices from 1, whatever their names.
    const fits = (candidate: Numbering) =>
      ordering.every((word) => findVertex(candidate, word) !== undefined);
    const numbering = (ordering.length === graph.names.length && numberings.find(fits)) || byName;
    const words = ordering.map((word) => graph.names[requireVertex(numbering, word)]);
    return {
      ordering: orderingOf([{ words }], graph),
      warnings: numbering === byName ? warnings : [describeNumbering(numbering), ...warnings],
    };
  }
  const read = readWithBestNumbering(graph, numberings, (numbering) => {
    const members = bags.map((bag) =>
      [...new Set(bag.map((word) => requireVertex(numbering, word)))].sort(ascending),
    );
    const decomposition = tree ? { bags: members, edges: tree } : joinBags(members);
    const actual = widthOf(decomposition);
    const claims =
      width === undefined || width === actual
        ? []
        : [`The text gives the width as ${width}, but it is ${actual}.`];
    return { decomposition, warnings: [...warnings, ...claims] };
  });
  return { ...read, isJoined: !tree && bags.length > 1 };
}

const DOT = /^[ \t]*(?:strict )?(?:di)?graph(?: +(?:\w+|"[^"\r\n]*"))?\s{0,20}\{/m;

/** Reads an ordering or a decomposition that another program has written. Throws for a text that is not understood. */
export function readResult(text: string, graph: Graph): ReadResult {
  if (text.trim() === '' && graph.names.length > 0) throw new InputError('the result is empty.');
  const [byName, fromOne, ...others] = numberingsOf(graph);
  if (/^[ \t]*s[ \t]+td[ \t]/im.test(text))
    return {
      ...readWithBestNumbering(graph, [fromOne, byName, ...others], (numbering) =>
        readTd(
          text,
          graph,
          false,
          numbering === fromOne ? undefined : (word, line) => requireVertex(numbering, word, line),
        ),
      ),
      isNumbered: !/^[ \t]*b[ \t]+0+\b/im.test(text),
    };
  try {
    return readPlainOrdering(text, graph) ?? readNotation(text, graph, [byName, fromOne, ...others]);
  } catch (error) {
    if (!(error instanceof InputError) || !DOT.test(text)) throw error;
    throw new InputError(
      'this is a DOT file, and decompositions are not read from DOT. Write each bag on a line, as in "X1 = {a,b,c}", and then each edge of the tree, as in "X1 - X2".',
    );
  }
}
