import type { Drawing } from '../graph/drawing';
import { edges } from '../graph/graph';
import { LIMITS } from '../graph/limits';
import { quoted } from '../graph/words';
import { GraphBuilder, type ParsedGraph } from './builder';
import { decodeEntities } from './entities';
import { InputError, limitError } from './error';
import { openingOf, opensBlock } from './opening';
import type { Reader } from './reader';
import { type Syntax, Tokens } from './tokens';

const SYNTAX: Syntax = {
  comment: '//.*|#.*',
  word: String.raw`--|->|-?[\w.\u00a1-\u1fff\u200c-\uffff]+`,
  blockComments: true,
  escapes: true,
  angleStrings: true,
};
/** Matches the start of a token that is an id: a word, a number, a quoted string or an HTML string. */
const ID_START = /^(?:-?[\w.\u00a1-\uffff]|["<].)/s;
/** A word processor's dashes, arrows and quotation marks, which Graphviz would take for vertices. */
const TYPOGRAPHY = /^[–—−→↔⟶]+$|^“[^”]*$/;
/** A Bayesian network may have a variable named "graph", as in `node graph {`. That is not DOT. */
const NOT_AFTER_VARIABLE_KEYWORD = /(?<!\b(node|variable)\s+)/;
const GRAPH_KEYWORD = /(strict\s+)?(di)?graph/;
const QUOTED_GRAPH_NAME = /"([^"\\]|\\[^]){0,999}"(\s*\+\s*"[^"]*")*/;
const HTML_GRAPH_NAME = /<[^{]*>/;
const BARE_GRAPH_NAME = /[^\s{")=:]+/;
const GRAPH_NAME = String.raw`\s*(${QUOTED_GRAPH_NAME.source}|${HTML_GRAPH_NAME.source})|\s+${BARE_GRAPH_NAME.source}`;
/** The start of a DOT graph, such as `strict digraph "name" {`. */
const START = new RegExp(
  String.raw`^${NOT_AFTER_VARIABLE_KEYWORD.source}[ \t]*${GRAPH_KEYWORD.source}(${GRAPH_NAME})?\s*\{`,
  'im',
);
/**
 * Limits the work. A short statement can join all vertices of two named subgraphs, and can be repeated without adding
 * an edge, so the limit on edges is not enough.
 */
const MAX_JOINS = 20 * LIMITS.edges;
/** The name for the vertex whose id is the empty string. Drawings of automata use it for the start arrow. */
const UNNAMED = '""';

/** A graph or subgraph. The names of its subgraphs are visible only inside it. */
interface Subgraph {
  readonly members: Set<number>;
  readonly subgraphs: Map<string, Subgraph>;
  readonly parent?: Subgraph;
  /** The weight that `node [weight=…]` gives to the vertices that come after it. */
  weight?: string;
}

const newSubgraph = (parent?: Subgraph): Subgraph => ({
  members: new Set(),
  subgraphs: new Map(),
  parent,
  weight: parent?.weight,
});

/** Removes the quotes from an id. Only `\"` and a backslash before a line break are escapes: `\\` stays as it is. */
function unquoteId(token: string): string {
  if (token.startsWith('<')) return token.slice(1, -1);
  if (!token.startsWith('"')) return token;
  return token
    .slice(1, -1)
    .replace(/\\(\r\n|["\\\r\n])/g, (all, next: string) => (next === '\\' ? all : next.trim()));
}

/** The text that Graphviz shows for a label, or undefined if the label contains `\N`, which stands for the id. */
function labelText(label: string): string | undefined {
  let repeatsId = false;
  const text = label.replace(/\\([\\nlrN])/g, (_, letter: string) => {
    repeatsId ||= letter === 'N';
    return letter === '\\' ? letter : ' ';
  });
  return repeatsId ? undefined : decodeEntities(text);
}

/**
 * The display names of the vertices whose name differs from their id. Labels are used only if all names then differ.
 * Without a label, Graphviz shows `\\` in an id as one backslash.
 */
function displayNamesOf(ids: readonly string[], labels: ReadonlyMap<number, string>): Map<number, string> {
  const plain = ids.map((id) => id.replaceAll('\\\\', '\\'));
  const labelled = plain.map((name, v) => labels.get(v) || name);
  const names = new Set(labelled).size === ids.length ? labelled : plain;
  return new Map([...names.entries()].filter(([v, name]) => name !== ids[v]));
}

/** A recursive-descent parser for DOT, which adds each vertex and edge to the builder as soon as it is read. */
function read(text: string): ParsedGraph {
  const tokens = new Tokens(text, SYNTAX);
  const builder = new GraphBuilder();
  const labels = new Map<number, string>();
  const weights = new Map<number, string | undefined>();
  let joins = 0;

  function readId(wanted = 'a name'): string {
    let name = '';
    do {
      if (!ID_START.test(tokens.current)) throw tokens.unexpected(wanted);
      name += unquoteId(tokens.next());
    } while (tokens.accept('+'));
    return name;
  }

  /**
   * Reads lists in square brackets, and returns the weight in them. If `vertex` is given, sets its label and position.
   */
  function readAttributes(vertex?: number): string | undefined {
    let weight: string | undefined;
    while (tokens.accept('[')) {
      tokens.repeatUntil(']', () => {
        const key = readId('an attribute').toLowerCase();
        const hasValue = tokens.accept('=');
        const isMarkup = tokens.current.startsWith('<');
        const value = hasValue && ID_START.test(tokens.current) ? readId() : '';
        if (!tokens.accept(',')) tokens.accept(';');
        if (key === 'weight') weight = value;
        if (vertex === undefined) return;
        const label = key === 'label' && !isMarkup ? labelText(value) : undefined;
        if (label !== undefined) labels.set(vertex, label);
        const [x, y] = key === 'pos' ? value.split(',', 2).map(parseFloat) : [];
        builder.setPosition(vertex, x, 0 - y);
      });
    }
    return weight;
  }

  function readSubgraph(outer: Subgraph): Set<number> {
    const name = tokens.current === '{' ? undefined : readId();
    const scope = (name === undefined ? undefined : outer.subgraphs.get(name)) ?? newSubgraph(outer);
    if (name !== undefined) outer.subgraphs.set(name, scope);
    if (tokens.accept('{')) tokens.repeatUntil('}', () => readStatement(scope));
    return scope.members;
  }

  /**
   * Reads one side of an edge: a vertex, a list of vertices with commas, or a subgraph. Returns its vertices, or none
   * if the statement turns out to be `key = value`.
   */
  function readEdgeSide(scope: Subgraph, isFirst: boolean): number[] | Set<number> {
    if (tokens.accept('subgraph') || tokens.current === '{') return readSubgraph(scope);
    const members: number[] = [];
    do {
      const { line, current } = tokens;
      if (current.charCodeAt(0) > 0x2000 && TYPOGRAPHY.test(current))
        throw new InputError(
          `DOT needs plain --, -> and quotation marks, but this is ${quoted(current)}.`,
          line,
        );
      const name = readId('a vertex');
      if (isFirst && tokens.accept('=')) {
        readId('a value');
        return [];
      }
      while (tokens.accept(':')) readId('a port');
      const v = builder.vertex(name || UNNAMED, line);
      members.push(v);
      if (!weights.has(v)) weights.set(v, scope.weight);
      // The vertex belongs to every enclosing subgraph too.
      for (let at = scope; at.parent && !at.members.has(v); at = at.parent) at.members.add(v);
    } while (tokens.accept(',') && tokens.current !== '}');
    return members;
  }

  function readStatement(scope: Subgraph): void {
    if (tokens.accept(';')) return;
    const isForNodes = tokens.accept('node');
    if (isForNodes || tokens.accept('edge') || tokens.accept('graph')) {
      if (tokens.current !== '[') throw tokens.unexpected('"[" after a keyword');
      const weight = readAttributes();
      if (isForNodes) scope.weight = weight ?? scope.weight;
      return;
    }
    let from = readEdgeSide(scope, true);
    // In a statement without an edge, the attributes belong to the vertices. Only a single vertex takes a label.
    let listed = Array.isArray(from) ? from : [];
    let singleVertex = listed.length === 1 ? listed[0] : undefined;
    while (tokens.accept('--') || tokens.accept('->')) {
      const { line } = tokens;
      const to = readEdgeSide(scope, false);
      for (const v of from) {
        for (const w of to) builder.join(v, w, line);
        joins += 1 + (Array.isArray(to) ? to.length : to.size);
        if (joins > MAX_JOINS)
          throw limitError('with their repeats, the edges are far more than', LIMITS.edges, 'edges', line);
      }
      from = to;
      singleVertex = undefined;
      listed = [];
    }
    const weight = readAttributes(singleVertex);
    if (weight !== undefined) for (const v of listed) weights.set(v, weight);
  }

  tokens.accept('strict');
  if (!tokens.accept('graph') && !tokens.accept('digraph')) throw tokens.unexpected('"graph" or "digraph"');
  if (tokens.current !== '{') readId('"{"');
  tokens.expect('{');
  const root = newSubgraph();
  tokens.repeatUntil('}', () => readStatement(root));
  tokens.accept(';');
  if (/^(strict|graph|digraph)$/i.test(tokens.current))
    builder.warn('The file holds several graphs. Only the first was read.');
  else if (tokens.current)
    throw new InputError('the graph has ended, but the text goes on. Is there a "}" too many?', tokens.line);
  for (const [v, weight] of weights) builder.setWeight(v, weight);
  return builder.finish(displayNamesOf(builder.names, labels));
}

export const dot: Reader = {
  id: 'dot',
  name: 'DOT',
  recognises: (source) =>
    opensBlock(source, START) ||
    (['dot', 'gv'].includes(source.extension) && /^(strict\s+)?(di)?graph\b/im.test(openingOf(source))),
  read: ({ text }) => read(text),
};

const inQuotes = (text: string) => `"${text.replaceAll('"', '\\"')}"`;

/** Writes a name as an id that Graphviz reads back unchanged. */
function idFor(name: string): string {
  // A quoted string cannot hold a backslash before a quote, a line break or its end. A string in angle brackets can.
  if (!/\\(["\r\n]|$)/.test(name.replaceAll('\\\\', ''))) return inQuotes(name);
  if (!/[<>]/.test(name)) return `<${name}>`;
  return name.split('\\').map(inQuotes).join(' + <\\> + ');
}

/**
 * A `label` attribute, if Graphviz would otherwise show the name wrongly. It expands escapes and entities in an id that
 * it shows, and it renames an id that starts with %.
 */
const labelAttribute = (name: string) =>
  /\\|&#?\w+;|^%/.test(name)
    ? `, label=${inQuotes(name.replaceAll('\\', '\\\\').replaceAll('&', '&amp;'))}`
    : '';

export function writeDot({ graph, positions }: Drawing): string {
  const ids = graph.names.map(idFor);
  const weightAttribute = (v: number) => (graph.weights ? `, weight="${graph.weights[v]}"` : '');
  return [
    'graph {',
    // Positions are in points, as `neato -n` takes them. Plain neato would take them for inches.
    '  inputscale=72;',
    ...positions.map(
      ({ x, y }, v) =>
        `  ${ids[v]} [pos="${x},${0 - y}!"${labelAttribute(graph.names[v])}${weightAttribute(v)}];`,
    ),
    ...edges(graph).map(([v, w]) => `  ${ids[v]} -- ${ids[w]};`),
    '}\n',
  ].join('\n');
}
