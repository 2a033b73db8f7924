import { SPACING } from '../../graph/drawing';
import { vertexCount, vertices } from '../../graph/graph';
import { formatCount } from '../../graph/words';
import { boundsOf } from '../../layout/geometry';
import { mix } from '../../picture/palette';
import { NOTHING_LIT } from '../../picture/pointing';
import { componentRole, isQuiet, legendOfRoles, lookOf, type Role, rolesOf } from '../../picture/roles';
import {
  type Box,
  haloOf,
  type LegendEntry,
  type Picture,
  type Shape,
  straightCurve,
} from '../../picture/shapes';
import { currentVertexOf } from '../../trace/marks';
import { countRemainingVertices } from '../../trace/remainder';
import type { Scene } from '../view';
import { arrowheads } from './arrows';
import { badgesOf, placeBadges } from './badges';
import { closeGaps, viewBoundsOf } from './close-gaps';
import { edgeShapes } from './graph-edges';
import { marginalShapes } from './marginals';
import { pieceShapes } from './pieces';
import { regionUnder } from './region';
import type { Remainder } from './remainder';
import { type Router, routerFor } from './routes';
import { setDots } from './set-dots';
import { shadesOf } from './shades';
import { heightOf, unitOf, vertexBoxes } from './sizes';
import { isTooLargeToDraw, staticGraphOf } from './static-graph';

const MAX_ARROWS = 1500;
/** While presenting, a graph with at most this many vertices has them enlarged by the factor `ENLARGEMENT`. */
const MAX_ENLARGED_VERTICES = 16;
const ENLARGEMENT = 1.4;

/** The minimum area in view while the user draws. On a phone, it keeps the vertices small enough to be joined. */
const MIN_EDITING_AREA = { w: 6.5 * SPACING, h: 4.5 * SPACING };

