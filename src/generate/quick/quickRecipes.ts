import type { Difficulty } from "../difficulty.js";
import type { Range, Recipe } from "../recipe.js";

/** A weekday's puzzle from the quick dealer. Mistakes are means over many games. */
export interface QuickRecipe extends Recipe {
  readonly difficulty: Difficulty;
  readonly stacks: Range;
  readonly plannerMistakes: Range;
  /** Only on the easiest and the hardest day, which must be so for both kinds of planner. */
  readonly waryPlannerMistakes?: Range;
  /** The smallest share of the cells on which the first stack keeps the puzzle winnable. */
  readonly minSafeOpenings: number;
}

/** The aim is 1.5. The rest is a margin for sampling error. */
export const MIN_GREEDY_MISTAKES = 2.5;

/** From Monday. Hard days are crowded rather than large, since on ten cells their first moves take too long to solve. */
// biome-ignore format: a table
export const QUICK_RECIPES: readonly QuickRecipe[] = [
  { difficulty: "easy",   goal: "empty",   cells: [7, 8],  colours: 3, stacks: [9, 10],  plannerMistakes: [0, 0.4],   minSafeOpenings: 0.8, waryPlannerMistakes: [0, 0.5] },
  { difficulty: "easy",   goal: "empty",   cells: [7, 9],  colours: 3, stacks: [11, 13], plannerMistakes: [0.7, 1.3], minSafeOpenings: 0.7 },
  { difficulty: "medium", goal: "empty",   cells: [9, 10], colours: 4, stacks: [14, 16], plannerMistakes: [1.7, 2.4], minSafeOpenings: 0.5 },
  { difficulty: "medium", goal: "fitting", cells: [7, 7],  colours: 6, stacks: [16, 18], plannerMistakes: [2.7, 3.4], minSafeOpenings: 0.4 },
  { difficulty: "medium", goal: "empty",   cells: [8, 9],  colours: 4, stacks: [16, 18], plannerMistakes: [3.6, 4.3], minSafeOpenings: 0 },
  { difficulty: "hard",   goal: "fitting", cells: [8, 8],  colours: 7, stacks: [22, 24], plannerMistakes: [4.7, 5.7], minSafeOpenings: 0 },
  { difficulty: "hard",   goal: "empty",   cells: [8, 8],  colours: 5, stacks: [20, 22], plannerMistakes: [6, 10],    minSafeOpenings: 0,   waryPlannerMistakes: [6, Infinity] },
];
