/** Finds the vertex with the highest score, the lowest such vertex on a tie. Scores only rise. */
export class Tournament {
  private readonly leaves: number;
  /** A binary tree in which each entry is the larger of its two below. A key is score × leaves + preference. */
  private readonly keys: Int32Array;

  constructor(scores: ArrayLike<number>) {
    const leaves = 2 ** Math.ceil(Math.log2(Math.max(scores.length, 2)));
    const keys = new Int32Array(2 * leaves).fill(-1);
    for (let v = 0; v < scores.length; v++) keys[leaves + v] = scores[v] * leaves + (leaves - 1 - v);
    for (let i = leaves - 1; i > 0; i--) keys[i] = Math.max(keys[2 * i], keys[2 * i + 1]);
    this.leaves = leaves;
    this.keys = keys;
  }

  get winner(): number {
    return this.leaves - 1 - (this.keys[1] & (this.leaves - 1));
  }

  has(v: number): boolean {
    return this.keys[this.leaves + v] >= 0;
  }

  raise(v: number): void {
    const { keys, leaves } = this;
    const key = keys[leaves + v] + leaves;
    for (let i = leaves + v; i > 0 && keys[i] < key; i >>= 1) keys[i] = key;
  }

  remove(v: number): void {
    const { keys, leaves } = this;
    keys[leaves + v] = -1;
    for (let i = (leaves + v) >> 1; i > 0; i >>= 1) keys[i] = Math.max(keys[2 * i], keys[2 * i + 1]);
  }
}
