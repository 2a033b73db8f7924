// Turns a haven against k cops into a small bramble of order at least k + 1. This is a set cover problem: for each
// placement of the k cops, the bramble needs a set that the placement misses. All sets here are bit masks.
import { popCount, lowestBit } from '../../graph/bits';
import { range } from '../../graph/graph';
import { Budget } from '../budget';
import type { Haven } from './haven';
import { membersOf, SmallGraph } from './masks';

interface BrambleSet {
  readonly id: number;
  readonly set: number;
  /** The set together with its neighbours. */
  readonly reach: number;
}

/** Connected sets that all touch each other, with a count of the sets that each placement of the cops misses. */
class BrambleBuilder {
  members: BrambleSet[] = [];
  /** The indices of the placements that meet every set. When there are none, the bramble has the wanted order. */
  hittingPlacements: number[];
  /** For each placement, the number of sets that it misses. */
  private readonly missCounts: Uint16Array;
  /**
   * For each placement, the XOR of the ids of the sets that it misses. If it misses just one, this is that set's id.
   */
  private readonly missedIds: Int32Array;
  /** For each placement, a weight that grows in each round in which the placement meets every set. */
  private readonly weights: Int32Array;
  /** By id, the cost of removing a set: the total weight of the placements that miss this set and no other. */
  private readonly removalCosts: number[] = [];

  constructor(
    private readonly graph: SmallGraph,
    private readonly placements: Int32Array,
  ) {
    this.hittingPlacements = range(placements.length);
    this.missCounts = new Uint16Array(placements.length);
    this.missedIds = new Int32Array(placements.length);
    this.weights = new Int32Array(placements.length).fill(1);
  }

  removalCostOf = ({ id }: BrambleSet): number => this.removalCosts[id];
  missesSomeSet = (placement: number): boolean => this.missCounts[placement] > 0;

  add(set: number): void {
    const { placements, missCounts, missedIds, weights, removalCosts } = this;
    const id = removalCosts.push(0) - 1;
    for (let placement = 0; placement < placements.length; placement++) {
      if (placements[placement] & set) continue;
      if (missCounts[placement] === 0) removalCosts[id] += weights[placement];
      if (missCounts[placement]++ === 1) removalCosts[missedIds[placement]] -= weights[placement];
      missedIds[placement] ^= id;
    }
    this.hittingPlacements = this.hittingPlacements.filter((placement) => missCounts[placement] === 0);
    this.members.push({ id, set, reach: this.graph.closedNeighbourhood(set) });
  }

  remove(member: BrambleSet): void {
    const { placements, missCounts, missedIds, weights, removalCosts } = this;
    const { id, set } = member;
    for (let placement = 0; placement < placements.length; placement++) {
      if (placements[placement] & set) continue;
      missedIds[placement] ^= id;
      if (--missCounts[placement] === 1) removalCosts[missedIds[placement]] += weights[placement];
      else if (missCounts[placement] === 0) this.hittingPlacements.push(placement);
    }
    this.members = this.members.filter((other) => other !== member);
  }

  /** Raises the weight of each placement that still meets every set, so that the search attends to the hard ones. */
  raiseWeights(): void {
    for (const placement of this.hittingPlacements) this.weights[placement]++;
  }

  /**
   * Removes vertices from `whole` one by one, while a connected part is left that touches all members and satisfies
   * `fits`. Vertices of heavy hitting placements are removed first, so that those placements come to miss the set.
   */
  minimalPartOf(whole: number, random: () => number, fits: (part: number) => boolean = () => true): number {
    const { graph, placements, weights } = this;
    let set = whole;
    const urgency = new Float64Array(graph.size);
    // A sample of the placements is enough. One that has few vertices in the set is easier to avoid, and counts more.
    for (const placement of this.hittingPlacements.slice(-200)) {
      const share = weights[placement] / 4 ** popCount(placements[placement] & whole);
      for (let rest = placements[placement] & whole; rest !== 0; rest &= rest - 1)
        urgency[lowestBit(rest)] += share;
    }
    const order = membersOf(whole)
      .map((v) => ({ v, key: (urgency[v] + 0.01) * (0.3 + random()) }))
      .sort((a, b) => b.key - a.key);
    const isAllowed = (part: number) => this.members.every(({ reach }) => reach & part) && fits(part);
    for (const { v } of order) {
      if ((set & (1 << v)) === 0) continue;
      set = graph.componentsOf(set & ~(1 << v)).find(isAllowed) ?? set;
    }
    return set;
  }
}

