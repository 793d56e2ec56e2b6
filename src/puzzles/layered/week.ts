import type { Goal } from "../../game/puzzle.js";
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
  readonly difficulty: Difficulty;
}

/** We promise 0.25 with the day's sight, and a greedy 1.5. The rest is room for the chance in any measurement. */
export const MOST_MISTAKES_WITH_SIGHT = 0.12;
/** With one stack less of sight. Without this bound, a day could ask for more than it needs. */
export const LEAST_MISTAKES_WITH_LESS = 0.75;
export const LEAST_CHAIN_STEPS = 4;

// biome-ignore format: a table
export const LAYERED_WEEK: readonly LayeredDay[] = [
  { goal: "empty",   cells: [6, 7], colours: 3, stacks: 6,  standing: [2, 3], sight: 1, greedy: [1.8, 2.3], difficulty: "easy" },
  { goal: "empty",   cells: [7, 8], colours: 3, stacks: 6,  standing: [3, 4], sight: 1, greedy: [2.6, 3.1], difficulty: "easy" },
  { goal: "empty",   cells: [6, 8], colours: 3, stacks: 9,  standing: [2, 3], sight: 1, greedy: [3.4, 4],   difficulty: "medium" },
  { goal: "fitting", cells: [6, 6], colours: 5, stacks: 12, standing: [2, 3], sight: 2, greedy: [4.3, 5],   difficulty: "medium" },
  { goal: "empty",   cells: [7, 8], colours: 4, stacks: 9,  standing: [2, 3], sight: 2, greedy: [5.4, 6.2], difficulty: "medium" },
  { goal: "fitting", cells: [6, 7], colours: 6, stacks: 15, standing: [2, 3], sight: 2, greedy: [6.6, 7.6], difficulty: "hard" },
  { goal: "empty",   cells: [6, 7], colours: 4, stacks: 12, standing: [2, 3], sight: 2, greedy: [8, 10],    difficulty: "hard" },
];
