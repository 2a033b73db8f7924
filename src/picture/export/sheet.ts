import type { Point } from '../../graph/drawing';
import type { Rect } from '../../layout/geometry';
import { textWidth } from '../../layout/text';
import type { Camera } from '../camera';
import { caption } from '../chips';
import type { Palette } from '../palette';
import { type Box, colourPartsOf, type LegendEntry, type Shape, type Size, straightCurve } from '../shapes';
import { shortenToWidth, wrapText } from './fit-text';

/** A page to export. The shapes have their final positions and sizes, and each group may be clipped to a rectangle. */
export interface ExportSheet extends Size {
  readonly background: string;
  readonly groups: readonly { readonly clip?: Rect; readonly shapes: readonly Shape[] }[];
}

export interface SheetPane {
  readonly title: string;
  readonly shapes: readonly Shape[];
  readonly camera: Camera;
  readonly legend: readonly LegendEntry[];
}

const MARGIN = 16;
const HEADER_HEIGHT = 42;
const LEGEND_HEIGHT = 46;
const LINE_HEIGHT = 22;

/** The shapes as the camera sees them in this window, without those that are far outside it. */
function project(shapes: readonly Shape[], { x, y, zoom }: Camera, window: Rect): Shape[] {
  const place = (p: Point): Point => ({ x: window.x + (p.x - x) * zoom, y: window.y + (p.y - y) * zoom });
  const isNear = (p: Point, reach: number) =>
    Math.abs(p.x - window.x) < window.w + reach && Math.abs(p.y - window.y) < window.h + reach;
  return shapes.flatMap((shape): Shape[] => {
    if (shape.alpha === 0) return [];
    if (shape.kind === 'raster') return [{ ...shape, ...place(shape), w: shape.w * zoom, h: shape.h * zoom }];
    const line = (shape.line ?? 0) * zoom;
    if (shape.kind === 'segments') {
      return [
        {
          ...shape,
          line,
          ends: shape.ends.map((value, i) =>
            i % 2 === 0 ? window.x + (value - x) * zoom : window.y + (value - y) * zoom,
          ),
        },
      ];
    }
    if (shape.kind === 'area') return [{ ...shape, line, points: shape.points.map(place) }];
    if (shape.kind === 'curve') {
      const [a, b, c, d] = shape.points.map(place);
      return isNear(a, 0) || isNear(d, 0) ? [{ ...shape, line, points: [a, b, c, d] }] : [];
    }
    const box = {
      ...shape,
      ...place(shape),
      line,
      w: shape.w * zoom,
      h: shape.h * zoom,
      radius: shape.radius * zoom,
      size: (shape.size ?? 0) * zoom,
    };
    return isNear(box, box.w) ? [box] : [];
  });
}

const plainText = (text: string, left: number, y: number, size: number, ink: string): Box => ({
  ...caption('', text, left, y, size, ink),
  plain: true,
});

function legendShapes(
  entries: readonly LegendEntry[],
  left: number,
  top: number,
  room: number,
  palette: Palette,
): Shape[] {
  let x = left;
  let y = top;
  return entries.flatMap(({ text, sample }): Shape[] => {
    const w = sample.kind === 'line' ? 20 : sample.w;
    const length = w + 6 + textWidth(text, 12);
    if (x > left && x + length > left + room) {
      x = left;
      y += 18;
    }
    // The round ends of a thick line reach beyond its points.
    const inset = sample.kind === 'line' ? (sample.line ?? 0) / 4 : 0;
    const points = straightCurve({ x: x + inset, y }, { x: x + w - inset, y });
    const marks: Shape[] =
      sample.kind === 'line'
        ? colourPartsOf(sample).map((stretch) => ({ ...sample, ...stretch, kind: 'curve', key: '', points }))
        : [{ ...sample, key: '', x: x + w / 2, y }];
    const words = plainText(text, x + w + 6, y, 12, palette.muted);
    x += length + 10;
    return [...marks, words];
  });
}

const rule = (a: Point, b: Point, palette: Palette): Shape => ({
  kind: 'curve',
  key: '',
  points: straightCurve(a, b),
  stroke: palette.border,
  line: 1,
});

