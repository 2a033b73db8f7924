import { textWidth } from '../../layout/text';
import { CHIP } from '../../picture/chips';
import { mix, type Palette } from '../../picture/palette';
import { NOTHING_LIT } from '../../picture/pointing';
import { componentRole, type Role, rolesOf } from '../../picture/roles';
import { type Box, haloOf, type LegendEntry, type Picture } from '../../picture/shapes';
import { type Mark, marksOf } from '../../trace/marks';
import { contentShapes } from './bag-contents';
import { hiddenCountShapes, legendOfHidden } from './hidden-count';
import { CAPTION, captionOf, focusOf, MIN_PROGRESS_ZOOM, spotlightOn, summaryOf } from './progress-plan';
import { linkShapes } from './tree-links';
import type { TreeScene } from './tree-scene';

type BagStatus = 'at work' | 'done' | 'to do';

const looksOf = (
  palette: Palette,
): Record<BagStatus, Pick<Box, 'fill' | 'stroke' | 'line' | 'dashed' | 'ink'>> => ({
  'at work': { fill: palette.currentSoft, stroke: palette.currentLine, line: 2.4, ink: palette.ink },
  done: { fill: palette.goodSoft, stroke: palette.good, line: 1.3, ink: palette.ink },
  'to do': { fill: palette.surface, stroke: palette.edge, line: 1.1, dashed: true, ink: palette.muted },
});

/** The picture of a tree during a computation on it, such as dynamic programming. A bag's look shows if it is done. */
export function progressPicture(
  given: Omit<TreeScene, 'atWork'>,
  { turns, turn, term }: Mark & { kind: 'progress' },
): Picture {
  const { graph, frame, plan, palette, lit = NOTHING_LIT } = given;
  const scene = { ...given, atWork: new Map(marksOf(frame, 'bag').map((mark) => [mark.id, mark])) };
  const looks = looksOf(palette);
  const roles = rolesOf(frame);
  const focus = focusOf(frame);
  const statuses = new Set<BagStatus>();
  const folded = new Set(plan.hidden?.keys());
  const halos: Box[] = [];
  const boxes: Box[] = [];
  const contents: Box[] = [];

  for (const [id, place] of plan.places) {
    const bag = frame.bags.get(id);
    const grid = plan.grids.get(id);
    if (!bag || !grid) continue;
    let status: BagStatus = turns[id] < turn ? 'done' : 'to do';
    if (scene.atWork.has(id)) status = 'at work';
    statuses.add(status);
    const side = lit.sides && palette[componentRole(lit.sides.below.has(id) ? 0 : 1)];
    const box: Box = {
      kind: 'box',
      key: `bag ${id}`,
      layer: 1,
      ...place,
      radius: 9,
      ...looks[status],
      ...(side && { fill: mix(side, palette.surface, 0.6) }),
      subject: { kind: 'bag', bag: id },
    };
    boxes.push(box);
    if (lit.bags.has(id)) halos.push(haloOf(box, 5, palette.pointed));
    const words = { kind: 'box', layer: 2, radius: 3, ink: looks[status].ink } as const;
    if (grid.open) {
      const roleOf = (v: number): Role => {
        if (lit.sides) return lit.vertices.has(v) ? 'separator' : 'open';
        return scene.atWork.size > 0 && focus.includes(id) ? roles[v] : 'open';
      };
      const text = captionOf(graph, frame, id, bag);
      const w = textWidth(text, CAPTION.size);
      // The caption starts at the bag's left edge, because a link arrives at the middle.
      contents.push(...contentShapes(id, bag, box, grid, scene, roleOf), {
        ...words,
        key: `caption ${id}`,
        x: place.x - (place.w - w) / 2 + 2,
        y: place.y - (place.h + CAPTION.height) / 2 - 1,
        w,
        h: CAPTION.size,
        fill: palette.surface,
        text,
        size: CAPTION.size,
        left: true,
        plain: status !== 'at work',
      });
    } else {
      folded.add(id);
      contents.push({
        ...words,
        key: `summary ${id}`,
        ...place,
        text: summaryOf(graph, bag),
        size: CHIP.size,
      });
    }
    contents.push(...hiddenCountShapes(id, plan, palette));
  }

  const legend = (['at work', 'done', 'to do'] as const)
    .filter((status) => statuses.has(status))
    .map((status): LegendEntry => ({
      text: status === 'done' ? term : status,
      sample: { kind: 'box', w: 20, h: 13, radius: 5, ...looks[status], line: 1.3 },
    }));
  const explain = (sign: string, text: string) =>
    legend.push({
      text,
      sample: {
        kind: 'box',
        w: textWidth(sign, 13),
        h: 13,
        radius: 0,
        text: sign,
        size: 13,
        ink: palette.ink,
      },
    });
  const kinds = new Set(Array.from(plan.places.keys(), (id) => frame.bags.get(id)?.mark?.kind));
  if (kinds.has('introduce')) explain('+', 'introduce');
  if (kinds.has('forget')) explain('−', 'forget');
  if (kinds.has(undefined) && folded.size > 0) explain('12', 'table entries');
  if (plan.hidden) legend.push(legendOfHidden(palette));
  return {
    under: [...halos, ...linkShapes(scene), ...boxes, ...contents],
    vertices: [],
    over: [],
    bounds: plan.bounds,
    folded: folded.size > 0 ? folded : undefined,
    nameSize: folded.size > 0 ? undefined : CHIP.size,
    spotlight: spotlightOn(focus, plan),
    minZoom: MIN_PROGRESS_ZOOM,
    legend,
  };
}
