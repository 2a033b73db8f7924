import { DefiniteInputError, InputError } from '../error';
import type { ReadingBuilder } from '../guess/reading-builder';
import { linesOf, take } from '../lines';
import { COMMAND_LINE } from '../lists/printout';
import { type RowInput, withSample } from '../lists/row-input';
import { checkLimitsEarly } from './early-limits';
import type { GraphSpec } from './graph-spec';
import { Interpreter } from './interpreter';
import { checkLeftovers } from './leftovers';
import { parse } from './parse';
import { PRINT_THE_EDGES } from './values';

/** One graph that was found in code: as rows, as a string in graph6, or as node-link data. */
export interface GraphInCode {
  readonly input: RowInput;
  readonly graph6String?: GraphSpec['graph6String'];
  readonly nodeLinkData?: GraphSpec['nodeLinkData'];
  /** Whether calls build this graph. Then the text is surely code, and it is not read as a plain list. */
  readonly isBuilt: boolean;
}

/** Whether the text is a console session. Its output may hold the graph even if its commands are not understood. */
const isTranscript = (text: string) => take(linesOf(text), 5).some((line) => COMMAND_LINE.test(line.text));

/** The entry to this folder: finds the graphs in code, and returns the graph with the given index. */
export function findGraphInCode(text: string, index = 0): GraphInCode {
  checkLimitsEarly(text);
  const interpreter = new Interpreter();
  try {
    const specs = interpreter.run(parse(text));
    if (specs.length === 0)
      throw new InputError(
        `no graph was recognised. This looks like code, but it does not spell out a graph. ${PRINT_THE_EDGES}`,
      );
    if (index >= specs.length && specs.length > 1)
      throw new InputError(`there is no graph ${index + 1}: the text holds ${specs.length}.`);
    const { rowSources, keyed, dataName, vertices, count, graph6String, nodeLinkData, guess } =
      specs[Math.min(index, specs.length - 1)];
    const input = withSample({
      *rows() {
        for (const part of rowSources) yield* part();
      },
      literal: dataName === 'lines' ? undefined : { name: dataName },
      delimited: true,
      keyed,
      vertices,
      announced: count,
      explain(reading) {
        reading.graphCount = specs.length;
        explainUnread(text, interpreter, reading);
        if (guess) reading.guess(guess);
        checkLeftovers(text, interpreter, reading);
      },
    });
    return { input, graph6String, nodeLinkData, isBuilt: interpreter.hasBuilt };
  } catch (error) {
    throw error instanceof InputError && interpreter.isAboutGraphs && !isTranscript(text)
      ? new DefiniteInputError(error.reason, error.line)
      : error;
  }
}

/** Reports each line that gave nothing to the graph. */
function explainUnread(text: string, { unread, hasBuilt }: Interpreter, reading: ReadingBuilder): void {
  const hasAnswers = isTranscript(text);
  const last = Math.max(0, ...unread.keys());
  for (const line of linesOf(text)) {
    if (line.number > last) return;
    const words = unread.get(line.number);
    if (!words) continue;
    // An unknown command may change a graph that the commands built, so it needs a warning. It cannot change a
    // graph that was printed as output.
    if (hasAnswers && !(hasBuilt && COMMAND_LINE.test(line.text))) {
      reading.leaveOut(line.number, line.text, COMMAND_LINE.test(line.text) ? 'a command' : 'an answer');
      continue;
    }
    const minWords = /[[({]/.test(line.text) ? 1 : 2;
    const areVertices = words.every((word) => /^\d+$/.test(word) || reading.has(word));
    if (words.length >= minWords && areVertices)
      reading.markUnlikely('these names are outside the brackets that hold the other edges.', line.number);
    reading.skip(line.number, line.text, words.length > 0 ? 'a remark' : 'code that was not run');
  }
}
