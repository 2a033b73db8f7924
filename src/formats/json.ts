import { LIMITS } from '../graph/limits';
import { messageOf } from '../graph/words';
import { InputError, limitError } from './error';
import { lineAt } from './lines';

/** More objects and arrays than a graph within the limits needs. Parsing so many would take too much memory. */
const MAX_CONTAINERS = 2.2 * LIMITS.edges;
const QUOTE = 34;
const BACKSLASH = 92;
const OPEN_BRACE = 123;
const CLOSE_BRACE = 125;

const ZERO = 48;
const NINE = 57;
const MINUS = 45;
const CAPITAL_I = 73;
const CAPITAL_N = 78;
const NOT_FINITE = /NaN|-?Infinity/y;
const NUMBER = /-?\d+(\.\d+)?([eE][+-]?\d+)?/y;

/**
 * Parses JSON, after one cheap pass that checks the limits. That pass also turns Python's NaN and Infinity into null,
 * and turns very long integers into strings, because rounding could make two ids equal.
 */
export function parseJson(text: string): unknown {
  let depth = 0;
  let containers = 0;
  let inString = false;
  const rewrittenParts: string[] = [];
  let copiedUpTo = 0;
  const replace = (start: number, end: number, value: string) => {
    if (rewrittenParts.push(text.slice(copiedUpTo, start) + value) > MAX_CONTAINERS)
      throw limitError('the JSON holds more items than', LIMITS.edges, 'edges');
    copiedUpTo = end;
  };
  const itemsAtDepth = new Int32Array(LIMITS.nesting + 1);
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === QUOTE) inString = !inString;
    else if (inString) i += code === BACKSLASH ? 1 : 0;
    // Setting bit 32 turns a square bracket into the matching brace, so one comparison finds both.
    else if ((code | 32) === CLOSE_BRACE) depth--;
    else if ((code | 32) === OPEN_BRACE) {
      if (++depth > LIMITS.nesting)
        throw limitError('the brackets nest deeper than', LIMITS.nesting, 'levels', lineAt(text, i));
      itemsAtDepth[depth] = 0;
      if (++containers > MAX_CONTAINERS || ++itemsAtDepth[depth - 1] > LIMITS.edges)
        throw limitError('the JSON holds more items than', LIMITS.edges, 'edges');
    } else if ((code >= ZERO && code <= NINE) || code === MINUS || code === CAPITAL_I || code === CAPITAL_N) {
      NUMBER.lastIndex = i;
      NOT_FINITE.lastIndex = i;
      if (NUMBER.test(text)) {
        const end = NUMBER.lastIndex;
        const longNumber = end - i > 15 ? text.slice(i, end) : '';
        if (/^-?\d+$/.test(longNumber) && !Number.isSafeInteger(Number(longNumber)))
          replace(i, end, `"${longNumber}"`);
        i = end - 1;
      } else if (NOT_FINITE.test(text)) {
        replace(i, NOT_FINITE.lastIndex, 'null');
        i = copiedUpTo - 1;
      }
    }
  }
  if (copiedUpTo > 0) text = rewrittenParts.join('') + text.slice(copiedUpTo);
  try {
    return JSON.parse(text);
  } catch (error) {
    if (depth > 0 || inString)
      throw new InputError('the JSON ends too early. Is it cut off?', lineAt(text, text.trimEnd().length));
    const position = /position (\d+)/.exec(messageOf(error));
    const cause = messageOf(error).replace(/ in JSON at position.*|, (\.\.\.)?".*/s, '');
    throw new InputError(
      `this is not valid JSON: ${cause}.`,
      position ? lineAt(text, Number(position[1])) : undefined,
    );
  }
}
