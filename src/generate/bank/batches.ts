import { seededRandom } from "../../rules/random.js";
import type { StackStyle } from "../fair.js";
import { type Generated, withWinningLine } from "../generated.js";
import { searchLayeredPuzzle } from "../layered/search.js";
import type { LayeredRecipe } from "../layered/week.js";
import { growSolidPuzzle } from "../solid/grow.js";
import type { SolidRecipe } from "../solid/week.js";

/** A recipe, and how many puzzles of the bank are made from it. The name is part of their seed. */
type Batch = { readonly name: string; readonly count: number } & (SolidRecipe | LayeredRecipe);

/** These are as fair as dailies, but most have fewer stacks or cells, which makes them far quicker to find. */
// biome-ignore format: a table
export const BATCHES: readonly Batch[] = [
  { name: "gentle",      count: 15,  difficulty: "easy",   sight: 1, minMistakesAtSightMinus2: 0.3, maxGreedyMistakes: 2,   goal: "empty",   cells: [6, 7], colours: 3, stacks: [8, 10] },
  { name: "two colours", count: 60,  difficulty: "easy",   sight: 0, minMistakesAtSightMinus2: 0.3, maxGreedyMistakes: 2.7, goal: "empty",   cells: [6, 7], colours: 2, stacks: [7, 8] },
  { name: "plain",       count: 170, difficulty: "easy",   sight: 0, minMistakesAtSightMinus2: 1.5, maxGreedyMistakes: 3.5, goal: "empty",   cells: [7, 9], colours: 3, stacks: [9, 11] },
  { name: "one",         count: 110, difficulty: "easy",   sight: 1, minMistakesAtSightMinus2: 1.5, maxGreedyMistakes: 5,   goal: "empty",   cells: [7, 9], colours: 4, stacks: [10, 12] },
  { name: "two",         count: 170, difficulty: "medium", sight: 2, minMistakesAtSightMinus2: 0.8, maxGreedyMistakes: 7,   goal: "empty",   cells: [6, 8], colours: 5, stacks: [11, 14] },
  { name: "three",       count: 90,  difficulty: "medium", sight: 3, minMistakesAtSightMinus2: 0.8, maxGreedyMistakes: 9,   goal: "empty",   cells: [6, 8], colours: 5, stacks: [13, 16] },
  { name: "fit three",   count: 8,   difficulty: "medium", sight: 3, minMistakesAtSightMinus2: 0.8, maxGreedyMistakes: 9,   goal: "fitting", cells: [6, 6], colours: 6, stacks: [12, 16] },
  { name: "four",        count: 305, difficulty: "hard",   sight: 4, minMistakesAtSightMinus2: 0.8, maxGreedyMistakes: 12,  goal: "empty",   cells: [6, 8], colours: 5, stacks: [14, 17] },
  { name: "fit four",    count: 12,  difficulty: "hard",   sight: 4, minMistakesAtSightMinus2: 0.8, maxGreedyMistakes: 12,  goal: "fitting", cells: [6, 6], colours: 6, stacks: [14, 18] },
  { name: "fierce",      count: 15,  difficulty: "hard",   sight: 4, minMistakesAtSightMinus2: 2.2, maxGreedyMistakes: 16,  goal: "empty",   cells: [6, 7], colours: 6, stacks: [16, 20] },

  // These have few losing moves, but each takes the whole sight to see. So they tell a player from a slightly better one.
  { name: "short one",   count: 40,  difficulty: "easy",   sight: 1, minMistakesAtSightMinus2: 0,   minMistakesAtSightMinus1: 0.7, maxGreedyMistakes: 2,   goal: "empty",   cells: [5, 6], colours: 4, stacks: [8, 10] },
  { name: "short two",   count: 30,  difficulty: "medium", sight: 2, minMistakesAtSightMinus2: 0,   minMistakesAtSightMinus1: 0.7, maxGreedyMistakes: 2,   goal: "empty",   cells: [5, 6], colours: 4, stacks: [8, 11] },
  { name: "short three", count: 35,  difficulty: "medium", sight: 3, minMistakesAtSightMinus2: 0,   minMistakesAtSightMinus1: 0.9, maxGreedyMistakes: 2.5, goal: "empty",   cells: [5, 6], colours: 5, stacks: [8, 12] },

  { name: "layered gentle", count: 170, difficulty: "easy",   sight: 0, greedyMistakes: [0.5, 2.5], minMistakesAtSightMinus1: 0,   goal: "empty",   cells: [6, 7], colours: 3, stacks: 5, startStacks: [2, 3] },
  { name: "layered count",  count: 100, difficulty: "easy",   sight: 0, greedyMistakes: [1, 3.5],   minMistakesAtSightMinus1: 0,   goal: "empty",   cells: [6, 7], colours: 3, stacks: 6, startStacks: [2, 3] },
  { name: "layered plain",  count: 70,  difficulty: "easy",   sight: 1, greedyMistakes: [0.8, 2.9], minMistakesAtSightMinus1: 0.3, goal: "empty",   cells: [6, 7], colours: 3, stacks: 6, startStacks: [2, 3] },
  { name: "layered one",    count: 125, difficulty: "easy",   sight: 1, greedyMistakes: [2, 4.2],   minMistakesAtSightMinus1: 1,   goal: "empty",   cells: [6, 8], colours: 4, stacks: 6, startStacks: [3, 4] },
  { name: "layered short",  count: 205, difficulty: "medium", sight: 2, greedyMistakes: [3, 8],     minMistakesAtSightMinus1: 1,   goal: "empty",   cells: [6, 8], colours: 4, stacks: 6, startStacks: [3, 4] },
  { name: "layered two",    count: 60,  difficulty: "medium", sight: 2, greedyMistakes: [4.4, 8],   minMistakesAtSightMinus1: 1,   goal: "empty",   cells: [6, 7], colours: 4, stacks: 8, startStacks: [3, 4] },
  { name: "layered fit",    count: 30,  difficulty: "medium", sight: 2, greedyMistakes: [3, 8],     minMistakesAtSightMinus1: 1,   goal: "fitting", cells: [6, 6], colours: 6, stacks: 9, startStacks: [3, 4] },
  { name: "layered tricky", count: 30,  difficulty: "hard",   sight: 2, greedyMistakes: [8.3, 14],  minMistakesAtSightMinus1: 1.5, goal: "empty",   cells: [6, 8], colours: 4, stacks: 7, startStacks: [3, 4] },
  { name: "layered three",  count: 240, difficulty: "hard",   sight: 3, greedyMistakes: [3, 8.3],   minMistakesAtSightMinus1: 1.5, goal: "empty",   cells: [6, 7], colours: 4, stacks: 8, startStacks: [3, 4] },
  { name: "layered fierce", count: 30,  difficulty: "hard",   sight: 3, greedyMistakes: [8.3, 18],  minMistakesAtSightMinus1: 1.5, goal: "empty",   cells: [6, 7], colours: 4, stacks: 9, startStacks: [3, 4] },
  // The same for layered stacks.
  { name: "layered few 1",  count: 35,  difficulty: "easy",   sight: 1, greedyMistakes: [0.9, 2],   minMistakesAtSightMinus1: 0.9, goal: "empty",   cells: [6, 7], colours: 4, stacks: 5, startStacks: [3, 4] },
  { name: "layered few 2",  count: 35,  difficulty: "medium", sight: 2, greedyMistakes: [1.5, 3],   minMistakesAtSightMinus1: 1.5, goal: "empty",   cells: [6, 7], colours: 4, stacks: 6, startStacks: [3, 4] },
  { name: "layered few 3",  count: 70,  difficulty: "hard",   sight: 3, greedyMistakes: [1.5, 3],   minMistakesAtSightMinus1: 1.5, goal: "empty",   cells: [6, 7], colours: 4, stacks: 6, startStacks: [3, 4] },
];

export function stackStyleOf(batch: Batch): StackStyle {
  return "startStacks" in batch ? "layered" : "solid";
}

/** One puzzle of a batch, from the generators of the dailies. Every machine makes the same one. */
export function makeForBank(seed: string, batch: Batch, index: number): Generated {
  const random = seededRandom(`bank ${batch.name} ${index} ${seed}`);
  for (;;) {
    const puzzle =
      "startStacks" in batch ? searchLayeredPuzzle(random, batch) : growSolidPuzzle(random, batch);
    if (puzzle) return withWinningLine(puzzle, batch.difficulty);
  }
}
