import { LIMITS } from '../../graph/limits';
import { InputError, overLimit } from '../error';
import { Scanner } from './scanner';
import { isScalar, type List, listOf, type Statement, type Term } from './terms';
import { notRun } from './values';

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}', '<|': '|>' };
/** Enough for every edge in both directions, or for edges with attributes. More would cost too much memory. */
const MOST_BRACKETS = 3.1 * LIMITS.edges;
const NOTHING: readonly Term[] = [];

/**
 * The literals, calls and assignments of Python, Sage, Mathematica, Maple, MATLAB, Julia and R, in one
 * grammar. It evaluates nothing.
 *
 *     term    = chain [ (":" | "=") term ]
 *     chain   = primary { arrow primary }
 *     primary = word | text | word list | list
 *     list    = bracket { term | "," | ";" } bracket
 */
export function* parse(text: string): Generator<Statement> {
  const tokens = new Scanner(text);
  const at = (kind: Scanner['kind']) => tokens.kind === kind;
  const startsValue = () => at('word') || at('text') || at('open');
  let depth = 0;
  let brackets = 0;

  function nested<T>(read: () => T): T {
    if (++depth > LIMITS.nesting)
      throw overLimit('the brackets nest deeper than', LIMITS.nesting, 'levels', tokens.line);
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
    if (!at('open') || !tokens.touches || tokens.value === '{' || /^[\d.]+$/.test(value)) return value;
    const { opener, items } = list(true);
    const all = [...items];
    while (opener === '[' && at('open') && tokens.touches && tokens.value === '[')
      for (const item of list(true).items) all.push(item);
    return withMethods({ kind: 'call', name: value, opener, items: all, line }, line);
  }

  function withMethods(receiver: Term, line: number): Term {
    if (!at('word') || !tokens.touches || !/^\.[a-z]/i.test(tokens.value)) return receiver;
    const name = tokens.value;
    tokens.next();
    const items = [receiver, ...(at('open') && tokens.touches ? list(true).items : [])];
    return nested(() => withMethods({ kind: 'call', name, opener: '(', items, line }, line));
  }

  let openLists = 0;

  function list(holdsArguments = false): List {
    const { value: opener, line } = tokens;
    if (++brackets > MOST_BRACKETS)
      throw overLimit('the lists hold more items than', LIMITS.edges, 'edges', line);
    if (++depth > LIMITS.nesting)
      throw overLimit('the brackets nest deeper than', LIMITS.nesting, 'levels', line);
    // In `[0 1⏎ 1 0]` a new line starts a row. Inside another list, it only wraps one.
    const breaksAtLines = opener === '[' && openLists === 0 && !holdsArguments;
    openLists += holdsArguments ? 0 : 1;
    const items: Term[] = [];
    let rows: Break[] | undefined;
    let separator: Scanner['kind'] | undefined;
    for (tokens.next(); !at('close');) {
      if (at('end')) throw new InputError('a bracket is never closed. Is the text cut off?', line);
      if (startsValue()) {
        if (
          items.length > 0 &&
          (separator === 'semicolon' || (breaksAtLines && !separator && tokens.startsLine))
        )
          (rows ??= [{ index: 0, line }]).push({ index: items.length, line: tokens.line });
        if (items.length > 0 && !separator && at('word') && tokens.value === 'for')
          throw notRun('its loop', tokens.line);
        items.push(term());
        separator = undefined;
      } else {
        // Julia writes a name as `:a`.
        if (at('assign') || at('link'))
          throw new InputError(`nothing comes before the "${tokens.value}".`, tokens.line);
        if (separator !== 'semicolon') separator = tokens.kind;
        tokens.next();
      }
    }
    if (tokens.value !== CLOSERS[opener]) throw unpartnered();
    tokens.next();
    depth--;
    openLists -= holdsArguments ? 0 : 1;
    const isMatrix = rows && rows.length < items.length && items.every(isScalar);
    // A copy is no longer than it needs to be, which counts with a million of them.
    return {
      kind: 'list',
      opener,
      items: rows && isMatrix ? inRows(items, rows) : items.length > 0 ? items.slice() : NOTHING,
      line,
    };
  }

  const unpartnered = () =>
    new InputError(`the bracket ${tokens.value} has no matching bracket.`, tokens.line);

  while (!at('end')) {
    const { line } = tokens;
    if (at('close')) throw unpartnered();
    if (startsValue()) yield { term: term(), line };
    else tokens.next();
  }
}

interface Break {
  readonly index: number;
  readonly line: number;
}

const inRows = (items: readonly Term[], rows: readonly Break[]): List[] =>
  rows.map(({ index, line }, i) => listOf(items.slice(index, rows[i + 1]?.index), line));
