import type { Bags } from '../trace/step';

/** Bags as a forest, ready to be walked. */
export interface Rooted {
  readonly roots: readonly number[];
  /** The one with the most bags below it comes last. */
  readonly children: ReadonlyMap<number, readonly number[]>;
  /** Each bag before those below it, and each branch in one piece. */
  readonly order: readonly number[];
}

export function rooted(bags: Bags): Rooted {
  const children = new Map(Array.from(bags.keys(), (id): [number, number[]] => [id, []]));
  const roots: number[] = [];
  for (const [id, { parent }] of bags) (children.get(parent) ?? roots).push(id);
  const walk = () => {
    const [order, stack]: number[][] = [[], roots.toReversed()];
    for (let id = stack.pop(); id !== undefined; id = stack.pop()) {
      order.push(id);
      for (const child of children.get(id)?.toReversed() ?? []) stack.push(child);
    }
    return order;
  };
  const weights = new Map<number, number>();
  const weightOf = (id: number) => weights.get(id) ?? 1;
  for (const id of walk().reverse()) {
    const below = children.get(id)?.sort((a, b) => weightOf(a) - weightOf(b)) ?? [];
    weights.set(
      id,
      below.reduce((sum, child) => sum + weightOf(child), 1),
    );
  }
  return { roots, children, order: walk() };
}
