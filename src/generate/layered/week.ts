import type { Goal } from "../../rules/puzzle.js";
import type { Difficulty, Range } from "../ladder.js";

/** One day of the layered week: how its puzzle is dealt, and how it must play. */
export interface LayeredDay {
  readonly goal: Goal;
  readonly cells: Range;
  readonly colours: number;
  readonly stacks: number;
  readonly standing: Range;
  readonly sight: number;
  /** The greedy player's mean number of mistakes. The ranges lie apart, so that each week rises. */
  readonly greedy: Range;
  /** The fewest mistakes with one stack less of sight, so that a day asks for no more than it needs. */
  readonly withLess: number;
  readonly difficulty: Difficulty;
}

/** We promise 0.25 with the day's sight, and a greedy 1.5. The rest is room for the chance in any measurement. */
export const MOST_MISTAKES_WITH_SIGHT = 0.15;
export const LEAST_CHAIN_STEPS = 4;

// biome-ignore format: a table
export const LAYERED_WEEK: readonly LayeredDay[] = [
  { goal: "empty",   cells: [6, 7], colours: 3, stacks: 6,  standing: [2, 3], sight: 1, greedy: [1.8, 2.9],  withLess: 0,   difficulty: "easy" },
  { goal: "empty",   cells: [7, 8], colours: 4, stacks: 6,  standing: [3, 4], sight: 1, greedy: [3.2, 4.1],  withLess: 0.5, difficulty: "easy" },
  { goal: "empty",   cells: [6, 8], colours: 4, stacks: 8,  standing: [3, 4], sight: 1, greedy: [4.4, 5.3],  withLess: 1,   difficulty: "medium" },
  { goal: "fitting", cells: [6, 7], colours: 6, stacks: 12, standing: [3, 4], sight: 2, greedy: [5.6, 6.6],  withLess: 1,   difficulty: "medium" },
  { goal: "empty",   cells: [7, 8], colours: 4, stacks: 9,  standing: [3, 4], sight: 2, greedy: [6.9, 8],    withLess: 1,   difficulty: "medium" },
  { goal: "empty",   cells: [7, 7], colours: 5, stacks: 9,  standing: [3, 4], sight: 2, greedy: [8.3, 9.6],  withLess: 1.5, difficulty: "hard" },
  { goal: "empty",   cells: [7, 8], colours: 4, stacks: 9,  standing: [4, 4], sight: 2, greedy: [10, 13],    withLess: 3,   difficulty: "hard" },
];
