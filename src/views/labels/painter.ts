import { range } from '../../graph/graph';
import { formatCount } from '../../graph/words';
import { shortNames, textWidth } from '../../layout/text';
import { TREE_FRAMING, zoomToFit } from '../../picture/camera';
import { caption, chipWidth } from '../../picture/chips';
import { NOTHING_LIT } from '../../picture/pointing';
import { lookOf } from '../../picture/roles';
import { BLANK_PICTURE, type Box, haloOf, type Picture, type Size } from '../../picture/shapes';
import { classesByLabel, entriesOfLabel, formatLabel } from '../../trace/label';
import { openVertices } from '../../trace/state';
import type { Frame } from '../../trace/timeline';
import type { Scene, View } from '../view';

const CHIP_HEIGHT = 28;
const ROW_HEIGHT = 36;
const GAP = 5;
const PADDING = 12;
const FONT_SIZE = 15;
/** A label with at most this many entries is always written in full. */
const MIN_ENTRIES = 7;
/** A row names the first of these numbers of vertices with which all rows fit the pane, and counts the rest. */
const CHIPS_IN_ROW = [12, 8, 5, 3, 2];
const COMFORTABLE_ZOOM = 0.9;
/** A few rows are not enlarged beyond this zoom. */
const MAX_ZOOM = 1.25;
/** Rows that need a lower zoom are scrolled instead. */
const MIN_ZOOM = TREE_FRAMING.minZoom ?? 1;

interface Row {
  readonly label: string;
  readonly vertices: readonly number[];
}

function commonPrefixLength(a: readonly number[], b: readonly number[]): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/**
 * A row for each label, in the order of the rows' first vertices. A long label keeps enough entries to be compared with
 * every other label.
 */
function unrankedRowsOf(frame: Frame): Row[] {
  const { labels } = frame;
  const labelled = openVertices(frame).filter((v) => labels[v] !== null);
  const classes = classesByLabel(labels, labelled);
  // The classes are sorted by label, so the longest common prefix is that of two successive classes.
  const entries = classes.map(([v]) => entriesOfLabel(labels[v]));
  const maxEntries = entries
    .slice(1)
    .reduce((max, label, i) => Math.max(max, commonPrefixLength(entries[i], label) + 2), MIN_ENTRIES);
  return classes
    .sort((a, b) => a[0] - b[0])
    .map((vertices) => ({ label: formatLabel(labels[vertices[0]], maxEntries), vertices }));
}

const widthOfChip = (name: string) => (name.length <= 2 ? CHIP_HEIGHT : chipWidth(name) + 6);
const restOf = ({ vertices }: Row, maxChips: number) =>
  vertices.length > maxChips ? `+${formatCount(vertices.length - maxChips)}` : '';

/** Puts the rows in the number of columns that shows them largest. If they cannot all fit, they continue downwards. */
function gridOf(rows: readonly Row[], names: readonly string[], maxChips: number, pane: Size) {
  const widest = (widthOf: (row: Row) => number) => rows.reduce((max, row) => Math.max(max, widthOf(row)), 0);
  const labelWidth = widest(({ label }) => textWidth(label, FONT_SIZE)) + 2 * PADDING;
  const chipsWidth = widest((row) =>
    row.vertices
      .slice(0, maxChips)
      .reduce((sum, v) => sum + widthOfChip(names[v]) + GAP, textWidth(restOf(row, maxChips), FONT_SIZE)),
  );
  const columnWidth = labelWidth + chipsWidth + 2 * GAP;
  const maxColumns = Math.max(1, Math.floor(pane.w / MIN_ZOOM / columnWidth));
  const grids = range(maxColumns).map((i) => {
    const rowsInColumn = Math.ceil(rows.length / (i + 1));
    const w = (i + 1) * columnWidth;
    const h = rowsInColumn * (ROW_HEIGHT + GAP);
    const zoom = Math.min(MAX_ZOOM, zoomToFit({ x: 0, y: 0, w, h }, pane));
    return { maxChips, labelWidth, columns: i + 1, rowsInColumn, w, h, zoom };
  });
  return grids.reduce((best, grid) => (grid.zoom > best.zoom ? grid : best));
}

/** Every label has its row, because the one that is left out could be the answer. */
function labelsPicture({ drawing, frame, palette, lit = NOTHING_LIT }: Scene, pane: Size): Picture {
  const rows = frame ? unrankedRowsOf(frame) : [];
  if (rows.length === 0) return BLANK_PICTURE;
  const names = shortNames(drawing.graph.names);
  const grids = CHIPS_IN_ROW.map((maxChips) => gridOf(rows, names, maxChips, pane));
  const tightest = grids[grids.length - 1];
  const grid =
    grids.find(
      ({ zoom, w }) => zoom >= Math.min(COMFORTABLE_ZOOM, tightest.zoom) && w * MIN_ZOOM <= pane.w,
    ) ?? tightest;
  const zoom = Math.max(grid.zoom, MIN_ZOOM);
  const w = Math.max(grid.w, pane.w / zoom);
  const h = Math.max(grid.h, pane.h / zoom);
  const columnWidth = w / grid.columns;

  const shapes: Box[] = [];
  for (const [index, row] of rows.entries()) {
    const left = Math.floor(index / grid.rowsInColumn) * columnWidth + GAP / 2;
    const y = ((index % grid.rowsInColumn) + 0.5) * (ROW_HEIGHT + GAP);
    const rowWidth = columnWidth - GAP;
    shapes.push(
      {
        kind: 'box',
        key: `unranked row ${index}`,
        x: left + rowWidth / 2,
        y,
        w: rowWidth,
        h: ROW_HEIGHT,
        radius: 10,
        fill: palette.inset,
      },
      caption(`unranked label ${index}`, row.label, left + PADDING, y, FONT_SIZE, palette.ink),
    );
    let chipLeft = left + grid.labelWidth;
    for (const v of row.vertices.slice(0, grid.maxChips)) {
      const width = widthOfChip(names[v]);
      const chip: Box = {
        kind: 'box',
        key: `unranked chip ${v}`,
        layer: 3,
        x: chipLeft + width / 2,
        y,
        w: width,
        h: CHIP_HEIGHT,
        text: names[v],
        size: FONT_SIZE - 1,
        subject: { kind: 'vertex', vertex: v },
        ...lookOf('open', palette, CHIP_HEIGHT),
      };
      if (lit.vertices.has(v)) shapes.push({ ...haloOf(chip, 4, palette.pointed), layer: 2 });
      shapes.push(chip);
      chipLeft += width + GAP;
    }
    const rest = restOf(row, grid.maxChips);
    if (rest) shapes.push(caption(`unranked rest ${index}`, rest, chipLeft, y, FONT_SIZE - 2, palette.muted));
  }
  return {
    under: shapes,
    vertices: [],
    over: [],
    bounds: { x: w / 2, y: h / 2, w, h },
    spotlight: { x: columnWidth / 2, y: ROW_HEIGHT / 2, w: columnWidth, h: ROW_HEIGHT },
    legend: [],
    summary: {
      short: 'not sorted',
      full: 'The rows follow the order of the vertices, so their order does not show the answer.',
    },
  };
}

const openLabels: View['open'] = (_graph, _timeline, pane) => (scene) => labelsPicture(scene, pane);

export default openLabels;
