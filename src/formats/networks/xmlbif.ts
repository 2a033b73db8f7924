import type { ParsedGraph } from '../builder';
import { InputError } from '../error';
import type { Reader } from '../reader';
import { hasRoot, listItemsOf, walkRecords, type XmlRecord } from '../xml';
import { positionIn } from './blocks';
import { NetworkBuilder } from './network-builder';

function onlyChildText({ element, texts }: XmlRecord, name: string): string {
  const found = texts(name);
  if (found.length !== 1)
    throw new InputError(
      `a <${element.name.toUpperCase()}> needs one <${name.toUpperCase()}>, but this has ${found.length}.`,
      element.line,
    );
  return found[0];
}

/**
 * In a table, the variable itself changes fastest, and then the last <GIVEN>. Old files have <VALUE> for <OUTCOME>, and
 * <PROBABILITY> for <DEFINITION>.
 */
function read(text: string): ParsedGraph {
  const network = new NetworkBuilder();
  let networks = 0;
  walkRecords(
    text,
    ({ name }) => {
      if (name === 'network' && ++networks === 2)
        network.graph.warn('The file holds several networks. Only the first was read.');
      return networks <= 1 && ['variable', 'definition', 'probability'].includes(name);
    },
    (record) => {
      const { element, texts } = record;
      const { line } = element;
      if (element.name === 'variable')
        network.node({
          name: onlyChildText(record, 'name'),
          kind: element.optional('type')?.toLowerCase() ?? '',
          states: [...texts('outcome'), ...texts('value')],
          position: texts('property').map(positionIn).find(Boolean),
          line,
        });
      else
        network.family({
          child: onlyChildText(record, 'for'),
          parents: texts('given'),
          rows: texts('table')
            .filter(Boolean)
            .map((table) => ({ given: 'table', numbers: listItemsOf(table) })),
          line,
        });
    },
  );
  return network.finish();
}

export const xmlbif: Reader = {
  id: 'xmlbif',
  name: 'Bayesian network (XMLBIF)',
  recognises: (source) => hasRoot(source, 'bif|xmlbif'),
  read: ({ text }) => read(text),
};
