import type { Move } from "../rules/move.js";
import type { Puzzle } from "../rules/puzzle.js";
import type { Difficulty } from "./difficulty.js";
import { BudgetedSolver } from "./measure/budgetedSolver.js";
import { greedyLine } from "./measure/simplePlayers.js";

export interface Generated {
  readonly puzzle: Puzzle;
  /** Moves that win it. */
  readonly line: Move[];
  readonly difficulty: Difficulty;
}

/** The puzzle must be winnable. */
export function withWinningLine(puzzle: Puzzle, difficulty: Difficulty): Generated {
  return { puzzle, line: greedyLine(new BudgetedSolver(puzzle)), difficulty };
}
