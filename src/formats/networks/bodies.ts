import { withoutQuotes } from '../tokens';
import type { Written } from './tables';

/** What a block holds, cut at its semicolons. */
function statementsOf(words: readonly string[]): string[][] {
  const statements: string[][] = [[]];
  for (const word of words) {
    if (word === ';') statements.push([]);
    else statements[statements.length - 1].push(word);
  }
  return statements.filter(({ length }) => length > 0);
}

/** The items between two brackets: parted by commas if there are any, and else by spaces. */
function itemsBetween(words: readonly string[], open: string, close: string): string[] {
  const start = words.indexOf(open);
  const inner = start < 0 ? [] : words.slice(start + 1, words.indexOf(close, start));
  if (!inner.includes(',')) return inner.map(withoutQuotes);
  const items = [''];
  for (const word of inner) items.push(word === ',' ? '' : `${items.pop()} ${withoutQuotes(word)}`);
  return items.map((item) => item.trim()).filter(Boolean);
}

/** The states in a variable's block. Those without a name of their own go by number. */
export function statesIn(words: readonly string[]): string[] {
  const statement = statementsOf(words).find(([first]) => /^(type|states)\b/i.test(first)) ?? [];
  const names = /^states/i.test(statement[0])
    ? itemsBetween(statement, '(', ')')
    : itemsBetween(statement, '{', '}');
  return names.includes('') || new Set(names).size < names.length ? names.map((_, i) => String(i)) : names;
}

const numbersIn = (words: readonly string[]) =>
  words.flatMap((word) => (/^[(),:=]$/.test(word) ? [] : Number(word.replace(/^[:=]/, ''))));

/** The rows in a table's block. */
export function rowsIn(words: readonly string[]): Written['rows'] {
  return statementsOf(words).flatMap((statement): Written['rows'] => {
    const [first] = statement;
    if (first === '(')
      return [
        {
          given: itemsBetween(statement, '(', ')'),
          values: numbersIn(statement.slice(statement.indexOf(')'))),
        },
      ];
    if (/^default:?$/i.test(first)) return [{ given: 'default', values: numbersIn(statement.slice(1)) }];
    const values = /^(table|data)$/i.test(first)
      ? numbersIn(statement.slice(1))
      : /^[\d.]/.test(first) && numbersIn(statement);
    return values ? [{ given: 'table', values }] : [];
  });
}