/** The drawing of the graph. With a `remainder`, it shows only the remaining vertices, which move into the gaps. */
export function graphPicture(
  {
    drawing,
    frame,
    palette,
    lit = NOTHING_LIT,
    selected,
    group = [],
    sketch,
    followsWork,
    isLarge,
    isEditing,
  }: Scene,
  remainder?: Remainder,
): Picture {
  const { graph } = drawing;
  const n = vertexCount(graph);
  const { sides } = lit;
  const sideOf = (v: number): Role =>
    lit.vertices.has(v) ? 'separator' : componentRole(sides?.within.has(v) ? 0 : 1);
  const rolesInStep = frame ? rolesOf(frame) : Array<Role>(n).fill('open');
  const roles = sides ? vertices(graph).map(sideOf) : rolesInStep;
  const scale = isLarge && n <= MAX_ENLARGED_VERTICES ? ENLARGEMENT : 1;
  const unit = scale * unitOf(graph);
  const h = scale * heightOf(graph);
  const clearance = 0.62 * heightOf(graph);
  const atRest = vertexBoxes(drawing, palette, scale, roles);
  const chosen = selected?.kind === 'vertex' ? [selected.vertex] : group;
  // A vertex that the user has selected, or found by its name, is shown even if it has been eliminated.
  const isShown = vertices(graph).map((v) => remainder?.isShown[v] ?? true);
  for (const v of chosen) isShown[v] = true;
  const inStretch = new Set(remainder?.stretch.vertices);
  const places =
    remainder &&
    closeGaps(
      drawing,
      atRest,
      remainder.stretch,
      vertices(graph).filter((v) => isShown[v] && !inStretch.has(v)),
    );
  const { positions } = places ?? drawing;
  const routeAtRest = routerFor(positions, clearance, places?.placed);
  // A contracted vertex is hidden under its host, the vertex that it was merged into. Its edges end at the host.
  const hosts = vertices(graph);
  for (const [v, into] of frame?.merges.toReversed() ?? []) hosts[v] = hosts[into];
  const route: Router = (v, w) => routeAtRest(hosts[v], hosts[w]);
  const boxes = atRest.map((box, v): Box =>
    hosts[v] === v && isShown[v]
      ? { ...box, ...positions[v], isInStaticGraph: roles[v] === 'open' }
      : { ...box, ...positions[hosts[v]], alpha: 0, subject: undefined },
  );

  const lines = edgeShapes({
    drawing: { graph, positions: hosts.map((v) => positions[v]) },
    frame,
    roles: hosts.map((v) => roles[v]),
    palette,
    route,
    unit,
    visibility: remainder && { isShown, hosts, edgeCount: remainder.stretch.edgeCount },
  });
  const pointed = sides ? [] : [...lit.vertices].filter((v) => isShown[v]).map((v) => boxes[v]);
  const under = lit.isRegion
    ? regionUnder(pointed, boxes, 14 * unit, mix(palette.pointed, palette.surface, 0.2), palette.surface)
    : pointed.map((box): Shape => haloOf(box, 9 * unit, palette.pointed));
  const bars = marginalShapes(drawing, frame, boxes, route, palette);
  const dots = setDots(frame, boxes, palette);
  const over: Shape[] = [...bars, ...pieceShapes(frame, boxes, unit, palette), ...dots];
  for (const [i, edge] of (lit.edges ?? []).entries())
    if (edge.every((v) => isShown[hosts[v]]))
      under.push({
        kind: 'curve',
        key: `halo edge ${i}`,
        layer: -1,
        points: route(...edge),
        stroke: palette.pointed,
        line: 11 * unit,
      });
  const shades = shadesOf(graph, frame, boxes, route, unit, palette);
  // While the user points at a bag, the regions of the other bags are hidden.
  under.unshift(...shades.shapes.filter(({ kind }) => kind !== 'area' || !lit.isRegion));
  under.push(...lines.shapes);
  if (frame?.phase.directed && graph.arcs && graph.arcs.length <= MAX_ARROWS) {
    under.push(
      ...arrowheads(graph.arcs, boxes, route, (child) =>
        child === currentVertexOf(frame) ? palette.touched : palette.edge,
      ),
    );
  }

  const marker = { stroke: palette.accent, line: 3 * unit };
  if (selected?.kind === 'edge' && selected.edge.every((v) => isShown[hosts[v]]))
    under.push({
      kind: 'curve',
      key: 'selection',
      layer: 3,
      points: route(...selected.edge),
      ...marker,
      line: 6 * unit,
    });
  for (const v of chosen)
    over.push({
      ...haloOf(boxes[v], 5 * unit, ''),
      fill: undefined,
      key: `selection ${group.indexOf(v)}`,
      ...marker,
    });
  if (sketch)
    under.push({
      kind: 'curve',
      key: 'sketch',
      layer: 3,
      points: straightCurve(positions[sketch.from], sketch.to),
      ...marker,
    });

  const margin = ((bars.length > 0 ? 8 : 24) * unit) / scale;
  const bounds = places
    ? viewBoundsOf(
        places.placed.map((v) => ({ ...atRest[v], ...positions[v] })),
        margin,
      )
    : boundsOf([...boxes, ...bars], margin);
  const legend: LegendEntry[] = [
    ...legendOfRoles(
      hosts.filter((v) => isShown[v]).map((v) => roles[v]),
      palette,
      frame?.phase.terms,
    ),
    ...lines.legend,
    ...shades.legend,
    ...dots.slice(0, 1).map(({ fill, stroke }): LegendEntry => ({
      text: 'in a set',
      sample: { kind: 'box', w: 7, h: 7, radius: 3.5, fill, stroke, line: 0.6 },
    })),
  ];
  if (frame) {
    const badges = placeBadges(
      badgesOf(graph, frame, roles, palette).filter(({ vertex }) => isShown[vertex]),
      { graph, positions },
      boxes,
      (frame.phase.showsWeights ? 17 : 14) * unit,
      bounds,
    );
    over.push(...badges);
    const term = frame.phase.terms?.label ?? frame.phase.terms?.class;
    if (term && badges.some(({ stroke }) => stroke)) {
      legend.push({
        text: term,
        sample: { kind: 'box', w: 18, h: 12, radius: 3, stroke: palette.edge, line: 1 },
      });
    }
    const tagTerm = frame.phase.terms?.tag;
    if (tagTerm && badges.some(({ fill }) => fill === palette.ink))
      legend.push({ text: tagTerm, sample: { kind: 'box', w: 18, h: 12, radius: 3, fill: palette.ink } });
  }
  if (frame && remainder)
    legend.push({
      text: `${formatCount(countRemainingVertices(frame))} of ${formatCount(n)} left`,
      sample: { kind: 'box', w: 13, h: 13, ...lookOf('open', palette, 13) },
    });
  const active = followsWork ? boxes.filter((_, v) => !isQuiet(roles[v])) : [];
  const focus = active.length > 0 ? boundsOf(active, 1.6 * h) : bounds;
  const viewBounds = {
    ...focus,
    w: Math.max(focus.w, Math.min(bounds.w, 10 * h), isEditing ? MIN_EDITING_AREA.w : 0),
    h: Math.max(focus.h, Math.min(bounds.h, 10 * h), isEditing ? MIN_EDITING_AREA.h : 0),
  };
  return {
    under,
    vertices: boxes,
    over,
    staticGraph: isTooLargeToDraw(graph)
      ? undefined
      : staticGraphOf(
          drawing,
          palette,
          lines.base ?? 'faded',
          scale,
          routerFor(drawing.positions, clearance),
        ),
    hidesStaticGraph: !lines.base,
    bounds: viewBounds,
    legend,
  };
}
