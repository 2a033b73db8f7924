import { isNumber } from '../lines';
import { is, type List, type Term, wordOf } from './terms';
import { isDict, isNothing, unwrap } from './values';

/** Whether a dict is node-link or tree data, as Python prints it or JavaScript spells it: JSON in all but syntax. */
export function isDocument({ items }: List): boolean {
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
  if (typeof term === 'string')
    return isNothing(term)
      ? null
      : isNumber(term) && Number.isSafeInteger(Number(term))
        ? Number(term)
        : term;
  if (term.kind === 'text') return term.value;
  if (term.kind !== 'list') return null;
  if (!isDict(term)) return term.items.map(asJson);
  return Object.fromEntries(
    term.items.filter((item) => is(item, 'pair')).map(({ key, value }) => [wordOf(key), asJson(value)]),
  );
}
