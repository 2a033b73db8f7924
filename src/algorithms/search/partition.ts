/**
 * The unnumbered vertices in classes of equal lexicographic label, so that no label is ever stored.
 * Classes form a list from the largest label down; each class is a list from its lowest vertex up.
 * Raising a vertex moves it to a new class just ahead of its own.
 */
export class LabelPartition {
  /** The class of each vertex, or −1 once it is numbered. */
  readonly classOf: Int32Array;
  readonly nextVertex: Int32Array;
  readonly firstVertex: Int32Array;
  /** The class with the next larger label. The list is a ring, closed by class 0, which has no vertices. */
  readonly larger: Int32Array;
  private readonly smaller: Int32Array;
  private readonly previousVertex: Int32Array;
  private readonly lastVertex: Int32Array;
  /** The round in which a class last had a class split off, which is then the next larger one. */
  private readonly splitIn: Int32Array;
  private readonly unused: number[] = [];
  private round = 0;

  constructor(private readonly n: number) {
    this.classOf = new Int32Array(n);
    this.nextVertex = new Int32Array(n);
    this.previousVertex = new Int32Array(n);
    this.firstVertex = new Int32Array(n + 2);
    this.lastVertex = new Int32Array(n + 2);
    this.larger = new Int32Array(n + 2);
    this.smaller = new Int32Array(n + 2);
    this.splitIn = new Int32Array(n + 2);
    for (let c = n + 1; c > 0; c--) this.unused.push(c);
  }

  /** Gives every vertex the empty label. The partition must be new, or have had every vertex taken. */
  fill(): void {
    const all = this.insertAhead(0);
    for (let v = 0; v < this.n; v++) this.append(all, v);
  }

  /** The lowest vertex with the largest label. */
  get best(): number {
    return this.firstVertex[this.smaller[0]];
  }

  /** Numbers v, and begins the round in which the labels grow by it. */
  take(v: number): void {
    this.detach(v);
    this.classOf[v] = -1;
    this.round++;
  }

  /** Within a round, the vertices of one class must be raised from the lowest up. */
  raise(v: number): void {
    const from = this.classOf[v];
    if (this.splitIn[from] !== this.round) {
      this.splitIn[from] = this.round;
      this.insertAhead(from);
    }
    const to = this.larger[from];
    this.detach(v);
    this.append(to, v);
  }

  private insertAhead(of: number): number {
    const { larger, smaller } = this;
    const c = this.unused.pop() ?? 0;
    larger[c] = larger[of];
    smaller[c] = of;
    smaller[larger[of]] = c;
    larger[of] = c;
    this.firstVertex[c] = this.lastVertex[c] = -1;
    return c;
  }

  private append(c: number, v: number): void {
    const last = this.lastVertex[c];
    this.classOf[v] = c;
    this.previousVertex[v] = last;
    this.nextVertex[v] = -1;
    if (last < 0) this.firstVertex[c] = v;
    else this.nextVertex[last] = v;
    this.lastVertex[c] = v;
  }

  private detach(v: number): void {
    const c = this.classOf[v];
    const before = this.previousVertex[v];
    const after = this.nextVertex[v];
    if (before < 0) this.firstVertex[c] = after;
    else this.nextVertex[before] = after;
    if (after < 0) this.lastVertex[c] = before;
    else this.previousVertex[after] = before;
    if (before >= 0 || after >= 0) return;
    this.larger[this.smaller[c]] = this.larger[c];
    this.smaller[this.larger[c]] = this.smaller[c];
    this.unused.push(c);
  }
}
