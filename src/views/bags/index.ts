import { TREE_FRAMING } from '../../picture/camera';
import { BLANK_PICTURE } from '../../picture/shapes';
import { markOf } from '../../trace/marks';
import type { Frame } from '../../trace/timeline';
import { NONE_OPENED, type OpenedBags, type View } from '../view';
import { plannedBagsOf } from './bag-look';
import { progressPicture } from './progress-picture';
import { ProgressPlanner } from './progress-plan';
import { treePicture } from './tree-picture';
import type { TreePlan } from './tree-plan';
import { TreePlanner } from './tree-planner';

export const bagsView: View = {
  id: 'bags',
  name: 'Bags',
  pane: 'side',
  framing: TREE_FRAMING,
  suits: (_, frame) => frame?.phase.shows === 'decomposition',

  open(graph, timeline, pane) {
    /** Index 0 is for the run itself, and index 1 is for its epilogue. */
    const planners: TreePlanner[] = [];
    let progressPlanner: ProgressPlanner | undefined;
    /** The last layout is cached, because moving the pointer redraws the same frame many times. */
    let last: { frame: Frame; opened: OpenedBags; plan: TreePlan } | undefined;
    return ({ frame, palette, lit, opened = NONE_OPENED }) => {
      if (!frame || !timeline || timeline.result.bags.size === 0) return BLANK_PICTURE;
      const progress = markOf(frame, 'progress');
      if (progress) {
        progressPlanner ??= new ProgressPlanner(graph, timeline, pane);
        if (last?.frame !== frame || last.opened !== opened)
          last = { frame, opened, plan: progressPlanner.plan(frame, opened) };
        const { direction } = progressPlanner.format;
        return progressPicture(
          { graph, frame, palette, lit, direction, plan: last.plan, planned: frame.bags },
          progress,
        );
      }
      const isEpilogue = frame.index > timeline.run.resultIndex;
      const planner = (planners[Number(isEpilogue)] ??= new TreePlanner(graph, timeline, pane, isEpilogue));
      if (last?.frame !== frame || last.opened !== opened)
        last = { frame, opened, plan: planner.plan(frame, opened) };
      const { direction } = planner.format;
      return treePicture({
        graph,
        frame,
        palette,
        lit,
        direction,
        plan: last.plan,
        planned: plannedBagsOf(frame),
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
