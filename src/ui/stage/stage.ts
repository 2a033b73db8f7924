import type { Point } from '../../graph/drawing';
import { distance, type Rect } from '../../layout/geometry';
import {
  blendCameras,
  type Camera,
  cameraFor,
  type Framing,
  keptWithin,
  runsOff,
  scrolledToWork,
  viewOf,
} from '../../picture/camera';
import { BLANK, type Picture, type Size, type Subject, subjectAt } from '../../picture/shapes';
import { tween } from '../../picture/tween';
import { HeldGraph, STYLESHEET } from './held-graph';
import { Overlay, type Parts, withoutCutTexts, withPinned } from './overlay';
import { Scrollbars } from './scrollbars';
import cytoscape, { type Core } from 'cytoscape';

/** More shapes than this cannot be painted on every frame of a transition. */
const MOST_MOVING_SHAPES = 4000;
/** How long a picture takes to turn into another view or layout. */
export const MORPH_MS = 700;
const READABLE_ZOOM = 0.6;
const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');

const PARTS = ['under', 'vertices', 'over'] as const;

function transition(from: Parts, to: Parts): (t: number) => Parts {
  const moves = PARTS.map((part) => tween(from[part], to[part]));
  return (t) => (t < 1 ? { under: moves[0](t), vertices: moves[1](t), over: moves[2](t) } : to);
}

/**
 * Shows pictures in a pane. Cytoscape holds the graph, and does the events, panning and zooming. What a step
 * changes goes on the overlay. Two events are added to Cytoscape's: `step` as a transition begins, and `settle` at rest.
 */
export class Stage {
  picture = BLANK;
  readonly cy: Core;
  private readonly graph: HeldGraph;
  private readonly overlay = new Overlay();
  private readonly scrollbars: Scrollbars;
  /** The shapes at the start of the transition, at this moment, and at any. */
  private from: Parts = BLANK;
  private now: Parts = BLANK;
  private at: (t: number) => Parts = () => BLANK;
  /** Set while vertices travel, which the overlay shows alone. */
  private isTravelling = false;
  /** What is on screen in place of the transition, until that ends: see `playFirst`. */
  private prelude?: (t: number) => Parts;
  private readonly resizing: ResizeObserver;
  private size: Size = { w: 0, h: 0 };
  /** Whether the camera frames each picture. It stops when the user takes it. */
  private following = true;
  /** Set until the next picture is framed without regard to where the camera is. */
  private isFresh = true;
  private flight?: { from: Camera; to: Camera };
  /** Set if the camera has moved since the overlay was painted. */
  private isStale = false;

  private began = 0;
  private duration = 0;
  private request = 0;

  constructor(
    private readonly host: HTMLElement,
    private readonly framing: Framing,
  ) {
    const container = document.createElement('div');
    host.append(this.overlay.below, container, this.overlay.above);
    this.cy = cytoscape({
      container,
      style: STYLESHEET,
      layout: { name: 'preset' },
      minZoom: 1e-4,
      maxZoom: 6,
      autounselectify: true,
      autoungrabify: true,
      pixelRatio: Math.max(2, devicePixelRatio),
    });
    this.graph = new HeldGraph(this.cy);
    this.scrollbars = new Scrollbars(host, ({ x = 0, y = 0 }) => {
      const { w, h } = this.picture.bounds;
      this.scrollBy({ x: x * w * this.cy.zoom(), y: y * h * this.cy.zoom() });
    });
    this.cy.on('dragpan scrollzoom pinchzoom', () => this.take(this.camera()));
    this.cy.on('viewport resize', () => (this.isStale = true));
    this.cy.on('render', () => this.isStale && this.paint());
    this.resizing = new ResizeObserver(() => this.resize());
    this.resizing.observe(host);
    this.resize();
  }

