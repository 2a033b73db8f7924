import cytoscape, { type Core } from 'cytoscape';
import type { Point } from '../../graph/drawing';
import { distance, type Rect } from '../../layout/geometry';
import {
  blendCameras,
  type Camera,
  cameraFor,
  clampCamera,
  type Framing,
  overflowsPane,
  scrollToSpotlight,
  visibleRectOf,
} from '../../picture/camera';
import { BLANK_PICTURE, type Picture, type Size, type Subject, subjectAt } from '../../picture/shapes';
import { tween } from '../../picture/tween';
import { CytoscapeGraph, STYLESHEET } from './cytoscape-graph';
import { OverlayCanvases, type ShapeLayers, withoutCutTexts, withPinned } from './overlay';
import { Scrollbars } from './scrollbars';

/**
 * A picture with more shapes than this is shown without a transition, because it is too slow to paint on every
 * animation frame. A vertex counts as three shapes.
 */
const MAX_ANIMATED_SHAPES = 4000;
/** How long a picture takes to turn into another view or layout. */
export const MORPH_MS = 700;
/** The smallest zoom at which the names of vertices are easy to read. */
const READABLE_ZOOM = 0.6;
const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');

const LAYERS = ['under', 'vertices', 'over'] as const;

function transition(from: ShapeLayers, to: ShapeLayers): (t: number) => ShapeLayers {
  const tweens = LAYERS.map((layer) => tween(from[layer], to[layer]));
  return (t) => (t < 1 ? { under: tweens[0](t), vertices: tweens[1](t), over: tweens[2](t) } : to);
}

/**
 * Shows pictures in a pane, animates from each picture to the next, and moves the camera. Cytoscape draws the plain
 * graph, and handles pointer events, panning and zooming. Whatever a step changes is painted on the overlay canvases.
 * The stage emits two extra events on `cy`: `step` when a new transition begins, and `settle` when it has ended.
 */
export class Stage {
  picture = BLANK_PICTURE;
  readonly cy: Core;
  private readonly graph: CytoscapeGraph;
  private readonly overlay = new OverlayCanvases();
  private readonly scrollbars: Scrollbars;
  /** The shapes at the start of the transition. */
  private startShapes: ShapeLayers = BLANK_PICTURE;
  /** The shapes that are on screen now. */
  private currentShapes: ShapeLayers = BLANK_PICTURE;
  /** The shapes at any progress t of the transition, from 0 to 1. */
  private shapesAt: (t: number) => ShapeLayers = () => BLANK_PICTURE;
  /** Set while a transition moves vertices. Cytoscape's graph is then hidden, and the overlay paints everything. */
  private areVerticesMoving = false;
  /** A transition that is shown in place of `shapesAt`, until it ends. See `playInstead`. */
  private substitute?: (t: number) => ShapeLayers;
  private readonly resizeObserver: ResizeObserver;
  private size: Size = { w: 0, h: 0 };
  /** Whether the camera fits each new picture. This stops when the user pans, zooms or drags. */
  private autoFits = true;
  /**
   * Set if the next picture must be fitted from scratch. Otherwise, a picture with a gutter keeps its scroll position.
   */
  private needsReframing = true;
  /** The camera move that goes with the current transition. */
  private cameraMove?: { from: Camera; to: Camera };
  /** Set if the camera has moved since the overlay was painted. */
  private needsRepaint = false;

