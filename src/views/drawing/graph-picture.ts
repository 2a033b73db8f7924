import { letterName } from '../../graph/drawing';
import { adjacent, vertexCount, vertices } from '../../graph/graph';
import { boundsOf, clamp } from '../../layout/geometry';
import { shortNames, textWidth } from '../../layout/text';
import { mix, type Palette } from '../../picture/palette';
import { NOTHING_LIT } from '../../picture/pointing';
import { componentRole, isQuiet, legendOfRoles, lookOf, type Role, rolesOf } from '../../picture/roles';
import { type Box, haloOf, type LegendEntry, type Picture, type Shape, straight } from '../../picture/shapes';
import { entriesOf, formatLabel } from '../../trace/label';
import { currentOf, markOf, marksOf } from '../../trace/marks';
import type { Frame } from '../../trace/timeline';
import type { Scene } from '../view';
import { arrowheads } from './arrows';
import { type Badge, placeBadges } from './badges';
import { edgeShapes } from './graph-edges';
import { regionUnder } from './region';
import { routerFor } from './routes';

const VERTEX_HEIGHT = 38;
const MOST_ARROWS = 1500;
/** Up to this many vertices, every one has a badge; up to the next, those with something to tell. */
const FEW_VERTICES = 30;
const MOST_BADGED_VERTICES = 150;

function badgesOf(frame: Frame, roles: readonly Role[], palette: Palette): Badge[] {
  const { labels } = frame;
  const [components, classes] = [markOf(frame, 'components'), markOf(frame, 'classes')];
  const n = roles.length;
  const tag = (vertex: number, text: string): Badge => ({
    vertex,
    text,
    fill: palette.ink,
    ink: palette.surface,
  });
  if (components)
    return components.sets.slice(0, 26).map((part, i) => tag(part[0], letterName(i).toUpperCase()));
  if (classes && frame.phase.terms?.class) {
    const badge = (vertex: number, i: number) => ({
      vertex,
      text: String(i + 1),
      fill: palette.surface,
      stroke: palette.edge,
      ink: palette.ink,
    });
    return classes.sets
      .flatMap((members, i) => members.map((v) => badge(v, i)))
      .slice(0, MOST_BADGED_VERTICES);
  }
  const tags = marksOf(frame, 'vertices').flatMap(
    (mark) => mark.tags?.map((text, i) => tag(mark.vertices[i], text)) ?? [],
  );
  if (tags.length > 0) return tags;

  const label = (vertex: number): Badge => {
    const grows = roles[vertex] === 'touched';
    const text = formatLabel(labels[vertex], n <= 12 ? 4 : 3);
    return {
      vertex,
      text,
      fill: grows ? palette.touchedSoft : palette.surface,
      stroke: grows ? palette.touched : palette.edge,
      ink: palette.ink,
    };
  };
  const isBlank = (v: number) => entriesOf(labels[v]).every((entry) => entry === 0);
  const labelled = roles.flatMap((_, v) => (labels[v] === null || frame.statuses[v] !== 'open' ? [] : v));
  const active = labelled.filter((v) => !isQuiet(roles[v]) && (n <= FEW_VERTICES || !isBlank(v)));
  const others =
    n <= MOST_BADGED_VERTICES
      ? labelled.filter((v) => isQuiet(roles[v]) && (n <= FEW_VERTICES || !isBlank(v)))
      : [];
  const positions =
    n > FEW_VERTICES
      ? []
      : [...frame.ordering].flatMap((vertex, i) =>
          frame.statuses[vertex] === 'numbered' ? { vertex, text: `#${i + 1}`, ink: palette.muted } : [],
        );
  return [...active.slice(0, MOST_BADGED_VERTICES).map(label), ...others.map(label), ...positions];
}

