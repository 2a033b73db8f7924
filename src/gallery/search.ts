import type { Example } from './examples';
import { WELL_KNOWN, type WellKnownExample } from './well-known';

/** A longer text cannot be the name of a graph, so it is not split into words. */
const MAX_NAME_LENGTH = 60;

/** The words of a text in lower case, without accents, and without optional words such as "the" and "graph". */
const wordsOf = (text: string): string[] =>
  text
    .replace(/(\p{Ll})(Graph)/gu, '$1 $2')
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}|['’]s\b/gu, '')
    .split(/[^\p{L}\p{N}]+/u)
    .filter((word) => !['', 'the', 'graph', 'graphs'].includes(word));

/** The form in which names are compared. It ignores spaces and punctuation, so "K_{3,3}" matches "K3,3". */
const keyOf = (text: string): string => wordsOf(text).join('');

const namesOf = ({ title, otherNames = [] }: Example & Partial<WellKnownExample>) => [title, ...otherNames];

const couldBeName = (text: string) => text.length <= MAX_NAME_LENGTH && !text.trim().includes('\n');

/** The well-known graph that has this text as one of its names. */
export function findGraphByName(text: string): WellKnownExample | undefined {
  const key = couldBeName(text) ? keyOf(text) : undefined;
  return WELL_KNOWN.find((entry) => namesOf(entry).some((name) => keyOf(name) === key));
}

/** The well-known graphs that have a name in which this text occurs, starting at the beginning of a word. */
export function findGraphsByPartialName(text: string): WellKnownExample[] {
  const key = couldBeName(text) ? keyOf(text) : '';
  if (key.length < 3) return [];
  const fits = (name: string) => wordsOf(name).some((_, i, words) => words.slice(i).join('').startsWith(key));
  return WELL_KNOWN.filter((entry) => namesOf(entry).some(fits));
}

/**
 * The entries that match the query: each word of the query must be a prefix of a word in the entry's names or lesson.
 * An entry whose name equals the query comes first.
 */
export function searchExamples<Entry extends Example>(entries: readonly Entry[], query: string): Entry[] {
  const wanted = wordsOf(query);
  const isNamed = (entry: Entry) => namesOf(entry).some((name) => keyOf(name) === keyOf(query));
  const mentions = (entry: Entry) => {
    const words = [...namesOf(entry), entry.lesson].flatMap((text) => [...wordsOf(text), keyOf(text)]);
    // The word "graph" is ignored, and so is a prefix of it after the first word, which may be half typed.
    return wanted.every(
      (start, i) => words.some((word) => word.startsWith(start)) || (i > 0 && 'graph'.startsWith(start)),
    );
  };
  return [...new Set([...entries.filter(isNamed), ...entries.filter(mentions)])];
}
