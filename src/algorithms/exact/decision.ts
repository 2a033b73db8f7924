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
import { Components } from '../elimination/components';
import { SetTable, withCapacity } from '../elimination/set-table';
import { BlockSieve } from './block-sieve';

/**
 * Decides whether a connected graph has treewidth at most k, by exhaustive search. The method is from Tamaki,
 * "Positive-instance driven dynamic programming for treewidth" (2017). It builds decompositions from the leaves to the
 * root, and combines only the subproblems whose answer is "yes" (the positive instances).
 *
 * Terms
 * - Remove a set S of vertices. The *border* of a component is the set of its neighbours, which all lie in S. A
 *   component is *full* if its border is all of S. S is a *minimal separator* if it has at least two full components.
 * - The largest full component of S is its *outbound* component: the root of the decomposition lies on that side. Each
 *   other full component is a *block* (Tamaki calls it inbound). Tamaki picks the outbound component by vertex number.
 *   We pick it by size, and use the vertex number only to break ties.
 * - A *bag* here is a potential maximal clique of at most k + 1 vertices: a set with no full component, in which any
 *   two vertices are adjacent or lie in the border of one component.
 * - A block is *feasible* if the block and its border have a decomposition of width at most k, with the border in the
 *   top bag.
 * - The *outlet* of a bag is the separator between the bag and the root. The root bag has none. The components that
 *   hang below the bag are its *support*, and each of them is a block. The bag and its support, without the outlet,
 *   form a larger block: the *crib*. If all blocks of the support are feasible, then the crib is feasible.
 *
 *            outbound component (towards the root)
 *                  |  outlet
 *                [bag]        ┐
 *                /   \        │ crib
 *            block   block    ┘
 *              (support)
 *
 * The search keeps a queue of feasible blocks. It takes a block from the queue, and unites its border with the borders
 * of earlier blocks (`combineBlock`). It tests whether each union is a bag or extends to a bag (`tryUnion`). A bag
 * whose support is feasible puts its crib in the queue, or answers "yes" if it is a root (`processBag`).
 *
 * Why a "no" is right
 * The argument needs only one fact about "largest": a set is larger than each of its proper subsets. It follows that
 * the outbound components around one bag have nested borders. Otherwise each of two would lie in the other's crib, and
 * so be the smaller one. The outlet is the largest of those borders.
 * 1. If the treewidth is at most k, some decomposition of width at most k consists only of such bags (Bouchitté and
 *    Todinca, 2001). To find its root, start at any bag, and keep stepping into the outbound component with the
 *    smallest border. The next bag's outbound components all lie inside that one, so the walk ends at a bag that has
 *    none. The same walk inside each block finds the block's top bag. So only blocks hang below each bag.
 * 2. Let U be the union of the borders of a bag's support. If a vertex of the bag is neither in U nor in the outlet,
 *    the bag is that vertex with all its neighbours: the constructor tries these. Otherwise the bag is U itself, or U
 *    with the neighbours that one vertex of U has in the outbound component of U: `tryUnion` tries these. The rest of
 *    the bag does lie in that outbound component, also for the union of only some of the borders. If it did not, that
 *    union would be part of the outlet, and no border of the support is.
 * 3. The invariant, after each call of `combineBlock`: take any blocks that have left the queue and can hang below one
 *    bag. The union of their borders has been tried, and is in the sieve if it can still grow. Each bag that was found
 *    has either made its crib feasible, or waits for one block of its support, and is processed again when that block
 *    is found to be feasible.
 * 4. So, by induction on the size of a block, every block of that decomposition is found to be feasible before the
 *    queue runs empty, and then the root bag is found. If the queue runs empty without a root bag, the treewidth is
 *    more than k.
 */
export class Decision {
  /** The bags of a decomposition, once one is found. */
  bags?: number[][];
  /** How often the graph has been split into components. Those splits take most of the time. */
  work = 0;
  private readonly words: number;
  private readonly rows: Bits[];
  private readonly components: Components;
  /** The unions of borders that can still grow, each with its outbound component. */
  private readonly sieve: BlockSieve;
  /** Every set that has been tried as a separator, and every bag. A bag is known by its index in this table. */
  private readonly tried: SetTable;
  /** Every block that is feasible, or that a bag waits for. A block is known by its index in this table. */
  private readonly blocks: SetTable;
  /**
   * For each block: if it is known to be feasible, the index of its top bag plus 1, which is positive. Otherwise, minus
   * the index of the newest entry of its list in `waits`, or 0 if no bag waits for it.
   */
  private states = new Int32Array(256);
  /**
   * For each block, a linked list of the bags that wait for it. Entry i is two numbers: a bag at 2i, and the index of
   * the next entry at 2i + 1. Index 0 ends a list.
   */
  private waits = new Int32Array(256);
  private waitCount = 1;
  /** The feasible blocks that are not yet combined, by size. The largest go first, which reaches the root soonest. */
  private readonly queue: number[][];
  private largestQueued = 0;
  private readonly scratch: Record<
    'block' | 'border' | 'union' | 'candidate' | 'outbound' | 'crib' | 'bag',
    Bits
  >;

