/** Each node has 16 children. A wider tree makes `raise` quicker and `remove` slower. */
const GROUP_BITS = 4;
const GROUP_SIZE = 1 << GROUP_BITS;
/** The key of a removed vertex. It is so low that `raise` never makes it non-negative. */
const REMOVED = -(2 ** 30);

/**
 * A priority queue of vertices, built as a tournament tree: each node holds the largest key of its children. The winner
 * is the vertex with the highest score, or the lowest such vertex on a tie. Scores can only rise.
 */
export class Tournament {
  /** The key of v is score × unit + (unit − 1 − v), so that one comparison covers both the score and the tie rule. */
  private readonly unit: number;
  /** Level 0 has the key of each vertex. Each further level has the largest key of each group in the level below. */
  private readonly levels: Int32Array[] = [];

  constructor(scores: ArrayLike<number>) {
    const unit = (this.unit = 2 ** Math.ceil(Math.log2(Math.max(scores.length, 2))));
    for (let size = scores.length; size > 1 || this.levels.length < 2; size = Math.ceil(size / GROUP_SIZE))
      this.levels.push(new Int32Array(GROUP_SIZE * Math.ceil(size / GROUP_SIZE)).fill(REMOVED));
    this.levels.push(Int32Array.of(REMOVED));
    for (let v = 0; v < scores.length; v++)
      this.promote(v, (this.levels[0][v] = scores[v] * unit + (unit - 1 - v)));
  }

  get winner(): number {
    return this.unit - 1 - (this.levels[this.levels.length - 1][0] & (this.unit - 1));
  }

  has(v: number): boolean {
    return this.levels[0][v] >= 0;
  }

  /** Adds 1 to the score of v. A removed vertex stays removed. */
  raise(v: number): void {
    const key = (this.levels[0][v] += this.unit);
    if (key > this.levels[1][v >> GROUP_BITS]) this.promote(v, key);
  }

  remove(v: number): void {
    const { levels } = this;
    levels[0][v] = REMOVED;
    for (let level = 1, group = v >> GROUP_BITS; level < levels.length; level++, group >>= GROUP_BITS) {
      const keys = levels[level - 1];
      let best = REMOVED;
      // This is best = max(best, keys[i]), without a branch that the processor would often mispredict.
      for (let i = group << GROUP_BITS, end = i + GROUP_SIZE; i < end; i++)
        best -= (best - keys[i]) & ((best - keys[i]) >> 31);
      levels[level][group] = best;
    }
  }

  private promote(v: number, key: number): void {
    const { levels } = this;
    for (
      let level = 1, group = v >> GROUP_BITS;
      level < levels.length && levels[level][group] < key;
      level++, group >>= GROUP_BITS
    )
      levels[level][group] = key;
  }
}
