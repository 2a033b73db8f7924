import { quoted } from '../../graph/words';
import { InputError } from '../error';
import type { ReadingBuilder } from '../guess/reading-builder';
import { lineCounter, linesOf } from '../lines';
import { anyOf, sequence } from '../lists/patterns';

const VERTEX = anyOf(
  { number: /-?\d+/, name: /\p{L}[\p{L}\w]*/u, string: /"[^"\r\n]{1,200}"|'[^'\r\n]{1,200}'/ },
  'u',
);
const END = String.raw`\s*(${VERTEX.source})\s*`;
/** Two vertices in brackets, perhaps with a weight. These are the three groups. */
export const PAIR = sequence(
  { opener: /[([{]/, ends: `${END},${END}`, weight: /(,\s*-?[\d.]+\s*)?/, closer: /[)\]}]/ },
  'gu',
);
/** A pair of these is a type, such as `(u32, u32)`, and not an edge. */
const TYPE = /^([uif]\d+|usize|int|integer|long|number|str|string|char)$/i;
/** A comma, and perhaps the type of the next pair, as in `, new int[]` and `, std::make_pair`. */
const BETWEEN_PAIRS = sequence(
  {
    separator: /^[,;]?/,
    keyword: /(new)?/,
    type: /([\w.:]{0,30}(pair|tuple|edge|arc|link|list|of|int|string)\d?(<[\w,]*>)?(\[\])?)?$/,
  },
  'i',
);
/** Closing brackets, and options such as `directed=True`. */
const ENDING = /^[\s,]*[)\]}][\s,)\]}]*(\w+ ?= ?[\w."']+[\s,)]+){0,9};?\s*$/;
/** Lines that change no graph. */
const IGNORED_LINE = /^[ \t]*(import |from \S+ import |using |use |library\(|print\w*\(|#|%|\/\/).*/gm;
/** Words that show that the pairs are not simply the edges. */
const OPERATION = anyOf(
  {
    controlFlow: /\b(for|while|if|def)\b/,
    derivedGraph: /complement|line_?graph|product|power|square|union|dual|closure/,
    smallerGraph: /remove|delete|contract|minor|subgraph/,
    operator: /[+*]/,
  },
  'i',
);
/** More code than this before or after the list may do anything to the graph. */
const MAX_WRAPPER_LENGTH = 300;

/** Whether the code before the first pair is one short statement that opens a call or a type, and computes nothing. */
function isPlainOpening(opening: string): boolean {
  if (opening.length > MAX_WRAPPER_LENGTH) return false;
  const lines = Array.from(linesOf(opening), (line) => line.text);
  const isOneStatement = lines.slice(0, -1).every((line) => /[=([{,]$/.test(line));
  return isOneStatement && /\p{L}.*[([{]/su.test(opening) && !OPERATION.test(opening);
}

/**
 * One list of pairs inside calls or types of any language: `BayesianNetwork([(…), (…)])`, `new int[][]{{…}, {…}}`.
 * The code around the list is not understood, so this is always a guess.
 */
export function readWrappedPairs(given: string, reading: ReadingBuilder): void {
  const text = given.replace(IGNORED_LINE, '');
  const lineOf = lineCounter(text);
  const notOneList = () => new InputError('this is not one list of pairs inside a call.');
  const unquoted = (end: string) => end.replace(/^["']|["']$/g, '');
  let opening: string | undefined;
  let end = 0;
  let count = 0;
  for (const { 0: pair, 1: from, 2: to, 3: weight, index } of text.matchAll(PAIR)) {
    if (opening === undefined) {
      if (TYPE.test(from) && TYPE.test(to)) continue;
      opening = text.slice(0, index).trim();
      if (!isPlainOpening(opening)) throw notOneList();
    } else if (!BETWEEN_PAIRS.test(text.slice(end, index).replace(/\s/g, ''))) throw notOneList();
    if (weight) reading.guess('The third entry of each item was read as an edge weight, and ignored.');
    reading.edge(unquoted(from), unquoted(to), lineOf(index));
    end = index + pair.length;
    count++;
  }
  // One pair of numbers in a call is more likely a size, as in `zeros((3, 4))`.
  const isList = count > 1 || /["']\s*.$/.test(text.slice(0, end).slice(-9));
  const ending = text.slice(end).trim();
  if (opening === undefined || !isList || ending.length > MAX_WRAPPER_LENGTH || !ENDING.test(ending))
    throw notOneList();
  const moralisationNote = /bayes/i.test(opening) ? ' The parents of a variable were not joined.' : '';
  reading.guess(
    `The pairs after ${quoted(opening)} were read as the edges. No code was run.${moralisationNote}`,
  );
}
