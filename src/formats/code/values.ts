import { range } from '../../graph/graph';
import { quoted, shorten } from '../../graph/words';
import { checkGraphSize } from '../builder';
import { InputError } from '../error';
import { isCount, isNumber } from '../lines';
import { anyOf, sequence } from '../lists/patterns';
import { ELLIPSIS_WORD, truncatedError } from '../lists/printout';
import {
  type CallTerm,
  is,
  isScalar,
  listOf,
  type ListTerm,
  normaliseName,
  type PairTerm,
  type Term,
  wordOf,
} from './terms';

export const PRINT_THE_EDGES =
  'Paste the edges instead: print(G.edges) in NetworkX, G.edges() in Sage, EdgeList[g] in Mathematica.';

/** The error for code that would have to be run to give the graph. `what` is the part that is to blame. */
export function notRun(what: string | CallTerm, line: number): InputError {
  const shown =
    typeof what === 'string' ? what : `${shorten(what.name, 40)}${what.opener === '[' ? '[…]' : '(…)'}`;
  return new InputError(
    `this is code, and only running ${shown} would give the graph. ${PRINT_THE_EDGES}`,
    line,
  );
}

const WRAPPER_NAMES = anyOf({
  pythonContainers: /list|tuple|set|frozenset|sorted|dict|defaultdict|ordereddict|dictitems/,
  networkxViews: /\w*(node|edge|adjacency|atlas)(data)?view/,
  arrays: /(as)?(nd)?array|(as)?matrix|mat|sparse|\w*tensor/,
  arrayMethods: /t|contiguous|tolist|transpose/,
  tables: /(data)?frame|table|tibble/,
  vectors: /c|[rc]bind|vec|vector|seq/,
  otherContainers: /(as)?listof|aslist|of|association/,
  types: /any|edge|(u?int|float)\d*|integer|str|string|symbol/,
});
/** A call that only holds a literal. Julia's type parameters may follow its name. */
const WRAPPER = new RegExp(String.raw`^(${WRAPPER_NAMES.source})(\{.*)?$`);

/** The text of a call's keyword argument, or ''. */
const keywordArgument = ({ items }: CallTerm, name: string) =>
  wordOf(items.find((item): item is PairTerm => is(item, 'pair') && item.key === name)?.value);

