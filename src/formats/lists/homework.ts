import { linesOf } from '../lines';
import { headOf, type Source } from '../reader';

/** Longer texts come from programs, which have none of these habits. */
const LONGEST = 20_000;
const LETTER_PAIRS = /^\s*(\p{L}{2}[\s,;]+)*\p{L}{2}[\s,;]*$/u;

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
    (whole, head: string, list: string) => (LETTER_PAIRS.test(list) ? head + split(list) : whole),
  );
  const counts = lines.map((line) => line.match(/\p{L}+/gu)?.length ?? 0);
  const isBare =
    LETTER_PAIRS.test(text.replace(/^\s*\{|\}\s*$/g, '')) &&
    (lines.length === 1 ? counts[0] > 2 : counts.every((count) => count === 1));
  return isBare ? split(text) : inSet;
}

/** Undoes the habits of a sheet of homework. Every line keeps its number. */
export function tidyHomework(source: Source): { source: Source; warning?: string } {
  if (source.text.length > LONGEST) return { source };
  const linesIn = (text: string) => Array.from(linesOf(text), (line) => line.text);
  const plain = [withoutLatex, withoutBullets, withoutFullStops].reduce(
    (text, tidy) => tidy(text, linesIn(text)),
    source.text,
  );
  const text = withLetterPairsSplit(plain, linesIn(plain));
  return {
    source: { ...source, text, head: headOf(text) },
    warning: text === plain ? undefined : 'Each pair of letters, such as "ab", was read as an edge.',
  };
}
