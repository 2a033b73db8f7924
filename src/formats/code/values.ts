import { range } from '../../graph/graph';
import { quoted, shorten } from '../../graph/words';
import { checkDeclared } from '../builder';
import { InputError } from '../error';
import { isCount, isNumber } from '../lines';
import { cutShort, ELISION } from '../lists/printout';
import { type Call, is, isScalar, type List, listOf, type Pair, plainName, type Term, wordOf } from './terms';

export const PRINT_THE_EDGES =
  'Paste the edges instead: print(G.edges) in NetworkX, G.edges() in Sage, EdgeList[g] in Mathematica.';

export function notRun(what: string | Call, line: number): InputError {
  const shown =
    typeof what === 'string' ? what : `${shorten(what.name, 40)}${what.opener === '[' ? '[…]' : '(…)'}`;
  return new InputError(
    `this is code, and only running ${shown} would give the graph. ${PRINT_THE_EDGES}`,
    line,
  );
}

/** Calls that hold a value and leave it as it is. */
const WRAPPER =
  /^(list|tuple|set|frozenset|sorted|dict|defaultdict|ordereddict|dictitems|\w*(node|edge|adjacency|atlas)(data)?view|(as)?(nd)?array|(as)?matrix|mat|sparse|\w*tensor|t|contiguous|tolist|transpose|(data)?frame|table|tibble|c|[rc]bind|vec|vector|seq|(as)?listof|aslist|of|association|any|edge|(u?int|float)\d*|integer|str|string|symbol)(\{.*)?$/;

const keyword = ({ items }: Call, name: string) =>
  wordOf(items.find((item): item is Pair => is(item, 'pair') && item.key === name)?.value);

/** R fills a matrix from one vector, by columns unless it is told otherwise. */
function reshaped(call: Call, { items, line }: List): List {
  const [rows, columns] = [keyword(call, 'nrow') || wordOf(call.items[1]), keyword(call, 'ncol')].map(Number);
  const height = rows || items.length / columns;
  const width = items.length / height;
  if (!Number.isInteger(height) || !Number.isInteger(width) || height < 1) throw notRun(call, line);
  const byRow = keyword(call, 'byrow').startsWith('T');
  return listOf(
    range(height).map((i) =>
      listOf(
        range(width).map((j) => items[byRow ? i * width + j : j * height + i]),
        line,
      ),
    ),
    line,
  );
}

function numbersFrom(first: number, last: number, line: number): List {
  checkDeclared(last - first + 1, 0, line);
  return listOf(
    range(Math.max(0, last - first + 1)).map((i) => String(first + i)),
    line,
  );
}

/** The literal inside `np.array(…)`, `EdgeView(…)`, `c(…)` and their like. Other terms stay as they are. */
export function unwrap(term: Term): Term {
  if (!is(term, 'call')) return term;
  const { items, line } = term;
  const name = plainName(term.name);
  if (
    name === 'range' &&
    items.length <= 2 &&
    items.length > 0 &&
    items.every((item) => isCount(wordOf(item)))
  ) {
    const [from, to] =
      items.length === 2 ? items.map(Number) : [term.opener === '[' ? 1 : 0, Number(items[0])];
    return numbersFrom(from, term.opener === '[' ? to : to - 1, line);
  }
  if (!WRAPPER.test(name) || (name === 'edge' && !term.name.endsWith('.'))) return term;
  if (/^(u?int|float|str)/.test(name) && term.opener === '(' && items.length === 1 && isScalar(items[0]))
    return items[0];
  const values = items.map(unwrap);
  const lists = values.filter((value) => is(value, 'list'));
  if (name === 'matrix' && lists.length === 1 && lists[0].items.every(isScalar))
    return reshaped(term, lists[0]);
  const takesOptions = /array|matrix|tensor|dict|frame/.test(name);
  if (lists.length === 1 && (items.length === 1 || takesOptions)) return lists[0];
  if (name !== 'cbind') return listOf(name === 'defaultdict' ? [] : values, line);
  return listOf(
    (lists[0]?.items ?? []).map((_, i) =>
      listOf(
        lists.map((column) => column.items[i] ?? ''),
        line,
      ),
    ),
    line,
  );
}

// The marks in these types are never set. They keep a list that fails a test from narrowing to `never`.
export const isDict = (term: Term | undefined): term is List & { readonly isDict: true } =>
  is(term, 'list') && (term.items.length === 0 ? term.opener === '{' : is(term.items[0], 'pair'));

/** A list of nothing but names or numbers. */
export const isFlat = (term: Term | undefined): term is List & { readonly isFlat: true } =>
  is(term, 'list') && term.items.every((item) => isScalar(unwrap(item)));

export const isNothing = (term: Term): boolean =>
  typeof term === 'string' && /^(None|null|nothing|nil|NULL|Null)$/.test(term);

/** The name of a vertex. A tuple is one name, written as Python prints it. */
export function nameOf(given: Term, line: number): string {
  const term = unwrap(given);
  if (typeof term === 'string') {
    if (/^\d+$/.test(term)) return term;
    if (ELISION.test(term)) throw cutShort(line);
    if (/^[!-/:-@[-`{-~]+$|^\*|^\d+\.\.|\w[+*/^]\d/.test(term) && !isNumber(term))
      throw notRun(quoted(term), line);
    // NumPy writes 1. for 1, and R 1L.
    return term.replace(/^(\d+)(\.0*|L)$/, '$1');
  }
  if (term.kind === 'text') return term.value;
  if (term.kind === 'pair')
    throw new InputError(
      `expected a vertex, but found a ${term.assigns ? '"="' : 'colon'}. ${PRINT_THE_EDGES}`,
      line,
    );
  if (term.kind === 'call' && term.opener === '(') throw notRun(term, line);
  const parts = term.items.map((item) => nameOf(item, line));
  if (term.kind === 'list') return `(${parts.join(', ')})`;
  if (term.kind === 'link' && term.sign === '-') return parts.join('-');
  if (term.kind === 'call' && parts.every(isCount)) return `${term.name}[${parts.join(', ')}]`;
  throw term.kind === 'call'
    ? notRun(term, line)
    : new InputError('expected a vertex, but found an edge.', line);
}

/** The names in a list of vertices, which may be a range such as `1:6`, `[1..6]` or `{1, 2, …, 6}`. */
export function vertexNames(given: Term, line: number): string[] {
  const term = unwrap(given);
  const items = is(term, 'list') ? term.items : [term];
  const words = items.map((item) =>
    is(item, 'pair') && items.length === 1 ? `${wordOf(item.key)}..${wordOf(item.value)}` : wordOf(item),
  );
  const span =
    items.length < 7
      ? /^(\d+)(?: \d+){0,3} ?(?:\.{2,3}|…|\\?[lc]?dots) ?(?:\d+ )?(\d+)$/.exec(words.join(' '))
      : null;
  if (span) return numbersFrom(Number(span[1]), Number(span[2]), line).items.map(wordOf);
  checkDeclared(items.length, 0, line);
  // NetworkX gives a vertex's attributes beside it, or under it.
  return items.map((item) =>
    nameOf(
      is(item, 'pair')
        ? item.key
        : is(item, 'list') && isDict(item.items[1])
          ? item.items[0]
          : (idOf(item) ?? item),
      line,
    ),
  );
}

/** The vertex that a record such as `{'id': 1}` stands for. */
export const idOf = (term: Term): Term | undefined =>
  isDict(term)
    ? term.items.find(
        (field): field is Pair =>
          is(field, 'pair') && /^(id|to|target|node|vertex|name|v)$/i.test(wordOf(field.key)),
      )?.value
    : undefined;
