import type { Graph } from '../../graph/graph';
import { boundsOf } from '../../layout/geometry';
import { shortNames } from '../../layout/text';
import { chipWidth } from '../../picture/chips';
import { mix, type Palette } from '../../picture/palette';
import { type Lit, NOTHING_LIT } from '../../picture/pointing';
import { isQuiet, legendOfRoles, lookOf, type Role, rolesOf } from '../../picture/roles';
import type { Box, LegendEntry, Picture, Raster } from '../../picture/shapes';
import { currentVertexOf, markOf } from '../../trace/marks';
import { type Frame, worksOnBags } from '../../trace/timeline';
import { CELL, Matrix, PALE } from './matrix-cells';

/** With at most this many vertices, the rows have names and each cell is a shape. Larger matrices are rasters. */
const MAX_NAMED_ROWS = 32;
const CELL_SIZE = 30;
const RASTER_SIZE = 420;
/** The width of the strips above and to the left of a raster, which show the role of each vertex. */
const STRIP_WIDTH = 9;

export interface MatrixScene {
  readonly graph: Graph;
  readonly matrix: Matrix;
  readonly frame?: Frame;
  readonly palette: Palette;
  readonly lit?: Lit;
}

/** The colour of each code in `CELL`, followed by the pale version of each colour. */
function coloursOf(palette: Palette, frame?: Frame): string[] {
  let palenessOfFill = markOf(frame, 'new-fill') ? 0.5 : 0.3;
  if (worksOnBags(frame)) palenessOfFill = 0.68;
  const strong = [
    palette.surface,
    palette.faint,
    mix(palette.fill, palette.surface, palenessOfFill),
    mix(palette.ink, palette.surface, 0.15),
    palette.witness,
    palette.path,
    palette.fill,
    palette.separator,
  ];
  return [...strong, ...strong.map((colour) => mix(colour, palette.surface, 0.58))];
}

function namedShapes(
  { graph, matrix, palette }: MatrixScene,
  cells: Uint8Array,
  colours: readonly string[],
  roles: readonly Role[],
): Box[] {
  const names = shortNames(graph.names);
  const { order, side } = matrix;
  const middle = (row: number) => (row + 0.5) * CELL_SIZE;
  const h = CELL_SIZE - 3;
  const areShort = order.every((v) => names[v].length <= 3);
  const labels = Array.from(order, (vertex, i): Box[] => {
    const chip = {
      kind: 'box',
      layer: 2,
      h,
      size: names[vertex].length === 3 ? 12 : 15,
      subject: { kind: 'vertex', vertex },
      ...lookOf(roles[vertex], palette, h),
    } as const;
    const w = areShort ? h : chipWidth(names[vertex]) + 10;
    return [
      { ...chip, key: `row ${vertex}`, x: -w / 2 - 5, y: middle(i), w, text: names[vertex] },
      {
        ...chip,
        key: `column ${vertex}`,
        x: middle(i),
        y: -h / 2 - 5,
        w: h,
        text: areShort ? names[vertex] : Array.from(names[vertex])[0],
      },
    ];
  });
  const squares = Array.from(cells, (code, at): Box => {
    const i = Math.floor(at / side);
    const j = at % side;
    const isBlank = code === CELL.empty || i === j;
    const dotSize = i === j ? 9 : 3;
    const size = isBlank ? dotSize : CELL_SIZE - 5;
    const isFill = [CELL.fill, CELL.newFill, CELL.fill + PALE].includes(code);
    return {
      kind: 'box',
      key: `cell ${order[i]} ${order[j]}`,
      layer: 1,
      x: middle(j),
      y: middle(i),
      w: size,
      h: size,
      radius: isFill || isBlank ? size / 2 : 4,
      fill: isBlank ? palette.faint : colours[code],
      subject: isBlank ? undefined : { kind: 'edge', edge: [order[i], order[j]] },
    };
  });
  return [...squares, ...labels.flat()];
}

