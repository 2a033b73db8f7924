import { parseArgs, type ParseArgsConfig } from 'node:util';
import { ALGORITHMS, groupByOrigin } from '../algorithms/registry';
import { TIE_RULES } from '../algorithms/ties';
import { FORMATS } from '../formats/read';
import { messageOf } from '../graph/words';

/** A list of ids, broken into lines that are indented to the second column of the usage text. */
const wrapIds = (ids: readonly string[]) =>
  ids
    .join(', ')
    .replace(/(.{1,70})(?: |$)/g, `$1\n${' '.repeat(25)}`)
    .trimEnd();

export const USAGE = `Usage:
  treewidth-lab [--port N]                     serve the app on this computer only, and print its address
  treewidth-lab open GRAPH [RESULT] [--watch]  serve the app with these files open; --watch reloads them
  treewidth-lab solve FILE… [options]          compute bounds on the treewidth; - reads standard input
  treewidth-lab apply FILE --problem P         independent-set, dominating-set, or colouring [--colours K]
                                               with --weighted, the best set by the file's vertex weights
  treewidth-lab infer FILE [--evidence V=S]…   compute the marginals of a Bayesian network
  treewidth-lab critical FILE [--time-limit S] find the deletions and contractions that lower the treewidth,
                                               and a minimal minor with the same treewidth
  treewidth-lab validate GRAPH [RESULT]        check a graph and its decomposition;
                                               --strict accepts only the exact PACE format

Options of solve:
  --algorithm ID,ID      ${groupByOrigin(ALGORITHMS)
    .map(({ members }) => wrapIds(members.map(({ id }) => id)))
    .join(`,\n${' '.repeat(25)}`)}
  --heuristic FILE.js    also run this heuristic of your own; may be repeated
  --start VERTEX         the name of the vertex at which a search starts (default: try every vertex)
  --ties RULE            ${TIE_RULES.join(', ')} (default: lowest)
  --seed N               the seed for random choices (default: 1)
  --from ID              let msvs improve this heuristic's result (default: start from one bag)
  --time-limit SECONDS   the limit for each algorithm that can run for a long time (default: 10)
  --memory-limit MB      the limit for the tables of exact and pathwidth (default: 512)
  --deadline SECONDS     stop after this time and print the best results so far, as Ctrl+C does
  --json                 print the results as JSON; also for apply, infer and critical
  --csv                  print a row for each graph and algorithm, and for each failure
  --td                   print the best decomposition in PACE format

Options of open:
  --heuristic FILE.js    step through this heuristic of your own; --watch runs it again when you save it

Options for reading a graph:
  --format ID            how to read the graph (default: recognise it by its content):
                         ${wrapIds(FORMATS.map(({ id }) => id))}
  --graph N              which graph to read, if the file holds several (default: 1); for solve, also all

Exit codes: 0 success, 1 bad input or an invalid decomposition, 2 wrong usage, 130 Ctrl+C.
`;

export class UsageError extends Error {}

export function parseFlags<T extends ParseArgsConfig['options']>(args: string[], options: T) {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new UsageError(messageOf(error).replace(/\. To specify.*/s, '.'));
  }
}

/** The value of a numeric flag, which must pass `test`. */
export function numberFlag(
  flag: string,
  text: string,
  expected: string,
  test: (value: number) => boolean,
): number {
  const value = text.trim() === '' ? NaN : Number(text);
  if (Number.isFinite(value) && test(value)) return value;
  throw new UsageError(`--${flag} needs ${expected}, not "${text}".`);
}
