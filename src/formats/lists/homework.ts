import { lineAt, linesOf } from '../lines';
import { withoutArrowLabels } from './arrow-labels';
import type { SheetRow } from './sheet';
import { withJoinedEndsSplit, withoutLatexMatrices } from './textbook';

/** Longer texts come from programs, which have none of these habits. */
const LONGEST = 200_000;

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
function splitOffVertices(text: string): { text: string; vertices?: SheetRow } {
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
  readonly vertices?: SheetRow;
  readonly guess?: string;
}

const linesIn = (text: string) => Array.from(linesOf(text), (line) => line.text);

/** Undoes the habits of a sheet of homework. Every line keeps its number. */
export function tidyHomework(given: string): Tidied {
  const unlabelled = withoutArrowLabels(given);
  if (given.length > LONGEST) return unlabelled;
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
