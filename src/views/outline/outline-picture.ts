import type { Graph } from '../../graph/graph';
import { boundsOf, clamp, type Rect } from '../../layout/geometry';
import { NAME_SIZE } from '../../layout/outline/card-face';
import type { Card, CardTree } from '../../layout/outline/card-tree';
import type { OutlineLayout, PlacedCard } from '../../layout/outline/outline-layout';
import { mix, type Palette } from '../../picture/palette';
import type { Lit } from '../../picture/pointing';
import { rolesOf } from '../../picture/roles';
import { type Box, type Curve, haloOf, type Picture, type Shape, straightCurve } from '../../picture/shapes';
import { tableEntriesOfBag } from '../../picture/table-entries';
import { activeBagsOf, marksOf } from '../../trace/marks';
import { type Frame, isGrowing } from '../../trace/timeline';
import { BagLooks, largestBagSize, plannedBagsOf } from '../bags/bag-look';
import { calloutShapes } from './callout';
import { type CardStyle, contentShapes } from './card-shapes';
import { legendOfCards, summaryOf } from './legend';
import { shadeOfBag, thicknessOfLink } from './shades';

export interface OutlineScene {
  readonly graph: Graph;
  readonly frame: Frame;
  readonly palette: Palette;
  readonly lit: Lit;
  readonly tree: CardTree;
  readonly layout: OutlineLayout;
  /** The size of the bag that has the strongest colour. */
  readonly largestBag: number;
  /** Set if the tree is shown beside another tree. */
  readonly isBeside: boolean;
  /** The id of the bag that a card grows out of. */
  readonly originOf: (card: number) => number | undefined;
}

/** More tags than this, as when a bag falls into many components, would hide the cards. */
const MAX_TAGS = 4;
/** A larger bag that is being split gets no callout, which would hide the tree. Its card and the graph show it. */
const MAX_CALLOUT_VERTICES = 24;

/** Draws the cards and links of one frame. */
class CardRenderer {
  readonly looks: BagLooks;
  readonly largest: number;
  readonly tags: Box[] = [];
  /**
   * The vertices whose highest bag, the one nearest the root, exists. In an elimination, they are the eliminated ones.
   */
  private readonly named = new Set<number>();
  /** Maps the index of a card to the id of the bag at work in that card. */
  private readonly atWork = new Map<number, number>();
  private readonly litCards: ReadonlySet<number | undefined>;
  private readonly separatorBag?: number;

  constructor(private readonly scene: OutlineScene) {
    const { graph, frame, palette, lit, tree } = scene;
    this.looks = new BagLooks(graph, frame, palette, lit);
    this.largest = largestBagSize(frame.bags);
    this.litCards = new Set(Array.from(lit.bags, (id) => tree.cardOf.get(id)));
    for (const { id, colour } of marksOf(frame, 'bag')) {
      if (colour === 'separator') this.separatorBag = id;
      else this.atWork.set(tree.cardOf.get(id) ?? -1, id);
    }
    if (!isGrowing(frame)) return;
    for (const { vertices, parent } of frame.bags.values()) {
      const above = new Set(plannedBagsOf(frame).get(parent)?.vertices);
      for (const vertex of vertices) if (!above.has(vertex)) this.named.add(vertex);
    }
  }

  isBuilt = ({ bag }: Card): boolean => this.scene.frame.bags.has(bag);

  styleOf(fill: string, isAtWork: boolean): CardStyle {
    const { frame, palette, lit } = this.scene;
    const roles = rolesOf(frame);
    if (lit.sides)
      return {
        palette,
        fill,
        roleOf: (v) => (lit.vertices.has(v) ? 'separator' : 'open'),
        isLit: () => false,
      };
    return {
      palette,
      fill,
      roleOf: (v) => (isAtWork ? (roles[v] ?? 'open') : 'open'),
      isLit: (v) => !lit.isRegion && lit.vertices.has(v),
    };
  }

  card(card: Card, index: number, placed: PlacedCard): Box[] {
    const { frame, palette, lit, largestBag, originOf } = this.scene;
    const working = frame.isFinal ? undefined : this.atWork.get(index);
    const radius = Math.min(6 * placed.scale, placed.h / 3);
    const { box: marked, tag } = this.looks.bag(working ?? card.bag, placed, radius);
    if (!this.isBuilt(card)) return [marked];
    if (tag && working !== undefined && this.tags.length < MAX_TAGS) this.tags.push(tag);

    const origin = originOf(index);
    const shade = shadeOfBag(card.vertices.length, largestBag, palette);
    const isMarked = working !== undefined || lit.sides !== undefined;
    const fill = isMarked ? (marked.fill ?? shade) : shade;
    const box: Box = {
      ...marked,
      key: `bag ${card.bag}`,
      from: origin === undefined ? undefined : `bag ${origin}`,
      fill,
      stroke: working === undefined ? mix(fill, palette.largeBag, 0.3) : marked.stroke,
      line: working === undefined ? 0.8 : 1.8,
      subject: { kind: 'bag', bag: card.bag },
    };
    const isLargest = card.vertices.length === this.largest;
    const ring = {
      ...haloOf(box, 2.2 * Math.min(1, placed.scale), palette.surface),
      key: `ring ${card.bag}`,
    };
    const isNamed = (vertex: number) => !isGrowing(frame) || vertex < 0 || this.named.has(vertex);
    return [
      ...(this.litCards.has(index) ? [haloOf(box, isLargest ? 7 : 4, palette.pointed)] : []),
      ...(isLargest
        ? [{ ...ring, layer: 1, stroke: palette.ink, line: 1.8 * Math.min(1, placed.scale) }]
        : []),
      box,
      ...contentShapes(card, placed, origin, isNamed, this.styleOf(fill, working !== undefined)),
    ];
  }

