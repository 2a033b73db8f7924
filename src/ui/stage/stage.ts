import type { Point } from '../../graph/drawing';
import { blendCameras, type Camera, cameraFor, type Framing } from '../../picture/camera';
import { paint } from '../../picture/paint';
import { BLANK, type Picture, type Shape, type Size, type Subject, subjectAt } from '../../picture/shapes';
import { ease, tween } from '../../picture/tween';
import { STYLESHEET, VertexLayer } from './vertex-layer';

import cytoscape, { type Core } from 'cytoscape';

/** More shapes than this cannot be painted on every frame of a transition. */
const MOST_MOVING_SHAPES = 4000;
/** Cytoscape takes several frames to restyle more nodes than this, so they go on the canvas instead. */
const MOST_NODES = 70;
/** How long a picture takes to turn into another view or layout. */
export const MORPH_MS = 700;
const READABLE_ZOOM = 0.6;
const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');

interface Layer {
  readonly canvas: HTMLCanvasElement;
  from: readonly Shape[];
  now: readonly Shape[];
  at: (t: number) => readonly Shape[];
}

/**
 * Shows pictures in a pane. This is the one owner of Cytoscape, which draws the vertices and does panning and
 * zooming. Lines, bags and badges go on a canvas below it and one above, which stay quick at any size.
 */
export class Stage {
  picture = BLANK;
  private readonly cy: Core;
  private readonly vertices: VertexLayer;
  private readonly layers: Record<'under' | 'over', Layer>;
  private readonly resizing: ResizeObserver;
  private size: Size = { w: 0, h: 0 };
  /** Whether the camera frames each picture. It stops when the user takes it. */
  private following = true;
  private flight?: { from: Camera; to: Camera };
  private began = 0;
  private duration = 0;
  private request = 0;

  constructor(
    private readonly host: HTMLElement,
    private readonly framing: Framing,
  ) {
    const layer = (): Layer => ({
      canvas: document.createElement('canvas'),
      from: [],
      now: [],
      at: () => [],
    });
    const container = document.createElement('div');
    this.layers = { under: layer(), over: layer() };
    host.append(this.layers.under.canvas, container, this.layers.over.canvas);
    this.cy = cytoscape({
      container,
      style: STYLESHEET,
      layout: { name: 'preset' },
      minZoom: 1e-4,
      maxZoom: 6,
      boxSelectionEnabled: false,
      autounselectify: true,
      autoungrabify: true,
      pixelRatio: Math.max(2, devicePixelRatio),
    });
    this.vertices = new VertexLayer(this.cy);
    this.cy.on('dragpan scrollzoom pinchzoom', () => this.holdCamera());
    this.cy.on('render', () => this.paintLayers());
    this.resizing = new ResizeObserver(() => this.resize());
    this.resizing.observe(host);
    this.resize();
  }

  /** Moves on to a picture. With `amend`, a transition that is under way goes on, towards the new picture. */
  show(picture: Picture, duration: number, amend = false): void {
    const isFirst = this.picture === BLANK;
    const goesOn = amend && this.progress() < 1;
    const isCrowded = picture.vertices.length > MOST_NODES;
    const isHeavy =
      picture.under.length + 10 * picture.vertices.length > MOST_MOVING_SHAPES ||
      picture.under.some(({ kind }) => kind === 'segments' || kind === 'raster');
    this.picture = picture;
    if (!goesOn) {
      this.began = performance.now();
      this.duration = isFirst || isHeavy || reducedMotion.matches ? 0 : duration;
    }
    for (const name of ['under', 'over'] as const) {
      const layer = this.layers[name];
      if (!goesOn) layer.from = layer.now;
      const shapes = isCrowded && name === 'over' ? [...picture.vertices, ...picture.over] : picture[name];
      layer.at = this.duration > 0 ? tween(layer.from, shapes) : () => shapes;
    }
    this.vertices.show(isCrowded ? [] : picture.vertices, goesOn);
    this.aim(goesOn ? this.flight?.from : undefined);
    this.tick();
  }

  /** Frames the picture, and those that follow. */
  fit(picture = this.picture, duration = 200): void {
    this.following = true;
    this.show(picture, duration);
  }

  /** Makes the next picture a fresh start: framed, and with no transition from the last. */
  reset(): void {
    this.following = true;
    this.picture = BLANK;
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
    this.holdCamera();
    this.look({ ...camera, zoom: Math.min(this.cy.maxZoom(), camera.zoom * factor) });
  }

