export const BLOCK_SHIFT = 8;
/** Ground is loaded and cached in square blocks of this many cells a side. */
export const BLOCK_CELLS = 1 << BLOCK_SHIFT;
/** Neighbouring blocks repeat their common posts, so that every cell has all four corners in one block. */
export const BLOCK_POSTS = BLOCK_CELLS + 1;