  /** The link from a card to its parent, if it has one. */
  link(card: Card, index: number): Curve[] {
    const { frame, palette, lit, tree, layout, largestBag, originOf } = this.scene;
    if (!card.link) return [];
    const [ownEnd, parentEnd] = card.link;
    // Marks and subjects identify a tree edge by its lower bag in the run's tree, whose root may differ from ours.
    const lower = plannedBagsOf(frame).get(ownEnd)?.parent === parentEnd ? ownEnd : parentEnd;
    const from = layout.cards[index];
    const to = layout.cards[card.parent];
    const curve = { kind: 'curve', points: straightCurve(from, to) } as const;
    if (!this.isBuilt(card) || !this.isBuilt(tree.cards[card.parent]))
      return [{ ...curve, key: `future link ${card.bag}`, stroke: palette.faint, line: 1 }];

    const scale = Math.min(1.2, from.scale, to.scale);
    const origin = originOf(index);
    const isSeparator = ownEnd === this.separatorBag || parentEnd === this.separatorBag;
    const isActive = [...marksOf(frame, 'links'), ...marksOf(frame, 'loose-links')].some(({ ids }) =>
      ids.includes(lower),
    );
    let stroke = mix(palette.edge, palette.surface, 0.15);
    if (isSeparator) stroke = palette.separator;
    if (isActive && !frame.isFinal) stroke = palette.touched;
    if (lit.links.has(lower)) stroke = lit.sides ? palette.separator : palette.ink;
    return [
      {
        ...curve,
        key: `link ${card.bag}`,
        from: origin === undefined ? undefined : `bag ${origin}`,
        stroke,
        line: Math.max(0.7, scale * thicknessOfLink(card.inherited.length, largestBag)),
        subject:
          frame.bags.has(ownEnd) && frame.bags.has(parentEnd) ? { kind: 'link', bag: lower } : undefined,
      },
    ];
  }

  /** The callout for the bag that the user points at, or else for the bag that the step is about. */
  callout(): { place: Rect; shapes: Shape[] } | undefined {
    const { graph, frame, palette, lit, tree, layout } = this.scene;
    const working = frame.isFinal ? [] : activeBagsOf(frame);
    const singleAtWork = working.length === 1 ? working : [];
    const [id] = lit.isRegion ? lit.bags : singleAtWork;
    const vertices = frame.bags.get(id)?.vertices;
    const index = tree.cardOf.get(id);
    if (!vertices || index === undefined) return undefined;
    const isNew = isGrowing(frame) && !lit.isRegion;
    const isWorthListing = tree.cards[index].inherited.length > 0 && vertices.length <= MAX_CALLOUT_VERTICES;
    if (!lit.isRegion && !isNew && !isWorthListing) return undefined;
    return calloutShapes(
      {
        graph,
        vertices,
        entries: tableEntriesOfBag(graph, frame.bags, id),
        term: isNew ? 'New bag' : 'Whole bag',
        stroke: lit.isRegion ? palette.ink : palette.currentLine,
        scale: clamp(layout.sizing.scale, 1.15, 2.4),
        card: layout.cards[index],
        others: layout.cards.filter((_, i) => i !== index && this.isBuilt(tree.cards[i])),
        neighbours: layout.cards.filter(
          (_, i) => tree.cards[i].parent === index || tree.cards[index].parent === i,
        ),
        bounds: layout.bounds,
      },
      this.styleOf(palette.surface, working.includes(id)),
    );
  }
}

export function outlinePicture(scene: OutlineScene): Picture {
  const { frame, palette, tree, layout } = scene;
  const renderer = new CardRenderer(scene);
  const links = tree.cards.flatMap((card, i) => renderer.link(card, i));
  const cards = tree.cards.flatMap((card, i) => renderer.card(card, i, layout.cards[i]));
  const callout = renderer.callout();
  const ofStep = frame.isFinal ? [] : renderer.looks.legend().filter(({ text }) => text !== 'largest bag');
  return {
    under: [...links, ...cards, ...renderer.tags],
    vertices: [],
    over: callout?.shapes ?? [],
    bounds: callout ? boundsOf([layout.bounds, callout.place]) : layout.bounds,
    nameSize: NAME_SIZE * layout.cards.reduce((min, { scale }) => Math.min(min, scale), Infinity),
    summary: summaryOf(tree, tree.cards.filter(renderer.isBuilt).length, frame.bags.size),
    legend: [...legendOfCards(tree, scene.largestBag, frame.isFinal && !scene.isBeside, palette), ...ofStep],
  };
}
