import { counted, shorten } from '../../graph/words';
import { type DocumentKind, fingerprintOf, type DocumentText } from '../../lab/persistence/entry';
import { experiment, type Line } from './table';

const VERSION = 2;
const DELAY_MS = 1000;

/** Lists of vertices and of probabilities are typed arrays in memory, and plain ones in JSON. */
const toJson = (value: unknown) =>
  JSON.stringify(value, (_, item: unknown) =>
    item instanceof Int32Array || item instanceof Float64Array ? [...item] : item,
  );

const stored = ({ source, ...line }: Line) => ({
  ...line,
  graph: undefined,
  source: source && 'recipe' in source ? source : undefined,
});

const partFingerprints = new WeakMap<object, string>();

/** It is remembered, because a graph never changes, and the table does not change with each save. */
function fingerprintOfPart({ stamp, text }: DocumentText): string {
  const fingerprint = partFingerprints.get(stamp as object) ?? fingerprintOf(text());
  partFingerprints.set(stamp as object, fingerprint);
  return fingerprint;
}

/** All that is stored of an experiment counts as work. */
const fingerprintOfParts = <T>(parts: ReadonlyMap<string, T>, of: (part: T) => string) =>
  fingerprintOf(...Array.from(parts, ([name, part]) => `${name} ${of(part)}`).sort());

/** The table is one part, and each graph another, which is written only once. */
export const experimentDocument: DocumentKind = {
  kind: 'experiment',
  idIn: (state) => experiment.of(state).id,
  delayAfter: (state, before) =>
    experiment.of(state) === experiment.of(before)
      ? undefined
      : experiment.of(state).isRunning
        ? DELAY_MS
        : 0.1 * DELAY_MS,

  documentIn(_, state) {
    const table = experiment.of(state);
    const { id, lines, chosen, ties, timeLimit } = table;
    if (lines.length === 0) return undefined;
    let json: string | undefined;
    const text = () =>
      (json ??= toJson({ version: VERSION, chosen, ties, timeLimit, lines: lines.map(stored) }));
    const parts = new Map<string, DocumentText>([['', { stamp: table, text }]]);
    for (const { id: name, graph } of lines)
      if (graph) parts.set(String(name), { stamp: graph, text: () => toJson(graph) });
    const title = `Experiment on ${shorten(lines[0].name, 40)}${lines.length > 1 ? ' and others' : ''}`;
    return {
      id,
      origin: 'own',
      title,
      size: counted(lines.length, 'graph'),
      fingerprint: fingerprintOfParts(parts, fingerprintOfPart),
      parts,
    };
  },

  fingerprint: async (parts) => fingerprintOfParts(parts, fingerprintOf),

  read: async (parts) => (await import('./read-experiment')).readExperiment(parts),
};
