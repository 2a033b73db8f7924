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
  /**
   * Two vertices of the list that are not adjacent, if there are any. The ordering must be perfect on these vertices.
   * Then they form a clique if the earliest is adjacent to all the others, so only the earliest needs to be tested.
   */
  const nonAdjacentPair = (list: readonly number[]): Edge | undefined => {
    const a = list.length > 1 ? earliest(list) : -1;
    const b = a < 0 ? undefined : list.find((w) => w !== a && !adjacent(graph, a, w));
    return b === undefined ? undefined : [a, b];
  };
  const neighboursAfter = (v: number, than: number) =>
    [...neighbours(graph, v)].filter((w) => position[w] > position[than]);
  // The last vertex whose later neighbours are not a clique.
  const v = ordering.findLast((u) => nonAdjacentPair(neighboursAfter(u, u)));
  if (v === undefined) return { ordering };

  // The subgraph on the vertices after v is chordal, but with v it is not. So a chordless cycle passes through v. Apart
  // from v and two of its neighbours, the cycle lies in one component of the later vertices that are not adjacent to v.
  const near = new Set(neighboursAfter(v, v));
  const seen = new Set(near);
  for (const root of ordering.subarray(position[v] + 1)) {
    if (seen.has(root)) continue;
    const component = new Set([root]);
    const border = new Set<number>();
    for (const u of component) {
      seen.add(u);
      for (const w of neighboursAfter(u, v)) (near.has(w) ? border : component).add(w);
    }
    const ends = nonAdjacentPair([...border]);
    if (!ends) continue;
    // A shortest path between the two ends, through the component, has no chord.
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
