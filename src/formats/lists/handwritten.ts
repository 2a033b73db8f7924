import { lineAt, linesOf } from '../lines';
import { withoutArrowLabels } from './arrow-labels';
import { sequence } from './patterns';
import type { InputRow } from './row-input';
import { withJoinedEndsSplit, withoutLatexMatrices } from './textbook';

/** A longer text was written by a program and not by hand, so only its arrow labels are removed. */
const MAX_LENGTH = 200_000;

const withoutLatex = (text: string) =>
  text.includes('\\{')
    ? text
        .replace(/\\(left|right|q?quad)\b|\\[,;! \\()[\]]|[$&]/g, ' ')
        .replace(/_\{(\w+)\}/g, '_$1')
        .replace(/\\([{}])/g, '$1')
    : text;

/** Removes the numbers or bullets from `1. a-b` or `• a-b`, if all lines have them, except perhaps a title. */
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

/** A full stop that ends the text, or every line, is not part of a name unless other names end in one. */
function withoutFullStops(text: string, lines: readonly string[]): string {
  const stops = text.match(/\.(?=[\s,;)\]}-]|$)/g)?.length ?? 0;
  const closing = stops === 1 ? lines.slice(-1) : lines;
  return stops === closing.length && closing.every((line) => /[^\s.]\.\s*$/.test(line))
    ? text.replace(/\.(?=[ \t]*$)/gm, '')
    : text;
}

/** Removes the first word of `Edge 1 => 2` or `Vertex 0: 1 2`, if it starts every line and appears nowhere else. */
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

const EDGE_LABEL = sequence(
  {
    label: /^[ \t]*(?:e_?\d+|edge ?\d*)/,
    colon: /[ \t]*[:=][ \t]*/,
    beforeOneEdge: /(?=[({]?\w+[ ,<>-]+\w+[)}]?[,;]?[ \t]*$)/,
  },
  'gim',
);

/** Removes the labels from `e1: a b` or `Edge: a - b`, if all lines have them, except perhaps a title. */
function withoutEdgeLabels(text: string, lines: readonly string[]): string {
  const count = text.match(EDGE_LABEL)?.length ?? 0;
  return count >= Math.max(2, lines.length - 1) ? text.replace(EDGE_LABEL, '') : text;
}

const VERTEX_LINE = sequence(
  {
    label: /^[ \t]*(?:v|vertices|nodes)[ \t]*[:=]\s*/,
    names: /([^\r\n()[\]{}:]+?(?:[\r\n]+[^\s:]+(?=[\r\n]))*)/,
    beforeEdgesLabel: /\s*(?=^[ \t]*(?:e|edges)[ \t]*[:=])/,
  },
  'im',
);

/** Takes out `Vertices: a, b, c` above `Edges: …`, written without brackets. Both lines may also give only counts. */
function splitOffVertices(text: string): { text: string; vertices?: InputRow } {
  const found = VERTEX_LINE.exec(text);
  // In an adjacency list, `v:` and `e:` are vertices and not labels.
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

export interface TidiedText {
  readonly text: string;
  readonly vertices?: InputRow;
  readonly guess?: string;
}

const linesIn = (text: string) => Array.from(linesOf(text), (line) => line.text);

/**
 * Rewrites the notations of homework and textbooks, such as LaTeX, bullets and labels, as a plain list. Every line
 * keeps its number.
 */
export function tidyHandwritten(given: string): TidiedText {
  const unlabelled = withoutArrowLabels(given);
  if (given.length > MAX_LENGTH) return unlabelled;
  const { text: plain, vertices } = splitOffVertices(
    [
      withoutLatexMatrices,
      withoutLatex,
      withoutBullets,
      withoutFullStops,
      withoutEdgeLabels,
      withoutLineLabels,
    ].reduce((text, tidy) => tidy(text, linesIn(text)), unlabelled.text),
  );
  const { text, guess = unlabelled.guess } = withJoinedEndsSplit(plain, linesIn(plain), vertices?.cells);
  return { text, guess, vertices };
}
