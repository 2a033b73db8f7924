import type { Graph } from '../graph/graph';
import type { Direction } from '../layout/tidy-tree';
import type { Frame } from '../trace/timeline';
import type { Palette } from './palette';
import type { Lit } from './pointing';
import type { Bags, Plan } from './tree-plan';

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
