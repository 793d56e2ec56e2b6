import type { Cells, Goal } from "./puzzle.js";

export interface GoalRules {
  /** Whether a position ends the game with a win. */
  readonly isWon: (cells: Cells, stacksLeft: number) => boolean;
  /** What the solver searches for: a line that clears every tile, or only one that places every stack. */
  readonly mustClear: boolean;
}

export const GOALS: Readonly<Record<Goal, GoalRules>> = {
  empty: {
    isWon: (cells, stacksLeft) => stacksLeft === 0 && cells.every((stack) => !stack),
    mustClear: true,
  },
  fitting: {
    isWon: (_, stacksLeft) => stacksLeft === 0,
    mustClear: false,
  },
};

export const GOAL_NAMES = Object.keys(GOALS) as readonly Goal[];

export function mustClear({ goal }: { readonly goal: Goal }): boolean {
  return GOALS[goal].mustClear;
}
