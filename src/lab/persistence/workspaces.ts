import { TUNING_PARAMS } from '../../algorithms/params';
import { SETTINGS_PREFIX, type Snapshot, writeWorkspace } from '../../formats/workspace/document';
import { EXAMPLES } from '../../gallery/examples';
import { edgeCount, type Graph } from '../../graph/graph';
import { describeGraphSize } from '../../graph/words';
import { snapshotOf } from '../snapshot';
import { graphIn } from '../state';
import { openSnapshot, workOf } from '../workspace';
import { type Document, type DocumentKind, fingerprintOf, type Origin } from './entry';

const STEP_DELAY_MS = 500;
/** Writing out a larger graph for each step would make stepping stutter. */
const MAX_EDGES_SAVED_PER_STEP = 50_000;

/** The fields that only say how a run is set up or watched. Every other stored field counts as work. */
const NOT_WORK = new Set([
  'step',
  'debug',
  ...[
    ...TUNING_PARAMS,
    ...'algorithm start shape tree rival view treeView hidesEliminated byIterations'.split(' '),
  ].map((name) => SETTINGS_PREFIX + name),
]);

const withSortedKeys = (_: string, value: unknown) =>
  value?.constructor === Object
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

const graphFingerprints = new WeakMap<Graph, string>();

/** Covers all that is stored of a graph. It is cached, because most saves leave the graph as it was. */
function fingerprintOfGraph(graph: Graph): string {
  const settings = { algorithm: '', ties: 'lowest', seed: 0 } as const;
  const bare = { title: '', drawing: { graph, positions: [] }, settings, step: 0, fields: {} };
  const fingerprint = graphFingerprints.get(graph) ?? fingerprintOf(writeWorkspace(bare));
  graphFingerprints.set(graph, fingerprint);
  return fingerprint;
}

function fingerprintOfWork({ drawing: { graph, ...drawing }, settings, fields, ...rest }: Snapshot): string {
  const stored = [
    ...Object.entries({ ...rest, ...fields }),
    ...Object.entries(settings).map(([name, value]) => [SETTINGS_PREFIX + name, value] as const),
  ];
  const work = Object.fromEntries(stored.filter(([path]) => !NOT_WORK.has(path)));
  return fingerprintOf(
    fingerprintOfGraph(graph),
    JSON.stringify(drawing),
    JSON.stringify(work, withSortedKeys),
  );
}

/** The schemas are not needed until something is read. */
const read = async (text: string) => (await import('../../formats/workspace/read')).readWorkspace(text);

export const workspaces: DocumentKind = {
  kind: 'workspace',
  idIn: ({ workspace }) => workspace.id,
  delayAfter(state, before) {
    if (state.workspace !== before.workspace) return 0;
    const hasMoved =
      state.run !== before.run || state.slices !== before.slices || state.screen.tab !== before.screen.tab;
    return hasMoved && edgeCount(graphIn(state)) <= MAX_EDGES_SAVED_PER_STEP ? STEP_DELAY_MS : undefined;
  },
  documentIn(lab, state): Document {
    const { workspace } = state;
    const { id, origin, title, drawing, settings } = workspace;
    const snapshot = snapshotOf(lab, state, 'private');
    const text = writeWorkspace(snapshot);
    return {
      id,
      origin,
      title,
      size: [
        describeGraphSize(drawing.graph),
        settings.code && 'heuristic',
        settings.hand && 'ordering',
        settings.given && 'decomposition',
      ]
        .filter(Boolean)
        .join(' · '),
      fingerprint: fingerprintOfWork(snapshot),
      parts: new Map([['', { stamp: text, text: () => text }]]),
    };
  },
  fingerprint: async (parts) => fingerprintOfWork(await read(parts.get('') ?? '')),
  async read(parts) {
    const snapshot = await read(parts.get('') ?? '');
    return (lab, place) => openSnapshot(lab, snapshot, place);
  },
};

/**
 * An entry of version 1 knows only whether its drawing is an example's. It counts as the user's own unless its
 * title is the example's too, and it holds no work.
 */
export async function originOfVersion1(
  { title, isExample }: { title: string; isExample?: boolean },
  text = '',
): Promise<Origin> {
  const snapshot = await read(text).catch(() => undefined);
  const isUntouched =
    snapshot &&
    isExample &&
    EXAMPLES.some((example) => example.title === title) &&
    workOf(snapshot)
      .slice(2)
      .every((work) => work === undefined);
  return isUntouched ? 'example' : 'own';
}
