import { GraphBuilder, type Parsed } from '../builder';
import { InputError } from '../error';
import { openingOf, opensBlock } from '../opening';
import type { Reader } from '../reader';
import { type Syntax, Tokens, withoutQuotes } from '../tokens';

/** BIF, DSC and Hugin's NET differ, for our purpose, only in their keywords and comments. */
interface Dialect {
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
};

const DSC: Dialect = {
  syntax: LIKE_C,
  variables: ['node'],
  table: 'probability',
  other: /((belief\s+)?network|properties|domain)\b/iy,
};

const HUGIN: Dialect = {
  syntax: { comment: '%.*', word: String.raw`[^\s{}()|,;"%=]+`, escapes: true },
  variables: ['node', 'decision', 'utility', 'function'],
  table: 'potential',
  other: /(net|discrete|continuous|temporal)\b/iy,
};

/** BIF's properties are free text up to a semicolon, in which brackets need not match. */
const PROPERTY = /property[ \t]([^;"\r\n]{0,999}"[^"\r\n]{0,999}")?[^;\r\n]{0,999};/iy;

function read(text: string, { syntax, variables, table, other }: Dialect): Parsed {
  const tokens = new Tokens(text, syntax);
  const builder = new GraphBuilder();
  /** A network's name may be several words, or missing. */
  const pastName = new Set(['', '{', '}', ';', 'class', table, ...variables]);
  let [classes, tables] = [0, 0];
  const name = () => {
    if (/^[{}()|,;]?$/.test(tokens.current)) throw tokens.unexpected('the name of a variable');
    return withoutQuotes(tokens.next());
  };

  function body(): void {
    if (tokens.accept('{')) tokens.until('}', () => tokens.acceptAll(PROPERTY) ?? tokens.skip());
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
    tables++;
  }

  function item(): void {
    const { line } = tokens;
    if (tokens.accept(';')) return;
    if (variables.some((word) => tokens.accept(word))) {
      builder.declare(name(), line);
      body();
    } else if (tokens.accept(table)) {
      family(line);
      body();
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
  if (tables === 0 && builder.names.length > 1)
    builder.warn(`There is no "${table}", so no variable has parents. Is the file cut off?`);
  builder.warnOfUndeclared();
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
