import { DEFAULT_OPTIONS } from '../../algorithms/params';
import { narrateProblem } from '../../algorithms/problems/narrate';
import { WeightUnits } from '../../algorithms/problems/units';
import { decompositionOrDefault, DEFAULT_TREE_ALGORITHM } from '../../algorithms/tree-computation';
import { widthOf } from '../../graph/decomposition';
import { type Graph, vertexCount } from '../../graph/graph';
import { formatWeight, parseWeight } from '../../graph/weights';
import { pluralise, quoted } from '../../graph/words';
import { right, wrong } from '../../lab/grading';
import { currentVertexOf, markOf } from '../../trace/marks';
import { Recorder } from '../../trace/recorder';
import { list, name, say, type Sentence, singularOrPlural } from '../../trace/sentence';
import type { Table, TableRow } from '../../trace/table';
import type { Exercise } from './exercises';
import { rowsTemplate } from './practice-graphs';

/** The table that the student fills in, and the step of dynamic programming that computes it. */
export interface TableQuestion {
  readonly step: number;
  readonly table: Table;
  /** The vertex that a forget bag drops. It is absent at a join bag. */
  readonly forgotten?: number;
  /** Set if the table cannot be filled in by copying values from a child's table. */
  readonly cannotBeCopied: boolean;
}

/** All tables are computed on the main thread, so they must be small. */
const MAX_WIDTH = 8;
const MIN_ROWS = 2;
const IDEAL_ROWS = 5;
const MAX_ROWS = 9;
/** The state of a vertex that is in the independent set. */
const IN_SET = 1;

const valueOf = (row: TableRow) => parseWeight(row.values[0]) ?? NaN;
const sourcesOf = ({ sources = [] }: TableRow) => sources.flat();

function questionsOn(graph: Graph): TableQuestion[] {
  const recorder = new Recorder(vertexCount(graph));
  narrateProblem(graph, decompositionOrDefault(graph, undefined), {}, recorder);
  return recorder.finish().steps.flatMap((step, index) => {
    const table = markOf({ step }, 'table')?.table;
    if (!table || !['forget', 'join'].includes(step.line ?? '')) return [];
    if (table.rows.length < MIN_ROWS || table.rows.length > MAX_ROWS) return [];
    const forgotten = step.line === 'forget' ? currentVertexOf({ step }) : undefined;
    const column = table.below?.indexOf(forgotten ?? -1) ?? -1;
    // A row is computed from two sides. At a join bag they are the two children, and at a forget bag they are the two
    // states of the forgotten vertex.
    const differsFrom = (side: number) => (row: TableRow) => {
      const source = sourcesOf(row).find(({ states }, i) => (column < 0 ? i : states[column]) === side);
      return source !== undefined && valueOf(source) !== valueOf(row);
    };
    const cannotBeCopied = [0, 1].every((side) => table.rows.some(differsFrom(side)));
    return { step: index, table, forgotten, cannotBeCopied };
  });
}

const questionCache = new WeakMap<Graph, TableQuestion | undefined>();

/**
 * Chooses the table to ask for. It prefers a table that cannot be copied, then a size near `IDEAL_ROWS`, then a late
 * step. A link stores only the graph and the entries, so this rule must never change.
 */
export function questionOn(graph: Graph): TableQuestion | undefined {
  if (!questionCache.has(graph)) {
    const cost = ({ table, cannotBeCopied }: TableQuestion) =>
      (cannotBeCopied ? 0 : MAX_ROWS) + Math.abs(table.rows.length - IDEAL_ROWS);
    const ranked = questionsOn(graph).sort((a, b) => cost(a) - cost(b) || b.step - a.step);
    questionCache.set(graph, ranked.at(0));
  }
  return questionCache.get(graph);
}

function hasExactSums(graph: Graph): boolean {
  try {
    return !new WeightUnits(graph).isRounded;
  } catch {
    return false;
  }
}

const isNear = (a: number, b: number) => Math.abs(a - b) < 1e-9;

