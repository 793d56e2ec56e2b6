import { startPosition } from "../../rules/position.js";
import type { Puzzle } from "../../rules/puzzle.js";
import { seededRandom } from "../../rules/random.js";
import type { Generated } from "../daily.js";
import { growFairPuzzle } from "../fair/grow.js";
import type { Day } from "../fair/week.js";
import { Judge } from "../judge.js";
import type { Difficulty } from "../ladder.js";
import type { LayeredDay } from "../layered/week.js";
import { greedyLine } from "../players.js";
import { searchLayered } from "./searchLayered.js";
import { type ShortRecipe, searchSolid } from "./searchSolid.js";

/** That of the bank that ships. */
export const BANK_SEED = "hexasort";

/** So many puzzles of the bank are made alike. The name seeds them. */
export type Batch = { readonly name: string; readonly count: number; readonly difficulty: Difficulty } & (
  | Omit<Day, "day">
  | ShortRecipe
  | LayeredDay
);

// These are held to a daily's fairness, but most have a few stacks or a cell less, which makes them far cheaper to find.
// Those with few traps, each as deep as the sight, are the ones that tell one player from a slightly better one.
// biome-ignore format: a table
export const BATCHES: readonly Batch[] = [
  { name: "gentle",      count: 15,  difficulty: "easy",   sight: 1, withTwoLess: 0.3, mostGreedy: 2,   goal: "empty",   cells: [6, 7], colours: 3, stacks: [8, 10] },
  { name: "two colours", count: 60,  difficulty: "easy",   sight: 0, withTwoLess: 0.3, mostGreedy: 2.7, goal: "empty",   cells: [6, 7], colours: 2, stacks: [7, 8] },
  { name: "plain",       count: 170, difficulty: "easy",   sight: 0, withTwoLess: 1.5, mostGreedy: 3.5, goal: "empty",   cells: [7, 9], colours: 3, stacks: [9, 11] },
  { name: "one",         count: 110, difficulty: "easy",   sight: 1, withTwoLess: 1.5, mostGreedy: 5,   goal: "empty",   cells: [7, 9], colours: 4, stacks: [10, 12] },
  { name: "two",         count: 170, difficulty: "medium", sight: 2, withTwoLess: 0.8, mostGreedy: 7,   goal: "empty",   cells: [6, 8], colours: 5, stacks: [11, 14] },
  { name: "three",       count: 90,  difficulty: "medium", sight: 3, withTwoLess: 0.8, mostGreedy: 9,   goal: "empty",   cells: [6, 8], colours: 5, stacks: [13, 16] },
  { name: "fit three",   count: 8,   difficulty: "medium", sight: 3, withTwoLess: 0.8, mostGreedy: 9,   goal: "fitting", cells: [6, 6], colours: 6, stacks: [12, 16] },
  { name: "four",        count: 305, difficulty: "hard",   sight: 4, withTwoLess: 0.8, mostGreedy: 12,  goal: "empty",   cells: [6, 8], colours: 5, stacks: [14, 17] },
  { name: "fit four",    count: 12,  difficulty: "hard",   sight: 4, withTwoLess: 0.8, mostGreedy: 12,  goal: "fitting", cells: [6, 6], colours: 6, stacks: [14, 18] },
  { name: "fierce",      count: 15,  difficulty: "hard",   sight: 4, withTwoLess: 2.2, mostGreedy: 16,  goal: "empty",   cells: [6, 7], colours: 6, stacks: [16, 20] },

  { name: "short one",   count: 40,  difficulty: "easy",   sight: 1, withOneLess: 0.7, mostGreedy: 2,   goal: "empty",   cells: [5, 6], colours: 4, stacks: [8, 10] },
  { name: "short two",   count: 30,  difficulty: "medium", sight: 2, withOneLess: 0.7, mostGreedy: 2,   goal: "empty",   cells: [5, 6], colours: 4, stacks: [8, 11] },
  { name: "short three", count: 35,  difficulty: "medium", sight: 3, withOneLess: 0.9, mostGreedy: 2.5, goal: "empty",   cells: [5, 6], colours: 5, stacks: [8, 12] },

  { name: "layered gentle", count: 170, difficulty: "easy",   sight: 0, greedy: [0.5, 2.5], withLess: 0,   goal: "empty",   cells: [6, 7], colours: 3, stacks: 5, standing: [2, 3] },
  { name: "layered count",  count: 100, difficulty: "easy",   sight: 0, greedy: [1, 3.5],   withLess: 0,   goal: "empty",   cells: [6, 7], colours: 3, stacks: 6, standing: [2, 3] },
  { name: "layered plain",  count: 70,  difficulty: "easy",   sight: 1, greedy: [0.8, 2.9], withLess: 0.3, goal: "empty",   cells: [6, 7], colours: 3, stacks: 6, standing: [2, 3] },
  { name: "layered one",    count: 125, difficulty: "easy",   sight: 1, greedy: [2, 4.2],   withLess: 1,   goal: "empty",   cells: [6, 8], colours: 4, stacks: 6, standing: [3, 4] },
  { name: "layered short",  count: 205, difficulty: "medium", sight: 2, greedy: [3, 8],     withLess: 1,   goal: "empty",   cells: [6, 8], colours: 4, stacks: 6, standing: [3, 4] },
  { name: "layered two",    count: 60,  difficulty: "medium", sight: 2, greedy: [4.4, 8],   withLess: 1,   goal: "empty",   cells: [6, 7], colours: 4, stacks: 8, standing: [3, 4] },
  { name: "layered fit",    count: 30,  difficulty: "medium", sight: 2, greedy: [3, 8],     withLess: 1,   goal: "fitting", cells: [6, 6], colours: 6, stacks: 9, standing: [3, 4] },
  { name: "layered tricky", count: 30,  difficulty: "hard",   sight: 2, greedy: [8.3, 14],  withLess: 1.5, goal: "empty",   cells: [6, 8], colours: 4, stacks: 7, standing: [3, 4] },
  { name: "layered three",  count: 240, difficulty: "hard",   sight: 3, greedy: [3, 8.3],   withLess: 1.5, goal: "empty",   cells: [6, 7], colours: 4, stacks: 8, standing: [3, 4] },
  { name: "layered fierce", count: 30,  difficulty: "hard",   sight: 3, greedy: [8.3, 18],  withLess: 1.5, goal: "empty",   cells: [6, 7], colours: 4, stacks: 9, standing: [3, 4] },
  { name: "layered few 1",  count: 35,  difficulty: "easy",   sight: 1, greedy: [0.9, 2],   withLess: 0.9, goal: "empty",   cells: [6, 7], colours: 4, stacks: 5, standing: [3, 4] },
  { name: "layered few 2",  count: 35,  difficulty: "medium", sight: 2, greedy: [1.5, 3],   withLess: 1.5, goal: "empty",   cells: [6, 7], colours: 4, stacks: 6, standing: [3, 4] },
  { name: "layered few 3",  count: 70,  difficulty: "hard",   sight: 3, greedy: [1.5, 3],   withLess: 1.5, goal: "empty",   cells: [6, 7], colours: 4, stacks: 6, standing: [3, 4] },
];

/** One puzzle of a batch. Work is counted in changes and positions, so every machine makes the same. */
export function makeForBank(seed: string, batch: Batch, index: number): Puzzle {
  const random = seededRandom(`bank ${batch.name} ${index} ${seed}`);
  if ("standing" in batch) return searchLayered(random, batch);
  if ("withOneLess" in batch) return searchSolid(random, batch);
  for (;;) {
    const puzzle = growFairPuzzle(random, { ...batch, day: batch.name });
    if (puzzle) return puzzle;
  }
}

export function withLine(puzzle: Puzzle, { difficulty }: Batch): Generated {
  return { puzzle, line: greedyLine(startPosition(puzzle), new Judge(puzzle).isWinnable), difficulty };
}
