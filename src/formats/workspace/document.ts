import type { StoredParams } from '../../algorithms/params';
import type { Drawing } from '../../graph/drawing';
import { type Graph, neighbours, vertices } from '../../graph/graph';
import { InputError } from '../error';

/** Which run the stepper shows. */
export type Settings = StoredParams & {
  readonly algorithm: string;
  /** The id of the graph's view. If it is absent, the first view that suits the graph is shown. */
  readonly view?: string;
  /** The id of the decomposition's view. If it is absent, the first readable view is shown. */
  readonly treeView?: string;
  /**
   * Whether the graph's pane hides eliminated vertices. If absent, they are hidden when they would crowd the picture.
   */
  readonly hidesEliminated?: boolean;
  /** Set if Play, the step buttons and a presenter's remote move by whole iterations. */
  readonly byIterations?: boolean;
};

export interface Workspace {
  readonly title: string;
  readonly drawing: Drawing;
  readonly settings: Settings;
}

/** All that is kept of a user's work: in autosaves, saved files and links alike. */
export interface Snapshot extends Workspace {
  readonly step: number;
  /**
   * The values that features store, each under its key in the JSON. The key of a value inside `settings` starts with
   * `SETTINGS_PREFIX`. Each feature validates its own values.
   */
  readonly fields: Readonly<Record<string, unknown>>;
}

export const SETTINGS_PREFIX = 'settings.';

export const damagedFieldError = (part: string): InputError =>
  new InputError(`the workspace is damaged in its field "${part}".`);

export const FORMAT = 'treewidth-lab';
export const VERSION = 1;

/** A cache of each graph's JSON. The graph is by far the longest part of a workspace, and rarely changes. */
const jsonCache = new WeakMap<Graph, string>();

/** The graph's fields as the end of a JSON object: with the closing brace, but without the opening one. */
function jsonOf(graph: Graph): string {
  const known = jsonCache.get(graph);
  if (known) return known;
  // Joining the edges vertex by vertex is several times faster than joining one list of a million numbers.
  const ends = vertices(graph).flatMap((v) => {
    const later = neighbours(graph, v).filter((w) => w > v);
    return later.length > 0 ? `${v},${later.join(`,${v},`)}` : [];
  });
  const network = graph.network && {
    ...graph.network,
    factors: graph.network.factors.map(({ scope, values }) => ({ scope, values: [...values] })),
  };
  const { arcs, networkFault, weights } = graph;
  const rest = JSON.stringify({ arcs: arcs?.flat(), network, networkFault, weights }).slice(1);
  const json = `"vertices":${JSON.stringify(graph.names)},"edges":[${ends.join()}]${rest === '}' ? '' : ','}${rest}`;
  jsonCache.set(graph, json);
  return json;
}

export function writeWorkspace({
  title,
  drawing: { graph, positions },
  settings,
  step,
  fields,
}: Snapshot): string {
  const topLevel: Record<string, unknown> = {};
  const storedSettings: Record<string, unknown> = { ...settings };
  for (const [path, value] of Object.entries(fields))
    (path.startsWith(SETTINGS_PREFIX) ? storedSettings : topLevel)[path.replace(SETTINGS_PREFIX, '')] = value;
  const head = {
    format: FORMAT,
    version: VERSION,
    title,
    settings: storedSettings,
    step,
    ...topLevel,
    positions: positions.flatMap(({ x, y }) => [x, y]),
  };
  return `${JSON.stringify(head).slice(0, -1)},${jsonOf(graph)}`;
}
