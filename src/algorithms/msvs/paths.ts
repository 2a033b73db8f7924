import { add, type Bits, emptyBits, has, listCommon, lowestBit, remove } from '../../graph/bits';
import { SparseBitMatrix } from '../../graph/sparse-bit-matrix';

/** The predecessor of a vertex that is on no path. */
const FREE = -1;

/**
 * Finds vertex-disjoint paths between two non-adjacent vertices s and t of the subgraph on `within`, by augmenting
 * paths.
 *
 * As usual for a flow with vertex capacities, each vertex is split into an *entrance* and an *exit*, with room for one
 * path between them. A search either finds one more path, or gets stuck. If it gets stuck, the vertices whose entrance
 * it has reached, but not their exit, form a minimum separator of s and t.
 */
export class DisjointPaths {
  /** For each vertex, the vertex before it on its path, or `FREE`. */
  private readonly predecessor: Int32Array;
  /** The search tree: for each entrance the exit that it was reached from, and for each exit the entrance. */
  private readonly enteredFrom: Int32Array;
  private readonly exitedFrom: Int32Array;
  private readonly queue: Int32Array;
  private readonly unentered: Bits;
  private readonly exited: Bits;

  private readonly rows: readonly Bits[];
  private readonly used: SparseBitMatrix['used'];

  constructor({ bits, used }: SparseBitMatrix) {
    this.rows = bits;
    this.used = used;
    const n = bits.length;
    this.predecessor = new Int32Array(n);
    this.enteredFrom = new Int32Array(n);
    this.exitedFrom = new Int32Array(n);
    this.queue = new Int32Array(n);
    this.unentered = emptyBits(n);
    this.exited = emptyBits(n);
  }

  /** A minimum set that separates s from t, if it has fewer than `limit` vertices. */
  separate(within: Bits, s: number, t: number, limit: number): number[] | undefined {
    if (this.hasFan(within, s, this.rows[t], limit)) return undefined;
    return listCommon(within, within).filter((v) => !has(this.unentered, v) && !has(this.exited, v));
  }

  /**
   * Whether there are `size` paths from s to different members of `goal` that share only s. Such paths are called a
   * fan.
   */
  hasFan(within: Bits, s: number, goal: Bits, size: number): boolean {
    for (let count = this.addShortPaths(within, s, goal, size); count < size; count++)
      if (!this.augment(within, s, goal)) return false;
    return true;
  }

  /** A largest set of disjoint paths from s to t. Each path is shortened until it has no chord. */
  paths(within: Bits, s: number, t: number): number[][] {
    const { rows, predecessor } = this;
    this.separate(within, s, t, Infinity);
    const continued = new Set(predecessor);
    return listCommon(rows[t], within)
      .filter((last) => predecessor[last] !== FREE && !continued.has(last))
      .map((last) => {
        const backwards = [t];
        for (let v = last; v !== s; v = predecessor[v]) backwards.push(v);
        const path = [s];
        for (let v = s; v !== t; path.push(v)) {
          const row = rows[v];
          v = backwards.find((w) => has(row, w)) ?? t;
        }
        return path;
      });
  }

  /**
   * Starts with greedily chosen paths of one or two edges, and returns their number. In a dense graph, that leaves
   * little to augment.
   */
  private addShortPaths(within: Bits, s: number, goal: Bits, limit: number): number {
    const { rows, predecessor, unentered: free } = this;
    const fromS = rows[s];
    const used = this.used[s];
    predecessor.fill(FREE);
    let count = 0;
    free.set(goal);
    for (const k of used) {
      free[k] &= ~fromS[k];
      for (let word = fromS[k] & goal[k] & within[k]; word !== 0; word &= word - 1, count++) {
        predecessor[(k << 5) + lowestBit(word)] = s;
      }
    }
    for (const k of used) {
      for (let word = fromS[k] & ~goal[k] & within[k]; word !== 0 && count < limit; word &= word - 1) {
        const a = (k << 5) + lowestBit(word);
        const j = this.used[a].find((i) => rows[a][i] & free[i] & within[i]);
        if (j === undefined) continue;
        const b = (j << 5) + lowestBit(rows[a][j] & free[j] & within[j]);
        remove(free, b);
        predecessor[a] = s;
        predecessor[b] = a;
        count++;
      }
    }
    return count;
  }

  /** Looks for an augmenting path by breadth-first search. If there is one, updates the paths and returns true. */
  private augment(within: Bits, s: number, goal: Bits): boolean {
    const { rows, predecessor, enteredFrom, exitedFrom, queue, unentered, exited } = this;
    unentered.set(within);
    exited.fill(0);
    remove(unentered, s);
    add(exited, s);
    queue[0] = s;
    let size = 1;

    // The search passes through a free vertex. At a vertex that is on a path, it goes one step back along that path.
    const enter = (x: number, from: number): number => {
      remove(unentered, x);
      enteredFrom[x] = from;
      const exit = predecessor[x] === FREE ? x : predecessor[x];
      if (has(exited, exit)) return -1;
      add(exited, exit);
      exitedFrom[exit] = x;
      queue[size++] = exit;
      return has(goal, exit) ? exit : -1;
    };

    let last = -1;
    for (let head = 0; head < size && last < 0; head++) {
      const v = queue[head];
      const row = rows[v];
      if (predecessor[v] !== FREE && has(unentered, v)) last = enter(v, v);
      const used = this.used[v];
      for (let i = 0; i < used.length && last < 0; i++) {
        const k = used[i];
        for (let word = row[k] & unentered[k]; word !== 0 && last < 0; word &= word - 1) {
          last = enter((k << 5) + lowestBit(word), v);
        }
      }
    }
    if (last < 0) return false;

    for (let v = last; v !== s;) {
      const x = exitedFrom[v];
      v = enteredFrom[x];
      predecessor[x] = v === x ? FREE : v;
    }
    return true;
  }
}
