import { countWord, lowestBit } from '../../graph/bits';
import { range } from '../../graph/graph';
import { Budget } from '../budget';
import type { Haven } from './haven';
import { membersOf, SmallGraph } from './masks';

interface Member {
  readonly id: number;
  readonly set: number;
  readonly reach: number;
}

/** Sets that touch each other, with the placings of the cops that each alone escapes. */
class Family {
  members: Member[] = [];
  /** The placings that meet every set. Without any, the family has the order that is wanted. */
  hitting: number[];
  private readonly counts: Uint16Array;
  /** The ids of the sets that a placing misses, by exclusive or: the id itself while there is one. */
  private readonly owners: Int32Array;
  private readonly weights: Int32Array;
  /** By id: the weight of the placings that only this set escapes. */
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

  /** Makes the placings that still meet every set count for more. */
  press(): void {
    for (const at of this.hitting) this.weights[at]++;
  }

  /** A least connected part of a set that touches all members, and `fits`. It first gives up the vertices of heavy placings. */
  pared(whole: number, random: () => number, fits: (part: number) => boolean = () => true): number {
    const { graph, placings, weights } = this;
    let set = whole;
    const worth = new Float64Array(graph.size);
    for (const at of this.hitting.slice(-200)) {
      const share = weights[at] / 4 ** countWord(placings[at] & whole);
      for (let rest = placings[at] & whole; rest !== 0; rest &= rest - 1) worth[lowestBit(rest)] += share;
    }
    const order = membersOf(whole)
      .map((v) => ({ v, key: (worth[v] + 0.01) * (0.3 + random()) }))
      .sort((a, b) => b.key - a.key);
    for (const { v } of order) {
      if (set & (1 << v))
        set =
          graph
            .componentsOf(set & ~(1 << v))
            .find((part) => this.members.every(({ reach }) => reach & part) && fits(part)) ?? set;
    }
    return set;
  }
}

/** The placings that the search may look at, in all. */
const EFFORT = 1.7e8;
/** It ends after so many rounds without a gain. */
const PATIENCE = 1200;

/**
 * A bramble with few and small sets that no placing of the haven's cops meets. Each is `found` as it comes. It starts
 * from the haven's least components. Then it drops the set that is needed least, and mends what that opens.
 * Returns false if the start alone would be too large.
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
  const touchesTheRest = (part: number) => {
    const reach = graph.around(part);
    return family.hitting.every((at) => components[at] & reach);
  };
  for (const at of range(placings.length).sort(
    (a, b) => countWord(components[a]) - countWord(components[b]),
  )) {
    budget.tick();
    if (!family.misses(at)) family.add(family.pared(components[at], random, touchesTheRest));
    if (family.members.length * placings.length > EFFORT) return false;
  }

  let best = tidy();
  const least = countWord(placings[0]) + 1;
  const patience = Math.min(PATIENCE, 4 * placings.length);
  for (
    let round = 0, gained = 0;
    round < Math.min(gained + patience, EFFORT / placings.length) && best > least;
    round++
  ) {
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
