import { slice } from './state';

/** A feature sets `isCrowded` while it shows a large panel in the side column. Optional panels then start closed. */
export const sideColumn = slice<{ isCrowded: boolean }>('side column', { isCrowded: false });
