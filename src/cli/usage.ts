import { parseArgs, type ParseArgsConfig } from 'node:util';
import { ALGORITHMS, familiesOf } from '../algorithms/registry';
import { TIE_RULES } from '../algorithms/ties';
import { FORMATS } from '../formats/read';
import { messageOf } from '../graph/words';

const wrapped = (ids: readonly string[]) =>
  ids
    .join(', ')
    .replace(/(.{1,70})(?: |$)/g, `$1\n${' '.repeat(25)}`)
    .trimEnd();

export const USAGE = `Usage:
  treewidth-lab [--port N]                     serve the app on loopback and print its address
  treewidth-lab open GRAPH [RESULT] [--watch]  the same, with these files open, and following them
  treewidth-lab solve FILE… [options]          compute bounds on the treewidth; FILE may be -
  treewidth-lab apply FILE --problem P         independent-set, dominating-set, or colouring [--colours K]
                                               with --weighted, the best set by the file's vertex weights
  treewidth-lab infer FILE [--evidence V=S]…   the marginals of a Bayesian network
  treewidth-lab critical FILE [--time-limit S] what lowers the treewidth, and a minimal minor that keeps it
  treewidth-lab validate GRAPH [RESULT]        check a graph and its decomposition; --strict: to PACE's letter

Options of solve:
  --algorithm ID,ID      ${familiesOf(ALGORITHMS)
    .map(({ members }) => wrapped(members.map(({ id }) => id)))
    .join(`,\n${' '.repeat(25)}`)}
  --heuristic FILE.js    also run this heuristic of your own; may be repeated
  --start VERTEX         the searches' start vertex, by name (default: try every one)
  --ties RULE            ${TIE_RULES.join(', ')} (default: lowest)
  --seed N               the seed for random choices (default: 1)
  --from ID              let msvs improve this heuristic's result (default: the single bag)
  --time-limit SECONDS   for each open-ended algorithm (default: 10)
  --memory-limit MB      for the tables of exact and pathwidth (default: 512)
  --deadline SECONDS     for the whole command, which then prints the best so far, as Ctrl+C does
  --json                 print the results as JSON; also for apply, infer and critical
  --csv                  print a row for each graph and algorithm, and for each failure
  --td                   print the best decomposition in PACE format

Options of open:
  --heuristic FILE.js    step through this heuristic of your own; --watch runs it again when you save it

Options for reading a graph:
  --format ID            how to read the graph (default: by its content):
                         ${wrapped(FORMATS.map(({ id }) => id))}
  --graph N              which graph of a file of several (default: 1); for solve, also all

Exit codes: 0 success, 1 bad input or an invalid decomposition, 2 wrong usage, 130 Ctrl+C.
`;

export class UsageError extends Error {}

export function parse<T extends ParseArgsConfig['options']>(args: string[], options: T) {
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
