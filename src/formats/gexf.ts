import { GraphBuilder, type Parsed } from './builder';
import { InputError } from './error';
import type { Reader } from './reader';
import { hasElement, rootOf, walkXml, type XmlElement } from './xml';

/** Nodes at every level of a hierarchy are vertices, and a dynamic graph has all that it has at any time. */
function read(text: string): Parsed {
  const builder = new GraphBuilder();
  const labels = new Map<number, string>();
  let graphs = 0;

  function open(element: XmlElement): void {
    const { name, line, parent } = element;
    if (name === 'graph' && ++graphs === 2)
      builder.warn('The file holds several graphs. Only the first was read.');
    if (graphs !== 1) return;
    if (name === 'edge') builder.edge(element.required('source'), element.required('target'), line);
    else if (name === 'node')
      labels.set(builder.declare(element.required('id'), line), element.optional('label') ?? '');
    else if (name === 'position' && parent?.name === 'node') {
      // Gephi's y axis points up.
      const [x, y] = [Number(element.optional('x')), 0 - Number(element.optional('y'))];
      builder.place(builder.vertex(parent.required('id')), x, y);
    }
  }

  walkXml(text, { open });
  if (graphs === 0) throw new InputError('the file has no <graph> element.');
  builder.warnOfUndeclared();
  return builder.finish(labels);
}

export const gexf: Reader = {
  id: 'gexf',
  name: 'GEXF',
  recognises: (source) => rootOf(source) !== 'graphml' && hasElement(source, 'gexf'),
  read: ({ text }) => read(text),
};
