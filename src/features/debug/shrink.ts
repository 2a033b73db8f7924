import { createGraph, edges, type Graph, inducedSubgraph, vertices } from '../../graph/graph';

/**
 * Delta debugging (Zeller and Hildebrandt, 2002) on a list: tries to remove its halves, then its quarters, and so on
 * down to single items. A removal stays if the rest still `fails`. Yields the remaining items after each try, so that
 * the caller can stop at any time.
 */
function* removeChunks<T>(
  all: readonly T[],
  fails: (kept: readonly T[]) => boolean,
): Generator<readonly T[]> {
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
 * Removes vertices and edges for as long as the graph still fails. The remaining vertices keep their names and their
 * order. `isMinimal` says that no single vertex or edge can be removed. It is false only if `mustStop` ended the work.
 */
export function shrink(
  start: Graph,
  fails: (graph: Graph) => boolean,
  mustStop: (smallest: Graph) => boolean = () => false,
): { graph: Graph; isMinimal: boolean } {
  let graph = start;
  const acceptIfFailing = (candidate: Graph) => {
    const isFailing = fails(candidate);
    if (isFailing) graph = candidate;
    return isFailing;
  };
  const passes = [
    (from: Graph) =>
      removeChunks(vertices(from), (kept) => kept.length > 0 && acceptIfFailing(inducedSubgraph(from, kept))),
    (from: Graph) => removeChunks(edges(from), (kept) => acceptIfFailing(createGraph(from.names, kept))),
  ];
  // A heuristic's width is not monotone: after one removal, an item that was needed before may become removable. So the
  // passes repeat until they remove nothing.
  for (let before: Graph | undefined; before !== graph;) {
    before = graph;
    for (const pass of passes)
      for (const _ of pass(graph)) if (mustStop(graph)) return { graph, isMinimal: false };
  }
  return { graph, isMinimal: true };
}
