import { lineAt } from '../lines';
import { cutShort } from './printout';

const ENVIRONMENT =
  /\\begin\{((?:[pbv]|small)?matrix\*?|array|tabular)\}(?:\[\w\])?(?:\{[lcr| ]*\})?((?:(?!\\begin)[^])*?)\\end\{\1\}/gi;
/** What stands around a matrix in a formula: its name, its brackets, and the marks of math mode. */
const AROUND_MATRIX =
  /^[ \t$]{0,40}(?:\\\[ *)?[\w\\{}()]{1,30} *=|\\(?:left|right)[()[\]|.]|\\[()[\]]|\$|\\(?:begin|end)\{(?:equation|align|displaymath|center)\*?\}/gm;

/** Turns a matrix or a table in LaTeX into lines of cells with commas between them. */
export function withoutLatexMatrices(text: string): string {
  if (!text.includes('\\begin{')) return text;
  const plain = text.replace(ENVIRONMENT, (_, __, body: string, offset: number) => {
    if (/\\[cdlv]?dots/.test(body)) throw cutShort(lineAt(text, offset));
    return body
      .replace(/\\(hline|(top|mid|bottom)rule)\b|\\(text|math)\w+(?=\{)|[{}$]/g, '')
      .replace(/\\infty\b/g, '∞')
      .replace(/(?:\\\\(?:\[\w+\])?|\\cr\b)[ \t]*(?:\r\n?|\n)?/g, '\n')
      .replaceAll('&', ',');
  });
  return plain === text ? text : plain.replace(AROUND_MATRIX, '').replace(/^[ \t]*[.,][ \t]*$/gm, '');
}

const VERTEX_SET = /\b(?:v|vertices)(?:\(\w\)|_\w)?\s*[=:]\s*\{([^{}]*)/i;
const EDGE_SET = /\b(?:e[\d'′]?|edges)(?:\(\w\)|_\w)?\s*(?:=\s*[{[(]|:\s*\{)([^{}()[\]]*)[}\])]/i;
/** The same without brackets, as the last line. There `e: ab, cd` would be a vertex and its neighbours. */
const EDGE_LINE = /\b(?:[Ee]dges ?[=:]|E ?=)([^{}()[\]:=\r\n]+)$/;
/** `G = ({a, b, c}, {ab, bc})` */
const BOTH_SETS = /\b\w ?= ?\(\s*(\{[^{}()]*\}),(\s*)(\{[^{}()]*\})\s*\)/;
const ITEM = /[^\s,;{}]+/g;
/** `ab`, `v1v2`, `v_1w_2`, `u₁u₂` and `xy'` */
const TWO_NAMES = /^(\p{L}(?:_?\p{N}+|_\p{L})?['′]*)(\p{L}(?:_?\p{N}+|_\p{L})?['′]*)$/u;
const TWO_DIGITS = /^(\d)(\d)$/;

/** The two listed vertices that an item is made of, if there is just one way to cut it. */
function cutAmong(item: string, listed: ReadonlySet<string>): string[] | undefined {
  if (listed.has(item) || item.length > 40) return undefined;
  const cuts = Array.from(item, (_, at) => [item.slice(0, at), item.slice(at)]);
  const fitting = cuts.filter((ends) => ends.every((end) => listed.has(end)));
  return fitting.length === 1 ? fitting[0] : undefined;
}

/** As names, `ab bc` above `cd da` are edges that never meet. As pairs of ends, they do meet. */
function meetOnlyWhenCut(text: string): boolean {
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

/** Textbooks write the edge between a and b as ab. Two such words to a line are usually the names of two vertices. */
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
  const isWrapped = !set && !isBare && !vertices && meetOnlyWhenCut(text);
  const list = set ? set[1] : isBare || isWrapped ? text : '';
  const items: string[] = list.match(ITEM) ?? [];
  const listed = new Set(vertices ?? VERTEX_SET.exec(text)?.[1].match(ITEM));
  const cuts: ((item: string) => string[] | undefined)[] = [
    (item) => cutAmong(item, listed),
    (item) => TWO_NAMES.exec(item)?.slice(1),
    // A number that comes twice is a vertex, in a list of the ends of all edges.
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
