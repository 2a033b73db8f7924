import { type Edge, type Graph, neighbours } from '../../graph/graph';
import { currentOf, mark, type Mark, markCurrent, markFill, marksOf, playing } from '../../trace/marks';
import { agree, CLICK, list, name, say, type Sentence, set, walk } from '../../trace/sentence';
import { type Frame, isGrowing, withMarks } from '../../trace/timeline';
import type { Mistake } from './mistake';

/** The frame with more marks than its step has: the answer to what the user has asked. */
const amended = (frame: Frame, marks: readonly Mark[], sentence?: Sentence): Frame =>
  withMarks(frame, [...(frame.step.marks ?? []), ...marks], sentence);

/** At the step that made a fill edge: the path of eliminated vertices that forced it. */
export function withForcingPath(graph: Graph, frame: Frame, [from, to]: Edge): Frame {
  const current = currentOf(frame);
  const cameFrom = new Map([[from, -1]]);
  const isGone = (v: number) => frame.statuses[v] === 'removed' || v === current;
  for (const [v] of cameFrom)
    for (const w of neighbours(graph, v))
      if (!cameFrom.has(w) && v !== to && (w === to || isGone(w))) cameFrom.set(w, v);
  if (!cameFrom.has(to) || !isGrowing(frame) || current === undefined) return frame;
  const path: number[] = [];
  for (let v = to; v >= 0; v = cameFrom.get(v) ?? -1) path.unshift(v);
  const inner = path.slice(1, -1);
  const sentence = say`The fill edge ${walk([from, to])} is forced by the path ${walk(path)} in the original graph, because ${list(inner)} ${agree(inner, 'is', 'are all')} eliminated before both ends.`;
  const marks: Mark[] = [
    { kind: 'paths', paths: [path] },
    mark('touched', [from, to]),
    markCurrent(current),
    ...markFill([[from, to]]),
  ];
  return withMarks(frame, [...marks, ...marksOf(frame, 'edges')], sentence);
}

export function withMistake(frame: Frame, { safe }: Mistake, treewidth: number): Frame {
  const current = currentOf(frame);
  const separator = playing(frame, 'separator');
  if (!safe || current === undefined) {
    const cause = separator ? say`With ${set(separator)} in one bag` : say`From this start`;
    return amended(frame, [], say`The first mistake. ${cause}, width ${treewidth} is no longer possible.`);
  }
  const sentence = say`The first mistake. Once ${name(current)} is eliminated, width ${treewidth} is no longer possible. It stays possible if ${list(safe, 'or')} is eliminated instead. ${CLICK} ${agree(safe, 'that vertex', 'one of them')} to try it.`;
  return amended(frame, [mark('safe', safe)], sentence);
}

/** Marks those of the edges that are on show: fill that has been added, or all of them once a run of splits has ended. */
export function withMarkedFill(frame: Frame, marked: readonly Edge[], term: string): Frame {
  if (marked.length === 0) return frame;
  const key = ([v, w]: Edge) => Math.min(v, w) * frame.labels.length + Math.max(v, w);
  const present = new Set(frame.fill.flat().map(key));
  const edges = frame.isFinal ? marked : marked.filter((edge) => present.has(key(edge)));
  return edges.length > 0 ? amended(frame, [{ kind: 'edges', edges, term }]) : frame;
}
