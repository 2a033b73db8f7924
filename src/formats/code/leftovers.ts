import { quoted } from '../../graph/words';
import type { Account } from '../guess/account';
import type { Program } from './program';
import { isScalar } from './terms';
import { PAIR } from './wrapped-pairs';

/** Longer code comes from a program, which writes one list and nothing else. */
const LONGEST = 2 ** 18;
const MOST_LOOKED_UP = 20;
const COMMENT = /(?:#|%|\/\/).*/g;

/** How many different pairs the text spells out, apart from those that are the ends of its edges. */
function pairsIn(text: string, { names, edgeCount }: Account): number {
  const known = new Set((edgeCount > 0 ? names : []).map((name) => name.replace(/[\s'"()[\]{}]/g, '')));
  const pairs = new Set<string>();
  for (const [, a, b, third] of text.replace(COMMENT, '').matchAll(PAIR))
    if (!third && a !== b && !known.has(`${a},${b}`.replace(/['"]/g, ''))) pairs.add([a, b].sort().join());
  return pairs.size;
}

/** Holds a reading of code to what it did not use, so that a part of the text never passes for the whole. */
export function checkLeftovers(text: string, program: Program, account: Account): void {
  const bareName = (names: readonly string[]) =>
    names.slice(0, MOST_LOOKED_UP).find((name) => !text.includes(`'${name}'`) && !text.includes(`"${name}"`));

  const variable = bareName(program.constants.flatMap(({ name }) => (account.has(name) ? name : [])));
  if (variable)
    account.guess(`${quoted(variable)} was read as the name of a vertex, though the code gives it a value.`);
  const sum = bareName(account.names.filter((name) => /^\p{L} ?[-+*] ?\d+$/u.test(name)));
  if (sum) account.guess(`${quoted(sum)} was read as the name of a vertex. Nothing was computed.`);
  const scrap = bareName(account.names.filter((name) => /^(to|\p{L}_|[∨∧¬∪∩])$/u.test(name)));
  if (scrap)
    account.doubt(`${quoted(scrap)} seems to be part of a formula. If it is a name, put it in quotes.`);

  const calls = program.skippedCalls.filter(({ items }) => items.length > 1 && items.every(isScalar));
  const [call] = calls;
  if (calls.length >= Math.max(1, account.edgeCount) && !program.hasBuilt)
    account.doubt(
      `${quoted(`${call.name}(…)`)} was not understood, and most of the text has the same form.`,
      call.line,
    );
  const unnoticed = calls.find(({ line }) => !program.unread.has(line));
  if (unnoticed) account.guess(`${quoted(`${unnoticed.name}(…)`)} in line ${unnoticed.line} was not run.`);

  if (text.length > LONGEST || pairsIn(text, account) <= 2 * account.edgeCount) return;
  if (account.edgeCount === 0 && !program.hasBuilt)
    account.doubt('the pairs in this code were not understood.');
  else if (account.graphCount === 1) account.guess('Most of the pairs in this code were not read as edges.');
}
