// Reads states, positions and table rows out of the blocks in braces of BIF, DSC and Hugin files.
import type { Point } from '../../graph/drawing';
import type { RawRow } from './tables';
import { joinWords, splitList, type Word } from './words';

/** Splits the words of a block into statements at its semicolons. */
function statementsOf(words: readonly Word[]): Word[][] {
  const statements: Word[][] = [[]];
  for (const word of words) {
    if (word.text === ';') statements.push([]);
    else statements[statements.length - 1].push(word);
  }
  return statements.filter(({ length }) => length > 0);
}

const findStatement = (words: readonly Word[], keyword: RegExp) =>
  statementsOf(words).find(([first]) => keyword.test(first.text)) ?? [];

/** The words between the first opening bracket and the last closing one. */
function wordsBetween(words: readonly Word[], open: string, close: string): Word[] {
  const start = words.findIndex(({ text }) => text === open);
  const end = words.findLastIndex(({ text }) => text === close);
  return start < 0 ? [] : words.slice(start + 1, end);
}

/**
 * The items of a list, separated by commas or else by spaces. If the file gives their number as `count`, a way of
 * splitting that gives so many items is preferred.
 */
function itemsOf(words: readonly Word[], count?: number): string[] {
  const byCommas = splitList(words, 'commas');
  const bySpaces = splitList(words, 'spaces');
  const usual = byCommas.length > 1 ? byCommas : bySpaces;
  const ways = [usual, byCommas, splitList(words, 'commas', false), splitList(words, 'spaces', false)];
  return (ways.find(({ length }) => length === count) ?? usual).map((item) => joinWords(item).trim());
}

const huginList = (words: readonly Word[], keyword: RegExp) =>
  itemsOf(wordsBetween(findStatement(words, keyword), '(', ')'));

/** Whether all names differ, and none is empty. */
export const areDistinct = (names: readonly string[]): boolean =>
  !names.includes('') && new Set(names).size === names.length;

/** Hugin leaves the labels empty where the states are numbers, intervals or truth values. */
function huginStates(words: readonly Word[]): string[] {
  const labels = huginList(words, /^states$/i);
  if (labels.length > 0 && areDistinct(labels)) return labels;
  const subtype = findStatement(words, /^subtype$/i).at(-1)?.text;
  if (subtype === 'boolean' && labels.length === 2) return ['false', 'true'];
  const values = huginList(words, /^state_values$/i);
  const isInterval = subtype === 'interval' || (labels.length > 0 && values.length === labels.length + 1);
  const names = isInterval ? values.slice(1).map((end, i) => `${values[i]} - ${end}`) : values;
  return labels.length === 0 || names.length === labels.length ? names : labels;
}

/** The states in a variable's block. */
export function statesIn(words: readonly Word[]): string[] {
  const type = findStatement(words, /^type\b/i);
  const list = wordsBetween(type, '{', '}');
  if (list.length === 0) return huginStates(words);
  const count = /^[^{[]*\[ ?(\d+) ?\]/.exec(joinWords(type))?.[1];
  return itemsOf(list, Number(count));
}

const POSITION = /^(?:property )?"?position ?[=:] ?\( ?([-+.\de]+)[ ,]+([-+.\de]+) ?\)/i;

/** The point in a statement or a property such as `position = (10, 20)`. */
export function positionIn(text: string): Point | undefined {
  const match = POSITION.exec(text.trim().replace(/\s+/g, ' '));
  return match ? { x: Number(match[1]), y: Number(match[2]) } : undefined;
}

export const positionInBlock = (words: readonly Word[]): Point | undefined =>
  positionIn(joinWords(findStatement(words, /^position\b/i)));

function numbersIn(words: readonly Word[], start: number): string[] {
  return words
    .slice(start)
    .map(({ text }) => text)
    .filter((text) => !/^[(),:=]$/.test(text))
    .map((text) => text.replace(/^[:=]/, ''));
}

/** The rows in a table's block. */
export function rowsIn(words: readonly Word[]): RawRow[] {
  return statementsOf(words).flatMap((statement): RawRow[] => {
    const first = statement[0].text;
    if (first === '(') {
      const given = wordsBetween(statement, '(', ')');
      return [{ given, numbers: numbersIn(statement, given.length + 1) }];
    }
    if (/^default:?$/i.test(first)) return [{ given: 'default', numbers: numbersIn(statement, 1) }];
    if (/^(table|data)$/i.test(first)) return [{ given: 'table', numbers: numbersIn(statement, 1) }];
    return /^[-\d.]/.test(first) ? [{ given: 'table', numbers: numbersIn(statement, 0) }] : [];
  });
}
