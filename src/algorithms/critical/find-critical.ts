import { type Edge, edges, type Graph, vertexCount, vertices } from '../../graph/graph';
import type { Outcome } from '../outcome';
import { OperationDecider } from './decider';
import { type MinorOperation, takeInGroups } from './operations';

/**
 * The time that one question gets in the first round, and the factor by which it grows in each later round. A short
 * start shows the easy answers early. A large factor wastes less time on searches that must start again.
 */
const FIRST_ROUND_SECONDS = 0.5;
const ROUND_GROWTH = 4;

/** Vertices to remove, and edges to delete or to contract. */
export interface GraphChanges {
  readonly vertices: readonly number[];
  readonly deleted: readonly Edge[];
  readonly contracted: readonly Edge[];
}

/** The changes that are proved to lower the treewidth, and the undecided ones. All others are proved to keep it. */
export interface CriticalChanges extends GraphChanges {
  readonly undecided: GraphChanges;
}

export const countChanges = ({ vertices: removed, deleted, contracted }: GraphChanges): number =>
  removed.length + deleted.length + contracted.length;

export const nothingDecided = (graph: Graph): CriticalChanges => ({
  vertices: [],
  deleted: [],
  contracted: [],
  undecided: { vertices: vertices(graph), deleted: edges(graph), contracted: edges(graph) },
});

/**
 * Finds the single changes that lower the treewidth. `solved` is a finished run of `exact` on the graph.
 *
 * Each round asks all open questions with a longer time limit, so that a hard question does not hold up the others.
 * `report` is called often, with a function that returns the answers so far.
 */
export function findCritical(
  graph: Graph,
  solved: Outcome,
  secondsLeft: () => number,
  report?: (soFar: () => CriticalChanges) => void,
): CriticalChanges {
  const edgeList = edges(graph);
  const unknown = (count: number) => Array<boolean | undefined>(count).fill(undefined);
  // An answer is true if the change lowers the treewidth, false if it does not, and undefined while that is unknown. A
  // graph without edges has treewidth 0 until its last vertex is removed.
  const byVertex =
    solved.value < 1 ? vertices(graph).map(() => vertexCount(graph) === 1) : unknown(vertexCount(graph));
  const byEdge = { delete: unknown(edgeList.length), contract: unknown(edgeList.length) };
  // Removing an end of an edge gives a subgraph of the graph that deleting or contracting the edge gives. So if the
  // removal keeps the treewidth, the deletion and the contraction keep it too.
  const answerOf = (kind: keyof typeof byEdge, i: number) =>
    edgeList[i].some((v) => byVertex[v] === false) ? false : byEdge[kind][i];
  const changesWithAnswer = (answer: boolean | undefined): GraphChanges => ({
    vertices: vertices(graph).filter((v) => byVertex[v] === answer),
    deleted: edgeList.filter((_, i) => answerOf('delete', i) === answer),
    contracted: edgeList.filter((_, i) => answerOf('contract', i) === answer),
  });
  const soFar = (): CriticalChanges => ({
    ...changesWithAnswer(true),
    undecided: changesWithAnswer(undefined),
  });
  const decider = new OperationDecider(graph, solved, () => report?.(soFar));

  // The last round is the one in which a single question may take all the time that is left.
  for (let seconds = FIRST_ROUND_SECONDS, isLast = false; !isLast; seconds *= ROUND_GROWTH) {
    isLast = seconds >= secondsLeft() || countChanges(changesWithAnswer(undefined)) === 0;
    const lowers = (operation: MinorOperation) => {
      report?.(soFar);
      return secondsLeft() > 0 ? decider.lowers(operation, Math.min(seconds, secondsLeft())) : undefined;
    };
    takeInGroups(changesWithAnswer(undefined).vertices, (group) => {
      const answer = lowers({ kind: 'remove', vertices: group });
      // If removing a whole group keeps the treewidth, so does removing any one of its vertices.
      if (answer === false || group.length === 1) for (const v of group) byVertex[v] = answer;
      return answer === false;
    });
    edgeList.forEach((edge, i) => {
      for (const kind of ['delete', 'contract'] as const) {
        if (answerOf(kind, i) !== undefined) continue;
        byEdge[kind][i] = lowers({ kind, edge });
        if (byEdge[kind][i]) for (const v of edge) byVertex[v] = true;
      }
    });
  }
  return soFar();
}
