import type { TreeDecomposition } from '../../graph/decomposition';
import { ascending, type Graph, range } from '../../graph/graph';
import { joinBags } from '../../graph/join-bags';
import { validate } from '../../graph/validate';
import { formatCount, quoted } from '../../graph/words';
import { InputError } from '../error';
import { readOrdering } from '../ordering';
import { readTd } from '../pace';
import { bagsInJson, bagsInPython } from './listed-bags';

export interface ReadResult {
  readonly ordering?: number[];
  readonly decomposition?: TreeDecomposition;
  readonly warnings: string[];
  /** If the decomposition is invalid as it was read, and valid under another numbering. */
  readonly other?: { readonly numbering: string; readonly decomposition: TreeDecomposition };
}

interface Numbering {
  /** As it reads in "with the vertices …". */
  readonly words: string;
  readonly vertices: ReadonlyMap<string, number>;
}

const tight = (name: string) => (name.startsWith('(') ? name.replace(/[\s'"]/g, '') : name);

/** The obvious ways in which another program may have named the vertices. */
function numberingsOf({ names }: Graph): Numbering[] {
  const own = range(names.length);
  const alphabetical = own.toSorted((a, b) => (names[a] < names[b] ? -1 : 1));
  const counting = (order: readonly number[], first: number, how: string) => ({
    words: `numbered from ${first}${how}`,
    vertices: new Map(order.map((v, i) => [String(i + first), v])),
  });
  return [
    {
      words: 'by name',
      vertices: new Map([
        ...own.map((v) => [tight(names[v]), v] as const),
        ...own.map((v) => [names[v], v] as const),
      ]),
    },
    ...[1, 0].map((first) => counting(own, first, '')),
    ...[1, 0].map((first) => counting(alphabetical, first, ' in alphabetical order')),
  ];
}

/** Reads by the first numbering if it fits at all, and else by the one that fits best. */
function readBy(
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
  const isUsual = readings[0].numbering === numberings[0];
  const { numbering, decomposition, warnings } = isUsual ? readings[0] : (valid ?? readings[0]);
  return {
    decomposition,
    warnings: isUsual ? warnings : [`It was read with the vertices ${numbering.words}.`, ...warnings],
    other:
      valid && valid.decomposition !== decomposition
        ? { numbering: valid.numbering.words, decomposition: valid.decomposition }
        : undefined,
  };
}

function vertexBy({ vertices }: Numbering, word: string, line?: number): number {
  const v = vertices.get(word) ?? vertices.get(tight(word.normalize()));
  if (v === undefined) throw new InputError(`the graph has no vertex ${quoted(word)}.`, line);
  return v;
}

/** Joining more bags than this would take long. */
const MOST_UNJOINED = 20_000;

/** Reads an ordering or a decomposition for a graph, as another program has written it. */
export function readResult(text: string, graph: Graph): ReadResult {
  const [byName, fromOne, ...others] = numberingsOf(graph);
  if (/^[ \t]*s[ \t]+td[ \t]/im.test(text))
    return readBy(graph, [fromOne, byName, ...others], (numbering) =>
      readTd(
        text,
        graph,
        false,
        numbering === fromOne ? undefined : (word, line) => vertexBy(numbering, word, line),
      ),
    );
  if (/<networkx\.|^\W*Graph with \d+ nodes/.test(text))
    throw new InputError(
      'this print-out holds no bags. For the tree T of NetworkX, paste print(T.edges) instead.',
    );
  const listed = bagsInPython(text) ?? bagsInJson(text);
  if (!listed) return { ordering: readOrdering(text, graph), warnings: [] };
  if (!listed.tree && listed.bags.length > MOST_UNJOINED)
    throw new InputError(`more than ${formatCount(MOST_UNJOINED)} bags must come with their tree.`);
  return readBy(graph, [byName, fromOne, ...others], (numbering) => {
    const bags = listed.bags.map((bag) =>
      [...new Set(bag.map((word) => vertexBy(numbering, word)))].sort(ascending),
    );
    return { decomposition: listed.tree ? { bags, edges: listed.tree } : joinBags(bags), warnings: [] };
  });
}
