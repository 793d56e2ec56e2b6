import { startPosition } from "../rules/position.js";
import { isLayered, type Puzzle } from "../rules/puzzle.js";
import { seededRandom } from "../rules/random.js";
import type { Budget } from "../solver/verdict.js";
import { BudgetSpent, Judge } from "./judge.js";
import { type Difficulty, difficultyOf } from "./ladder.js";
import { GREEDY, meanMistakes, type Player } from "./players.js";

/** The mean number of mistakes of each simple player. */
export interface Rating {
  readonly greedy: number;
  readonly planner: number;
  readonly difficulty: Difficulty;
}

export const CROWDS = [4, 32, 256];

/**
 * Rates with ever larger crowds, and gives the last rating that the budget let it finish. Undefined if there is
 * none, or if the puzzle cannot be won.
 */
export function ratePuzzle(puzzle: Puzzle, budget: Budget): Rating | undefined {
  const judge = new Judge(puzzle, budget);
  const start = startPosition(puzzle);
  const random = seededRandom("rating");
  // Layers uncover each other, so no colour has the board to itself; counting its tiles takes the place of that.
  const planning = isLayered(puzzle) ? judge.playerWithSight(0) : judge.planner;
  let rating: Rating | undefined;
  try {
    if (!judge.isWinnable(start)) return undefined;
    for (const games of CROWDS) {
      const mistakes = (player: Player): number =>
        meanMistakes(start, player, judge.isWinnable, { games, random });
      const greedy = mistakes(GREEDY);
      const planner = puzzle.goal === "fitting" ? greedy : mistakes(planning);
      // With one colour the planner cannot err, however hard the puzzle is.
      rating = { greedy, planner, difficulty: difficultyOf(puzzle.colours.length === 1 ? greedy : planner) };
    }
  } catch (error) {
    if (!(error instanceof BudgetSpent)) throw error;
  }
  return rating;
}
