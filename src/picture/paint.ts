import { FONT } from './palette';
import { type Box, dashesFor, type Pen, type Shape, TEXT_WEIGHT, visiblePart } from './shapes';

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
  brush.roundRect(x - w / 2, y - h / 2, w, h, Math.max(0, radius));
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

/** Paints shapes on a canvas, under the transform that it has. */
export function paint(brush: Brush, shapes: readonly Shape[]): void {
  brush.font = `${TEXT_WEIGHT} ${BASE_SIZE}px ${FONT}`;
  brush.textAlign = 'center';
  for (const shape of shapes) {
    if (shape.alpha === 0) continue;
    brush.globalAlpha = shape.alpha ?? 1;
    brush.beginPath();
    if (shape.kind === 'box') {
      paintBox(brush, shape);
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
