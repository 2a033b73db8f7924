import { add, adjacencyRows, type Bits, has } from '../../graph/bits';
import { parentsOf } from '../../graph/decomposition';
import { type Edge, type Graph, vertices } from '../../graph/graph';
import { pluralise } from '../../graph/words';
import { mark, type Mark, markCurrent, markFill } from '../../trace/marks';
import type { Recorder } from '../../trace/recorder';
import { list, name, say, type Sentence, set, singularOrPlural } from '../../trace/sentence';
import type { Change, CodeBlock, Phase, Step } from '../../trace/step';
import { factorEliminator } from '../network/factors';
import { eliminate } from './eliminate';
import { measureOrdering } from './measure';

/**
 * In a run with up to this many fill edges, each has its own step. In a larger run, each vertex has one step for all.
 */
export const MAX_SINGLE_FILL_STEPS = 2000;

export const HOW_TO_ELIMINATE =
  'To eliminate a vertex, join its neighbours to each other, put it in a bag with them, and remove it.';

export const ELIMINATION_CODE: CodeBlock = {
  title: 'Eliminate the vertices',
  lines: [
    { key: 'eliminate', depth: 0, text: 'for v at position 1, 2, …, n:' },
    { key: 'remaining', depth: 1, text: 'M ← remaining neighbours of v' },
    { key: 'fill', depth: 1, text: 'add each missing edge within M' },
    { key: 'bag', depth: 1, text: 'make the bag {v} ∪ M; remove v' },
    { key: 'width', depth: 0, text: 'width ← largest bag size − 1' },
  ],
};

export const ELIMINATION: Phase = {
  name: 'Elimination',
  shows: 'decomposition',
  tree: 'growing',
  title: 'Tree decomposition',
  strip: 'sequence',
  stripTitle: 'Eliminating: position 1 up →',
  terms: { current: 'being eliminated', touched: 'remaining neighbour', removed: 'eliminated' },
};

/** The parts of the narration that differ between algorithms. */
export interface EliminationNarration {
  /** The steps that explain the choice of v, for an algorithm that chooses each vertex just before eliminating it. */
  choiceSteps?(v: number, index: number): Step[];
  /** Further changes and marks for the step that removes the vertex at this index. */
  changesAfter?(index: number): Change[];
  marksAfter?(index: number): Mark[];
  /** Set if the width is known to be the treewidth. */
  readonly isOptimal?: boolean;
  /** The last step's sentence begins with this. */
  readonly remark?: string;
  /** Set if the run ends early: after `count` vertices, with this last step. */
  readonly unfinished?: { readonly count: number; readonly step: Step };
}

/** Records the first step of a run, which shows the tree that the run will end with. */
export function previewOutcome(
  recorder: Recorder,
  sentence: Sentence,
  { changes, strip = ELIMINATION.strip }: { changes?: Change[]; strip?: Phase['strip'] } = {},
): void {
  recorder.phase({
    ...ELIMINATION,
    strip,
    name: 'Start',
    tree: 'to-come',
    title: 'The tree decomposition to come',
    stripTitle: 'Ordering',
  });
  recorder.step({ sentence, changes });
}

/** Records the elimination of an ordering that was found elsewhere. */
export function replayOrdering(
  graph: Graph,
  ordering: Int32Array,
  recorder: Recorder,
  opening: Sentence,
  isOptimal = false,
): void {
  previewOutcome(recorder, opening, {
    changes: Array.from(ordering, (vertex, index) => ({ kind: 'place', vertex, index })),
  });
  recorder.phase(ELIMINATION);
  narrateElimination(graph, ordering, recorder, { isOptimal });
}

