import { quoted } from '../../graph/words';
import type { ParsedGraph } from '../builder';
import type { Reader } from '../reader';
import { hasRoot, listItemsOf, walkRecords, type XmlRecord } from '../xml';
import { NetworkBuilder } from './network-builder';
import type { RawRow } from './tables';

/** Limits the memory for the tables of deterministic nodes, where each listed result expands to a whole row. */
const MAX_DETERMINISTIC_ENTRIES = 5_000_000;

/** Reads the nodes of a GeNIe .xdsl file, and their positions. */
class XdslReader {
  readonly network = new NetworkBuilder();
  private deterministicEntries = 0;

  node(record: XmlRecord): void {
    const { element, children, texts } = record;
    const { line } = element;
    const name = element.required('id');
    const states = children.filter((child) => child.name === 'state').map((state) => state.required('id'));
    // A "mau" node combines several utilities.
    const kind = element.name === 'mau' ? 'utility' : element.name;
    this.network.node({ name, kind, states, line });
    const parents = texts('parents').flatMap(listItemsOf);
    this.network.family({ child: name, parents, rows: this.rowsOf(record, kind, states), line });
  }

  /** In a table, the node itself changes fastest, and then its last parent. */
  private rowsOf({ element, texts }: XmlRecord, kind: string, states: readonly string[]): RawRow[] {
    const unsupported = (why: string) => {
      this.network.unsupported ??= `The node ${quoted(element.required('id'))}, at line ${element.line}, ${why}.`;
      return [];
    };
    if (kind === 'utility' || kind === 'decision') return [];
    if (kind === 'cpt')
      return texts('probabilities').map((table) => ({ given: 'table', numbers: listItemsOf(table) }));
    if (kind !== 'deterministic')
      return unsupported(
        `is of the type ${quoted(kind)}, which is unsupported. Change it to a general chance node in GeNIe`,
      );

    const results = texts('resultingstates').flatMap(listItemsOf);
    const known = new Set(states);
    const unknown = results.find((result) => !known.has(result));
    if (unknown !== undefined)
      return unsupported(`results in ${quoted(unknown)}, which is not one of its states`);
    this.deterministicEntries += results.length * states.length;
    if (this.deterministicEntries > MAX_DETERMINISTIC_ENTRIES) return unsupported('has too large a table');
    const numbers = results.flatMap((result) => states.map((state) => (state === result ? '1' : '0')));
    return [{ given: 'table', numbers }];
  }

  /** GeNIe stores the left, top, right and bottom of each node's box. */
  place({ element, texts }: XmlRecord): void {
    const { graph } = this.network;
    const name = element.optional('id') ?? '';
    const [left, top, right, bottom] = texts('position').flatMap(listItemsOf).map(Number);
    if (graph.has(name)) graph.setPosition(graph.vertex(name), (left + right) / 2, (top + bottom) / 2);
  }
}

function read(text: string): ParsedGraph {
  const reader = new XdslReader();
  walkRecords(
    text,
    ({ name, parent }) => {
      if (name === 'dynamic')
        reader.network.graph.warn(
          'This is a dynamic network. The arcs between its time slices were left out.',
        );
      return parent?.name === 'nodes' || name === 'node';
    },
    (record) => (record.element.parent?.name === 'nodes' ? reader.node(record) : reader.place(record)),
  );
  return reader.network.finish();
}

export const xdsl: Reader = {
  id: 'xdsl',
  name: 'Bayesian network (GeNIe)',
  recognises: (source) => hasRoot(source, 'smile'),
  read: ({ text }) => read(text),
};