  /** Moves on to a picture. With `amend`, a transition that is under way goes on, towards the new picture. */
  show(picture: Picture, duration: number, amend = false): void {
    const isFirst = this.picture === BLANK;
    const goesOn = (amend || this.prelude !== undefined) && this.progress() < 1;
    const isHeavy =
      picture.under.length + 3 * picture.vertices.length > MOST_MOVING_SHAPES ||
      picture.under.some(({ kind }) => kind === 'segments' || kind === 'raster');
    this.isFresh ||= isFirst || !this.picture.gutter;
    this.picture = picture;
    if (!goesOn) {
      this.prelude = undefined;
      this.began = performance.now();
      this.duration = isFirst || isHeavy || reducedMotion.matches ? 0 : duration;
    }
    if (!goesOn) this.from = this.now;
    this.at = this.duration > 0 ? transition(this.from, picture) : () => picture;
    this.isTravelling = this.graph.show(picture.held) || (goesOn && this.isTravelling);
    this.aim(goesOn ? this.flight?.from : undefined, amend);
    // The pointer is read against the new picture from now on, so the camera cannot wait for a frame.
    if (this.duration === 0 && this.flight) this.look(this.flight.to);
    this.host.ariaBusy = 'true';
    if (!amend) this.cy.emit('step');
    cancelAnimationFrame(this.request);
    this.request = requestAnimationFrame(() => this.tick());
  }

  /** Replaces the transition that has just begun by one between two other pictures. The real picture follows at its end. */
  playFirst(from: Parts, to: Parts, duration: number): void {
    if (this.duration === 0) return;
    this.prelude = transition(from, to);
    this.began = performance.now();
    this.duration = duration;
    this.isTravelling = true;
    this.aim();
  }

  /** Frames the picture, and those that follow. */
  fit(picture = this.picture, duration = 200): void {
    this.following = true;
    this.isFresh = true;
    this.show(picture, duration);
  }

  /** Makes the next picture a fresh start: framed, and with no transition from the last. */
  reset(): void {
    this.following = true;
    this.picture = BLANK;
    this.prelude = undefined;
  }

  aspect(): number {
    return this.size.w / this.size.h;
  }

  holdCamera(): void {
    this.following = false;
    this.flight = undefined;
  }

  zoomBy(factor: number): void {
    const camera = this.camera();
    this.take({ ...camera, zoom: Math.min(this.cy.maxZoom(), camera.zoom * factor) });
  }

  /** Moves the view by some pixels. Returns whether it has moved. */
  scrollBy(by: Point): boolean {
    const from = this.camera();
    this.take({ ...from, x: from.x + by.x / from.zoom, y: from.y + by.y / from.zoom });
    return distance(from, this.camera()) > 1e-3;
  }

  /** The part of the picture that the pane shows. */
  view(): Rect {
    return viewOf(this.camera(), this.size);
  }

  /** The point of the picture at a place in the window. */
  pointAt(client: Point): Point {
    const { x, y } = this.host.getBoundingClientRect();
    const pan = this.cy.pan();
    return { x: (client.x - x - pan.x) / this.cy.zoom(), y: (client.y - y - pan.y) / this.cy.zoom() };
  }

  /** Brings a vertex to the middle at a size that can be read, unless it can be read where it is. */
  reveal(vertex: number): void {
    const from = this.camera();
    const { x, y } = this.picture.vertices.at(vertex) ?? from;
    if (this.sees({ x, y }) && from.zoom >= READABLE_ZOOM) return;
    this.holdCamera();
    this.look({ x, y, zoom: Math.max(from.zoom, READABLE_ZOOM) });
  }

  keepInView(vertex: number): void {
    if (!this.following && !this.sees(this.picture.vertices.at(vertex))) this.reveal(vertex);
  }

  /** What is at a point of the picture. Cytoscape has found `element` there. */
  subjectAt(point: Point, element?: Subject): Subject | undefined {
    const { gutter } = this.picture;
    const view = this.view();
    if (gutter && point.x < view.x - view.w / 2 + gutter.w)
      return subjectAt({ ...BLANK, over: gutter.shapesIn(view) }, point, 0);
    const held = this.picture.hidesHeld ? undefined : element;
    const painted = subjectAt(this.picture, point, 8 / this.cy.zoom());
    return held?.kind === 'vertex' && painted?.kind !== 'vertex' ? held : (painted ?? held);
  }

  destroy(): void {
    cancelAnimationFrame(this.request);
    this.resizing.disconnect();
    this.scrollbars.destroy();
    this.cy.destroy();
    this.host.replaceChildren();
  }

  sees({ x, y }: Point = this.camera()): boolean {
    const camera = this.camera();
    return (
      Math.abs(x - camera.x) * camera.zoom < this.size.w / 2 &&
      Math.abs(y - camera.y) * camera.zoom < this.size.h / 2
    );
  }

