import { GraphBuilder, type ParsedGraph } from './builder';
import { InputError } from './error';
import type { Reader } from './reader';
import { hasElement, rootOf, walkXml, type XmlElement } from './xml';

const isWeightAttribute = (element: XmlElement | undefined) =>
  element?.name === 'attribute' &&
  element.parent?.optional('class') !== 'edge' &&
  element.optional('title')?.toLowerCase() === 'weight';

/** Nodes at every level of a hierarchy become vertices. A dynamic graph is read as the union over all times. */
function read(text: string): ParsedGraph {
  const builder = new GraphBuilder();
  const labels = new Map<number, string>();
  const weights = new Map<number, string | undefined>();
  let graphCount = 0;
  /** The id of the nodes' attribute that is called "weight". */
  let weightId: string | undefined;
  let defaultWeight: string | undefined;
  let isInDefaultWeight = false;

  function open(element: XmlElement): void {
    const { name, line, parent } = element;
    if (name === 'graph' && ++graphCount === 2)
      builder.warn('The file holds several graphs. Only the first was read.');
    if (graphCount !== 1) return;
    isInDefaultWeight = name === 'default' && isWeightAttribute(parent);
    if (name === 'edge') builder.edge(element.required('source'), element.required('target'), line);
    else if (name === 'node') {
      const v = builder.declare(element.required('id'), line);
      labels.set(v, element.optional('label') ?? '');
      weights.set(v, element.optional('weight') ?? defaultWeight);
    } else if (isWeightAttribute(element)) weightId = element.optional('id');
    else if (name === 'attvalue' && parent?.parent?.name === 'node') {
      if (weightId !== undefined && (element.optional('for') ?? element.optional('id')) === weightId)
        weights.set(builder.vertex(parent.parent.required('id')), element.optional('value'));
    } else if (name === 'position' && parent?.name === 'node') {
      // Gephi's y axis points up.
      const x = Number(element.optional('x'));
      const y = 0 - Number(element.optional('y'));
      builder.setPosition(builder.vertex(parent.required('id')), x, y);
    }
  }

  walkXml(text, {
    open,
    close: () => (isInDefaultWeight = false),
    text: (part) => isInDefaultWeight && (defaultWeight = part),
  });
  for (const [v, weight] of weights) builder.setWeight(v, weight);
  if (graphCount === 0) throw new InputError('the file has no <graph> element.');
  builder.warnOfUndeclared();
  return builder.finish(labels);
}

export const gexf: Reader = {
  id: 'gexf',
  name: 'GEXF',
  recognises: (source) => rootOf(source) !== 'graphml' && hasElement(source, 'gexf'),
  read: ({ text }) => read(text),
};
