import {
  addAll,
  adjacencyRows,
  type Bits,
  bitsOf,
  countCommon,
  emptyBits,
  listCommon,
  lowestBit,
  wordsFor,
} from '../../graph/bits';
import { degree, type Graph, neighbours, range, vertexCount, vertices } from '../../graph/graph';
import { Budget } from '../budget';
import { Parts } from '../elimination/parts';
import { SetTable, withRoom } from '../elimination/set-table';
import { Sieve } from './sieve';

/**
 * Decides whether a connected graph has treewidth at most k, by positive-instance driven dynamic programming
 * (Tamaki, 2017). It builds only the parts that succeed, from the leaves of a decomposition to its root.
 *
 * Terms
 * - Remove a set S of vertices. A component is *full* if every vertex of S has a neighbour in it. S is a minimal
 *   separator if it has two full components.
 * - The largest full component is the *open side* of S: the root of the decomposition lies there. Each other full
 *   component is a *block*, and S is its *border*.
 * - A *bag* is a potential maximal clique of at most k + 1 vertices: a set with no full component, in which any two
 *   vertices are adjacent or lie on the border of one component.
 * - A block is *solved* when it has a decomposition of width at most k, with its border in the top bag.
 *
 *            open side (towards the root)
 *                  |  border of the new block
 *                [bag]
 *                /   \    borders of solved blocks
 *            block   block
 *
 * Why a "no" is complete
 * 1. If the treewidth is at most k, some decomposition of width at most k consists only of such bags, and only blocks
 *    hang below each of them (Bouchitté and Todinca, 2001). So no other set needs to be tried.
 * 2. Let U be the union of the borders of the blocks below one of these bags. Tamaki proves that the bag is one of:
 *    a vertex with all its neighbours; U itself; or U with the neighbours that one vertex of U has on its open side.
 *    The constructor tries the first kind, and `trySeparator` tries the other two.
 * 3. The invariant, after each call of `use`: each union of borders that the blocks used so far can form below one bag
 *    has been tried, and is in the sieve if it can still grow. Each bag that was found has either solved the block
 *    that it is the top of, or waits for one unsolved block below it, and is looked at again when that block is solved.
 * 4. So, by induction on the size of a block, every block of that decomposition is solved before the queue runs empty,
 *    and then its root bag is found. If the queue runs empty without a root, the treewidth is more than k.
 */
export class Decision {
  /** The bags of a decomposition, once one is found. */
  bags?: number[][];
  /** How often the graph has been split, which is where the time goes. */
  work = 0;
  private readonly words: number;
  private readonly rows: Bits[];
  private readonly parts: Parts;
  private readonly sieve: Sieve;
  /** Every set that has been tried as a separator or a bag. */
  private readonly tried: SetTable;
  private readonly blocks: SetTable;
  /** For each block: its top bag, plus 1, if it is solved; or else the newest of the waits for it, negated. */
  private states = new Int32Array(256);
  /** A wait is a bag that needs a block, and the wait for that block before it. Wait 0 ends each list. */
  private waits = new Int32Array(256);
  private waitCount = 1;
  /** Solved blocks that are yet to be used, by size. The largest go first, which reaches the root soonest. */
  private readonly solved: number[][];
  private largest = 0;
  private readonly scratch: Record<
    'block' | 'border' | 'union' | 'candidate' | 'side' | 'solvedBlock' | 'bag',
    Bits
  >;

  constructor(
    graph: Graph,
    private readonly k: number,
    private readonly budget: Budget,
    seeds: readonly (readonly number[])[] = [],
  ) {
    const n = vertexCount(graph);
    const blank = () => emptyBits(n);
    this.words = wordsFor(n);
    this.rows = adjacencyRows(graph);
    this.parts = new Parts(graph);
    this.sieve = new Sieve(this.words);
    this.tried = new SetTable(this.words);
    this.blocks = new SetTable(this.words);
    this.solved = range(n + 1).map(() => []);
    this.scratch = {
      block: blank(),
      border: blank(),
      union: blank(),
      candidate: blank(),
      side: blank(),
      solvedBlock: blank(),
      bag: blank(),
    };
    for (const v of vertices(graph))
      if (degree(graph, v) <= k) this.tryBag(bitsOf(n, [v, ...neighbours(graph, v)]));
    for (const bag of seeds) if (bag.length <= k + 1) this.tryBag(bitsOf(n, bag));
    // Large blocks go first, and can then take in the small ones.
    for (const block of this.solved.flat()) this.trySeparator(this.borderOf(block));
  }

  get bytes(): number {
    return (
      this.tried.bytes +
      this.blocks.bytes +
      this.sieve.bytes +
      3 * this.states.byteLength +
      this.waits.byteLength
    );
  }

  /** Goes on until its `work` has reached `effort`. Returns whether the answer is known: then `bags` tells it. */
  run(effort: number): boolean {
    while (!this.bags && this.largest >= 0) {
      if (this.work > effort) return false;
      const block = this.solved[this.largest].pop();
      if (block === undefined) this.largest--;
      else this.use(block);
    }
    return true;
  }

