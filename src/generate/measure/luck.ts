import { DEEPEST_SIGHT, type Puzzle } from "../../rules/puzzle.js";
import { seededRandom } from "../../rules/random.js";
import type { Budget } from "../../solver/verdict.js";
import type { BudgetedSolver } from "./budgetedSolver.js";
import { greedyMistakes, measureWithinBudget, type Simulation } from "./simulation.js";

/** A sight is enough for a puzzle if a player who has it makes at most this many mistakes a game, on average. */
export const FAIR_MISTAKES = 0.25;

/** A person can hold about this many stacks in mind, and no daily asks for more. */
const MAX_SUGGESTED_SIGHT = 4;

/** Mean numbers of mistakes in a game. */
interface MistakesBySight {
  readonly greedy: number;
  /** Indexed by the player's sight. These are the mistakes that such a player can avoid only by luck. */
  readonly bySight: readonly number[];
}

export interface Luck extends MistakesBySight {
  /** The least sight that is enough; null if even the deepest is not. */
  readonly enough: number | null;
  /** What to set as the puzzle's `sight`: `enough`, but no more than a person can be asked for. */
  readonly suggested: number;
}

/** A larger budget gives a more exact result. Undefined if it is too small for any, or if the puzzle cannot be won. */
export function measureLuck(puzzle: Puzzle, budget: Budget): Luck | undefined {
  const random = seededRandom("luck");
  const mistakes = measureWithinBudget(puzzle, budget, (solver, games) =>
    mistakesBySight(solver, { games, random }),
  );
  if (!mistakes) return undefined;
  const least = mistakes.bySight.findIndex((mean) => mean <= FAIR_MISTAKES);
  const enough = least < 0 ? null : least;
  return { ...mistakes, enough, suggested: Math.min(enough ?? Infinity, MAX_SUGGESTED_SIGHT) };
}

/** The puzzle must be winnable. */
export function mistakesBySight(
  solver: BudgetedSolver,
  simulation: Simulation,
  deepest = DEEPEST_SIGHT,
): MistakesBySight {
  const bySight = new Array<number>(deepest + 1).fill(0);
  let greedy = 0;
  for (const { perGame, sightNeeded } of greedyMistakes(solver, simulation, deepest)) {
    for (let sight = 0; sight < sightNeeded; sight++) bySight[sight]! += perGame;
    greedy += perGame;
  }
  return { greedy, bySight };
}
