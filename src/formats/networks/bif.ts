import { quoted } from '../../graph/words';
import { checkGraphSize, type ParsedGraph } from '../builder';
import { InputError } from '../error';
import { openingOf, opensBlock } from '../opening';
import type { Reader } from '../reader';
import { type Syntax, Tokens } from '../tokens';
import { positionIn, positionInBlock, rowsIn, statesIn } from './blocks';
import { NetworkBuilder } from './network-builder';
import type { RawRow, TableConvention } from './tables';
import { isQuoted, isSeparator, joinWords, MAX_NAME_WORDS, nameFinder, nextWord, type Word } from './words';

/**
 * One parser reads BIF, DSC and Hugin's NET. For us they differ only in keywords, comments and the layout of tables.
 */
interface NetworkDialect extends TableConvention {
  readonly syntax: Syntax;
  /** The keywords that declare a node. */
  readonly variableKeywords: readonly string[];
  /** The keyword that starts a probability table. */
  readonly tableKeyword: string;
  /** Keywords to skip: those of blocks without structure, and qualifiers of a variable such as `discrete`. */
  readonly skippedKeyword: RegExp;
}

/** A comment may follow a word without a space, but the `//` of a web address does not start a comment. */
const C_LIKE_SYNTAX: Syntax = {
  comment: '//.*',
  word: String.raw`[^\s{}()|,;"]+?(?=[\s{}()|,;"]|/\*|(?<!:|:/)//|$)`,
  blockComments: true,
  escapes: true,
};

const BIF: NetworkDialect = {
  syntax: C_LIKE_SYNTAX,
  variableKeywords: ['variable'],
  tableKeyword: 'probability',
  skippedKeyword: /network\b/iy,
  isChildFirst: true,
};

const DSC: NetworkDialect = {
  syntax: C_LIKE_SYNTAX,
  variableKeywords: ['node'],
  tableKeyword: 'probability',
  skippedKeyword: /((belief\s+)?network|properties|domain)\b/iy,
  isNumbered: true,
};

const HUGIN: NetworkDialect = {
  syntax: { comment: '%.*', word: String.raw`[^\s{}()|,;"%=]+`, escapes: true },
  variableKeywords: ['node', 'decision', 'utility', 'function'],
  tableKeyword: 'potential',
  skippedKeyword: /(net|discrete|continuous|temporal)\b/iy,
  scalesRows: true,
};

/** BIF's properties are free text up to a semicolon, in which brackets need not match. */
const PROPERTY = /property[ \t]([^;"\r\n]{0,999}"[^"\r\n]{0,999}")?[^;\r\n]{0,999};/iy;

/**
 * Splits the head of a table into variable names. A space may separate two names or be part of one, so the longest
 * declared name is taken at each point. `maxWords` is the most words that a name may have.
 */
function membersOf(
  head: readonly Word[],
  line: number,
  maxWords: number,
  nameOf: (words: readonly Word[]) => string | undefined,
): string[] {
  const members: string[] = [];
  for (let start = 0, end; start < head.length; start = end) {
    end = start + 1;
    if (isSeparator(head[start])) continue;
    end = Math.min(head.length, start + maxWords);
    while (end > start + 1 && nameOf(head.slice(start, end)) === undefined) end--;
    const words = head.slice(start, end);
    if (end === start + 1 && /^[()]$/.test(words[0].text))
      throw new InputError(
        `expected the names of declared variables, but found ${quoted(joinWords(head))}.`,
        line,
      );
    members.push(nameOf(words) ?? joinWords(words));
  }
  return members;
}

function read(
  text: string,
  { syntax, variableKeywords, tableKeyword, skippedKeyword, ...convention }: NetworkDialect,
): ParsedGraph {
  const tokens = new Tokens(text, syntax);
  const network = new NetworkBuilder();
  const builder = network.graph;
  /** The tokens that end the name of a network. The name may be several words, or missing. */
  const nameEnders = new Set(['', '{', '}', ';', 'class', tableKeyword, ...variableKeywords]);
  const tables: { head: Word[]; rows: RawRow[]; line: number }[] = [];
  let longestName = 1;
  let commas = 0;
  let classes = 0;

  /** A name without quotation marks runs to the end of its line, or to its block. */
  function readName(): string {
    const { line } = tokens;
    if (/^[{})|,;]?$/.test(tokens.current)) throw tokens.unexpected('the name of a variable');
    const words = [nextWord(tokens)];
    const nameContinues = () => tokens.line === line && !/^[{};]?$/.test(tokens.current);
    while (!isQuoted(words[0]) && words.length < MAX_NAME_WORDS && nameContinues())
      words.push(nextWord(tokens));
    if (words.length > 1 && tokens.current !== '{') throw tokens.unexpected('"{"');
    const whole = joinWords(words);
    const length = Math.max(words.length, whole.match(/[(),]|[^\s(),]+/g)?.length ?? 1);
    longestName = Math.min(MAX_NAME_WORDS, Math.max(longestName, length));
    return whole;
  }

  /** Reads a block in braces, with its nested blocks, and returns its words. Properties go to `properties` instead. */
  function readBlock(properties: string[] = [], words: Word[] = []): Word[] {
    if (!tokens.accept('{')) return words;
    tokens.repeatUntil('}', () => {
      // In the middle of a statement, "property" is a word of a name.
      const property = /^[;}]?$/.test(words.at(-1)?.text ?? '') && tokens.acceptPattern(PROPERTY);
      if (property) return void properties.push(property[0]);
      if (tokens.current !== '{') return void words.push(nextWord(tokens));
      words.push({ text: '{', isSpaced: true });
      readBlock(properties, words).push({ text: '}', isSpaced: true });
    });
    return words;
  }

  function readVariable(kind: string, line: number): void {
    const name = readName();
    const properties: string[] = [];
    const words = readBlock(properties);
    const position = properties.map(positionIn).find(Boolean) ?? positionInBlock(words);
    network.node({ name, kind, states: statesIn(words), position, line });
  }

  /** Reads a table, whose head is `( child | parent, parent )`. Old files leave out the bar. */
  function readFamily(line: number): void {
    const head: Word[] = [];
    tokens.expect('(');
    for (let depth = 0; depth > 0 || !tokens.accept(')'); head.push(nextWord(tokens))) {
      if (/^[{};]?$/.test(tokens.current)) throw tokens.unexpected('")"');
      if (tokens.current === '(') depth++;
      else if (tokens.current === ')') depth--;
      else if (tokens.current === ',') checkGraphSize(0, ++commas, line);
    }
    tables.push({ head, rows: rowsIn(readBlock()), line });
  }

  function readItem(): void {
    const { line } = tokens;
    if (tokens.accept(';')) return;
    const kind = variableKeywords.find((word) => tokens.accept(word));
    if (kind) {
      readVariable(kind, line);
    } else if (tokens.accept(tableKeyword)) {
      readFamily(line);
    } else if (tokens.accept('class')) {
      if (++classes > 1) throw objectOrientedError(line);
      readName();
      tokens.expect('{');
      tokens.repeatUntil('}', readItem);
    } else if (tokens.lookingAt(/instance\s+\w+\s*:/iy)) {
      throw objectOrientedError(line);
    } else if (classes > 0 && tokens.lookingAt(/\w+\s*=/y)) {
      // Skips an attribute of the class, such as `inputs = ();`.
      while (tokens.current !== '' && !tokens.accept(';')) tokens.skip();
    } else if (tokens.acceptPattern(skippedKeyword)) {
      while (!nameEnders.has(tokens.current.toLowerCase())) tokens.next();
      readBlock();
    } else if (/^[{}|]$/.test(tokens.current)) {
      throw tokens.unexpected(`"${variableKeywords[0]}" or "${tableKeyword}"`);
    } else {
      tokens.leaveOut(builder);
    }
  }
  while (tokens.current !== '') readItem();
  const { names } = network;
  if (names.length === 0 && tables.length === 0) throw tokens.unexpected(`"${variableKeywords[0]}"`);
  if (tables.length === 0 && names.length > 1)
    builder.warn(`There is no "${tableKeyword}", so no variable has parents. Is the file cut off?`);
  // The heads of the tables are split only now, because that needs the names of all variables.
  const find = nameFinder(names);
  const nameOf = (words: readonly Word[]): string | undefined => names[find(words) ?? -1];
  for (const { head, rows, line } of tables) {
    const [child, ...parents] = membersOf(head, line, longestName, nameOf);
    if (child !== undefined) network.family({ child, parents, rows, line });
  }
  return network.finish(convention);
}

