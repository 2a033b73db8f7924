import { InputError, SureError } from '../error';
import type { Account } from '../guess/account';
import { linesOf, take } from '../lines';
import { COMMAND } from '../lists/printout';
import { type Sheet, sheetOf } from '../lists/sheet';
import type { Draft } from './draft';
import { checkLeftovers } from './leftovers';
import { parse } from './parse';
import { Program } from './program';
import { refuseLongRuns } from './runs';
import { PRINT_THE_EDGES } from './values';

/** One graph of a text of code: as rows, as a string in graph6, or as node-link data. */
export interface Listing {
  readonly sheet: Sheet;
  readonly code?: Draft['code'];
  readonly document?: Draft['document'];
  /** Whether the code builds this graph, so that the text can be nothing else. */
  readonly isBuilt: boolean;
}

/** Commands at a prompt, whose answers may hold the graph even if the commands cannot be followed. */
const isTranscript = (text: string) => take(linesOf(text), 5).some((line) => COMMAND.test(line.text));

export function listingOf(text: string, index = 0): Listing {
  refuseLongRuns(text);
  const program = new Program();
  try {
    const drafts = program.follow(parse(text));
    if (drafts.length === 0)
      throw new InputError(
        `no graph was recognised. This looks like code, but it does not spell out a graph. ${PRINT_THE_EDGES}`,
      );
    if (index >= drafts.length && drafts.length > 1)
      throw new InputError(`there is no graph ${index + 1}: the text holds ${drafts.length}.`);
    const { parts, keyed, hint, vertices, count, code, document, guess } =
      drafts[Math.min(index, drafts.length - 1)];
    const sheet = sheetOf({
      *rows() {
        for (const part of parts) yield* part();
      },
      literal: hint === 'lines' ? undefined : { name: hint },
      delimited: true,
      keyed,
      vertices,
      announced: count,
      explain(account) {
        account.graphCount = drafts.length;
        explainUnread(text, program, account);
        if (guess) account.guess(guess);
        checkLeftovers(text, program, account);
      },
    });
    return { sheet, code, document, isBuilt: program.hasBuilt };
  } catch (error) {
    throw error instanceof InputError && program.isAboutGraphs && !isTranscript(text)
      ? new SureError(error.reason, error.line)
      : error;
  }
}

function explainUnread(text: string, { unread, hasBuilt }: Program, account: Account): void {
  const hasAnswers = isTranscript(text);
  const last = Math.max(0, ...unread.keys());
  for (const line of linesOf(text)) {
    if (line.number > last) return;
    const words = unread.get(line.number);
    if (!words) continue;
    // A command may change a graph that the commands have built, but not one that is printed as an answer.
    if (hasAnswers && !(hasBuilt && COMMAND.test(line.text))) {
      account.leaveOut(line.number, line.text, COMMAND.test(line.text) ? 'a command' : 'an answer');
      continue;
    }
    if (
      words.length > (/[[({]/.test(line.text) ? 0 : 1) &&
      words.every((word) => /^\d+$/.test(word) || account.has(word))
    )
      account.doubt('these names are outside the brackets that hold the other edges.', line.number);
    account.skip(line.number, line.text, words.length > 0 ? 'a remark' : 'code that was not run');
  }
}
