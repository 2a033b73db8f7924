import { formatCount } from '../graph/words';

/** Words that depend on the reader's device. A sentence holds both, because a worker cannot ask the screen. */
interface Wordings {
  readonly mouse: string;
  readonly touch: string;
}

/**
 * Text mixed with vertices. A vertex stays a number, so that views can colour it, and its name is never read as markup.
 */
export type Sentence = readonly (string | Wordings | { readonly vertex: number })[];

/** A longer list of vertices is shortened. */
const MAX_NAMED = 8;

/** A template tag that builds a sentence, as in say`Remove ${name(v)}.` A plain number is written as a count. */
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

const joinVertices = (vertices: readonly number[], between: string): Sentence =>
  vertices.flatMap((vertex, i) => (i === 0 ? [{ vertex }] : [between, { vertex }]));

/** "a, b and c", or "a, b, … and 12 more" */
export function list(vertices: readonly number[], conjunction: 'and' | 'or' = 'and'): Sentence {
  if (vertices.length <= 1) return joinVertices(vertices, '');
  if (vertices.length <= MAX_NAMED) {
    return say`${joinVertices(vertices.slice(0, -1), ', ')} ${conjunction} ${joinVertices(vertices.slice(-1), '')}`;
  }
  const named = vertices.slice(0, MAX_NAMED - 3);
  const beforeRest = conjunction === 'or' ? 'or one of' : 'and';
  return say`${joinVertices(named, ', ')} ${beforeRest} ${vertices.length - named.length} more`;
}

/** "{a, b, c}" */
export const set = (vertices: readonly number[]): Sentence =>
  say`{${vertices.length <= MAX_NAMED ? joinVertices(vertices, ', ') : list(vertices)}}`;

/** "a – b – c" */
export function walk(vertices: readonly number[]): Sentence {
  if (vertices.length <= MAX_NAMED) return joinVertices(vertices, ' – ');
  return say`${joinVertices(vertices.slice(0, 4), ' – ')} – … – ${joinVertices(vertices.slice(-2), ' – ')}`;
}

/** The singular if there is exactly one thing, and otherwise the plural. */
export const singularOrPlural = (things: { length: number }, singular: string, plural: string): string =>
  things.length === 1 ? singular : plural;

/** The parts of a sentence, with each wording chosen for a touch screen or for a mouse. */
export const partsFor = (sentence: Sentence, isTouch: boolean): (string | { readonly vertex: number })[] =>
  sentence.map((part) =>
    typeof part === 'string' || 'vertex' in part ? part : part[isTouch ? 'touch' : 'mouse'],
  );

export const plainText = (sentence: Sentence, names: readonly string[], isTouch = false): string =>
  partsFor(sentence, isTouch)
    .map((part) => (typeof part === 'string' ? part : names[part.vertex]))
    .join('');
