import { mustClear } from "../../rules/goals.js";
import { isLayered, type Puzzle } from "../../rules/puzzle.js";
import { seededRandom } from "../../rules/random.js";
import type { Budget } from "../../solver/verdict.js";
import { type Difficulty, difficultyOf } from "../difficulty.js";
import { GREEDY, planner, playerWithSight } from "./simplePlayers.js";
import { meanMistakes, measureWithinBudget } from "./simulation.js";

/** The mean number of mistakes of two simple players, and the difficulty that follows from them. */
export interface Rating {
  readonly greedy: number;
  readonly planner: number;
  readonly difficulty: Difficulty;
}

/** A larger budget gives a more exact result. Undefined if it is too small for any, or if the puzzle cannot be won. */
export function ratePuzzle(puzzle: Puzzle, budget: Budget): Rating | undefined {
  const random = seededRandom("rating");
  return measureWithinBudget(puzzle, budget, (solver, games) => {
    // Layers cover each other, so no colour can be planned alone. Sight 0, which counts its tiles, comes closest.
    const player = isLayered(puzzle) ? playerWithSight(solver, 0) : planner(solver);
    const greedy = meanMistakes(solver, GREEDY, { games, random });
    const planned = mustClear(puzzle) ? meanMistakes(solver, player, { games, random }) : greedy;
    // With one colour the planner makes no mistakes, however hard the puzzle is.
    const difficulty = difficultyOf(puzzle.colours.length === 1 ? greedy : planned);
    return { greedy, planner: planned, difficulty };
  });
}
