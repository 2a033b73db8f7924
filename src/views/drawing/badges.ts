import { componentName, type Drawing } from '../../graph/drawing';
import { type Graph, neighbours, range } from '../../graph/graph';
import { stateCount } from '../../graph/table-size';
import { formatWeight, weightOf } from '../../graph/weights';
import { shorten } from '../../graph/words';
import { overlap, type Rect } from '../../layout/geometry';
import { textWidth } from '../../layout/text';
import type { Palette } from '../../picture/palette';
import { FAULT_SIGN, isQuiet, type Role } from '../../picture/roles';
import type { Box } from '../../picture/shapes';
import { entriesOfLabel, formatLabel } from '../../trace/label';
import { markOf, marksOf } from '../../trace/marks';
import { openVertices } from '../../trace/state';
import type { Frame } from '../../trace/timeline';

interface Badge {
  readonly vertex: number;
  /** A key other than the default, which a vertex's second badge needs. */
  readonly key?: string;
  readonly text: string;
  readonly fill?: string;
  readonly stroke?: string;
  readonly ink: string;
}

/**
 * In a larger graph, only the vertices that the step is about have badges, and only if there are few of them. The
 * inspector lists all the labels.
 */
export const MAX_SMALL_VERTICES = 30;
const MAX_BADGES_IN_LARGE_GRAPH = 8;
const MAX_BADGES = 150;

/** The badges of a frame. A faulty vertex shows the sign of a fault instead of any other badge. */
export function badgesOf(graph: Graph, frame: Frame, roles: readonly Role[], palette: Palette): Badge[] {
  const signs = range(roles.length)
    .filter((v) => roles[v] === 'faulty')
    .slice(0, MAX_BADGES)
    .map((vertex) => ({ vertex, text: FAULT_SIGN, fill: palette.bad, ink: palette.onStrong }));
  const others = badgesOfStep(graph, frame, roles, palette).filter(
    ({ vertex }) => roles[vertex] !== 'faulty',
  );
  return [...signs, ...others];
}

function badgesOfStep(graph: Graph, frame: Frame, roles: readonly Role[], palette: Palette): Badge[] {
  const { labels } = frame;
  const components = markOf(frame, 'components');
  const classes = markOf(frame, 'classes');
  const n = roles.length;
  const tag = (vertex: number, text: string): Badge => ({
    vertex,
    text,
    fill: palette.ink,
    ink: palette.surface,
  });
  const outlinedBadge = (vertex: number, text: string, grows = false): Badge => ({
    vertex,
    text,
    fill: grows ? palette.touchedSoft : palette.surface,
    stroke: grows ? palette.touched : palette.edge,
    ink: palette.ink,
  });
  if (frame.phase.showsWeights) {
    const { vertices = [], texts = [] } = markOf(frame, 'tags') ?? {};
    const weighed = range(n).filter((v) => n <= MAX_SMALL_VERTICES || !isQuiet(roles[v]));
    const weights = weighed.map((v) => outlinedBadge(v, shorten(formatWeight(weightOf(graph, v)), 7)));
    return [
      ...(weights.length <= MAX_SMALL_VERTICES ? weights : []),
      ...vertices.map((v, i) => ({ ...tag(v, texts[i]), key: `values ${v}` })),
    ];
  }
  if (components) return components.sets.slice(0, 26).map((part, i) => tag(part[0], componentName(i)));
  if (classes && frame.phase.terms?.class)
    return classes.sets
      .flatMap((members, i) => members.map((v) => outlinedBadge(v, String(i + 1))))
      .slice(0, MAX_BADGES);
  const tags = marksOf(frame, 'vertices').flatMap(
    (mark) => mark.tags?.map((text, i) => tag(mark.vertices[i], text)) ?? [],
  );
  if (tags.length > 0) return tags;

  if (graph.network && frame.phase.isByHand && n <= MAX_SMALL_VERTICES)
    return openVertices(frame).map((v) => outlinedBadge(v, `×${stateCount(graph, v)}`));

  const label = (v: number) =>
    outlinedBadge(v, formatLabel(labels[v], n <= 12 ? 4 : 3), roles[v] === 'touched');
  const labelled = openVertices(frame).filter((v) => labels[v] !== null);
  const active = labelled.filter((v) => !isQuiet(roles[v]));
  if (n > MAX_SMALL_VERTICES) {
    const nonEmpty = active.filter((v) => entriesOfLabel(labels[v]).some(Boolean));
    return nonEmpty
      .filter((v) => nonEmpty.length <= MAX_BADGES_IN_LARGE_GRAPH || roles[v] === 'current')
      .map(label);
  }
  const positions = [...frame.ordering].flatMap((vertex, i) =>
    frame.statuses[vertex] === 'numbered' ? { vertex, text: `#${i + 1}`, ink: palette.muted } : [],
  );
  return [...[...active, ...labelled.filter((v) => isQuiet(roles[v]))].map(label), ...positions];
}