/** Explains why a value is wrong at a forget bag, without stating the right value. */
function describeForgetMistake(row: TableRow, typed: number, vertex: number): Sentence {
  const v = name(vertex);
  const values = sourcesOf(row).map(valueOf);
  if (values.length === 1)
    return say`A neighbour of ${v} is in the set, so ${v} must stay out. Only one row of the child's table agrees with this row: copy its value.`;
  if (isNear(typed, values[0] + values[1]))
    return say`You added the values with ${v} and without ${v}. A set either contains ${v} or does not, so keep only the larger value.`;
  if (values.includes(typed))
    return say`The child's table has two rows that agree with this row, with ${v} and without ${v}. You took the smaller value.`;
  return say`Find the two rows of the child's table that agree with this row, with ${v} and without ${v}. Take the larger value.`;
}

function describeJoinMistake(
  graph: Graph,
  row: TableRow,
  typed: number,
  chosen: readonly number[],
): Sentence {
  const [first, second] = sourcesOf(row).map(valueOf);
  const twice = say`Both children have counted ${list(chosen)}, so subtract ${graph.weights ? `${singularOrPlural(chosen, 'its', 'their')} weight` : chosen.length} once.`;
  if (chosen.length > 0 && isNear(typed, first + second)) return say`You only added the two values. ${twice}`;
  const add = say`Add the values of this row in both children, ${formatWeight(first)} and ${formatWeight(second)}.`;
  return chosen.length > 0 ? say`${add} ${twice}` : add;
}

function describeMistake(
  graph: Graph,
  { table, forgotten }: TableQuestion,
  index: number,
  text: string,
): Sentence {
  const row = table.rows[index];
  const chosen = table.vertices.filter((_, column) => row.states[column] === IN_SET);
  const typed = parseWeight(text);
  let reason: Sentence;
  if (typed === undefined) reason = say`${quoted(text)} is not a number.`;
  else if (forgotten === undefined) reason = describeJoinMistake(graph, row, typed, chosen);
  else reason = describeForgetMistake(row, typed, forgotten);
  return say`Look at row ${index + 1}, with ${chosen.length > 0 ? list(chosen) : 'no vertex of the bag'} in the set. ${reason}`;
}

/** For each row: whether its entry is right, or undefined if it is empty. */
const verdictsOn = (graph: Graph, entries: readonly string[]) =>
  (questionOn(graph)?.table.rows ?? []).map((row, i) =>
    entries.at(i)?.trim() ? parseWeight(entries[i]) === valueOf(row) : undefined,
  );

export const tableExercise: Exercise = {
  input: 'table',
  name: "Fill in a bag's table",
  practiceTemplate: { ...rowsTemplate(0.75, 2, 3, 2), hasWeights: true },
  whyUnsuitable(graph) {
    if (widthOf(decompositionOrDefault(graph, undefined)) > MAX_WIDTH) return 'its tables would be too large';
    if (!hasExactSums(graph)) return 'its weights have too many digits';
    return questionOn(graph) ? undefined : 'it has no table of a handy size';
  },
  isInstructive(graph) {
    const question = questionOn(graph);
    return question !== undefined && question.cannotBeCopied && question.table.rows.length > MIN_ROWS;
  },
  isSetUp: ({ problem = 'independent-set', tree = DEFAULT_TREE_ALGORITHM, counts, ties }) =>
    problem === 'independent-set' &&
    tree === DEFAULT_TREE_ALGORITHM &&
    !counts &&
    ties === DEFAULT_OPTIONS.ties,
  table: { stepOn: (graph) => questionOn(graph)?.step ?? 0, verdictsOn },
  grade(graph, { entries = [] }) {
    const question = questionOn(graph);
    const verdicts = verdictsOn(graph, entries);
    const rightCount = verdicts.filter(Boolean).length;
    if (!question || verdicts.every((verdict) => verdict === undefined))
      return wrong(say`Type a value into each row of the table "This bag".`);
    const score = `${rightCount} of ${verdicts.length} entries ${rightCount === 1 ? 'is' : 'are'} right.`;
    const firstWrongRow = verdicts.indexOf(false);
    if (firstWrongRow >= 0)
      return wrong(say`${score} ${describeMistake(graph, question, firstWrongRow, entries[firstWrongRow])}`);
    const emptyCount = verdicts.length - rightCount;
    return emptyCount > 0
      ? wrong(say`${score} ${pluralise(emptyCount, 'row')} ${emptyCount === 1 ? 'is' : 'are'} still empty.`)
      : right(say`All ${rightCount} entries follow the recurrence.`);
  },
};
