import type { Graph } from '../graph/graph';
import { quoted } from '../graph/words';
import { InputError } from './error';
import { linesOf } from './lines';

/** One name to a line, under a comment that says which way round. A name that could be misread is in quotes. */
export const writeOrdering = ({ names }: Graph, ordering: Iterable<number>): string =>
  [
    '# Elimination ordering: the first vertex is eliminated first',
    ...Array.from(ordering, (v) =>
      /^[\p{L}\p{N}_]+$/u.test(names[v]) ? names[v] : JSON.stringify(names[v]),
    ),
    '',
  ].join('\n');

/** Names apart by spaces, commas or lines. Every vertex must be there once. */
export function readOrdering(text: string, { names }: Graph): number[] {
  const index = new Map(names.map((name, v) => [name, v]));
  const ordering = new Set<number>();
  for (const line of linesOf(text)) {
    const whole = line.text.trim();
    if (whole.startsWith('#') && !index.has(whole)) continue;
    for (const word of index.has(whole) ? [whole] : (whole.match(/"(?:[^"\\]|\\.)*"|[^\s,;[\]]+/g) ?? [])) {
      const v = index.get(word) ?? index.get(unquoted(word));
      if (v === undefined)
        throw new InputError(`the graph has no vertex ${quoted(unquoted(word))}.`, line.number);
      if (ordering.has(v)) throw new InputError(`the vertex ${quoted(names[v])} comes twice.`, line.number);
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
