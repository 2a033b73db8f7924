import { shared } from '../../graph/decomposition';
import type { Graph } from '../../graph/graph';
import { boundsOf, type Rect } from '../../layout/geometry';
import { shortNames, textWidth } from '../../layout/text';
import { mix, type Palette } from '../../picture/palette';
import type { Lit } from '../../picture/pointing';
import { isQuiet, lookOf, rolesOf } from '../../picture/roles';
import { type Box, type Picture, type Shape, straight } from '../../picture/shapes';
import type { Frame } from '../../trace/timeline';
import { largestSize, Looks, plannedIn } from '../bags/bag-look';
import { LEAD, NAME_SIZE, type Plan, ROW } from './plan';

const [BAR, DOT] = [26, 8];
const headOf = ({ stretch }: Plan) => 46 * stretch;
/** Past this many, the dots of neighbouring columns join into one bar. */
const MOST_DOTS = 1200;

/** The tree as arcs, and below it a column for each bag with its size. */
function columnShapes(frame: Frame, plan: Plan, looks: Looks, palette: Palette, lit: Lit) {
  const planned = plannedIn(frame);
  const most = Math.max(1, largestSize(planned));
  const { order, pitch, rows, stretch } = plan;
  const head = headOf(plan);
  const h = head + rows * ROW * stretch + 4;
  const places = new Map(
    order.map((id, i): [number, Rect] => [id, { x: i * pitch, y: h / 2, w: Math.min(pitch - 2, 24), h }]),
  );
  const shapes = [...places].flatMap(([id, place]): Shape[] => {
    const { vertices = [], parent = -1 } = planned.get(id) ?? {};
    const { x } = place;
    const { box, tag } = looks.bag(id, place, 5);
    const isMarked = looks.largest.has(id) || looks.atWork.has(id);
    const own: Shape[] = [
      {
        ...box,
        line: isMarked ? 1.5 : box.dashed ? 0.6 : 0,
        fill: lit.bags.has(id) ? mix(palette.pointed, palette.surface, 0.4) : box.fill,
      },
    ];
    const above = places.get(parent);
    if (above) {
      const { isBuilt, ...pen } = looks.link(
        id,
        parent,
        shared(vertices, planned.get(parent)?.vertices ?? []).length,
        2 * most,
      );
      const y = -6 - 3.4 * stretch * Math.sqrt(x - above.x);
      const points = [
        { x, y: -2 },
        { x, y },
        { x: above.x, y },
        { x: above.x, y: -2 },
      ] as const;
      own.push({
        kind: 'curve',
        key: `${isBuilt ? '' : 'future '}link ${id}`,
        points,
        ...pen,
        line: pen.line * Math.sqrt(stretch),
        subject: isBuilt ? { kind: 'link', bag: id } : undefined,
      });
    }
    if (!frame.bags.has(id)) return own;
    const bar = (BAR * stretch * vertices.length) / most;
    const size = looks.largest.has(id) && stretch > 1 ? Math.min(11 * stretch, 2.4 * pitch) : 11;
    // A size that is set large needs the room of the columns beside it.
    const column = order.indexOf(id);
    const isBesideLargest =
      stretch > 1 &&
      order
        .slice(Math.max(0, column - 2), column + (size > 11 ? 0 : 3))
        .some((other) => looks.largest.has(other));
    const common = { kind: 'box', layer: 2, x, w: Math.min(12, place.w - 5), radius: 2 } as const;
    const fill = looks.largest.has(id) ? palette.ink : mix(palette.edge, palette.surface, 0.3);
    return [
      ...own,
      { ...common, key: `bar ${id}`, y: head - 3 - bar / 2, h: bar, fill },
      {
        ...common,
        key: `size ${id}`,
        y: head - 4.5 - size / 2 - bar,
        h: size,
        text: String(vertices.length),
        size: isBesideLargest ? 0 : size,
        ink: palette.ink,
      },
      ...(tag && looks.atWork.size < 2 ? [tag] : []),
    ];
  });
  return { places, shapes };
}

export function tracksPicture(graph: Graph, frame: Frame, plan: Plan, palette: Palette, lit: Lit): Picture {
  const { order, pitch, tracks } = plan;
  const looks = new Looks(graph, frame, palette, lit);
  const [names, roles] = [shortNames(graph.names), rolesOf(frame)];
  const { places, shapes } = columnShapes(frame, plan, looks, palette, lit);
  const isDotted = tracks.reduce((sum, { columns }) => sum + columns.length, 0) <= MOST_DOTS;
  const labels: Box[] = [];
  let left = -pitch / 2;

  for (const { vertex, row, columns: all } of tracks) {
    const w = textWidth(names[vertex], NAME_SIZE);
    left = Math.min(left, all[0] * pitch - LEAD - w);
    const columns = all.filter((column) => frame.bags.has(order[column]));
    if (columns.length === 0) continue;
    const y = headOf(plan) + (row + 0.5) * ROW * plan.stretch;
    const isLit = lit.vertices.has(vertex);
    const colour = isLit ? (lit.sides ? palette.separator : palette.ink) : palette.accent;
    const [first, last] = [columns[0] * pitch, columns[columns.length - 1] * pitch];
    const stroke = mix(colour, palette.surface, isLit ? 0.2 : 0.6);
    shapes.push({
      kind: 'curve',
      key: `track ${vertex}`,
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
      key: `name ${vertex}`,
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

  const arcs = shapes.flatMap((shape) =>
    shape.kind === 'curve' ? { x: left, y: 0.78 * shape.points[1].y } : [],
  );
  const bounds = boundsOf([...places.values(), ...arcs, { x: left, y: -10 }], 8);
  const work = frame.isFinal ? undefined : looks.spotlight(places);
  return {
    under: [...shapes, ...labels].sort((a, b) => (a.layer ?? 0) - (b.layer ?? 0)),
    vertices: [],
    over: [],
    bounds,
    nameSize: NAME_SIZE,
    spotlight: work && { ...work, y: bounds.y, h: bounds.h },
    legend: [
      {
        text: 'vertex in a bag',
        sample: { kind: 'box', w: DOT, h: DOT, radius: DOT / 2, fill: palette.accent },
      },
      ...looks.legend().filter(({ sample }) => sample.kind === 'line' || !sample.text),
    ],
  };
}
