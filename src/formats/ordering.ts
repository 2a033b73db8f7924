import type { Graph } from '../graph/graph';
import { quoted } from '../graph/words';
import { InputError } from './error';
import { linesOf } from './lines';

/** Writes one name on each line, under a comment that gives the direction. A name that could be misread is quoted. */
export const writeOrdering = ({ names }: Graph, ordering: Iterable<number>): string =>
  [
    '# Elimination ordering: the first vertex is eliminated first',
    ...Array.from(ordering, (v) =>
      /^[\p{L}\p{N}_]+$/u.test(names[v]) ? names[v] : JSON.stringify(names[v]),
    ),
    '',
  ].join('\n');

interface WordLine {
  readonly words: readonly string[];
  readonly number?: number;
}

/** A quoted string, a square bracket, or a run of characters up to the next separator. */
const WORD = /"(?:[^"\\]|\\.)*(?:"|$)|[[\]]|[^\s,;[\]]+/g;

/** The words of each line, and all square brackets of the text. A line that is a known name is never split. */
function wordLinesOf(text: string, known: ReadonlySet<string>): { lines: WordLine[]; brackets: string } {
  const lines: WordLine[] = [];
  let brackets = '';
  for (const { text: line, number } of linesOf(text)) {
    const trimmed = line.trim();
    if (trimmed.startsWith('#') && !known.has(trimmed)) continue;
    const words: string[] = [];
    for (const word of known.has(trimmed) ? [trimmed] : (trimmed.match(WORD) ?? [])) {
      if (/^[[\]]$/.test(word) && !known.has(trimmed)) brackets += word;
      else words.push(known.has(word) ? word : unquoted(word));
    }
    if (words.length > 0) lines.push({ words, number });
  }
  return { lines, brackets };
}

/** The lines of a text that holds only vertex names, perhaps in one pair of square brackets. Otherwise undefined. */
export function plainLinesOf(text: string, { names }: Graph): WordLine[] | undefined {
  const known = new Set(names);
  const { lines, brackets } = wordLinesOf(text, known);
  const isOneList = brackets === '[]' && /^[ \t]*\[/m.test(text) && /\][;,]?[ \t]*$/m.test(text);
  if (brackets !== '' && !isOneList) return undefined;
  return lines.every(({ words }) => words.every((word) => known.has(word))) ? lines : undefined;
}

/** Reads vertex names that are separated by spaces, commas or line breaks. */
export const readOrdering = (text: string, graph: Graph): number[] =>
  orderingOf(wordLinesOf(text, new Set(graph.names)).lines, graph);

/** Turns names into vertex numbers. Throws unless every vertex appears exactly once. */
export function orderingOf(lines: readonly WordLine[], { names }: Graph): number[] {
  const index = new Map(names.map((name, v) => [name, v]));
  const ordering = new Set<number>();
  for (const { words, number } of lines) {
    for (const word of words) {
      const v = index.get(word);
      if (v === undefined) throw new InputError(`the graph has no vertex ${quoted(word)}.`, number);
      if (ordering.has(v)) throw new InputError(`the vertex ${quoted(names[v])} appears twice.`, number);
      ordering.add(v);
    }
  }
  const missing = names.filter((_, v) => !ordering.has(v));
  if (missing.length > 0)
    throw new InputError(
      `the ordering lacks ${missing.length > 1 ? `${missing.length} vertices, such as` : 'the vertex'} ${quoted(missing[0])}.`,
    );
  return [...ordering];
}

function unquoted(word: string): string {
  try {
    return word.startsWith('"') ? String(JSON.parse(word)) : word.replace(/^'(.*)'$/, '$1');
  } catch {
    return word;
  }
}
