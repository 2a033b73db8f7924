import { overlap } from '../layout/geometry';
import { channelsOf, FONT } from './palette';
import { type Box, dashesFor, type Pen, type Raster, type Shape, TEXT_WEIGHT, visiblePart } from './shapes';

export type Brush = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

function trace(brush: Brush, { stroke, line, dashed }: Pen): void {
  brush.strokeStyle = stroke;
  brush.lineWidth = line;
  brush.lineCap = dashed ? 'butt' : 'round';
  brush.setLineDash(dashed ? dashesFor(line) : []);
  brush.stroke();
}

/** Text is set at one size and scaled: that keeps it from jittering in a zoom, and saves parsing fonts. */
const BASE_SIZE = 16;

function paintBox(
  brush: Brush,
  { x, y, w, h, radius, fill, stroke, line, dashed, text, size, ink, left, plain }: Box,
): void {
  if (fill ?? stroke) brush.roundRect(x - w / 2, y - h / 2, w, h, Math.max(0, radius));
  if (fill) {
    brush.fillStyle = fill;
    brush.fill();
  }
  if (stroke && line) trace(brush, { stroke, line, dashed });
  if (!text || !size || !ink) return;
  brush.save();
  brush.translate(left ? x - w / 2 : x, y);
  if (left) brush.textAlign = 'left';
  if (plain) brush.font = `${BASE_SIZE}px ${FONT}`;
  brush.scale(size / BASE_SIZE, size / BASE_SIZE);
  brush.fillStyle = ink;
  brush.fillText(text, 0, 0.35 * BASE_SIZE);
  brush.restore();
}

const images = new WeakMap<Raster, OffscreenCanvas>();

function imageOf(raster: Raster): OffscreenCanvas {
  const { columns, codes, colours } = raster;
  const known = images.get(raster);
  if (known) return known;
  const bytes = colours.flatMap((hex, code) => [...channelsOf(hex), code === 0 ? 0 : 255]);
  const words = new Uint32Array(Uint8Array.from(bytes).buffer);
  const data = new ImageData(columns, codes.length / columns);
  const pixels = new Uint32Array(data.data.buffer);
  for (let at = 0; at < codes.length; at++) pixels[at] = words[codes[at]];
  const image = new OffscreenCanvas(data.width, data.height);
  image.getContext('2d')?.putImageData(data, 0, 0);
  images.set(raster, image);
  return image;
}

/** Text that would be fewer pixels high than this is only a smudge. */
const LEAST_TEXT = 3;

/** Paints shapes on a canvas, under the transform that it has. On screen, `zoom` is that of the camera. */
export function paint(brush: Brush, shapes: readonly Shape[], zoom = Infinity): void {
  brush.font = `${TEXT_WEIGHT} ${BASE_SIZE}px ${FONT}`;
  brush.textAlign = 'center';
  const { a: scale, e, f } = brush.getTransform();
  const w = brush.canvas.width / scale;
  const h = brush.canvas.height / scale;
  const view = { x: w / 2 - e / scale, y: h / 2 - f / scale, w, h };
  for (const shape of shapes) {
    if (shape.alpha === 0 || zoom < (shape.leastZoom ?? 0)) continue;
    brush.globalAlpha = shape.alpha ?? 1;
    brush.beginPath();
    if (shape.kind === 'box') {
      if (overlap(shape, view, 400 / scale))
        paintBox(
          brush,
          (shape.size ?? 0) * scale < LEAST_TEXT && shape.text ? { ...shape, text: '' } : shape,
        );
    } else if (shape.kind === 'raster') {
      brush.imageSmoothingEnabled =
        (Math.max(shape.w, shape.h) * scale) / Math.max(shape.columns, shape.codes.length / shape.columns) <
        1.6;
      brush.drawImage(imageOf(shape), shape.x - shape.w / 2, shape.y - shape.h / 2, shape.w, shape.h);
    } else if (shape.kind === 'area') {
      for (const { x, y } of shape.points) brush.lineTo(x, y);
      brush.closePath();
      brush.fillStyle = shape.fill;
      brush.fill();
      trace(brush, shape);
    } else if (shape.kind === 'curve') {
      const [a, b, c, d] = visiblePart(shape);
      brush.moveTo(a.x, a.y);
      brush.bezierCurveTo(b.x, b.y, c.x, c.y, d.x, d.y);
      trace(brush, shape);
    } else {
      // Short paths: a canvas takes far longer over one that crosses itself thousands of times.
      const { ends } = shape;
      for (let i = 0; i < ends.length; i += 4) {
        brush.moveTo(ends[i], ends[i + 1]);
        brush.lineTo(ends[i + 2], ends[i + 3]);
        if (i % 64 !== 60 && i + 4 < ends.length) continue;
        trace(brush, shape);
        brush.beginPath();
      }
    }
  }
  brush.globalAlpha = 1;
}
