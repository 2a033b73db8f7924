import { slice } from '../../lab/state';
import type { Size } from '../../picture/shapes';

/**
 * The size of the side pane when it was last visible. The graph layout "Along the tree" needs it, to lay out the tree
 * exactly as that pane does, and exports need it to choose the same view. `secondSize` is that of a second run's pane.
 */
export const treePane = slice<{ size: Size; secondSize?: Size }>('treePane', { size: { w: 546, h: 561 } });
