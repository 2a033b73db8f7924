import { formatCount } from '../graph/words';

/** Words that depend on the reader's device. A sentence holds both, because a worker cannot ask the screen. */
interface Wordings {
  readonly mouse: string;
  readonly touch: string;
}

/** Words and vertices. A vertex stays a number, so that views can colour it and its name stays text. */
export type Sentence = readonly (string | Wordings | { readonly vertex: number })[];

const MOST_NAMED = 8;

export function say(words: TemplateStringsArray, ...parts: (Sentence | string | number)[]): Sentence {
  return words.flatMap((word, i): Sentence => {
    const part = parts[i] ?? [];
    if (typeof part === 'number') return [word + formatCount(part)];
    return typeof part === 'string' ? [word + part] : [word, ...part];
  });
}

export const name = (vertex: number): Sentence => [{ vertex }];

export const mouseOrTouch = (mouse: string, touch: string): Sentence => [{ mouse, touch }];

/** The verb at the start of an instruction. */
export const CLICK = mouseOrTouch('Click', 'Tap');

const joined = (vertices: readonly number[], between: string): Sentence =>
  vertices.flatMap((vertex, i) => (i === 0 ? [{ vertex }] : [between, { vertex }]));

/** "a, b and c", or "a, b, … and 12 more" */
export function list(vertices: readonly number[], conjunction: 'and' | 'or' = 'and'): Sentence {
  if (vertices.length <= 1) return joined(vertices, '');
  if (vertices.length <= MOST_NAMED) {
    return say`${joined(vertices.slice(0, -1), ', ')} ${conjunction} ${joined(vertices.slice(-1), '')}`;
  }
  const named = vertices.slice(0, MOST_NAMED - 3);
  return say`${joined(named, ', ')} ${conjunction === 'or' ? 'or one of' : 'and'} ${vertices.length - named.length} more`;
}

/** "{a, b, c}" */
export const set = (vertices: readonly number[]): Sentence =>
  say`{${vertices.length <= MOST_NAMED ? joined(vertices, ', ') : list(vertices)}}`;

/** "a – b – c" */
export function walk(vertices: readonly number[]): Sentence {
  if (vertices.length <= MOST_NAMED) return joined(vertices, ' – ');
  return say`${joined(vertices.slice(0, 4), ' – ')} – … – ${joined(vertices.slice(-2), ' – ')}`;
}

/** The word that agrees with a number of things. */
export const agree = (things: { length: number }, one: string, many: string): string =>
  things.length === 1 ? one : many;

/** The words and vertices of a sentence, as they read on one kind of screen. */
export const partsFor = (sentence: Sentence, isTouch: boolean): (string | { readonly vertex: number })[] =>
  sentence.map((part) =>
    typeof part === 'string' || 'vertex' in part ? part : part[isTouch ? 'touch' : 'mouse'],
  );

export const plainText = (sentence: Sentence, names: readonly string[], isTouch = false): string =>
  partsFor(sentence, isTouch)
    .map((part) => (typeof part === 'string' ? part : names[part.vertex]))
    .join('');
