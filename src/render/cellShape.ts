import { layersOf, type Puzzle } from "../rules/puzzle.js";
import { SLANT } from "./layout/hexagon.js";

/**
 * The shape of a board's cells. A solid stack may overlap the bottom of the stack behind it, but a layered stack
 * shows its layers there. So a layered puzzle's cells are stretched until its deepest stack fits inside one.
 */
export interface CellShape {
  /** How much flatter than a regular hexagon the top and the bottom are. */
  readonly slant: number;
  /** In pitches: what is added to the upright sides. */
  readonly stretch: number;
}

export const SOLID_SHAPE: CellShape = { slant: SLANT, stretch: 0 };

/** A layered stack is seen more from the side. */
export const LAYERED_SLANT = 0.62;
/** In pitches: the height of a buried layer on the board. */
export const BAND_HEIGHT = 0.225;
const ROOM_AROUND_A_STACK = 0.11;

/** The most layers that a stack of the puzzle has. No move adds a layer to a stack. */
export function mostLayers({ stacks, start = [] }: Pick<Puzzle, "stacks" | "start">): number {
  return Math.max(1, ...[...stacks, ...start].map((stack) => (stack?.under ? layersOf(stack).length : 1)));
}

export function cellShape(layers: number): CellShape {
  return layers > 1
    ? { slant: LAYERED_SLANT, stretch: (layers - 1) * BAND_HEIGHT + ROOM_AROUND_A_STACK }
    : SOLID_SHAPE;
}

/** In pitches: from the middle of a cell of width 1 to its top corner. */
export function cellHalfHeight({ slant, stretch }: CellShape): number {
  return slant / Math.sqrt(3) + stretch / 2;
}
