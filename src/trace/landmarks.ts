import { commonVertices } from '../graph/decomposition';
import { type Edge, range, type Vertices } from '../graph/graph';
import { type Choice, eventOf, type StepEvent } from './events';
import { activeBagsOf, currentVertexOf, markOf, verticesWithRole } from './marks';
import type { Bag, Run } from './step';
import type { Timeline } from './timeline';

/** An index of a run: at which steps its picks, eliminations, separators and other events happen. */
export class Landmarks {
  /** The pick of each turn, with the step that makes it. */
  readonly picks: (Choice & { readonly step: number })[] = [];
  /** Each elimination, with the step that begins it and the step that makes its bag. */
  readonly eliminations: { readonly vertex: number; readonly first: number; last: number }[] = [];
  readonly separators: { readonly step: number; readonly vertices: Vertices }[] = [];
  /** The sets of vertices that the run has decided to put into one bag, each with the step of that decision. */
  readonly commitments: { readonly step: number; readonly vertices: Vertices }[] = [];
  /** For each step, the size of the bag that it works on. A step without a bag repeats the size before it. */
  readonly bagSizes: number[] = [];
  /** The steps that add fill edges, that begin a tie, and that raise the width or the lower bound. */
  readonly stops: Record<'fill' | 'tie' | 'rise', number[]> = { fill: [], tie: [], rise: [] };
  /** The steps at which the user's code printed something. */
  readonly outputSteps: number[] = [];
  private readonly bagSteps = new Map<number, number>();

  constructor(readonly run: Run) {
    const bags = new Map<number, Bag>();
    let value = -1;
    run.steps.forEach((step, index) => {
      for (const change of step.changes ?? []) {
        if (change.kind === 'bag') bags.set(change.id, change.bag);
        if (change.kind === 'bag' && !this.bagSteps.has(change.id)) this.bagSteps.set(change.id, index);
        if (change.kind === 'fill' && change.edges.length > 0) this.stops.fill.push(index);
        if (change.kind === 'value' && change.value > value) this.stops.rise.push(index);
        if (change.kind === 'value') value = change.value;
      }
      // If the whole tree exists from the first step, a bag's step is the one that fills in its table.
      if (markOf({ step }, 'table'))
        for (const id of activeBagsOf({ step }))
          if (this.bagSteps.get(id) === 0) this.bagSteps.set(id, index);
      if (markOf({ step }, 'output')) this.outputSteps.push(index);
      if (step.event) this.addEvent(step.event, index);
      // A run that starts from a decomposition is committed to the vertices that each bag shares with its parent.
      if (index === 0)
        for (const bag of bags.values())
          this.commitments.push({
            step: 0,
            vertices: commonVertices(bag.vertices, bags.get(bag.parent)?.vertices ?? []),
          });
      const sizes = activeBagsOf({ step }).map((id) => bags.get(id)?.vertices.length ?? 0);
      const size =
        step.event?.kind === 'eliminate'
          ? step.event.neighbours.length + 1
          : sizes.reduce((a, b) => Math.max(a, b), 0);
      this.bagSizes.push(size || (this.bagSizes.at(-1) ?? 0));
    });
  }

  private addEvent(event: StepEvent, step: number): void {
    if (event.kind === 'pick') {
      const beginsTurn = eventOf(this.run.steps[step - 1], 'pick')?.turn !== event.turn;
      if (event.isTie && beginsTurn) this.stops.tie.push(step);
      if (event.stage === 'made') this.picks.push({ ...event, step });
    } else if (event.kind === 'eliminate' && event.stage === 'begin') {
      this.eliminations.push({ vertex: event.vertex, first: step, last: step });
      this.commitments.push({ step, vertices: [...event.neighbours, event.vertex].sort((a, b) => a - b) });
    } else if (event.kind === 'eliminate') {
      this.eliminations[this.eliminations.length - 1].last = step;
    } else if (event.kind === 'separate' && event.stage === 'made') {
      for (const list of [this.separators, this.commitments]) list.push({ step, vertices: event.separator });
    }
  }

  /** The first step after `index` at which the vertex becomes the current vertex, or part of a separator. */
  nextTurnOf(vertex: number, index: number): number | undefined {
    const isActiveAt = (at: number) => {
      const marked = { step: this.run.steps[at] };
      return currentVertexOf(marked) === vertex || verticesWithRole(marked, 'separator')?.includes(vertex);
    };
    return range(this.run.steps.length).find(
      (step) => step > index && isActiveAt(step) && !isActiveAt(step - 1),
    );
  }

  stepOfFill([v, w]: Edge): number | undefined {
    const isSameEdge = (edge: Edge) => edge.includes(v) && edge.includes(w);
    return this.stops.fill.find((step) =>
      this.run.steps[step].changes?.some((change) => change.kind === 'fill' && change.edges.some(isSameEdge)),
    );
  }

  /** The step that creates the bag or fills in its table, or −1. */
  stepOfBag(id: number): number {
    return this.bagSteps.get(id) ?? -1;
  }
}

const cache = new WeakMap<Run, Landmarks>();

export function landmarksOf({ run }: Timeline): Landmarks {
  const landmarks = cache.get(run) ?? new Landmarks(run);
  cache.set(run, landmarks);
  return landmarks;
}
