import type { Graph } from '../../graph/graph';
import { boundsOf, type Rect } from '../../layout/geometry';
import { rooted } from '../../layout/rooted';
import { shortNames } from '../../layout/text';
import { READABLE_SIZE } from '../../picture/camera';
import type { Size } from '../../picture/shapes';
import type { Bags } from '../../trace/step';
import { roomForTag } from '../bags/bag-look';
import { type Arrangement, inBranches } from './branches';
import { additionsOf, type Card, cardOf, NAME_SIZE } from './cards';
import { inColumns } from './columns';

export interface Plan extends Arrangement {
  readonly cards: ReadonlyMap<number, Card>;
  readonly additions: ReadonlyMap<number, readonly number[]>;
  readonly bounds: Rect;
  /** The size of the names when it all fits the pane. */
  readonly nameSize: number;
}

/** Packing branches takes quadratic time, and no larger tree would fit. */
const MOST_IN_BRANCHES = 110;
/** Branches show the shape better than columns do, which is worth smaller names, down to this size. */
const COMFORTABLE = READABLE_SIZE + 0.5;

/** The arrangement in which a tree reads best in a pane. */
export function planOutline(graph: Graph, bags: Bags, open: ReadonlySet<number>, pane: Size): Plan {
  const [names, tree, additions] = [shortNames(graph.names), rooted(bags), additionsOf(bags)];
  const cardsFor = (room: number) =>
    new Map(
      Array.from(bags, ([id, { vertices }]) => [
        id,
        cardOf(names, vertices, additions.get(id) ?? [], open.has(id), room),
      ]),
    );
  const tagRooms = new Map(Array.from(bags, ([id, bag]) => [id, roomForTag(graph, bag)]));
  const measured = (cards: Plan['cards'], arrange: (sizes: Map<number, Size>) => Arrangement): Plan => {
    const roomOf = (id: number) => tagRooms.get(id) ?? 0;
    const { places, links } = arrange(
      new Map(Array.from(cards, ([id, { w, h }]) => [id, { w: w + roomOf(id), h }])),
    );
    const bounds = boundsOf([...places.values(), ...[...links.values()].flat(2)], 5);
    return {
      places: new Map(
        Array.from(places, ([id, at]) => [id, { ...at, x: at.x - roomOf(id) / 2, w: at.w - roomOf(id) }]),
      ),
      links,
      cards,
      additions,
      bounds,
      nameSize: NAME_SIZE * Math.min(pane.w / bounds.w, pane.h / bounds.h),
    };
  };
  const best = (plans: Plan[]) => plans.reduce((a, b) => (b.nameSize > 1.03 * a.nameSize ? b : a));

  const isSmall = bags.size <= MOST_IN_BRANCHES;
  const choices = (isSmall ? [110, 60, 260] : [110]).map(cardsFor);
  const branching = isSmall
    ? best(
        choices.flatMap((cards) =>
          [1, 3, 6, 14].map((stack) => measured(cards, (sizes) => inBranches(tree, sizes, stack))),
        ),
      )
    : undefined;
  if (branching && branching.nameSize >= COMFORTABLE) return branching;
  return best([
    ...(branching ? [branching] : []),
    ...choices.flatMap((cards) => {
      const [w, h] = [...cards.values()].reduce(([a, b], card) => [a + card.w + 50, b + card.h + 4], [0, 0]);
      const likely = Math.round(Math.sqrt(((pane.w / pane.h) * h * cards.size) / w));
      const counts = [-2, -1, 0, 1].map((more) => likely + more).filter((count) => count > 0);
      return counts.map((count) => measured(cards, (sizes) => inColumns(tree, sizes, count)));
    }),
  ]);
}
