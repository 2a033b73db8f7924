import type { Graph } from '../../graph/graph';
import { boundsOf, type Rect } from '../../layout/geometry';
import { shortNames } from '../../layout/text';
import { mix, type Palette } from '../../picture/palette';
import type { Lit } from '../../picture/pointing';
import { isQuiet, lookOf, rolesOf } from '../../picture/roles';
import { type Box, type Picture, type Shape, straightCurve } from '../../picture/shapes';
import type { Frame } from '../../trace/timeline';
import { BagLooks } from '../bags/bag-look';
import { columnShapes } from './columns';
import { gutterOf, type NamedLine } from './gutter';
import { NAME_HEIGHT, TEXT_SIZE, type TracksPlan, widthOfName } from './plan';

const DOT_SIZE = 8;
/** With more dots in total, the dots in adjacent columns are joined into one bar. */
const MAX_DOTS = 1200;

/**
 * The area to keep in view: the dots of one bag at work, or of a largest bag at the end of the run. It is only one bag,
 * because several might be too far apart to fit.
 */
function spotlightOf(looks: BagLooks, { columns, tracks }: TracksPlan, isFinal: boolean): Rect | undefined {
  const id = [...looks.atWork.keys(), ...(isFinal ? looks.largest : [])].at(0);
  const column = columns.get(id ?? -1);
  if (id === undefined || !column) return looks.spotlight(columns);
  const dots = tracks.flatMap(({ y, bags }) => (bags.includes(id) ? { ...column, y, h: DOT_SIZE } : []));
  return boundsOf(dots.length > 0 ? dots : [column], 12);
}

export function tracksPicture(
  graph: Graph,
  frame: Frame,
  plan: TracksPlan,
  palette: Palette,
  lit: Lit,
): Picture {
  const { columns, tracks, bounds, gutter } = plan;
  const looks = new BagLooks(graph, frame, palette, lit);
  const names = shortNames(graph.names);
  const roles = rolesOf(frame);
  const shapes: Shape[] = columnShapes(frame, plan, looks, palette, lit);
  const isDotted = tracks.reduce((sum, { bags }) => sum + bags.length, 0) <= MAX_DOTS;
  const indices = new Map([...columns.keys()].map((id, i) => [id, i]));
  const xOf = (id: number) => columns.get(id)?.x ?? 0;
  const litColour = lit.sides ? palette.separator : palette.ink;
  const lines: NamedLine[] = [];

  for (const { vertex, y, bags } of tracks) {
    const built = bags.filter((id) => frame.bags.has(id));
    if (built.length === 0) continue;
    const isLit = lit.vertices.has(vertex);
    const isActiveIn = (id: number) => looks.atWork.has(id) && !isQuiet(roles[vertex]) && !isLit;
    const colour = isLit ? litColour : palette.accent;

    const w = widthOfName(names[vertex]);
    const look = built.some(isActiveIn) ? lookOf(roles[vertex], palette, NAME_HEIGHT) : undefined;
    const name: Box = {
      kind: 'box',
      key: `name ${vertex}`,
      layer: 4,
      x: xOf(bags[0]),
      y,
      w: Math.max(w, NAME_HEIGHT),
      h: NAME_HEIGHT,
      radius: 5,
      fill: isLit ? palette.pointed : look?.fill,
      ink: look?.ink ?? palette.ink,
      text: names[vertex],
      size: TEXT_SIZE,
      subject: { kind: 'vertex', vertex },
    };
    const dotAt = (id: number): Box => {
      const active = isDotted && isActiveIn(id) ? look : undefined;
      const origin = frame.bags.get(id)?.origin;
      return {
        kind: 'box',
        key: `chip ${id} ${vertex}`,
        from: origin === undefined ? undefined : `chip ${origin} ${vertex}`,
        layer: 3,
        x: xOf(id),
        y,
        w: DOT_SIZE,
        h: DOT_SIZE,
        radius: DOT_SIZE / 2,
        fill: active?.fill ?? colour,
        stroke: active?.stroke ?? colour,
        line: active ? 1.5 : 0,
        text: '',
      };
    };
    const stroke = mix(colour, palette.surface, isLit ? 0.2 : 0.6);
    const lineOver = (from: number, to: number): Shape[] =>
      from < to
        ? [
            {
              kind: 'curve',
              key: `track ${vertex}`,
              layer: 2,
              points: straightCurve({ x: from, y }, { x: to, y }),
              stroke,
              line: 1.6,
            },
          ]
        : [];
    const start = name.x + w / 2 + 1;
    const end = xOf(built[built.length - 1]);
    shapes.push(name, ...lineOver(start, end));
    lines.push({
      name,
      end: end + DOT_SIZE / 2,
      stub: [...lineOver(name.x, Math.min(start, end)), ...(built[0] === bags[0] ? [dotAt(bags[0])] : [])],
    });

    // In the first bag, the name stands in place of a dot.
    const dotted = built.filter((id) => id !== bags[0]);
    const follows = (i: number) => indices.get(dotted[i]) === (indices.get(dotted[i - 1]) ?? 0) + 1;
    for (let from = 0, to = 1; from < dotted.length; from = to++) {
      while (!isDotted && follows(to)) to++;
      const dot = dotAt(dotted[from]);
      const span = xOf(dotted[to - 1]) - dot.x;
      shapes.push({ ...dot, x: dot.x + span / 2, w: DOT_SIZE + span });
    }
  }

  return {
    under: shapes.sort((a, b) => (a.layer ?? 0) - (b.layer ?? 0)),
    vertices: [],
    over: [],
    bounds,
    nameSize: TEXT_SIZE,
    spotlight: gutter ? spotlightOf(looks, plan, frame.isFinal) : undefined,
    gutter: gutter ? gutterOf(gutter, lines, palette) : undefined,
    legend: [
      {
        text: 'vertex in a bag',
        sample: { kind: 'box', w: DOT_SIZE, h: DOT_SIZE, radius: DOT_SIZE / 2, fill: palette.accent },
      },
      ...looks.legend().filter(({ sample }) => sample.kind === 'line' || !sample.text),
    ],
  };
}
