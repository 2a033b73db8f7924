import type { Rect } from '../../layout/geometry';
import { textWidth } from '../../layout/text';
import { paint } from '../../picture/paint';
import { type Box, haloOf, type Picture, type Shape, type Size } from '../../picture/shapes';

export type Parts = Record<keyof Pick<Picture, 'under' | 'vertices' | 'over'>, readonly Shape[]>;

const holds = (outer: Rect, inner: Rect) =>
  2 * Math.abs(outer.x - inner.x) + inner.w <= outer.w &&
  2 * Math.abs(outer.y - inner.y) + inner.h <= outer.h;

/** Lays shapes over a picture. A box among them replaces the one with its key. */
export function withPinned({ under, vertices, over }: Parts, pinned: readonly Shape[]): Parts {
  const keys = new Set(pinned.flatMap(({ kind, key }) => (kind === 'box' ? key : [])));
  return { under: under.filter(({ key }) => !keys.has(key)), vertices, over: [...over, ...pinned] };
}

/** Leaves out each text that the edge of the view would cut, since half of a name reads as another. The work keeps its own. */
export function withoutCutTexts(parts: Parts, view: Rect, work?: Rect): Parts {
  const whole = (shape: Shape): Shape => {
    if (shape.kind !== 'box' || !shape.text || !shape.size || (work && holds(work, shape))) return shape;
    const w = textWidth(shape.text, shape.size);
    const x = shape.left ? shape.x + (w - shape.w) / 2 : shape.x;
    return holds(view, { x, y: shape.y, w, h: shape.size }) ? shape : { ...shape, text: '' };
  };
  return { ...parts, under: parts.under.map(whole), over: parts.over.map(whole) };
}

interface Viewport extends Size {
  readonly zoom: number;
  readonly pan: { readonly x: number; readonly y: number };
}

/** A canvas below Cytoscape's and one above, for all that it does not hold. They stay quick at any size. */
export class Overlay {
  readonly below = document.createElement('canvas');
  readonly above = document.createElement('canvas');

  /** `held` are the vertices that Cytoscape shows, if it shows any. */
  paint({ under, vertices, over }: Parts, held: readonly Box[] | undefined, view: Viewport): void {
    const shades = held ? under.filter(({ layer = 0 }) => layer < 0) : [];
    this.below.hidden = shades.length === 0;
    const below = shades.length > 0 && cleared(this.below, view);
    const above = cleared(this.above, view);
    if (below) paint(below, shades);
    if (!above) return;
    if (!held) return paint(above, [...under, ...vertices, ...over], view.zoom);

    paint(
      above,
      under.filter(({ layer = 0, isHeld }) => layer >= 0 && !isHeld),
    );
    // Lines end at Cytoscape's vertices, and a vertex that looks otherwise blots out the one below.
    const rim = (box: Box) => haloOf(box, (box.line ?? 0) / 2 + 0.4 / view.zoom, box.fill ?? '');
    const own = vertices.filter(({ isHeld }) => !isHeld);
    const keys = new Set(own.map(({ key }) => key));
    above.globalCompositeOperation = 'destination-out';
    paint(above, held.filter(({ key }) => !keys.has(key)).map(rim));
    above.globalCompositeOperation = 'source-over';
    paint(above, [...held.filter(({ key }) => keys.has(key)).map(rim), ...own, ...over]);
  }
}

function cleared(canvas: HTMLCanvasElement, { w, h, zoom, pan }: Viewport): CanvasRenderingContext2D | null {
  const scale = devicePixelRatio;
  const [width, height] = [Math.round(w * scale), Math.round(h * scale)];
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const brush = canvas.getContext('2d');
  brush?.resetTransform();
  brush?.clearRect(0, 0, width, height);
  brush?.setTransform(zoom * scale, 0, 0, zoom * scale, pan.x * scale, pan.y * scale);
  return brush;
}
