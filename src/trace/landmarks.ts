import { shared } from '../graph/decomposition';
import { type Edge, range } from '../graph/graph';
import { type Choice, eventOf, type StepEvent } from './events';
import { bagsAtWork, currentOf, markOf, playing } from './marks';
import type { Bag, Run } from './step';
import type { Timeline } from './timeline';

type Vertices = readonly number[];

/** Where things happen in a run. All steps are given by index. */
export class Landmarks {
  /** The pick of each turn, with the step that makes it. */
  readonly picks: (Choice & { readonly step: number })[] = [];
  /** Each elimination: the step that turns to its vertex, and the one that makes its bag. */
  readonly eliminations: { readonly vertex: number; readonly first: number; last: number }[] = [];
  readonly separators: { readonly step: number; readonly vertices: Vertices }[] = [];
  /** The sets that the run commits to having in one bag, with the step that does it. */
  readonly commitments: { readonly step: number; readonly vertices: Vertices }[] = [];
  /** The size of the bag that each step works on, where there is one. */
  readonly bagSizes: number[] = [];
  readonly stops: Record<'fill' | 'tie' | 'rise', number[]> = { fill: [], tie: [], rise: [] };
  /** The steps at which the user's code printed something. */
  readonly printing: number[] = [];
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
      // Where the whole tree is there from the start, a bag's step is the one that fills its table.
      for (const id of markOf({ step }, 'table') ? bagsAtWork({ step }) : [])
        if (this.bagSteps.get(id) === 0) this.bagSteps.set(id, index);
      if (markOf({ step }, 'output')) this.printing.push(index);
      if (step.event) this.note(step.event, index);
      // A run that starts from a decomposition inherits what its bags share.
      if (index === 0)
        for (const bag of bags.values())
          this.commitments.push({
            step: 0,
            vertices: shared(bag.vertices, bags.get(bag.parent)?.vertices ?? []),
          });
      const sizes = bagsAtWork({ step }).map((id) => bags.get(id)?.vertices.length ?? 0);
      const size =
        step.event?.kind === 'eliminate'
          ? step.event.neighbours.length + 1
          : sizes.reduce((a, b) => Math.max(a, b), 0);
      this.bagSizes.push(size || (this.bagSizes.at(-1) ?? 0));
    });
  }

  private note(event: StepEvent, step: number): void {
    if (event.kind === 'pick') {
      if (event.isTie && eventOf(this.run.steps[step - 1], 'pick')?.turn !== event.turn)
        this.stops.tie.push(step);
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

  /** The next step after `index` at which it is this vertex's turn. */
  nextTurnOf(vertex: number, index: number): number | undefined {
    const isOn = (at: number) => {
      const marked = { step: this.run.steps[at] };
      return currentOf(marked) === vertex || playing(marked, 'separator')?.includes(vertex);
    };
    return range(this.run.steps.length).find((step) => step > index && isOn(step) && !isOn(step - 1));
  }

  stepOfFill([v, w]: Edge): number | undefined {
    const isIt = (edge: Edge) => edge.includes(v) && edge.includes(w);
    return this.stops.fill.find((step) =>
      this.run.steps[step].changes?.some((change) => change.kind === 'fill' && change.edges.some(isIt)),
    );
  }

  stepOfBag(id: number): number {
    return this.bagSteps.get(id) ?? -1;
  }
}

const known = new WeakMap<Run, Landmarks>();

export function landmarksOf({ run }: Timeline): Landmarks {
  const landmarks = known.get(run) ?? new Landmarks(run);
  known.set(run, landmarks);
  return landmarks;
}
