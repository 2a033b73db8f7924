import { quoted } from '../../graph/words';
import type { ReadingBuilder } from '../guess/reading-builder';
import type { Interpreter } from './interpreter';
import { isScalar } from './terms';
import { PAIR } from './wrapped-pairs';

/** The pairs in longer code are not counted. A program wrote that code, and it holds one list and nothing else. */
const MAX_COUNTED_LENGTH = 2 ** 18;
/** Each name costs a search of the whole text, so only this many are checked. */
const MAX_NAMES_CHECKED = 20;
const COMMENT = /(?:#|%|\/\/).*/g;

/** Counts the different pairs in the text. A pair that is the name of a vertex, as in a grid, does not count. */
function countPairs(text: string, { names, edgeCount }: ReadingBuilder): number {
  const known = new Set((edgeCount > 0 ? names : []).map((name) => name.replace(/[\s'"()[\]{}]/g, '')));
  const pairs = new Set<string>();
  for (const [, a, b, third] of text.replace(COMMENT, '').matchAll(PAIR))
    if (!third && a !== b && !known.has(`${a},${b}`.replace(/['"]/g, ''))) pairs.add([a, b].sort().join());
  return pairs.size;
}

/**
 * Looks at what a reading of code did not use or did not compute, and lowers its confidence. Otherwise a part of
 * the graph could be shown as if it were the whole graph.
 */
export function checkLeftovers(text: string, interpreter: Interpreter, reading: ReadingBuilder): void {
  const findUnquoted = (names: readonly string[]) =>
    names
      .slice(0, MAX_NAMES_CHECKED)
      .find((name) => !text.includes(`'${name}'`) && !text.includes(`"${name}"`));

  const variable = findUnquoted(interpreter.constants.flatMap(({ name }) => (reading.has(name) ? name : [])));
  if (variable)
    reading.guess(`${quoted(variable)} was read as the name of a vertex, though the code gives it a value.`);
  const sum = findUnquoted(reading.names.filter((name) => /^\p{L} ?[-+*] ?\d+$/u.test(name)));
  if (sum) reading.guess(`${quoted(sum)} was read as the name of a vertex. Nothing was computed.`);
  const fragment = findUnquoted(reading.names.filter((name) => /^(to|\p{L}_|[∨∧¬∪∩])$/u.test(name)));
  if (fragment)
    reading.markUnlikely(
      `${quoted(fragment)} seems to be part of a formula. If it is a name, put it in quotes.`,
    );

  const calls = interpreter.skippedCalls.filter(({ items }) => items.length > 1 && items.every(isScalar));
  const [call] = calls;
  if (calls.length >= Math.max(1, reading.edgeCount) && !interpreter.hasBuilt)
    reading.markUnlikely(
      `${quoted(`${call.name}(…)`)} was not understood, and most of the text has the same form.`,
      call.line,
    );
  const unnoticed = calls.find(({ line }) => !interpreter.unread.has(line));
  if (unnoticed) reading.guess(`${quoted(`${unnoticed.name}(…)`)} in line ${unnoticed.line} was not run.`);

  if (text.length > MAX_COUNTED_LENGTH || countPairs(text, reading) <= 2 * reading.edgeCount) return;
  if (reading.edgeCount === 0 && !interpreter.hasBuilt)
    reading.markUnlikely('the pairs in this code were not understood.');
  else if (reading.graphCount === 1) reading.guess('Most of the pairs in this code were not read as edges.');
}
