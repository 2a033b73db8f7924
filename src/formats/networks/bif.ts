import { GraphBuilder, type Parsed } from '../builder';
import { InputError } from '../error';
import { openingOf, opensBlock } from '../opening';
import type { Reader } from '../reader';
import { type Syntax, Tokens, withoutQuotes } from '../tokens';
import { rowsIn, statesIn } from './bodies';
import { conditionalFactors, type Convention, networkOf, type Written } from './tables';

/** BIF, DSC and Hugin's NET differ, for our purpose, only in their keywords, their comments and how a table is written. */
interface Dialect extends Convention {
  readonly syntax: Syntax;
  readonly variables: readonly string[];
  readonly table: string;
  /** The keyword of a block that says nothing about the structure, or a word that qualifies a variable. */
  readonly other: RegExp;
}

/** A comment may touch a word, but the slashes of a web address start none. */
const LIKE_C: Syntax = {
  comment: '//.*',
  word: String.raw`[^\s{}()|,;"]+?(?=[\s{}()|,;"]|/\*|(?<!:|:/)//|$)`,
  blockComments: true,
  escapes: true,
};

const BIF: Dialect = {
  syntax: LIKE_C,
  variables: ['variable'],
  table: 'probability',
  other: /network\b/iy,
  isChildFirst: true,
};

const DSC: Dialect = {
  syntax: LIKE_C,
  variables: ['node'],
  table: 'probability',
  other: /((belief\s+)?network|properties|domain)\b/iy,
  isNumbered: true,
};

const HUGIN: Dialect = {
  syntax: { comment: '%.*', word: String.raw`[^\s{}()|,;"%=]+`, escapes: true },
  variables: ['node', 'decision', 'utility', 'function'],
  table: 'potential',
  other: /(net|discrete|continuous|temporal)\b/iy,
  scalesRows: true,
};

/** BIF's properties are free text up to a semicolon, in which brackets need not match. */
const PROPERTY = /property[ \t]([^;"\r\n]{0,999}"[^"\r\n]{0,999}")?[^;\r\n]{0,999};/iy;

function read(text: string, { syntax, variables, table, other, ...convention }: Dialect): Parsed {
  const tokens = new Tokens(text, syntax);
  const builder = new GraphBuilder();
  /** A network's name may be several words, or missing. */
  const pastName = new Set(['', '{', '}', ';', 'class', table, ...variables]);
  const states: string[][] = [];
  const written: Written[] = [];
  let classes = 0;
  const name = () => {
    if (/^[{}()|,;]?$/.test(tokens.current)) throw tokens.unexpected('the name of a variable');
    return withoutQuotes(tokens.next());
  };

  /** The words of a block, with those of the blocks inside it. */
  function body(words: string[] = []): string[] {
    if (!tokens.accept('{')) return words;
    tokens.until('}', () => {
      if (tokens.acceptAll(PROPERTY)) return;
      if (tokens.current !== '{') return void words.push(tokens.next());
      words.push('{');
      body(words).push('}');
    });
    return words;
  }

  /** ( child | parent, parent ), where old files leave out the bar. */
  function family(line: number): void {
    const members = new Set<number>();
    tokens.expect('(');
    tokens.until(
      ')',
      () => tokens.accept('|') || tokens.accept(',') || members.add(builder.vertex(name(), line)),
    );
    const [child, ...parents] = members;
    builder.family(child, parents, line);
    const rows = rowsIn(body());
    if (members.size > 0) written.push({ child, parents, line, rows });
  }

  function item(): void {
    const { line } = tokens;
    if (tokens.accept(';')) return;
    if (variables.some((word) => tokens.accept(word))) {
      states[builder.declare(name(), line)] = statesIn(body());
    } else if (tokens.accept(table)) {
      family(line);
    } else if (tokens.accept('class')) {
      if (++classes > 1) throw objectOriented(line);
      name();
      tokens.expect('{');
      tokens.until('}', item);
    } else if (tokens.sees(/instance\s+\w+\s*:/iy)) {
      throw objectOriented(line);
    } else if (classes > 0 && tokens.sees(/\w+\s*=/y)) {
      while (tokens.current !== '' && !tokens.accept(';')) tokens.skip();
    } else if (tokens.acceptAll(other)) {
      while (!pastName.has(tokens.current.toLowerCase())) tokens.next();
      body();
    } else if (/^[{}|]$/.test(tokens.current)) {
      throw tokens.unexpected(`"${variables[0]}" or "${table}"`);
    } else {
      tokens.leaveOut(builder);
    }
  }
  while (tokens.current !== '') item();
  if (builder.names.length === 0) throw tokens.unexpected(`"${variables[0]}"`);
  if (written.length === 0 && builder.names.length > 1)
    builder.warn(`There is no "${table}", so no variable has parents. Is the file cut off?`);
  builder.warnOfUndeclared();
  const { names } = builder;
  if (names.every((_, v) => states[v]?.length > 0))
    builder.network = networkOf(states, () => conditionalFactors(written, names, states, convention));
  return builder.finish();
}

const objectOriented = (line: number) =>
  new InputError(
    'this is an object-oriented Hugin network, with several classes or with instances, which is unsupported. Save it from Hugin as one flat network.',
    line,
  );

const NODE =
  /(^(?<!\bvariable\s+)|[{}])[ \t]*((discrete|continuous|temporal)[ \t]+)*node\s+("[^"\n]*"|[^\s{}")]+)\s*\{(?!')/im;

export const bif: Reader = {
  id: 'bif',
  name: 'Bayesian network (BIF)',
  recognises: (source) =>
    opensBlock(source, /^[ \t]*(network\s*|(network|variable)(\s*"[^"\n]*"|\s+[^\s{)]+)\s*)\{(?!')/im),
  read: ({ text }) => read(text, BIF),
};

export const dsc: Reader = {
  id: 'dsc',
  name: 'Bayesian network (DSC)',
  recognises: (source) =>
    opensBlock(source, /^belief\s+network(\s+"|\s*\{|\n)/im) ||
    (opensBlock(source, NODE) &&
      /^belief\s+network\b|\btype\s*[:=]\s*discrete\s*\[|^probability\s*\(/im.test(openingOf(source))),
  read: ({ text }) => read(text, DSC),
};

export const hugin: Reader = {
  id: 'hugin',
  name: 'Bayesian network (Hugin)',
  recognises: (source) =>
    opensBlock(source, /^[ \t]*net\s*\{(?!')/im) ||
    opensBlock(source, NODE) ||
    // Programs have classes too.
    (opensBlock(source, /^[ \t]*class\s+\w+\s*\{/im) &&
      /\b(potential\s*\(|instance\s+\w+\s*:)/i.test(source.text)),
  read: ({ text }) => read(text, HUGIN),
};
