import { parentsOf, type TreeDecomposition } from './decomposition';
import { arcIndex, type Edge, type Graph, neighbours, range, vertices } from './graph';

/** A condition of tree decompositions that is broken, with a witness. */
export type DecompositionFault =
  | { condition: 'acyclic'; edge: Edge }
  | { condition: 'connected'; bags: Edge }
  | { condition: 'vertices'; vertex: number }
  | { condition: 'edges'; edge: Edge }
  | { condition: 'subtrees'; vertex: number; bags: Edge };

/**
 * Returns one fault for each broken condition, so the list is empty for a valid decomposition. If the bags do not form
 * a tree, that is the only fault reported. This check shares no code with the algorithms whose results it checks.
 */
export function validate(graph: Graph, decomposition: TreeDecomposition): DecompositionFault[] {
  const { bags } = decomposition;
  const closing = edgeClosingCycle(decomposition);
  if (closing) return [{ condition: 'acyclic', edge: closing }];
  const parents = parentsOf(decomposition);
  const unreachable = parents.indexOf(-2);
  if (unreachable >= 0) return [{ condition: 'connected', bags: [unreachable, bags.length - 1] }];

  // A "top" of v is a bag that contains v while its parent does not. The bags that contain v form subtrees, and each
  // subtree has one top. Two subtrees intersect exactly when one contains the top of the other, so it is enough to look
  // for the edges of v in the tops of v.
  const tops = graph.names.map((): number[] => []);
  const covered = new Uint8Array(graph.targets.length);
  const inBag = new Int32Array(tops.length).fill(-1);
  const inParent = new Int32Array(tops.length).fill(-1);
  bags.forEach((bag, index) => {
    for (const v of bag) inBag[v] = index;
    for (const v of bags[parents[index]] ?? []) inParent[v] = index;
    for (const v of new Set(bag)) {
      if (inParent[v] === index) continue;
      tops[v].push(index);
      for (let arc = graph.offsets[v]; arc < graph.offsets[v + 1]; arc++) {
        if (inBag[graph.targets[arc]] === index) covered[arc] = 1;
      }
    }
  });

  const faults: DecompositionFault[] = [];
  const missing = tops.findIndex((list) => list.length === 0);
  if (missing >= 0) faults.push({ condition: 'vertices', vertex: missing });
  for (const v of vertices(graph)) {
    const w = neighbours(graph, v).find(
      (x, i) => !covered[graph.offsets[v] + i] && !covered[arcIndex(graph, x, v)],
    );
    if (w === undefined) continue;
    faults.push({ condition: 'edges', edge: [v, w] });
    break;
  }
  const disconnected = tops.findIndex((list) => list.length > 1);
  if (disconnected >= 0)
    faults.push({
      condition: 'subtrees',
      vertex: disconnected,
      bags: [tops[disconnected][0], tops[disconnected][1]],
    });
  return faults;
}

function edgeClosingCycle({ bags, edges }: TreeDecomposition): Edge | undefined {
  const leader = range(bags.length);
  const find = (bag: number): number => {
    while (leader[bag] !== bag) bag = leader[bag] = leader[leader[bag]];
    return bag;
  };
  for (const edge of edges) {
    const [a, b] = edge.map(find);
    if (a === b) return edge;
    leader[a] = b;
  }
  return undefined;
}

/**
 * Explains a fault. Bags are numbered from 1, as in a `.td` file and in the pictures. If the user does not know the
 * bags by those numbers, pass `bags`, and each bag is named by its vertices.
 */
export function describeFault(
  { names }: Graph,
  fault: DecompositionFault,
  bags?: TreeDecomposition['bags'],
): string {
  const bag = (index: number) => (bags ? `{${bags[index].map((v) => names[v]).join(', ')}}` : index + 1);
  switch (fault.condition) {
    case 'acyclic':
      return `The bags must form a tree, but the edge between bags ${bag(fault.edge[0])} and ${bag(fault.edge[1])} closes a cycle.`;
    case 'connected':
      return `The bags must form a tree, but no path leads from bag ${bag(fault.bags[0])} to bag ${bag(fault.bags[1])}.`;
    case 'vertices':
      return `Every vertex must be in a bag, but vertex ${names[fault.vertex]} is in none.`;
    case 'edges':
      return `The two ends of every edge must share a bag, but no bag holds both ${names[fault.edge[0]]} and ${names[fault.edge[1]]}.`;
    case 'subtrees':
      return `The bags that contain a vertex must form a connected subtree, but vertex ${names[fault.vertex]} is in bags ${bag(fault.bags[0])} and ${bag(fault.bags[1])} and not in all bags between them.`;
  }
}
