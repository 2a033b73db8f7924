import {
  adjacent,
  ascending,
  createGraph,
  degree,
  type Edge,
  edges,
  type Graph,
  neighbours,
  vertices,
} from '../../graph/graph';
import { LimitReached, untilLimitReached } from '../budget';
import type { Outcome } from '../outcome';
import { OperationDecider } from './decider';
import type { GraphChanges } from './find-critical';
import { type MinorOperation, takeInGroups } from './operations';

/** A sequence of operations that turns a graph into a minor of the same treewidth, and that minor. */
export interface Shrinking {
  /** At most one removal, then contractions, then deletions. */
  readonly operations: readonly MinorOperation[];
  /** For each vertex of the minor, the vertices that were merged into it. */
  readonly branchSets: readonly (readonly number[])[];
  /** The edges of the minor, as pairs of indices into `branchSets`. */
  readonly edges: readonly Edge[];
  /** Set only if it is proved that every further operation lowers the treewidth. */
  readonly isMinimal: boolean;
}

export const graphOfMinor = ({ branchSets, edges: list }: Shrinking): Graph =>
  createGraph(
    branchSets.map((_, i) => String(i + 1)),
    list,
  );

/** A set of edges that can follow a contraction: the merged vertex inherits the edges of both ends. */
class EdgeSet {
  private readonly ends: Set<number>[];

  constructor(graph: Graph, list: readonly Edge[] = []) {
    this.ends = vertices(graph).map(() => new Set());
    for (const edge of list) this.add(edge);
  }

  has([v, w]: Edge): boolean {
    return this.ends[v].has(w);
  }

  add([v, w]: Edge): void {
    this.ends[v].add(w);
    this.ends[w].add(v);
  }

  contract([v, into]: Edge): void {
    for (const w of this.ends[v]) if (w !== into) this.add([into, w]);
  }
}

/**
 * Sorts edges so that those whose contraction is likely to keep the treewidth come first. As in MMD+, these have low
 * degrees and few common neighbours. Each edge is turned so that its end of lower degree is first.
 */
function sortForContraction(graph: Graph, list: readonly Edge[]): Edge[] {
  return list
    .map(([a, b]) => {
      const [v, into] = degree(graph, b) <= degree(graph, a) ? [b, a] : [a, b];
      const common = neighbours(graph, v).filter((w) => adjacent(graph, into, w)).length;
      return {
        edge: [v, into] as const,
        lowDegree: degree(graph, v),
        common,
        highDegree: degree(graph, into),
      };
    })
    .sort((a, b) => a.lowDegree - b.lowDegree || a.common - b.common || a.highDegree - b.highDegree)
    .map(({ edge }) => edge);
}

/**
 * Applies operations for as long as the treewidth stays the same. `solved` is a finished run of `exact` on the graph.
 * An operation that lowers the treewidth also lowers it in every later minor. So each operation is tried only once, and
 * those in `critical` are not tried at all.
 *
 * The order depends on the graph alone, and not on the evidence or the clock. So the minor is always the same, and a
 * run that the time limit cuts short is the beginning of the full run.
 */
export function shrink(
  graph: Graph,
  solved: Outcome,
  secondsLeft: () => number,
  critical?: GraphChanges,
): Shrinking {
  const branchSets = new Map(vertices(graph).map((v) => [v, [v]]));
  const removed: number[] = [];
  const operations: MinorOperation[] = [];
  const decider = new OperationDecider(graph, solved);

  /** Applies the operation if it keeps the treewidth, and returns whether it did. */
  const tryApply = (operation: MinorOperation): boolean => {
    const lowers = secondsLeft() > 0 ? decider.lowers(operation, secondsLeft()) : undefined;
    if (lowers === undefined) throw new LimitReached('time');
    if (!lowers) decider.apply(operation);
    return !lowers;
  };
  const remove = (group: readonly number[]) => {
    for (const v of group) {
      removed.push(v);
      branchSets.delete(v);
    }
  };

  function removeVertices(): void {
    const needed = new Set(critical?.vertices);
    const order = vertices(graph)
      .filter((v) => !needed.has(v))
      .sort((v, w) => degree(graph, v) - degree(graph, w) || w - v);
    takeInGroups(order, (group) => {
      const isRemoved = tryApply({ kind: 'remove', vertices: group });
      if (isRemoved) remove(group);
      return isRemoved;
    });
  }

  function contractAndDeleteEdges(): void {
    // The edges whose contraction, or deletion, is known to lower the treewidth.
    const lowering = {
      contract: new EdgeSet(graph, critical?.contracted),
      delete: new EdgeSet(graph, critical?.deleted),
    };
    const untried = (kind: keyof typeof lowering) =>
      sortForContraction(
        decider.graph,
        edges(decider.graph).filter((edge) => !lowering[kind].has(edge)),
      );
    const contractOne = () =>
      untried('contract').find((edge) => {
        if (tryApply({ kind: 'contract', edge })) return true;
        lowering.contract.add(edge);
        return false;
      });
    for (let edge = contractOne(); edge; edge = contractOne()) {
      const [v, into] = edge;
      operations.push({ kind: 'contract', edge });
      branchSets.set(
        into,
        edge.flatMap((end) => branchSets.get(end) ?? []),
      );
      branchSets.delete(v);
      lowering.contract.contract(edge);
      lowering.delete.contract(edge);
    }
    for (const edge of untried('delete').reverse())
      if (tryApply({ kind: 'delete', edge })) operations.push({ kind: 'delete', edge });
  }

  const limit = untilLimitReached(() => {
    // Without edges, one vertex is enough.
    if (solved.value < 1) return remove(vertices(graph).slice(1));
    removeVertices();
    contractAndDeleteEdges();
  });
  const index = new Map([...branchSets.keys()].map((v, i) => [v, i]));
  const removal: MinorOperation[] =
    removed.length > 0 ? [{ kind: 'remove', vertices: removed.sort(ascending) }] : [];
  return {
    operations: [...removal, ...operations],
    branchSets: [...branchSets.values()].map((set) => set.sort(ascending)),
    edges: edges(decider.graph).map(([v, w]) => [index.get(v) ?? -1, index.get(w) ?? -1]),
    isMinimal: limit === undefined,
  };
}
