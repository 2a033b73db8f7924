import { shared } from '../graph/decomposition';
import { type Edge, range } from '../graph/graph';
import type { Bag, Run } from '../trace/step';
import { Timeline } from '../trace/timeline';

/** Where things happen in a run. All steps are given by index. */
export class Landmarks {
  /** The vertex picked at each turn, with the step that picks it. */
  readonly picks: { readonly vertex: number; readonly step: number; readonly isUsers: boolean }[] = [];
  /** Each elimination: the step that turns to its vertex, and the one that makes its bag. */
  readonly eliminations: {
    readonly vertex: number;
    readonly first: number;
    readonly last: number;
    readonly bag: readonly number[];
  }[] = [];
  /** The sets that the run commits to having in one bag, with the step that does it. */
  readonly commitments: { readonly step: number; readonly vertices: readonly number[] }[] = [];
  /** The size of the bag that each step works on, where there is one. */
  readonly bagSizes: number[] = [];
  readonly stops: Record<'fill' | 'tie' | 'rise', number[]> = { fill: [], tie: [], rise: [] };

  constructor(readonly run: Run) {
    const bags = new Map<number, Bag>();
    let [value, first] = [-1, 0];
    run.steps.forEach(({ line, changes = [], focus = {}, choice }, step) => {
      for (const change of changes) {
        if (change.kind === 'bag') bags.set(change.id, change.bag);
        if (change.kind === 'fill' && change.edges.length > 0) this.stops.fill.push(step);
        if (change.kind === 'value' && change.value > value) this.stops.rise.push(step);
        if (change.kind === 'value') value = change.value;
      }
      if (
        choice?.isTie &&
        this.picks.length === choice.turn &&
        this.run.steps[step - 1]?.choice?.turn !== choice.turn
      )
        this.stops.tie.push(step);
      if (choice && focus.current !== undefined)
        this.picks.push({ vertex: choice.vertex, step, isUsers: choice.isUsers });
      if (line === 'remaining') first = step;
      const atWork = (focus.bags ?? []).map((id) => bags.get(id)?.vertices ?? []);
      if (line === 'bag' && focus.current !== undefined) {
        this.eliminations.push({ vertex: focus.current, first, last: step, bag: atWork[0] });
        this.commitments.push({ step: first, vertices: atWork[0] });
      }
      if (line === 'separate' && focus.separator) this.commitments.push({ step, vertices: focus.separator });
      // MSVS inherits what the bags of a given decomposition share.
      if (step === 0)
        for (const bag of bags.values())
          this.commitments.push({
            step,
            vertices: shared(bag.vertices, bags.get(bag.parent)?.vertices ?? []),
          });
      const isEliminating = line === 'remaining' || line === 'fill';
      const size = isEliminating
        ? (focus.touched?.length ?? 0) + 1
        : atWork.reduce((most, { length }) => Math.max(most, length), 0);
      this.bagSizes.push(size || (this.bagSizes.at(-1) ?? 0));
    });
  }

  /** The next step after `index` at which it is this vertex's turn. */
  nextTurnOf(vertex: number, index: number): number | undefined {
    const isOn = (step: number) =>
      this.run.steps[step].focus?.current === vertex ||
      this.run.steps[step].focus?.separator?.includes(vertex);
    return range(this.run.steps.length).find((step) => step > index && isOn(step) && !isOn(step - 1));
  }

  stepOfFill([v, w]: Edge): number | undefined {
    const isIt = (edge: Edge) => edge.includes(v) && edge.includes(w);
    return this.stops.fill.find((step) =>
      this.run.steps[step].changes?.some((change) => change.kind === 'fill' && change.edges.some(isIt)),
    );
  }

  stepOfBag(id: number): number {
    return this.run.steps.findIndex(({ changes }) =>
      changes?.some((change) => change.kind === 'bag' && change.id === id),
    );
  }
}

const known = new WeakMap<Run, Landmarks>();

export function landmarksOf({ run }: Timeline): Landmarks {
  const landmarks = known.get(run) ?? new Landmarks(run);
  known.set(run, landmarks);
  return landmarks;
}
