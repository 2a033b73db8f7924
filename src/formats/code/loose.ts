import { InputError } from '../error';
import type { SheetRow } from '../lists/sheet';
import { Draft } from './draft';
import { isKeyed, literalRows, plainRow } from './literal-rows';
import { is, isScalar, listOf, type Statement, type Term } from './terms';
import { isDict, isFlat, nameOf, PRINT_THE_EDGES } from './values';

const SAMPLE = 400;

function* byLine(statements: readonly Statement[]): Generator<{ terms: Term[]; line: number }> {
  for (let start = 0, end = 0; start < statements.length; start = end) {
    const { line } = statements[start];
    while (statements[end]?.line === line) end++;
    yield { terms: statements.slice(start, end).map(({ term }) => term), line };
  }
}

/** `a ['b', 'c']`, as a loop prints a vertex and its neighbours, is an entry that lacks its colon. */
export function* withEntriesJoined(statements: Iterable<Statement>): Generator<Statement> {
  let [head, lastLine]: [Statement | undefined, number] = [undefined, 0];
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
 * `(0, 0) (0, 1)` is two edges, or one between two points of a grid. An edge is seldom listed twice, where
 * a vertex is often named twice; and NetworkX writes an edge's attributes after its two ends.
 */
function tuplesAreNames(statements: readonly Statement[]): boolean {
  const lines = [...byLine(statements.slice(0, SAMPLE))].map(({ terms }) =>
    terms.flatMap((term) => (is(term, 'pair') ? [term.key, term.value] : [term])),
  );
  if (!lines.every(([first]) => isTuple(first))) return false;
  // In NetworkX's multiline list, a degree follows some tuples and attributes the others.
  if (!lines.some(([, second]) => isTuple(second)))
    return lines.some(([, second]) => isDict(second)) && lines.some(([, second]) => isScalar(second));
  if (lines.some((terms) => isTuple(terms[1]) && terms.length === 3 && !isTuple(terms[2]))) return true;
  const tuples = lines.flat().filter(isTuple);
  const distinct = new Set(tuples.map((tuple) => nameOf(tuple, statements[0].line))).size;
  // One edge that is typed twice is no evidence, unless the lines are all alike.
  const isEven = lines.every((terms) => terms.length === 2);
  return lines.length > 1 && distinct < tuples.length && (isEven || distinct <= 0.75 * tuples.length);
}

/** The graph of edges, rows or entries that stand in no list. */
export function looseDraft(statements: readonly Statement[]): Draft {
  const draft = new Draft();
  const [{ term: first, line }] = statements;
  if (statements.length === 1 && isFlat(first) && first.items.length !== 2)
    throw new InputError(`this is one list of names, with no edges. ${PRINT_THE_EDGES}`, line);
  if (is(first, 'link') && statements.some(({ term }) => isDict(term)))
    throw new InputError('these are names with hyphens, followed by attributes.', line);
  if (tuplesAreNames(statements)) {
    draft.hint = 'lines';
    draft.keyed = is(first, 'pair');
    draft.parts.push(function* (): Generator<SheetRow> {
      for (const row of byLine(statements)) {
        const terms = row.terms.flatMap((term) => (is(term, 'pair') ? [term.key, term.value] : [term]));
        yield {
          ...plainRow(
            listOf(
              terms.filter((term) => !isDict(term)),
              row.line,
            ),
          ),
          kind: draft.keyed ? 'star' : undefined,
        };
      }
    });
    return draft;
  }
  // A number or attributes after an edge are its weight.
  const list = listOf(
    statements.map(({ term }) => term).filter((term) => !isScalar(term) && !isDict(term)),
    line,
  );
  draft.keyed = isKeyed(list);
  draft.parts.push(() => literalRows(list));
  return draft;
}
