import { countCommon, has } from '../../graph/bits';
import { UNLIMITED } from '../budget';
import { Minor } from './minor';

export type Reduction =
  /** Its neighbours form a clique. */
  | { readonly rule: 'simplicial'; readonly vertex: number }
  /** They do without the odd one, and its degree is at most the lower bound. */
  | { readonly rule: 'almost-simplicial'; readonly vertex: number; readonly odd: number }
  /** No other rule applies, but the minimum degree, which this vertex has, raises the lower bound. */
  | { readonly rule: 'degree'; readonly vertex: number };

function ruleFor(minor: Minor, vertex: number, low: number): Reduction | undefined {
  const { rows, degrees } = minor;
  const around = minor.neighbours(vertex);
  const lacking = (w: number) => degrees[vertex] - 1 - countCommon(rows[vertex], rows[w]);
  const first = around.find((w) => lacking(w) > 0);
  if (first === undefined) return { rule: 'simplicial', vertex };
  if (degrees[vertex] > low) return undefined;
  // The odd one is an end of every missing edge.
  const others = minor.strangers(vertex, first);
  const odd = [first, ...(others.length === 1 ? others : [])].find((x) =>
    around.every((w) => w === x || lacking(w) === (has(rows[x], w) ? 0 : 1)),
  );
  return odd === undefined ? undefined : { rule: 'almost-simplicial', vertex, odd };
}

/**
 * Eliminates vertices by the safe rules of Bodlaender, Koster and van den Eijkhof (2005), until none applies.
 * Then treewidth = max(bound, treewidth of what is left), if `known` is a lower bound too. Each reduction is
 * yielded before it is made.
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
        minor.prove(minor.degrees[vertex], [vertex, ...minor.neighbours(vertex)]);
      minor.merge(vertex, reduction.rule === 'almost-simplicial' ? reduction.odd : -1);
    }
    if (minor.size < before) continue;
    const vertex = minor.least(minor.degrees);
    if (minor.degrees[vertex] <= Math.max(known, minor.bound)) return;
    yield { rule: 'degree', vertex };
    minor.prove(minor.degrees[vertex]);
  }
}
