import type { Difficulty } from "../difficulty.js";
import type { Range, Recipe } from "../recipe.js";

/** A fair puzzle with layered stacks. Mistakes are means over many games. */
export interface LayeredRecipe extends Recipe {
  readonly difficulty: Difficulty;
  /** How many stacks the player places. */
  readonly stacks: number;
  /** How many stand on the board before the first move. */
  readonly startStacks: Range;
  readonly sight: number;
  readonly greedyMistakes: Range;
  /** Of a player who looks one stack less far ahead than `sight`, so that the whole sight is needed. */
  readonly minMistakesAtSightMinus1: number;
}

/** From Monday. The ranges of greedy mistakes do not overlap, so each day is harder than the one before. */
// biome-ignore format: a table
export const LAYERED_WEEK: readonly LayeredRecipe[] = [
  { goal: "empty",   cells: [6, 7], colours: 3, stacks: 6,  startStacks: [2, 3], sight: 1, greedyMistakes: [1.8, 2.9],  minMistakesAtSightMinus1: 0,   difficulty: "easy" },
  { goal: "empty",   cells: [7, 8], colours: 4, stacks: 6,  startStacks: [3, 4], sight: 1, greedyMistakes: [3.2, 4.1],  minMistakesAtSightMinus1: 0.5, difficulty: "easy" },
  { goal: "empty",   cells: [6, 8], colours: 4, stacks: 8,  startStacks: [3, 4], sight: 1, greedyMistakes: [4.4, 5.3],  minMistakesAtSightMinus1: 1,   difficulty: "medium" },
  { goal: "fitting", cells: [6, 7], colours: 6, stacks: 12, startStacks: [3, 4], sight: 2, greedyMistakes: [5.6, 6.6],  minMistakesAtSightMinus1: 1,   difficulty: "medium" },
  { goal: "empty",   cells: [7, 8], colours: 4, stacks: 9,  startStacks: [3, 4], sight: 2, greedyMistakes: [6.9, 8],    minMistakesAtSightMinus1: 1,   difficulty: "medium" },
  { goal: "empty",   cells: [7, 7], colours: 5, stacks: 9,  startStacks: [3, 4], sight: 2, greedyMistakes: [8.3, 9.6],  minMistakesAtSightMinus1: 1.5, difficulty: "hard" },
  { goal: "empty",   cells: [7, 8], colours: 4, stacks: 9,  startStacks: [4, 4], sight: 2, greedyMistakes: [10, 13],    minMistakesAtSightMinus1: 3,   difficulty: "hard" },
];
