import { GraphBuilder, type Parsed } from './builder';
import { InputError } from './error';
import { opens, type Reader } from './reader';
import { Tokens } from './tokens';

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** The usual item of a large file, which is quicker to take whole. */
const PLAIN_EDGE = /edge\s*\[\s*source\s+(\d+)\s+target\s+(\d+)\s*\]/y;

const textOf = (token: string) =>
  token
    .replace(/^"|"$/g, '')
    .replace(/&(?:#(\d{1,6})|(amp|lt|gt|quot|apos));/g, (_, code?: string, name = '') =>
      code ? String.fromCodePoint(Number(code)) : ENTITIES[String(name)],
    );

function read(text: string): Parsed {
  const tokens = new Tokens(text, '#.*', String.raw`"[^"]*"|[^\s[\]"]+`);
  const builder = new GraphBuilder();
  const labels = new Map<number, string>();

  /** Reads a key and its value. The plain values in a list go to `fields`, under paths such as `graphics.x`. */
  function pair(fields: Map<string, string>, path = ''): void {
    if (!/^[a-z_]/i.test(tokens.current)) throw tokens.unexpected('a key');
    const key = path + tokens.next().toLowerCase();
    if (tokens.accept('[')) return tokens.until(']', () => pair(fields, `${key}.`));
    if (tokens.current === ']' || tokens.current === '')
      throw tokens.unexpected(`a value for ${key.slice(0, 40)}`);
    const value = tokens.next();
    if (fields.size < 200) fields.set(key, value);
  }

  function item(): void {
    const { line } = tokens;
    const plain = tokens.acceptAll(PLAIN_EDGE);
    if (plain) return builder.edge(plain[1], plain[2], line);
    const fields = new Map<string, string>();
    const kind = ['node', 'edge'].find((word) => tokens.accept(word));
    if (!kind) return pair(fields);
    tokens.expect('[');
    tokens.until(']', () => pair(fields));
    const required = (key: string) => {
      const value = fields.get(key);
      if (value === undefined) throw new InputError(`the ${kind} has no ${key}.`, line);
      return textOf(value);
    };
    if (kind === 'edge') return builder.edge(required('source'), required('target'), line);
    const v = builder.declare(required('id'), line);
    labels.set(v, textOf(fields.get('label') ?? fields.get('name') ?? ''));
    builder.place(
      v,
      Number(fields.get('graphics.x') ?? fields.get('x')),
      Number(fields.get('graphics.y') ?? fields.get('y')),
    );
  }

  while (!tokens.accept('graph')) {
    if (tokens.current === '') throw tokens.unexpected('"graph ["');
    tokens.next();
  }
  tokens.expect('[');
  tokens.until(']', item);
  if (tokens.accept('graph')) builder.warn('The file holds several graphs. Only the first was read.');
  else if (/^(node|edge|\])$/i.test(tokens.current))
    throw new InputError('the graph has ended, but the text goes on. Is there a "]" too many?', tokens.line);
  builder.warnOfUndeclared();
  return builder.finish(labels);
}

export const gml: Reader = {
  id: 'gml',
  name: 'GML',
  recognises: (source) => opens(source, /(^|\s)graph\s*\[\s*([a-z_#\]]|$)/i),
  read: ({ text }) => read(text),
};
