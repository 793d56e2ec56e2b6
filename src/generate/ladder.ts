import type { Goal } from "../rules/puzzle.js";

export type Difficulty = "easy" | "medium" | "hard";

export type Range = readonly [least: number, most: number];

/** What a puzzle is dealt from. */
export interface Recipe {
  readonly goal: Goal;
  readonly cells: Range;
  /** More than half the cells for `fitting`, and than a sixth for `empty`: no shortcut of the paper then applies. */
  readonly colours: number;
  readonly stacks: Range;
}

/** One day of the week: how its puzzle is dealt, and how it must play. */
export interface Rung extends Recipe {
  readonly day: string;
  /** The planner's mean number of mistakes. */
  readonly planner: Range;
  /** Where the week promises a figure, it holds for the wary planner too. */
  readonly waryPlanner?: Range;
  /** The least share of the cells on which the first stack keeps the win. */
  readonly safeOpenings: number;
}

/** We promise 1.5. This and the rungs leave room for the chance in anybody's own measurement. */
export const LEAST_GREEDY_MISTAKES = 2.5;

// Hard days are crowded rather than large: on ten cells the solver needs too long for their openings.
// biome-ignore format: a table
export const LADDER: readonly Rung[] = [
  { day: "Monday",    goal: "empty",   cells: [7, 8],  colours: 3, stacks: [9, 10],  planner: [0, 0.4],   safeOpenings: 0.8, waryPlanner: [0, 0.5] },
  { day: "Tuesday",   goal: "empty",   cells: [7, 9],  colours: 3, stacks: [11, 13], planner: [0.7, 1.3], safeOpenings: 0.7 },
  { day: "Wednesday", goal: "empty",   cells: [9, 10], colours: 4, stacks: [14, 16], planner: [1.7, 2.4], safeOpenings: 0.5 },
  { day: "Thursday",  goal: "fitting", cells: [7, 7],  colours: 6, stacks: [16, 18], planner: [2.7, 3.4], safeOpenings: 0.4 },
  { day: "Friday",    goal: "empty",   cells: [8, 9],  colours: 4, stacks: [16, 18], planner: [3.6, 4.3], safeOpenings: 0 },
  { day: "Saturday",  goal: "fitting", cells: [8, 8],  colours: 7, stacks: [22, 24], planner: [4.7, 5.7], safeOpenings: 0 },
  { day: "Sunday",    goal: "empty",   cells: [8, 8],  colours: 5, stacks: [20, 22], planner: [6, 10],    safeOpenings: 0,   waryPlanner: [6, Infinity] },
];

export function difficultyOf(mistakes: number): Difficulty {
  if (mistakes < 1.5) return "easy";
  return mistakes < 4.5 ? "medium" : "hard";
}
