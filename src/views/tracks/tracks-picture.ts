import type { Graph } from '../../graph/graph';
import { boundsOf, type Rect } from '../../layout/geometry';
import { shortNames } from '../../layout/text';
import { mix, type Palette } from '../../picture/palette';
import type { Lit } from '../../picture/pointing';
import { isQuiet, lookOf, rolesOf } from '../../picture/roles';
import { type Box, type Picture, type Shape, straight } from '../../picture/shapes';
import type { Frame } from '../../trace/timeline';
import { Looks } from '../bags/bag-look';
import { columnShapes } from './columns';
import { gutterOf, type NamedLine } from './gutter';
import { NAME_HEIGHT, type TracksPlan, TEXT_SIZE, widthOfName } from './plan';

const DOT = 8;
/** Past this many, the dots of neighbouring columns join into one bar. */
const MOST_DOTS = 1200;

/** One column at work, or at the end a largest one, from its first vertex to its last. Several might lie too far apart. */
function spotlightOf(looks: Looks, { columns, tracks }: TracksPlan, isFinal: boolean): Rect | undefined {
  const id = [...looks.atWork.keys(), ...(isFinal ? looks.largest : [])].at(0);
  const column = columns.get(id ?? -1);
  if (id === undefined || !column) return looks.spotlight(columns);
  const dots = tracks.flatMap(({ y, bags }) => (bags.includes(id) ? { ...column, y, h: DOT } : []));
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
  const looks = new Looks(graph, frame, palette, lit);
  const names = shortNames(graph.names);
  const roles = rolesOf(frame);
  const shapes: Shape[] = columnShapes(frame, plan, looks, palette, lit);
  const isDotted = tracks.reduce((sum, { bags }) => sum + bags.length, 0) <= MOST_DOTS;
  const indices = new Map([...columns.keys()].map((id, i) => [id, i]));
  const xOf = (id: number) => columns.get(id)?.x ?? 0;
  const lines: NamedLine[] = [];

  for (const { vertex, y, bags } of tracks) {
    const built = bags.filter((id) => frame.bags.has(id));
    if (built.length === 0) continue;
    const isLit = lit.vertices.has(vertex);
    const isActiveIn = (id: number) => looks.atWork.has(id) && !isQuiet(roles[vertex]) && !isLit;
    const colour = isLit ? (lit.sides ? palette.separator : palette.ink) : palette.accent;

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
        w: DOT,
        h: DOT,
        radius: DOT / 2,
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
              points: straight({ x: from, y }, { x: to, y }),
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
      end: end + DOT / 2,
      stub: [...lineOver(name.x, Math.min(start, end)), ...(built[0] === bags[0] ? [dotAt(bags[0])] : [])],
    });

    // In the first bag, the name stands in place of a dot.
    const dotted = built.filter((id) => id !== bags[0]);
    const follows = (i: number) => indices.get(dotted[i]) === (indices.get(dotted[i - 1]) ?? 0) + 1;
    for (let from = 0, to = 1; from < dotted.length; from = to++) {
      while (!isDotted && follows(to)) to++;
      const dot = dotAt(dotted[from]);
      const span = xOf(dotted[to - 1]) - dot.x;
      shapes.push({ ...dot, x: dot.x + span / 2, w: DOT + span });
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
        sample: { kind: 'box', w: DOT, h: DOT, radius: DOT / 2, fill: palette.accent },
      },
      ...looks.legend().filter(({ sample }) => sample.kind === 'line' || !sample.text),
    ],
  };
}
