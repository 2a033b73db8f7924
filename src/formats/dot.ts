import type { Drawing } from '../graph/drawing';
import { edges } from '../graph/graph';
import { GraphBuilder, type Parsed } from './builder';
import { InputError } from './error';
import { opens, type Reader } from './reader';
import { C_COMMENT, STRING, Tokens, withoutQuotes } from './tokens';

const WORD = String.raw`-?[\w.\u00a1-\u1fff\u200c-\uffff]+`;
const HTML = '<[^<>]*(?:<[^<>]*>[^<>]*)*>';
const IS_ID = /^(?:-?[\w.\u00a1-\uffff]|["<].)/s;

function read(text: string): Parsed {
  const tokens = new Tokens(text, `${C_COMMENT}|^#.*`, `--|->|${STRING}|${HTML}|${WORD}`);
  const builder = new GraphBuilder();
  const labels = new Map<number, string>();
  const subgraphs = new Map<string, Set<number>>();

  function id(wanted = 'a name'): string {
    if (!IS_ID.test(tokens.current)) throw tokens.unexpected(wanted);
    let name = withoutQuotes(tokens.next());
    while (tokens.accept('+')) name += withoutQuotes(tokens.next());
    return name;
  }

  function attributes(vertex?: number): void {
    while (tokens.accept('[')) {
      tokens.until(']', () => {
        const key = id('an attribute').toLowerCase();
        const isMarkup = tokens.accept('=') && tokens.current.startsWith('<');
        const value = IS_ID.test(tokens.current) ? id() : '';
        if (!tokens.accept(',')) tokens.accept(';');
        if (vertex === undefined) return;
        if (key === 'label' && !isMarkup && !value.includes('\\N'))
          labels.set(vertex, value.replace(/\\[nlr]/g, ' '));
        const [x, y] = key === 'pos' ? value.split(',').map(parseFloat) : [];
        builder.place(vertex, x, -y);
      });
    }
  }

  /** One side of an edge: a vertex, several apart by commas, or a subgraph. Nothing for `key = value`. */
  function side(): number[] {
    if (tokens.accept('subgraph') || tokens.current === '{') {
      const name = tokens.current === '{' ? undefined : id();
      const members = subgraphs.get(name ?? '') ?? new Set<number>();
      if (name) subgraphs.set(name, members);
      if (tokens.accept('{')) tokens.until('}', () => statement(members));
      return [...members];
    }
    const members: number[] = [];
    do {
      const { line } = tokens;
      const name = id('a vertex');
      if (tokens.accept('=')) return id('a value') ? [] : members;
      while (tokens.accept(':')) id('a port');
      members.push(builder.vertex(name, line));
    } while (tokens.accept(',') && tokens.current !== '}');
    return members;
  }

  function statement(members?: Set<number>): void {
    if (tokens.accept(';')) return;
    if (tokens.accept('node') || tokens.accept('edge') || tokens.accept('graph')) {
      if (tokens.current !== '[') throw tokens.unexpected('"[" after a keyword');
      return attributes();
    }
    let from = side();
    let lone = from.length === 1 ? from[0] : undefined;
    for (const v of from) members?.add(v);
    while (tokens.accept('--') || tokens.accept('->')) {
      const { line } = tokens;
      const to = side();
      for (const v of from) for (const w of to) builder.join(v, w, line);
      for (const w of to) members?.add(w);
      [from, lone] = [to, undefined];
    }
    attributes(lone);
  }

  tokens.accept('strict');
  if (!tokens.accept('graph') && !tokens.accept('digraph')) throw tokens.unexpected('"graph" or "digraph"');
  if (tokens.current !== '{') id('"{"');
  tokens.expect('{');
  tokens.until('}', statement);
  tokens.accept(';');
  if (/^(strict|graph|digraph)$/i.test(tokens.current))
    builder.warn('The file holds several graphs. Only the first was read.');
  else if (tokens.current)
    throw new InputError('the graph has ended, but the text goes on. Is there a "}" too many?', tokens.line);
  return builder.finish(labels);
}

export const dot: Reader = {
  id: 'dot',
  name: 'DOT',
  recognises: (source) =>
    opens(source, /^(strict\s+)?(di)?graph(\s+("[^"\n]*"|[^\s{"]+))?\s*\{/im) ||
    (['dot', 'gv'].includes(source.extension) &&
      /^\s*(strict\s+)?(di)?graph\b/im.test(source.text.slice(0, 100_000))),
  read: ({ text }) => read(text),
};

export function writeDot({ graph, positions }: Drawing): string {
  const ids = graph.names.map((name) => `"${name.replace(/["\\]/g, '\\$&')}"`);
  return [
    'graph {',
    ...ids.map((id, v) => `  ${id} [pos="${positions[v].x},${0 - positions[v].y}!"];`),
    ...edges(graph).map(([v, w]) => `  ${ids[v]} -- ${ids[w]};`),
    '}\n',
  ].join('\n');
}
