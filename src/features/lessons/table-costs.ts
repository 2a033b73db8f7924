import { eliminate } from '../../algorithms/elimination/eliminate';
import { adjacent, type Graph, vertices } from '../../graph/graph';
import { entriesOver, totalTableSize } from '../../graph/table-size';
import { factOf } from './facts';

/** The total number of table entries for this elimination ordering. */
export const entriesBy = (graph: Graph, ordering: readonly number[]): number =>
  Number(totalTableSize(graph, eliminate(graph, Int32Array.from(ordering))));

type BagTest = (bag: readonly number[]) => boolean;

/**
 * Yields every elimination ordering whose bags all pass the test. It takes exponential time, so the graph must be tiny.
 */
function* orderingsWith(
  graph: Graph,
  passes: BagTest,
  begun: readonly number[] = [],
): Generator<readonly number[]> {
  const left = vertices(graph).filter((v) => !begun.includes(v));
  if (left.length === 0) yield begun;
  for (const v of left) {
    // The remaining neighbours of v are those that it reaches through eliminated vertices.
    const reached = new Set([v]);
    for (const u of reached) for (const w of begun) if (adjacent(graph, u, w)) reached.add(w);
    const bag = left.filter((w) => w === v || [...reached].some((u) => adjacent(graph, u, w)));
    if (passes(bag)) yield* orderingsWith(graph, passes, [...begun, v]);
  }
}

/**
 * Whether the numbers of states decide which ordering is best. That holds if min-weight has a larger width than
 * min-fill, but fewer table entries than min-fill and than every ordering of the smallest width.
 */
export function doStatesMatter(graph: Graph, treewidthOf: (graph: Graph) => number): boolean {
  if (factOf('min-weight.value', graph) <= factOf('min-fill.value', graph)) return false;
  const target = factOf('min-weight.tables', graph);
  if (factOf('min-fill.tables', graph) <= target) return false;
  const treewidth = treewidthOf(graph);
  const isSmall: BagTest = (bag) => bag.length <= treewidth + 1 && entriesOver(graph, bag) <= target;
  for (const ordering of orderingsWith(graph, isSmall))
    if (entriesBy(graph, ordering) <= target) return false;
  return true;
}
