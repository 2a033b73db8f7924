import type { Rect } from '../../layout/geometry';
import { textWidth } from '../../layout/text';
import { paint } from '../../picture/paint';
import { type Box, haloOf, type Picture, type Shape, type Size } from '../../picture/shapes';

export type ShapeLayers = Record<keyof Pick<Picture, 'under' | 'vertices' | 'over'>, readonly Shape[]>;

const contains = (outer: Rect, inner: Rect) =>
  2 * Math.abs(outer.x - inner.x) + inner.w <= outer.w &&
  2 * Math.abs(outer.y - inner.y) + inner.h <= outer.h;

/** Adds shapes on top of a picture. A pinned box replaces the shape in `under` that has the same key. */
export function withPinned({ under, vertices, over }: ShapeLayers, pinned: readonly Shape[]): ShapeLayers {
  const keys = new Set(pinned.flatMap(({ kind, key }) => (kind === 'box' ? key : [])));
  return { under: under.filter(({ key }) => !keys.has(key)), vertices, over: [...over, ...pinned] };
}

/**
 * Removes each text that the edge of the view would cut, because part of a name can look like another name. Texts
 * inside the `spotlight` are always kept.
 */
export function withoutCutTexts(layers: ShapeLayers, view: Rect, spotlight?: Rect): ShapeLayers {
  const withoutCutText = (shape: Shape): Shape => {
    if (shape.kind !== 'box' || !shape.text || !shape.size || (spotlight && contains(spotlight, shape)))
      return shape;
    const w = textWidth(shape.text, shape.size);
    const x = shape.left ? shape.x + (w - shape.w) / 2 : shape.x;
    return contains(view, { x, y: shape.y, w, h: shape.size }) ? shape : { ...shape, text: '' };
  };
  return { ...layers, under: layers.under.map(withoutCutText), over: layers.over.map(withoutCutText) };
}

interface Viewport extends Size {
  readonly zoom: number;
  readonly pan: { readonly x: number; readonly y: number };
}

/**
 * Two canvases, one below Cytoscape's and one above it, for all shapes that Cytoscape does not draw. Painting them is
 * fast at any size of graph, while restyling Cytoscape takes several animation frames.
 */
export class OverlayCanvases {
  readonly below = document.createElement('canvas');
  readonly above = document.createElement('canvas');

  /** `baseVertices` are the vertices that Cytoscape shows, if it shows any. */
  paint(
    { under, vertices, over }: ShapeLayers,
    baseVertices: readonly Box[] | undefined,
    view: Viewport,
  ): void {
    const background = baseVertices ? under.filter(({ layer = 0 }) => layer < 0) : [];
    this.below.hidden = background.length === 0;
    const below = background.length > 0 && clearedContextOf(this.below, view);
    const above = clearedContextOf(this.above, view);
    if (below) paint(below, background);
    if (!above) return;
    if (!baseVertices) return paint(above, [...under, ...vertices, ...over], view.zoom);

    paint(
      above,
      under.filter(({ layer = 0, isInStaticGraph }) => layer >= 0 && !isInStaticGraph),
    );
    // The lines just painted would cover Cytoscape's vertices, so a hole is erased at each unchanged vertex. A vertex
    // whose look has changed is covered first, so that no part of it shows, and is then painted in its new look.
    const coverOf = (box: Box) => haloOf(box, (box.line ?? 0) / 2 + 0.4 / view.zoom, box.fill ?? '');
    const changed = vertices.filter(({ isInStaticGraph }) => !isInStaticGraph);
    const changedKeys = new Set(changed.map(({ key }) => key));
    above.globalCompositeOperation = 'destination-out';
    paint(above, baseVertices.filter(({ key }) => !changedKeys.has(key)).map(coverOf));
    above.globalCompositeOperation = 'source-over';
    paint(above, [
      ...baseVertices.filter(({ key }) => changedKeys.has(key)).map(coverOf),
      ...changed,
      ...over,
    ]);
  }
}

function clearedContextOf(
  canvas: HTMLCanvasElement,
  { w, h, zoom, pan }: Viewport,
): CanvasRenderingContext2D | null {
  const scale = devicePixelRatio;
  const [width, height] = [Math.round(w * scale), Math.round(h * scale)];
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const context = canvas.getContext('2d');
  context?.resetTransform();
  context?.clearRect(0, 0, width, height);
  context?.setTransform(zoom * scale, 0, 0, zoom * scale, pan.x * scale, pan.y * scale);
  return context;
}