  /** Brings a vertex to the middle at a size that can be read, unless it can be read where it is. */
  reveal(vertex: number): void {
    const from = this.camera();
    const { x, y } = this.picture.vertices.at(vertex) ?? from;
    if (this.sees(vertex) && from.zoom >= READABLE_ZOOM) return;
    this.holdCamera();
    this.look({ x, y, zoom: Math.max(from.zoom, READABLE_ZOOM) });
  }

  keepInView(vertex: number): void {
    if (!this.following && !this.sees(vertex)) this.reveal(vertex);
  }

  allowPanning(allowed: boolean): void {
    this.cy.userPanningEnabled(allowed);
  }

  /** The point of the picture under a pointer. */
  pointOf({ clientX, clientY }: { clientX: number; clientY: number }): Point {
    const { left, top } = this.host.getBoundingClientRect();
    const [pan, zoom] = [this.cy.pan(), this.cy.zoom()];
    return { x: (clientX - left - pan.x) / zoom, y: (clientY - top - pan.y) / zoom };
  }

  subjectAt(point: Point): Subject | undefined {
    return subjectAt(this.picture, point, 8 / this.cy.zoom());
  }

  destroy(): void {
    cancelAnimationFrame(this.request);
    this.resizing.disconnect();
    this.cy.destroy();
    this.host.replaceChildren();
  }

  private sees(vertex: number): boolean {
    const camera = this.camera();
    const { x, y } = this.picture.vertices.at(vertex) ?? camera;
    return (
      Math.abs(x - camera.x) * camera.zoom < this.size.w / 2 &&
      Math.abs(y - camera.y) * camera.zoom < this.size.h / 2
    );
  }

  private progress(): number {
    return this.duration > 0 ? Math.min(1, (performance.now() - this.began) / this.duration) : 1;
  }

  private camera(): Camera {
    const [pan, zoom] = [this.cy.pan(), this.cy.zoom()];
    return { x: (this.size.w / 2 - pan.x) / zoom, y: (this.size.h / 2 - pan.y) / zoom, zoom };
  }

  private look({ x, y, zoom }: Camera): void {
    this.cy.viewport({ zoom, pan: { x: this.size.w / 2 - x * zoom, y: this.size.h / 2 - y * zoom } });
  }

  private aim(from = this.camera()): void {
    const { following, picture, size, framing } = this;
    this.flight = following && size.w > 0 ? { from, to: cameraFor(picture, size, framing) } : undefined;
  }

  private resize(): void {
    const size = { w: this.host.clientWidth, h: this.host.clientHeight };
    if (size.w === 0 || size.h === 0) return;
    const camera = this.camera();
    this.size = size;
    this.cy.resize();
    this.look(this.following ? cameraFor(this.picture, size, this.framing) : camera);
    this.aim();
  }

  private tick(): void {
    const t = this.progress();
    for (const layer of Object.values(this.layers)) layer.now = layer.at(t);
    this.vertices.move(ease(t));
    if (this.flight) {
      const { from, to } = this.flight;
      const isStill =
        Math.abs(from.x - to.x) + Math.abs(from.y - to.y) + Math.abs(from.zoom - to.zoom) < 1e-6;
      if (!isStill) this.look(blendCameras(from, to, t));
    }
    this.cy.forceRender();
    cancelAnimationFrame(this.request);
    if (t < 1) this.request = requestAnimationFrame(() => this.tick());
  }

  /** Called as Cytoscape draws, so that all three layers always show the same view. */
  private paintLayers(): void {
    const [pan, scale] = [this.cy.pan(), devicePixelRatio];
    const [w, h] = [Math.round(this.size.w * scale), Math.round(this.size.h * scale)];
    for (const { canvas, now } of Object.values(this.layers)) {
      if (canvas.width !== w || canvas.height !== h) Object.assign(canvas, { width: w, height: h });
      const brush = canvas.getContext('2d');
      if (!brush) continue;
      brush.resetTransform();
      brush.clearRect(0, 0, w, h);
      const zoom = this.cy.zoom() * scale;
      brush.setTransform(zoom, 0, 0, zoom, pan.x * scale, pan.y * scale);
      paint(brush, now);
    }
  }
}
