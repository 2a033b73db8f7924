import { type Tokens, withoutQuotes } from '../tokens';

/** A token, with what it takes to spell a name of several tokens, such as `soil type` or `(0, 10]`. */
export interface Word {
  readonly text: string;
  /** Whether space or a comment comes before it. */
  readonly isSpaced: boolean;
}

/** No longer name is looked for, so that reading stays linear. */
export const MOST_WORDS = 32;
const AFTER_SPACE = /(?<=\s|\*\/)/y;

export const nextWord = (tokens: Tokens): Word => ({
  isSpaced: tokens.sees(AFTER_SPACE),
  text: tokens.next(),
});

export const isQuoted = ({ text }: Word): boolean => text.startsWith('"');

export const spelled = (words: readonly Word[]): string =>
  words.map(({ text, isSpaced }, i) => (i > 0 && isSpaced ? ' ' : '') + withoutQuotes(text)).join('');

/** A word that has no place in any name. */
export const isSeparator = (word?: Word): boolean => word?.text === ',' || word?.text === '|';

/** Cuts a list at commas or at spaces. With `keepsBrackets`, it is not cut inside brackets, such as those of `(0, 10]`. */
export function split(words: readonly Word[], at: 'commas' | 'spaces', keepsBrackets = true): Word[][] {
  const items: Word[][] = [[]];
  let depth = 0;
  for (const word of words) {
    const isComma = word.text === ',';
    if (depth === 0 && (isComma || (at === 'spaces' && (word.isSpaced || isQuoted(word))))) items.push([]);
    if (depth > 0 || !isComma) items[items.length - 1].push(word);
    if (keepsBrackets && !isQuoted(word))
      for (const [bracket] of word.text.matchAll(/[()[\]]/g))
        depth = Math.max(0, depth + ('(['.includes(bracket) ? 1 : -1));
  }
  return items.filter(({ length }) => length > 0);
}

const tightened = (name: string) => name.replace(/\s+/g, ' ').replace(/ ?([()[\],]) ?/g, '$1');

/** Finds the number of a name from its words. Space around brackets and commas does not count. */
export function finderOf(names: readonly string[]): (words: readonly Word[]) => number | undefined {
  const exact = new Map(names.map((name, i) => [name, i]));
  const tight = new Map(names.map((name, i) => [tightened(name), i]));
  return (words) => {
    // Quotation marks hold a whole name.
    if (words.length > 1 && words.every(isQuoted)) return undefined;
    const name = spelled(words);
    return exact.get(name) ?? tight.get(tightened(name));
  };
}
