import { compact } from './compact';
import { centreOfTree, parentsOf, treeAdjacencyOf, type TreeDecomposition } from './decomposition';
import { ascending, type Edge } from './graph';

export interface NiceKind {
  readonly kind: 'leaf' | 'introduce' | 'forget' | 'join';
  /** The vertex that this bag introduces or forgets. */
  readonly vertex?: number;
}

/** Renumbers the bags so that the centre of the tree is last. The last bag is the root, so the tree becomes shallow. */
function rootAtCentre({ bags, edges }: TreeDecomposition): TreeDecomposition {
  const last = bags.length - 1;
  const centre = centreOfTree(treeAdjacencyOf({ bags, edges }));
  const swap = (id: number) => {
    if (id === centre) return last;
    return id === last ? centre : id;
  };
  return { bags: bags.map((_, id) => bags[swap(id)]), edges: edges.map(([a, b]) => [swap(a), swap(b)]) };
}

/**
 * A nice tree decomposition of the same width, rooted at its last bag. A leaf has one vertex. An introduce or forget
 * bag differs from its only child by one vertex. A join bag has two children that are equal to it. `spend` is called
 * with the size of each new bag, and may throw to end the work.
 */
export function makeNice(
  given: TreeDecomposition,
  spend: (size: number) => void = () => {},
): TreeDecomposition & { kinds: NiceKind[] } {
  const compacted = rootAtCentre(compact(given));
  const children = compacted.bags.map((): number[] => []);
  parentsOf(compacted).forEach((parent, child) => children[parent]?.push(child));
  const topDown = compacted.bags.length > 0 ? [compacted.bags.length - 1] : [];
  for (const bag of topDown) for (const child of children[bag]) topDown.push(child);

  const bags: (readonly number[])[] = [];
  const kinds: NiceKind[] = [];
  const edges: Edge[] = [];
  const addBag = (members: readonly number[], kind: NiceKind, ...below: number[]) => {
    spend(members.length);
    for (const child of below) edges.push([child, bags.length]);
    kinds.push(kind);
    return bags.push(members) - 1;
  };
  // Adds a chain of forget bags and then introduce bags above the bag `from`, and returns the top of the chain.
  const addChainTo = (wanted: readonly number[], from: number) => {
    const had = new Set(bags[from]);
    const needs = new Set(wanted);
    let top = from;
    for (const vertex of had)
      if (!needs.has(vertex))
        top = addBag(
          bags[top].filter((v) => v !== vertex),
          { kind: 'forget', vertex },
          top,
        );
    for (const vertex of needs)
      if (!had.has(vertex))
        top = addBag([...bags[top], vertex].sort(ascending), { kind: 'introduce', vertex }, top);
    return top;
  };

  // For each bag of the compact decomposition, the nice bag that equals it and covers its whole subtree.
  const tops: number[] = [];
  for (const id of topDown.reverse()) {
    const members = compacted.bags[id];
    const below =
      children[id].length > 0
        ? children[id].map((child) => tops[child])
        : [addBag(members.slice(0, 1), { kind: 'leaf' })];
    tops[id] = below
      .map((from) => addChainTo(members, from))
      .reduce((a, b) => addBag(members, { kind: 'join' }, a, b));
  }
  return { bags, edges, kinds };
}

export const TREE_SHAPES = ['compact', 'nice'] as const;
export type TreeShape = (typeof TREE_SHAPES)[number];
