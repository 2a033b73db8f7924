import { countWord, lowestBit } from '../../graph/bits';
import { range } from '../../graph/graph';
import { Budget } from '../budget';
import { binomial, MOST_IN_MASK, SmallGraph, subsetsOf } from './masks';

const BINOMIALS = range(MOST_IN_MASK + 1).map((n) =>
  range(MOST_IN_MASK + 2).map((k) => (k > n ? 0 : binomial(n, k))),
);

/** The place of a set among those of its size. */
function rankOf(set: number): number {
  let rank = 0;
  for (let rest = set, i = 1; rest !== 0; rest &= rest - 1) rank += BINOMIALS[lowestBit(rest)][i++];
  return rank;
}

/** Where a robber is safe from k cops: for each placing of all of them, and of all but the one in the air. */
class Safety {
  readonly placings: Int32Array;
  landed: Int32Array;
  private lifted: Int32Array;

  constructor(
    private readonly graph: SmallGraph,
    k: number,
    private readonly budget: Budget,
  ) {
    this.placings = subsetsOf(graph.size, k);
    this.landed = this.placings.map((cops) => graph.all & ~cops);
    this.lifted = subsetsOf(graph.size, k - 1).map((cops) => graph.all & ~cops);
  }

  /**
   * Takes away every place from which some move of the cops, a retreat included, leaves no safe place within
   * reach. `changed` are the placings to look at. Returns whether any place is left.
   */
  settle(changed: number[]): boolean {
    const { graph, placings, landed, lifted } = this;
    for (let at = changed.pop(); at !== undefined; at = changed.pop()) {
      this.budget.tick();
      if (landed[at] === 0) return false;
      for (let flyers = placings[at]; flyers !== 0; flyers &= flyers - 1) {
        const staying = placings[at] & ~(flyers & -flyers);
        const rank = rankOf(staying);
        const safe = graph.flood(landed[at], lifted[rank]);
        if (safe === lifted[rank]) continue;
        lifted[rank] = safe;
        for (let targets = graph.all & ~staying; targets !== 0; targets &= targets - 1) {
          const next = rankOf(staying | (targets & -targets));
          if ((landed[next] & ~safe) === 0) continue;
          landed[next] &= safe;
          changed.push(next);
        }
      }
    }
    return true;
  }

  /** Keeps only the places that touch a set, if the robber is still safe then. */
  commit(set: number, divided: readonly number[]): boolean {
    const { graph, landed } = this;
    const reach = graph.around(set);
    if (landed.some((safe) => (safe & reach) === 0)) return false;
    const before = [landed.slice(), this.lifted.slice()];
    const changed = divided.filter((at) => landed[at] !== (landed[at] = graph.flood(reach, landed[at])));
    if (this.settle(changed)) return true;
    [this.landed, this.lifted] = before;
    return false;
  }
}

/** For each set of k vertices, a component without them. Any two of these touch. */
export interface Haven {
  readonly placings: Int32Array;
  readonly components: Int32Array;
}

/**
 * A haven from k ≥ 1 cops, which exists exactly if the treewidth is at least k. Where several components are safe,
 * one is chosen and all that miss it are given up. As long as a safe place is left, so is a haven (Chapelle,
 * Mazoit and Todinca, 2009), so no choice has to be taken back later.
 */
export function findHaven(graph: SmallGraph, k: number, budget: Budget): Haven | undefined {
  const safety = new Safety(graph, k, budget);
  let divided = range(safety.placings.length);
  if (!safety.settle([...divided])) return undefined;
  const componentsAt = (at: number) => graph.componentsOf(safety.landed[at]);
  while ((divided = divided.filter((at) => componentsAt(at).length > 1)).length > 0) {
    const choices = componentsAt(divided[0]).sort((a, b) => countWord(b) - countWord(a));
    if (!choices.some((set) => safety.commit(set, divided))) return undefined;
  }
  return { placings: safety.placings, components: safety.landed };
}
