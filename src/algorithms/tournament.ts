const SHIFT = 4;
const GROUP = 1 << SHIFT;
/** Raising never brings a key from here back above zero. */
const GONE = -(2 ** 30);

/** Finds the vertex with the highest score, the lowest such vertex on a tie. Scores only rise. */
export class Tournament {
  /** A key is score × unit + preference. */
  private readonly unit: number;
  /** First each vertex's key, and then in each round the largest of each group of the round before. */
  private readonly rounds: Int32Array[] = [];

  constructor(scores: ArrayLike<number>) {
    const unit = (this.unit = 2 ** Math.ceil(Math.log2(Math.max(scores.length, 2))));
    for (let size = scores.length; size > 1 || this.rounds.length < 2; size = Math.ceil(size / GROUP))
      this.rounds.push(new Int32Array(GROUP * Math.ceil(size / GROUP)).fill(GONE));
    this.rounds.push(Int32Array.of(GONE));
    for (let v = 0; v < scores.length; v++)
      this.promote(v, (this.rounds[0][v] = scores[v] * unit + (unit - 1 - v)));
  }

  get winner(): number {
    return this.unit - 1 - (this.rounds[this.rounds.length - 1][0] & (this.unit - 1));
  }

  has(v: number): boolean {
    return this.rounds[0][v] >= 0;
  }

  /** A vertex that has been removed stays so. */
  raise(v: number): void {
    const key = (this.rounds[0][v] += this.unit);
    if (key > this.rounds[1][v >> SHIFT]) this.promote(v, key);
  }

  remove(v: number): void {
    const { rounds } = this;
    rounds[0][v] = GONE;
    for (let round = 1, group = v >> SHIFT; round < rounds.length; round++, group >>= SHIFT) {
      const keys = rounds[round - 1];
      let best = GONE;
      // The larger of two, without a branch that the processor would guess wrongly.
      for (let i = group << SHIFT, end = i + GROUP; i < end; i++)
        best -= (best - keys[i]) & ((best - keys[i]) >> 31);
      rounds[round][group] = best;
    }
  }

  private promote(v: number, key: number): void {
    const { rounds } = this;
    for (
      let round = 1, group = v >> SHIFT;
      round < rounds.length && rounds[round][group] < key;
      round++, group >>= SHIFT
    )
      rounds[round][group] = key;
  }
}
