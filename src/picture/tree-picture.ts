import { shared } from '../graph/decomposition';
import { letterName, type Point } from '../graph/drawing';
import type { Graph } from '../graph/graph';
import { formatCount } from '../graph/words';
import { boundsOf, clamp, type Rect } from '../layout/geometry';
import { shortNames, textWidth } from '../layout/text';
import type { Direction } from '../layout/tidy-tree';
import type { Bag } from '../trace/step';
import type { Frame } from '../trace/timeline';
import { faultyBags, legendOfMarks, markedLook } from './bag-marks';
import { CHIP, chipLook } from './chips';
import { haloOf } from './graph-picture';
import { mix, type Palette } from './palette';
import { type Lit, NOTHING_LIT } from './pointing';
import { componentRole, isQuiet, lookOf, type Role, rolesOf } from './roles';
import type { Box, Cubic, Curve, LegendEntry, Picture, Shape } from './shapes';
import { largestOf } from './tree-director';
import { type Bags, type Grid, MOST_CHIPS, type Plan } from './tree-plan';

export interface TreeScene {
  readonly graph: Graph;
  readonly frame: Frame;
  /** Every bag that the plan has a place for. */
  readonly planned: Bags;
  readonly plan: Plan;
  readonly direction: Direction;
  readonly palette: Palette;
  readonly lit?: Lit;
}

/** The bags that exist in a frame, as opposed to those that only have a place. */
export const builtBags = (frame: Frame, planned: Bags): Bags =>
  frame.phase.panel === 'outcome' ? planned : frame.bags;

/** From the side of the child that faces the parent, to the nearest part of the parent's facing side. */
function linkBetween(child: Rect, parent: Rect, direction: Direction): Cubic {
  const flip = <T extends Point>(p: T): T => (direction === 'down' ? p : { ...p, x: p.y, y: p.x });
  const [a, b] = [child, parent].map((box) =>
    direction === 'down' ? box : { ...flip(box), w: box.h, h: box.w },
  );
  // A tree that is drawn from its centre has some parents below their children.
  if (a.y < b.y) {
    const [p, q, r, s] = linkBetween(parent, child, direction);
    return [s, r, q, p];
  }
  const slack = Math.max(0, b.w / 2 - 14);
  const from = { x: a.x, y: a.y - a.h / 2 };
  const to = { x: b.x + clamp((a.x - b.x) * 0.6, -slack, slack), y: b.y + b.h / 2 };
  const middle = Math.max((from.y + to.y) / 2, from.y - 24);
  return [flip(from), flip({ x: from.x, y: middle }), flip({ x: to.x, y: middle }), flip(to)];
}

function linkShapes({ frame, planned, plan, direction, palette, lit = NOTHING_LIT }: TreeScene): Shape[] {
  const built = builtBags(frame, planned);
  const loose = new Set(frame.focus.looseLinks);
  const active = new Set(frame.focus.links);
  const shapes: Shape[] = [];
  for (const [id, bag] of planned) {
    const [place, above] = [plan.places.get(id), plan.places.get(bag.parent)];
    if (!place || !above) continue;
    const points = linkBetween(place, above, direction);
    // A bag that takes another's place takes over its edge; the edges between the pieces grow out of the old bag.
    const from =
      bag.origin === undefined ? undefined : `${bag.slot === undefined ? 'bag' : 'link'} ${bag.origin}`;
    const link: Curve = { kind: 'curve', key: `link ${id}`, from, points, stroke: palette.edge, line: 2 };
    if (!built.has(id) || !built.has(bag.parent)) {
      shapes.push({ ...link, key: `future link ${id}`, stroke: palette.faint, line: 1.2 });
      if (built.has(id)) shapes.push({ ...link, part: [0, 0.5] });
    } else if (loose.has(id)) {
      const hangsFromAbove = frame.focus.bags?.includes(id);
      shapes.push({ ...link, part: hangsFromAbove ? [0.6, 1] : [0, 0.4], stroke: palette.touched, line: 3 });
    } else {
      if (lit.links.has(id))
        shapes.push({
          ...link,
          key: `halo link ${id}`,
          from: undefined,
          layer: -1,
          stroke: palette.pointed,
          line: 10,
        });
      const pen = active.has(id) ? { stroke: palette.touched, line: 3.2 } : {};
      shapes.push({ ...link, ...pen, subject: { kind: 'link', bag: id } });
    }
  }
  const [one, other] = (frame.focus.strayLink ?? []).map((id) => plan.places.get(id));
  if (one && other) {
    const bow = (place: Rect): Point => ({
      x: Math.max(one.x + one.w / 2, other.x + other.w / 2) + 34,
      y: place.y + (direction === 'down' ? 26 : 0),
    });
    shapes.push({
      kind: 'curve',
      key: 'stray link',
      points: [one, bow(one), bow(other), other],
      stroke: palette.bad,
      line: 3.2,
    });
  }
  return shapes;
}

