/** The board is seen at a slant, which scales its height by this factor. */
export const SLANT = 0.84;

/** From the centre of a hexagon of width 1 to its top corner. */
export const HEX_HALF_HEIGHT = SLANT / Math.sqrt(3);

/** In pitches: a little less than 1, which leaves a gap between neighbours. */
export const CELL_WIDTH = 0.95;
