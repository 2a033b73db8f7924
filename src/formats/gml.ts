import { GraphBuilder, type ParsedGraph } from './builder';
import { decodeEntities } from './entities';
import { InputError } from './error';
import { openingOf } from './opening';
import type { Reader } from './reader';
import { Tokens } from './tokens';

/** An edge without attributes. Large files are mostly these, and one match is faster than reading each token. */
const PLAIN_EDGE = /edge\s*\[\s*source\s+(0|[1-9]\d*)\s+target\s+(0|[1-9]\d*)\s*\]/y;
const NODE_OR_EDGE = /(node|edge)\s*\[/;
const KEY_AND_VALUE = /[a-z_][\w.-]*(\s+([\w"[]|[+-]?[\d.])|")/;
/** `graph [` alone is not enough, since Mathematica and Python have it too. A GML item or the end must follow. */
const START = new RegExp(
  String.raw`(^|\s)graph\s*\[\s*(${NODE_OR_EDGE.source}|${KEY_AND_VALUE.source}|\]?$)`,
  'i',
);
/** A key and its value outside the graph, such as `Creator "yFiles"`. */
const TOP_LEVEL_PAIR = /[a-z_]\w*\s*["[]|[a-z_]\w*\s+[+-]?[\d.]|(creator|version)[ \t]+\S/iy;
const ID_KEYS = new Set(['id', 'source', 'target']);
const ATTRIBUTE_KEYS = /^(label|name|weight|(graphics\.(center\.)?)?[xy])$/;

/**
 * Whether `\"` is an escaped quote in this file. Standard GML has no escapes, and NetworkX may end a string with a
 * backslash, but OGDF and others write `\"`. If such a file is read without escapes, some string starts right after a
 * backslash, or the last string never ends.
 */
function usesEscapes(text: string): boolean {
  if (!text.includes('\\"')) return false;
  let inString = false;
  for (let at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) {
    if (!inString && text[at - 1] === '\\') return true;
    inString = !inString;
  }
  return inString;
}

function read(text: string): ParsedGraph {
  const escapes = usesEscapes(text);
  const tokens = new Tokens(text, { comment: '#.*', word: String.raw`[+-]?[\d.]+(?=#)|[^\s[\]"]+`, escapes });
  const builder = new GraphBuilder();
  const labels = new Map<number, string>();

  function textOf(token: string): string {
    const inner = token.startsWith('"') ? token.slice(1, -1) : token;
    return decodeEntities(escapes ? inner.replace(/\\(["\\])/g, '$1') : inner);
  }
  /** Ids are integers, so 1, 01 and +1 are the same. */
  const idOf = (token: string) =>
    /^[+-]?\d+$/.test(token) ? token.replace(/^(?:\+|(-))?0*(?=\d)/, '$1') : textOf(token);

  /** Reads a key and its value. The values that we use go to `fields`, under paths such as `graphics.x`. */
  function readPair(fields: Map<string, string>, path = ''): void {
    if (!/^[a-z_]/i.test(tokens.current)) throw tokens.unexpected('a key');
    const key = path + tokens.next().toLowerCase();
    if (key === 'graph.node.id')
      throw new InputError(
        'a graph inside a node is unsupported in GML. Convert it to GraphML.',
        tokens.line,
      );
    if (tokens.accept('[')) return tokens.repeatUntil(']', () => readPair(fields, `${key.slice(0, 40)}.`));
    if (tokens.current === ']' || tokens.current === '')
      throw tokens.unexpected(`a value for ${key.slice(0, 40)}`);
    const value = tokens.next();
    if (ID_KEYS.has(key)) {
      if (fields.has(key) && fields.get(key) !== value)
        throw new InputError(`an item has more than one ${key}.`, tokens.line);
      fields.set(key, value);
    } else if (ATTRIBUTE_KEYS.test(key)) fields.set(key, value);
  }

  function readItem(): void {
    const { line } = tokens;
    const plain = tokens.acceptPattern(PLAIN_EDGE);
    if (plain) return builder.edge(plain[1], plain[2], line);
    const fields = new Map<string, string>();
    const kind = ['node', 'edge'].find((word) => tokens.accept(word));
    if (!kind) return readPair(fields);
    tokens.expect('[');
    tokens.repeatUntil(']', () => readPair(fields));
    const required = (key: string) => {
      const value = fields.get(key);
      if (value === undefined) throw new InputError(`the ${kind} has no ${key}.`, line);
      return idOf(value);
    };
    if (kind === 'edge') return builder.edge(required('source'), required('target'), line);
    const v = builder.declare(required('id'), line);
    labels.set(v, textOf(fields.get('label') ?? fields.get('name') ?? ''));
    const [x, y] = ['x', 'y'].map((axis) =>
      Number(fields.get(`graphics.${axis}`) ?? fields.get(`graphics.center.${axis}`) ?? fields.get(axis)),
    );
    builder.setPosition(v, x, y);
    const weight = fields.get('weight');
    builder.setWeight(v, weight && textOf(weight));
  }

  let graphCount = 0;
  while (tokens.current !== '') {
    if (graphCount > 0 && /^(node|edge|\])$/i.test(tokens.current))
      throw new InputError(
        'the graph has ended, but the text goes on. Is there a "]" too many?',
        tokens.line,
      );
    if (tokens.lookingAt(/(node|edge)\s*\[/iy)) throw tokens.unexpected('"graph ["');
    if (tokens.acceptPattern(/graph\s*(#.{0,500}[\r\n]\s*)?\[/iy)) {
      if (++graphCount === 2) builder.warn('The file holds several graphs. Only the first was read.');
      tokens.repeatUntil(']', graphCount === 1 ? readItem : () => readPair(new Map()));
    } else if (tokens.lookingAt(TOP_LEVEL_PAIR)) readPair(new Map());
    else tokens.leaveOut(builder);
  }
  if (graphCount === 0) throw tokens.unexpected('"graph ["');
  builder.warnOfUndeclared();
  return builder.finish(labels);
}

export const gml: Reader = {
  id: 'gml',
  name: 'GML',
  recognises: (source) => START.test(openingOf(source).replace(/[ \t]#.*/g, '')),
  read: ({ text }) => read(text),
};