/** Records the elimination of an ordering (Algorithm 1 of the paper). The caller must have begun a phase. */
export function narrateElimination(
  graph: Graph,
  ordering: Int32Array,
  recorder: Recorder,
  narration: EliminationNarration = {},
): void {
  const { width, fill } = measureOrdering(graph, ordering);
  recorder.expectFill(narration.unfinished ? 0 : fill);
  const decomposition = eliminate(graph, ordering);
  const parents = parentsOf(decomposition);
  const children = parents.map((): number[] => []);
  parents.forEach((parent, child) => children[parent]?.push(child));
  const rows = adjacencyRows(graph);
  const everyVertex = vertices(graph);
  const eliminateFactors = factorEliminator(graph);

  ordering.subarray(0, narration.unfinished?.count).forEach((v, i) => {
    const bag = decomposition.bags[i];
    const remaining = bag.filter((w) => w !== v);
    const missing = addMissingEdges(rows, remaining);
    const marks = [mark('touched', remaining), markCurrent(v)];
    const event = { kind: 'eliminate', vertex: v, neighbours: remaining } as const;

    recorder.iteration();
    for (const step of narration.choiceSteps?.(v, i) ?? []) recorder.step(step);
    recorder.step({
      line: 'remaining',
      sentence: say`${describeNeighbours(v, i, remaining, missing)}${eliminateFactors([v])}`,
      marks,
      event: { ...event, stage: 'begin' },
    });
    for (const batch of fill <= MAX_SINGLE_FILL_STEPS ? missing.map((edge) => [edge]) : [missing]) {
      if (batch.length === 0) continue;
      recorder.step({
        line: 'fill',
        sentence: describeFill(v, batch),
        changes: [{ kind: 'fill', edges: batch }],
        marks: [...marks, ...markFill(batch)],
        event: { ...event, stage: 'fill' },
      });
    }

    const before = recorder.state.value;
    const changes: Change[] = [
      { kind: 'bag', id: i, bag: { vertices: bag, parent: parents[i] } },
      { kind: 'status', vertices: [v], status: 'removed' },
      { kind: 'value', value: Math.max(before ?? 0, remaining.length) },
      ...(narration.changesAfter?.(i) ?? []),
    ];
    const growth =
      before === null || remaining.length > before
        ? say` The width is now ${bag.length} − 1 = ${remaining.length}.`
        : '';
    const isParentKnown = parents[i] < (narration.unfinished?.count ?? Infinity);
    const attachment = describeAttachment(remaining, ordering[parents[i]], isParentKnown);
    recorder.step({
      line: 'bag',
      sentence: say`${name(v)} leaves the graph. ${remaining.length > 0 ? `With its ${singularOrPlural(remaining, 'neighbour', 'neighbours')}, it forms the bag` : 'It has no neighbours left, so its bag is'} ${set(bag)}. ${attachment}${growth}`,
      changes,
      marks: [
        ...marks,
        { kind: 'bag', id: i },
        { kind: 'links', ids: children[i] },
        ...(narration.marksAfter?.(i) ?? []),
      ],
      event: { ...event, stage: 'end' },
    });
  });

  recorder.iteration();
  if (narration.unfinished) return recorder.step(narration.unfinished.step);
  recorder.step({
    line: 'width',
    sentence: say`${narration.remark ?? ''}${describeWidth(width, fill, narration.isOptimal)}`,
    changes: [
      { kind: 'reset-labels', to: 'none' },
      { kind: 'status', vertices: everyVertex, status: 'open' },
    ],
  });
}

function describeWidth(width: number, fill: number, isOptimal = false): Sentence {
  const measure = say`The largest bag has size ${width + 1}, so this decomposition has width ${width} (size − 1).`;
  if (fill === 0)
    return say`${measure} No fill edge was needed: the graph is chordal, and each bag is a clique. A clique must fit in one bag, so the treewidth is exactly ${width}.`;
  const verdict = isOptimal
    ? say`No decomposition has a smaller width, so the treewidth is exactly ${width}.`
    : say`The treewidth is the smallest width of any decomposition, so it is at most ${width}.`;
  return say`${measure} It needed ${pluralise(fill, 'fill edge')}. ${verdict}`;
}

/**
 * Makes the members a clique, and returns the added edges. An edge is written only to the row of its earlier member, so
 * all calls must list their members in the same order, such as ascending.
 */
export function addMissingEdges(rows: Bits[], members: readonly number[]): Edge[] {
  const added: Edge[] = [];
  members.forEach((a, i) => {
    for (let j = i + 1; j < members.length; j++) {
      if (has(rows[a], members[j])) continue;
      add(rows[a], members[j]);
      added.push([a, members[j]]);
    }
  });
  return added;
}

function describeNeighbours(v: number, index: number, remaining: number[], missing: Edge[]): Sentence {
  const next = say`Eliminate ${name(v)}, at position ${index + 1}.`;
  if (remaining.length === 0) return say`${next} It has no neighbours left.`;
  if (remaining.length === 1)
    return say`${next} Its only remaining neighbour is ${list(remaining)}, so no edge has to be added.`;
  const need =
    missing.length === 0
      ? 'are a clique already: every two of them are adjacent. So no edge has to be added'
      : `must become a clique, in which every two vertices are adjacent. ${pluralise(missing.length, 'edge')} ${singularOrPlural(missing, 'is', 'are')} missing`;
  return say`${next} Its remaining neighbours ${list(remaining)} ${need}.`;
}

function describeFill(v: number, batch: Edge[]): Sentence {
  if (batch.length > 1) {
    return say`${batch.length} pairs of neighbours of ${name(v)} are not adjacent. A fill edge is added for each pair, to make sure that a later bag contains the pair too.`;
  }
  return say`${list(batch[0])} are both neighbours of ${name(v)}, but they are not adjacent. A new edge, called a fill edge, joins them. It makes sure that a later bag contains both of them too.`;
}

function describeAttachment(
  remaining: number[],
  parent: number | undefined,
  isParentKnown: boolean,
): Sentence {
  if (parent === undefined) return say`This bag completes the tree.`;
  if (remaining.length === 0)
    return say`No later bag shares a vertex with this bag, so it can attach anywhere. It will attach to the last bag.`;
  if (remaining.length === 1)
    return say`This bag will attach to the bag that is made when ${name(parent)} is eliminated.`;
  return isParentKnown
    ? say`This bag will attach to the bag of ${name(parent)}, the first of these neighbours to be eliminated.`
    : say`This bag will attach to the bag of the neighbour that is eliminated first.`;
}
