import type { Difficulty, Recipe } from "../ladder.js";

/** One day of the week: what its puzzle is made of, and how it must play. It may leave some colours out. */
export interface Day extends Recipe {
  readonly day: string;
  readonly difficulty: Difficulty;
  readonly sight: number;
  /** The least mean of mistakes with two less sight, or of the greedy player where the sight is below 2. */
  readonly withTwoLess: number;
  /** The most for the greedy player, so that the week starts gently for those who do not look at all. */
  readonly mostGreedy: number;
}

// A `fitting` game is lost only on a full board, so on a larger one its early mistakes lie too deep for anyone.
// biome-ignore format: a table
export const WEEK: readonly Day[] = [
  { day: "Monday",    difficulty: "easy",   sight: 0, withTwoLess: 1.5, mostGreedy: 3.5, goal: "empty",   cells: [7, 10], colours: 3, stacks: [9, 11] },
  { day: "Tuesday",   difficulty: "easy",   sight: 1, withTwoLess: 2.5, mostGreedy: 5,   goal: "empty",   cells: [7, 10], colours: 4, stacks: [11, 13] },
  { day: "Wednesday", difficulty: "medium", sight: 2, withTwoLess: 1,   mostGreedy: 7,   goal: "empty",   cells: [7, 9],  colours: 5, stacks: [13, 15] },
  { day: "Thursday",  difficulty: "medium", sight: 3, withTwoLess: 1,   mostGreedy: 9,   goal: "fitting", cells: [6, 6],  colours: 6, stacks: [18, 22] },
  { day: "Friday",    difficulty: "medium", sight: 3, withTwoLess: 1,   mostGreedy: 9,   goal: "empty",   cells: [7, 9],  colours: 5, stacks: [15, 17] },
  { day: "Saturday",  difficulty: "hard",   sight: 4, withTwoLess: 1,   mostGreedy: 12,  goal: "fitting", cells: [6, 7],  colours: 7, stacks: [18, 24] },
  { day: "Sunday",    difficulty: "hard",   sight: 4, withTwoLess: 1.5, mostGreedy: 12,  goal: "empty",   cells: [7, 8],  colours: 6, stacks: [18, 20] },
];
