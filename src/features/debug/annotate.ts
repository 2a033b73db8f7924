import { type Edge, type Graph, neighbours } from '../../graph/graph';
import {
  currentVertexOf,
  mark,
  type Mark,
  markCurrent,
  markFill,
  marksOf,
  verticesWithRole,
} from '../../trace/marks';
import { CLICK, list, name, say, type Sentence, set, singularOrPlural, walk } from '../../trace/sentence';
import { type Frame, isGrowing, withMarks } from '../../trace/timeline';
import type { Mistake } from './mistake';

/** The frame with further marks added to those of its step, and optionally with another sentence. */
const withExtraMarks = (frame: Frame, marks: readonly Mark[], sentence?: Sentence): Frame =>
  withMarks(frame, [...(frame.step.marks ?? []), ...marks], sentence);

/**
 * Explains a fill edge, at the step that added it. Marks a shortest path between its two ends whose inner vertices are
 * all eliminated, since such a path forces the edge. Returns the frame unchanged if there is no such path.
 */
export function withForcingPath(graph: Graph, frame: Frame, [from, to]: Edge): Frame {
  const current = currentVertexOf(frame);
  const cameFrom = new Map([[from, -1]]);
  const isEliminated = (v: number) => frame.statuses[v] === 'removed' || v === current;
  // A breadth-first search: the loop also visits the entries that it adds to the map.
  for (const [v] of cameFrom)
    for (const w of neighbours(graph, v))
      if (!cameFrom.has(w) && v !== to && (w === to || isEliminated(w))) cameFrom.set(w, v);
  if (!cameFrom.has(to) || !isGrowing(frame) || current === undefined) return frame;
  const path: number[] = [];
  for (let v = to; v >= 0; v = cameFrom.get(v) ?? -1) path.unshift(v);
  const inner = path.slice(1, -1);
  const sentence = say`The fill edge ${walk([from, to])} is forced by the path ${walk(path)} in the original graph, because ${list(inner)} ${singularOrPlural(inner, 'is', 'are all')} eliminated before both ends.`;
  const marks: Mark[] = [
    { kind: 'paths', paths: [path] },
    mark('touched', [from, to]),
    markCurrent(current),
    ...markFill([[from, to]]),
  ];
  return withMarks(frame, [...marks, ...marksOf(frame, 'edges')], sentence);
}

/** Explains the first mistake at its step, and marks the vertices that would have avoided it. */
export function withMistake(frame: Frame, { safe }: Mistake, treewidth: number): Frame {
  const current = currentVertexOf(frame);
  const separator = verticesWithRole(frame, 'separator');
  if (!safe || current === undefined) {
    const cause = separator ? say`With ${set(separator)} in one bag` : say`From this start`;
    return withExtraMarks(
      frame,
      [],
      say`The first mistake. ${cause}, width ${treewidth} is no longer possible.`,
    );
  }
  const sentence = say`The first mistake. Once ${name(current)} is eliminated, width ${treewidth} is no longer possible. It stays possible if ${list(safe, 'or')} is eliminated instead. ${CLICK} ${singularOrPlural(safe, 'that vertex', 'one of them')} to try it.`;
  return withExtraMarks(frame, [mark('safe', safe)], sentence);
}

/**
 * Marks the given fill edges, with `term` as their label in the legend. Before the last step, only the edges that have
 * been added so far are marked. The last step marks them all, because a run that splits bags adds no fill on the way.
 */
export function withMarkedFill(frame: Frame, marked: readonly Edge[], term: string): Frame {
  if (marked.length === 0) return frame;
  const key = ([v, w]: Edge) => Math.min(v, w) * frame.labels.length + Math.max(v, w);
  const present = new Set(frame.fill.flat().map(key));
  const edges = frame.isFinal ? marked : marked.filter((edge) => present.has(key(edge)));
  return edges.length > 0 ? withExtraMarks(frame, [{ kind: 'edges', edges, term }]) : frame;
}
