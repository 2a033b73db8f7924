import type { Example } from './examples';
import { WELL_KNOWN, type WellKnown } from './well-known';

/** A longer text is no name, and is not worth taking apart. */
const LONGEST_NAME = 60;

/** The words of a text in lower case, without accents, and without those that a name may have or leave out. */
const wordsOf = (text: string): string[] =>
  text
    .replace(/(\p{Ll})(Graph)/gu, '$1 $2')
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}|['’]s\b/gu, '')
    .split(/[^\p{L}\p{N}]+/u)
    .filter((word) => !['', 'the', 'graph', 'graphs'].includes(word));

/** Spaces and punctuation do not tell names apart: "K_{3,3}" is "K3,3". */
const keyOf = (text: string): string => wordsOf(text).join('');

const namesOf = ({ title, otherNames = [] }: Example & Partial<WellKnown>) => [title, ...otherNames];

const couldBeName = (text: string) => text.length <= LONGEST_NAME && !text.trim().includes('\n');

/** The well-known graph that has this text as one of its names. */
export function graphNamed(text: string): WellKnown | undefined {
  const key = couldBeName(text) ? keyOf(text) : undefined;
  return WELL_KNOWN.find((entry) => namesOf(entry).some((name) => keyOf(name) === key));
}

/** The well-known graphs with a name that this text is the start of, or the start of a word in. */
export function graphsNamedLike(text: string): WellKnown[] {
  const key = couldBeName(text) ? keyOf(text) : '';
  if (key.length < 3) return [];
  const fits = (name: string) => wordsOf(name).some((_, i, words) => words.slice(i).join('').startsWith(key));
  return WELL_KNOWN.filter((entry) => namesOf(entry).some(fits));
}

/** The entries in whose names or lesson each word of the query starts a word. The one that it names comes first. */
export function search<Entry extends Example>(entries: readonly Entry[], query: string): Entry[] {
  const wanted = wordsOf(query);
  const isNamed = (entry: Entry) => namesOf(entry).some((name) => keyOf(name) === keyOf(query));
  const mentions = (entry: Entry) => {
    const words = [...namesOf(entry), entry.lesson].flatMap((text) => [...wordsOf(text), keyOf(text)]);
    // The word "graph" counts for nothing, even while it is being typed.
    return wanted.every(
      (start, i) => words.some((word) => word.startsWith(start)) || (i > 0 && 'graph'.startsWith(start)),
    );
  };
  return [...new Set([...entries.filter(isNamed), ...entries.filter(mentions)])];
}
