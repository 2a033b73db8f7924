import { formatCount } from '../../graph/words';
import { shortNames, textWidth } from '../../layout/text';
import { caption } from '../../picture/chips';
import type { Palette } from '../../picture/palette';
import { type Lit, NOTHING_LIT } from '../../picture/pointing';
import { type Box, haloOf, type Picture, type Size, type Subject } from '../../picture/shapes';
import { type Mark, marksOf } from '../../trace/marks';
import type { Scene, View } from '../view';

type ListMark = Mark & { kind: 'list' };

const CHIP_HEIGHT = 24;
const GAP = 5;
const LINE_HEIGHT = CHIP_HEIGHT + GAP;
const HEADING_HEIGHT = 26;
const BELOW_LIST = 10;
const FONT_SIZE = 14;
/** The room at the end of a list's last line, for the count of what does not fit. */
const ROOM_FOR_REST = 60;
/** The lists use the first of these zooms at which they fit the pane. */
const ZOOMS = [1.1, 1, 0.9, 0.8];

function lookOfChip({ look }: ListMark, palette: Palette) {
  if (look === 'delete') return { fill: palette.separatorSoft, stroke: palette.separator };
  if (look === 'contract') return { fill: palette.pathSoft, stroke: palette.path };
  if (look === 'undecided') return { fill: palette.currentSoft, stroke: palette.currentLine, dashed: true };
  return { fill: palette.inset, stroke: palette.faint };
}

const subjectOf = ([v, w]: readonly number[]): Subject =>
  w === undefined ? { kind: 'vertex', vertex: v } : { kind: 'edge', edge: [Math.min(v, w), Math.max(v, w)] };

const isLit = (item: readonly number[], { vertices, edges }: Lit) =>
  edges
    ? item.length === 2 && edges.some((edge) => item.every((v) => edge.includes(v)))
    : item.some((v) => vertices.has(v));

/** Lays out the lists one below the other. Each list gets at most `maxLines` lines. */
function layOutLists({ drawing, frame, palette, lit = NOTHING_LIT }: Scene, width: number, maxLines: number) {
  const names = shortNames(drawing.graph.names);
  const shapes: Box[] = [];
  let top = 0;
  let isCut = false;
  for (const [index, list] of marksOf(frame, 'list').entries()) {
    const { title, items } = list;
    const isQuiet = list.look === 'undecided';
    shapes.push(
      caption(
        `title ${index}`,
        title,
        0,
        top + HEADING_HEIGHT / 2 - 2,
        FONT_SIZE,
        isQuiet ? palette.muted : palette.ink,
      ),
    );
    top += HEADING_HEIGHT;
    let left = 0;
    let line = 0;
    for (const [i, item] of items.entries()) {
      const text = item.map((v) => names[v]).join('–');
      const w = Math.max(CHIP_HEIGHT, textWidth(text, FONT_SIZE) + 12);
      const y = () => top + line * LINE_HEIGHT + CHIP_HEIGHT / 2;
      const isLastLine = line === maxLines - 1;
      if (isLastLine && left > 0 && left + w > width - (i < items.length - 1 ? ROOM_FOR_REST : 0)) {
        shapes.push(
          caption(
            `rest ${index}`,
            `+${formatCount(items.length - i)}`,
            left + 2,
            y(),
            FONT_SIZE,
            palette.muted,
          ),
        );
        isCut = true;
        break;
      }
      if (left > 0 && left + w > width) {
        left = 0;
        line++;
      }
      const chip: Box = {
        kind: 'box',
        key: `chip ${index} ${String(item)}`,
        layer: 3,
        x: left + w / 2,
        y: y(),
        w,
        h: CHIP_HEIGHT,
        radius: 6,
        line: 1.2,
        text,
        size: FONT_SIZE,
        ink: palette.ink,
        subject: subjectOf(item),
        ...lookOfChip(list, palette),
      };
      if (isLit(item, lit)) shapes.push(haloOf(chip, 3, palette.pointed));
      shapes.push(chip);
      left += w + GAP;
    }
    top += (items.length > 0 ? (line + 1) * LINE_HEIGHT : 0) + BELOW_LIST;
  }
  return { shapes, height: top, isCut };
}

/**
 * The lists, as large as the pane allows. If they do not fit at the smallest zoom, the longest lists are cut, and end
 * with the number of omitted items.
 */
function listsPicture(scene: Scene, pane: Size): Picture {
  const sizeAt = (zoom: number) => ({ w: (pane.w - 24) / zoom, h: (pane.h - 24) / zoom });
  const size =
    ZOOMS.map(sizeAt).find(({ w, h }) => {
      const { height, isCut } = layOutLists(scene, w, Math.ceil(h / LINE_HEIGHT));
      return height <= h && !isCut;
    }) ?? sizeAt(Math.min(...ZOOMS));
  let maxLines = Math.max(1, Math.ceil(size.h / LINE_HEIGHT));
  while (maxLines > 1 && layOutLists(scene, size.w, maxLines).height > size.h) maxLines--;
  const { shapes, height } = layOutLists(scene, size.w, maxLines);
  const h = Math.max(size.h, height);
  return {
    under: shapes,
    vertices: [],
    over: [],
    bounds: { x: size.w / 2, y: h / 2, w: size.w + 8, h },
    legend: [],
  };
}

const openLists: View['open'] = (_graph, _timeline, pane) => (scene) => listsPicture(scene, pane);

export default openLists;
