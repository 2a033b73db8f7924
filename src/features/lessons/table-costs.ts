import { eliminate } from '../../algorithms/elimination/eliminate';
import { adjacent, type Graph, vertices } from '../../graph/graph';
import { totalTableSize } from '../../graph/table-size';
import { factOf } from './facts';

export const entriesBy = (graph: Graph, ordering: readonly number[]): number =>
  Number(totalTableSize(graph, eliminate(graph, Int32Array.from(ordering))));

/** Every ordering of at most this width, on a graph of a few vertices. */
function* orderingsWithin(
  graph: Graph,
  width: number,
  begun: readonly number[] = [],
): Generator<readonly number[]> {
  const left = vertices(graph).filter((v) => !begun.includes(v));
  if (left.length === 0) yield begun;
  for (const v of left) {
    // The remaining neighbours of v are those that it reaches through eliminated vertices.
    const reached = new Set([v]);
    for (const u of reached) for (const w of begun) if (adjacent(graph, u, w)) reached.add(w);
    const around = left.filter((w) => w !== v && [...reached].some((u) => adjacent(graph, u, w)));
    if (around.length <= width) yield* orderingsWithin(graph, width, [...begun, v]);
  }
}

/** Whether min-fill, and every ordering of the smallest width, has more table entries than the target. */
export function doStatesMatter(graph: Graph): boolean {
  const target = factOf('min-weight.tables', graph);
  if (factOf('min-fill.tables', graph) <= target) return false;
  if (factOf('min-weight.value', graph) <= factOf('min-fill.value', graph)) return false;
  for (const ordering of orderingsWithin(graph, factOf('treewidth', graph)))
    if (entriesBy(graph, ordering) <= target) return false;
  return true;
}
