import type { Board } from "./board.js";

/** `empty`: place every stack and leave the board bare. `fitting`: place every stack. */
export type Goal = "empty" | "fitting";

/** A colour is its index in `Puzzle.colours`. */
export type Colour = number;

export interface Stack {
  readonly colour: Colour;
  /** From 1 to the threshold. */
  readonly height: number;
}

/** A puzzle that has been checked: nothing downstream checks it again. */
export interface Puzzle {
  readonly title?: string;
  readonly goal: Goal;
  readonly threshold: number;
  readonly board: Board;
  /** Names, in the order in which they first appear among the stacks. */
  readonly colours: readonly string[];
  readonly stacks: readonly Stack[];
}

export function colourName(puzzle: Puzzle, colour: Colour): string {
  return puzzle.colours[colour] ?? "?";
}
