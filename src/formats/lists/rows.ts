import Papa from 'papaparse';
import { LIMITS } from '../../graph/limits';
import { quoted } from '../../graph/words';
import { InputError, limitError } from '../error';
import { fieldsOf, type Line, linesOf, wordsOf } from '../lines';
import { anyOf } from './patterns';
import type { InputRow } from './row-input';

export const isComment = (text: string): boolean => /^\s*(#|%|\/\/)/.test(text);

const withoutComment = (text: string) => (text.includes('#') ? text.replace(/\s#\s.*$/, '').trimEnd() : text);

/** Drops the attributes that NetworkX writes after an edge, and punctuation that only ends the line. */
export function withoutLineTail(text: string): string {
  const code = withoutComment(text);
  const attributes = code.endsWith('}') ? code.search(/\s\{/) : -1;
  const kept = attributes > 0 ? code.slice(0, attributes).trimEnd() : code;
  return kept.endsWith(',') || kept.endsWith(';') ? kept.slice(0, -1).trimEnd() : kept;
}

const QUOTED = String.raw`"[^"\r\n]*"|'[^'\r\n]*'|“[^”\r\n]*”|‘[^’\r\n]*’`;
const unquote = (word: string) => (/^(".*"|'.*'|“.*”|‘.*’)$/.test(word) ? word.slice(1, -1) : word);

function* contentLines(text: string): Generator<Line> {
  for (const line of linesOf(text)) if (!isComment(line.text)) yield line;
}

/** Names that are separated by spaces. A name in quotes may hold spaces. */
export function* spacedRows(text: string): Generator<InputRow> {
  const word = new RegExp(`(?:${QUOTED})(?=\\s|$)|\\S+`, 'g');
  for (const { text: raw, number } of contentLines(text)) {
    const line = { text: withoutLineTail(raw), number };
    if (line.text === '') continue;
    const words = wordsOf(line);
    yield {
      cells: /["'“‘]/.test(line.text) ? (line.text.match(word) ?? []).map(unquote) : words,
      line: number,
    };
  }
}

function hasOddQuotes(text: string): boolean {
  let isOdd = false;
  for (let at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) isOdd = !isOdd;
  return isOdd;
}

const isWhollyQuoted = (cell: string) => cell.startsWith('"') && cell.indexOf('"', 1) === cell.length - 1;

/**
 * CSV and similar tables. Empty cells at the end of a row are dropped, and so are empty rows. A line that starts
 * like a comment is data if it has the cells of a row. With `spacesToo`, any white space separates cells.
 */
export function* delimitedRows(
  text: string,
  delimiter: string,
  spacesToo: boolean,
  headingLine = Infinity,
): Generator<InputRow> {
  const isData = ({ text: line, number }: Line) =>
    line.includes(delimiter) && (number > headingLine || !/^\s*[#%/]+(\s|$)/.test(line));
  let unfinishedRow: { parts: string[]; number: number } | undefined;
  const spaceBeforeQuote = new RegExp(`^((?:"[^"]*"|[^"])*?[${delimiter}]) +(?=")`);
  const opensCell = new RegExp(`(^|[${delimiter}]) *"`);

  for (let line of linesOf(text)) {
    // A quoted cell may run over several lines.
    if (unfinishedRow) {
      unfinishedRow.parts.push(line.text);
      if (!hasOddQuotes(line.text)) continue;
      line = { text: unfinishedRow.parts.join(' '), number: unfinishedRow.number };
      unfinishedRow = undefined;
    } else if (isComment(line.text) && !isData(line)) {
      continue;
    } else if (/^sep=.$/i.test(line.text)) {
      continue;
    } else if (line.text.includes('"') && opensCell.test(line.text) && hasOddQuotes(line.text)) {
      unfinishedRow = { parts: [line.text], number: line.number };
      continue;
    }

    let cells = spacesToo
      ? wordsOf({ ...line, text: withoutLineTail(line.text) })
      : fieldsOf(line, delimiter);
    if (!spacesToo && cells.some((cell) => cell.includes('"') && !isWhollyQuoted(cell))) {
      const tight = line.text.length < 2000 ? line.text.replace(spaceBeforeQuote, '$1') : line.text;
      cells = Papa.parse<string[]>(tight, { delimiter, newline: '\n' }).data[0].map((cell) => cell.trim());
    } else {
      // R puts quotes around all text, so an NA without quotes is a missing value.
      const isMissing = (cell: string) => cell === 'NA' && line.text.startsWith('"');
      cells = cells.map((cell) => {
        if (!spacesToo && cell.startsWith('"')) return cell.slice(1, -1).trim();
        return isMissing(cell) ? '' : cell.trim();
      });
    }
    while (cells.at(-1) === '') cells.pop();
    if (cells.length > 0) yield { cells, line: line.number };
  }
  if (unfinishedRow) throw new InputError('a quotation mark is never closed.', unfinishedRow.number);
}

export const ARROW = anyOf({
  rightOrTwoWay: /<?-{1,2}>/,
  left: /<-{1,2}/,
  fat: /<?=>/,
  severalDashes: /-{2,3}/,
  oneCharacter: /[–—−→←↔~]/,
  hyphenBetweenSpaces: /\s-\s/,
});

/** The usual line of a long list, such as `a -> b`. It has a fast path. */
const PLAIN_ARROW = /^(\w+) ?(?:->|--|→) ?(\w+);?$/;

function* matches(text: string, pattern: RegExp): Generator<string> {
  for (const [match] of text.matchAll(pattern)) if (match.trim() !== '') yield match.trim();
}

/** A weight or a label after an edge, as in `a-b: 5` and `a-b (5)`. */
const TRAILING_WEIGHT = /(?:\s*:\s*[\d.]+|\s+[([][^)\]]*[)\]])$/;

/** Splits an item at spaces only if every piece is an edge: `a-b b-c` is two edges, and `New York - Bad Ems` is one. */
function chainsIn(item: string, spacedItem: RegExp, connector: RegExp): Iterable<string> {
  // A long item can only be a list of edges.
  if (item.length >= 200) return matches(item, spacedItem);
  const pieces = [...matches(item.replace(/\s+/g, ' '), spacedItem)];
  return pieces.every((piece) => connector.test(piece)) ? pieces : [item];
}

/** `a-b, b-c`, `a -> b -> c`, and `a -> b, c` for a vertex with several neighbours. */
export function* arrowEdgeRows(text: string, hyphens: boolean, weighted = false): Generator<InputRow> {
  const connector = new RegExp(hyphens ? `${ARROW.source}|-` : ARROW.source);
  // Text up to the next separator. A space beside an arrow does not separate.
  const spacedItem = new RegExp(`(?:[^\\s,;]|\\s(?<=[->–—−→←↔~]\\s)|\\s(?=[-<–—−→←↔~]))+`, 'g');
  let started = false;
  for (const line of contentLines(text)) {
    const plain = PLAIN_ARROW.exec(line.text);
    if (plain) {
      started = true;
      yield { cells: [plain[1], plain[2]], line: line.number, kind: 'edge' };
      continue;
    }
    // igraph pads its names with spaces.
    const body = withoutLineTail(weighted ? line.text.replace(/ -?[\d.]+$/, '') : line.text)
      .replace(/^(edges|e)\s*[:=]\s*/i, '')
      .replace(/(?<=\S) +(?=--\S|->\S)/g, '');
    if (!connector.test(body)) {
      const cells = started ? [unquote(body.trim())] : [body];
      yield { cells, line: line.number, kind: started ? undefined : 'title' };
      continue;
    }
    started = true;
    let source: string | undefined;
    for (const item of matches(body, /[^,;]+/g)) {
      for (const chain of chainsIn(item, spacedItem, connector)) {
        const names = fieldsOf({ text: chain, number: line.number }, connector).map((part) =>
          unquote(part.trim()),
        );
        if (names.includes(''))
          throw new InputError(`the edge ${quoted(chain)} lacks a vertex.`, line.number);
        const weight = names.length > 1 ? TRAILING_WEIGHT.exec(names[names.length - 1].slice(-60)) : null;
        if (weight) names[names.length - 1] = names[names.length - 1].slice(0, -weight[0].length);
        if (names.length === 1 && source !== undefined) names.unshift(source);
        else source = names.length === 2 && /(->|→|=>)/.test(chain) ? names[0] : undefined;
        if (names.length === 1) yield { cells: names, line: line.number };
        for (let i = 1; i < names.length; i++)
          yield { cells: [names[i - 1], names[i]], line: line.number, kind: 'edge' };
      }
    }
  }
}

/** Several edges in a line, as in `1 2, 2 3, 3 1` and `1,2 2,3 3,1`. `outer` is the separator between edges. */
export function* pairedRows(text: string, outer: string): Generator<InputRow> {
  const item = new RegExp(`[^${outer}]+`, 'g');
  for (const { text: line, number } of contentLines(text)) {
    for (const pair of matches(line, item))
      yield { cells: fieldsOf({ text: pair, number }, /[\s,]+/).filter(Boolean), line: number };
  }
}

const NO_NEIGHBOUR = /^(|-|–|∅|->|→|null|none|nil|nobody|and|&)$/i;

/** Drops the weights from `b(3), c(4)`, if every neighbour is written in that way. */
const withoutWeights = (list: string) =>
  list.length < 2000 && /^(?:[^\s,()]+ ?\(-?[\d.]+\)(?:[\s,]+|$))+$/.test(list)
    ? list.replace(/ ?\([^)]*\)/g, '')
    : list;

/** `0 -> 1 2` and `0 -> 1 -> 2`, as programs print adjacency lists. */
export function* arrowAdjacencyRows(text: string): Generator<InputRow> {
  const separator = new RegExp(`(?:${ARROW.source}|[\\s,;[\\]])+`);
  for (const line of contentLines(text)) {
    const cells = fieldsOf(line, separator).filter((name) => !NO_NEIGHBOUR.test(name));
    if (cells.length > 0) yield { cells, line: line.number, kind: 'star' };
  }
}

/** A print-out whose columns end where the words of its heading do. Its names may hold spaces. */
export function* alignedRows([heading, ...body]: readonly Line[]): Generator<InputRow> {
  const padded = heading.text.padStart(body[0].text.length);
  const ends = Array.from(padded.matchAll(/\S+/g), (word) => word.index + word[0].length);
  yield { cells: heading.text.trim().split(/\s+/), line: heading.number };
  for (const { text, number } of body) {
    const [index] = /^\s*\S+/.exec(text) ?? [''];
    if (ends.some((end) => text[end - 1] === ' ' || (text[end] ?? ' ') !== ' '))
      throw new InputError('the columns do not line up with the heading. Save the table as CSV.', number);
    yield {
      cells: [index.trim(), ...ends.map((end, i) => text.slice(ends[i - 1] ?? index.length, end).trim())],
      line: number,
    };
  }
}

/** Entries such as `a: b, c`, on separate lines or separated by semicolons. */
export function* keyedRows(text: string): Generator<InputRow> {
  const entries: { key: string; list: string; line: number }[] = [];
  for (const line of contentLines(text)) {
    const body = withoutComment(line.text);
    const several = body.indexOf(':') !== body.lastIndexOf(':');
    for (const entry of several ? matches(body, /[^;]+/g) : [body]) {
      const colon = entry.indexOf(':');
      if (colon < 0 && entries.length > 0) {
        throw new InputError(
          `expected a vertex, a colon and its neighbours, but found ${quoted(entry)}.`,
          line.number,
        );
      }
      const key = unquote(entry.slice(0, colon).trim());
      const list = entry.slice(colon + 1).trim();
      if (colon < 0 || (entries.length === 0 && list === '' && /\s|^(graph|edges|adjacency)$/i.test(key))) {
        yield { cells: [entry], line: line.number, kind: 'title' };
      } else if (entries.push({ key, list, line: line.number }) > LIMITS.edges) {
        throw limitError('the list is longer than', LIMITS.edges, 'edges', line.number);
      }
    }
  }
  const keys = new Set(entries.map(({ key }) => key));
  // Spaces separate neighbours too, unless the vertices themselves have spaces in their names.
  const separator = entries.some(({ key }) => /\s/.test(key)) ? /[,;\t]/ : /[,;\s]+/;
  for (const { key, list, line } of entries) {
    const names = fieldsOf(
      { text: withoutWeights(list).replace(/^[[{(]|[\]})][,;]?$/g, ''), number: line },
      separator,
    );
    const neighbours = names
      .map((name) => unquote(name.trim()))
      .filter((name) => keys.has(name) || !NO_NEIGHBOUR.test(name));
    yield { cells: [key, ...neighbours], line, kind: 'star' };
  }
}
