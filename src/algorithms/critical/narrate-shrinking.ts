import {
  adjacent,
  type Edge,
  edgeCount,
  type Graph,
  neighbours,
  vertexCount,
  vertices,
} from '../../graph/graph';
import { formatCount, formatVertexCount, pluralise } from '../../graph/words';
import { type Mark, mark, markCurrent } from '../../trace/marks';
import type { Recorder } from '../../trace/recorder';
import { list, name, say, type Sentence, singularOrPlural } from '../../trace/sentence';
import type { Phase, Step } from '../../trace/step';
import { marksOfMinor, MINOR_PHASE } from '../minors/narrate';
import { findTreewidth } from './decider';
import { countdown, describeUnknown } from './investigate';
import { applyOperation, type MinorOperation } from './operations';
import { graphOfMinor, shrink, type Shrinking } from './shrink';
import { findWellKnownGraph } from './well-known';

const SHRINKING: Phase = {
  name: 'Shrinking',
  shows: 'lists',
  title: 'Changes so far',
  strip: 'none',
  stripTitle: '',
  terms: { current: 'merged vertex', deleted: 'removed now' },
};

/** Tells the reader of the last step how to get the minor from the picture of the original graph. */
const INSTRUCTIONS = {
  remove: 'remove the pale vertices',
  contract: 'contract each numbered set',
  delete: 'delete the dashed edges',
};

/** Records a step for each operation, and keeps track of the current minor so that the picture can show it. */
class ShrinkNarrator {
  /** The deleted edges, as edges of the original graph. */
  readonly deletedEdges: Edge[] = [];
  /** The operations so far, for the lists beside the graph. Their edges are edges of the minor at that time. */
  private readonly done: Record<MinorOperation['kind'], (readonly number[])[]> = {
    remove: [],
    contract: [],
    delete: [],
  };
  private minor: Graph;
  private readonly branchSets: number[][];

  constructor(
    private readonly graph: Graph,
    private readonly recorder: Recorder,
  ) {
    this.minor = graph;
    this.branchSets = vertices(graph).map((v) => [v]);
  }

  /** Records a step, and adds the lists of all operations so far. */
  step(step: Step): void {
    const listOf = (title: string, kind: MinorOperation['kind']): Mark => ({
      kind: 'list',
      title: `${title}: ${this.done[kind].length > 0 ? formatCount(this.done[kind].length) : 'none'}`,
      items: [...this.done[kind]],
      look: kind === 'contract' ? kind : 'delete',
    });
    const marks: Mark[] = [
      {
        kind: 'absent-edges',
        edges: [...this.deletedEdges, ...this.done.delete.map(([v, w]): Edge => [v, w])],
      },
      listOf('Removed vertices', 'remove'),
      listOf('Contracted edges', 'contract'),
      listOf('Deleted edges', 'delete'),
    ];
    this.recorder.iteration();
    this.recorder.step({ ...step, marks: [...(step.marks ?? []), ...marks] });
  }

  recordOperation(operation: MinorOperation, treewidth: number): void {
    const step = this.stepFor(operation);
    this.minor = applyOperation(this.minor, operation);
    this.step({
      ...step,
      line: operation.kind,
      sentence: say`${step.sentence} The treewidth is still ${treewidth}.`,
    });
  }

  private stepFor(operation: MinorOperation): Step {
    if (operation.kind === 'remove') return this.remove(operation.vertices);
    return operation.kind === 'contract' ? this.contract(operation.edge) : this.delete(operation.edge);
  }

  private remove(removed: readonly number[]): Step {
    this.done.remove = removed.map((v) => [v]);
    return {
      sentence: say`Remove the ${singularOrPlural(removed, 'vertex', 'vertices')} ${list(removed)}.`,
      changes: [{ kind: 'status', vertices: removed, status: 'removed' }],
      marks: [mark('deleted', removed)],
    };
  }

