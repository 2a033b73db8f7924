import { add, type Bits, emptyBits, has, listCommon, lowestBit, remove } from '../../graph/bits';
import { Rows } from '../../graph/rows';

const FREE = -1;

/**
 * Vertex-disjoint paths between two non-adjacent vertices of the subgraph `within`, by augmentation.
 * Think of each vertex as an entrance and an exit with room for one path between them: the search either
 * finds one more path, or stops at entrances whose exits it cannot reach, and those separate s from t.
 */
export class DisjointPaths {
  /** The vertex before each one on its path. */
  private readonly before: Int32Array;
  /** How the search came: to an entrance from which exit, and to an exit from which entrance. */
  private readonly enteredFrom: Int32Array;
  private readonly exitedFrom: Int32Array;
  private readonly queue: Int32Array;
  private readonly unentered: Bits;
  private readonly exited: Bits;

  private readonly rows: readonly Bits[];
  private readonly used: Rows['used'];

  constructor({ bits, used }: Rows) {
    this.rows = bits;
    this.used = used;
    const n = bits.length;
    this.before = new Int32Array(n);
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

  /** Whether so many paths lead from s to different members of `goal`, and share only s. */
  hasFan(within: Bits, s: number, goal: Bits, size: number): boolean {
    for (let count = this.layShortPaths(within, s, goal, size); count < size; count++)
      if (!this.augment(within, s, goal)) return false;
    return true;
  }

  /** As many disjoint paths from s to t as there can be, none with a shortcut. */
  paths(within: Bits, s: number, t: number): number[][] {
    const { rows, before } = this;
    this.separate(within, s, t, Infinity);
    const continued = new Set(before);
    return listCommon(rows[t], within)
      .filter((last) => before[last] !== FREE && !continued.has(last))
      .map((last) => {
        const long = [t];
        for (let v = last; v !== s; v = before[v]) long.push(v);
        const path = [s];
        for (let v = s; v !== t; path.push(v)) {
          const row = rows[v];
          v = long.find((w) => has(row, w)) ?? t;
        }
        return path;
      });
  }

  /** Takes paths of one and of two edges greedily, which in a dense graph leaves little to augment. */
  private layShortPaths(within: Bits, s: number, goal: Bits, limit: number): number {
    const { rows, before, unentered: free } = this;
    const fromS = rows[s];
    const used = this.used[s];
    before.fill(FREE);
    let count = 0;
    free.set(goal);
    for (const k of used) {
      free[k] &= ~fromS[k];
      for (let word = fromS[k] & goal[k] & within[k]; word !== 0; word &= word - 1, count++) {
        before[(k << 5) + lowestBit(word)] = s;
      }
    }
    for (const k of used) {
      for (let word = fromS[k] & ~goal[k] & within[k]; word !== 0 && count < limit; word &= word - 1) {
        const a = (k << 5) + lowestBit(word);
        const j = this.used[a].find((i) => rows[a][i] & free[i] & within[i]);
        if (j === undefined) continue;
        const b = (j << 5) + lowestBit(rows[a][j] & free[j] & within[j]);
        remove(free, b);
        before[a] = s;
        before[b] = a;
        count++;
      }
    }
    return count;
  }

  private augment(within: Bits, s: number, goal: Bits): boolean {
    const { rows, before, enteredFrom, exitedFrom, queue, unentered, exited } = this;
    unentered.set(within);
    exited.fill(0);
    remove(unentered, s);
    add(exited, s);
    queue[0] = s;
    let size = 1;

    // A free vertex is passed through. At a used one, the search goes back along the path that uses it.
    const enter = (x: number, from: number): number => {
      remove(unentered, x);
      enteredFrom[x] = from;
      const exit = before[x] === FREE ? x : before[x];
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
      if (before[v] !== FREE && has(unentered, v)) last = enter(v, v);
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
      before[x] = v === x ? FREE : v;
    }
    return true;
  }
}