  /** Whether every vertex on show is in the pane: with this share of its size, or at 0 just its centre. */
  private seesVertices(camera: Camera, share: number): boolean {
    const { w, h } = this.size;
    return this.picture.vertices.every(
      (box) =>
        box.alpha === 0 ||
        ((2 * Math.abs(box.x - camera.x) + share * box.w) * camera.zoom <= w &&
          (2 * Math.abs(box.y - camera.y) + share * box.h) * camera.zoom <= h),
    );
  }

  private progress(): number {
    return this.duration > 0 ? Math.min(1, (performance.now() - this.began) / this.duration) : 1;
  }

  private camera(): Camera {
    const pan = this.cy.pan();
    const zoom = this.cy.zoom();
    return { x: (this.size.w / 2 - pan.x) / zoom, y: (this.size.h / 2 - pan.y) / zoom, zoom };
  }

  private look({ x, y, zoom }: Camera): void {
    const now = this.camera();
    if (Math.abs(now.x - x) + Math.abs(now.y - y) + Math.abs(now.zoom - zoom) < 1e-6) return;
    this.cy.viewport({ zoom, pan: { x: this.size.w / 2 - x * zoom, y: this.size.h / 2 - y * zoom } });
  }

  /** Moves the camera for the user. A picture that scrolls cannot be pushed out of the pane. */
  private take(camera: Camera): void {
    this.holdCamera();
    this.look(this.scrolls() ? keptWithin(camera, this.picture.bounds, this.size) : camera);
  }

  private scrolls(): boolean {
    return runsOff(this.picture, this.size, this.framing);
  }

  private aim(from = this.camera(), isSameStep = false): void {
    const { following, picture, size, framing } = this;
    if (size.w === 0) return;
    let to = following ? cameraFor(picture, size, framing) : undefined;
    // A picture with a gutter stays where it is, until a step's work lies out of view.
    if (picture.gutter && !(to && this.isFresh)) {
      const camera = { ...(this.flight?.to ?? from), zoom: (to ?? from).zoom };
      to = isSameStep ? keptWithin(camera, picture.bounds, size) : scrolledToWork(camera, picture, size);
    }
    this.isFresh = false;
    this.flight = to && { from, to };
  }

  private resize(): void {
    const size = { w: this.host.clientWidth, h: this.host.clientHeight };
    if (size.w === 0 || size.h === 0) return;
    const camera = this.camera();
    const sawAll = this.seesVertices(camera, 0);
    const shrinks = size.w < this.size.w || size.h < this.size.h;
    this.size = size;
    // A camera that the user holds is framed anew only if the pane would cut off what it showed whole.
    if (shrinks && sawAll && !this.seesVertices(camera, 1)) this.following = true;
    this.cy.resize();
    this.look(this.following ? cameraFor(this.picture, size, this.framing) : camera);
    this.flight = undefined;
    this.aim();
  }

  private tick(): void {
    const t = this.progress();
    if (t >= 1) this.prelude = undefined;
    this.now = (this.prelude ?? this.at)(t);
    this.isTravelling &&= t < 1;
    if (this.flight) this.look(blendCameras(this.flight.from, this.flight.to, t));
    this.paint();
    if (t < 1) this.request = requestAnimationFrame(() => this.tick());
    else this.rest();
  }

  private rest(): void {
    this.host.ariaBusy = 'false';
    this.cy.emit('settle');
  }

  /** Also called as Cytoscape draws a new view, so that the two stay together. */
  private paint(): void {
    const { cy, picture } = this;
    this.isStale = false;
    const held = picture.hidesHeld || this.isTravelling ? undefined : picture.held;
    this.host.classList.toggle('holding', held !== undefined);
    const view = this.view();
    const { gutter, bounds, spotlight } = picture;
    const scrolls = this.scrolls();
    let parts = scrolls ? withoutCutTexts(this.now, view, spotlight) : this.now;
    if (gutter) parts = withPinned(parts, gutter.shapesIn(view));
    this.scrollbars.show(view, scrolls ? bounds : undefined);
    this.overlay.paint(parts, held?.vertices, { ...this.size, pan: cy.pan(), zoom: cy.zoom() });
  }
}
