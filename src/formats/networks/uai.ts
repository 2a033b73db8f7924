import { type Factor, range } from '../../graph/graph';
import { NO_PROBABILITIES } from '../../graph/table-size';
import { formatCount, pluralise, quoted } from '../../graph/words';
import { GraphBuilder, type ParsedGraph } from '../builder';
import { InputError } from '../error';
import { isCount } from '../lines';
import { openingOf } from '../opening';
import type { Reader } from '../reader';
import { Tokens } from '../tokens';
import { checkArcs, setNetwork } from './network-builder';
import { conditionalFactors, isWeight, TableFault } from './tables';

/** If the variables have more states than this in total, only the graph is read, since each state needs a name. */
const MAX_STATES = 1_000_000;

interface UaiTable {
  readonly scope: readonly number[];
  readonly numbers: readonly string[];
  readonly line: number;
}

/** Reads one table for each scope. A table begins with its length, and its last variable changes fastest. */
function readTables(tokens: Tokens, scopes: readonly number[][], sizes: readonly number[]): UaiTable[] {
  if (tokens.current === '') throw new TableFault(NO_PROBABILITIES);
  return scopes.map((scope, i) => {
    const { line } = tokens;
    const fault = (what: string) => new TableFault(`Table ${i + 1}, at line ${line}, ${what}.`);
    const needed = scope.reduce((product, v) => product * sizes[v], 1);
    if (new Set(scope).size < scope.length) throw fault('has a variable twice');
    if (Number(tokens.current) !== needed)
      throw fault(`announces ${quoted(tokens.current)} numbers where ${formatCount(needed)} are needed`);
    const numbers: string[] = [];
    for (tokens.next(); numbers.length < needed && tokens.current !== '';) numbers.push(tokens.next());
    if (numbers.length < needed)
      throw fault(`has ${pluralise(numbers.length, 'number')} where ${formatCount(needed)} are needed`);
    return { scope, numbers, line };
  });
}

/** The factors of a Markov network may be any weights. */
function weightsOf({ scope, numbers, line }: UaiTable, i: number): Factor {
  const values = Float64Array.from(numbers, Number);
  if (!values.every(isWeight))
    throw new TableFault(`Table ${i + 1}, at line ${line}, has an entry that is not a probability.`);
  return { scope, values };
}

const familyOf = (scope: readonly number[]) => ({
  child: scope[scope.length - 1],
  parents: scope.slice(0, -1),
});

/** Each function's scope is a clique. In a BAYES file its last variable is the child. */
function read(text: string): ParsedGraph {
  const tokens = new Tokens(text, { comment: '#.*', word: String.raw`[^\s#]+` });
  const builder = new GraphBuilder();
  const readCount = (what: string) => {
    if (!isCount(tokens.current)) throw tokens.unexpected(what);
    return Number(tokens.next());
  };
  const isBayesian = tokens.accept('bayes');
  if (!isBayesian && !tokens.accept('markov')) throw tokens.unexpected('BAYES or MARKOV');
  const n = readCount('the number of variables');
  builder.numberedVertices(n, 0, tokens.line);
  const sizes = range(n).map(() => readCount('the size of a domain'));
  const scopes: number[][] = [];
  for (let functions = readCount('the number of functions'); functions > 0; functions--) {
    const { line } = tokens;
    const scope: number[] = [];
    for (let size = readCount('the size of a scope'); size > 0; size--) {
      const v = readCount('a variable');
      if (v >= n)
        throw new InputError(`variable ${v} is out of range: the header allows 0 to ${n - 1}.`, line);
      scope.push(v);
    }
    scopes.push(scope);
    if (isBayesian) builder.family(scope[scope.length - 1], scope.slice(0, -1), line);
    else builder.clique(scope, line);
  }
  if (sizes.includes(0) || sizes.reduce((a, b) => a + b, 0) > MAX_STATES) return builder.finish();

  const { names } = builder;
  const states = sizes.map((size) => range(size).map(String));
  setNetwork(builder, states, () => {
    if (isBayesian) checkArcs(names, scopes.filter(({ length }) => length > 0).map(familyOf));
    const tables = readTables(tokens, scopes, sizes);
    if (tokens.current !== '')
      builder.warn(
        `The text from line ${tokens.line} on comes after the last table, and was left out. If it is evidence, the marginals do not take it into account.`,
      );
    if (!isBayesian) return tables.map(weightsOf);
    const rawTables = tables
      .filter(({ scope }) => scope.length > 0)
      .map(({ scope, numbers, line }) => ({
        ...familyOf(scope),
        line,
        rows: [{ given: 'table' as const, numbers }],
      }));
    return conditionalFactors(rawTables, { names, states }, { allowsEvidence: true }, (warning) =>
      builder.warn(warning),
    );
  });
  return builder.finish();
}

export const uai: Reader = {
  id: 'uai',
  name: 'UAI model',
  // In lower case, `markov 1` could be an edge, so more numbers must follow.
  recognises: (source) =>
    [/^(BAYES|MARKOV)\s+\d+\s+\d+\s+\d/m, /^(bayes|markov)(\n\d+\s+\d|([ \t]+\d+){4})/im].some((start) =>
      start.test(openingOf(source).replace(/#.*/g, '')),
    ),
  read: ({ text }) => read(text),
};
