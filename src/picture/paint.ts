import { overlap } from '../layout/geometry';
import { channelsOf, FONT } from './palette';
import { type Box, dashesFor, type Pen, type Raster, type Shape, TEXT_WEIGHT, visiblePart } from './shapes';

export type CanvasContext = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

function strokePath(context: CanvasContext, { stroke, line, dashed }: Pen): void {
  context.strokeStyle = stroke;
  context.lineWidth = line;
  context.lineCap = dashed ? 'butt' : 'round';
  context.setLineDash(dashed ? dashesFor(line) : []);
  context.stroke();
}

/** Text is drawn at this font size and then scaled. That stops it jittering during a zoom, and saves parsing fonts. */
const BASE_FONT_SIZE = 16;

function paintBox(
  context: CanvasContext,
  { x, y, w, h, radius, fill, stroke, line, dashed, text, size, ink, left, plain }: Box,
): void {
  if (fill ?? stroke) context.roundRect(x - w / 2, y - h / 2, w, h, Math.max(0, radius));
  if (fill) {
    context.fillStyle = fill;
    context.fill();
  }
  if (stroke && line) strokePath(context, { stroke, line, dashed });
  if (!text || !size || !ink) return;
  context.save();
  context.translate(left ? x - w / 2 : x, y);
  if (left) context.textAlign = 'left';
  if (plain) context.font = `${BASE_FONT_SIZE}px ${FONT}`;
  context.scale(size / BASE_FONT_SIZE, size / BASE_FONT_SIZE);
  context.fillStyle = ink;
  context.fillText(text, 0, 0.35 * BASE_FONT_SIZE);
  context.restore();
}

const imageCache = new WeakMap<Raster, OffscreenCanvas>();

function imageOf(raster: Raster): OffscreenCanvas {
  const { columns, codes, colours } = raster;
  const cached = imageCache.get(raster);
  if (cached) return cached;
  const bytes = colours.flatMap((hex, code) => [...channelsOf(hex), code === 0 ? 0 : 255]);
  const words = new Uint32Array(Uint8Array.from(bytes).buffer);
  const data = new ImageData(columns, codes.length / columns);
  const pixels = new Uint32Array(data.data.buffer);
  for (let at = 0; at < codes.length; at++) pixels[at] = words[codes[at]];
  const image = new OffscreenCanvas(data.width, data.height);
  image.getContext('2d')?.putImageData(data, 0, 0);
  imageCache.set(raster, image);
  return image;
}

/** Text that would be smaller than this, in pixels, is unreadable and is not drawn. */
const MIN_TEXT_SIZE = 3;

/** Paints shapes on a canvas, using its current transform. On screen, `zoom` is the camera's zoom. */
export function paint(context: CanvasContext, shapes: readonly Shape[], zoom = Infinity): void {
  context.font = `${TEXT_WEIGHT} ${BASE_FONT_SIZE}px ${FONT}`;
  context.textAlign = 'center';
  const { a: scale, e, f } = context.getTransform();
  const w = context.canvas.width / scale;
  const h = context.canvas.height / scale;
  const view = { x: w / 2 - e / scale, y: h / 2 - f / scale, w, h };
  for (const shape of shapes) {
    if (shape.alpha === 0 || zoom < (shape.minZoom ?? 0)) continue;
    context.globalAlpha = shape.alpha ?? 1;
    context.beginPath();
    if (shape.kind === 'box') {
      if (!overlap(shape, view, 400 / scale)) continue;
      const hasTinyText = (shape.size ?? 0) * scale < MIN_TEXT_SIZE && shape.text;
      paintBox(context, hasTinyText ? { ...shape, text: '' } : shape);
    } else if (shape.kind === 'raster') {
      const rows = shape.codes.length / shape.columns;
      const pixelsPerCell = (Math.max(shape.w, shape.h) * scale) / Math.max(shape.columns, rows);
      context.imageSmoothingEnabled = pixelsPerCell < 1.6;
      context.drawImage(imageOf(shape), shape.x - shape.w / 2, shape.y - shape.h / 2, shape.w, shape.h);
    } else if (shape.kind === 'area') {
      for (const { x, y } of shape.points) context.lineTo(x, y);
      context.closePath();
      context.fillStyle = shape.fill;
      context.fill();
      strokePath(context, shape);
    } else if (shape.kind === 'curve') {
      const [a, b, c, d] = visiblePart(shape);
      context.moveTo(a.x, a.y);
      context.bezierCurveTo(b.x, b.y, c.x, c.y, d.x, d.y);
      strokePath(context, shape);
    } else {
      // Stroke 16 lines at a time. A canvas is far slower with one path that crosses itself thousands of times.
      const { ends } = shape;
      for (let i = 0; i < ends.length; i += 4) {
        context.moveTo(ends[i], ends[i + 1]);
        context.lineTo(ends[i + 2], ends[i + 3]);
        if (i % 64 !== 60 && i + 4 < ends.length) continue;
        strokePath(context, shape);
        context.beginPath();
      }
    }
  }
  context.globalAlpha = 1;
}
