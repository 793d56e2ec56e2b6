export type Difficulty = "easy" | "medium" | "hard";

/** The difficulty of a puzzle in which the planner makes this many mistakes on average. */
export function difficultyOf(mistakes: number): Difficulty {
  if (mistakes < 1.5) return "easy";
  return mistakes < 4.5 ? "medium" : "hard";
}
