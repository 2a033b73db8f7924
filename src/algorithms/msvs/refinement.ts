import { type Bits, bitsOf, has } from '../../graph/bits';
import { edgesToParents, parentsOf, shared, type TreeDecomposition } from '../../graph/decomposition';
import { ascending, type Edge, type Graph, vertexCount } from '../../graph/graph';
import { Rows } from '../../graph/rows';
import { DisjointPaths } from './paths';
import { minimumSeparator } from './separator';

export interface WorkingBag {
  readonly id: number;
  readonly vertices: readonly number[];
  parent: WorkingBag | null;
  children: WorkingBag[];
  /** No separator of its H is smaller. */
  readonly floor: number;
  /** Its H is known to be complete. Splits elsewhere never change that. */
  complete: boolean;
}

export interface Cut {
  readonly bag: WorkingBag;
  readonly separator: readonly number[];
  readonly components: readonly (readonly number[])[];
}

/** A tree decomposition that MSVS is at work on. */
export class Refinement {
  readonly bags = new Set<WorkingBag>();
  /**
   * The graph plus a clique on what any two neighbouring bags share. A bag's H is the part of this on the
   * bag's vertices: two of them that lie together in a distant bag do so in a neighbouring one too.
   */
  private readonly rows: Rows;
  /** The bags by their size, each set in the order of their making. */
  private readonly bySize: Set<WorkingBag>[] = [];
  /** During a split: which piece each vertex goes to, or −1. */
  private readonly pieceOf: Int32Array;
  private readonly flows: DisjointPaths;
  private nextId = 0;

  private splits = 0;

  /** `preferred` has a separator for each of the first splits, which is used if it is a minimum one. */
  constructor(
    graph: Graph,
    start: TreeDecomposition,
    private readonly preferred: readonly (readonly number[])[] = [],
  ) {
    this.rows = new Rows(graph);
    this.pieceOf = new Int32Array(vertexCount(graph));
    this.flows = new DisjointPaths(this.rows);
    const bags = start.bags.map((vertices) => this.createBag(vertices, 0));
    parentsOf(start).forEach((parent, i) => {
      if (parent < 0) return;
      hang(bags[i], bags[parent]);
      this.rows.makeClique(shared(bags[i].vertices, bags[parent].vertices));
    });
  }

  get width(): number {
    return Math.max(0, this.bySize.length - 1) - 1;
  }

  largestBags(): WorkingBag[] {
    return [...(this.bySize.at(-1) ?? [])];
  }

  /** The first largest bag whose H is not complete, with a minimum separator of that H. */
  nextCut(): Cut | undefined {
    for (const bag of this.largestBags()) {
      if (bag.complete) continue;
      const within = this.bitsOf(bag.vertices);
      const separator = minimumSeparator(this.rows, this.flows, bag.vertices, within, bag.floor);
      const cutBy = (members: readonly number[]) => ({
        bag,
        separator: members,
        components: this.rows.componentsWithout(within, members),
      });
      const wish = this.preferred.at(this.splits);
      const wished =
        wish && wish.length === separator?.length && wish.every((v) => has(within, v))
          ? cutBy(wish.toSorted(ascending))
          : undefined;
      if (separator) return wished && wished.components.length > 1 ? wished : cutBy(separator);
      bag.complete = true;
    }
    return undefined;
  }

  /** Menger's evidence that a cut is minimum: two vertices that it separates, and as many paths as its size. */
  evidenceFor({ bag, separator, components }: Cut): { terminals: Edge; paths: number[][] } {
    // Those with most neighbours in the separator give the shortest paths.
    const inSeparator = this.bitsOf(separator);
    const closeness = (v: number) => this.rows.countIn(v, inSeparator);
    const [s, t] = components
      .slice(0, 2)
      .map((part) => part.reduce((a, b) => (closeness(b) > closeness(a) ? b : a)));
    return { terminals: [s, t], paths: this.flows.paths(this.bitsOf(bag.vertices), s, t) };
  }

  /**
   * Replaces the bag X by its separator S and a bag S ∪ Y for each component Y. What a neighbour shares with
   * X is a clique of H, so it meets at most one component.
   *
   *        A                   A                   A meets Y₁
   *        |                   |
   *        X        →        S ∪ Y₁
   *       / \                  |
   *      B   C                 S ——— C             C meets no component
   *                            |
   *                          S ∪ Y₂ ——— B          B meets Y₂
   */
  split({ bag, separator, components }: Cut): { centre: WorkingBag; pieces: WorkingBag[] } {
    const centre = this.createBag(separator, separator.length);
    centre.complete = true;
    const pieces = components.map((part) => this.createBag(united(separator, part), separator.length));
    const pieceOf = this.pieceOf.fill(-1);
    components.forEach((part, i) => {
      for (const v of part) pieceOf[v] = i;
    });
    const homeOf = ({ vertices }: WorkingBag) =>
      pieces[pieceOf[vertices.find((v) => pieceOf[v] >= 0) ?? -1]] ?? centre;

    // The new bag that the old parent attaches to takes the old bag's place, so the root stays the root.
    const top = bag.parent ? homeOf(bag.parent) : centre;
    if (bag.parent) {
      bag.parent.children = bag.parent.children.filter((child) => child !== bag);
      hang(top, bag.parent);
    }
    if (top !== centre) hang(centre, top);
    for (const piece of pieces) if (piece !== top) hang(piece, centre);
    for (const child of bag.children) hang(child, homeOf(child));

    this.bags.delete(bag);
    this.bySize[bag.vertices.length].delete(bag);
    while (this.bySize.length > 0 && !this.bySize.at(-1)?.size) this.bySize.pop();
    this.splits++;
    this.rows.makeClique(separator);
    return { centre, pieces };
  }

  toDecomposition(): TreeDecomposition {
    const bags = [...this.bags];
    const index = new Map<WorkingBag | null, number>(bags.map((bag, i) => [bag, i]));
    return {
      bags: bags.map((bag) => bag.vertices),
      edges: edgesToParents(bags.map((bag) => index.get(bag.parent) ?? -1)),
    };
  }

  private createBag(vertices: readonly number[], floor: number): WorkingBag {
    const bag: WorkingBag = {
      id: this.nextId++,
      vertices,
      parent: null,
      children: [],
      floor,
      complete: false,
    };
    this.bags.add(bag);
    while (this.bySize.length <= vertices.length) this.bySize.push(new Set());
    this.bySize[vertices.length].add(bag);
    return bag;
  }

  private bitsOf(vertices: readonly number[]): Bits {
    return bitsOf(this.pieceOf.length, vertices);
  }
}

/** Merges two rising lists. */
function united(a: readonly number[], b: readonly number[]): number[] {
  const all: number[] = [];
  for (let [i, j] = [0, 0]; i < a.length || j < b.length;)
    all.push(j === b.length || (i < a.length && a[i] < b[j]) ? a[i++] : b[j++]);
  return all;
}

function hang(child: WorkingBag, parent: WorkingBag): void {
  child.parent = parent;
  parent.children.push(child);
}
