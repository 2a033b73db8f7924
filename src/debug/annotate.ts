import { EliminationGraph } from '../algorithms/elimination/elimination-graph';
import { has } from '../graph/bits';
import { ascending, type Edge, type Graph, neighbours } from '../graph/graph';
import { counted } from '../graph/words';
import { agree, list, name, say, type Sentence, set, walk } from '../trace/sentence';
import type { Focus } from '../trace/step';
import type { Frame } from '../trace/timeline';
import type { Mistake } from './mistake';

/** Frames with more on them than their step shows: answers to what the user has asked. */
const amended = (frame: Frame, focus: Focus, sentence = frame.step.sentence): Frame => ({
  ...frame,
  focus: { ...frame.focus, ...focus },
  step: { ...frame.step, sentence },
});

/** The graph as the frame's eliminations have left it. */
export function remainingIn(graph: Graph, { fill, statuses }: Frame): EliminationGraph {
  const remaining = new EliminationGraph(graph);
  for (const batch of fill) for (const [v, w] of batch) if (!has(remaining.rows[v], w)) remaining.join(v, w);
  statuses.forEach((status, v) => status === 'removed' && remaining.remove(v));
  return remaining;
}

/** At the step that made a fill edge: the path of eliminated vertices that forced it. */
export function withForcingPath(graph: Graph, frame: Frame, [from, to]: Edge): Frame {
  const cameFrom = new Map([[from, -1]]);
  const isGone = (v: number) => frame.statuses[v] === 'removed' || v === frame.focus.current;
  for (const [v] of cameFrom)
    for (const w of neighbours(graph, v))
      if (!cameFrom.has(w) && v !== to && (w === to || isGone(w))) cameFrom.set(w, v);
  if (!cameFrom.has(to) || frame.phase.panel !== 'growing-tree') return frame;
  const path: number[] = [];
  for (let v = to; v >= 0; v = cameFrom.get(v) ?? -1) path.unshift(v);
  const inner = path.slice(1, -1);
  const sentence = say`The fill edge ${walk([from, to])} is forced by the path ${walk(path)} of the graph itself: ${list(inner)} ${agree(inner, 'is', 'are all')} eliminated before both ends.`;
  return amended(frame, { paths: [path], touched: [from, to], newFill: [[from, to]] }, sentence);
}

/** What eliminating a vertex would do. */
export function withPreview(graph: Graph, frame: Frame, v: number): Frame {
  const remaining = remainingIn(graph, frame);
  const around = remaining.neighbours(v);
  const newFill = remaining.missingAround(v);
  const rise = around.length > (frame.value ?? 0) ? say` The width would rise to ${around.length}.` : '';
  const sentence = say`Eliminating ${name(v)} would add ${newFill.length === 0 ? 'no fill' : counted(newFill.length, 'fill edge')} and make the bag ${set([v, ...around].sort(ascending))}.${rise}`;
  return amended(
    frame,
    { current: v, touched: around, newFill: newFill.length > 0 ? newFill : undefined, bags: undefined },
    sentence,
  );
}

export function withMistake(frame: Frame, { safe }: Mistake, treewidth: number): Frame {
  const { current, separator } = frame.focus;
  if (!safe || current === undefined) {
    const cause = separator ? say`With ${set(separator)} in one bag` : say`From this start`;
    return amended(
      frame,
      {},
      say`The first mistake. ${cause}, width ${treewidth} is out of reach, whatever follows.`,
    );
  }
  const sentence = say`The first mistake. Once ${name(current)} is eliminated, width ${treewidth} is out of reach, whatever follows. ${list(safe)} would ${agree(safe, 'have', 'each have')} kept it within reach.`;
  return amended(frame, { safe }, sentence);
}

/** Marks those of the edges that are on show: fill that has been added, or all of them once a run of splits has ended. */
export function withMarkedFill(frame: Frame, marked: readonly Edge[], term: string): Frame {
  const key = ([v, w]: Edge) => Math.min(v, w) * frame.labels.length + Math.max(v, w);
  const present = new Set(frame.fill.flat().map(key));
  const edges = frame.isFinal ? marked : marked.filter((edge) => present.has(key(edge)));
  return edges.length > 0 ? amended(frame, { marked: { edges, term } }) : frame;
}

/** The frame with another focus and sentence altogether. */
export const restaged = (frame: Frame, focus: Focus, sentence: Sentence): Frame => ({
  ...frame,
  focus,
  step: { sentence },
});