const objectOrientedError = (line: number) =>
  new InputError(
    'this is an object-oriented Hugin network, with several classes or with instances, which is unsupported. Save it from Hugin as one flat network.',
    line,
  );

/** The start of a line or a brace. In BIF, "node" after `variable` is the name of the variable. */
const STATEMENT_START = /(^(?<!\bvariable\s+)|[{}])[ \t]*/;
const NODE_QUALIFIERS = /((discrete|continuous|temporal)[ \t]+)*/;
const NODE_NAME = /("[^"\n]*"|[^\s{}")]+)/;
/** The start of a node's block in DSC or Hugin. `{'` would start a Python dict, as in an edge list from NetworkX. */
const NODE_START = new RegExp(
  String.raw`${STATEMENT_START.source}${NODE_QUALIFIERS.source}node\s+${NODE_NAME.source}\s*\{(?!')`,
  'im',
);

export const bif: Reader = {
  id: 'bif',
  name: 'Bayesian network (BIF)',
  recognises: (source) =>
    opensBlock(source, /^[ \t]*(network\s*|(network|variable)(\s*"[^"\n]*"|\s+[^\s{)]+)\s*)\{(?!')/im) ||
    opensBlock(source, /^variable[ \t][^{}\n]{1,200}\n?\{\s*type\s+discrete\b/im),
  read: ({ text }) => read(text, BIF),
};

export const dsc: Reader = {
  id: 'dsc',
  name: 'Bayesian network (DSC)',
  recognises: (source) =>
    opensBlock(source, /^belief\s+network(\s+"|\s*\{|\n)/im) ||
    (opensBlock(source, NODE_START) &&
      /^belief\s+network\b|\btype\s*[:=]\s*discrete\s*\[|^probability\s*\(/im.test(openingOf(source))),
  read: ({ text }) => read(text, DSC),
};

export const hugin: Reader = {
  id: 'hugin',
  name: 'Bayesian network (Hugin)',
  recognises: (source) =>
    opensBlock(source, /^[ \t]*net\s*\{(?!')/im) ||
    opensBlock(source, NODE_START) ||
    // Program code has classes too, so a Hugin keyword must appear as well.
    (opensBlock(source, /^[ \t]*class\s+\w+\s*\{/im) &&
      /\b(potential\s*\(|instance\s+\w+\s*:)/i.test(source.text)),
  read: ({ text }) => read(text, HUGIN),
};
