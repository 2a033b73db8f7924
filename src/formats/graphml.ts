import type { Drawing } from '../graph/drawing';
import { edges } from '../graph/graph';
import { escapeXml, quoted } from '../graph/words';
import { GraphBuilder, type ParsedGraph } from './builder';
import { InputError } from './error';
import type { Reader } from './reader';
import { hasElement, isXml, walkXml, type XmlElement } from './xml';

/** The content of these elements is never part of the graph's structure, even if it has a <node> or a <graph>. */
const OPAQUE = new Set(['data', 'default', 'desc']);

function read(text: string): ParsedGraph {
  const builder = new GraphBuilder();
  const labels = new Map<number, string>();
  /** The lower-case attribute name for the id of each <key>. */
  const keys = new Map<string, string>();
  /** The open node elements, with their data by lower-case name. A node may hold a graph of its own. */
  const nodes: { vertex: number; data: Map<string, string> }[] = [];
  let root: XmlElement | undefined;
  /** The weight of a node that has no weight of its own. */
  let defaultWeight: string | undefined;
  /** The outermost open element that is opaque or of another namespace, and the data of the node that it describes. */
  let opaque: { element: XmlElement; data?: Map<string, string> } | undefined;
  let graphCount = 0;
  let openGraphs = 0;
  let isGraphml = false;
  /** The name of the data field whose text is being collected in `content`, or ''. */
  let field = '';
  let content = '';

  const isOfOtherNamespace = (element: XmlElement) =>
    element.prefix !== '' &&
    element.prefix !== root?.prefix &&
    !/graphml\.graphdrawing|^$/.test(element.namespace());

  const isDefaultWeight = ({ name, parent }: XmlElement) =>
    name === 'default' &&
    parent?.name === 'key' &&
    ['node', 'all'].includes(parent.optional('for') ?? 'all') &&
    keys.get(parent.optional('id') ?? '') === 'weight';

  function open(element: XmlElement): void {
    const { name, line } = element;
    root ??= element;
    isGraphml ||= name === 'graphml';
    const isInGraphml = (graphCount > 0 || isGraphml) && name !== 'graphml';
    if (!opaque && isInGraphml && (OPAQUE.has(name) || isOfOtherNamespace(element)))
      opaque = { element, data: element.parent?.name === 'node' ? nodes.at(-1)?.data : undefined };
    if (opaque) {
      const key = element.optional('key') ?? '';
      if (name === 'data') {
        field = keys.get(key) ?? key;
        content = '';
      } else if (isDefaultWeight(element)) {
        field = 'weight';
        content = '';
      } else if (name === 'nodelabel') {
        field = 'label';
        content = '';
      } else if (name === 'geometry')
        opaque.data?.set('x', element.optional('x') ?? 'none').set('y', element.optional('y') ?? 'none');
      return;
    }
    if (name === 'graph' && openGraphs++ === 0 && ++graphCount === 2)
      builder.warn('The file holds several graphs. Only the first was read.');
    if (graphCount > 1) return;
    if (name === 'edge') builder.edge(element.required('source'), element.required('target'), line);
    else if (name === 'node')
      nodes.push({ vertex: builder.declare(element.required('id'), line), data: new Map() });
    else if (name === 'key')
      keys.set(
        element.required('id'),
        (element.optional('attr.name') ?? element.required('id')).toLowerCase(),
      );
    else if (name === 'hyperedge')
      throw new InputError('hyperedges are unsupported. Replace each hyperedge by a clique.', line);
    else if (name === 'locator')
      throw new InputError(
        'a part of the graph is in another file. Replace the <locator> element by that part.',
        line,
      );
  }

  function close(element: XmlElement): void {
    const { name } = element;
    if (opaque) {
      if ((name === 'data' || name === 'nodelabel') && field) {
        opaque.data?.set(field, content);
        field = '';
      }
      if (isDefaultWeight(element)) {
        field = '';
        defaultWeight = content;
      }
      if (element === opaque.element) opaque = undefined;
      return;
    }
    if (name === 'graph') openGraphs--;
    const node = name === 'node' ? nodes.pop() : undefined;
    if (!node) return;
    const { vertex, data } = node;
    labels.set(vertex, data.get('label') ?? data.get('name') ?? '');
    const [x, y] = data.get('pos')?.split(',') ?? [data.get('x'), data.get('y')];
    builder.setPosition(vertex, Number(x), Number(y));
    builder.setWeight(vertex, data.get('weight') ?? defaultWeight);
  }

  function collectText(part: string): void {
    if (field && content.length < 1000) content += part;
  }

  walkXml(text, { open, close, text: collectText });
  // Other XML is read only if its edges turn out to be written as in GraphML.
  if (!isGraphml && (graphCount === 0 || builder.edgeCount === 0))
    throw new InputError(
      `this is XML of an unsupported kind, ${quoted(root?.name ?? '')}. Convert it to GraphML, GEXF or an edge list.`,
    );
  if (graphCount === 0) throw new InputError('the file has no <graph> element.');
  builder.warnOfUndeclared();
  return builder.finish(labels);
}

export const graphml: Reader = {
  id: 'graphml',
  name: 'GraphML',
  recognises: (source) => hasElement(source, 'graphml') || isXml(source),
  read: ({ text }) => read(text),
};

export function writeGraphml({ graph, positions }: Drawing): string {
  const ids = graph.names.map(escapeXml);
  const { weights } = graph;
  const keys = weights ? ['x', 'y', 'weight'] : ['x', 'y'];
  const weightData = (v: number) => (weights ? `<data key="weight">${weights[v]}</data>` : '');
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    ...keys.map((key) => `  <key id="${key}" for="node" attr.name="${key}" attr.type="double"/>`),
    '  <graph edgedefault="undirected">',
    ...positions.map(
      ({ x, y }, v) =>
        `    <node id="${ids[v]}"><data key="x">${x}</data><data key="y">${y}</data>${weightData(v)}</node>`,
    ),
    ...edges(graph).map(([v, w]) => `    <edge source="${ids[v]}" target="${ids[w]}"/>`),
    '  </graph>',
    '</graphml>\n',
  ].join('\n');
}
