import type { Point } from '../../graph/drawing';
import { type CardTree, cardTreeOf, finalCardsOf } from '../../layout/outline/card-tree';
import {
  extentIn,
  layOutOutline,
  layOutOutlineNear,
  type OutlineLayout,
  type Steps,
} from '../../layout/outline/outline-layout';
import type { Size } from '../../picture/shapes';
import type { Bags, Change } from '../../trace/step';
import type { Frame, Timeline } from '../../trace/timeline';

const changesTree = ({ kind }: Change) => kind === 'bag' || kind === 'attach' || kind === 'drop-bag';

/** The position of each card after the next split. For the card that is split, this is the centroid of its pieces. */
function placesAfterSplit(
  tree: CardTree,
  later: CardTree,
  laterBags: Bags,
  { cards }: OutlineLayout,
): Point[] {
  return tree.cards.map(({ bag }) => {
    const kept = later.cardOf.get(bag);
    if (kept !== undefined) return { x: cards[kept].x, y: cards[kept].y };
    const pieces = cards.filter((_, i) => laterBags.get(later.cards[i].bag)?.origin === bag);
    const total = pieces.reduce((sum, { w, h }) => sum + w * h, 0);
    const middle = (axis: keyof Point) =>
      pieces.reduce((sum, piece) => sum + (piece[axis] * piece.w * piece.h) / total, 0);
    return { x: middle('x'), y: middle('y') };
  });
}

/**
 * The layouts of one run in one pane. The final tree is laid out first, so its layout does not depend on the steps that
 * led to it. An elimination fills in that final tree. In a run that splits bags, the layout of each earlier tree is
 * derived from the layout of the next tree. So a split moves few cards, and jumping to a step gives the same picture as
 * stepping to it.
 */
export class RunLayouts {
  readonly final: CardTree;
  private readonly extent: Size;
  private readonly trees = new WeakMap<Bags, CardTree>();
  private readonly layouts = new Map<string, OutlineLayout>();
  private work: Steps<void>;

  constructor(
    private readonly names: readonly string[],
    private readonly timeline: Timeline,
    pane: Size,
  ) {
    this.extent = extentIn(pane);
    this.final = finalCardsOf(timeline.result);
    this.work = this.layOutAll();
  }

  treeOf({ planned, bags }: Frame): CardTree {
    if (planned && planned === this.timeline.result.planned) return this.final;
    const tree = this.trees.get(bags) ?? this.cardsOf(bags);
    this.trees.set(bags, tree);
    return tree;
  }

  /** The layout of a frame's tree, or undefined if it takes more than `ms` milliseconds. The next call continues. */
  layoutOf(frame: Frame, ms = Infinity): OutlineLayout | undefined {
    const tree = this.treeOf(frame);
    const deadline = performance.now() + ms;
    while (!this.layouts.has(tree.key) && performance.now() < deadline)
      if (this.work.next().done && !this.layouts.has(tree.key)) this.work = this.layOutAlone(tree);
    return this.layouts.get(tree.key);
  }

  /** Roots each tree at the newest bag that contains the final root bag, so that names stay on their cards. */
  private cardsOf(bags: Bags): CardTree {
    const { vertices = [] } = this.final.cards.at(-1) ?? {};
    const holdsRoot = (id: number) => {
      const members = new Set(bags.get(id)?.vertices);
      return vertices.every((v) => members.has(v));
    };
    return cardTreeOf(bags, [...bags.keys()].sort((a, b) => b - a).find(holdsRoot));
  }

  /** Lays out a tree that is not one of the steps to the result, such as a tree that an overlay shows. */
  private *layOutAlone(tree: CardTree): Steps<void> {
    this.layouts.set(tree.key, yield* layOutOutline(this.names, tree, this.extent));
  }

  private *layOutAll(): Steps<void> {
    const { names, timeline, extent, layouts } = this;
    let later = {
      tree: this.final,
      bags: timeline.result.bags,
      layout: yield* layOutOutline(names, this.final, extent),
    };
    layouts.set(later.tree.key, later.layout);
    for (let step = timeline.run.resultIndex; step > 0 && !timeline.result.planned; step--) {
      if (!timeline.run.steps[step].changes?.some(changesTree)) continue;
      const { bags } = timeline.stateAt(step - 1);
      if (bags.size === 0) return;
      const tree = this.cardsOf(bags);
      const wanted = placesAfterSplit(tree, later.tree, later.bags, later.layout);
      const layout =
        layouts.get(tree.key) ?? (yield* layOutOutlineNear(names, tree, extent, wanted, later.layout));
      layouts.set(tree.key, layout);
      later = { tree, bags, layout };
      yield;
    }
  }
}
