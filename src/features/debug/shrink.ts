import { createGraph, edges, type Graph, induced, vertices } from '../../graph/graph';

/**
 * Delta debugging (Zeller and Hildebrandt, 2002) on a list: tries to remove its halves, then its quarters, and so on
 * down to single items. Yields what is kept after each try, so that the caller can stop at any time.
 */
function* thinned<T>(all: readonly T[], fails: (kept: readonly T[]) => boolean): Generator<readonly T[]> {
  let kept = all;
  for (let size = Math.max(1, kept.length >> 1); size >= 1; size >>= 1) {
    for (let at = 0; at < kept.length;) {
      const rest = kept.toSpliced(at, size);
      if (fails(rest)) kept = rest;
      else at += size;
      yield kept;
    }
  }
}

/**
 * Removes vertices and edges for as long as the graph still fails. Names and the order of the vertices stay. The
 * result `isMinimal` if no single vertex or edge can be removed, which holds unless `mustStop` ended the work.
 */
export function shrink(
  start: Graph,
  fails: (graph: Graph) => boolean,
  mustStop: (smallest: Graph) => boolean = () => false,
): { graph: Graph; isMinimal: boolean } {
  let graph = start;
  const takes = (candidate: Graph) => {
    const isFailing = fails(candidate);
    if (isFailing) graph = candidate;
    return isFailing;
  };
  const passes = [
    (from: Graph) => thinned(vertices(from), (kept) => kept.length > 0 && takes(induced(from, kept))),
    (from: Graph) => thinned(edges(from), (kept) => takes(createGraph(from.names, kept))),
  ];
  // A heuristic is not monotone: after one removal, an item that had to stay may be free to go.
  for (let before: Graph | undefined; before !== graph;) {
    before = graph;
    for (const pass of passes)
      for (const _ of pass(graph)) if (mustStop(graph)) return { graph, isMinimal: false };
  }
  return { graph, isMinimal: true };
}
