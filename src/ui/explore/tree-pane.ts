import { slice } from '../../lab/state';
import type { Size } from '../../picture/shapes';

/**
 * The size of the side pane when it was last visible. The graph layout "Along the tree" needs it, to lay out the tree
 * exactly as that pane does.
 */
export const treePane = slice<{ size: Size }>('treePane', { size: { w: 546, h: 561 } });
