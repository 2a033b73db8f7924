import type { Graph } from '../graph/graph';
import type { Frame, Timeline } from '../trace/timeline';
import { boardPicture } from './board-picture';
import type { Palette } from './palette';
import type { Lit } from './pointing';
import { BLANK, type Picture } from './shapes';
import { NONE_OPENED, type Opened, TreeDirector } from './tree-director';
import { treePicture } from './tree-picture';
import type { Plan, Size } from './tree-plan';

export const showsTree = ({ phase }: Frame): boolean =>
  phase.panel === 'tree' || phase.panel === 'growing-tree' || phase.panel === 'outcome';

/** Makes the picture beside the graph, a tree or a board, for the frames of one run in one pane. */
export class SidePictures {
  /** One for the run, and one for its epilogue. */
  private readonly directors: TreeDirector[] = [];
  /** Pointing redraws a frame many times, and need not lay it out again. */
  private last?: { frame: Frame; opened: Opened; plan: Plan };

  constructor(
    private readonly graph: Graph,
    private readonly timeline: Timeline,
    private readonly pane: Size,
  ) {}

  of(frame: Frame, palette: Palette, opened: Opened = NONE_OPENED, lit?: Lit): Picture {
    const { graph, timeline, pane } = this;
    if (!showsTree(frame)) return boardPicture({ graph, frame, palette, lit, aspect: pane.w / pane.h });
    if (timeline.result.bags.size === 0) return BLANK;
    const isEpilogue = frame.index > timeline.run.resultIndex;
    const director = (this.directors[Number(isEpilogue)] ??= new TreeDirector(
      graph,
      timeline,
      pane,
      isEpilogue,
    ));
    if (this.last?.frame !== frame || this.last.opened !== opened)
      this.last = { frame, opened, plan: director.plan(frame, opened) };
    const { direction } = director.format;
    return treePicture({
      graph,
      frame,
      palette,
      lit,
      direction,
      plan: this.last.plan,
      planned: director.plannedBags(frame),
    });
  }
}
