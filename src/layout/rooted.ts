import type { Bags } from '../trace/step';

/** The bags as a rooted forest. Each number is the id of a bag. */
export interface RootedForest {
  readonly roots: readonly number[];
  /** The children of each bag, sorted so that the child with the largest subtree comes last. */
  readonly children: ReadonlyMap<number, readonly number[]>;
  /** All bags in depth-first preorder. */
  readonly order: readonly number[];
}

export function rootedForestOf(bags: Bags): RootedForest {
  const children = new Map(Array.from(bags.keys(), (id): [number, number[]] => [id, []]));
  const roots: number[] = [];
  for (const [id, { parent }] of bags) (children.get(parent) ?? roots).push(id);
  const preorder = () => {
    const order: number[] = [];
    const stack = roots.toReversed();
    for (let id = stack.pop(); id !== undefined; id = stack.pop()) {
      order.push(id);
      for (const child of children.get(id)?.toReversed() ?? []) stack.push(child);
    }
    return order;
  };
  const subtreeSizes = new Map<number, number>();
  const subtreeSizeOf = (id: number) => subtreeSizes.get(id) ?? 1;
  for (const id of preorder().reverse()) {
    const below = children.get(id)?.sort((a, b) => subtreeSizeOf(a) - subtreeSizeOf(b)) ?? [];
    subtreeSizes.set(
      id,
      below.reduce((sum, child) => sum + subtreeSizeOf(child), 1),
    );
  }
  return { roots, children, order: preorder() };
}
