import { InputError } from '../error';
import type { InputRow } from '../lists/row-input';
import { GraphSpec } from './graph-spec';
import { isKeyed, literalRows, plainRow } from './literal-rows';
import { is, isScalar, listOf, type Statement, type Term } from './terms';
import { isDict, isFlat, nameOf, PRINT_THE_EDGES } from './values';

/** How many statements are looked at to decide whether tuples are vertices or edges. */
const SAMPLE_SIZE = 400;

function* byLine(statements: readonly Statement[]): Generator<{ terms: Term[]; line: number }> {
  for (let start = 0, end = 0; start < statements.length; start = end) {
    const { line } = statements[start];
    while (statements[end]?.line === line) end++;
    yield { terms: statements.slice(start, end).map(({ term }) => term), line };
  }
}

/** Turns a line such as `a ['b', 'c']` into the entry `a: ['b', 'c']`. A loop prints adjacency lists in that way. */
export function* withEntriesJoined(statements: Iterable<Statement>): Generator<Statement> {
  let head: Statement | undefined;
  let lastLine = 0;
  for (const statement of statements) {
    const { term, line } = statement;
    const isEntry =
      head?.line === line && is(term, 'list') && term.opener !== '(' && (isFlat(term) || isDict(term));
    if (head)
      yield isEntry
        ? { term: { kind: 'pair', assigns: false, key: head.term, value: term, line }, line }
        : head;
    head = line > lastLine && isScalar(term) ? statement : undefined;
    lastLine = line;
    if (!head && !isEntry) yield statement;
  }
  if (head) yield head;
}

const isTuple = (term: Term) => is(term, 'list') && term.opener === '(';

/**
 * Whether the tuples are vertices: `(0, 0) (0, 1)` can be two edges, or one edge between two points of a grid. An
 * edge is seldom listed twice, but a vertex is often named twice. Also, NetworkX writes an edge's attributes after
 * its two ends.
 */
function tuplesAreNames(statements: readonly Statement[]): boolean {
  const lines = [...byLine(statements.slice(0, SAMPLE_SIZE))].map(({ terms }) =>
    terms.flatMap((term) => (is(term, 'pair') ? [term.key, term.value] : [term])),
  );
  if (!lines.every(([first]) => isTuple(first))) return false;
  // In NetworkX's multiline list, a degree follows some tuples and attributes follow the others.
  if (!lines.some(([, second]) => isTuple(second)))
    return lines.some(([, second]) => isDict(second)) && lines.some(([, second]) => isScalar(second));
  if (lines.some((terms) => isTuple(terms[1]) && terms.length === 3 && !isTuple(terms[2]))) return true;
  const tuples = lines.flat().filter(isTuple);
  const distinct = new Set(tuples.map((tuple) => nameOf(tuple, statements[0].line))).size;
  // One edge that is typed twice is no evidence, unless every line has exactly two terms.
  const allHaveTwoTerms = lines.every((terms) => terms.length === 2);
  return (
    lines.length > 1 && distinct < tuples.length && (allHaveTwoTerms || distinct <= 0.75 * tuples.length)
  );
}

/** The graph of the edges, rows or dict entries that are statements of their own, outside any list. */
export function looseEdgesSpec(statements: readonly Statement[]): GraphSpec {
  const spec = new GraphSpec();
  const [{ term: first, line }] = statements;
  if (statements.length === 1 && isFlat(first) && first.items.length !== 2)
    throw new InputError(`this is one list of names, with no edges. ${PRINT_THE_EDGES}`, line);
  if (is(first, 'link') && statements.some(({ term }) => isDict(term)))
    throw new InputError('these are names with hyphens, followed by attributes.', line);
  if (tuplesAreNames(statements)) {
    spec.dataName = 'lines';
    spec.keyed = is(first, 'pair');
    spec.rowSources.push(function* (): Generator<InputRow> {
      for (const row of byLine(statements)) {
        const terms = row.terms.flatMap((term) => (is(term, 'pair') ? [term.key, term.value] : [term]));
        yield {
          ...plainRow(
            listOf(
              terms.filter((term) => !isDict(term)),
              row.line,
            ),
          ),
          kind: spec.keyed ? 'star' : undefined,
        };
      }
    });
    return spec;
  }
  // A number or a dict after an edge is its weight or its attributes, and is dropped.
  const list = listOf(
    statements.map(({ term }) => term).filter((term) => !isScalar(term) && !isDict(term)),
    line,
  );
  spec.keyed = isKeyed(list);
  spec.rowSources.push(() => literalRows(list));
  return spec;
}
