import { startPosition } from "../rules/position.js";
import { DEEPEST_SIGHT, type Puzzle } from "../rules/puzzle.js";
import { seededRandom } from "../rules/random.js";
import type { Budget } from "../solver/verdict.js";
import { BudgetSpent, Judge } from "./judge.js";
import { type Crowd, GREEDY, turnsOfCrowd } from "./players.js";
import { CROWDS } from "./rating.js";

/** A sight is enough for a puzzle if a player who has it makes at most so many mistakes in a game. */
export const FAIR_MISTAKES = 0.25;

/** A person can hold about this many stacks in mind, and no daily asks for more. */
const FARTHEST_SUGGESTED = 4;

/** Mean numbers of mistakes in a game. */
export interface Mistakes {
  readonly greedy: number;
  /** Of the player with each sight, from 0. What is left at a sight is luck to whoever has it. */
  readonly bySight: readonly number[];
}

export interface Luck extends Mistakes {
  /** The least sight that is enough; null if even the deepest is not. */
  readonly enough: number | null;
  /** What to set as the puzzle's `sight`: `enough`, but no more than a person can be asked for. */
  readonly suggested: number;
}

/** As `ratePuzzle`, it gives the best that the budget allows. Undefined if that is nothing, or there is no win. */
export function measureLuck(puzzle: Puzzle, budget: Budget): Luck | undefined {
  const judge = new Judge(puzzle, budget);
  const random = seededRandom("luck");
  let mistakes: Mistakes | undefined;
  try {
    if (!judge.isWinnable(startPosition(puzzle))) return undefined;
    for (const games of CROWDS) mistakes = mistakesBySight(judge, { games, random });
  } catch (error) {
    if (!(error instanceof BudgetSpent)) throw error;
  }
  if (!mistakes) return undefined;
  const least = mistakes.bySight.findIndex((mean) => mean <= FAIR_MISTAKES);
  const enough = least < 0 ? null : least;
  return { ...mistakes, enough, suggested: Math.min(enough ?? Infinity, FARTHEST_SUGGESTED) };
}

/**
 * One crowd serves for every sight: sight only spares a player some losing moves, so after its undos it goes on just
 * as the greedy player does. The puzzle must be winnable. Throws `BudgetSpent`.
 */
export function mistakesBySight(judge: Judge, crowd: Crowd, deepest = DEEPEST_SIGHT): Mistakes {
  const bySight = new Array<number>(deepest + 1).fill(0);
  let greedy = 0;
  for (const [turn, games] of turnsOfCrowd(startPosition(judge.puzzle), GREEDY, judge.isWinnable, crowd)) {
    for (const { after, chance } of turn.slips) {
      const mean = (chance * games) / crowd.games;
      const needed = judge.sightOf(after, deepest) ?? deepest + 1;
      for (let sight = 0; sight < needed; sight++) bySight[sight]! += mean;
      greedy += mean;
    }
  }
  return { greedy, bySight };
}
