import { quoted } from '../../graph/words';
import { InputError } from '../error';
import type { Account } from '../guess/account';
import { lineCounter, linesOf } from '../lines';

const END = String.raw`\s*(-?\d+|\p{L}[\p{L}\w]*|"[^"\r\n]{1,200}"|'[^'\r\n]{1,200}')\s*`;
export const PAIR = new RegExp(String.raw`[([{]${END},${END}(,\s*-?[\d.]+\s*)?[)\]}]`, 'gu');
const TYPE = /^([uif]\d+|usize|int|integer|long|number|str|string|char)$/i;
/** A comma, and perhaps the type of the next pair, as in `, new int[]` and `, std::make_pair`. */
const BETWEEN =
  /^[,;]?(new)?([\w.:]{0,30}(pair|tuple|edge|arc|link|list|of|int|string)\d?(<[\w,]*>)?(\[\])?)?$/i;
/** Closing brackets, and options such as `directed=True`. */
const ENDING = /^[\s,]*[)\]}][\s,)\]}]*(\w+ ?= ?[\w."']+[\s,)]+){0,9};?\s*$/;
/** Lines that change no graph. */
const PASSIVE = /^[ \t]*(import |from \S+ import |using |use |library\(|print\w*\(|#|%|\/\/).*/gm;
/** Words that show that the pairs are not simply the edges. */
const OPERATION =
  /\b(for|while|if|def)\b|complement|line_?graph|product|power|square|union|dual|closure|remove|delete|contract|minor|subgraph|[+*]/i;

/**
 * One list of pairs inside calls or types of any language: `BayesianNetwork([(…), (…)])`, `new int[][]{{…}, {…}}`.
 * What stands around the list is not understood, so this is always a guess.
 */
export function readWrappedPairs(given: string, account: Account): void {
  const text = given.replace(PASSIVE, '');
  const lineOf = lineCounter(text);
  const unfit = () => new InputError('this is not one list of pairs inside a call.');
  const unquoted = (end: string) => end.replace(/^["']|["']$/g, '');
  let opening: string | undefined;
  let end = 0;
  let count = 0;
  for (const { 0: pair, 1: from, 2: to, 3: weight, index } of text.matchAll(PAIR)) {
    if (opening === undefined) {
      if (TYPE.test(from) && TYPE.test(to)) continue;
      opening = text.slice(0, index).trim();
      const lines = Array.from(linesOf(opening.slice(0, 300)), (line) => line.text);
      const isOneStatement = lines.slice(0, -1).every((line) => /[=([{,]$/.test(line));
      if (
        opening.length > 300 ||
        !isOneStatement ||
        !/\p{L}.*[([{]/su.test(opening) ||
        OPERATION.test(opening)
      )
        throw unfit();
    } else if (!BETWEEN.test(text.slice(end, index).replace(/\s/g, ''))) throw unfit();
    if (weight) account.guess('The third entry of each item was read as an edge weight, and ignored.');
    account.edge(unquoted(from), unquoted(to), lineOf(index));
    end = index + pair.length;
    count++;
  }
  // One pair of numbers in a call is more likely a size, as in `zeros((3, 4))`.
  const isList = count > 1 || /["']\s*.$/.test(text.slice(0, end).slice(-9));
  const ending = text.slice(end).trim();
  if (opening === undefined || !isList || ending.length > 300 || !ENDING.test(ending)) throw unfit();
  const moral = /bayes/i.test(opening) ? ' The parents of a variable were not joined.' : '';
  account.guess(`The pairs after ${quoted(opening)} were read as the edges. No code was run.${moral}`);
}
