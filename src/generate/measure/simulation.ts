import { type Position, positionKey, startPosition } from "../../rules/position.js";
import type { Puzzle } from "../../rules/puzzle.js";
import type { Random } from "../../rules/random.js";
import type { Budget } from "../../solver/verdict.js";
import { BudgetedSolver, BudgetSpent } from "./budgetedSolver.js";
import { GREEDY, type SimplePlayer, type SimulatedTurn, takeTurn } from "./simplePlayers.js";

/** Many games of one winnable puzzle by one simple player. */
export interface Simulation {
  readonly games: number;
  readonly random: Random;
}

const GROWING_GAME_COUNTS = [4, 32, 256];

/**
 * Yields each turn, with the number of games that take it. Games in the same position are played as one and spread
 * evenly over its outcomes. Only the remainders are random, so the error is far below that of separate games.
 */
function* simulateTurns(
  solver: BudgetedSolver,
  player: SimplePlayer,
  { games, random }: Simulation,
): Generator<[turn: SimulatedTurn, games: number]> {
  let groups = [{ position: startPosition(solver.puzzle), count: games }];
  for (let move = 0; move < solver.puzzle.stacks.length; move++) {
    const next = new Map<string, { position: Position; count: number }>();
    for (const { position, count } of groups) {
      const turn = takeTurn(solver, player, position);
      yield [turn, count];
      const { outcomes } = turn;
      for (const [index, outcome] of random.shuffled(outcomes).slice(0, count).entries()) {
        const key = positionKey(outcome);
        const share = Math.ceil((count - index) / outcomes.length);
        next.set(key, { position: outcome, count: share + (next.get(key)?.count ?? 0) });
      }
    }
    groups = [...next.values()];
  }
}

export function meanMistakes(solver: BudgetedSolver, player: SimplePlayer, simulation: Simulation): number {
  let total = 0;
  for (const [turn, count] of simulateTurns(solver, player, simulation))
    total += count * turn.expectedMistakes;
  return total / simulation.games;
}

/**
 * Yields each mistake of the greedy player: how often it is made in a game, and the least sight that avoids it, which
 * is `deepest + 1` if none up to `deepest` does. This also describes the players with sight. Sight only spares them
 * some losing moves, and the greedy player undoes those, so all go on from the same positions.
 */
export function* greedyMistakes(
  solver: BudgetedSolver,
  simulation: Simulation,
  deepest: number,
): Generator<{ perGame: number; sightNeeded: number }> {
  for (const [turn, count] of simulateTurns(solver, GREEDY, simulation)) {
    for (const { after, chance } of turn.mistakes) {
      const sightNeeded = solver.sightOf(after, deepest) ?? deepest + 1;
      yield { perGame: (chance * count) / simulation.games, sightNeeded };
    }
  }
}

/**
 * Measures a puzzle with more and more games, and returns the last result that the budget allowed. Undefined if it
 * allowed none, or if the puzzle cannot be won.
 */
export function measureWithinBudget<T>(
  puzzle: Puzzle,
  budget: Budget,
  measure: (solver: BudgetedSolver, games: number) => T,
): T | undefined {
  const solver = new BudgetedSolver(puzzle, budget);
  let result: T | undefined;
  try {
    if (!solver.isWinnable(startPosition(puzzle))) return undefined;
    for (const games of GROWING_GAME_COUNTS) result = measure(solver, games);
  } catch (error) {
    if (!(error instanceof BudgetSpent)) throw error;
  }
  return result;
}
