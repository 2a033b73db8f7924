import Papa from 'papaparse';
import { LIMITS } from '../../graph/limits';
import { quoted } from '../../graph/words';
import { InputError, overLimit } from '../error';
import { fieldsOf, type Line, lineCounter, linesOf, wordsOf } from '../lines';

/**
 * The common form of everything that people type or spreadsheets save. `star` rows are a vertex and its
 * neighbours, `vertices` rows only declare, and what plain rows mean depends on the table that they make.
 */
export interface Row {
  readonly cells: readonly string[];
  readonly line: number;
  readonly kind?: 'star' | 'vertices' | 'title';
}

/** A line is a comment if it starts so; `#a,b` is a row when commas separate, as a name may start with #. */
export const isComment = (text: string): boolean => /^\s*(#|%|\/\/)/.test(text);

const withoutComment = (text: string) => (text.includes('#') ? text.replace(/\s#\s.*$/, '').trimEnd() : text);

/** Drops the attributes that NetworkX writes after an edge, and punctuation that only ends the line. */
export function bare(text: string): string {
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

/** Names apart by spaces; one in quotes may hold spaces. */
export function* spacedRows(text: string): Generator<Row> {
  const word = new RegExp(`(?:${QUOTED})(?=\\s|$)|\\S+`, 'g');
  for (const { text: raw, number } of contentLines(text)) {
    const line = { text: bare(raw), number };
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

/** CSV and its kin. Empty cells at the end of a row are dropped, and so are rows of nothing else. */
export function* delimitedRows(text: string, delimiter: string, spacesToo: boolean): Generator<Row> {
  let open: { parts: string[]; number: number } | undefined;
  const spaceBeforeQuote = new RegExp(`^((?:"[^"]*"|[^"])*?[${delimiter}]) +(?=")`);
  const opensCell = new RegExp(`(^|[${delimiter}]) *"`);

  for (let line of linesOf(text)) {
    // A quoted cell may run over several lines.
    if (open) {
      open.parts.push(line.text);
      if (!hasOddQuotes(line.text)) continue;
      line = { text: open.parts.join(' '), number: open.number };
      open = undefined;
    } else if (
      isComment(line.text) &&
      (/^\s*[#%/]+(\s|$)/.test(line.text) || !line.text.includes(delimiter))
    ) {
      continue;
    } else if (/^sep=.$/i.test(line.text)) {
      continue;
    } else if (line.text.includes('"') && opensCell.test(line.text) && hasOddQuotes(line.text)) {
      open = { parts: [line.text], number: line.number };
      continue;
    }

    let cells = spacesToo ? wordsOf({ ...line, text: bare(line.text) }) : fieldsOf(line, delimiter);
    if (!spacesToo && cells.some((cell) => cell.includes('"') && !isWhollyQuoted(cell))) {
      const tight = line.text.length < 2000 ? line.text.replace(spaceBeforeQuote, '$1') : line.text;
      cells = Papa.parse<string[]>(tight, { delimiter, newline: '\n' }).data[0].map((cell) => cell.trim());
    } else {
      cells = cells.map((cell) => (!spacesToo && cell.startsWith('"') ? cell.slice(1, -1) : cell).trim());
    }
    while (cells.at(-1) === '') cells.pop();
    if (cells.length > 0) yield { cells, line: line.number };
  }
  if (open) throw new InputError('a quotation mark is never closed.', open.number);
}

export const ARROW = /<?-{1,2}>|<-{1,2}|<?=>|-{2,3}|[–—−→←↔~]|\s-\s/;

/** The usual line of a long list, which needs none of the care below. */
const PLAIN_ARROW = /^(\w+) ?(?:->|--|→) ?(\w+);?$/;

function* matches(text: string, pattern: RegExp): Generator<string> {
  for (const [match] of text.matchAll(pattern)) if (match.trim() !== '') yield match.trim();
}

/** `a-b, b-c`, `a -> b -> c`, and `a -> b, c` for a vertex with several neighbours. */
export function* connectedRows(text: string, hyphens: boolean): Generator<Row> {
  const connector = new RegExp(hyphens ? `${ARROW.source}|-` : ARROW.source);
  const spacedItem = new RegExp(`(?:[^\\s,;]|\\s(?<=[->–—−→←↔~]\\s)|\\s(?=[-<–—−→←↔~]))+`, 'g');
  let started = false;
  for (const line of contentLines(text)) {
    const plain = PLAIN_ARROW.exec(line.text);
    if (plain) {
      started = true;
      yield { cells: [plain[1], plain[2]], line: line.number, kind: 'star' };
      continue;
    }
    const body = bare(line.text).replace(/^(edges|e)\s*[:=]\s*/i, '');
    if (!connector.test(body)) {
      const cells = started ? [unquote(body.trim())] : [body];
      yield { cells, line: line.number, kind: started ? undefined : 'title' };
      continue;
    }
    started = true;
    let source: string | undefined;
    for (const item of matches(body, /[^,;]+/g)) {
      // In `a-b b-c` spaces separate edges; in `New York - Bad Ems` they belong to names.
      const pieces = item.length < 200 ? [...matches(item.replace(/\s+/g, ' '), spacedItem)] : undefined;
      const chains = !pieces
        ? matches(item, spacedItem)
        : pieces.every((piece) => connector.test(piece))
          ? pieces
          : [item];
      for (const chain of chains) {
        const names = fieldsOf({ text: chain, number: line.number }, connector).map((part) =>
          unquote(part.trim()),
        );
        if (names.includes(''))
          throw new InputError(`the edge ${quoted(chain)} lacks a vertex.`, line.number);
        const weight =
          names.length > 1
            ? /(?:\s*:\s*[\d.]+|\s+[([][^)\]]*[)\]])$/.exec(names[names.length - 1].slice(-60))
            : null;
        if (weight) names[names.length - 1] = names[names.length - 1].slice(0, -weight[0].length);
        if (names.length === 1 && source !== undefined) names.unshift(source);
        else source = names.length === 2 && /(->|→|=>)/.test(chain) ? names[0] : undefined;
        if (names.length === 1) yield { cells: names, line: line.number };
        for (let i = 1; i < names.length; i++)
          yield { cells: [names[i - 1], names[i]], line: line.number, kind: 'star' };
      }
    }
  }
}

/** `1 2, 2 3, 3 1` and `1,2 2,3 3,1`: `outer` stands between edges. */
export function* pairedRows(text: string, outer: string): Generator<Row> {
  const item = new RegExp(`[^${outer}]+`, 'g');
  for (const { text: line, number } of contentLines(text)) {
    for (const pair of matches(line, item))
      yield { cells: fieldsOf({ text: pair, number }, /[\s,]+/).filter(Boolean), line: number };
  }
}

/** `a: b, c`, one vertex to a line or apart by semicolons. */
export function* keyedRows(text: string): Generator<Row> {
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
      const [key, list] = [unquote(entry.slice(0, colon).trim()), entry.slice(colon + 1).trim()];
      if (colon < 0 || (entries.length === 0 && list === '' && /\s|^(graph|edges|adjacency)$/i.test(key))) {
        yield { cells: [entry], line: line.number, kind: 'title' };
      } else if (entries.push({ key, list, line: line.number }) > LIMITS.edges) {
        throw overLimit('the list is longer than', LIMITS.edges, 'edges', line.number);
      }
    }
  }
  // Spaces separate neighbours too, unless the vertices themselves have spaces in their names.
  const separator = entries.some(({ key }) => /\s/.test(key)) ? /[,;\t]/ : /[,;\s]+/;
  for (const { key, list, line } of entries) {
    const names = fieldsOf({ text: list.replace(/^[[{(]|[\]})][,;]?$/g, ''), number: line }, separator);
    const neighbours = names
      .map((name) => unquote(name.trim()))
      .filter((name) => !['', '-', '–', '∅'].includes(name));
    yield { cells: [key, ...neighbours], line, kind: 'star' };
  }
}

interface Group {
  readonly cells: string[];
  readonly line: number;
  /** The name before the `:` or `=` that leads to this group. */
  readonly key?: string;
  readonly assigned: boolean;
  nested: boolean;
}

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

/** Python, JSON and set notation: `[(1, 2), (2, 3)]`, `{'a': ['b']}`, `V = {1, 2}; E = {{1, 2}}`. */
export function* bracketedRows(text: string): Generator<Row> {
  const lineOf = lineCounter(text);
  const token = new RegExp(`(?<=^|[\\r\\n])(?:#|//).*|${QUOTED}|[()[\\]{}:=]|[^\\s,;()[\\]{}:=]+`, 'g');
  const stack: (Group & { closer: string })[] = [];
  let loose: { cells: string[]; line: number } | undefined;
  let key: { name: string; assigned: boolean } | undefined;

  for (const { 0: word, index } of text.matchAll(token)) {
    const line = lineOf(index);
    const top = stack.at(-1);
    if (isComment(word) && (index === 0 || /[\r\n]/.test(text[index - 1]))) continue;
    if (loose && loose.line !== line) {
      yield { cells: [loose.cells.join(' ')], line: loose.line, kind: 'title' };
      loose = undefined;
    }
    if (word === ':' || word === '=') {
      const name = (top ?? loose)?.cells.pop() ?? '';
      key = { name, assigned: word === '=' || (!top && /^(v|e|edges|vertices|nodes)$/i.test(name)) };
      loose = undefined;
    } else if (Object.hasOwn(CLOSERS, word)) {
      if (stack.length === LIMITS.nesting)
        throw overLimit('the brackets nest deeper than', LIMITS.nesting, 'levels', line);
      if (top) top.nested = true;
      stack.push({
        cells: [],
        line,
        key: key?.name,
        assigned: key?.assigned ?? false,
        nested: false,
        closer: CLOSERS[word],
      });
      key = loose = undefined;
    } else if (')]}'.includes(word)) {
      const group = stack.pop();
      if (group?.closer !== word) throw new InputError(`the bracket ${word} has no partner.`, line);
      yield* rowsOfGroup(group, stack);
    } else if (key && top && !key.assigned) {
      // The values of `{'a': {'b': 1.5}}` are weights: the keys are the neighbours.
      top.cells.push(key.name);
      key = undefined;
    } else if (top) {
      if (top.cells.push(unquote(word)) > 2 * LIMITS.vertices) {
        throw overLimit('a list has more entries than', LIMITS.vertices, 'vertices', line);
      }
    } else if ((loose ??= { cells: [], line }).cells.length < 20) {
      loose.cells.push(word);
    }
  }
  if (loose) yield { cells: [loose.cells.join(' ')], line: loose.line, kind: 'title' };
  if (stack.length > 0) throw new InputError('a bracket is never closed.', stack[stack.length - 1].line);
}

function* rowsOfGroup(group: Group, around: readonly Group[]): Generator<Row> {
  const { cells, line, key, assigned, nested } = group;
  const outer = around.at(-1);
  const owner = around.find(
    (other) => other.key !== undefined && !other.assigned && !/^(edges|links)$/i.test(other.key),
  );
  const declares =
    key !== undefined && (assigned ? /^(v|vertices|nodes)$/i : /^(vertices|nodes)$/i).test(key);
  if (declares) yield { cells, line, kind: 'vertices' };
  else if (owner?.key !== undefined) {
    // Within a vertex's entry: `'b': {attributes}` or `('b', weight)` names one neighbour.
    if (outer === owner)
      yield { cells: [owner.key, ...(key === undefined ? cells.slice(0, 1) : [key])], line, kind: 'star' };
  } else if (key !== undefined && !assigned && !(nested && /^(edges|links)$/i.test(key))) {
    yield { cells: [key, ...cells], line, kind: 'star' };
  } else if (outer && outer.cells.length >= 2) {
    // The attributes of `(1, 2, {'weight': 3})`.
  } else if (cells.length > 0 && !(assigned && /^g$/i.test(key ?? ''))) {
    if (!cells.every((cell) => /^[^-]+-[^-]+$/.test(cell))) yield { cells, line };
    else for (const cell of cells) yield { cells: cell.split('-'), line };
  }
}
