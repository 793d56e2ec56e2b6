import { mustClear } from "../../rules/goals.js";
import type { Difficulty } from "../difficulty.js";
import type { Range, Recipe } from "../recipe.js";

/** A fair puzzle with solid stacks, which may use fewer colours than allowed. Mistakes are means over many games. */
export interface SolidRecipe extends Recipe {
  readonly difficulty: Difficulty;
  readonly stacks: Range;
  readonly sight: number;
  /** Of a player who looks two stacks less far ahead than `sight`. Below a sight of 2, of the greedy player. */
  readonly minMistakesAtSightMinus2: number;
  /** Of a player who looks one stack less far ahead. The default is just enough for that stack to matter. */
  readonly minMistakesAtSightMinus1?: number;
  /** Keeps the easy days gentle for those who do not look ahead at all. */
  readonly maxGreedyMistakes: number;
}

/**
 * From Monday. The `fitting` boards are small because such a game is lost only when the board is full. On a larger
 * board, nobody could see that far from an early move.
 */
// biome-ignore format: a table
export const SOLID_WEEK: readonly SolidRecipe[] = [
  { difficulty: "easy",   goal: "empty",   cells: [7, 10], colours: 3, stacks: [9, 11],  sight: 0, minMistakesAtSightMinus2: 1.5, maxGreedyMistakes: 3.5 },
  { difficulty: "easy",   goal: "empty",   cells: [7, 10], colours: 4, stacks: [11, 13], sight: 1, minMistakesAtSightMinus2: 2.5, maxGreedyMistakes: 5 },
  { difficulty: "medium", goal: "empty",   cells: [7, 9],  colours: 5, stacks: [13, 15], sight: 2, minMistakesAtSightMinus2: 1,   maxGreedyMistakes: 7 },
  { difficulty: "medium", goal: "fitting", cells: [6, 6],  colours: 6, stacks: [18, 22], sight: 3, minMistakesAtSightMinus2: 1,   maxGreedyMistakes: 9 },
  { difficulty: "medium", goal: "empty",   cells: [7, 9],  colours: 5, stacks: [15, 17], sight: 3, minMistakesAtSightMinus2: 1,   maxGreedyMistakes: 9 },
  { difficulty: "hard",   goal: "fitting", cells: [6, 7],  colours: 7, stacks: [18, 24], sight: 4, minMistakesAtSightMinus2: 1,   maxGreedyMistakes: 12 },
  { difficulty: "hard",   goal: "empty",   cells: [7, 8],  colours: 6, stacks: [18, 20], sight: 4, minMistakesAtSightMinus2: 1.5, maxGreedyMistakes: 12 },
];

/** The day's own recipe, and those to use in turn if the search runs out of work. */
export function solidRecipesToTry(day: SolidRecipe): SolidRecipe[] {
  // Fair puzzles with the goal `empty` are far easier to find, and the week has one for every sight.
  const fallback = SOLID_WEEK.findLast((other) => other.sight === day.sight && mustClear(other))!;
  // Saturday gets a second try, so that a week hardly ever lacks a `fitting` day.
  return day.difficulty === "hard" && day !== fallback ? [day, day, fallback] : [day, fallback];
}
