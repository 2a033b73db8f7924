import { READABLE_SIZE } from '../../picture/camera';
import { NOTHING_LIT } from '../../picture/pointing';
import { BLANK } from '../../picture/shapes';
import { bagsAtWork } from '../../trace/marks';
import type { Bags } from '../../trace/step';
import { worksOnBags } from '../../trace/timeline';
import { bagsView } from '../bags';
import { largestOf, plannedIn } from '../bags/bag-look';
import { BIG_BAG } from '../bags/tree-plan';
import { NONE_OPENED, type View } from '../view';
import { outlinePicture } from './outline-picture';
import { type Plan, planOutline } from './plan';

/** Every name once: a bag shows its size, and what it adds to its parent. */
export const outlineView: View = {
  ...bagsView,
  id: 'outline',
  name: 'Outline',
  hint: 'size + the vertices it adds',

  open(graph, _, pane) {
    let last: { bags: Bags; key: string; plan: Plan } | undefined;
    return ({ frame, palette, lit = NOTHING_LIT, opened = NONE_OPENED }) => {
      const bags = frame && plannedIn(frame);
      if (!frame || !bags?.size) return BLANK;
      const atWork = worksOnBags(frame) && !frame.isFinal ? bagsAtWork(frame).slice(0, 12) : [];
      const asked = [...(opened === 'all' ? bags.keys() : opened), ...atWork];
      const key = String(asked);
      if (last?.bags !== bags || last.key !== key) {
        const [largest] = largestOf(bags);
        const offered = atWork.length === 0 && (bags.get(largest)?.vertices.length ?? 0) <= BIG_BAG;
        let plan = planOutline(graph, bags, new Set(offered ? [largest, ...asked] : asked), pane);
        // The largest bag opens only if that leaves the names readable, or they are not readable anyway.
        if (offered && plan.nameSize < READABLE_SIZE) {
          const closed = planOutline(graph, bags, new Set(asked), pane);
          if (closed.nameSize >= READABLE_SIZE) plan = closed;
        }
        last = { bags, key, plan };
      }
      return outlinePicture(graph, frame, last.plan, palette, lit);
    };
  },
};
