import { lineAt, linesOf } from '../lines';
import type { Row } from './sheet';

/** Longer texts come from programs, which have none of these habits. */
const LONGEST = 200_000;
const isLetterPairs = (list: string) =>
  /\p{L}/u.test(list) && list.split(/[\s,;]+/).every((word) => /^(\p{L}{2})?$/u.test(word));

const withoutLatex = (text: string) =>
  text.includes('\\{')
    ? text
        .replace(/\\(left|right|q?quad)\b|\\[,;! \\()[\]]|[$&]/g, ' ')
        .replace(/_\{(\w+)\}/g, '_$1')
        .replace(/\\([{}])/g, '$1')
    : text;

/** "1. a-b" or "• a-b" on all lines but a title. */
function withoutBullets(text: string, lines: readonly string[]): string {
  const bullet = /^[ \t]*(?:\(?(\d+)[.)]|[-*•])[ \t]+(?=\S)/gm;
  const found = [...text.matchAll(bullet)];
  const isList =
    found.length >= Math.max(2, lines.length - 1) &&
    found.every((match, i) => Number(match[1] ?? i + 1) === i + 1);
  // A matrix can have a dash for "no edge".
  const isMatrix =
    lines.every((line) => line.split(/\s+/).length === lines.length && /^[-\d\s]*$/.test(line)) &&
    / -( |$)/m.test(text);
  return isList && !isMatrix ? text.replace(bullet, '') : text;
}

/** A full stop that ends the text, or every line, is no part of a name unless other names end in one. */
function withoutFullStops(text: string, lines: readonly string[]): string {
  const stops = text.match(/\.(?=[\s,;)\]}-]|$)/g)?.length ?? 0;
  const closing = stops === 1 ? lines.slice(-1) : lines;
  return stops === closing.length && closing.every((line) => /[^\s.]\.\s*$/.test(line))
    ? text.replace(/\.(?=[ \t]*$)/gm, '')
    : text;
}

/** Textbooks write the edge between a and b as ab. Two such words to a line are the names of two vertices. */
function withLetterPairsSplit(text: string, lines: readonly string[]): string {
  const split = (list: string) => list.replace(/(\p{L})(\p{L})/gu, '$1-$2');
  const inSet = text.replace(
    /(\b(?:e|edges)(?:\(g\))?\s*[=:]\s*\{)([^{}]*)/i,
    (whole, head: string, list: string) => (isLetterPairs(list) ? head + split(list) : whole),
  );
  const counts = lines.map((line) => line.match(/\p{L}+/gu)?.length ?? 0);
  const isBare =
    isLetterPairs(text.replace(/^\s*\{|\}\s*$/g, '')) &&
    (lines.length === 1 ? counts[0] > 2 : counts.every((count) => count === 1));
  return isBare ? split(text) : inSet;
}

/** `Edge 1 => 2` and `Vertex 0: 1 2`: a word that starts every line, and stands nowhere else. */
function withoutLineLabels(text: string, lines: readonly string[]): string {
  const label = /^(edge|arc|link|vertex|node) +(?=\S+\s*[\s:=>-]\s*\S|\S+:$)/i.exec(
    lines[lines.length - 1] ?? '',
  )?.[1];
  if (label === undefined) return text;
  const labelled = lines.filter((line) => line.startsWith(`${label} `));
  const isEdgeWithWeight = labelled.every((line) => /^\S+ +[^\s\d]+ +[\d.]+$/.test(line));
  const isOnly = text.split(new RegExp(String.raw`\b${label}\b`)).length - 1 === labelled.length;
  return labelled.length >= lines.length - 1 && isOnly && !isEdgeWithWeight
    ? text.replace(new RegExp(`^ *${label} +`, 'gm'), '')
    : text;
}

/** `e1: a b` and `Edge: a - b` on all lines but a title. */
function withoutEdgeLabels(text: string, lines: readonly string[]): string {
  const label = /^[ \t]*(?:e_?\d+|edge ?\d*)[ \t]*[:=][ \t]*(?=[({]?\w+[ ,<>-]+\w+[)}]?[,;]?[ \t]*$)/gim;
  return (text.match(label)?.length ?? 0) >= Math.max(2, lines.length - 1) ? text.replace(label, '') : text;
}

const VERTEX_LINE =
  /^[ \t]*(?:v|vertices|nodes)[ \t]*[:=]\s*([^\r\n()[\]{}:]+?(?:[\r\n]+[^\s:]+(?=[\r\n]))*)\s*(?=^[ \t]*(?:e|edges)[ \t]*[:=])/im;

/** `Vertices: a, b, c` above `Edges: …`, with no brackets. Both may also be mere counts. */
function splitOffVertices(text: string): { text: string; vertices?: Row } {
  const found = VERTEX_LINE.exec(text);
  const isKeyed =
    text.split(':').length > 4 ||
    (/^[ \t]*e[ \t]*:[\w ,]*$/im.test(text) && !/^[ \t]*e[ \t]*:(\s*$| *\w+ \w+,)/im.test(text));
  if (!found || isKeyed) return { text };
  const cells = found[1]
    .trim()
    .split(/[,;]/.test(found[1]) ? /\s*[,;]\s*/ : /\s+/)
    .filter(Boolean);
  const isCount = cells.length === 1 && /^\d+$/.test(cells[0]);
  const rest = text
    .slice(found.index + found[0].length)
    .replace(isCount ? /^[ \t]*\w+[ \t]*[:=][ \t]*(\d+$)?/m : /^[ \t]*\w+[ \t]*[:=]/, '');
  return {
    text: text.slice(0, found.index) + found[0].replace(/[^\r\n]/g, '') + rest,
    vertices: isCount ? undefined : { cells, line: lineAt(text, found.index) },
  };
}

export interface Tidied {
  readonly text: string;
  readonly vertices?: Row;
  readonly guess?: string;
}

const linesIn = (text: string) => Array.from(linesOf(text), (line) => line.text);

/** Undoes the habits of a sheet of homework. Every line keeps its number. */
export function tidyHomework(given: string): Tidied {
  if (given.length > LONGEST) return { text: given };
  const { text: plain, vertices } = splitOffVertices(
    [withoutLatex, withoutBullets, withoutFullStops, withoutEdgeLabels, withoutLineLabels].reduce(
      (text, tidy) => tidy(text, linesIn(text)),
      given,
    ),
  );
  const text = withLetterPairsSplit(plain, linesIn(plain));
  return {
    text,
    vertices,
    guess: text === plain ? undefined : 'Each pair of letters, such as "ab", was read as an edge.',
  };
}
