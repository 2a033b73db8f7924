import { SaxesParser } from 'saxes';
import type { Drawing } from '../graph/drawing';
import { edges } from '../graph/graph';
import { LIMITS } from '../graph/limits';
import { escapeXml } from '../graph/words';
import { GraphBuilder, type Parsed } from './builder';
import { InputError, overLimit } from './error';
import { lineAt } from './lines';
import { opens, type Reader } from './reader';

const localName = (tag: string) => tag.slice(tag.indexOf(':') + 1).toLowerCase();

function read(text: string): Parsed {
  const start = Math.max(0, text.search(/\S/));
  const skipped = lineAt(text, start) - 1;
  const parser = new SaxesParser();
  const builder = new GraphBuilder();
  const labels = new Map<number, string>();
  const keys = new Map<string, string>();
  /** The open node elements, with their data by lower-case name. A node may hold a graph of its own. */
  const nodes: { vertex: number; data: Map<string, string> }[] = [];
  let [depth, graphs, field, content] = [0, 0, '', ''];
  const line = () => parser.line + skipped;

  parser.on('error', ({ message }) => {
    throw new InputError(
      `this is not well-formed XML: ${message.replace(/^\d+:\d+: /, '').slice(0, 120)}`,
      line(),
    );
  });
  parser.on('opentag', ({ name: tag, attributes }) => {
    if (++depth > LIMITS.nesting)
      throw overLimit('the elements nest deeper than', LIMITS.nesting, 'levels', line());
    const name = localName(tag);
    const optional = (key: string) =>
      attributes[key] ?? Object.entries(attributes).find(([other]) => other.toLowerCase() === key)?.[1];
    const required = (key: string) => {
      const value = optional(key);
      if (value === undefined) throw new InputError(`the ${name} has no ${key}.`, line());
      return value;
    };
    if (name === 'graph' && nodes.length === 0 && ++graphs === 2)
      builder.warn('The file holds several graphs. Only the first was read.');
    if (graphs > 1) return;
    if (name === 'edge') builder.edge(required('source'), required('target'), line());
    else if (name === 'node')
      nodes.push({ vertex: builder.declare(required('id'), line()), data: new Map() });
    else if (name === 'key')
      keys.set(required('id'), (optional('attr.name') ?? required('id')).toLowerCase());
    else if (name === 'data')
      [field, content] = [keys.get(optional('key') ?? '') ?? optional('key') ?? '', ''];
    else if (name === 'nodelabel') [field, content] = ['label', ''];
    else if (name === 'geometry')
      nodes
        .at(-1)
        ?.data.set('x', optional('x') ?? 'none')
        .set('y', optional('y') ?? 'none');
    else if (name === 'hyperedge')
      throw new InputError('hyperedges are unsupported. Replace each by a clique.', line());
  });
  const collect = (part: string) => (content += field && content.length < 1000 ? part : '');
  parser.on('text', collect);
  parser.on('cdata', collect);
  parser.on('closetag', ({ name: tag }) => {
    depth--;
    const name = localName(tag);
    if ((name === 'data' || name === 'nodelabel') && field) {
      nodes.at(-1)?.data.set(field, content);
      field = '';
    }
    const node = name === 'node' ? nodes.pop() : undefined;
    if (!node) return;
    const { vertex, data } = node;
    labels.set(vertex, data.get('label') ?? data.get('name') ?? '');
    const [x, y] = data.get('pos')?.split(',') ?? [data.get('x'), data.get('y')];
    builder.place(vertex, Number(x), Number(y));
  });
  parser.write(text.slice(start)).close();
  if (graphs === 0) throw new InputError('the file has no <graph> element.');
  builder.warnOfUndeclared();
  return builder.finish(labels);
}

export const graphml: Reader = {
  id: 'graphml',
  name: 'GraphML',
  recognises: (source) => opens(source, /<(\w+:)?graphml[\s>]/i) || opens(source, /^<\?xml/i),
  read: ({ text }) => read(text),
};

export function writeGraphml({ graph, positions }: Drawing): string {
  const ids = graph.names.map(escapeXml);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    ...['x', 'y'].map((key) => `  <key id="${key}" for="node" attr.name="${key}" attr.type="double"/>`),
    '  <graph edgedefault="undirected">',
    ...positions.map(
      ({ x, y }, v) => `    <node id="${ids[v]}"><data key="x">${x}</data><data key="y">${y}</data></node>`,
    ),
    ...edges(graph).map(([v, w]) => `    <edge source="${ids[v]}" target="${ids[w]}"/>`),
    '  </graph>',
    '</graphml>\n',
  ].join('\n');
}
