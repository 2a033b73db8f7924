import { groupNestedBags } from '../graph/compact';
import type { Graph } from '../graph/graph';
import { tableEntriesOver } from '../graph/table-size';
import { formatLargeCount } from '../graph/words';
import type { Bags } from '../trace/step';

const cache = new WeakMap<Bags, ReadonlySet<number>>();

/** The ids of the bags that `totalTableSize` counts. A bag that lies inside a neighbour needs no table. */
function bagsWithTables(bags: Bags): ReadonlySet<number> {
  const cached = cache.get(bags);
  if (cached) return cached;
  const ids = [...bags.keys()];
  const indexOf = new Map(ids.map((id, index) => [id, index]));
  const { groups } = groupNestedBags(
    Array.from(bags.values(), ({ vertices }) => vertices),
    Array.from(bags.values(), ({ parent }) => indexOf.get(parent) ?? -1),
  );
  const found = new Set(groups.map(({ largest }) => ids[largest]));
  cache.set(bags, found);
  return found;
}

/** The number of entries in a bag's table, as text. Undefined if the graph is no network, or the bag needs no table. */
export function tableEntriesOfBag(graph: Graph, bags: Bags, id: number): string | undefined {
  const bag = bags.get(id);
  if (!graph.network || !bag || !bagsWithTables(bags).has(id)) return undefined;
  return formatLargeCount(tableEntriesOver(graph, bag.vertices));
}
