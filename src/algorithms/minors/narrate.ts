import { type Edge, type Graph, vertexCount, vertices } from '../../graph/graph';
import { formatVertexCount } from '../../graph/words';
import { type Mark, mark, markCurrent, markFill } from '../../trace/marks';
import { Recorder } from '../../trace/recorder';
import { list, name, say, type Sentence, singularOrPlural } from '../../trace/sentence';
import type { Change, Phase } from '../../trace/step';
import { Minor } from './minor';

/**
 * Records contractions and removals as steps. It applies each to its own `Minor`, to keep the shown degrees up to date.
 */
export class MinorNarrator {
  readonly minor: Minor;

  constructor(
    private readonly graph: Graph,
    private readonly recorder: Recorder,
  ) {
    this.minor = new Minor(graph);
  }

  begin(phase: Phase, sentence: Sentence): void {
    this.recorder.phase(phase);
    this.recorder.step({
      line: 'begin',
      sentence,
      changes: [this.degreesOf(vertices(this.graph)), { kind: 'value', value: 0 }],
    });
  }

  /** Contracts v into the neighbour `into`, or removes v if `into` is −1. */
  merge(v: number, into: number, line: string): void {
    const { minor, graph } = this;
    const around = minor.neighbours(v);
    const index = vertexCount(graph) - minor.size;
    const gained = minor.merge(v, into);
    const newFill = gained.map((w): Edge => [into, w]);
    const effect =
      gained.length === 0
        ? say`gains no new neighbour.`
        : say`takes over the ${singularOrPlural(gained, 'edge', 'edges')} to ${list(gained)}.`;
    this.recorder.step({
      line,
      sentence:
        into < 0
          ? say`Remove ${name(v)}.`
          : say`Contract ${name(v)} into ${name(into)}: the two become one vertex, ${name(into)}, which ${effect}`,
      changes: [
        { kind: 'status', vertices: [v], status: 'removed' },
        { kind: 'place', vertex: v, index },
        { kind: 'fill', edges: newFill },
        ...(into < 0 ? [] : [{ kind: 'merge', vertex: v, into } as const]),
        this.degreesOf(around),
      ],
      marks: [mark('touched', into < 0 ? around : [into]), markCurrent(v), ...markFill(newFill)],
      event: { kind: 'contract', vertex: v, into },
    });
  }

  private degreesOf(members: readonly number[]): Change {
    return { kind: 'set-counters', vertices: members, values: members.map((v) => this.minor.degrees[v]) };
  }
}

export const MINOR_PHASE: Phase = {
  name: 'Proof',
  shows: 'minor',
  title: 'The minor',
  strip: 'sequence',
  stripTitle: 'Removed, first to\u00a0last\u00a0→',
  hidesFill: true,
  terms: { class: 'branch set' },
};

export const marksOfMinor = (branchSets: readonly (readonly number[])[]): Mark[] => [
  { kind: 'scope', vertices: branchSets.flat() },
  { kind: 'classes', sets: branchSets },
  ...branchSets
    .slice(0, 40)
    .map((members, i): Mark => ({ kind: 'row', title: `Set ${i + 1}`, vertices: members })),
];

/** Records the last step of a run whose lower bound is proved by a minor. */
export function narrateMinor(
  graph: Graph,
  branchSets: readonly (readonly number[])[],
  bound: number,
  recorder: Recorder,
  opening = '',
): void {
  recorder.phase(MINOR_PHASE);
  recorder.step({
    line: 'result',
    sentence: say`${opening}${describeMinor(branchSets, bound)}`,
    changes: [
      { kind: 'reset-labels', to: 'none' },
      { kind: 'status', vertices: vertices(graph), status: 'open' },
    ],
    marks: marksOfMinor(branchSets),
  });
}

export const describeMinor = (branchSets: readonly (readonly number[])[], bound: number): Sentence =>
  branchSets.every(({ length }) => length === 1)
    ? say`In the subgraph on ${list(branchSets.flat())}, every vertex has degree at least ${bound}, so the treewidth is at least ${bound}.`
    : say`Contract each numbered set, and delete any other vertices. That gives a minor with ${formatVertexCount(branchSets.length)}, each of degree at least ${bound}. These changes never raise the treewidth, so it is at least ${bound}.`;
