import type { StoredParams } from '../../algorithms/params';
import type { Drawing } from '../../graph/drawing';
import { type Graph, neighbours, vertices } from '../../graph/graph';
import { InputError } from '../error';

/** Which run the stepper shows. */
export type Settings = StoredParams & {
  readonly algorithm: string;
  /** The id of the graph's view. Without it, the one that suits the graph. */
  readonly view?: string;
  /** The id of the decomposition's view. Without it, the first that is readable. */
  readonly treeView?: string;
  /** Whether the graph's pane hides eliminated vertices. Without it, it does where they would crowd the picture. */
  readonly hidesEliminated?: boolean;
  /** Set if Play, the step buttons and the clicker go by whole iterations. */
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
  /** What the features keep, by its key in the JSON, or by `settings.` and its key. They check it themselves. */
  readonly fields: Readonly<Record<string, unknown>>;
}

export const IN_SETTINGS = 'settings.';

export const damaged = (part: string): InputError =>
  new InputError(`the workspace is damaged in its field "${part}".`);

export const FORMAT = 'treewidth-lab';
export const VERSION = 1;

/** The graph's fields as JSON. It is by far the longest part, and most saves leave it as it was. */
const written = new WeakMap<Graph, string>();

function jsonOf(graph: Graph): string {
  const known = written.get(graph);
  if (known) return known;
  // A vertex at a time is several times as quick as one list of a million numbers.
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
  written.set(graph, json);
  return json;
}

export function writeWorkspace({
  title,
  drawing: { graph, positions },
  settings,
  step,
  fields,
}: Snapshot): string {
  const [top, inner]: Record<string, unknown>[] = [{}, { ...settings }];
  for (const [path, value] of Object.entries(fields))
    (path.startsWith(IN_SETTINGS) ? inner : top)[path.replace(IN_SETTINGS, '')] = value;
  const head = {
    format: FORMAT,
    version: VERSION,
    title,
    settings: inner,
    step,
    ...top,
    positions: positions.flatMap(({ x, y }) => [x, y]),
  };
  return `${JSON.stringify(head).slice(0, -1)},${jsonOf(graph)}`;
}
