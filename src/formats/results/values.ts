import { range } from '../../graph/graph';
import { quoted, shorten } from '../../graph/words';
import { is, isScalar, normaliseName, type Term, wordOf } from '../code/terms';
import { InputError } from '../error';
import { isCount } from '../lines';

/** A result's data, without the syntax of its language. A string is a name or a number. */
export type Value = string | Group | KeyValue | Chain;

export interface Group {
  readonly kind: 'group';
  /**
   * The style `words` has no brackets. `frozenset` is separate: `frozenset()` is an empty bag, but `{}` may be a dict.
   */
  readonly style: 'list' | 'tuple' | 'set' | 'frozenset' | 'words';
  readonly items: readonly Value[];
}

/** `key: value` */
export interface KeyValue {
  readonly kind: 'entry';
  readonly key: Value;
  readonly value: Value;
}

/** `a - b - c` */
export interface Chain {
  readonly kind: 'chain';
  readonly items: readonly Value[];
}

export const groupOf = (style: Group['style'], items: readonly Value[]): Group => ({
  kind: 'group',
  style,
  items,
});
export const isWord = (value: Value | undefined): value is string => typeof value === 'string';
export const isGroup = (value: Value | undefined): value is Group =>
  typeof value === 'object' && value.kind === 'group';
export const isKeyValue = (value: Value | undefined): value is KeyValue =>
  typeof value === 'object' && value.kind === 'entry';
export const isChain = (value: Value | undefined): value is Chain =>
  typeof value === 'object' && value.kind === 'chain';
export const isSet = ({ style }: Group): boolean => style === 'set' || style === 'frozenset';

/** Whether this is some language's word for a missing value, such as the parent of a root. */
export const isNullWord = (value: Value | undefined): boolean =>
  isWord(value) && /^(?:None|null|NULL|nil|nothing|missing|NA|NaN|-1)$/.test(value);

const NUMBER_TYPE = /^(?:u?int\d*|float\d*|str|integer|string)$/;
const SET_TYPE = /^(?:set|bitset)$/;
const SEQUENCE_TYPE = /c|list|tuple|deque|tensor|array|vector|any|character/;
const DICT_TYPE = /(?:ordered|default)?dict|dict(?:keys|values)/;
const NETWORKX_VIEW = /(?:node|edge|outedge)(?:data)?view|(?:adjacency|atlas)view/;
/** Calls that only wrap their arguments in a collection. Any other call would have to be run to get its value. */
const CONTAINER = new RegExp(`^(?:${SEQUENCE_TYPE.source}|${DICT_TYPE.source}|${NETWORKX_VIEW.source})$`);

function styleOfCall(name: string): Group['style'] {
  if (name === 'frozenset') return name;
  return SET_TYPE.test(name) ? 'set' : 'list';
}

/** Longer ranges are not expanded, because a short text could then fill the memory. */
const MAX_RANGE_LENGTH = 200;

/** R's `dput` writes consecutive numbers as a range, as in `list(1:3, c(1, 4))`. */
function valueInList(term: Term): Value {
  if (!is(term, 'pair') || term.assigns || ![term.key, term.value].map(wordOf).every(isCount))
    return valueOf(term);
  const first = Number(wordOf(term.key));
  const count = Number(wordOf(term.value)) - first + 1;
  if (count < 1 || count > MAX_RANGE_LENGTH) return valueOf(term);
  return groupOf(
    'list',
    range(count).map((i) => String(first + i)),
  );
}

/** Turns a parsed term of any language into plain data. Throws for a call that is not a known container. */
export function valueOf(term: Term): Value {
  if (isScalar(term)) return wordOf(term);
  if (term.kind === 'pair') return { kind: 'entry', key: valueOf(term.key), value: valueOf(term.value) };
  const items = term.items.map(term.kind === 'call' && term.name === 'list' ? valueInList : valueOf);
  if (term.kind === 'link')
    return term.sign === '=>' && items.length === 2
      ? { kind: 'entry', key: items[0], value: items[1] }
      : { kind: 'chain', items };
  if (term.kind === 'list') {
    if (term.opener === '{') return groupOf('set', items);
    return groupOf(term.opener === '(' ? 'tuple' : 'list', items);
  }

  const name = term.name.startsWith('.') ? term.name : normaliseName(term.name.replace(/\{.*/, ''));
  const isNumberType = NUMBER_TYPE.test(name);
  if (!isNumberType && name !== 'frozenset' && !SET_TYPE.test(name) && !CONTAINER.test(name))
    throw new InputError(`${quoted(term.name)} is code, which is not run. Paste what it prints.`, term.line);
  // Drops the arguments that only give a type: NumPy's `dtype=…`, and the `<class …>` of a defaultdict.
  const contents = items.filter((item) =>
    isKeyValue(item) ? item.key !== 'dtype' : !(isWord(item) && item.startsWith('<class ')),
  );
  if (term.opener === '[') return groupOf('list', contents);
  const [only] = contents;
  if (isNumberType && contents.length === 1) return only;
  const style = styleOfCall(name);
  // R's `list(c(1, 2))` is a list of one list, while Python's `list([1, 2])` is a copy.
  const isCopy = contents.length === 1 && isGroup(only) && name !== 'list';
  return groupOf(style, isCopy ? only.items : contents);
}

/** The value as Python would print it, without quotes. This is also how a graph names a vertex that is a tuple. */
export function textOf(value: Value): string {
  if (isWord(value)) return value;
  if (isKeyValue(value)) return `${textOf(value.key)}: ${textOf(value.value)}`;
  const items = value.items.map(textOf);
  if (isChain(value)) return items.join(' - ');
  if (value.style === 'words') return items.join(' ');
  if (value.style === 'tuple') return `(${items.join(', ')}${items.length === 1 ? ',' : ''})`;
  return isSet(value) ? `{${items.join(', ')}}` : `[${items.join(', ')}]`;
}

export const unexpectedValueError = (expected: string, value: Value, line?: number): InputError =>
  new InputError(`expected ${expected}, but found "${shorten(textOf(value), 60)}".`, line);
