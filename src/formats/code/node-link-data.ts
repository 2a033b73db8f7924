import { isNumber } from '../lines';
import { is, type ListTerm, type Term, wordOf } from './terms';
import { isDict, isNull, unwrap } from './values';

/** Whether a dict is node-link or tree data. Such a dict is JSON in Python's or JavaScript's syntax. */
export function isNodeLinkData({ items }: ListTerm): boolean {
  const holdsRecords = (key: RegExp) =>
    items.some(
      (item) =>
        is(item, 'pair') &&
        key.test(wordOf(item.key)) &&
        is(item.value, 'list') &&
        isDict(item.value.items[0]),
    );
  return items.length < 20 && holdsRecords(/^(nodes|children)$/);
}

/** The value that the same text would have as JSON. */
export function asJson(given: Term): unknown {
  const term = unwrap(given);
  if (typeof term === 'string') {
    if (isNull(term)) return null;
    return isNumber(term) && Number.isSafeInteger(Number(term)) ? Number(term) : term;
  }
  if (term.kind === 'text') return term.value;
  if (term.kind !== 'list') return null;
  if (!isDict(term)) return term.items.map(asJson);
  return Object.fromEntries(
    term.items.filter((item) => is(item, 'pair')).map(({ key, value }) => [wordOf(key), asJson(value)]),
  );
}
