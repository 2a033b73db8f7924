import { quoted } from '../../graph/words';
import { PRINT_THE_EDGES } from '../code/values';
import { InputError, LimitError } from '../error';
import { type Line, linesOf, take } from '../lines';
import { anyOf } from '../lists/patterns';
import { COMMAND_LINE } from '../lists/printout';
import { isComment } from '../lists/rows';
import type { Source } from '../reader';
import type { FailedReading, RankedReadings } from './choose';
import type { Way } from './formats';

const WHAT_TO_PASTE = 'An edge list has two names on each line, such as "a b".';

const ERROR_MESSAGE = anyOf(
  {
    httpStatus: /^(https?\/[\d.]+ )?[45]\d\d[:\s-]+\p{L}{2}/u,
    errorLabel: /^(\w*error|\w*exception|fatal|warning)(:| [45]\d\d\b)/,
    pythonTraceback: /^traceback \(/,
    commonPhrase:
      /\b(not found|forbidden|unauthori[sz]ed|(access|permission) denied|bad (gateway|request)|service unavailable|no such (file|key)|rate limit|too many requests)\b/,
  },
  'iu',
);

/** Refuses an error message that was saved in place of a file. Its words do not repeat, but names in a graph do. */
export function refuseErrorMessage({ head }: Source): void {
  if (head.length > 5 || !ERROR_MESSAGE.test(head[0].text)) return;
  const words = head.flatMap(({ text }) => text.toLowerCase().match(/[\p{L}\d]+/gu) ?? []);
  const isShort = head.length === 1 && words.length < 12;
  const hasCells = /[,;\t]\S/.test(head[0].text.replace(/".*"/, ''));
  if ((isShort || new Set(words).size === words.length) && !hasCells)
    throw new InputError(
      `this is an error message, not a graph: ${quoted(head[0].text)}. If the file was downloaded, download it again.`,
    );
}

const SUMMARY = anyOf(
  {
    pythonObject: /^<[\w.]+ object at/,
    networkxSageOrMatlab: /\bgraph (with|on) (\d+ (nodes|vertices)|properties)/,
    julia: /^\{\d+, \d+\} (un)?directed/,
    mathematica: /^Graph\[<\d/,
  },
  'i',
);
/** `K_5` or `the Petersen graph` */
const GRAPH_NAME = /^([KCPWQ]_?\{?\d[\d,]*\}?|(the )?[\p{L}-]{4,} graph)$/iu;

/** Refuses the name of a graph, and a tool's summary of a graph or a table. Neither lists the edges. */
export function refuseSummary({ head }: Source): void {
  const lines = head
    .map(({ text }) => text.trim())
    .filter((line) => !isComment(line) && !COMMAND_LINE.test(line) && !line.endsWith('='));
  if (lines.length === 1 && GRAPH_NAME.test(lines[0]))
    throw new InputError(
      `${quoted(lines[0])} names a graph, but lists no edges. Give its edges, or look for it under Examples in the browser app.`,
    );
  const isStatistics = /^count\s.*\n(mean|unique)\s.*\n(std|top)\s/m.test(lines.join('\n'));
  if (isStatistics || (SUMMARY.test(lines[0] ?? '') && (lines.length === 1 || /properties/.test(lines[0]))))
    throw new InputError(`this is a summary, and does not list the edges. ${PRINT_THE_EDGES}`);
}

/**
 * Refuses the LGL format. It lists a vertex's neighbours under a line with `#` and the vertex's name. That line
 * would be read as a comment, which would give a wrong graph.
 */
export function refuseLgl({ text, extension }: Source): void {
  const lines = take(linesOf(text), 300).map((line) => line.text);
  const heads = lines.flatMap((line) => /^# (\S+)$/.exec(line)?.[1] ?? []);
  const rows = lines.filter((line) => !/^# \S+$/.test(line)).map((line) => line.split(/\s+/));
  const isNameAndWeight = (row: string[]) =>
    row.length < 2 || (row.length === 2 && !Number.isNaN(Number(row[1])));
  if (!lines[0].startsWith('# ') || heads.length === 0 || !rows.every(isNameAndWeight)) return;
  const headsAreNeighbours =
    heads.length > 1 &&
    heads.filter((head) => rows.some(([name]) => name === head)).length >= (heads.length - 1) / 2;
  if (extension === 'lgl' || headsAreNeighbours || (rows.length > 1 && rows.every((row) => row.length === 1)))
    throw new InputError(
      'this is an LGL file, which is unsupported. Convert it to an edge list; igraph writes one with write_ncol.',
    );
}

const START_OF_CODE = anyOf({
  bracket: /^[[{(]/,
  call: /^[\w.!]+[([]/,
  assignment: /^[\w.(), ]+(=|:=|<-)/,
  promptOrImport: /^(>+|sage:|julia>|In ?\[|import|from|using) /,
});

export const looksLikeCode = ({ head }: Source): boolean =>
  head
    .filter(({ text }) => !isComment(text))
    .slice(0, 3)
    .some(({ text }) => START_OF_CODE.test(text));

const isMainWay = (way: Way) => way === 'edge-list:plain' || way === 'adjacency-list:named';

/** The failure whose error helps the user most. */
function mostUsefulFailure(failures: readonly FailedReading[], isCode: boolean): FailedReading | undefined {
  const asCode = failures.findLast((failure) => failure.isCode && isMainWay(failure.way));
  const asList = failures.findLast((failure) => !failure.isCode && isMainWay(failure.way));
  // If the text is surely code, the errors of the rarer formats would only mislead.
  const isRelevant = (way: Way) =>
    way !== 'cliques' && (!asCode?.isFormatCertain || isMainWay(way) || way === 'matrix');
  return (
    failures.find(({ isFormatCertain, way }) => isFormatCertain && isRelevant(way)) ??
    failures.find(({ error, way }) => error instanceof LimitError && way !== 'metis' && way !== 'cliques') ??
    (isCode ? (failures.find(({ way }) => way === 'graph6') ?? asCode) : undefined) ??
    asList
  );
}

/** Prose has more than three words to a line. Most of them are in lower case, and few are repeated. */
function looksLikeProse(lines: readonly Line[]): boolean {
  const words = lines.slice(0, 50).flatMap(({ text }) => text.slice(0, 500).split(/\s+/));
  return (
    words.length > 3 * Math.min(50, lines.length) &&
    words.filter((word) => /^\p{Ll}{2,}[.,?!]?$/u.test(word)).length > words.length / 2 &&
    new Set(words).size > 0.7 * words.length
  );
}

/** A precise error is shown as it is. A vague error gets an introduction, and advice unless it has its own. */
function messageOf({ error, isFormatCertain }: FailedReading): string {
  const isPrecise = isFormatCertain || error.line !== undefined || error instanceof LimitError;
  if (isPrecise || error.message.startsWith('No graph')) return error.message;
  const hasAdvice = /\. \p{Lu}/u.test(error.reason);
  return `No graph was recognised: ${error.reason} ${hasAdvice ? '' : WHAT_TO_PASTE}`.trim();
}

/** The error for a text that has no convincing reading: what the text looks like, and what to do about it. */
export function refusalOf(source: Source, { candidates, failures }: RankedReadings): InputError {
  const lines = take(linesOf(source.text), 2000).filter(({ text }) => !isComment(text));
  if (lines.length === 0 && failures.every(({ isFormatCertain }) => !isFormatCertain))
    return new InputError(
      'no graph was recognised: every line starts like a comment. Put a name that starts with # or % in quotes.',
    );
  const isCode = looksLikeCode(source);
  const failure = mostUsefulFailure(failures, isCode);
  const hasKnownCause = isCode || failure?.isFormatCertain || failure?.error instanceof LimitError;
  const isProse = !hasKnownCause && looksLikeProse(lines);
  const first = lines.at(0) ?? source.head[0];
  const reason =
    !failure || isProse || failure.error.message.includes('prose')
      ? `No graph was recognised: this looks like prose, starting with ${quoted(first.text)}. ${WHAT_TO_PASTE}`
      : messageOf(failure);
  const offer = isProse ? undefined : candidates.find(({ way }) => way === 'cliques');
  const hasWideRows = failure?.error.message.includes('more vertices');
  return new InputError(
    offer && hasWideRows ? `${reason} If each row is a clique, choose the format "cliques".` : reason,
  );
}
