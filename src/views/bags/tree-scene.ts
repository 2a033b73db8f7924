import type { Graph } from '../../graph/graph';
import type { Direction } from '../../layout/tidy-tree';
import type { Palette } from '../../picture/palette';
import type { Lit } from '../../picture/pointing';
import type { Mark } from '../../trace/marks';
import type { Bags } from '../../trace/step';
import type { Frame } from '../../trace/timeline';
import type { TreePlan } from './tree-plan';

export interface TreeScene {
  readonly graph: Graph;
  readonly frame: Frame;
  /** The bags of the tree, including the future bags of a growing tree. */
  readonly planned: Bags;
  readonly atWork: ReadonlyMap<number, Mark & { kind: 'bag' }>;
  readonly plan: TreePlan;
  readonly direction: Direction;
  readonly palette: Palette;
  readonly lit?: Lit;
}
