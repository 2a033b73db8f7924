import type { Graph } from '../graph/graph';
import type { Frame } from '../trace/timeline';
import { bagsView } from './bags';
import { drawingView } from './drawing';
import { labelsView } from './labels';
import { listsView } from './lists';
import { matrixView } from './matrix';
import { minorView } from './minor';
import { outlineView } from './outline';
import { setsView } from './sets';
import { tableView } from './table';
import { tracksView } from './tracks';
import type { View } from './view';

/** The views, in order of preference. The last view of each pane suits anything. */
export const VIEWS: readonly View[] = [
  matrixView,
  drawingView,
  labelsView,
  bagsView,
  outlineView,
  tracksView,
  minorView,
  setsView,
  listsView,
  tableView,
];

export function viewFor(pane: View['pane'], graph: Graph, frame?: Frame, chosen?: string): View {
  const views = VIEWS.filter((view) => view.pane === pane);
  return views.find(({ id }) => id === chosen) ?? views.find((view) => view.suits(graph, frame)) ?? views[0];
}