  private contract([v, into]: Edge): Step {
    const { minor } = this;
    const gained = [...neighbours(minor, v)].filter((w) => w !== into && !adjacent(minor, into, w));
    const effect =
      gained.length > 0
        ? say`, which takes over its ${singularOrPlural(gained, 'edge', 'edges')} to ${list(gained)}`
        : '';
    this.done.contract.push([v, into]);
    this.branchSets[into].push(...this.branchSets[v]);
    return {
      sentence: say`Contract the edge ${name(v)} – ${name(into)}: ${name(v)} merges into ${name(into)}${effect}.`,
      changes: [
        { kind: 'status', vertices: [v], status: 'removed' },
        { kind: 'fill', edges: gained.map((w): Edge => [into, w]) },
        { kind: 'merge', vertex: v, into },
      ],
      marks: [markCurrent(into)],
    };
  }

  /** An edge of the minor stands for all edges between its two branch sets. */
  private delete(edge: Edge): Step {
    const [near, far] = edge.map((v) => this.branchSets[v]);
    this.deletedEdges.push(
      ...near.flatMap((v) => far.filter((w) => adjacent(this.graph, v, w)).map((w): Edge => [v, w])),
    );
    this.done.delete.push(edge);
    return {
      sentence: say`Delete the edge ${name(edge[0])} – ${name(edge[1])}.`,
      marks: [{ kind: 'changed-edges', change: 'delete', edges: [edge], term: 'deleted now' }],
    };
  }
}

/** Records the last two steps: the final minor, and then its branch sets in the original graph. */
function narrateResult(
  graph: Graph,
  treewidth: number,
  result: Shrinking,
  narrator: ShrinkNarrator,
  recorder: Recorder,
): void {
  const { isMinimal, branchSets, operations } = result;
  const minor = graphOfMinor(result);
  const known = findWellKnownGraph(minor);
  const description =
    known?.phrase ??
    `a graph with ${formatVertexCount(vertexCount(minor))} and ${pluralise(edgeCount(minor), 'edge')}`;
  const changes = edgeCount(minor) > 0 ? 'Deleting or contracting any edge' : 'Removing its vertex';
  const verdict = isMinimal
    ? say`${changes} would lower its treewidth to ${treewidth - 1}, so it is minor-minimal.`
    : say`The search reached its limit, so it is undecided whether this graph can shrink further.`;
  const kinds = new Set(operations.map(({ kind }) => kind));
  const instructions = new Intl.ListFormat('en').format([...kinds].map((kind) => INSTRUCTIONS[kind]));
  const last: Sentence =
    operations.length === 0
      ? say`This is ${description}, of treewidth ${treewidth}. ${verdict}`
      : say`In the original graph, ${instructions}. That gives ${description}, still of treewidth ${treewidth}. ${isMinimal ? 'It is minor-minimal.' : 'Whether it can shrink further is undecided.'}`;

  if (operations.length > 0)
    narrator.step({ line: 'result', sentence: say`What is left is ${description}. ${verdict}` });
  const title = isMinimal ? 'A minimal minor' : 'The minor so far';
  recorder.phase({
    ...MINOR_PHASE,
    name: 'Minor',
    strip: 'none',
    title: known ? `${title}: ${known.name}` : title,
  });
  recorder.step({
    line: 'result',
    sentence: last,
    changes: [{ kind: 'status', vertices: vertices(graph), status: 'open' }],
    marks: [
      ...marksOfMinor(branchSets),
      { kind: 'absent-edges', edges: narrator.deletedEdges },
      { kind: 'changed-edges', change: 'delete', edges: narrator.deletedEdges, term: 'deleted' },
    ],
  });
}

export function narrateShrinking(graph: Graph, seconds: number, recorder: Recorder): void {
  const secondsLeft = countdown(seconds);
  const solved = findTreewidth(graph, seconds);
  const narrator = new ShrinkNarrator(graph, recorder);
  recorder.phase(SHRINKING);
  if (!solved.finished)
    return narrator.step({
      sentence: say`${describeUnknown(solved)} So it is undecided which changes keep the treewidth.`,
    });

  const treewidth = solved.value;
  const result = shrink(graph, solved, secondsLeft);
  if (result.operations.length > 0)
    narrator.step({
      sentence: say`Shrink makes the graph smaller while its treewidth stays ${treewidth}. Each step removes vertices, deletes an edge, or contracts an edge (merges its two ends). Step forward to see how.`,
    });
  for (const operation of result.operations) narrator.recordOperation(operation, treewidth);
  narrateResult(graph, treewidth, result, narrator, recorder);
}
