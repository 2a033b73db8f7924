import { LIMITS } from '../graph/limits';
import { messageOf } from '../graph/words';
import { InputError, overLimit } from './error';
import { lineAt } from './lines';

/** More values than a graph within the limits needs. Parsing them would cost too much memory. */
const MOST_CONTAINERS = 2.2 * LIMITS.edges;
const [QUOTE, BACKSLASH, OPENERS, CLOSERS] = [34, 92, 123, 125];

/** Parses JSON, after one cheap pass that holds it to the limits. */
export function parseJson(text: string): unknown {
  let [depth, containers, inString] = [0, 0, false];
  const itemsAtDepth = new Int32Array(LIMITS.nesting + 1);
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === QUOTE) inString = !inString;
    else if (inString) i += code === BACKSLASH ? 1 : 0;
    // Square brackets differ from braces in one bit.
    else if ((code | 32) === CLOSERS) depth--;
    else if ((code | 32) === OPENERS) {
      if (++depth > LIMITS.nesting)
        throw overLimit('the brackets nest deeper than', LIMITS.nesting, 'levels', lineAt(text, i));
      itemsAtDepth[depth] = 0;
      if (++containers > MOST_CONTAINERS || ++itemsAtDepth[depth - 1] > LIMITS.edges)
        throw overLimit('the JSON holds more items than', LIMITS.edges, 'edges');
    }
  }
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
