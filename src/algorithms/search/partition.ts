/**
 * Partition refinement for lexicographic labels. It groups the unnumbered vertices into classes of equal label, so that
 * no label is ever stored. The classes form a linked list, ordered by label. Each class is a linked list of vertices,
 * from the lowest up. When the label of a vertex grows, the vertex moves to a new class that is just larger than its
 * old class.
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
  /** For each class, the last round in which it was split. During that round, the new class is the next larger one. */
  private readonly splitIn: Int32Array;
  private readonly freeClasses: number[] = [];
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
    for (let c = n + 1; c > 0; c--) this.freeClasses.push(c);
  }

  /** Gives every vertex the empty label. The partition must be new, or all its vertices must have been removed. */
  reset(): void {
    const all = this.insertAhead(0);
    for (let v = 0; v < this.n; v++) this.append(all, v);
  }

  /** The lowest vertex with the largest label. */
  get best(): number {
    return this.firstVertex[this.smaller[0]];
  }

  /** Removes v, which has just been numbered, and begins a new round of calls to `raise`. */
  remove(v: number): void {
    this.detach(v);
    this.classOf[v] = -1;
    this.round++;
  }

  /** Makes the label of v grow. Within a round, the vertices of one class must be raised from the lowest up. */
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

  /** Creates an empty class that is just larger than an existing class. */
  private insertAhead(existing: number): number {
    const { larger, smaller } = this;
    const c = this.freeClasses.pop() ?? 0;
    larger[c] = larger[existing];
    smaller[c] = existing;
    smaller[larger[existing]] = c;
    larger[existing] = c;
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

  /** Takes v out of its class, and frees the class if it is now empty. */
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
    this.freeClasses.push(c);
  }
}
