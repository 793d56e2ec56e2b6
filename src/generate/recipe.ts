import type { Goal } from "../rules/puzzle.js";

export const THRESHOLD = 10;
export const MIN_STACKS_PER_COLOUR = 2;
export const COLOUR_NAMES = ["red", "blue", "green", "yellow", "purple", "orange", "pink", "teal"];

/** Both ends are included. */
export type Range = readonly [min: number, max: number];

/** The goal and the size of a puzzle to be generated. Each generator adds how the puzzle must play. */
export interface Recipe {
  readonly goal: Goal;
  readonly cells: Range;
  /**
   * With solid stacks, this must be more than half the cells for `fitting` and more than a sixth for `empty`.
   * With fewer colours, one of the paper's shortcuts may win the puzzle without any thought.
   */
  readonly colours: number;
}
