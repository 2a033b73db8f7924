import type { Graph } from '../graph/graph';
import type { Frame } from '../trace/timeline';
import { bagsView } from './bags';
import { drawingView } from './drawing';
import { matrixView } from './matrix';
import { outlineView } from './outline';
import { tracksView } from './tracks';
import { tableView } from './table';
import type { View } from './view';

/** For each pane, the last one suits anything. */
export const VIEWS: readonly View[] = [matrixView, drawingView, bagsView, outlineView, tracksView, tableView];

export function viewFor(pane: View['pane'], graph: Graph, frame?: Frame, chosen?: string): View {
  const views = VIEWS.filter((view) => view.pane === pane);
  return views.find(({ id }) => id === chosen) ?? views.find((view) => view.suits(graph, frame)) ?? views[0];
}
