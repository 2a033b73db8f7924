// Turns a haven against k cops into a small bramble of order at least k + 1. This is a set cover problem: for each
// placement of the k cops, the bramble needs a set that the placement misses. All sets here are bit masks.
import { countWord, lowestBit } from '../../graph/bits';
import { range } from '../../graph/graph';
import { Budget } from '../budget';
import type { Haven } from './haven';
import { membersOf, SmallGraph } from './masks';

interface Member {
  readonly id: number;
  readonly set: number;
  /** The set together with its neighbours. */
  readonly reach: number;
}

/** Connected sets that all touch each other, with a count of the sets that each placement of the cops misses. */
class Family {
  members: Member[] = [];
  /** The indices of the placements that meet every set. When there are none, the bramble has the wanted order. */
  hitting: number[];
  /** For each placement, the number of sets that it misses. */
  private readonly counts: Uint16Array;
  /**
   * For each placement, the XOR of the ids of the sets that it misses. If it misses just one, this is that set's id.
   */
  private readonly owners: Int32Array;
  /** For each placement, a weight that grows in each round in which the placement meets every set. */
  private readonly weights: Int32Array;
  /** By id, the cost of removing a set: the total weight of the placements that miss this set and no other. */
  private readonly losses: number[] = [];

  constructor(
    private readonly graph: SmallGraph,
    private readonly placings: Int32Array,
  ) {
    this.hitting = range(placings.length);
    this.counts = new Uint16Array(placings.length);
    this.owners = new Int32Array(placings.length);
    this.weights = new Int32Array(placings.length).fill(1);
  }

  lossOf = ({ id }: Member): number => this.losses[id];
  misses = (at: number): boolean => this.counts[at] > 0;

  add(set: number): void {
    const { placings, counts, owners, weights, losses } = this;
    const id = losses.push(0) - 1;
    for (let at = 0; at < placings.length; at++) {
      if (placings[at] & set) continue;
      if (counts[at] === 0) losses[id] += weights[at];
      if (counts[at]++ === 1) losses[owners[at]] -= weights[at];
      owners[at] ^= id;
    }
    this.hitting = this.hitting.filter((at) => counts[at] === 0);
    this.members.push({ id, set, reach: this.graph.around(set) });
  }

  remove(member: Member): void {
    const { placings, counts, owners, weights, losses } = this;
    const { id, set } = member;
    for (let at = 0; at < placings.length; at++) {
      if (placings[at] & set) continue;
      owners[at] ^= id;
      if (--counts[at] === 1) losses[owners[at]] += weights[at];
      else if (counts[at] === 0) this.hitting.push(at);
    }
    this.members = this.members.filter((other) => other !== member);
  }

  /** Raises the weight of each placement that still meets every set, so that the search attends to the hard ones. */
  press(): void {
    for (const at of this.hitting) this.weights[at]++;
  }

  /**
   * Removes vertices from `whole` one by one, while a connected part is left that touches all members and satisfies
   * `fits`. Vertices of heavy hitting placements are removed first, so that those placements come to miss the set.
   */
  pared(whole: number, random: () => number, fits: (part: number) => boolean = () => true): number {
    const { graph, placings, weights } = this;
    let set = whole;
    const worth = new Float64Array(graph.size);
    // A sample of the placements is enough. One that has few vertices in the set is easier to avoid, and counts more.
    for (const at of this.hitting.slice(-200)) {
      const share = weights[at] / 4 ** countWord(placings[at] & whole);
      for (let rest = placings[at] & whole; rest !== 0; rest &= rest - 1) worth[lowestBit(rest)] += share;
    }
    const order = membersOf(whole)
      .map((v) => ({ v, key: (worth[v] + 0.01) * (0.3 + random()) }))
      .sort((a, b) => b.key - a.key);
    const isAllowed = (part: number) => this.members.every(({ reach }) => reach & part) && fits(part);
    for (const { v } of order) {
      if ((set & (1 << v)) === 0) continue;
      set = graph.componentsOf(set & ~(1 << v)).find(isAllowed) ?? set;
    }
    return set;
  }
}

/** Limits the number of sets, and of rounds, times the number of placements. More work may give a smaller bramble. */
const EFFORT = 1.7e8;
/** The local search ends after this many rounds in a row that find no smaller bramble. */
const PATIENCE = 1200;

/**
 * Searches for a bramble with few and small sets, such that no placement of the haven's cops meets all of them. Calls
 * `onFound` with the first such bramble and with each smaller one. Returns false, without any call, if the first
 * bramble would be too large.
 */
export function shrinkHaven(
  graph: SmallGraph,
  { placings, components }: Haven,
  random: () => number,
  budget: Budget,
  found: (sets: number[]) => void,
): boolean {
  const family = new Family(graph, placings);
  const cheapest = (among: Member[]) => among.reduce((a, b) => (family.lossOf(b) < family.lossOf(a) ? b : a));
  /**
   * Makes each set minimal, drops the sets that are not needed, and reports the bramble. Returns its number of sets.
   */
  const tidy = () => {
    for (const member of family.members) {
      budget.check();
      family.remove(member);
      if (family.hitting.length > 0) family.add(family.pared(member.set, random));
    }
    for (const member of family.members) if (family.lossOf(member) === 0) family.remove(member);
    found(family.members.map(({ set }) => set));
    return family.members.length;
  };
  /** A set must touch the haven's components that may be added later, or the sets would not form a bramble. */
  const touchesTheRest = (part: number) => {
    const reach = graph.around(part);
    return family.hitting.every((at) => components[at] & reach);
  };

  // Phase 1: build a bramble greedily from the haven's components, the smallest first.
  const bySize = range(placings.length).sort((a, b) => countWord(components[a]) - countWord(components[b]));
  for (const at of bySize) {
    budget.tick();
    if (!family.misses(at)) family.add(family.pared(components[at], random, touchesTheRest));
    if (family.members.length * placings.length > EFFORT) return false;
  }

  // Phase 2: local search for a bramble with fewer sets. Each round drops the sets that are needed least (but not the
  // newest), picks a placement that now meets every set, and adds a set that this placement misses.
  let best = tidy();
  // A bramble of order k + 1 has at least k + 1 sets.
  const minSetCount = countWord(placings[0]) + 1;
  const patience = Math.min(PATIENCE, 4 * placings.length);
  const maxRounds = EFFORT / placings.length;
  let gained = 0;
  for (let round = 0; round < Math.min(gained + patience, maxRounds) && best > minSetCount; round++) {
    budget.tick();
    while (family.members.length >= best - 1) family.remove(cheapest(family.members.slice(0, -1)));
    const at = family.hitting[Math.floor(random() * family.hitting.length)] ?? 0;
    const apart = (set: number) => family.members.filter(({ reach }) => (reach & set) === 0);
    const set = graph
      .componentsOf(graph.all & ~placings[at])
      .reduce((a, b) => (apart(b).length < apart(a).length ? b : a), components[at]);
    for (const member of apart(set)) family.remove(member);
    family.add(family.pared(set, random));
    family.press();
    if (family.hitting.length === 0) {
      best = tidy();
      gained = round;
    }
  }
  return true;
}
