import { LIMITS } from '../../graph/limits';
import { GraphBuilder } from '../builder';
import { LimitError } from '../error';
import { lineAt } from '../lines';

/** A shorter text needs no early check, because parsing it costs about as much as the check. */
const MIN_CHECKED_LENGTH = 2 ** 22;
const NAME = String.raw`(\w{1,99}|'[^'\n]{0,99}'|"[^"\n]{0,99}")`;
const PAIR = String.raw`[([{]${NAME}, ?${NAME}(?:, ?[\w.=]{1,30})?[)\]}]`;

/**
 * Refuses a long text that is past a limit, without the memory that parsing it would take. If more pairs follow one
 * another than a graph may have vertices, they can only be edges, so they are counted against the limits.
 */
export function checkLimitsEarly(text: string): void {
  if (text.length < MIN_CHECKED_LENGTH) return;
  const next = new RegExp(String.raw`[\s,;]{0,99}(?:[\w.!]{1,40})?${PAIR}`, 'y');
  const first = new RegExp(PAIR, 'g');
  for (let start; (start = first.exec(text));) {
    next.lastIndex = start.index;
    let end = first.lastIndex;
    let count = 0;
    while (count <= LIMITS.vertices && next.test(text)) {
      end = next.lastIndex;
      count++;
    }
    if (count > LIMITS.vertices) {
      const builder = new GraphBuilder();
      next.lastIndex = start.index;
      try {
        for (let pair; (pair = next.exec(text)); end = next.lastIndex) builder.edge(pair[1], pair[2]);
      } catch (error) {
        throw error instanceof LimitError
          ? new LimitError(error.reason, lineAt(text, next.lastIndex - 1))
          : error;
      }
    }
    first.lastIndex = end;
  }
}
