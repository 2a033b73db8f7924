import { slice } from '../../lab/state';
import type { Size } from '../../picture/shapes';

/** The size of the tree's picture when it was last on screen. "Along the tree" repeats the layout that it has there. */
export const treePane = slice<{ size: Size }>('treePane', { size: { w: 546, h: 561 } });
