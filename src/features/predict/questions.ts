import { remainingGraphIn } from '../../algorithms/elimination/elimination-graph';
import type { Edge, Graph } from '../../graph/graph';
import { SparseBitMatrix } from '../../graph/sparse-bit-matrix';
import { formatWeight } from '../../graph/weights';
import { type Grade, gradeSeparator, right, wrong } from '../../lab/grading';
import { type Choice, eventOf, type StepEvent } from '../../trace/events';
import { formatLabel } from '../../trace/label';
import { landmarksOf } from '../../trace/landmarks';
import { type Mark, mark, markCurrent, markFill, markOf } from '../../trace/marks';
import { CLICK, list, name, say, type Sentence } from '../../trace/sentence';
import { openVertices } from '../../trace/state';
import type { Step } from '../../trace/step';
import { type Frame, Timeline } from '../../trace/timeline';

/** A question about a decision that a run is about to make. `step` is the first step that reveals the answer. */
export type PredictionQuestion = { readonly step: number } &
  /** Which vertex is picked next. `pickStep` is the step that makes the pick. */
  (
    | { readonly kind: 'vertex'; readonly choice: Choice; readonly pickStep: number }
    | {
        readonly kind: 'fill';
        readonly vertex: number;
        readonly neighbours: readonly number[];
        readonly fill: readonly Edge[];
      }
    /** The first value of a row in the next step's table. */
    | { readonly kind: 'entry'; readonly row: number; readonly next: Step }
    | { readonly kind: 'separator'; readonly cut: StepEvent & { kind: 'separate' } }
  );

/** With more fill edges than this, the user is not asked: they are tedious to click, and teach nothing more. */
const MAX_FILL_ASKED = 10;

/** The question to ask between this frame and the next, if the next step makes a decision. */
export function questionAfter(
  graph: Graph,
  timeline: Timeline,
  frame: Frame,
): PredictionQuestion | undefined {
  const step = frame.index + 1;
  const event = timeline.run.steps.at(step)?.event;
  if (event?.kind === 'pick') {
    const followsScores = event.stage !== 'free' && !event.isForced;
    const beginsTurn = eventOf(frame.step, 'pick')?.turn !== event.turn;
    if (followsScores && beginsTurn && openVertices(frame).length > 1)
      return { kind: 'vertex', step, choice: event, pickStep: landmarksOf(timeline).picks[event.turn].step };
  }
  if (event?.kind === 'eliminate' && event.stage === 'begin' && event.neighbours.length > 1) {
    const fill = remainingGraphIn(graph, frame).fillEdgesOf(event.vertex);
    if (fill.length <= MAX_FILL_ASKED)
      return { kind: 'fill', step, vertex: event.vertex, neighbours: event.neighbours, fill };
  }
  if (event?.kind === 'tabulate')
    return { kind: 'entry', step, row: event.row, next: timeline.run.steps[step] };
  return event?.kind === 'separate' && event.stage === 'proof'
    ? { kind: 'separator', step, cut: event }
    : undefined;
}

/** Reads each two clicks as an edge. Picking the same pair again removes the edge. */
function edgesPicked(picked: readonly number[]): Edge[] {
  const pairs = new Map<string, Edge>();
  for (let i = 1; i < picked.length; i += 2) {
    const edge: Edge = [Math.min(picked[i - 1], picked[i]), Math.max(picked[i - 1], picked[i])];
    if (!pairs.delete(String(edge)) && edge[0] !== edge[1]) pairs.set(String(edge), edge);
  }
  return [...pairs.values()];
}