/** Once components are known, a bag at work sorts its vertices by them, so that it parts along a seam. */
function inSeamOrder(bag: Bag, { focus }: Frame): readonly number[] {
  const rank = new Map<number, number>();
  focus.components?.forEach((part, i) => part.forEach((v) => rank.set(v, i === 0 ? -1 : i)));
  return bag.vertices.toSorted((a, b) => (rank.get(a) ?? 0) - (rank.get(b) ?? 0));
}

function contentShapes(
  id: number,
  bag: Bag,
  box: Box,
  grid: Grid & { open: boolean },
  scene: TreeScene,
  roleOf: (v: number) => Role,
): Box[] {
  const { graph, frame, palette, lit = NOTHING_LIT } = scene;
  const names = shortNames(graph.names);
  const { length } = bag.vertices;
  const plain = { kind: 'box', layer: 2, radius: 0, ink: palette.muted, size: 12 } as const;
  if (length === 0) return [{ ...plain, key: `count ${id}`, x: box.x, y: box.y, w: 0, h: 0, text: '∅' }];
  if (grid.columns === 0)
    return [{ ...plain, key: `count ${id}`, x: box.x, y: box.y, w: 0, h: 0, text: `×${length}` }];

  const ordered = frame.focus.bags?.includes(id) ? inSeamOrder(bag, frame) : bag.vertices;
  const count = Math.min(length, MOST_CHIPS);
  const rows = Math.ceil(count / grid.columns);
  return ordered.slice(0, count).map((v, i): Box => {
    const row = Math.floor(i / grid.columns);
    const inRow = Math.min(grid.columns, count - row * grid.columns);
    const x = box.x + ((i % grid.columns) - (inRow - 1) / 2) * grid.cell.w;
    const y = box.y + (row - (rows - 1) / 2) * grid.cell.h;
    if (i === MOST_CHIPS - 1 && length > MOST_CHIPS)
      return { ...plain, key: `count ${id}`, x, y, w: 0, h: 0, text: `+${length - i}` };
    const common = {
      kind: 'box',
      layer: 2,
      key: `chip ${id} ${v}`,
      from: bag.origin === undefined ? undefined : `chip ${bag.origin} ${v}`,
      x,
      y,
    } as const;
    const role = roleOf(v);
    if (!grid.open) {
      const fill = lit.vertices.has(v)
        ? palette.ink
        : isQuiet(role)
          ? palette.edge
          : lookOf(role, palette, 0).stroke;
      return { ...common, w: 4.6, h: 4.6, radius: 2.3, fill };
    }
    const look = chipLook(
      role,
      lit.vertices.has(v) && (lit.bags.has(id) || touchesLitLink(id, scene)),
      box.fill ?? palette.surface,
      palette,
    );
    return {
      ...common,
      w: grid.cell.w - CHIP.gap,
      h: CHIP.height - CHIP.gap,
      text: names[v],
      size: CHIP.size,
      ...look,
    };
  });
}

const touchesLitLink = (id: number, { planned, lit = NOTHING_LIT }: TreeScene) =>
  lit.links.has(id) || [...lit.links].some((link) => planned.get(link)?.parent === id);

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
