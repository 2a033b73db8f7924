import { countCommon, has } from '../../graph/bits';
import { UNLIMITED } from '../budget';
import { Minor } from './minor';

export type Reduction =
  /** The neighbours of the vertex form a clique. */
  | { readonly rule: 'simplicial'; readonly vertex: number }
  /** Its neighbours other than `special` form a clique, and its degree is at most the lower bound. */
  | { readonly rule: 'almost-simplicial'; readonly vertex: number; readonly special: number }
  /** No other rule applies, but this vertex has the minimum degree, and that degree raises the lower bound. */
  | { readonly rule: 'degree'; readonly vertex: number };

function ruleFor(minor: Minor, vertex: number, lowerBound: number): Reduction | undefined {
  const { rows, degrees } = minor;
  const around = minor.neighbours(vertex);
  const missingAt = (w: number) => degrees[vertex] - 1 - countCommon(rows[vertex], rows[w]);
  const first = around.find((w) => missingAt(w) > 0);
  if (first === undefined) return { rule: 'simplicial', vertex };
  if (degrees[vertex] > lowerBound) return undefined;
  // The special neighbour must be an end of every edge that is missing between the neighbours.
  const others = minor.neighboursNotAdjacentTo(vertex, first);
  const special = [first, ...(others.length === 1 ? others : [])].find((x) =>
    around.every((w) => w === x || missingAt(w) === (has(rows[x], w) ? 0 : 1)),
  );
  return special === undefined ? undefined : { rule: 'almost-simplicial', vertex, special };
}

/**
 * Eliminates vertices by the safe rules of Bodlaender, Koster and van den Eijkhof (2005), until no rule applies.
 * `known` is a lower bound from elsewhere, which lets more rules apply. At the end, treewidth = max(`known`,
 * `minor.bound`, the treewidth of what is left). Each reduction is yielded before it is applied.
 */
export function* reduce(minor: Minor, known = -1, budget = UNLIMITED): Generator<Reduction> {
  while (minor.size > 0) {
    const before = minor.size;
    for (const vertex of minor.vertices()) {
      budget.tick();
      const reduction = ruleFor(minor, vertex, Math.max(known, minor.bound));
      if (!reduction) continue;
      yield reduction;
      if (reduction.rule === 'simplicial')
        minor.recordBound(minor.degrees[vertex], [vertex, ...minor.neighbours(vertex)]);
      minor.merge(vertex, reduction.rule === 'almost-simplicial' ? reduction.special : -1);
    }
    if (minor.size < before) continue;
    const vertex = minor.vertexWithMinScore(minor.degrees);
    if (minor.degrees[vertex] <= Math.max(known, minor.bound)) return;
    yield { rule: 'degree', vertex };
    minor.recordBound(minor.degrees[vertex]);
  }
}