/** The question's sentence and its marks on the picture, which include what the user has picked so far. */
export function presentQuestion(
  question: PredictionQuestion,
  frame: Frame,
  picked: readonly number[],
): { sentence: Sentence; marks: readonly Mark[] } {
  if (question.kind === 'vertex') return { sentence: say`Which vertex is next? ${CLICK} it.`, marks: [] };
  if (question.kind === 'entry')
    return {
      sentence: say`${question.next.sentence} What belongs in place of the question mark?`,
      marks:
        question.next.marks?.map((stepMark) =>
          stepMark.kind === 'table' ? { ...stepMark, asked: question.row } : stepMark,
        ) ?? [],
    };
  if (question.kind === 'separator')
    return {
      sentence: say`Find a smallest set of vertices whose removal disconnects H: the graph on this bag, with any added edges. ${CLICK} these vertices, and then choose Check.`,
      marks: [...(frame.step.marks ?? []), mark('separator', picked)],
    };
  const newFill = edgesPicked(picked);
  return {
    sentence: say`${name(question.vertex)} is eliminated next. Which fill edges appear? ${CLICK} the two ends of each fill edge, and then choose Check. If none is needed, just choose Check.`,
    marks: [
      mark('picked', picked.length % 2 === 1 ? picked.slice(-1) : []),
      markCurrent(question.vertex),
      ...markFill(newFill),
    ],
  };
}

function gradeVertex({ labels, statuses, phase }: Frame, best: number, v: number): Grade {
  if (statuses[v] !== 'open') return wrong(say`${name(v)} has already been chosen.`);
  if (labels[v] === labels[best]) return right([]);
  const noun = phase.terms?.label ?? 'label';
  const pickedLabel = formatLabel(labels[v], 6);
  const bestLabel = formatLabel(labels[best], 6);
  const hint = typeof labels[v] === 'number' ? '' : ' Labels are compared entry by entry, from the left.';
  return wrong(
    say`${name(v)} has ${noun} ${pickedLabel}, but the ${phase.prefersLargest ? 'largest' : 'smallest'} is ${bestLabel}.${hint}`,
  );
}

function gradeFill(
  { vertex, neighbours, fill }: Extract<PredictionQuestion, { kind: 'fill' }>,
  guess: readonly Edge[],
): Grade {
  const fillKeys = new Set(fill.map(String));
  const guessKeys = new Set(guess.map(String));
  const extra = guess.find((edge) => !fillKeys.has(String(edge)));
  const nonNeighbour = extra?.find((v) => !neighbours.includes(v));
  if (nonNeighbour !== undefined)
    return wrong(
      say`A fill edge joins only remaining neighbours of ${name(vertex)}, and ${name(nonNeighbour)} is not one of them.`,
    );
  if (extra) return wrong(say`${list(extra)} are adjacent already, so they need no fill edge.`);
  const missed = fill.filter((edge) => !guessKeys.has(String(edge)));
  if (missed.length === 0) return right([]);
  return wrong(
    say`The remaining neighbours ${list(neighbours)} must become a clique, and ${missed.length === 1 ? 'one pair is' : `${missed.length} pairs are`} still not joined.`,
  );
}

/** Any answer that the algorithm could have given is right, even if the run's tie rule picks another. */
export function gradePrediction(
  graph: Graph,
  frame: Frame,
  question: PredictionQuestion,
  picked: readonly number[],
): Grade {
  if (question.kind === 'vertex')
    return gradeVertex(frame, question.choice.vertex, picked[picked.length - 1]);
  if (question.kind === 'fill') return gradeFill(question, edgesPicked(picked));
  if (question.kind === 'entry') {
    const entry = markOf({ step: question.next }, 'table')?.table.rows[question.row].values[0];
    return entry === formatWeight(picked[0])
      ? right([])
      : wrong(say`Look at the rows that it comes from. ${question.next.sentence}`);
  }
  const { bag, cliques, separator } = question.cut;
  const outside = picked.find((v) => !bag.includes(v));
  if (outside !== undefined) return wrong(say`${name(outside)} is not in this bag.`);
  const rows = new SparseBitMatrix(graph);
  for (const members of cliques) rows.makeClique(members);
  return gradeSeparator(rows, bag, picked, separator.length, 'H');
}