/** The limit on sets × placements, and on rounds × placements. More work may give a smaller bramble. */
const MAX_WORK = 1.7e8;
/** The local search ends after this many rounds in a row that find no smaller bramble. */
const MAX_ROUNDS_WITHOUT_GAIN = 1200;

/**
 * Searches for a bramble with few and small sets, such that no placement of the haven's cops meets all of them. Calls
 * `onFound` with the first such bramble and with each smaller one. Returns false, without any call, if the first
 * bramble would be too large.
 */
export function brambleFromHaven(
  graph: SmallGraph,
  { placements, components }: Haven,
  random: () => number,
  budget: Budget,
  onFound: (sets: number[]) => void,
): boolean {
  const bramble = new BrambleBuilder(graph, placements);
  const cheapest = (among: BrambleSet[]) =>
    among.reduce((a, b) => (bramble.removalCostOf(b) < bramble.removalCostOf(a) ? b : a));
  /**
   * Makes each set minimal, drops the sets that are not needed, and reports the bramble. Returns its number of sets.
   */
  const minimiseAndReport = () => {
    for (const member of bramble.members) {
      budget.check();
      bramble.remove(member);
      if (bramble.hittingPlacements.length > 0) bramble.add(bramble.minimalPartOf(member.set, random));
    }
    for (const member of bramble.members) if (bramble.removalCostOf(member) === 0) bramble.remove(member);
    onFound(bramble.members.map(({ set }) => set));
    return bramble.members.length;
  };
  /** A set must touch the haven's components that may be added later, or the sets would not form a bramble. */
  const touchesLaterComponents = (part: number) => {
    const reach = graph.closedNeighbourhood(part);
    return bramble.hittingPlacements.every((placement) => components[placement] & reach);
  };

  // Phase 1: build a bramble greedily from the haven's components, the smallest first.
  const bySize = range(placements.length).sort((a, b) => popCount(components[a]) - popCount(components[b]));
  for (const placement of bySize) {
    budget.tick();
    if (!bramble.missesSomeSet(placement))
      bramble.add(bramble.minimalPartOf(components[placement], random, touchesLaterComponents));
    if (bramble.members.length * placements.length > MAX_WORK) return false;
  }

  // Phase 2: local search for a bramble with fewer sets. Each round drops the sets that are needed least (but not the
  // newest), picks a placement that now meets every set, and adds a set that this placement misses.
  let bestSetCount = minimiseAndReport();
  // A bramble of order k + 1 has at least k + 1 sets.
  const minSetCount = popCount(placements[0]) + 1;
  const patience = Math.min(MAX_ROUNDS_WITHOUT_GAIN, 4 * placements.length);
  const maxRounds = MAX_WORK / placements.length;
  let lastGainRound = 0;
  for (
    let round = 0;
    round < Math.min(lastGainRound + patience, maxRounds) && bestSetCount > minSetCount;
    round++
  ) {
    budget.tick();
    while (bramble.members.length >= bestSetCount - 1) bramble.remove(cheapest(bramble.members.slice(0, -1)));
    const placement = bramble.hittingPlacements[Math.floor(random() * bramble.hittingPlacements.length)] ?? 0;
    const membersNotTouching = (set: number) => bramble.members.filter(({ reach }) => (reach & set) === 0);
    const set = graph
      .componentsOf(graph.all & ~placements[placement])
      .reduce(
        (a, b) => (membersNotTouching(b).length < membersNotTouching(a).length ? b : a),
        components[placement],
      );
    for (const member of membersNotTouching(set)) bramble.remove(member);
    bramble.add(bramble.minimalPartOf(set, random));
    bramble.raiseWeights();
    if (bramble.hittingPlacements.length === 0) {
      bestSetCount = minimiseAndReport();
      lastGainRound = round;
    }
  }
  return true;
}
