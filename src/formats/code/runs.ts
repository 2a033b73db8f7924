import { LIMITS } from '../../graph/limits';
import { GraphBuilder } from '../builder';
import { lineAt } from '../lines';
import { LimitError } from '../error';

/** Shorter texts are parsed as quickly as they are checked. */
const LONG = 2 ** 22;
const NAME = String.raw`(\w{1,99}|'[^'\n]{0,99}'|"[^"\n]{0,99}")`;
const PAIR = String.raw`[([{]${NAME}, ?${NAME}(?:, ?[\w.=]{1,30})?[)\]}]`;

/**
 * Refuses a long text that is past a limit without the memory that parsing it would take. More pairs in a row
 * than a graph may have vertices can only be its edges.
 */
export function refuseLongRuns(text: string): void {
  if (text.length < LONG) return;
  const next = new RegExp(String.raw`[\s,;]{0,99}(?:[\w.!]{1,40})?${PAIR}`, 'y');
  const first = new RegExp(PAIR, 'g');
  for (let start; (start = first.exec(text));) {
    next.lastIndex = start.index;
    let end = first.lastIndex;
    let count = 0;
    while (count <= LIMITS.vertices && next.test(text)) {
      end = next.lastIndex;
      count = count + 1;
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
