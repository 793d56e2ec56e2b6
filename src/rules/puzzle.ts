import type { Board } from "./board.js";

/** `empty`: place every stack and leave the board bare. `fitting`: place every stack. */
export type Goal = "empty" | "fitting";

/** A colour is its index in `Puzzle.colours`. */
export type Colour = number;

export interface Layer {
  readonly colour: Colour;
  /** From 1 to the threshold. */
  readonly height: number;
}

/** A top layer and what lies under it. With nothing under it, a stack is solid. */
export interface Stack extends Layer {
  readonly under?: Stack;
}

/** What stands on each cell. */
export type Cells = readonly (Stack | null)[];

export const MOST_LAYERS = 8;
export const LARGEST_HAND = 3;
export const DEEPEST_SIGHT = 6;

/** A puzzle that has been checked: nothing downstream checks it again. */
export interface Puzzle {
  readonly title?: string;
  readonly goal: Goal;
  readonly threshold: number;
  readonly board: Board;
  /** Names, in the order in which they first appear among the stacks, and then in `start`. */
  readonly colours: readonly string[];
  readonly stacks: readonly Stack[];
  /** Only if a stack stands before the first move. Nothing in it can merge or clear. */
  readonly start?: Cells;
  /** Only if above 1: stacks are dealt in groups of this size, and a group is played in any order. */
  readonly hand?: number;
  /** How many stacks ahead a player is asked to look. A loss that lies deeper is no mistake. */
  readonly sight?: number;
}

export function colourName(puzzle: Pick<Puzzle, "colours">, colour: Colour): string {
  return puzzle.colours[colour] ?? "?";
}

/** From the top down. */
export function layersOf({ colour, height, under }: Stack): Layer[] {
  return [{ colour, height }, ...(under ? layersOf(under) : [])];
}

/** Whether the puzzle goes beyond the paper's game: with layers, standing stacks or a hand. */
export function isLayered({ stacks, start, hand = 1 }: Puzzle): boolean {
  return start !== undefined || hand > 1 || stacks.some(({ under }) => under);
}

/** The puzzle as somebody knows it who has seen only its first stacks. The colours that come later are left out too. */
export function withFirstStacks(puzzle: Puzzle, count: number): Puzzle {
  if (count >= puzzle.stacks.length) return puzzle;
  const stacks = puzzle.stacks.slice(0, count);
  const layers = [...stacks, ...(puzzle.start ?? [])].flatMap((stack) => (stack ? layersOf(stack) : []));
  const lastColour = Math.max(-1, ...layers.map(({ colour }) => colour));
  return { ...puzzle, stacks, colours: puzzle.colours.slice(0, lastColour + 1) };
}
