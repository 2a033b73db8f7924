import { edgesToParents, type TreeDecomposition } from '../graph/decomposition';
import { ascending, type Edge } from '../graph/graph';
import { EMPTY_LABEL, type Label, type LexLabel } from './label';
import type { Bag, Change, VertexStatus } from './step';

/** The state of a run at some step: the result of applying all changes so far. */
export interface TraceState {
  labels: Label[];
  statuses: VertexStatus[];
  /** The vertex at each position of the ordering, or −1. */
  ordering: Int32Array;
  /** The fill edges, in one batch for each change that added some. */
  fill: (readonly Edge[])[];
  /** The contractions so far, each as [the vertex, the vertex that it was merged into]. */
  merges: Edge[];
  bags: Map<number, Bag>;
  /** The width, or the lower bound, so far. */
  value: number | null;
}

export const initialState = (n: number): TraceState => ({
  labels: Array<Label>(n).fill(null),
  statuses: Array<VertexStatus>(n).fill('open'),
  ordering: new Int32Array(n).fill(-1),
  fill: [],
  merges: [],
  bags: new Map(),
  value: null,
});

export const copyState = (state: TraceState): TraceState => ({
  labels: state.labels.slice(),
  statuses: state.statuses.slice(),
  ordering: state.ordering.slice(),
  fill: state.fill.slice(),
  merges: state.merges.slice(),
  bags: new Map(state.bags),
  value: state.value,
});

const BLANK_LABELS = { none: null, zero: 0, empty: EMPTY_LABEL };

export function applyChange(state: TraceState, change: Change): void {
  const { labels } = state;
  switch (change.kind) {
    case 'reset-labels':
      labels.fill(BLANK_LABELS[change.to]);
      break;
    case 'set-counters':
      change.vertices.forEach((v, i) => (labels[v] = change.values[i]));
      break;
    case 'add-to-counters':
      for (const v of change.vertices) labels[v] = Number(labels[v]) + change.amount;
      break;
    case 'append-to-labels':
      appendToLabels(labels, change.vertices, change.position);
      break;
    case 'place':
      state.ordering[change.index] = change.vertex;
      break;
    case 'status':
      for (const v of change.vertices) state.statuses[v] = change.status;
      break;
    case 'merge':
      state.merges.push([change.vertex, change.into]);
      break;
    case 'fill':
      state.fill.push(change.edges);
      break;
    case 'drop-fill':
      state.fill = [];
      break;
    case 'bag':
      state.bags.set(change.id, change.bag);
      break;
    case 'attach': {
      const bag = state.bags.get(change.id);
      if (bag) state.bags.set(change.id, { ...bag, parent: change.parent });
      break;
    }
    case 'drop-bag':
      state.bags.delete(change.id);
      break;
    case 'value':
      state.value = change.value;
      break;
  }
}

function appendToLabels(labels: Label[], vertices: readonly number[], position: number): void {
  // Equal labels must be one object. An earlier step may have appended this position to other labels, so those are
  // collected first, by their prefix.
  const extendedByPrefix = new Map<Label, LexLabel>();
  for (const label of labels) {
    if (typeof label === 'object' && label?.last === position) extendedByPrefix.set(label.before, label);
  }
  for (const v of vertices) {
    const before = labels[v];
    if (typeof before === 'number') throw new Error('A counter cannot be appended to.');
    labels[v] = extendedByPrefix.get(before) ?? { last: position, before };
    extendedByPrefix.set(before, labels[v]);
  }
}

export const openVertices = ({ statuses }: TraceState): number[] =>
  statuses.flatMap((status, v) => (status === 'open' ? v : []));

/** The open vertices whose label equals that of v, with v itself. */
export function tiedWith({ labels, statuses }: TraceState, v: number): number[] {
  const tied: number[] = [];
  for (let w = 0; w < labels.length; w++) {
    if (w === v || (statuses[w] === 'open' && labels[w] === labels[v])) tied.push(w);
  }
  return tied;
}

export function decompositionOfBags(bags: ReadonlyMap<number, Bag>): TreeDecomposition {
  const entries = [...bags].sort(([a], [b]) => ascending(a, b));
  const index = new Map(entries.map(([id], i) => [id, i]));
  return {
    bags: entries.map(([, bag]) => bag.vertices),
    edges: edgesToParents(entries.map(([, bag]) => index.get(bag.parent) ?? -1)),
  };
}
