import { shared } from '../graph/decomposition';
import { letterName } from '../graph/drawing';
import { formatCount } from '../graph/words';
import { boundsOf } from '../layout/geometry';
import { shortNames, textWidth } from '../layout/text';
import { contentShapes } from './bag-contents';
import { faultyBags, legendOfMarks, markedLook } from './bag-marks';
import { haloOf } from './graph-picture';
import { mix, type Palette } from './palette';
import { NOTHING_LIT } from './pointing';
import { componentRole, lookOf, type Role, rolesOf } from './roles';
import type { Box, LegendEntry, Picture } from './shapes';
import { largestOf } from './tree-director';
import { linkShapes } from './tree-links';
import { builtBags, type TreeScene } from './tree-scene';

/** The colours of a bag at work, and its name in the sentence if it came from a split. */
function workingLook(
  index: number,
  { frame, palette }: TreeScene,
): { fill: string; stroke: string; tag?: string } {
  if (frame.focus.bags?.length === 1) return { fill: palette.currentSoft, stroke: palette.currentLine };
  if (index === 0) return { fill: palette.separatorSoft, stroke: palette.separator, tag: 'S' };
  const { fill, stroke } = lookOf(componentRole(index - 1), palette, 0);
  return { fill: mix(fill, palette.surface, 0.8), stroke, tag: `S ∪ ${letterName(index - 1).toUpperCase()}` };
}

/** For the bags across the lit tree edges: the vertices that they share with the bag at work. */
function consultedVertices({ frame, planned }: TreeScene): Map<number, Set<number>> {
  const consulted = new Map<number, Set<number>>();
  for (const id of frame.focus.links ?? []) {
    const [lower, upper] = [planned.get(id), planned.get(planned.get(id)?.parent ?? -1)];
    if (lower && upper)
      consulted.set(
        frame.focus.bags?.includes(id) ? lower.parent : id,
        new Set(shared(lower.vertices, upper.vertices)),
      );
  }
  return consulted;
}

const foldedBranch = (palette: Palette) => ({
  radius: 4,
  fill: palette.accent,
  ink: palette.onStrong,
  size: 9,
});

export function treePicture(scene: TreeScene): Picture {
  const { frame, planned, plan, palette, lit = NOTHING_LIT } = scene;
  const built = builtBags(frame, planned);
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
    const working = frame.focus.bags?.indexOf(id) ?? -1;
    const { tag, ...look } =
      working >= 0
        ? workingLook(working, scene)
        : bag.mark
          ? markedLook(bag.mark, shortNames(scene.graph.names), palette)
          : { tag: undefined, fill: palette.inset, stroke: largest.has(id) ? palette.ink : palette.edge };
    const from = bag.origin === undefined ? undefined : `bag ${bag.origin}`;
    const line = largest.has(id) ? 2.6 : working >= 0 ? 1.8 : 1.1;
    const box: Box = { ...outline, key: `bag ${id}`, from, ...look, line, subject: { kind: 'bag', bag: id } };
    boxes.push(box);
    if (lit.bags.has(id)) halos.push(haloOf(box, 5, palette.pointed));

    const roleOf = (v: number): Role => {
      if (working >= 0 || roles[v] === 'faulty') return roles[v];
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
  const entries: [boolean, LegendEntry][] = [
    [
      frame.focus.bags?.length === 1,
      {
        text: frame.phase.panel === 'tree' ? 'chosen bag' : 'new bag',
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
      Boolean(frame.focus.looseLinks?.length || frame.focus.links?.length),
      {
        text: frame.focus.looseLinks ? 'reattaching' : 'neighbour',
        sample: { kind: 'line', stroke: palette.touched, line: 3 },
      },
    ],
  ];
  const atWork = (
    frame.focus.bags ??
    (frame.phase.panel === 'growing-tree' && !frame.isFinal ? [built.size] : faultyBags(built))
  ).flatMap((id) => plan.places.get(id) ?? []);
  return {
    under: [...halos, ...linkShapes(scene), ...boxes, ...contents],
    vertices: [],
    over: [],
    bounds: [...built.values()].some(({ mark }) => mark)
      ? boundsOf([plan.bounds, ...contents], frame.focus.strayLink ? 24 : 2)
      : plan.bounds,
    folded: folded.size > 0 ? folded : undefined,
    spotlight: atWork.length > 0 ? boundsOf(atWork, 20) : undefined,
    legend: [...legendOfMarks(built, palette), ...entries.flatMap(([shown, entry]) => (shown ? entry : []))],
  };
}
