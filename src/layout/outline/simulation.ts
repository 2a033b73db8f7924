import type { Point } from '../../graph/drawing';
import { CARD_GAP, type Extent, type Forest, LINK_GAP, neighboursIn } from './forest';

/**
 * Soft forces give the tree its shape. Their strengths and ranges are multiples of `spacing`, the side of the square
 * that each card would get if the pane were shared equally. Stronger repulsion fills the pane better, but makes the
 * links longer.
 */
const CARDS_REPEL = { strength: 0.02, range: 1.6 };
const LINKS_REPEL = { strength: 0.01, range: 0.6 };
const WALLS_REPEL = { strength: 0.04, range: 0.5 };
const MAX_PULL = 0.08;
/** The limit on `spacing`. It keeps a few cards in a large pane together, as if the pane were smaller. */
const MAX_SPACING = 130;
/** The rest length of the visible part of a link. */
const LINK_LENGTH = 12;
/** The force of a link, as a share of the difference between its length and its rest length. */
const STIFFNESS = 0.25;
/** Collisions push cards this much further apart than they need to be. */
const SLACK = 2;
/** The force of a collision, as a share of the depth of the overlap. */
const REBOUND = 0.35;
/** High momentum lets a long path fold into the pane in few steps. */
const MOMENTUM = 0.8;
const ACCELERATION = 0.6;
/** A card with more links than this is heavier, so that their forces do not shake it. */
const LINKS_PER_MASS = 4;
const MAX_STEPS_TO_SETTLE = 80;

/**
 * A force simulation that moves cards inside a rectangle around the origin.
 *
 * Invariant: links that do not cross at the start never cross. Two links can only begin to cross when the centre of a
 * card passes over a link. In one step, the card and both ends of the link each move by less than half of the distance
 * between the card and the link, so that cannot happen.
 *
 * d3-force is not used because it has no such rule, and does not handle rectangles.
 */
export class Simulation {
  private readonly x: Float64Array;
  private readonly y: Float64Array;
  private readonly halfW: Float64Array;
  private readonly halfH: Float64Array;
  private readonly speedX: Float64Array;
  private readonly speedY: Float64Array;
  private readonly pushX: Float64Array;
  private readonly pushY: Float64Array;
  /** How far each card may move in this step. */
  private readonly maxMove: Float64Array;
  private readonly parents: Int32Array;
  private readonly degrees: Int32Array;
  private readonly spacing: number;
  /** The depth of the worst collision in the last step. */
  private worstOverlap = 0;

  constructor(
    forest: Forest,
    private readonly extent: Extent,
    start: readonly Point[],
  ) {
    const count = start.length;
    this.x = Float64Array.from(start, ({ x }) => x);
    this.y = Float64Array.from(start, ({ y }) => y);
    this.halfW = Float64Array.from(forest.sizes, ({ w }) => w / 2);
    this.halfH = Float64Array.from(forest.sizes, ({ h }) => h / 2);
    this.speedX = new Float64Array(count);
    this.speedY = new Float64Array(count);
    this.pushX = new Float64Array(count);
    this.pushY = new Float64Array(count);
    this.maxMove = new Float64Array(count);
    this.parents = Int32Array.from(forest.parents);
    this.degrees = Int32Array.from(neighboursIn(forest), ({ length }) => length);
    this.spacing = Math.min(MAX_SPACING, Math.sqrt((extent.w * extent.h) / count));
  }

  points(): Point[] {
    return Array.from(this.x, (x, card) => ({ x, y: this.y[card] }));
  }

  /**
   * Takes one step, with the cards at this scale. `heat`, from 0 to 1, is the strength of the soft forces. At 0, only
   * collisions move a card. Returns whether every card had the room that it needs.
   */
  step(scale: number, heat: number): boolean {
    this.pushX.fill(0);
    this.pushY.fill(0);
    this.maxMove.fill(this.spacing / 4);
    this.worstOverlap = 0;
    this.separateCards(scale, heat);
    for (let card = 0; card < this.x.length; card++) {
      if (this.parents[card] < 0) continue;
      this.clearLink(card, this.parents[card], scale, heat);
      this.tightenLink(card, this.parents[card], scale, heat);
    }
    this.move(scale, heat);
    return this.worstOverlap < (SLACK * scale) / 2;
  }

