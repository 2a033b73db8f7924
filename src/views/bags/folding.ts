import type { Graph } from '../../graph/graph';
import { LEGIBLE_ZOOM } from '../../picture/camera';
import type { Size } from '../../picture/shapes';
import { bagsAtWork, markOf } from '../../trace/marks';
import type { Bags } from '../../trace/step';
import { type Frame, isGrowing, type Timeline, worksOnBags } from '../../trace/timeline';
import { NONE_OPENED, type Opened } from '../view';
import { largestOf, plannedIn } from './bag-look';
import { faultyBags } from './bag-marks';
import { BIG_BAG, chooseFormat, type Format, MOST_OPEN_BAGS, type TreePlan, planTree } from './tree-plan';
import { MOST_SHOWN_BAGS, windowOn } from './tree-window';

/** Decides, for one run in one pane, how each frame's tree is set out and which bags must fold for it to fit. */
export class Folding {
  readonly format: Format;
  private readonly last: Frame;
  private readonly wholePlans = new WeakMap<Bags, TreePlan>();

  constructor(
    private readonly graph: Graph,
    private readonly timeline: Timeline,
    private readonly pane: Size,
    isEpilogue: boolean,
  ) {
    this.last = isEpilogue ? timeline.frameAt(timeline.lastIndex) : timeline.result;
    const changing = worksOnBags(this.last) && !isEpilogue;
    const samples = changing
      ? [0.3, 0.6, 1].map((share) => timeline.frameAt(Math.floor(share * this.last.index)))
      : [this.last];
    this.format = chooseFormat(
      graph,
      samples
        .filter(({ bags }) => bags.size > 0)
        .map(({ bags }) =>
          bags.size > MOST_SHOWN_BAGS ? windowOn(bags, largestOf(bags).slice(0, 1), NONE_OPENED).bags : bags,
        ),
      pane,
      !changing &&
        [...this.last.bags.values()].every(({ mark }) => mark?.kind !== 'leaf' && mark?.kind !== 'root'),
    );
  }

  /** `opened` are bags that the user wants open, or 'all'. */
  plan(frame: Frame, opened: Opened): TreePlan {
    const { graph, format, pane, timeline } = this;
    const bags = plannedIn(frame);
    if (opened === 'all' && bags.size <= MOST_SHOWN_BAGS) return this.wholePlan(bags);
    // An iteration is judged by its end, so that bags do not fold in the middle of a split.
    const end = timeline.frameAt(timeline.endOfIteration(frame.index));
    const endBags = plannedIn(end);
    // While a tree grows, the camera follows its newest bag, so the whole need not fit.
    const leastZoom =
      isGrowing(frame) && !frame.isFinal
        ? 0
        : this.format.centred || frame.index > timeline.run.resultIndex
          ? 0.7 * LEGIBLE_ZOOM
          : LEGIBLE_ZOOM;
    if (endBags.size <= MOST_OPEN_BAGS && this.wholePlan(endBags).zoom >= leastZoom)
      return this.wholePlan(bags);

    const marked = bagsAtWork(worksOnBags(frame) ? frame : end);
    const atWork = marked.length > 0 ? marked : [...faultyBags(bags), ...largestOf(bags).slice(0, 1)];
    const links = markOf(frame, 'links')?.ids;
    const consulted = worksOnBags(frame) && links?.length === 1 ? links : [];
    const across = consulted.flatMap((id) => [id, bags.get(id)?.parent ?? id]);
    const isSmall = (id: number) => (bags.get(id)?.vertices.length ?? 0) <= BIG_BAG;
    const picked = opened === 'all' ? NONE_OPENED : opened;
    const open =
      opened === 'all'
        ? undefined
        : new Set([...[...atWork.slice(0, 12), ...across].filter(isSmall), ...opened]);
    if (endBags.size <= MOST_SHOWN_BAGS) return planTree(graph, bags, format, pane, open);
    const window = windowOn(bags, atWork.slice(0, 12), picked);
    return { ...planTree(graph, window.bags, format, pane, open), hidden: window.hidden };
  }

  private wholePlan(bags: Bags): TreePlan {
    const plan = this.wholePlans.get(bags) ?? planTree(this.graph, bags, this.format, this.pane);
    this.wholePlans.set(bags, plan);
    return plan;
  }
}
