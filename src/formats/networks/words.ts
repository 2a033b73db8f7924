// In BIF, DSC and Hugin files, one name may consist of several tokens. These functions join and split such names.
import { type Tokens, withoutQuotes } from '../tokens';

/** A token with its spacing, so that a name of several tokens, such as `soil type` or `(0, 10]`, can be rebuilt. */
export interface Word {
  readonly text: string;
  /** Whether space or a comment comes before it. */
  readonly isSpaced: boolean;
}

/** The most words in one name. The limit keeps the time for matching names linear in the length of the file. */
export const MAX_NAME_WORDS = 32;
const AFTER_SPACE = /(?<=\s|\*\/)/y;

export const nextWord = (tokens: Tokens): Word => ({
  isSpaced: tokens.lookingAt(AFTER_SPACE),
  text: tokens.next(),
});

export const isQuoted = ({ text }: Word): boolean => text.startsWith('"');

export const joinWords = (words: readonly Word[]): string =>
  words.map(({ text, isSpaced }, i) => (i > 0 && isSpaced ? ' ' : '') + withoutQuotes(text)).join('');

/** Whether this is a comma or a bar, which separate names. */
export const isSeparator = (word?: Word): boolean => word?.text === ',' || word?.text === '|';

/**
 * Splits a list at commas, or at both commas and spaces. With `keepsBrackets`, it is not split inside brackets, such as
 * those of `(0, 10]`.
 */
export function splitList(words: readonly Word[], at: 'commas' | 'spaces', keepsBrackets = true): Word[][] {
  const items: Word[][] = [[]];
  let depth = 0;
  for (const word of words) {
    const isComma = word.text === ',';
    const startsItem = isComma || (at === 'spaces' && (word.isSpaced || isQuoted(word)));
    if (depth === 0 && startsItem) items.push([]);
    if (depth > 0 || !isComma) items[items.length - 1].push(word);
    if (keepsBrackets && !isQuoted(word))
      for (const [bracket] of word.text.matchAll(/[()[\]]/g))
        depth = Math.max(0, depth + ('(['.includes(bracket) ? 1 : -1));
  }
  return items.filter(({ length }) => length > 0);
}

const normaliseSpaces = (name: string) => name.replace(/\s+/g, ' ').replace(/ ?([()[\],]) ?/g, '$1');

/** Makes a function that finds the index of a name from its words. Spaces around brackets and commas are ignored. */
export function nameFinder(names: readonly string[]): (words: readonly Word[]) => number | undefined {
  const exact = new Map(names.map((name, i) => [name, i]));
  const normalised = new Map(names.map((name, i) => [normaliseSpaces(name), i]));
  return (words) => {
    // A quoted string is a whole name, so several quoted strings are never one name.
    if (words.length > 1 && words.every(isQuoted)) return undefined;
    const name = joinWords(words);
    return exact.get(name) ?? normalised.get(normaliseSpaces(name));
  };
}