  /** `hints` are likely bags. They can speed up a "yes", and never change the answer. */
  constructor(
    graph: Graph,
    private readonly k: number,
    private readonly budget: Budget,
    hints: readonly (readonly number[])[] = [],
  ) {
    const n = vertexCount(graph);
    const blank = () => emptyBits(n);
    this.words = wordsFor(n);
    this.rows = adjacencyRows(graph);
    this.components = new Components(graph);
    this.sieve = new BlockSieve(this.words);
    this.tried = new SetTable(this.words);
    this.blocks = new SetTable(this.words);
    this.queue = range(n + 1).map(() => []);
    this.scratch = {
      block: blank(),
      border: blank(),
      union: blank(),
      candidate: blank(),
      outbound: blank(),
      crib: blank(),
      bag: blank(),
    };
    for (const v of vertices(graph))
      if (degree(graph, v) <= k) this.tryBag(bitsOf(n, [v, ...neighbours(graph, v)]));
    for (const bag of hints) if (bag.length <= k + 1) this.tryBag(bitsOf(n, bag));
    // Large blocks leave the queue first. Put the borders of these small blocks in the sieve now, so that the large
    // blocks can be combined with them.
    for (const block of this.queue.flat()) this.tryUnion(this.borderOf(block));
  }

  /** An estimate of the memory in use. */
  get bytes(): number {
    return (
      this.tried.bytes +
      this.blocks.bytes +
      this.sieve.bytes +
      3 * this.states.byteLength +
      this.waits.byteLength
    );
  }

  /**
   * Continues the search until it ends or `work` exceeds `workLimit`. Returns whether it has ended. If it has, the
   * answer is "yes" if `bags` is set, and "no" otherwise.
   */
  run(workLimit: number): boolean {
    while (!this.bags && this.largestQueued >= 0) {
      if (this.work > workLimit) return false;
      const block = this.queue[this.largestQueued].pop();
      if (block === undefined) this.largestQueued--;
      else this.combineBlock(block);
    }
    return true;
  }

  /** Returns the border of a block in `scratch.border`, and leaves the block itself in `scratch.block`. */
  private borderOf(index: number): Bits {
    const { block, border } = this.scratch;
    this.blocks.copyTo(block, index);
    border.fill(0);
    for (const v of listCommon(block, block)) addAll(border, this.rows[v]);
    for (let i = 0; i < this.words; i++) border[i] &= ~block[i];
    return border;
  }

  /**
   * Tries the border of a feasible block alone, and united with each stored separator whose outbound component contains
   * the block. Only unions of at most k + 1 vertices are tried.
   */
  private combineBlock(index: number): void {
    const { words, sieve } = this;
    const { block, union } = this.scratch;
    this.budget.checkMemory(this.bytes);
    const border = this.borderOf(index);
    const compatible = sieve.findCompatible(block, border, countCommon(border, border), this.k + 1);
    this.tryUnion(border);
    for (const at of compatible) {
      for (let i = 0; i < words; i++) union[i] = border[i] | sieve.separators[at + i];
      this.tryUnion(union);
    }
  }

  /**
   * Adds a set to `tried`, splits the graph by it, and returns its index. Returns −1 if the set was tried before, or
   * if the search has ended.
   */
  private splitIfNew(set: Bits): number {
    const known = this.tried.size;
    if (this.bags || this.tried.add(set, 0) < known) return -1;
    if (known % 64 === 0) this.budget.checkMemory(this.bytes);
    this.split(set);
    return known;
  }