/** R fills a matrix from one vector, by columns unless it is told otherwise. */
function reshapeVector(call: CallTerm, { items, line }: ListTerm): ListTerm {
  const rows = Number(keywordArgument(call, 'nrow') || wordOf(call.items[1]));
  const columns = Number(keywordArgument(call, 'ncol'));
  const height = rows || items.length / columns;
  const width = items.length / height;
  if (!Number.isInteger(height) || !Number.isInteger(width) || height < 1) throw notRun(call, line);
  const byRow = keywordArgument(call, 'byrow').startsWith('T');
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

function numbersFrom(first: number, last: number, line: number): ListTerm {
  checkGraphSize(last - first + 1, 0, line);
  return listOf(
    range(Math.max(0, last - first + 1)).map((i) => String(first + i)),
    line,
  );
}

/** Python's `range(…)` starts at 0 and excludes its end. Mathematica's `Range[…]` starts at 1 and includes its end. */
function expandRange({ items, opener, line }: CallTerm): ListTerm {
  const isMathematica = opener === '[';
  const defaultStart = isMathematica ? 1 : 0;
  const start = items.length === 2 ? Number(items[0]) : defaultStart;
  const end = Number(items.at(-1));
  return numbersFrom(start, isMathematica ? end : end - 1, line);
}

/** The literal inside a wrapper such as `np.array(…)`, `EdgeView(…)` or `c(…)`. Other terms stay as they are. */
export function unwrap(term: Term): Term {
  if (!is(term, 'call')) return term;
  const { items, line } = term;
  const name = normaliseName(term.name);
  const hasOneOrTwoItems = items.length === 1 || items.length === 2;
  if (name === 'range' && hasOneOrTwoItems && items.every((item) => isCount(wordOf(item))))
    return expandRange(term);
  // Julia's `Edge.(pairs)` wraps a list, but `Edge(1, 2)` is one edge.
  const isOneEdge = name === 'edge' && !term.name.endsWith('.');
  if (!WRAPPER.test(name) || isOneEdge) return term;
  const isConversion = /^(u?int|float|str)/.test(name) && term.opener === '(' && items.length === 1;
  if (isConversion && isScalar(items[0])) return items[0];
  const values = items.map(unwrap);
  const lists = values.filter((value) => is(value, 'list'));
  if (name === 'matrix' && lists.length === 1 && lists[0].items.every(isScalar))
    return reshapeVector(term, lists[0]);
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

// The fields `isDict` and `isFlat` exist only in the types. Without them, TypeScript would narrow a list that fails
// one of these tests to `never`.
export const isDict = (term: Term | undefined): term is ListTerm & { readonly isDict: true } =>
  is(term, 'list') && (term.items.length === 0 ? term.opener === '{' : is(term.items[0], 'pair'));

/** Whether some value of a dict is a dict itself. */
export const holdsDicts = ({ items }: ListTerm): boolean =>
  items.some((item) => is(item, 'pair') && isDict(item.value));

/** Whether a term is a list that holds only scalars. */
export const isFlat = (term: Term | undefined): term is ListTerm & { readonly isFlat: true } =>
  is(term, 'list') && term.items.every((item) => isScalar(unwrap(item)));

/** The scanner has no token for operators, so `a + b` arrives as three terms. */
export const isOperator = (term: Term | undefined): term is string & { readonly isOperator: true } =>
  typeof term === 'string' && /^[+*/|&^@]$/.test(term);

export const isNull = (term: Term): boolean =>
  typeof term === 'string' && /^(None|null|nothing|nil|NULL|Null)$/.test(term);

/** A word that is part of a computation, and so cannot be the name of a vertex. */
const EXPRESSION = anyOf({
  onlyPunctuation: /^[!-/:-@[-`{-~]+$/,
  unpacking: /^\*/,
  range: /^\d+\.\./,
  arithmetic: /\w[+*/^]\d/,
});

/** The name of a vertex. A tuple is one name, written as Python prints it. */
export function nameOf(given: Term, line: number): string {
  const term = unwrap(given);
  if (typeof term === 'string') {
    if (/^\d+$/.test(term)) return term;
    if (ELLIPSIS_WORD.test(term)) throw truncatedError(line);
    if (EXPRESSION.test(term) && !isNumber(term)) throw notRun(quoted(term), line);
    // NumPy writes the number 1 as `1.`, and R writes it as `1L`.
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

/** Numbers around an ellipsis, with spaces between them. The groups are the first and the last number. */
const NUMBER_RANGE = sequence({
  firstNumbers: /^(\d+)(?: \d+){0,3}/,
  ellipsis: / ?(?:\.{2,3}|…|\\?[lc]?dots) ?/,
  lastNumbers: /(?:\d+ )?(\d+)$/,
});

/** An item of a list of vertices, without the attributes in `v: {…}`, `(v, {…})` or `{'id': v, …}`. */
function withoutAttributes(item: Term): Term {
  if (is(item, 'pair')) return item.key;
  if (is(item, 'list') && isDict(item.items[1])) return item.items[0];
  return idOf(item) ?? item;
}

/** The names in a list of vertices, which may be a range such as `1:6`, `[1..6]` or `{1, 2, …, 6}`. */
export function vertexNames(given: Term, line: number): string[] {
  const term = unwrap(given);
  const items = is(term, 'list') ? term.items : [term];
  const words = items.map((item) =>
    is(item, 'pair') && items.length === 1 ? `${wordOf(item.key)}..${wordOf(item.value)}` : wordOf(item),
  );
  const span = items.length < 7 ? NUMBER_RANGE.exec(words.join(' ')) : null;
  if (span) return numbersFrom(Number(span[1]), Number(span[2]), line).items.map(wordOf);
  checkGraphSize(items.length, 0, line);
  return items.map((item) => nameOf(withoutAttributes(item), line));
}

/** The vertex that a record such as `{'id': 1}` stands for. */
export const idOf = (term: Term): Term | undefined =>
  isDict(term)
    ? term.items.find(
        (field): field is PairTerm =>
          is(field, 'pair') && /^(id|to|target|node|vertex|name|v)$/i.test(wordOf(field.key)),
      )?.value
    : undefined;