/** A horizontal rule at `top`, and below it the sentence, in the largest font size at which it fits the room. */
function sentenceShapes(sentence: string, top: number, room: Size, palette: Palette): Shape[] {
  const linesAt = (size: number) => wrapText(sentence, room.w - 2 * MARGIN, size);
  const size = [16, 14, 12].find((tried) => linesAt(tried).length * 1.35 * tried <= room.h - 6) ?? 10;
  const middle = top + room.h / 2;
  return [
    rule({ x: MARGIN, y: top }, { x: room.w - MARGIN, y: top }, palette),
    ...linesAt(size).map((line, i, { length }) =>
      plainText(line, MARGIN, middle + (i - (length - 1) / 2) * 1.35 * size, size, palette.ink),
    ),
  ];
}

/** Lays out pictures side by side, as on screen. Each has a title above and a legend below. The sentence comes last. */
export function sheetOf(
  panes: readonly SheetPane[],
  pane: Size,
  sentence: string | undefined,
  palette: Palette,
): ExportSheet {
  const w = MARGIN + panes.length * (pane.w + MARGIN);
  const top = HEADER_HEIGHT + pane.h + LEGEND_HEIGHT;
  const decorations: Shape[] = [];
  const groups = panes.map(({ title, shapes, camera, legend }, i) => {
    const left = MARGIN + i * (pane.w + MARGIN);
    const clip = { x: left + pane.w / 2, y: HEADER_HEIGHT + pane.h / 2, ...pane };
    decorations.push(
      caption('', title, left, 24, 15, palette.ink),
      ...legendShapes(legend, left, HEADER_HEIGHT + pane.h + 14, pane.w, palette),
    );
    if (i > 0)
      decorations.push(
        rule({ x: left - MARGIN / 2, y: MARGIN }, { x: left - MARGIN / 2, y: top - 8 }, palette),
      );
    return { clip, shapes: project(shapes, camera, clip) };
  });

  // The room for the sentence is fixed, so that all frames of a run have one size.
  const lineCount = w < 900 ? 4 : 2;
  const room = sentence === undefined ? 0 : lineCount * LINE_HEIGHT + 20;
  if (sentence !== undefined) decorations.push(...sentenceShapes(sentence, top, { w, h: room }, palette));
  return { w, h: top + room, background: palette.surface, groups: [...groups, { shapes: decorations }] };
}

const SLIDE = { w: 848, h: 424, head: 26, legend: 38, sentence: 63 };

/** The room on a slide that `count` panes share. */
export const roomOnSlide = (count: number, withSentence: boolean): Size => ({
  w: SLIDE.w - (count + 1) * MARGIN,
  h: SLIDE.h - SLIDE.head - SLIDE.legend - (withSentence ? SLIDE.sentence : 0),
});

/** A sheet in the shape of a slide. Its panes differ in width, and share one legend. */
export function slideOf(
  panes: readonly (SheetPane & Size)[],
  sentence: string | undefined,
  palette: Palette,
): ExportSheet {
  const bottom = SLIDE.head + roomOnSlide(panes.length, sentence !== undefined).h;
  const legend = new Map(panes.flatMap((pane) => pane.legend).map((entry) => [JSON.stringify(entry), entry]));
  const decorations = legendShapes([...legend.values()], MARGIN, bottom + 11, SLIDE.w - 2 * MARGIN, palette);
  let left = MARGIN;
  const groups = panes.map(({ title, shapes, camera, w, h }, i) => {
    const clip = { x: left + w / 2, y: SLIDE.head + h / 2, w, h };
    decorations.push(caption('', shortenToWidth(title, 1.15 * w, 14), left, 12, 14, palette.ink));
    if (i > 0)
      decorations.push(rule({ x: left - MARGIN / 2, y: 4 }, { x: left - MARGIN / 2, y: bottom }, palette));
    left += w + MARGIN;
    return { clip, shapes: project(shapes, camera, clip) };
  });
  if (sentence !== undefined)
    decorations.push(
      ...sentenceShapes(sentence, bottom + SLIDE.legend, { w: SLIDE.w, h: SLIDE.sentence }, palette),
    );
  return {
    w: SLIDE.w,
    h: SLIDE.h,
    background: palette.surface,
    groups: [...groups, { shapes: decorations }],
  };
}
