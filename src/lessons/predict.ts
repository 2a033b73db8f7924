import { remainingIn } from '../debug/annotate';
import { adjacencyRows, makeClique } from '../graph/bits';
import type { Edge, Graph } from '../graph/graph';
import { formatLabel } from '../trace/label';
import { list, name, say, type Sentence } from '../trace/sentence';
import { openVertices } from '../trace/state';
import type { Choice, Focus } from '../trace/step';
import { type Frame, Timeline } from '../trace/timeline';
import { type Marking, markSeparator, right, wrong } from './exercises';

/** A decision that a run is about to make. `step` is the one that would give it away. */
export type Question = { readonly step: number } & (
  | { readonly kind: 'vertex'; readonly choice: Choice }
  | {
      readonly kind: 'fill';
      readonly vertex: number;
      readonly around: readonly number[];
      readonly fill: readonly Edge[];
    }
  | { readonly kind: 'separator'; readonly separator: readonly number[] }
);

/** More fill than this is a chore to click, and teaches no more. */
const MOST_FILL_ASKED = 10;

/** What there is to predict between a frame and the next. */
export function questionAfter(graph: Graph, { run }: Timeline, frame: Frame): Question | undefined {
  const step = frame.index + 1;
  const { choice, line, focus } = run.steps.at(step) ?? {};
  const isFree = choice?.turn === 0 && line === 'begin';
  if (choice && !isFree && frame.step.choice?.turn !== choice.turn && openVertices(frame).length > 1)
    return { kind: 'vertex', step, choice };
  if (line === 'remaining' && focus?.current !== undefined && focus.touched && focus.touched.length > 1) {
    const fill = remainingIn(graph, frame).missingAround(focus.current);
    if (fill.length <= MOST_FILL_ASKED)
      return { kind: 'fill', step, vertex: focus.current, around: focus.touched, fill };
  }
  const separator = line === 'paths' ? run.steps[step + 1].focus?.separator : undefined;
  return separator && { kind: 'separator', step, separator };
}

/** Clicks in pairs, as edges. A pair that comes again takes its edge back. */
function edgesPicked(picked: readonly number[]): Edge[] {
  const pairs = new Map<string, Edge>();
  for (let i = 1; i < picked.length; i += 2) {
    const edge: Edge = [Math.min(picked[i - 1], picked[i]), Math.max(picked[i - 1], picked[i])];
    if (!pairs.delete(String(edge)) && edge[0] !== edge[1]) pairs.set(String(edge), edge);
  }
  return [...pairs.values()];
}

/** The question in words, and the picture that goes with it, showing what has been picked so far. */
export function pose(
  question: Question,
  frame: Frame,
  picked: readonly number[],
): { sentence: Sentence; focus: Focus } {
  if (question.kind === 'vertex') return { sentence: say`Which vertex is next? Click it.`, focus: {} };
  if (question.kind === 'separator')
    return {
      sentence: say`Which smallest set separates H? Click its vertices, then Check.`,
      focus: { ...frame.focus, separator: picked },
    };
  const newFill = edgesPicked(picked);
  return {
    sentence: say`${name(question.vertex)} is eliminated next. Which fill edges appear? Click the two ends of each, if there are any, then Check.`,
    focus: {
      current: question.vertex,
      picked: picked.length % 2 === 1 ? picked.slice(-1) : [],
      newFill: newFill.length > 0 ? newFill : undefined,
    },
  };
}

function markVertex({ labels, statuses, phase }: Frame, best: number, v: number): Marking {
  if (statuses[v] !== 'open') return wrong(say`${name(v)} has had its turn already.`);
  if (labels[v] === labels[best]) return right([]);
  const noun = phase.terms?.label ?? 'label';
  const [own, other] = [v, best].map((u) => formatLabel(labels[u], 6));
  const isLargest = phase.panel === 'largest-labels';
  const hint = typeof labels[v] === 'number' ? '' : ' Labels are compared entry by entry, from the left.';
  return wrong(
    say`${name(v)} has ${noun} ${own}, but the ${isLargest ? 'largest' : 'smallest'} is ${other}.${hint}`,
  );
}

function markFill(
  { vertex, around, fill }: Extract<Question, { kind: 'fill' }>,
  guess: readonly Edge[],
): Marking {
  const [wanted, given] = [fill, guess].map((pairs) => new Set(pairs.map(String)));
  const extra = guess.find((edge) => !wanted.has(String(edge)));
  const stranger = extra?.find((v) => !around.includes(v));
  if (stranger !== undefined)
    return wrong(
      say`Fill joins only remaining neighbours of ${name(vertex)}, and ${name(stranger)} is not one of them.`,
    );
  if (extra) return wrong(say`${list(extra)} are adjacent already.`);
  const missed = fill.filter((edge) => !given.has(String(edge)));
  if (missed.length === 0) return right([]);
  return wrong(
    say`The remaining neighbours ${list(around)} must become a clique, and ${missed.length === 1 ? 'one pair is' : `${missed.length} pairs are`} still not joined.`,
  );
}

/** Any answer that the algorithm could have given is right. */
export function markPrediction(
  graph: Graph,
  frame: Frame,
  question: Question,
  picked: readonly number[],
): Marking {
  if (question.kind === 'vertex') return markVertex(frame, question.choice.vertex, picked[picked.length - 1]);
  if (question.kind === 'fill') return markFill(question, edgesPicked(picked));
  const { scope = [], cliques = [] } = frame.focus;
  const outside = picked.find((v) => !scope.includes(v));
  if (outside !== undefined) return wrong(say`${name(outside)} is not in this bag.`);
  const rows = adjacencyRows(graph);
  for (const members of cliques) makeClique(rows, members);
  return markSeparator(rows, scope, picked, question.separator.length, 'H');
}
