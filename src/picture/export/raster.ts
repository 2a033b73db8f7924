import { applyPalette, GIFEncoder, quantize } from 'gifenc';
import { paint } from '../paint';
import { channelsOf, type Palette } from '../palette';
import type { ExportSheet } from './sheet';

function render(
  { w, h, background, groups }: ExportSheet,
  scale: number,
  canvas = new OffscreenCanvas(w * scale, h * scale),
) {
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('This browser cannot draw pictures off screen.');
  context.setTransform(scale, 0, 0, scale, 0, 0);
  context.fillStyle = background;
  context.fillRect(0, 0, w, h);
  for (const { clip, shapes } of groups) {
    context.save();
    context.beginPath();
    if (clip) {
      context.rect(clip.x - clip.w / 2, clip.y - clip.h / 2, clip.w, clip.h);
      context.clip();
    }
    paint(context, shapes);
    context.restore();
  }
  return context;
}

export const writePng = (sheet: ExportSheet): Promise<Blob> => render(sheet, 3).canvas.convertToBlob();

/** The colour index that is transparent, so that the pixel of the previous frame shows through. */
const UNCHANGED = 255;
/** The GIF disposal method "do not dispose". */
const KEEP_LAST_FRAME = 1;

/** Writes a GIF frame by frame. Pixels that have not changed are transparent, which keeps the file small. */
export class GifWriter {
  private readonly encoder = GIFEncoder();
  private readonly canvas: OffscreenCanvas;
  private readonly colours: number[][];
  private last?: Uint8Array;

  /**
   * All frames share one colour table. It has the exact colours of the palette, and others quantised from `samples`.
   */
  constructor(samples: readonly ExportSheet[], palette: Palette) {
    const { w, h } = samples[0];
    this.canvas = new OffscreenCanvas(w, h);
    const pixels = new Uint8ClampedArray(4 * w * h * samples.length);
    samples.forEach((sheet, i) => pixels.set(this.pixelsOf(sheet), 4 * w * h * i));
    const exact = [...new Set(Object.values(palette))].map(channelsOf);
    this.colours = [...exact, ...quantize(pixels, UNCHANGED - exact.length)];
  }

  add(sheet: ExportSheet, ms: number): void {
    const { last, colours } = this;
    const indices = applyPalette(this.pixelsOf(sheet), colours);
    const palette = last
      ? undefined
      : Array.from({ length: UNCHANGED + 1 }, (_, i) => colours[i] ?? [0, 0, 0]);
    const changes = last ? indices.map((index, i) => (index === last[i] ? UNCHANGED : index)) : indices;
    this.encoder.writeFrame(changes, sheet.w, sheet.h, {
      palette,
      delay: ms,
      transparent: !palette,
      transparentIndex: UNCHANGED,
      dispose: KEEP_LAST_FRAME,
    });
    this.last = indices;
  }

  finish(): Blob {
    this.encoder.finish();
    return new Blob([this.encoder.bytes()], { type: 'image/gif' });
  }

  private pixelsOf(sheet: ExportSheet): Uint8ClampedArray {
    return render(sheet, 1, this.canvas).getImageData(0, 0, sheet.w, sheet.h).data;
  }
}
