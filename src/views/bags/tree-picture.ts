import { shared } from '../../graph/decomposition';
import { formatCount } from '../../graph/words';
import { boundsOf } from '../../layout/geometry';
import { shortNames, textWidth } from '../../layout/text';
import { mix, type Palette } from '../../picture/palette';
import { NOTHING_LIT } from '../../picture/pointing';
import { componentRole, lookOf, type Role, rolesOf } from '../../picture/roles';
import { type Box, haloOf, type LegendEntry, type Picture } from '../../picture/shapes';
import { type Mark, markOf, marksOf } from '../../trace/marks';
import { isGrowing, worksOnBags } from '../../trace/timeline';
import { contentShapes } from './bag-contents';
import { faultyBags, legendOfMarks, markedLook } from './bag-marks';
import { largestOf } from './folding';
import { linkShapes } from './tree-links';
import type { TreeScene } from './tree-scene';

function workingLook(
  { colour, tag }: Mark & { kind: 'bag' },
  palette: Palette,
): { fill: string; stroke: string; tag?: string } {
  if (colour === undefined) return { fill: palette.currentSoft, stroke: palette.currentLine, tag };
  if (colour === 'separator') return { fill: palette.separatorSoft, stroke: palette.separator, tag };
  const { fill, stroke } = lookOf(componentRole(colour), palette, 0);
  return { fill: mix(fill, palette.surface, 0.8), stroke, tag };
}

/** For the bags across the lit tree edges: the vertices that they share with the bag at work. */
function consultedVertices({ frame, planned, atWork }: TreeScene): Map<number, Set<number>> {
  const consulted = new Map<number, Set<number>>();
  for (const id of markOf(frame, 'links')?.ids ?? []) {
    const [lower, upper] = [planned.get(id), planned.get(planned.get(id)?.parent ?? -1)];
    if (lower && upper)
      consulted.set(atWork.has(id) ? lower.parent : id, new Set(shared(lower.vertices, upper.vertices)));
  }
  return consulted;
}

const foldedBranch = (palette: Palette) => ({
  radius: 4,
  fill: palette.accent,
  ink: palette.onStrong,
  size: 9,
});

export function treePicture(given: Omit<TreeScene, 'atWork'>): Picture {
  const atWork = new Map(marksOf(given.frame, 'bag').map((mark) => [mark.id, mark]));
  const scene = { ...given, atWork };
  const { frame, planned, plan, palette, lit = NOTHING_LIT } = scene;
  const built = frame.bags;
  const roles = rolesOf(frame);
  const largest = new Set(largestOf(built));
  const consulted = consultedVertices(scene);
  const boxes: Box[] = [];
  const contents: Box[] = [];
  const halos: Box[] = [];

  for (const [id, bag] of planned) {
    const [place, grid] = [plan.places.get(id), plan.grids.get(id)];
    if (!place || !grid) continue;
    const outline = { kind: 'box', layer: 1, ...place, radius: Math.min(10, place.h / 2) } as const;
    const hidden = plan.hidden?.get(id);
    if (hidden) {
      const text = `+${formatCount(hidden)}`;
      const corner = { x: place.x + place.w / 2 - 2, y: place.y + place.h / 2 + 1 };
      contents.push({
        kind: 'box',
        key: `hidden ${id}`,
        layer: 3,
        ...corner,
        w: textWidth(text, 9) + 5,
        h: 11,
        ...foldedBranch(palette),
        text,
        subject: { kind: 'bag', bag: id },
      });
    }
    if (!built.has(id)) {
      boxes.push({
        ...outline,
        key: `future bag ${id}`,
        fill: palette.surface,
        stroke: palette.faint,
        line: 1.2,
        dashed: true,
      });
      continue;
    }
    const working = atWork.get(id);
    const { tag, ...look } = working
      ? workingLook(working, palette)
      : bag.mark
        ? markedLook(bag.mark, shortNames(scene.graph.names), palette)
        : { tag: undefined, fill: palette.inset, stroke: largest.has(id) ? palette.ink : palette.edge };
    const from = bag.origin === undefined ? undefined : `bag ${bag.origin}`;
    const line = largest.has(id) ? 2.6 : working ? 1.8 : 1.1;
    const box: Box = { ...outline, key: `bag ${id}`, from, ...look, line, subject: { kind: 'bag', bag: id } };
    boxes.push(box);
    if (lit.bags.has(id)) halos.push(haloOf(box, 5, palette.pointed));

    const roleOf = (v: number): Role => {
      if (working || roles[v] === 'faulty') return roles[v];
      if (!consulted.get(id)?.has(v)) return 'open';
      return roles[v] === 'member' ? 'touched' : roles[v];
    };
    contents.push(...contentShapes(id, bag, box, grid, scene, roleOf));
    if (tag) {
      const w = textWidth(tag, 10) + 8;
      const corner = { x: box.x - box.w / 2 + w / 2 - 6, y: box.y - box.h / 2 - 5 };
      contents.push({
        kind: 'box',
        key: `tag ${id}`,
        drawsIn: [0.75, 1],
        layer: 3,
        ...corner,
        w,
        h: 13,
        radius: 4,
        fill: palette.ink,
        ink: palette.surface,
        text: tag,
        size: 10,
      });
    }
  }

  const sample = {
    kind: 'box',
    w: 24,
    h: 13,
    radius: 6.5,
    fill: palette.inset,
    stroke: palette.edge,
    line: 1,
  } as const;
  const closed = [...plan.grids].flatMap(([id, { open }]) => (!open && built.has(id) ? id : []));
  const folded = new Set([...closed, ...(plan.hidden?.keys() ?? [])]);
  const loose = markOf(frame, 'loose-links');
  const entries: [boolean, LegendEntry][] = [
    [
      atWork.size === 1,
      {
        text: worksOnBags(frame) ? 'chosen bag' : 'new bag',
        sample: { ...sample, fill: palette.currentSoft, stroke: palette.currentLine },
      },
    ],
    [built.size > 0, { text: 'largest bag', sample: { ...sample, stroke: palette.ink, line: 2.2 } }],
    [
      built.size < planned.size,
      { text: 'to come', sample: { ...sample, fill: undefined, stroke: palette.faint, dashed: true } },
    ],
    [closed.length > 0, { text: 'folded', sample: { ...sample, text: '•••', size: 9, ink: palette.edge } }],
    [
      plan.hidden !== undefined,
      { text: 'more bags', sample: { kind: 'box', w: 18, h: 12, ...foldedBranch(palette), text: '+9' } },
    ],
    [
      Boolean(loose?.ids.length || markOf(frame, 'links')?.ids.length),
      {
        text: loose ? 'reattaching' : 'neighbour',
        sample: { kind: 'line', stroke: palette.touched, line: 3 },
      },
    ],
  ];
  const watched = (
    atWork.size > 0
      ? [...atWork.keys()]
      : isGrowing(frame) && !frame.isFinal
        ? [built.size]
        : faultyBags(built)
  ).flatMap((id) => plan.places.get(id) ?? []);
  return {
    under: [...halos, ...linkShapes(scene), ...boxes, ...contents],
    vertices: [],
    over: [],
    bounds: [...built.values()].some(({ mark }) => mark)
      ? boundsOf([plan.bounds, ...contents], markOf(frame, 'stray-link') ? 24 : 2)
      : plan.bounds,
    folded: folded.size > 0 ? folded : undefined,
    spotlight: watched.length > 0 ? boundsOf(watched, 20) : undefined,
    legend: [...legendOfMarks(built, palette), ...entries.flatMap(([shown, entry]) => (shown ? entry : []))],
  };
}
