import { adjacent, type Edge, type Graph, invert, neighbours } from '../../graph/graph';
import { searchOnce } from '../search/define';
import { mcs } from '../search/mcs';

export type Chordality =
  { readonly ordering: Int32Array; readonly cycle?: undefined } | { readonly cycle: number[] };

/** A perfect elimination ordering if the graph is chordal, and otherwise a cycle with no chord. */
export function certifyChordality(graph: Graph): Chordality {
  const ordering = searchOnce(mcs, graph, 0);
  const position = invert(ordering);
  const earliest = (list: readonly number[]) => list.reduce((a, b) => (position[b] < position[a] ? b : a));
  /** Among vertices on which the ordering is perfect, the first lacks an edge if any does. */
  const apartIn = (list: readonly number[]): Edge | undefined => {
    const a = list.length > 1 ? earliest(list) : -1;
    const b = a < 0 ? undefined : list.find((w) => w !== a && !adjacent(graph, a, w));
    return b === undefined ? undefined : [a, b];
  };
  const later = (v: number, than: number) =>
    [...neighbours(graph, v)].filter((w) => position[w] > position[than]);
  const v = ordering.findLast((u) => apartIn(later(u, u)));
  if (v === undefined) return { ordering };

  // The vertices after v make a chordal graph, and with v they do not, so such a cycle passes through v. Its
  // far side lies in one component of what v is not adjacent to.
  const near = new Set(later(v, v));
  const seen = new Set(near);
  for (const root of ordering.subarray(position[v] + 1)) {
    if (seen.has(root)) continue;
    const component = new Set([root]);
    const border = new Set<number>();
    for (const u of component) {
      seen.add(u);
      for (const w of later(u, v)) (near.has(w) ? border : component).add(w);
    }
    const ends = apartIn([...border]);
    if (!ends) continue;
    const cameFrom = new Map([[ends[0], v]]);
    for (const [u] of cameFrom)
      for (const w of neighbours(graph, u))
        if (!cameFrom.has(w) && (component.has(w) || w === ends[1])) cameFrom.set(w, u);
    const cycle = [v];
    for (let u = ends[1]; u !== v; u = cameFrom.get(u) ?? v) cycle.push(u);
    return { cycle };
  }
  throw new Error('The search for a chordless cycle failed.');
}