  /**
   * Tries a union of borders. Without a full component, it may be a bag itself. With a full component and at most k
   * vertices, it can still grow: it is stored in the sieve, and each of its vertices gives one candidate for a bag.
   */
  private tryUnion(set: Bits): void {
    const { words, components } = this;
    const index = this.splitIfNew(set);
    if (index < 0) return;
    const size = countCommon(set, set);
    const full = components.largestFullComponent(size);
    if (full < 0 && components.isCliquish(set)) this.processBag(index);
    if (full < 0 || size > this.k) return;

    const { outbound, candidate } = this.scratch;
    for (let i = 0; i < words; i++) outbound[i] = components.members[full * words + i];
    this.sieve.add(set, size, outbound, 0);
    for (let j = 0; j < words; j++) {
      for (let word = set[j]; word !== 0; word &= word - 1) {
        const row = this.rows[(j << 5) + lowestBit(word)];
        if (size + countCommon(row, outbound) > this.k + 1) continue;
        for (let i = 0; i < words; i++) candidate[i] = set[i] | (row[i] & outbound[i]);
        this.tryBag(candidate);
      }
    }
  }

  /**
   * Processes a new set if it is a bag. Any other set stays out of `tried`, because it may come up later as a
   * separator.
   */
  private tryBag(set: Bits): void {
    const { components } = this;
    if (this.bags || this.tried.find(set, 0) >= 0) return;
    this.budget.tick();
    this.split(set);
    if (components.largestFullComponent(countCommon(set, set)) < 0 && components.isCliquish(set))
      this.processBag(this.tried.add(set, 0));
  }

  /**
   * Processes a new bag. The graph must have just been split by that bag. There are three cases:
   * - A block of its support is not known to be feasible. The bag waits for that block.
   * - Its support is feasible, and it has no outlet. It is the root, and the answer is "yes".
   * - Its support is feasible, so its crib is feasible too. The crib joins the queue, and the bags that waited for the
   *   crib are processed again.
   */
  private processBag(newBag: number): void {
    const { components, blocks, words } = this;
    const { crib } = this.scratch;
    const pending = [newBag];
    for (const bag of pending) {
      if (bag !== newBag) this.splitByBag(bag);
      const outlet = components.outletComponent();
      const missing = this.support(outlet).find(
        (i) => !(this.states[blocks.find(components.members, i * words)] > 0),
      );
      if (missing !== undefined) {
        const block = this.addBlock(components.members, missing * words);
        this.waits = withCapacity(this.waits, 2 * this.waitCount + 2);
        this.waits[2 * this.waitCount] = bag;
        this.waits[2 * this.waitCount + 1] = -this.states[block];
        this.states[block] = -this.waitCount++;
      } else if (outlet < 0) {
        this.bags = this.collectBags(bag);
        return;
      } else {
        components.writeCrib(outlet, crib);
        const block = this.addBlock(crib, 0);
        if (this.states[block] > 0) continue;
        for (let wait = -this.states[block]; wait > 0; wait = this.waits[2 * wait + 1])
          pending.push(this.waits[2 * wait]);
        this.states[block] = bag + 1;
        const size = countCommon(crib, crib);
        this.queue[size].push(block);
        this.largestQueued = Math.max(this.largestQueued, size);
      }
    }
  }

  private split(set: Bits): void {
    this.work++;
    this.components.splitBy(set);
  }

  /** The index of the block whose bit set starts at `at` in `source`. The block is added if it is new. */
  private addBlock(source: Int32Array, at: number): number {
    this.states = withCapacity(this.states, this.blocks.size + 1);
    return this.blocks.add(source, at);
  }

  private splitByBag(bag: number): Bits {
    const members = this.scratch.bag;
    this.budget.tick();
    this.tried.copyTo(members, bag);
    this.split(members);
    return members;
  }

  /**
   * The components that hang below the bag by which the graph was last split. `outlet` is the result of
   * `outletComponent`.
   */
  private support(outlet: number): number[] {
    const support: number[] = [];
    for (let i = 0; i < this.components.count; i++)
      if (outlet < 0 || !this.components.isConfined(i, outlet)) support.push(i);
    return support;
  }

  /** The bags of the decomposition: the root, and then the top bag of each block below a collected bag. */
  private collectBags(root: number): number[][] {
    const { components } = this;
    const queue = [root];
    const bags: number[][] = [];
    for (const bag of queue) {
      const members = this.splitByBag(bag);
      bags.push(listCommon(members, members));
      for (const i of this.support(components.outletComponent()))
        queue.push(this.states[this.blocks.find(components.members, i * this.words)] - 1);
    }
    return bags;
  }
}
