import { eliminate } from '../../algorithms/elimination/eliminate';
import { adjacent, type Graph, vertices } from '../../graph/graph';
import { tableEntriesOver, totalTableSize } from '../../graph/table-size';
import { computeFact } from './facts';

/** The total number of table entries for this elimination ordering. */
export const totalEntriesOf = (graph: Graph, ordering: readonly number[]): number =>
  Number(totalTableSize(graph, eliminate(graph, Int32Array.from(ordering))));

type BagTest = (bag: readonly number[]) => boolean;

/**
 * Yields every elimination ordering whose bags all pass the test. It takes exponential time, so the graph must be tiny.
 */
function* orderingsWith(
  graph: Graph,
  passes: BagTest,
  prefix: readonly number[] = [],
): Generator<readonly number[]> {
  const remaining = vertices(graph).filter((v) => !prefix.includes(v));
  if (remaining.length === 0) yield prefix;
  for (const v of remaining) {
    // The remaining neighbours of v are those that it reaches through eliminated vertices.
    const reached = new Set([v]);
    for (const u of reached) for (const w of prefix) if (adjacent(graph, u, w)) reached.add(w);
    const bag = remaining.filter((w) => w === v || [...reached].some((u) => adjacent(graph, u, w)));
    if (passes(bag)) yield* orderingsWith(graph, passes, [...prefix, v]);
  }
}

/**
 * Whether the numbers of states decide which ordering is best. That holds if min-weight has a larger width than
 * min-fill, but fewer table entries than min-fill and than every ordering of the smallest width.
 */
export function doStatesMatter(graph: Graph, treewidthOf: (graph: Graph) => number): boolean {
  if (computeFact('min-weight.value', graph) <= computeFact('min-fill.value', graph)) return false;
  const target = computeFact('min-weight.tables', graph);
  if (computeFact('min-fill.tables', graph) <= target) return false;
  const treewidth = treewidthOf(graph);
  const isSmall: BagTest = (bag) => bag.length <= treewidth + 1 && tableEntriesOver(graph, bag) <= target;
  for (const ordering of orderingsWith(graph, isSmall))
    if (totalEntriesOf(graph, ordering) <= target) return false;
  return true;
}
