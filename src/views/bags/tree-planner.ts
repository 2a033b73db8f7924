import type { Graph } from '../../graph/graph';
import { LEGIBLE_ZOOM } from '../../picture/camera';
import type { Size } from '../../picture/shapes';
import { activeBagsOf, markOf } from '../../trace/marks';
import type { Bags } from '../../trace/step';
import { type Frame, isGrowing, type Timeline, worksOnBags } from '../../trace/timeline';
import { NONE_OPENED, type OpenedBags } from '../view';
import { largestBagIds, plannedBagsOf } from './bag-look';
import { faultyBags } from './bag-marks';
import {
  chooseFormat,
  MAX_OPEN_BAG_SIZE,
  MAX_OPEN_BAGS,
  planTree,
  type TreeFormat,
  type TreePlan,
} from './tree-plan';
import { MAX_SHOWN_BAGS, windowOn } from './tree-window';

/** Decides, for one run in one pane, how each frame's tree is laid out, and which bags are folded so that it fits. */
export class TreePlanner {
  readonly format: TreeFormat;
  private readonly last: Frame;
  private readonly wholePlans = new WeakMap<Bags, TreePlan>();

  constructor(
    private readonly graph: Graph,
    private readonly timeline: Timeline,
    private readonly pane: Size,
    isEpilogue: boolean,
  ) {
    this.last = isEpilogue ? timeline.frameAt(timeline.lastIndex) : timeline.result;
    const isChanging = worksOnBags(this.last) && !isEpilogue;
    const samples = isChanging
      ? [0.3, 0.6, 1].map((share) => timeline.frameAt(Math.floor(share * this.last.index)))
      : [this.last];
    const trees = samples
      .filter(({ bags }) => bags.size > 0)
      .map(({ bags }) =>
        bags.size > MAX_SHOWN_BAGS ? windowOn(bags, largestBagIds(bags).slice(0, 1), NONE_OPENED).bags : bags,
      );
    const hasFixedRoot = [...this.last.bags.values()].some(
      ({ mark }) => mark?.kind === 'leaf' || mark?.kind === 'root',
    );
    this.format = chooseFormat(graph, trees, pane, !isChanging && !hasFixedRoot);
  }

  /** The layout of a frame's tree. `opened` has the bags that the user has opened, or is 'all'. */
  plan(frame: Frame, opened: OpenedBags): TreePlan {
    const { graph, format, pane, timeline } = this;
    const bags = plannedBagsOf(frame);
    if (opened === 'all' && bags.size <= MAX_SHOWN_BAGS) return this.wholePlan(bags);
    // Whether bags fold depends on the tree at the end of the iteration, so that they do not fold during a split.
    const end = timeline.frameAt(timeline.endOfIteration(frame.index));
    const endBags = plannedBagsOf(end);
    const mayBeSmall = format.centred || frame.index > timeline.run.resultIndex;
    const zoomAtRest = mayBeSmall ? 0.7 * LEGIBLE_ZOOM : LEGIBLE_ZOOM;
    // While a tree grows, the camera follows its newest bag, so the whole tree need not fit.
    const minZoom = isGrowing(frame) && !frame.isFinal ? 0 : zoomAtRest;
    if (endBags.size <= MAX_OPEN_BAGS && this.wholePlan(endBags).zoom >= minZoom) return this.wholePlan(bags);

    const marked = activeBagsOf(worksOnBags(frame) ? frame : end);
    const atWork = marked.length > 0 ? marked : [...faultyBags(bags), ...largestBagIds(bags).slice(0, 1)];
    const links = markOf(frame, 'links')?.ids;
    const consulted = worksOnBags(frame) && links?.length === 1 ? links : [];
    const across = consulted.flatMap((id) => [id, bags.get(id)?.parent ?? id]);
    const isSmall = (id: number) => (bags.get(id)?.vertices.length ?? 0) <= MAX_OPEN_BAG_SIZE;
    const picked = opened === 'all' ? NONE_OPENED : opened;
    const open =
      opened === 'all'
        ? undefined
        : new Set([...[...atWork.slice(0, 12), ...across].filter(isSmall), ...opened]);
    if (endBags.size <= MAX_SHOWN_BAGS) return planTree(graph, bags, format, pane, open);
    const window = windowOn(bags, atWork.slice(0, 12), picked);
    return { ...planTree(graph, window.bags, format, pane, open), hidden: window.hidden };
  }

  private wholePlan(bags: Bags): TreePlan {
    const plan = this.wholePlans.get(bags) ?? planTree(this.graph, bags, this.format, this.pane);
    this.wholePlans.set(bags, plan);
    return plan;
  }
}
