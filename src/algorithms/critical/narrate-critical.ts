import { createGraph, edgeCount, edges, type Graph, vertexCount } from '../../graph/graph';
import { formatCount, pluralise } from '../../graph/words';
import { type Mark, mark } from '../../trace/marks';
import type { Recorder } from '../../trace/recorder';
import { say, type Sentence } from '../../trace/sentence';
import type { Phase } from '../../trace/step';
import { findTreewidth } from './decider';
import { countChanges, type CriticalChanges, findCritical, nothingDecided } from './find-critical';
import { countdown, describeUnknown } from './investigate';

const CRITICAL_PHASE: Phase = {
  name: 'What matters',
  shows: 'lists',
  title: 'What lowers the treewidth',
  strip: 'none',
  stripTitle: '',
  terms: { deleted: 'removing lowers it', candidate: 'undecided vertex' },
};

/** The list of the changes of one kind that lower the treewidth, and a second list if some are undecided. */
function listsOf(
  title: string,
  plural: string,
  look: 'delete' | 'contract',
  total: number,
  found: readonly (readonly number[])[],
  undecided: readonly (readonly number[])[],
): Mark[] {
  const hasUndecided = undecided.length > 0;
  const count = found.length > 0 ? `${formatCount(found.length)} of ${formatCount(total)}` : 'none';
  const list: Mark = {
    kind: 'list',
    title: `${title}: ${count}${hasUndecided ? ' so far' : ''}`,
    items: found,
    look,
  };
  const rest: Mark = {
    kind: 'list',
    title: `Undecided ${plural}: ${formatCount(undecided.length)}`,
    items: undecided,
    look: 'undecided',
  };
  return hasUndecided ? [list, rest] : [list];
}

function marksOfCritical(
  graph: Graph,
  { vertices, deleted, contracted, undecided }: CriticalChanges,
): Mark[] {
  const asSingletons = (list: readonly number[]) => list.map((v) => [v]);
  const open = edges(createGraph(graph.names, [...undecided.deleted, ...undecided.contracted]));
  return [
    mark('deleted', vertices),
    mark('candidate', undecided.vertices),
    { kind: 'changed-edges', change: 'delete', edges: deleted, term: 'deleting lowers it' },
    { kind: 'changed-edges', change: 'contract', edges: contracted, term: 'contracting lowers it' },
    { kind: 'changed-edges', change: 'undecided', edges: open, term: 'undecided edge' },
    ...listsOf(
      'Removing a vertex',
      'removals',
      'delete',
      vertexCount(graph),
      asSingletons(vertices),
      asSingletons(undecided.vertices),
    ),
    ...listsOf('Deleting an edge', 'deletions', 'delete', edgeCount(graph), deleted, undecided.deleted),
    ...listsOf(
      'Contracting an edge',
      'contractions',
      'contract',
      edgeCount(graph),
      contracted,
      undecided.contracted,
    ),
  ];
}

function describe(graph: Graph, treewidth: number, critical: CriticalChanges): Sentence {
  const { vertices, deleted, contracted } = critical;
  const open = countChanges(critical.undecided);
  if (open > 0)
    return say`The treewidth is ${treewidth}, and each marked change lowers it to ${treewidth - 1}. The search reached its limit with ${pluralise(open, 'change')} still undecided.`;
  if (vertices.length === 0)
    return say`The treewidth is ${treewidth}, and no single change lowers it: it stays ${treewidth} if you remove any one vertex, or delete or contract any one edge.`;
  if (countChanges(critical) === vertexCount(graph) + 2 * edgeCount(graph))
    return say`Every change lowers the treewidth from ${treewidth} to ${treewidth - 1}: removing any vertex, and deleting or contracting any edge. Such a graph is called minor-minimal.`;

  const describeChoice = (
    { length }: readonly unknown[],
    total: number,
    singular: string,
    plural: string,
  ) => {
    if (length === total) return `any ${singular}`;
    return length === 1 ? `the marked ${singular}` : `one of ${formatCount(length)} marked ${plural}`;
  };
  const ways = [`remove ${describeChoice(vertices, vertexCount(graph), 'vertex', 'vertices')}`];
  if (deleted.length > 0) ways.push(`delete ${describeChoice(deleted, edgeCount(graph), 'edge', 'edges')}`);
  if (contracted.length > 0)
    ways.push(`contract ${describeChoice(contracted, edgeCount(graph), 'edge', 'edges')}`);
  const rest =
    ways.length === 1
      ? 'Deleting or contracting one edge never lowers it.'
      : 'No other single change lowers it.';
  return say`The treewidth falls from ${treewidth} to ${treewidth - 1} if you ${ways.join(', or ')}. ${rest}`;
}

/** Records a single step that marks all critical changes. During the search, drafts show those found so far. */
export function narrateCritical(graph: Graph, seconds: number, recorder: Recorder): void {
  const write = (to: Recorder, critical: CriticalChanges, sentence: Sentence) => {
    to.phase(CRITICAL_PHASE);
    to.step({ sentence, marks: marksOfCritical(graph, critical) });
  };
  // The page draws every draft, so a draft with nothing new is left out.
  let lastDrafted = '';
  const draft = (soFar: () => CriticalChanges, sentence: Sentence) =>
    recorder.draft((to) => {
      const critical = soFar();
      const state = JSON.stringify([sentence, countChanges(critical.undecided)]);
      if (state !== lastDrafted) write(to, critical, sentence);
      lastDrafted = state;
    });

  const secondsLeft = countdown(seconds);
  const waiting = say`Searching for the treewidth. Until it is known, every change is undecided.`;
  const solved = findTreewidth(graph, seconds, () => draft(() => nothingDecided(graph), waiting));
  if (!solved.finished)
    return write(
      recorder,
      nothingDecided(graph),
      say`${describeUnknown(solved)} So every change is undecided.`,
    );

  const searching = say`The treewidth is ${solved.value}. Searching for the changes that lower it: each is marked as soon as it is found.`;
  const critical = findCritical(graph, solved, secondsLeft, (soFar) => draft(soFar, searching));
  write(recorder, critical, describe(graph, solved.value, critical));
}
