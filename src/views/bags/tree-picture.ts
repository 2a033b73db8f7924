import { commonVertices } from '../../graph/decomposition';
import { boundsOf } from '../../layout/geometry';
import { CHIP } from '../../picture/chips';
import { NOTHING_LIT } from '../../picture/pointing';
import { type Role, rolesOf } from '../../picture/roles';
import { type Box, haloOf, type Picture } from '../../picture/shapes';
import { markOf } from '../../trace/marks';
import { contentShapes } from './bag-contents';
import { BagLooks, sampleOfBag } from './bag-look';
import { hiddenCountShapes, legendOfHidden } from './hidden-count';
import { linkShapes } from './tree-links';
import type { TreeScene } from './tree-scene';

/** For each bag that a marked tree edge joins to the bag at work: the vertices that the two bags share. */
function consultedVertices({ frame, planned, atWork }: TreeScene): Map<number, Set<number>> {
  const consulted = new Map<number, Set<number>>();
  for (const id of markOf(frame, 'links')?.ids ?? []) {
    const lower = planned.get(id);
    const upper = planned.get(planned.get(id)?.parent ?? -1);
    if (lower && upper)
      consulted.set(
        atWork.has(id) ? lower.parent : id,
        new Set(commonVertices(lower.vertices, upper.vertices)),
      );
  }
  return consulted;
}

export function treePicture(given: Omit<TreeScene, 'atWork'>): Picture {
  const { graph, frame, planned, plan, palette, lit = NOTHING_LIT } = given;
  const looks = new BagLooks(graph, frame, palette, lit);
  const scene = { ...given, atWork: looks.atWork };
  const built = frame.bags;
  const roles = rolesOf(frame);
  const consulted = consultedVertices(scene);
  const boxes: Box[] = [];
  const contents: Box[] = [];
  const halos: Box[] = [];

  for (const [id, bag] of planned) {
    const place = plan.places.get(id);
    const grid = plan.grids.get(id);
    if (!place || !grid) continue;
    contents.push(...hiddenCountShapes(id, plan, palette));
    const { box, size, tag = size } = looks.bag(id, place, Math.min(10, place.h / 2));
    boxes.push(box);
    if (!built.has(id)) continue;
    if (lit.bags.has(id)) halos.push(haloOf(box, 5, palette.pointed));

    const roleOf = (v: number): Role => {
      if (lit.sides) return lit.vertices.has(v) ? 'separator' : 'open';
      if (looks.atWork.has(id) || roles[v] === 'faulty') return roles[v];
      if (!consulted.get(id)?.has(v)) return 'open';
      return roles[v] === 'member' ? 'touched' : roles[v];
    };
    contents.push(...contentShapes(id, bag, box, grid, scene, roleOf));
    // A folded bag has little room, so it shows its tag only if the tag has the number of the bag in its file.
    if (tag && (grid.open || bag.mark?.number !== undefined)) contents.push(tag);
  }

  const closed = [...plan.grids].flatMap(([id, { open }]) => (!open && built.has(id) ? id : []));
  const folded = new Set([...closed, ...(plan.hidden?.keys() ?? [])]);
  const legend = looks.legend();
  if (closed.length > 0)
    legend.push({
      text: 'folded',
      sample: { ...sampleOfBag(palette), text: '•••', size: 9, ink: palette.edge },
    });
  if (plan.hidden) legend.push(legendOfHidden(palette));
  return {
    under: [...halos, ...linkShapes(scene), ...boxes, ...contents],
    vertices: [],
    over: [],
    bounds:
      graph.network || [...built.values()].some(({ mark }) => mark)
        ? boundsOf([plan.bounds, ...contents], markOf(frame, 'stray-link') ? 24 : 2)
        : plan.bounds,
    folded: folded.size > 0 ? folded : undefined,
    nameSize: folded.size > 0 ? undefined : CHIP.size,
    spotlight: looks.spotlight(plan.places),
    legend,
  };
}
