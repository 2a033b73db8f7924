import { adjacent, vertexCount, vertices } from '../../graph/graph';
import { boundsOf } from '../../layout/geometry';
import { mix } from '../../picture/palette';
import { NOTHING_LIT } from '../../picture/pointing';
import { componentRole, isQuiet, legendOfRoles, lookOf, type Role, rolesOf } from '../../picture/roles';
import { haloOf, type LegendEntry, type Picture, type Shape, straight } from '../../picture/shapes';
import { currentOf, markOf } from '../../trace/marks';
import type { Scene } from '../view';
import { arrowheads } from './arrows';
import { badgesOf, placeBadges } from './badges';
import { edgeShapes } from './graph-edges';
import { heldGraph, isTangled } from './held';
import { regionUnder } from './region';
import { routerFor } from './routes';
import { heightOf, unitOf, vertexBoxes } from './sizes';

const MOST_ARROWS = 1500;

export function graphPicture({
  drawing,
  frame,
  palette,
  lit = NOTHING_LIT,
  selected,
  group = [],
  sketch,
  followsWork,
}: Scene): Picture {
  const { graph, positions } = drawing;
  const n = vertexCount(graph);
  const { sides } = lit;
  const sideOf = (v: number): Role =>
    lit.vertices.has(v) ? 'separator' : componentRole(sides?.within.has(v) ? 0 : 1);
  const roles = sides ? vertices(graph).map(sideOf) : frame ? rolesOf(frame) : Array<Role>(n).fill('open');
  const [unit, h] = [unitOf(graph), heightOf(graph)];
  const route = routerFor(positions, 0.62 * h);
  const boxes = vertexBoxes(drawing, palette, roles).map((box, v) => ({
    ...box,
    isHeld: roles[v] === 'open',
  }));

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
  for (const v of selected?.kind === 'vertex' ? [selected.vertex] : group)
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
  const held = isTangled(graph) ? undefined : heldGraph(drawing, palette, lines.base ?? 'faded', route);
  return { under, vertices: boxes, over, held, hidesHeld: !lines.base, bounds: seen, legend };
}
