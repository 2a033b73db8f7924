import { edgeCount, type Graph } from '../../graph/graph';
import { lazyModule, type Walkthrough } from '../algorithm';

/** Each edge needs two questions (delete and contract), and each gets a mark. With more edges, the page would stall. */
const MAX_EDGES = 20_000;

const criticalModule = lazyModule(() => import('./narrate-critical'));
const shrinkingModule = lazyModule(() => import('./narrate-shrinking'));
const applies = (graph: Graph) => edgeCount(graph) <= MAX_EDGES;

export const whatMatters: Walkthrough<'searchSeconds'> = {
  id: 'critical',
  name: 'What matters?',
  title: 'Marks the vertices and edges on which the treewidth depends',
  kind: 'investigation',
  takes: ['searchSeconds'],
  code: [
    {
      title: 'Try each change',
      lines: [
        { depth: 0, text: 'find the treewidth' },
        { depth: 0, text: 'for each vertex v and each edge e:' },
        { depth: 1, text: 'mark v if removing v lowers the treewidth' },
        { depth: 1, text: 'mark e if deleting e lowers the treewidth' },
        { depth: 1, text: 'mark e if contracting e lowers the treewidth' },
      ],
    },
  ],
  applies,
  prepare: criticalModule.prepare,
  narrate: (graph, { searchSeconds, timeLimit }, recorder) =>
    criticalModule.get().narrateCritical(graph, searchSeconds ?? timeLimit, recorder),
};

export const shrinking: Walkthrough<'searchSeconds'> = {
  id: 'shrink',
  name: 'Shrink',
  title: 'Deletes and contracts edges for as long as the treewidth stays the same',
  kind: 'investigation',
  takes: ['searchSeconds'],
  code: [
    {
      title: 'Shrink the graph',
      lines: [
        { depth: 0, text: 'while the treewidth stays the same:' },
        { key: 'remove', depth: 1, text: 'remove vertices' },
        { key: 'contract', depth: 1, text: 'then contract edges' },
        { key: 'delete', depth: 1, text: 'then delete edges' },
        { key: 'result', depth: 0, text: 'what is left is a minor' },
      ],
    },
  ],
  applies,
  prepare: shrinkingModule.prepare,
  narrate: (graph, { searchSeconds, timeLimit }, recorder) =>
    shrinkingModule.get().narrateShrinking(graph, searchSeconds ?? timeLimit, recorder),
};