const DIRECTIONS = range(12).map((i) => -Math.PI / 2 + (i * Math.PI) / 6);

/**
 * The directions in which a vertex's badge can lie, the best first. A direction is good if it is far from the edges of
 * the vertex. Vertical directions are preferred, and up is better than down.
 */
function directionsFor({ graph, positions }: Drawing, v: number): number[] {
  const { x, y } = positions[v];
  const taken = Array.from(neighbours(graph, v).subarray(0, 30), (w) =>
    Math.atan2(positions[w].y - y, positions[w].x - x),
  );
  const freedom = (angle: number) =>
    Math.min(1.2, ...taken.map((other) => Math.acos(Math.cos(angle - other)))) +
    0.25 * Math.abs(Math.sin(angle)) -
    0.05 * Math.sin(angle);
  return DIRECTIONS.map((angle) => ({ angle, free: freedom(angle) }))
    .sort((a, b) => b.free - a.free)
    .map(({ angle }) => angle);
}

/**
 * Places the badges beside their vertices, in the given order. A badge is left out if it would touch another vertex or
 * badge in every direction.
 */
export function placeBadges(
  badges: readonly Badge[],
  drawing: Drawing,
  vertices: readonly Box[],
  size: number,
  bounds: Rect,
): Box[] {
  const placed: Box[] = [];
  const slack = vertices.length > MAX_SMALL_VERTICES ? 0 : 0.2;
  const taken: (Rect & Pick<Box, 'alpha'>)[] = vertices.map((box) => ({
    ...box,
    w: box.w - slack * box.h,
    h: (1 - slack) * box.h,
  }));
  for (const { vertex, text, ...look } of badges) {
    const owner = vertices[vertex];
    const h = 1.4 * size;
    const w = Math.max(h, textWidth(text, size) + 0.6 * size);
    const near = taken.filter((other) => other.alpha !== 0 && overlap(other, owner, w + h));
    const spots = directionsFor(drawing, vertex)
      .map((angle): Rect => {
        const cos = Math.cos(angle);
        const sin = Math.sin(angle);
        const reach = Math.min((owner.w + w) / 2 / Math.abs(cos), (owner.h + h) / 2 / Math.abs(sin));
        const offset = reach - owner.h * (0.14 * Math.abs(Math.sin(2 * angle)) + 0.1 - slack / 2);
        return { x: owner.x + offset * cos, y: owner.y + offset * sin, w, h };
      })
      .filter((rect) => near.every((other) => other === taken[vertex] || !overlap(rect, other, 1)));
    const overflowOf = (rect: Rect) =>
      Math.max(0, Math.abs(rect.x - bounds.x) + (w - bounds.w) / 2) +
      Math.max(0, Math.abs(rect.y - bounds.y) + (h - bounds.h) / 2);
    const spot = spots.toSorted((a, b) => overflowOf(a) - overflowOf(b)).at(0);
    if (!spot) continue;
    taken.push(spot);
    placed.push({
      kind: 'box',
      key: `badge ${vertex}`,
      ...spot,
      ...look,
      text,
      size,
      radius: 0.35 * size,
      line: size / 13,
    });
  }
  return placed;
}
