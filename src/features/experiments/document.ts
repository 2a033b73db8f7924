import { pluralise, shorten } from '../../graph/words';
import { type DocumentKind, type DocumentText, fingerprintOf } from '../../lab/persistence/entry';
import { experiment, type StoredLine } from './experiment';

const VERSION = 2;
/** The delay of an autosave while the experiment runs, since results then arrive all the time. */
const RUNNING_DELAY_MS = 1000;
const IDLE_DELAY_MS = 100;

/** Lists of vertices and of probabilities are typed arrays in memory, and plain arrays in JSON. */
const toJson = (value: unknown) =>
  JSON.stringify(value, (_, item: unknown) =>
    item instanceof Int32Array || item instanceof Float64Array ? [...item] : item,
  );

/** A line as it is stored in the table. Its graph is stored as a separate part, and a `File` cannot be stored. */
const toStoredLine = ({ source, ...line }: StoredLine) => ({
  ...line,
  graph: undefined,
  source: source && 'recipe' in source ? source : undefined,
});

const partFingerprints = new WeakMap<object, string>();

/** Cached by the stamp of the part, because a graph never changes, and the table does not change with every save. */
function fingerprintOfPart({ stamp, text }: DocumentText): string {
  const fingerprint = partFingerprints.get(stamp as object) ?? fingerprintOf(text());
  partFingerprints.set(stamp as object, fingerprint);
  return fingerprint;
}

/** The fingerprint covers everything that is stored of an experiment, and does not depend on the order of the parts. */
const fingerprintOfParts = <T>(parts: ReadonlyMap<string, T>, fingerprint: (part: T) => string) =>
  fingerprintOf(...Array.from(parts, ([name, part]) => `${name} ${fingerprint(part)}`).sort());

/**
 * How an experiment is stored. The table is the part with the empty name. Each graph is a part named by the id of its
 * line, and is written only once.
 */
export const experimentDocument: DocumentKind = {
  kind: 'experiment',
  idIn: (state) => experiment.of(state).id,
  delayAfter(state, before) {
    if (experiment.of(state) === experiment.of(before)) return undefined;
    return experiment.of(state).isRunning ? RUNNING_DELAY_MS : IDLE_DELAY_MS;
  },

  documentIn(_, state) {
    const table = experiment.of(state);
    const { id, lines, chosen, ties, timeLimit } = table;
    if (lines.length === 0) return undefined;
    let json: string | undefined;
    const text = () =>
      (json ??= toJson({ version: VERSION, chosen, ties, timeLimit, lines: lines.map(toStoredLine) }));
    const parts = new Map<string, DocumentText>([['', { stamp: table, text }]]);
    for (const { id: name, graph } of lines)
      if (graph) parts.set(String(name), { stamp: graph, text: () => toJson(graph) });
    const title = `Experiment on ${shorten(lines[0].name, 40)}${lines.length > 1 ? ' and others' : ''}`;
    return {
      id,
      origin: 'own',
      title,
      size: pluralise(lines.length, 'graph'),
      fingerprint: fingerprintOfParts(parts, fingerprintOfPart),
      parts,
    };
  },

  fingerprint: async (parts) => fingerprintOfParts(parts, fingerprintOf),

  read: async (parts) => (await import('./read-experiment')).readExperiment(parts),
};
