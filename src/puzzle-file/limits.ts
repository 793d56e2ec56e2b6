export interface PuzzleLimits {
  readonly cells: number;
  readonly stacks: number;
  readonly colours: number;
  readonly threshold: number;
}

export const MAX_PUZZLE_FILE_BYTES = 256 * 1024;
export const MAX_TITLE_LENGTH = 80;
export const MAX_COLOUR_NAME_LENGTH = 32;

/** A puzzle nests five deep (file, stacks, stack, layers, layer). Up to this depth, a wrong file gets a more exact error. */
export const MAX_DEPTH = 12;

export const SOLVER_LIMITS: PuzzleLimits = { cells: 256, stacks: 2000, colours: 2000, threshold: 1_000_000 };
export const PLAY_LIMITS: PuzzleLimits = { cells: 61, stacks: 200, colours: 16, threshold: 1_000_000 };