  /** Moves the cards by collisions only, until each card has its room or the limit on steps is reached. */
  *settle(scale: number): Generator<void, void> {
    for (let step = 0; step < MAX_STEPS_TO_SETTLE && !this.step(scale, 0); step++) yield;
  }

  private push(card: number, x: number, y: number): void {
    this.pushX[card] += x;
    this.pushY[card] += y;
  }

  private separateCards(scale: number, heat: number): void {
    const { x, y, halfW, halfH, spacing } = this;
    const wanted = (CARD_GAP + SLACK) * scale;
    const range = Math.max(wanted, heat > 0 ? CARDS_REPEL.range * spacing : 0);
    const strength = heat * CARDS_REPEL.strength * spacing;
    for (let a = 1; a < x.length; a++) {
      for (let b = 0; b < a; b++) {
        const dx = x[a] - x[b];
        const gapX = Math.abs(dx) - (halfW[a] + halfW[b]) * scale;
        if (gapX > range) continue;
        const dy = y[a] - y[b];
        const gapY = Math.abs(dy) - (halfH[a] + halfH[b]) * scale;
        if (gapY > range) continue;
        const nearness = 1 - lengthOf(Math.max(0, gapX), Math.max(0, gapY)) / range;
        if (nearness < 0) continue;
        const soft = (strength * nearness * nearness) / lengthOf(dx, dy);
        const depth = Math.max(0, wanted - Math.max(gapX, gapY));
        if (depth > this.worstOverlap) this.worstOverlap = depth;
        const pushX = soft * dx + (gapX > gapY ? REBOUND * depth * Math.sign(dx) : 0);
        const pushY = soft * dy + (gapX > gapY ? 0 : REBOUND * depth * Math.sign(dy));
        this.push(a, pushX, pushY);
        this.push(b, -pushX, -pushY);
      }
    }
  }

  /** Pushes the other cards away from the link between a and b, and limits `maxMove` so that the invariant holds. */
  private clearLink(a: number, b: number, scale: number, heat: number): void {
    const { x, y, halfW, halfH, parents, maxMove, spacing } = this;
    const wanted = (LINK_GAP + SLACK) * scale;
    // This range is more than twice the longest move, so a card outside it cannot reach the link in one step.
    const range = Math.max(wanted, LINKS_REPEL.range * spacing);
    const strength = heat * LINKS_REPEL.strength * spacing;
    const dx = x[b] - x[a];
    const dy = y[b] - y[a];
    const length = lengthOf(dx, dy);
    for (let card = 0; card < x.length; card++) {
      const fromX = x[card] - x[a];
      const gapX = Math.abs(fromX - dx / 2) - Math.abs(dx) / 2 - halfW[card] * scale;
      if (gapX > range) continue;
      const fromY = y[card] - y[a];
      const gapY = Math.abs(fromY - dy / 2) - Math.abs(dy) / 2 - halfH[card] * scale;
      if (gapY > range || card === a || card === b) continue;
      const reach = (halfW[card] * Math.abs(dy) + halfH[card] * Math.abs(dx)) * scale;
      const gap = Math.max(gapX, gapY, (Math.abs(fromX * dy - fromY * dx) - reach) / length);
      if (gap > range) continue;

      const along = (fromX * dx + fromY * dy) / (length * length);
      const nearest = Math.max(0, Math.min(1, along));
      const awayX = fromX - nearest * dx;
      const awayY = fromY - nearest * dy;
      const away = lengthOf(awayX, awayY);
      maxMove[a] = Math.min(maxMove[a], 0.45 * away);
      maxMove[b] = Math.min(maxMove[b], 0.45 * away);
      maxMove[card] = Math.min(maxMove[card], 0.45 * away);

      const nearness = nearest === along ? 1 - Math.max(0, gap) / range : 0;
      const depth = Math.max(0, wanted - gap);
      const push = (strength * nearness * nearness + REBOUND * depth) / away;
      this.push(card, push * awayX, push * awayY);
      this.push(a, (nearest - 1) * push * awayX, (nearest - 1) * push * awayY);
      this.push(b, -nearest * push * awayX, -nearest * push * awayY);
      if (depth === 0) continue;

      // If the card is linked to an end of this link (the hub), push it away from the hub too. The gap between two
      // links of one hub is wider further out.
      this.worstOverlap = Math.max(this.worstOverlap, depth);
      const isLinkedToA = parents[card] === a;
      const isLinkedToB = parents[card] === b || parents[b] === card;
      if (!isLinkedToA && !isLinkedToB) continue;
      const hub = isLinkedToA ? a : b;
      const outward = (REBOUND * depth) / lengthOf(x[card] - x[hub], y[card] - y[hub]);
      this.push(card, outward * (x[card] - x[hub]), outward * (y[card] - y[hub]));
    }
  }