export function graphPicture({
  drawing,
  frame,
  palette,
  lit = NOTHING_LIT,
  selected,
  sketch,
  followsWork,
}: Scene): Picture {
  const { graph, positions } = drawing;
  const n = vertexCount(graph);
  const { sides } = lit;
  const sideOf = (v: number): Role =>
    lit.vertices.has(v) ? 'separator' : componentRole(sides?.within.has(v) ? 0 : 1);
  const roles = sides ? vertices(graph).map(sideOf) : frame ? rolesOf(frame) : Array<Role>(n).fill('open');
  // A larger graph is seen from farther away, so its vertices take more of the room between them.
  const unit = clamp(0.9 + n / 110, 1, 1.42);
  const h = VERTEX_HEIGHT * unit;
  const route = routerFor(positions, 0.62 * h);
  const names = shortNames(graph.names);

  const boxes = vertices(graph).map((v): Box => {
    const text = names[v];
    const size = text.length <= 2 ? 0.5 * h : text.length === 3 ? 0.43 * h : 17;
    const width = textWidth(text, size);
    const w = width < 0.86 * h ? h : width + 18;
    const subject = { kind: 'vertex', vertex: v } as const;
    return {
      kind: 'box',
      key: `vertex ${v}`,
      ...positions[v],
      w,
      h: w > h ? Math.min(h, 36) : h,
      text,
      size,
      subject,
      ...lookOf(roles[v], palette, w > h ? Math.min(h, 36) : h),
    };
  });

  const lines = edgeShapes({ drawing, frame, roles, palette, route, unit });
  const pointed = sides ? [] : Array.from(lit.vertices, (v) => boxes[v]);
  const under = lit.isRegion
    ? regionUnder(pointed, 14 * unit, mix(palette.pointed, palette.surface, 0.2), 'bag')
    : pointed.map((box): Shape => haloOf(box, 9 * unit, palette.pointed));
  const over: Shape[] = [];
  if (lit.edge)
    under.push({
      kind: 'curve',
      key: 'halo edge',
      layer: -1,
      points: route(...lit.edge),
      stroke: palette.pointed,
      line: 11 * unit,
    });
  // A colour class is never connected, so these are the branch sets of a minor.
  markOf(frame, 'classes')?.sets.forEach((set, i) => {
    if (!set.some((v) => adjacent(graph, set[0], v))) return;
    under.unshift(
      ...regionUnder(
        set.map((v) => boxes[v]),
        8 * unit,
        mix(lookOf(i, palette, h).fill, palette.surface, 0.55),
        'branch',
      ),
    );
  });
  under.push(...lines.shapes);
  if (frame?.phase.directed && graph.arcs && graph.arcs.length <= MOST_ARROWS) {
    under.push(
      ...arrowheads(graph.arcs, boxes, route, (child) =>
        child === currentOf(frame) ? palette.touched : palette.edge,
      ),
    );
  }

  const marker = { stroke: palette.accent, line: 3 * unit };
  if (selected?.kind === 'edge')
    under.push({
      kind: 'curve',
      key: 'selection',
      layer: 3,
      points: route(...selected.edge),
      ...marker,
      line: 6 * unit,
    });
  if (selected?.kind === 'vertex')
    over.push({
      ...haloOf(boxes[selected.vertex], 5 * unit, ''),
      fill: undefined,
      key: 'selection',
      ...marker,
    });
  if (sketch)
    under.push({
      kind: 'curve',
      key: 'sketch',
      layer: 3,
      points: straight(positions[sketch.from], sketch.to),
      ...marker,
    });

  const bounds = boundsOf(boxes, 24 * unit);
  const legend: LegendEntry[] = [...legendOfRoles(roles, palette, frame?.phase.terms), ...lines.legend];
  if (frame) {
    const badges = placeBadges(badgesOf(frame, roles, palette), drawing, boxes, 14 * unit, bounds);
    over.push(...badges);
    const term = frame.phase.terms?.label ?? frame.phase.terms?.class;
    if (term && badges.some(({ stroke }) => stroke)) {
      legend.push({
        text: term,
        sample: { kind: 'box', w: 18, h: 12, radius: 3, stroke: palette.edge, line: 1 },
      });
    }
  }
  const active = followsWork ? boxes.filter((_, v) => !isQuiet(roles[v])) : [];
  const close = active.length > 0 ? boundsOf(active, 1.6 * h) : bounds;
  const seen = {
    ...close,
    w: Math.max(close.w, Math.min(bounds.w, 10 * h)),
    h: Math.max(close.h, Math.min(bounds.h, 10 * h)),
  };
  return { under, vertices: boxes, over, bounds: seen, legend };
}
