import { quoted } from '../../graph/words';
import { PRINT_THE_EDGES } from '../code/values';
import { InputError, LimitError } from '../error';
import { linesOf, take } from '../lines';
import { COMMAND } from '../lists/printout';
import { isComment } from '../lists/rows';
import type { Source } from '../reader';
import type { Failure, ChosenReading } from './choose';

const WHAT_TO_PASTE = 'An edge list has two names on each line, such as "a b".';

const MESSAGE =
  /^(https?\/[\d.]+ )?[45]\d\d[:\s-]+\p{L}{2}|^(\w*error|\w*exception|fatal|warning)(:| [45]\d\d\b)|^traceback \(|\b(not found|forbidden|unauthori[sz]ed|(access|permission) denied|bad (gateway|request)|service unavailable|no such (file|key)|rate limit|too many requests)\b/iu;

/** What a server or a program says in place of a file. No name comes twice in it, as names do in a graph. */
export function refuseMessage({ head }: Source): void {
  const words = head.flatMap(({ text }) => text.toLowerCase().match(/[\p{L}\d]+/gu) ?? []);
  const isShort = head.length === 1 && words.length < 12;
  if (
    head.length <= 5 &&
    MESSAGE.test(head[0].text) &&
    (isShort || new Set(words).size === words.length) &&
    !/[,;\t]\S/.test(head[0].text.replace(/".*"/, ''))
  )
    throw new InputError(
      `this is an error message, not a graph: ${quoted(head[0].text)}. If the file was downloaded, download it again.`,
    );
}

const SUMMARY =
  /^<[\w.]+ object at|\bgraph (with|on) (\d+ (nodes|vertices)|properties)|^\{\d+, \d+\} (un)?directed|^Graph\[<\d/i;
const NAME = /^([KCPWQ]_?\{?\d[\d,]*\}?|(the )?[\p{L}-]{4,} graph)$/iu;

/** What a tool says about a graph or a table, in place of its edges. */
export function refuseSummary({ head }: Source): void {
  const lines = head
    .map(({ text }) => text.trim())
    .filter((line) => !isComment(line) && !COMMAND.test(line) && !line.endsWith('='));
  if (lines.length === 1 && NAME.test(lines[0]))
    throw new InputError(
      `${quoted(lines[0])} names a graph, but lists no edges. Give its edges, or look for it under Examples in the browser app.`,
    );
  const isStatistics = /^count\s.*\n(mean|unique)\s.*\n(std|top)\s/m.test(lines.join('\n'));
  if (isStatistics || (SUMMARY.test(lines[0] ?? '') && (lines.length === 1 || /properties/.test(lines[0]))))
    throw new InputError(`this is a summary, and does not list the edges. ${PRINT_THE_EDGES}`);
}

/** LGL lists a vertex's neighbours under a line with `#` and its name, which would pass for a comment. */
export function refuseLgl({ text, extension }: Source): void {
  const lines = take(linesOf(text), 300).map((line) => line.text);
  const heads = lines.flatMap((line) => /^# (\S+)$/.exec(line)?.[1] ?? []);
  const rows = lines.filter((line) => !/^# \S+$/.test(line)).map((line) => line.split(/\s+/));
  if (
    !lines[0].startsWith('# ') ||
    heads.length === 0 ||
    rows.some((row) => row.length > 2 || (row.length === 2 && Number.isNaN(Number(row[1]))))
  )
    return;
  const meets =
    heads.length > 1 &&
    heads.filter((head) => rows.some(([name]) => name === head)).length >= (heads.length - 1) / 2;
  if (extension === 'lgl' || meets || (rows.length > 1 && rows.every((row) => row.length === 1)))
    throw new InputError(
      'this is an LGL file, which is unsupported. Convert it to an edge list; igraph writes one with write_ncol.',
    );
}

const CODE = /^[[{(]|^[\w.!]+[([]|^[\w.(), ]+(=|:=|<-)|^(>+|sage:|julia>|In ?\[|import|from|using) /;

export const looksLikeCode = ({ head }: Source): boolean =>
  head
    .filter(({ text }) => !isComment(text))
    .slice(0, 3)
    .some(({ text }) => CODE.test(text));

/** Why no reading was believed: what the text looks like, and what to do about it. */
export function refusalOf(source: Source, { candidates, failures }: ChosenReading): InputError {
  const lines = take(linesOf(source.text), 2000).filter(({ text }) => !isComment(text));
  if (lines.length === 0 && failures.every(({ isClaimed }) => !isClaimed))
    return new InputError(
      'no graph was recognised: every line starts like a comment. Put a name that starts with # or % in quotes.',
    );
  const isMain = ({ way }: Failure) => way === 'edge-list:plain' || way === 'adjacency-list:named';
  const main = (isCode: boolean) =>
    failures.filter((failure) => failure.isCode === isCode && isMain(failure));
  const code = main(true).at(-1);
  const list = main(false).at(-1);
  const isCode = looksLikeCode(source);
  const failure =
    failures.find(
      ({ isClaimed, way }) =>
        isClaimed &&
        way !== 'cliques' &&
        !(code?.isClaimed && !isMain({ way } as Failure) && way !== 'matrix'),
    ) ??
    failures.find(({ error, way }) => error instanceof LimitError && way !== 'metis' && way !== 'cliques') ??
    (isCode ? (failures.find(({ way }) => way === 'graph6') ?? code) : undefined) ??
    list;

  const first = lines.at(0) ?? source.head[0];
  const words = lines.slice(0, 50).flatMap(({ text }) => text.slice(0, 500).split(/\s+/));
  const isProse =
    !isCode &&
    !failure?.isClaimed &&
    !(failure?.error instanceof LimitError) &&
    words.length > 3 * Math.min(50, lines.length) &&
    words.filter((word) => /^\p{Ll}{2,}[.,?!]?$/u.test(word)).length > words.length / 2 &&
    new Set(words).size > 0.7 * words.length;
  const reason =
    !failure || isProse || failure.error.message.includes('prose')
      ? `No graph was recognised: this looks like prose, starting with ${quoted(first.text)}. ${WHAT_TO_PASTE}`
      : failure.isClaimed ||
          failure.error.line !== undefined ||
          failure.error instanceof LimitError ||
          failure.error.message.startsWith('No graph')
        ? failure.error.message
        : `No graph was recognised: ${failure.error.reason} ${/\. \p{Lu}/u.test(failure.error.reason) ? '' : WHAT_TO_PASTE}`.trim();
  const offer = isProse ? undefined : candidates.find(({ way }) => way === 'cliques');
  const hasWideRows = failure?.error.message.includes('more vertices');
  return new InputError(
    offer && hasWideRows ? `${reason} If each row is a clique, choose the format "cliques".` : reason,
  );
}
