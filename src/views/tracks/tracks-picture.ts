import type { Graph } from '../../graph/graph';
import { shortNames, textWidth } from '../../layout/text';
import { mix, type Palette } from '../../picture/palette';
import type { Lit } from '../../picture/pointing';
import { isQuiet, lookOf, rolesOf } from '../../picture/roles';
import { type Box, type Picture, straight } from '../../picture/shapes';
import type { Frame } from '../../trace/timeline';
import { Looks } from '../bags/bag-look';
import { columnShapes } from './columns';
import { LEAD, NAME_SIZE, type Plan, ROW } from './plan';

const DOT = 8;
/** Past this many, the dots of neighbouring columns join into one bar. */
const MOST_DOTS = 1200;

export function tracksPicture(graph: Graph, frame: Frame, plan: Plan, palette: Palette, lit: Lit): Picture {
  const { bands, pitch, bounds } = plan;
  const tracks = bands.flatMap((band, i) =>
    band.tracks.map((track) => ({
      ...track,
      order: band.order,
      key: `${track.vertex}${i > 0 ? ` ${i}` : ''}`,
    })),
  );
  const looks = new Looks(graph, frame, palette, lit);
  const [names, roles] = [shortNames(graph.names), rolesOf(frame)];
  const shapes = columnShapes(frame, plan, looks, palette, lit);
  const isDotted = tracks.reduce((sum, { columns }) => sum + columns.length, 0) <= MOST_DOTS;
  const labels: Box[] = [];

  for (const { vertex, y, columns: all, order, key } of tracks) {
    const w = textWidth(names[vertex], NAME_SIZE);

    const columns = all.filter((column) => frame.bags.has(order[column]));
    if (columns.length === 0) continue;

    const isLit = lit.vertices.has(vertex);
    const colour = isLit ? (lit.sides ? palette.separator : palette.ink) : palette.accent;
    const [first, last] = [columns[0] * pitch, columns[columns.length - 1] * pitch];
    const stroke = mix(colour, palette.surface, isLit ? 0.2 : 0.6);
    shapes.push({
      kind: 'curve',
      key: `track ${key}`,
      layer: 2,
      points: straight({ x: first, y }, { x: last, y }),
      stroke,
      line: 1.6,
    });
    for (let from = 0, to = 1; from < columns.length; from = to++) {
      const id = order[columns[from]];
      while (!isDotted && columns[to] === columns[to - 1] + 1) to++;
      const span = (to - from - 1) * pitch;
      const isActive = isDotted && looks.atWork.has(id) && !isQuiet(roles[vertex]) && !isLit;
      const { fill, stroke: rim } = isActive
        ? lookOf(roles[vertex], palette, DOT)
        : { fill: colour, stroke: colour };
      const origin = frame.bags.get(id)?.origin;
      shapes.push({
        kind: 'box',
        key: `chip ${id} ${vertex}`,
        from: origin === undefined ? undefined : `chip ${origin} ${vertex}`,
        layer: 3,
        x: columns[from] * pitch + span / 2,
        y,
        w: DOT + span,
        h: DOT,
        radius: DOT / 2,
        fill,
        stroke: rim,
        line: isActive ? 1.5 : 0,
        text: '',
      });
    }
    labels.push({
      kind: 'box',
      key: `name ${key}`,
      layer: 4,
      x: first - LEAD - w / 2 + 2,
      y,
      w: w + 2,
      h: ROW - 2,
      radius: 4,
      fill: isLit ? palette.pointed : palette.surface,
      ink: palette.ink,
      text: names[vertex],
      size: NAME_SIZE,
      subject: { kind: 'vertex', vertex },
    });
  }

  return {
    under: [...shapes, ...labels].sort((a, b) => (a.layer ?? 0) - (b.layer ?? 0)),
    vertices: [],
    over: [],
    bounds,
    nameSize: NAME_SIZE,

    legend: [
      {
        text: 'vertex in a bag',
        sample: { kind: 'box', w: DOT, h: DOT, radius: DOT / 2, fill: palette.accent },
      },
      ...looks.legend().filter(({ sample }) => sample.kind === 'line' || !sample.text),
    ],
  };
}
