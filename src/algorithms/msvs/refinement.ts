import { type Bits, bitsOf, has } from '../../graph/bits';
import { commonVertices, edgesToParents, parentsOf, type TreeDecomposition } from '../../graph/decomposition';
import { ascending, type Edge, type Graph, vertexCount } from '../../graph/graph';
import { SparseBitMatrix } from '../../graph/sparse-bit-matrix';
import { DisjointPaths } from './paths';
import { minimumSeparator } from './separator';

/**
 * A bag of the tree that MSVS changes. The *H* of a bag is the subgraph on its vertices, plus a clique on each set that
 * it shares with a neighbouring bag. The bag can be split at any separator of its H.
 */
export interface WorkingBag {
  readonly id: number;
  readonly vertices: readonly number[];
  parent: WorkingBag | null;
  children: WorkingBag[];
  /** A lower bound on the size of a separator of its H. */
  readonly minSeparatorSize: number;
  /**
   * Set if its H is known to be a complete graph, so that the bag cannot be split. Splits of other bags never change
   * that.
   */
  isComplete: boolean;
}

/** A minimum separator of the H of a bag, and the components that it leaves of H. */
export interface Cut {
  readonly bag: WorkingBag;
  readonly separator: readonly number[];
  readonly components: readonly (readonly number[])[];
}

/** A tree decomposition that MSVS improves, by splitting one bag at a time. */
export class Refinement {
  readonly bags = new Set<WorkingBag>();
  /**
   * The graph, plus a clique on each set that two neighbouring bags share. The H of a bag is the subgraph of this graph
   * on the vertices of the bag. Cliques from distant bags add nothing to it: if two of its vertices are together in a
   * distant bag, they are also together in a neighbouring bag.
   */
  private readonly rows: SparseBitMatrix;
  /** The bags by their size. Each set is in the order in which its bags were created. */
  private readonly bySize: Set<WorkingBag>[] = [];
  /** During a split: which piece each vertex goes to, or −1. */
  private readonly pieceOf: Int32Array;
  private readonly flows: DisjointPaths;
  private nextId = 0;

  private splits = 0;

  /**
   * `preferred` has the user's separator for each of the first splits. It is used only if it is a minimum separator.
   */
  constructor(
    graph: Graph,
    start: TreeDecomposition,
    private readonly preferred: readonly (readonly number[])[] = [],
  ) {
    this.rows = new SparseBitMatrix(graph);
    this.pieceOf = new Int32Array(vertexCount(graph));
    this.flows = new DisjointPaths(this.rows);
    const bags = start.bags.map((vertices) => this.createBag(vertices, 0));
    parentsOf(start).forEach((parent, i) => {
      if (parent < 0) return;
      attach(bags[i], bags[parent]);
      this.rows.makeClique(commonVertices(bags[i].vertices, bags[parent].vertices));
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
      if (bag.isComplete) continue;
      const within = this.bitsOf(bag.vertices);
      const separator = minimumSeparator(this.rows, this.flows, bag.vertices, within, bag.minSeparatorSize);
      if (!separator) {
        bag.isComplete = true;
        continue;
      }
      const cutBy = (members: readonly number[]) => ({
        bag,
        separator: members,
        components: this.rows.componentsWithout(within, members),
      });
      const preferred = this.preferred.at(this.splits);
      if (preferred?.length === separator.length && preferred.every((v) => has(within, v))) {
        const cut = cutBy(preferred.toSorted(ascending));
        if (cut.components.length > 1) return cut;
      }
      return cutBy(separator);
    }
    return undefined;
  }

  /**
   * Evidence that a cut is minimum, by Menger's theorem: two vertices that it separates, and as many disjoint paths
   * between them as the separator has vertices.
   */
  evidenceFor({ bag, separator, components }: Cut): { terminals: Edge; paths: number[][] } {
    // The vertices with the most neighbours in the separator give the shortest paths.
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
    centre.isComplete = true;
    const pieces = components.map((part) => this.createBag(mergeSorted(separator, part), separator.length));
    const pieceOf = this.pieceOf.fill(-1);
    components.forEach((part, i) => {
      for (const v of part) pieceOf[v] = i;
    });
    const newNeighbourOf = ({ vertices }: WorkingBag) =>
      pieces[pieceOf[vertices.find((v) => pieceOf[v] >= 0) ?? -1]] ?? centre;

    // The new bag that the old parent attaches to takes the old bag's place, so the root stays the root.
    const top = bag.parent ? newNeighbourOf(bag.parent) : centre;
    if (bag.parent) {
      bag.parent.children = bag.parent.children.filter((child) => child !== bag);
      attach(top, bag.parent);
    }
    if (top !== centre) attach(centre, top);
    for (const piece of pieces) if (piece !== top) attach(piece, centre);
    for (const child of bag.children) attach(child, newNeighbourOf(child));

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

  private createBag(vertices: readonly number[], minSeparatorSize: number): WorkingBag {
    const bag: WorkingBag = {
      id: this.nextId++,
      vertices,
      parent: null,
      children: [],
      minSeparatorSize,
      isComplete: false,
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

/** Merges two ascending lists. */
function mergeSorted(a: readonly number[], b: readonly number[]): number[] {
  const all: number[] = [];
  for (let i = 0, j = 0; i < a.length || j < b.length;) {
    const takesFromA = j === b.length || (i < a.length && a[i] < b[j]);
    all.push(takesFromA ? a[i++] : b[j++]);
  }
  return all;
}

function attach(child: WorkingBag, parent: WorkingBag): void {
  child.parent = parent;
  parent.children.push(child);
}
