import { LIMITS } from '../../graph/limits';
import { InputError, limitError } from '../error';
import { Scanner } from './scanner';
import { isScalar, listOf, type ListTerm, type Statement, type Term } from './terms';
import { notRun } from './values';

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}', '<|': '|>' };
/** Enough for every edge in both directions, or for edges with attributes. More would cost too much memory. */
const MAX_BRACKETS = 3.1 * LIMITS.edges;
const NO_ITEMS: readonly Term[] = [];

/**
 * Parses the literals, calls and assignments of Python, Sage, Mathematica, Maple, MATLAB, Julia and R with one
 * grammar, which README.md states. It is a recursive-descent parser, and evaluates nothing.
 */
export function* parse(text: string): Generator<Statement> {
  const tokens = new Scanner(text);
  const at = (kind: Scanner['kind']) => tokens.kind === kind;
  const startsValue = () => at('word') || at('text') || at('open');
  let depth = 0;
  let brackets = 0;

  function nested<T>(read: () => T): T {
    if (++depth > LIMITS.nesting)
      throw limitError('the brackets nest deeper than', LIMITS.nesting, 'levels', tokens.line);
    const value = read();
    depth--;
    return value;
  }

  function term(): Term {
    const { line } = tokens;
    const key = chain();
    const assigns = at('assign') || isArrowThatAssigns();
    if (!assigns && (!at('colon') || tokens.startsLine)) return key;
    tokens.next();
    if (assigns && at('link') && tokens.value === '~') throw notRun('"~"', line);
    // A colon at the end of a line closes a title, or a statement of Maple.
    if (!assigns && depth === 0 && tokens.startsLine) return key;
    return startsValue() ? { kind: 'pair', assigns, key, value: nested(term), line } : key;
  }

  /** Outside all brackets, `<-` is R's assignment. Inside brackets, it is an edge. */
  const isArrowThatAssigns = () => depth === 0 && at('link') && tokens.value === '<-';

  function chain(): Term {
    const { line } = tokens;
    const first = primary();
    if (!at('link') || isArrowThatAssigns()) return first;
    const sign = tokens.value;
    const items = [first];
    while (at('link') && !(depth === 0 && tokens.startsLine)) {
      tokens.next();
      if (!startsValue()) throw new InputError(`nothing follows the "${sign}".`, line);
      items.push(primary());
    }
    return items.length > 1 ? { kind: 'link', sign, items, line } : first;
  }

  function primary(): Term {
    const { value, line } = tokens;
    if (at('text')) {
      tokens.next();
      return { kind: 'text', value };
    }
    if (at('open')) return withMethods(list(), line);
    tokens.next();
    const isCall = at('open') && tokens.touchesPrevious && tokens.value !== '{' && !/^[\d.]+$/.test(value);
    if (!isCall) return value;
    const { opener, items } = list(true);
    const all = [...items];
    // `a[i][j]` is one call with the arguments i and j.
    while (opener === '[' && at('open') && tokens.touchesPrevious && tokens.value === '[')
      for (const item of list(true).items) all.push(item);
    return withMethods({ kind: 'call', name: value, opener, items: all, line }, line);
  }

  /** Parses the methods that follow a term, as in `f(x).g(y).h`. */
  function withMethods(receiver: Term, line: number): Term {
    if (!at('word') || !tokens.touchesPrevious || !/^\.[a-z]/i.test(tokens.value)) return receiver;
    const name = tokens.value;
    tokens.next();
    const items = [receiver, ...(at('open') && tokens.touchesPrevious ? list(true).items : [])];
    return nested(() => withMethods({ kind: 'call', name, opener: '(', items, line }, line));
  }

  /** How many lists are open, not counting the argument lists of calls. */
  let openLists = 0;

  function list(holdsArguments = false): ListTerm {
    const { value: opener, line } = tokens;
    if (++brackets > MAX_BRACKETS)
      throw limitError('the lists hold more items than', LIMITS.edges, 'edges', line);
    if (++depth > LIMITS.nesting)
      throw limitError('the brackets nest deeper than', LIMITS.nesting, 'levels', line);
    // In `[0 1⏎ 1 0]` a new line starts a row. Inside another list, it only continues a long row.
    const breaksAtLines = opener === '[' && openLists === 0 && !holdsArguments;
    openLists += holdsArguments ? 0 : 1;
    const items: Term[] = [];
    let rows: RowStart[] | undefined;
    let separator: Scanner['kind'] | undefined;
    for (tokens.next(); !at('close');) {
      if (at('end')) throw new InputError('a bracket is never closed. Is the text cut off?', line);
      if (startsValue()) {
        const startsRow = separator === 'semicolon' || (breaksAtLines && !separator && tokens.startsLine);
        if (items.length > 0 && startsRow)
          (rows ??= [{ index: 0, line }]).push({ index: items.length, line: tokens.line });
        const isComprehension = items.length > 0 && !separator && at('word') && tokens.value === 'for';
        if (isComprehension) throw notRun('its loop', tokens.line);
        items.push(term());
        separator = undefined;
      } else {
        // A colon is skipped like a comma, because Julia writes a name as `:a`.
        if (at('assign') || at('link'))
          throw new InputError(`nothing comes before the "${tokens.value}".`, tokens.line);
        if (separator !== 'semicolon') separator = tokens.kind;
        tokens.next();
      }
    }
    if (tokens.value !== CLOSERS[opener]) throw unmatchedBracket();
    tokens.next();
    depth--;
    openLists -= holdsArguments ? 0 : 1;
    const isMatrix = rows && rows.length < items.length && items.every(isScalar);
    if (rows && isMatrix) return { kind: 'list', opener, items: splitIntoRows(items, rows), line };
    // A copy of an array has no spare capacity, which saves much memory when there are a million lists.
    return { kind: 'list', opener, items: items.length > 0 ? items.slice() : NO_ITEMS, line };
  }

  const unmatchedBracket = () =>
    new InputError(`the bracket ${tokens.value} has no matching bracket.`, tokens.line);

  while (!at('end')) {
    const { line } = tokens;
    if (at('close')) throw unmatchedBracket();
    if (startsValue()) yield { term: term(), line };
    else tokens.next();
  }
}

/** Where a row of a matrix starts: at which item of the list, and in which line. */
interface RowStart {
  readonly index: number;
  readonly line: number;
}

const splitIntoRows = (items: readonly Term[], rows: readonly RowStart[]): ListTerm[] =>
  rows.map(({ index, line }, i) => listOf(items.slice(index, rows[i + 1]?.index), line));