  private startTime = 0;
  private duration = 0;
  private frameRequest = 0;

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
    this.graph = new CytoscapeGraph(this.cy);
    this.scrollbars = new Scrollbars(host, ({ x = 0, y = 0 }) => {
      const { w, h } = this.picture.bounds;
      this.scrollBy({ x: x * w * this.cy.zoom(), y: y * h * this.cy.zoom() });
    });
    this.cy.on('dragpan scrollzoom pinchzoom', () => this.moveCameraByUser(this.camera()));
    this.cy.on('viewport resize', () => (this.needsRepaint = true));
    this.cy.on('render', () => this.needsRepaint && this.paint());
    this.resizeObserver = new ResizeObserver(() => this.resize());
    this.resizeObserver.observe(host);
    this.resize();
  }

  /**
   * Starts a transition to a picture. With `isSameStep`, a transition that is under way does not restart, but continues
   * towards the new picture.
   */
  show(picture: Picture, duration: number, isSameStep = false): void {
    const isFirst = this.picture === BLANK_PICTURE;
    const continues = (isSameStep || this.substitute !== undefined) && this.progress() < 1;
    const isTooLarge =
      picture.under.length + 3 * picture.vertices.length > MAX_ANIMATED_SHAPES ||
      picture.under.some(({ kind }) => kind === 'segments' || kind === 'raster');
    this.needsReframing ||= isFirst || !this.picture.gutter;
    this.picture = picture;
    if (!continues) {
      this.startShapes = this.currentShapes;
      this.substitute = undefined;
      this.startTime = performance.now();
      this.duration = isFirst || isTooLarge || reducedMotion.matches ? 0 : duration;
    }
    this.shapesAt = this.duration > 0 ? transition(this.startShapes, picture) : () => picture;
    this.areVerticesMoving = this.graph.show(picture.staticGraph) || (continues && this.areVerticesMoving);
    this.planCameraMove(continues ? this.cameraMove?.from : undefined, isSameStep);
    // From now on, hit tests use the new picture. So the camera must move at once, and not in the next animation frame.
    if (this.duration === 0 && this.cameraMove) this.setCamera(this.cameraMove.to);
    this.host.ariaBusy = 'true';
    if (!isSameStep) this.cy.emit('step');
    cancelAnimationFrame(this.frameRequest);
    this.frameRequest = requestAnimationFrame(() => this.tick());
  }

  /**
   * Replaces the transition that has just begun with a transition between two other pictures. When that ends, the real
   * picture is shown.
   */
  playInstead(from: ShapeLayers, to: ShapeLayers, duration: number): void {
    if (this.duration === 0) return;
    this.substitute = transition(from, to);
    this.startTime = performance.now();
    this.duration = duration;
    this.areVerticesMoving = true;
    this.planCameraMove();
  }

  /** Fits the camera to the picture, and to all later pictures. */
  fit(picture = this.picture, duration = 200): void {
    this.autoFits = true;
    this.needsReframing = true;
    this.show(picture, duration);
  }

  /** Makes the next picture appear without a transition, and with the camera fitted to it. */
  reset(): void {
    this.autoFits = true;
    this.picture = BLANK_PICTURE;
    this.substitute = undefined;
  }

  aspect(): number {
    return this.size.w / this.size.h;
  }

  /** Stops the camera where it is, and turns off the automatic fitting. */
  holdCamera(): void {
    this.autoFits = false;
    this.cameraMove = undefined;
  }

  zoomBy(factor: number): void {
    const camera = this.camera();
    this.moveCameraByUser({ ...camera, zoom: Math.min(this.cy.maxZoom(), camera.zoom * factor) });
  }

  /** Moves the view by some pixels. Returns whether it has moved. */
  scrollBy(by: Point): boolean {
    const from = this.camera();
    this.moveCameraByUser({ ...from, x: from.x + by.x / from.zoom, y: from.y + by.y / from.zoom });
    return distance(from, this.camera()) > 1e-3;
  }

  /** The part of the picture that the pane shows. */
  view(): Rect {
    return visibleRectOf(this.camera(), this.size);
  }

  /** Converts a point in the window to the coordinates of the picture. */
  pointAt(client: Point): Point {
    const { x, y } = this.host.getBoundingClientRect();
    const pan = this.cy.pan();
    return { x: (client.x - x - pan.x) / this.cy.zoom(), y: (client.y - y - pan.y) / this.cy.zoom() };
  }

  /** Centres the camera on a vertex at a readable zoom, unless the vertex is already in view and readable. */
  reveal(vertex: number): void {
    const from = this.camera();
    const { x, y } = this.picture.vertices.at(vertex) ?? from;
    if (this.isInView({ x, y }) && from.zoom >= READABLE_ZOOM) return;
    this.holdCamera();
    this.setCamera({ x, y, zoom: Math.max(from.zoom, READABLE_ZOOM) });
  }

  keepInView(vertex: number): void {
    if (!this.autoFits && !this.isInView(this.picture.vertices.at(vertex))) this.reveal(vertex);
  }

  /**
   * What is at a point of the picture. `element` is what Cytoscape has found there. A painted shape wins over
   * Cytoscape's element, except that a vertex wins over anything that is not a vertex.
   */
  subjectAt(point: Point, element?: Subject): Subject | undefined {
    const { gutter } = this.picture;
    const view = this.view();
    if (gutter && point.x < view.x - view.w / 2 + gutter.w)
      return subjectAt({ ...BLANK_PICTURE, over: gutter.shapesIn(view) }, point, 0);
    const base = this.picture.hidesStaticGraph ? undefined : element;
    const painted = subjectAt(this.picture, point, 8 / this.cy.zoom());
    return base?.kind === 'vertex' && painted?.kind !== 'vertex' ? base : (painted ?? base);
  }

  destroy(): void {
    cancelAnimationFrame(this.frameRequest);
    this.resizeObserver.disconnect();
    this.scrollbars.destroy();
    this.cy.destroy();
    this.host.replaceChildren();
  }

  isInView({ x, y }: Point = this.camera()): boolean {
    const camera = this.camera();
    return (
      Math.abs(x - camera.x) * camera.zoom < this.size.w / 2 &&
      Math.abs(y - camera.y) * camera.zoom < this.size.h / 2
    );
  }

  /**
   * Whether this camera shows all visible vertices. With a `sizeFraction` of 1, each vertex must be wholly in the pane.
   * With 0, only its centre must be.
   */
  private showsAllVertices(camera: Camera, sizeFraction: number): boolean {
    const { w, h } = this.size;
    return this.picture.vertices.every((box) => {
      const fitsWidth = (2 * Math.abs(box.x - camera.x) + sizeFraction * box.w) * camera.zoom <= w;
      const fitsHeight = (2 * Math.abs(box.y - camera.y) + sizeFraction * box.h) * camera.zoom <= h;
      return box.alpha === 0 || (fitsWidth && fitsHeight);
    });
  }

  private progress(): number {
    return this.duration > 0 ? Math.min(1, (performance.now() - this.startTime) / this.duration) : 1;
  }

  private camera(): Camera {
    const pan = this.cy.pan();
    const zoom = this.cy.zoom();
    return { x: (this.size.w / 2 - pan.x) / zoom, y: (this.size.h / 2 - pan.y) / zoom, zoom };
  }

  private setCamera({ x, y, zoom }: Camera): void {
    const now = this.camera();
    if (Math.abs(now.x - x) + Math.abs(now.y - y) + Math.abs(now.zoom - zoom) < 1e-6) return;
    this.cy.viewport({ zoom, pan: { x: this.size.w / 2 - x * zoom, y: this.size.h / 2 - y * zoom } });
  }

  /** Moves the camera as the user asks. A picture that scrolls cannot be pushed out of the pane. */
  private moveCameraByUser(camera: Camera): void {
    this.holdCamera();
    this.setCamera(this.scrolls() ? clampCamera(camera, this.picture.bounds, this.size) : camera);
  }

  private scrolls(): boolean {
    return overflowsPane(this.picture, this.size, this.framing);
  }

  /** Decides where the camera goes during the transition to the current picture. */
  private planCameraMove(from = this.camera(), isSameStep = false): void {
    const { autoFits, picture, size, framing } = this;
    if (size.w === 0) return;
    let to = autoFits ? cameraFor(picture, size, framing) : undefined;
    // A picture with a gutter keeps its scroll position, until a step works on a part that is out of view.
    if (picture.gutter && !(to && this.needsReframing)) {
      const camera = { ...(this.cameraMove?.to ?? from), zoom: (to ?? from).zoom };
      to = isSameStep ? clampCamera(camera, picture.bounds, size) : scrollToSpotlight(camera, picture, size);
    }
    this.needsReframing = false;
    this.cameraMove = to && { from, to };
  }

  private resize(): void {
    const size = { w: this.host.clientWidth, h: this.host.clientHeight };
    if (size.w === 0 || size.h === 0) return;
    const camera = this.camera();
    const showedAll = this.showsAllVertices(camera, 0);
    const shrinks = size.w < this.size.w || size.h < this.size.h;
    this.size = size;
    // If the user has placed the camera, fit it again only if it showed all vertices and the smaller pane cuts some
    // off.
    if (shrinks && showedAll && !this.showsAllVertices(camera, 1)) this.autoFits = true;
    this.cy.resize();
    this.setCamera(this.autoFits ? cameraFor(this.picture, size, this.framing) : camera);
    this.cameraMove = undefined;
    this.planCameraMove();
  }

  private tick(): void {
    const t = this.progress();
    if (t >= 1) this.substitute = undefined;
    this.currentShapes = (this.substitute ?? this.shapesAt)(t);
    this.areVerticesMoving &&= t < 1;
    if (this.cameraMove) this.setCamera(blendCameras(this.cameraMove.from, this.cameraMove.to, t));
    this.paint();
    if (t < 1) this.frameRequest = requestAnimationFrame(() => this.tick());
    else this.finishTransition();
  }

  private finishTransition(): void {
    this.host.ariaBusy = 'false';
    this.cy.emit('settle');
  }

  /** Paints the overlay. This is also called when Cytoscape renders a new viewport, so that the two stay aligned. */
  private paint(): void {
    const { cy, picture } = this;
    this.needsRepaint = false;
    const baseGraph = picture.hidesStaticGraph || this.areVerticesMoving ? undefined : picture.staticGraph;
    this.host.classList.toggle('holding', baseGraph !== undefined);
    const view = this.view();
    const { gutter, bounds, spotlight } = picture;
    const scrolls = this.scrolls();
    let layers = scrolls ? withoutCutTexts(this.currentShapes, view, spotlight) : this.currentShapes;
    if (gutter) layers = withPinned(layers, gutter.shapesIn(view));
    this.scrollbars.show(view, scrolls ? bounds : undefined);
    this.overlay.paint(layers, baseGraph?.vertices, { ...this.size, pan: cy.pan(), zoom: cy.zoom() });
  }
}
