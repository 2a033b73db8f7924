import { compact } from './compact';
import { bagsAround, centreOf, parentsOf, type TreeDecomposition } from './decomposition';
import { ascending, type Edge } from './graph';

export interface NiceKind {
  readonly kind: 'leaf' | 'introduce' | 'forget' | 'join';
  /** The vertex that it has and its child lacks, or the other way round. */
  readonly vertex?: number;
}

/** The same decomposition with its most central bag last, so that the tree below it is shallow. */
function centred({ bags, edges }: TreeDecomposition): TreeDecomposition {
  const last = bags.length - 1;
  const centre = centreOf(bagsAround({ bags, edges }));
  const swap = (id: number) => (id === centre ? last : id === last ? centre : id);
  return { bags: bags.map((_, id) => bags[swap(id)]), edges: edges.map(([a, b]) => [swap(a), swap(b)]) };
}

/**
 * A nice tree decomposition of the same width, rooted at its last bag. A leaf has one vertex; an introduce
 * or forget bag differs from its one child by one vertex; a join bag has two children equal to it.
 * `spend` hears the size of each bag, and may throw to end the work.
 */
export function makeNice(
  given: TreeDecomposition,
  spend: (size: number) => void = () => {},
): TreeDecomposition & { kinds: NiceKind[] } {
  const tight = centred(compact(given));
  const children = tight.bags.map((): number[] => []);
  parentsOf(tight).forEach((parent, child) => children[parent]?.push(child));
  const downwards = tight.bags.length > 0 ? [tight.bags.length - 1] : [];
  for (const bag of downwards) for (const child of children[bag]) downwards.push(child);

  const bags: (readonly number[])[] = [];
  const kinds: NiceKind[] = [];
  const edges: Edge[] = [];
  const put = (members: readonly number[], kind: NiceKind, ...below: number[]) => {
    spend(members.length);
    for (const child of below) edges.push([child, bags.length]);
    kinds.push(kind);
    return bags.push(members) - 1;
  };
  const leadTo = (wanted: readonly number[], from: number) => {
    const had = new Set(bags[from]);
    const needs = new Set(wanted);
    let top = from;
    for (const vertex of had)
      if (!needs.has(vertex))
        top = put(
          bags[top].filter((v) => v !== vertex),
          { kind: 'forget', vertex },
          top,
        );
    for (const vertex of needs)
      if (!had.has(vertex))
        top = put([...bags[top], vertex].sort(ascending), { kind: 'introduce', vertex }, top);
    return top;
  };

  const tops: number[] = [];
  for (const id of downwards.reverse()) {
    const members = tight.bags[id];
    const below =
      children[id].length > 0
        ? children[id].map((child) => tops[child])
        : [put(members.slice(0, 1), { kind: 'leaf' })];
    tops[id] = below
      .map((from) => leadTo(members, from))
      .reduce((a, b) => put(members, { kind: 'join' }, a, b));
  }
  return { bags, edges, kinds };
}

export const SHAPES = ['compact', 'nice'] as const;
export type TreeShape = (typeof SHAPES)[number];