  /** Copies a block and its border to the scratch sets. */
  private borderOf(index: number): Bits {
    const { block, border } = this.scratch;
    this.blocks.copyTo(block, index);
    border.fill(0);
    for (const v of listCommon(block, block)) addAll(border, this.rows[v]);
    for (let k = 0; k < this.words; k++) border[k] &= ~block[k];
    return border;
  }

  /** Unites the border of a newly solved block with each separator that has the block on its open side. */
  private use(index: number): void {
    const { words, sieve } = this;
    const { block, union } = this.scratch;
    this.budget.checkMemory(this.bytes);
    const border = this.borderOf(index);
    const fitting = sieve.fitting(block, border, countCommon(border, border), this.k + 1);
    this.trySeparator(border);
    for (const at of fitting) {
      for (let k = 0; k < words; k++) union[k] = border[k] | sieve.separators[at + k];
      this.trySeparator(union);
    }
  }

  /** Splits the graph by a set, and returns its number, unless it has been tried before. */
  private splitIfNew(set: Bits): number {
    const known = this.tried.size;
    if (this.bags || this.tried.add(set, 0) < known) return -1;
    if (known % 64 === 0) this.budget.checkMemory(this.bytes);
    this.split(set);
    return known;
  }

  /** Tries a union of borders as a bag. If it has an open side, stores it in the sieve, and tries to complete it to a bag. */
  private trySeparator(set: Bits): void {
    const { words, parts } = this;
    const index = this.splitIfNew(set);
    if (index < 0) return;
    const size = countCommon(set, set);
    const open = parts.largestFullComponent(size);
    if (open < 0 && parts.isCliquish(set)) this.settle(index);
    if (open < 0 || size > this.k) return;

    const { side, candidate } = this.scratch;
    for (let k = 0; k < words; k++) side[k] = parts.members[open * words + k];
    this.sieve.add(set, size, side, 0);
    for (let j = 0; j < words; j++) {
      for (let word = set[j]; word !== 0; word &= word - 1) {
        const row = this.rows[(j << 5) + lowestBit(word)];
        if (size + countCommon(row, side) > this.k + 1) continue;
        for (let k = 0; k < words; k++) candidate[k] = set[k] | (row[k] & side[k]);
        this.tryBag(candidate);
      }
    }
  }

  /** Follows up a set if it is a bag. A set that is no bag is not remembered, since it may yet come up as a separator. */
  private tryBag(set: Bits): void {
    const { parts } = this;
    if (this.bags || this.tried.find(set, 0) >= 0) return;
    this.budget.tick();
    this.split(set);
    if (parts.largestFullComponent(countCommon(set, set)) < 0 && parts.isCliquish(set))
      this.settle(this.tried.add(set, 0));
  }

  /** Follows up a new bag, by which the graph has just been split, and then the bags that were waiting on it. */
  private settle(first: number): void {
    const { parts, blocks, words } = this;
    const { solvedBlock } = this.scratch;
    const woken = [first];
    for (const bag of woken) {
      if (bag !== first) this.splitByBag(bag);
      const outlet = parts.outlet();
      const unsolved = this.partsBelow(outlet).find(
        (i) => !(this.states[blocks.find(parts.members, i * words)] > 0),
      );
      if (unsolved !== undefined) {
        const block = this.blockAt(parts.members, unsolved * words);
        this.waits = withRoom(this.waits, 2 * this.waitCount + 2);
        this.waits[2 * this.waitCount] = bag;
        this.waits[2 * this.waitCount + 1] = -this.states[block];
        this.states[block] = -this.waitCount++;
      } else if (outlet < 0) {
        this.bags = this.bagsFrom(bag);
        return;
      } else {
        parts.across(outlet, solvedBlock);
        const block = this.blockAt(solvedBlock, 0);
        if (this.states[block] > 0) continue;
        for (let wait = -this.states[block]; wait > 0; wait = this.waits[2 * wait + 1])
          woken.push(this.waits[2 * wait]);
        this.states[block] = bag + 1;
        const size = countCommon(solvedBlock, solvedBlock);
        this.solved[size].push(block);
        this.largest = Math.max(this.largest, size);
      }
    }
  }

  private split(set: Bits): void {
    this.work++;
    this.parts.splitBy(set);
  }

  private blockAt(source: Int32Array, at: number): number {
    this.states = withRoom(this.states, this.blocks.size + 1);
    return this.blocks.add(source, at);
  }

  private splitByBag(bag: number): Bits {
    const members = this.scratch.bag;
    this.budget.tick();
    this.tried.copyTo(members, bag);
    this.split(members);
    return members;
  }

  private partsBelow(outlet: number): number[] {
    const below: number[] = [];
    for (let i = 0; i < this.parts.count; i++)
      if (outlet < 0 || !this.parts.isConfined(i, outlet)) below.push(i);
    return below;
  }

  private bagsFrom(root: number): number[][] {
    const { parts } = this;
    const queue = [root];
    const bags: number[][] = [];
    for (const bag of queue) {
      const members = this.splitByBag(bag);
      bags.push(listCommon(members, members));
      for (const i of this.partsBelow(parts.outlet()))
        queue.push(this.states[this.blocks.find(parts.members, i * this.words)] - 1);
    }
    return bags;
  }
}
