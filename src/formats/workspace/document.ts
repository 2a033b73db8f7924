import type { TieRule } from '../../algorithms/ties';
import type { Drawing } from '../../graph/drawing';
import { edges } from '../../graph/graph';

/** Which run the stepper shows. Vertices go by name, so that a setting outlives an edit of the graph. */
export interface Settings {
  readonly algorithm: string;
  /** Without it, the best start vertex. */
  readonly start?: string;
  readonly ties: TieRule;
  readonly seed: number;
  readonly from?: string;
}

/** All that is kept of a user's work: in autosaves, saved files and links alike. */
export interface Workspace {
  readonly title: string;
  readonly drawing: Drawing;
  readonly settings: Settings;
}

export interface Snapshot extends Workspace {
  readonly step: number;
}

export const FORMAT = 'treewidth-lab';
export const VERSION = 1;

export function writeWorkspace({ title, drawing: { graph, positions }, settings, step }: Snapshot): string {
  return JSON.stringify({
    format: FORMAT,
    version: VERSION,
    title,
    settings,
    step,
    vertices: graph.names,
    positions: positions.flatMap(({ x, y }) => [x, y]),
    edges: edges(graph).flat(),
    arcs: graph.arcs?.flat(),
  });
}
