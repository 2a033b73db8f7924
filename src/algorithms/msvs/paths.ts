import { add, type Bits, emptyBits, firstCommon, has, listCommon, lowestBit, remove } from '../../graph/bits';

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

  constructor(private readonly rows: readonly Bits[]) {
    const n = rows.length;
    this.before = new Int32Array(n);
    this.enteredFrom = new Int32Array(n);
    this.exitedFrom = new Int32Array(n);
    this.queue = new Int32Array(n);
    this.unentered = emptyBits(n);
    this.exited = emptyBits(n);
  }

  /** A minimum set that separates s from t, if it has fewer than `limit` vertices. */
  separate(within: Bits, s: number, t: number, limit: number): number[] | undefined {
    for (let count = this.layShortPaths(within, s, t, limit); count < limit; count++) {
      if (this.augment(within, s, t)) continue;
      return listCommon(within, within).filter((v) => !has(this.unentered, v) && !has(this.exited, v));
    }
    return undefined;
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

  /** Takes paths of two and of three edges greedily, which in a dense graph leaves little to augment. */
  private layShortPaths(within: Bits, s: number, t: number, limit: number): number {
    const { rows, before, unentered: nearT } = this;
    const [fromS, fromT] = [rows[s], rows[t]];
    before.fill(FREE);
    let count = 0;
    for (let k = 0; k < within.length; k++) {
      nearT[k] = fromT[k] & ~fromS[k] & within[k];
      for (let word = fromS[k] & fromT[k] & within[k]; word !== 0; word &= word - 1, count++) {
        before[(k << 5) + lowestBit(word)] = s;
      }
    }
    for (let k = 0; k < within.length; k++) {
      for (let word = fromS[k] & ~fromT[k] & within[k]; word !== 0 && count < limit; word &= word - 1) {
        const a = (k << 5) + lowestBit(word);
        const b = firstCommon(rows[a], nearT);
        if (b < 0) continue;
        remove(nearT, b);
        before[a] = s;
        before[b] = a;
        count++;
      }
    }
    return count;
  }

  private augment(within: Bits, s: number, t: number): boolean {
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
      return has(rows[t], exit) ? exit : -1;
    };

    let last = -1;
    for (let head = 0; head < size && last < 0; head++) {
      const v = queue[head];
      const row = rows[v];
      if (before[v] !== FREE && has(unentered, v)) last = enter(v, v);
      for (let k = 0; k < row.length && last < 0; k++) {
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
