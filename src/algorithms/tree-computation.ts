import { parentsOf, type TreeDecomposition } from '../graph/decomposition';
import type { Graph } from '../graph/graph';
import { formatCount, formatLargeCount, shorten } from '../graph/words';
import { plainText, set } from '../trace/sentence';
import { eliminate } from './elimination/eliminate';
import { minFill } from './greedy';
import { byFill, greedyOrdering } from './greedy/scores';
import { decompositionOf, type Outcome } from './outcome';
import { DEFAULT_OPTIONS } from './params';

/** The heuristic whose decomposition a computation runs on, unless the user chooses another. */
export const DEFAULT_TREE_ALGORITHM = minFill.id;

/** The decomposition of an outcome. If there is none, because the run was stopped too early, min-fill makes one. */
export const decompositionOrDefault = (graph: Graph, basis: Outcome | undefined): TreeDecomposition =>
  (basis && decompositionOf(graph, basis)) ??
  eliminate(graph, greedyOrdering(graph, DEFAULT_OPTIONS, byFill));

/**
 * The bags in postorder, so that each bag comes after all bags below it. Also gives the parent and the children of each
 * bag.
 */
export function bottomUpOrder(decomposition: TreeDecomposition): {
  order: number[];
  parents: number[];
  children: number[][];
} {
  const parents = parentsOf(decomposition);
  const children = parents.map((): number[] => []);
  parents.forEach((parent, child) => children[parent]?.push(child));
  const order: number[] = [];
  for (const stack = parents.length > 0 ? [parents.length - 1] : []; stack.length > 0;) {
    order.push(stack.pop() ?? 0);
    for (const child of children[order[order.length - 1]]) stack.push(child);
  }
  return { order: order.reverse(), parents, children };
}

/** The most rows, or entries, that the tables of one computation may have in all. */
export const MAX_TABLE_ROWS = 40_000_000;

export class TablesTooLarge extends Error {}

/**
 * Returns the total size of the tables for these bags, or throws `TablesTooLarge` if it is above `maxRows`. Call it
 * before making any table.
 */
export function checkTableSizes(
  graph: Graph,
  bags: TreeDecomposition['bags'],
  rowsOf: (bag: readonly number[]) => bigint,
  noun: string,
  maxRows = MAX_TABLE_ROWS,
): bigint {
  const sizes = bags.map(rowsOf);
  const total = sizes.reduce((a, b) => a + b, 0n);
  if (total <= maxRows) return total;
  const largest = sizes.reduce((a, b) => (b > a ? b : a));
  const bag = plainText(
    set(bags[sizes.indexOf(largest)]),
    graph.names.map((text) => shorten(text, 24)),
  );
  throw new TablesTooLarge(
    `This would take ${formatLargeCount(total)} ${noun}, and the limit is ${formatCount(maxRows)}. The bag ${bag} alone needs ${formatLargeCount(largest)}. A narrower decomposition may help.`,
  );
}
