import type { TieRule } from '../../algorithms/ties';
import type { Drawing } from '../../graph/drawing';
import { type Edge, type Graph, neighbours, vertices } from '../../graph/graph';
import type { TreeShape } from '../../graph/nice';
import type { Omission } from '../builder';
import type { Alternative } from '../guess/guess';

/** Which run the stepper shows. Vertices go by name, so that a setting outlives an edit of the graph. */
export interface Settings {
  readonly algorithm: string;
  /** Without it, the best start vertex. */
  readonly start?: string;
  readonly ties: TieRule;
  readonly seed: number;
  readonly from?: string;
  /** Without it, the one that suits the graph. */
  readonly view?: 'drawing' | 'matrix';
  readonly shape?: TreeShape;
  /** The run's first picks, up to the last tie that the user broke. */
  readonly choices?: readonly string[];
  /** Likewise the first separators. */
  readonly cuts?: readonly (readonly string[])[];
  /** The user's own ordering, decomposition and heuristic. */
  readonly hand?: readonly string[];
  readonly given?: { readonly bags: readonly (readonly string[])[]; readonly edges: readonly Edge[] };
  readonly code?: string;
  readonly rival?: Rival;
  /** The page of a lesson that this workspace is the scene of. */
  readonly lesson?: { readonly id: string; readonly page: number };
}

/** A second run, shown beside the first. */
export type Rival = Pick<Settings, 'algorithm' | 'start' | 'ties'>;

/** How a graph was read, if that took a guess. */
export interface Guessed {
  readonly format: string;
  readonly warnings: readonly string[];
  readonly leftOut: readonly Omission[];
  readonly alternatives: readonly Alternative[];
  /** What is needed to read it again. A long text is not kept. */
  readonly text?: string;
  readonly fileName?: string;
  readonly index?: number;
}

/** All that is kept of a user's work: in autosaves, saved files and links alike. */
export interface Workspace {
  readonly title: string;
  readonly drawing: Drawing;
  readonly settings: Settings;
  /** Only autosaves hold this: the text may have columns that were never meant to be shared. */
  readonly guessed?: Guessed;
}

export interface Snapshot extends Workspace {
  readonly step: number;
  /** Set if the debugger is open. */
  readonly debug?: { readonly marksNeedless: boolean };
  /** What an open-ended search had found, since a second run would end elsewhere. No proof is taken on trust. */
  readonly found?: { readonly ordering: readonly number[]; readonly finished: boolean };
}

export const FORMAT = 'treewidth-lab';
export const VERSION = 1;

/** The graph's fields as JSON. It is by far the longest part, and most saves leave it as it was. */
let written: { graph: Graph; fields: string } | undefined;

function fieldsOf(graph: Graph): string {
  if (written?.graph === graph) return written.fields;
  const ends: number[] = [];
  for (const v of vertices(graph)) for (const w of neighbours(graph, v)) if (v < w) ends.push(v, w);
  written = {
    graph,
    fields: JSON.stringify({ vertices: graph.names, edges: ends, arcs: graph.arcs?.flat() }).slice(1),
  };
  return written.fields;
}

export function writeWorkspace({
  title,
  drawing: { graph, positions },
  settings,
  step,
  found,
  debug,
  guessed,
}: Snapshot): string {
  const head = {
    format: FORMAT,
    version: VERSION,
    title,
    settings,
    step,
    found,
    debug,
    guessed,
    positions: positions.flatMap(({ x, y }) => [x, y]),
  };
  return `${JSON.stringify(head).slice(0, -1)},${fieldsOf(graph)}`;
}
