import { TREE_FRAMING } from '../../picture/camera';
import { BLANK } from '../../picture/shapes';
import { markOf } from '../../trace/marks';
import type { Frame } from '../../trace/timeline';
import { NONE_OPENED, type Opened, type View } from '../view';
import { Folding } from './folding';
import { progressPicture } from './progress-picture';
import { ProgressPlans } from './progress-plan';
import { treePicture } from './tree-picture';
import type { TreePlan } from './tree-plan';
import { plannedIn } from './bag-look';

export const bagsView: View = {
  id: 'bags',
  name: 'Bags',
  pane: 'side',
  framing: TREE_FRAMING,
  suits: (_, frame) => frame?.phase.shows === 'decomposition',

  open(graph, timeline, pane) {
    /** One for the run, and one for its epilogue. */
    const foldings: Folding[] = [];
    let progressPlans: ProgressPlans | undefined;
    /** Pointing redraws a frame many times, and need not lay it out again. */
    let last: { frame: Frame; opened: Opened; plan: TreePlan } | undefined;
    return ({ frame, palette, lit, opened = NONE_OPENED }) => {
      if (!frame || !timeline || timeline.result.bags.size === 0) return BLANK;
      const progress = markOf(frame, 'progress');
      if (progress) {
        progressPlans ??= new ProgressPlans(graph, timeline, pane);
        if (last?.frame !== frame || last.opened !== opened)
          last = { frame, opened, plan: progressPlans.plan(frame, opened) };
        const { direction } = progressPlans.format;
        return progressPicture(
          { graph, frame, palette, lit, direction, plan: last.plan, planned: frame.bags },
          progress,
        );
      }
      const isEpilogue = frame.index > timeline.run.resultIndex;
      const folding = (foldings[Number(isEpilogue)] ??= new Folding(graph, timeline, pane, isEpilogue));
      if (last?.frame !== frame || last.opened !== opened)
        last = { frame, opened, plan: folding.plan(frame, opened) };
      const { direction } = folding.format;
      return treePicture({
        graph,
        frame,
        palette,
        lit,
        direction,
        plan: last.plan,
        planned: plannedIn(frame),
      });
    };
  },

  text({ names }, frame) {
    const bags = [...(frame?.bags ?? [])];
    const numbers = new Map(bags.map(([id], i) => [id, i + 1]));
    const item = (i: number) => {
      const [id, { vertices, mark, parent }] = bags[i];
      const facts = [
        vertices.map((v) => names[v]).join(', ') || 'none',
        mark?.kind.replace('-', ' '),
        numbers.has(parent) && `joined to bag ${numbers.get(parent)}`,
      ];
      return {
        head: `Bag ${i + 1}`,
        rest: facts.filter(Boolean).join('; '),
        subject: { kind: 'bag', bag: id } as const,
      };
    };
    return [{ title: 'Bags', count: bags.length, item }];
  },
};