  /** The link between a and b acts as a spring. Only its visible part, between the two cards, counts as its length. */
  private tightenLink(a: number, b: number, scale: number, heat: number): void {
    const { x, y, halfW, halfH, degrees, spacing } = this;
    const dx = x[b] - x[a];
    const dy = y[b] - y[a];
    const length = lengthOf(dx, dy);
    const hiddenShare = (card: number) =>
      scale * Math.min(halfW[card] / Math.abs(dx), halfH[card] / Math.abs(dy), length);
    // When only collisions act, the rest length is halved to make room.
    const wanted = LINK_LENGTH * scale * (heat > 0 ? 1 : 0.5);
    const stretch = length * (1 - hiddenShare(a) - hiddenShare(b)) - wanted;
    // The links of a hub must be free to grow long, so that its neighbours find room around it.
    const looseness = Math.min(1, Math.sqrt(LINKS_PER_MASS / Math.max(degrees[a], degrees[b])));
    const pull =
      stretch < 0
        ? STIFFNESS * Math.max(stretch, -spacing)
        : heat * looseness * Math.min(STIFFNESS * stretch, MAX_PULL * spacing);
    this.push(a, (pull * dx) / length, (pull * dy) / length);
    this.push(b, (-pull * dx) / length, (-pull * dy) / length);
  }

  private move(scale: number, heat: number): void {
    const { x, y, halfW, halfH, pushX, pushY, speedX, speedY, maxMove, degrees, extent, spacing } = this;
    const wallForce = (at: number, limit: number) => {
      const gap = Math.max(0, limit) - Math.abs(at);
      const nearness = Math.max(0, 1 - Math.max(0, gap) / (WALLS_REPEL.range * spacing));
      const soft = heat * WALLS_REPEL.strength * spacing * nearness * nearness;
      this.worstOverlap = Math.max(this.worstOverlap, -gap);
      return -Math.sign(at) * (soft + 2 * REBOUND * Math.max(0, -gap));
    };
    // Without soft forces, nothing would stop a card that has been pushed, so the momentum is lower.
    const momentum = heat > 0 ? MOMENTUM : MOMENTUM / 2;
    for (let card = 0; card < x.length; card++) {
      const mass = Math.max(1, degrees[card] / LINKS_PER_MASS);
      const forceX = pushX[card] / mass + wallForce(x[card], extent.w / 2 - halfW[card] * scale);
      const forceY = pushY[card] / mass + wallForce(y[card], extent.h / 2 - halfH[card] * scale);
      const dx = momentum * speedX[card] + ACCELERATION * forceX;
      const dy = momentum * speedY[card] + ACCELERATION * forceY;
      const allowed = Math.min(1, maxMove[card] / lengthOf(dx, dy));
      speedX[card] = allowed * dx;
      speedY[card] = allowed * dy;
      x[card] += speedX[card];
      y[card] += speedY[card];
    }
  }
}

/** The length of a vector. It is never 0, so it is safe to divide by. `Math.hypot` is several times slower. */
const lengthOf = (x: number, y: number): number => Math.sqrt(x * x + y * y) + 1e-9;
