import { lineAt } from '../lines';
import { anyOf, sequence } from './patterns';
import { truncatedError } from './printout';

/** A matrix or a table in LaTeX. The groups are the name of the environment and its body. */
const ENVIRONMENT = sequence(
  {
    begin: /\\begin\{((?:[pbv]|small)?matrix\*?|array|tabular)\}/,
    options: /(?:\[\w\])?(?:\{[lcr| ]*\})?/,
    body: /((?:(?!\\begin)[^])*?)/,
    end: String.raw`\\end\{\1\}`,
  },
  'gi',
);
/** What surrounds a matrix in a formula. */
const AROUND_MATRIX = anyOf(
  {
    name: /^[ \t$]{0,40}(?:\\\[ *)?[\w\\{}()]{1,30} *=/,
    bracket: /\\(?:left|right)[()[\]|.]/,
    mathMode: /\\[()[\]]|\$/,
    environment: /\\(?:begin|end)\{(?:equation|align|displaymath|center)\*?\}/,
  },
  'gm',
);

/** Turns a matrix or a table in LaTeX into lines of cells with commas between them. */
export function withoutLatexMatrices(text: string): string {
  if (!text.includes('\\begin{')) return text;
  const plain = text.replace(ENVIRONMENT, (_, __, body: string, offset: number) => {
    if (/\\[cdlv]?dots/.test(body)) throw truncatedError(lineAt(text, offset));
    return body
      .replace(/\\(hline|(top|mid|bottom)rule)\b|\\(text|math)\w+(?=\{)|[{}$]/g, '')
      .replace(/\\infty\b/g, '∞')
      .replace(/(?:\\\\(?:\[\w+\])?|\\cr\b)[ \t]*(?:\r\n?|\n)?/g, '\n')
      .replaceAll('&', ',');
  });
  return plain === text ? text : plain.replace(AROUND_MATRIX, '').replace(/^[ \t]*[.,][ \t]*$/gm, '');
}

const VERTEX_SET = /\b(?:v|vertices)(?:\(\w\)|_\w)?\s*[=:]\s*\{([^{}]*)/i;
/** `E = {ab, bc}` or `E(G): {ab, bc}`. The group is the list of items. */
const EDGE_SET = sequence(
  {
    name: /\b(?:e[\d'′]?|edges)(?:\(\w\)|_\w)?/,
    opener: /\s*(?:=\s*[{[(]|:\s*\{)/,
    items: /([^{}()[\]]*)/,
    closer: /[}\])]/,
  },
  'i',
);
/** A last line such as `Edges: ab, bc`. `e: ab, cd` does not count, because it may be a vertex and its neighbours. */
const EDGE_LINE = /\b(?:[Ee]dges ?[=:]|E ?=)([^{}()[\]:=\r\n]+)$/;
/** `G = ({a, b, c}, {ab, bc})` */
const BOTH_SETS = /\b\w ?= ?\(\s*(\{[^{}()]*\}),(\s*)(\{[^{}()]*\})\s*\)/;
const ITEM = /[^\s,;{}]+/g;
/** One letter, perhaps with an index and primes. */
const SHORT_NAME = /(\p{L}(?:_?\p{N}+|_\p{L})?['′]*)/u;
/** `ab`, `v1v2`, `v_1w_2`, `u₁u₂` and `xy'` */
const TWO_NAMES = new RegExp(`^${SHORT_NAME.source}${SHORT_NAME.source}$`, 'u');
const TWO_DIGITS = /^(\d)(\d)$/;

/** The two listed vertices that an item is made of, if there is just one way to cut it. */
function cutAmong(item: string, listed: ReadonlySet<string>): string[] | undefined {
  if (listed.has(item) || item.length > 40) return undefined;
  const cuts = Array.from(item, (_, at) => [item.slice(0, at), item.slice(at)]);
  const fitting = cuts.filter((ends) => ends.every((end) => listed.has(end)));
  return fitting.length === 1 ? fitting[0] : undefined;
}

/**
 * Whether the items form a plausible graph only if each is cut into two ends. With the items as names, the lines
 * `ab bc` and `cd da` are edges that share no vertex. With the items as edges, they are a cycle.
 */
function isGraphOnlyWhenCut(text: string): boolean {
  const items = text.match(ITEM) ?? [];
  const pairs = items.map((item) => TWO_NAMES.exec(item)?.slice(1) ?? []);
  return (
    items.length > 2 &&
    !text.includes('{') &&
    pairs.every(([a, b]) => a !== b) &&
    new Set(items).size === items.length &&
    new Set(pairs.flat()).size <= items.length + 1
  );
}

/**
 * Textbooks write the edge between a and b as `ab`. This rewrites such items as `a-b`. Lines with two such words
 * are usually left alone, because the words are more likely the names of two vertices.
 */
export function withJoinedEndsSplit(
  given: string,
  lines: readonly string[],
  vertices?: readonly string[],
): { text: string; guess?: string } {
  const text = given.replace(BOTH_SETS, 'V = $1,$2E = $3');
  const counts = lines.map((line) => line.match(ITEM)?.length ?? 0);
  const isBare =
    lines.length === 1 ? counts[0] > 2 || vertices !== undefined : counts.every((count) => count === 1);
  const set = EDGE_SET.exec(text) ?? EDGE_LINE.exec(text.trimEnd());
  const isWrapped = !set && !isBare && !vertices && isGraphOnlyWhenCut(text);
  const list = set?.[1] ?? (isBare || isWrapped ? text : '');
  const items: string[] = list.match(ITEM) ?? [];
  const listed = new Set(vertices ?? VERTEX_SET.exec(text)?.[1].match(ITEM));
  const cuts: ((item: string) => string[] | undefined)[] = [
    (item) => cutAmong(item, listed),
    (item) => TWO_NAMES.exec(item)?.slice(1),
    // `12` is an edge only if no item repeats. Otherwise the items are vertices, in a list of the ends of all edges.
    ...(set && new Set(items).size === items.length && !items.some((item) => listed.has(item))
      ? [(item: string) => TWO_DIGITS.exec(item)?.slice(1)]
      : []),
  ];
  const cut = cuts.find((candidate) => items.length > 0 && items.every(candidate));
  if (!cut) return { text: given };
  const separated = isWrapped ? list.replace(/.+/g, (line) => line.match(ITEM)?.join(', ') ?? '') : list;
  const split = separated.replace(ITEM, (item) => cut(item)?.join('-') ?? item);
  return {
    text: set ? text.replace(set[0], () => `E = {${split}}`) : split,
    guess:
      cut === cuts[0] ? undefined : `Each item, such as "${items[0]}", was read as the two ends of an edge.`,
  };
}