function rasterShapes(
  { matrix, palette, lit = NOTHING_LIT }: MatrixScene,
  cells: Uint8Array,
  colours: readonly string[],
  roles: readonly Role[],
): Raster[] {
  const { order, side, rowOf } = matrix;
  const stripColours = [palette.surface];
  const strip = new Uint8Array(side);
  const paint = (v: number, colour: string) => {
    if (rowOf[v] < 0) return;
    strip[rowOf[v]] = stripColours.includes(colour)
      ? stripColours.indexOf(colour)
      : Math.min(255, stripColours.push(colour) - 1);
  };
  roles.forEach((role, v) => role !== 'open' && isQuiet(role) && paint(v, palette.numbered));
  roles.forEach((role, v) => {
    if (isQuiet(role)) return;
    const { fill, stroke } = lookOf(role, palette, 0);
    if (role === 'candidate' || role === 'member') paint(v, mix(palette.current, palette.surface, 0.3));
    else paint(v, role === 'path' ? stroke : fill);
  });
  for (const v of lit.vertices) paint(v, palette.ink);
  const middle = RASTER_SIZE / 2;
  const aside = -STRIP_WIDTH / 2 - 4;
  return [
    {
      kind: 'raster',
      key: 'cells',
      x: middle,
      y: middle,
      w: RASTER_SIZE,
      h: RASTER_SIZE,
      columns: side,
      codes: cells,
      colours,
      rows: order,
    },
    {
      kind: 'raster',
      key: 'top',
      x: middle,
      y: aside,
      w: RASTER_SIZE,
      h: STRIP_WIDTH,
      columns: side,
      codes: strip,
      colours: stripColours,
    },
    {
      kind: 'raster',
      key: 'left',
      x: aside,
      y: middle,
      w: STRIP_WIDTH,
      h: RASTER_SIZE,
      columns: 1,
      codes: strip,
      colours: stripColours,
      rows: order,
    },
  ];
}

/** The graph as its adjacency matrix, in which fill appears as it does in a sparse factorisation. */
export function matrixPicture(scene: MatrixScene): Picture {
  const { matrix, frame, palette, lit = NOTHING_LIT } = scene;
  const { order, side, rowOf } = matrix;
  const roles = frame ? rolesOf(frame) : Array<Role>(order.length).fill('open');
  const isNamed = side <= MAX_NAMED_ROWS;
  const size = isNamed ? side * CELL_SIZE : RASTER_SIZE;
  const cells = matrix.cellsAt(frame, roles);
  const colours = coloursOf(palette, frame);

  const cross = (key: string, v: number, fill: string): Box[] => {
    if (rowOf[v] < 0) return [];
    const at = ((rowOf[v] + 0.5) * size) / side;
    const thickness = Math.max(2.5, size / side);
    const band = { kind: 'box', radius: 0, fill } as const;
    return [
      { ...band, key: `${key} row`, x: size / 2, y: at, w: size, h: thickness },
      { ...band, key: `${key} column`, x: at, y: size / 2, w: thickness, h: size },
    ];
  };
  const current = currentVertexOf(frame);
  const shapes = [
    {
      kind: 'box',
      key: 'frame',
      x: size / 2,
      y: size / 2,
      w: size + 2,
      h: size + 2,
      radius: 3,
      stroke: palette.border,
      line: 1.2,
    } as const,
    ...(current === undefined
      ? []
      : cross('current', current, isNamed ? palette.currentSoft : palette.current)),
    ...(isNamed || lit.vertices.size <= 2
      ? [...lit.vertices].flatMap((v) => cross(`lit ${v}`, v, palette.pointed))
      : []),
    ...(isNamed ? namedShapes : rasterShapes)(scene, cells, colours, roles),
  ];

  const fill = worksOnBags(frame) ? 'share a bag' : (frame?.phase.terms?.fill ?? 'fill');
  const entries: [number, string][] = [
    [CELL.edge, 'edge'],
    [CELL.fill, fill],
    [CELL.newFill, markOf(frame, 'paths') ? 'fill to come' : `new ${fill}`],
    [CELL.path, 'path'],
    [CELL.marked, markOf(frame, 'edges')?.term ?? ''],
  ];
  const legend = entries
    .filter(([code]) => cells.includes(code) || cells.includes(code + PALE))
    .map(([code, text]): LegendEntry => ({
      text,
      sample: {
        kind: 'box',
        w: 11,
        h: 11,
        radius: isNamed && text.includes(fill) ? 5.5 : 2,
        fill: colours[code],
      },
    }));
  return {
    under: shapes,
    vertices: [],
    over: [],
    bounds: boundsOf(shapes, 6),
    legend: [
      ...legend,
      ...legendOfRoles(
        Array.from(order, (v) => roles[v]),
        palette,
        frame?.phase.terms,
      ),
    ],
  };
}
