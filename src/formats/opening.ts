// A format is recognised by the opening of a text: its first lines that are not comments.
import type { Source } from './reader';

const MAX_LINES = 50;
const MAX_LINE_LENGTH = 2000;
const SPACE = /\s*/y;
const REST_OF_LINE = /[^\r\n]*/y;
const LINE_COMMENT = /[#%]|\/\/|c(?!\S)/iy;
const BLOCK_COMMENTS = [
  ['/*', '*/'],
  ['<!--', '-->'],
  ['<?', '?>'],
];

/** The offset after a match of the sticky pattern at `at`, or `at` itself if there is no match. */
function skipMatch(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

/** The first offset from `at` on that is not in white space or in a comment of any format. */
export function skipComments(text: string, at = 0): number {
  for (;;) {
    const start = skipMatch(SPACE, text, at);
    if (skipMatch(LINE_COMMENT, text, start) > start) {
      at = skipMatch(REST_OF_LINE, text, start);
      continue;
    }
    const block = BLOCK_COMMENTS.find(([opener]) => text.startsWith(opener, start));
    if (!block) return start;
    const end = text.indexOf(block[1], start + block[0].length);
    if (end < 0) return start;
    at = end + block[1].length;
  }
}

/** The first lines from `at` on that are not comments. Each is trimmed, and cut if it is very long. */
export function recordsFrom(text: string, at: number): string[] {
  const lines: string[] = [];
  while (lines.length < MAX_LINES && (at = skipComments(text, at)) < text.length) {
    const start = at;
    at = skipMatch(REST_OF_LINE, text, start);
    lines.push(text.slice(start, Math.min(at, start + MAX_LINE_LENGTH)).trimEnd());
  }
  return lines;
}

const openings = new WeakMap<Source, string>();

/** The first lines of a text that are not comments, joined by line feeds. The comments may be of any length. */
export function openingOf(source: Source): string {
  const opening = openings.get(source) ?? recordsFrom(source.text, 0).join('\n');
  openings.set(source, opening);
  return opening;
}

/**
 * Whether this is an edge list with a dict of data on each line. NetworkX writes `graph x {}` for an edge from a vertex
 * named "graph", and that looks like the start of a block.
 */
function isEdgeListWithData(opening: string): boolean {
  const lines = opening.split('\n');
  if (lines.length === 1) return /^\S+\s\S+\s\{'/.test(opening);
  return lines.every(
    (line) => /\s\{(\}$|'|"[^"]*":\s)/.test(line) && !/^(probability|potential)\s*\(/i.test(line),
  );
}

const STRING_OR_COMMENT = /"[^"\n]*"|\/\*[^]*?(\*\/|$)|(\/\/|[#%]).*/g;

/** Whether the opening matches a pattern for the start of a block, such as `graph G {`. Comments are ignored. */
export function opensBlock(source: Source, pattern: RegExp): boolean {
  const opening = openingOf(source);
  if (!opening.includes('{') || isEdgeListWithData(opening)) return false;
  return pattern.test(opening.replace(STRING_OR_COMMENT, (found) => (found.startsWith('"') ? found : ' ')));
}
