import { emptyCells, nextStack, type Position, positionKey } from "../../src/rules/position.js";
import type { Random } from "../../src/rules/random.js";
import type { Solver } from "../../src/solver/solver.js";
import { successors } from "../reference/bruteForce.js";

/**
 * Plays a solid puzzle as a greedy player who undoes each mistake. It tries first the moves that leave the fewest
 * stacks, breaks ties at random, and skips those that `shuns` rejects. Returns the position after each mistake.
 */
export function playGames(
  solver: Solver,
  start: Position,
  shuns: (after: Position) => boolean,
  games: number,
  random: Random,
): Position[] {
  const known = new Map<string, "wins" | "loses" | "shunned">();
  const resultOf = (after: Position): string => {
    const key = positionKey(after);
    if (!known.has(key))
      known.set(key, shuns(after) ? "shunned" : solver.decide(after, {}) === "solvable" ? "wins" : "loses");
    return known.get(key)!;
  };
  const mistakes: Position[] = [];
  for (let game = 0; game < games; game++) {
    for (let position = start; nextStack(position); ) {
      const tries = random
        .shuffled(successors(position))
        .sort((a, b) => emptyCells(b).length - emptyCells(a).length);
      const taken = tries.findIndex((after) => resultOf(after) === "wins");
      mistakes.push(...tries.slice(0, taken).filter((after) => resultOf(after) === "loses"));
      position = tries[taken]!;
    }
  }
  return mistakes;
}
