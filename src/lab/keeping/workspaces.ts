import { type Workspace, writeWorkspace } from '../../formats/workspace/document';
import { EXAMPLES } from '../../gallery/examples';
import { edgeCount } from '../../graph/graph';
import { sizeOf } from '../../graph/words';
import { snapshotOf } from '../snapshot';
import { graphIn } from '../state';
import { openSnapshot, workOf } from '../workspace';
import { type Document, type DocumentKind, type Entry, fingerprintOf } from './entry';

const STEP_DELAY_MS = 500;
/** Writing out a larger graph for each step would make stepping stutter. */
const MOST_EDGES_SAVED_PER_STEP = 50_000;

function fingerprintOfWork(workspace: Workspace): string {
  const { graph, positions } = workspace.drawing;
  return fingerprintOf(
    graph.offsets,
    graph.targets,
    JSON.stringify([
      graph.names,
      positions,
      workOf(workspace).slice(1),
      ...(workspace.settings.heuristics ?? []),
    ]),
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
    return hasMoved && edgeCount(graphIn(state)) <= MOST_EDGES_SAVED_PER_STEP ? STEP_DELAY_MS : undefined;
  },
  documentIn(lab, state): Document {
    const { workspace } = state;
    const { id, origin, title, drawing, settings } = workspace;
    const text = writeWorkspace(snapshotOf(lab, state, 'private'));
    return {
      id,
      origin,
      title,
      size: [
        sizeOf(drawing.graph),
        settings.code && 'heuristic',
        settings.hand && 'ordering',
        settings.given && 'decomposition',
      ]
        .filter(Boolean)
        .join(' · '),
      fingerprint: fingerprintOfWork(workspace),
      parts: new Map([['', { stamp: text, text: () => text }]]),
    };
  },
  async read(parts) {
    const snapshot = await read(parts.get('') ?? '');
    return (lab, place) => openSnapshot(lab, snapshot, place);
  },
};

/**
 * An entry of version 1 knows only whether its drawing is an example's. It counts as the user's own unless its
 * title is the example's too, and it holds no work.
 */
export async function upgraded(
  { id, title, size, savedAt, isExample }: Entry & { isExample?: boolean },
  text: unknown,
): Promise<Entry> {
  const snapshot = await read(String(text)).catch(() => undefined);
  const isUntouched =
    snapshot &&
    isExample &&
    EXAMPLES.some((example) => example.title === title) &&
    workOf(snapshot)
      .slice(2)
      .every((work) => work === undefined);
  const fingerprint = snapshot ? fingerprintOfWork(snapshot) : id;
  return {
    version: 2,
    id,
    kind: workspaces.kind,
    origin: isUntouched ? 'example' : 'own',
    title,
    size,
    savedAt,
    fingerprint,
  };
}
