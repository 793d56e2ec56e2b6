import type { Move } from "../../game/move.js";
import { chainOf, type Position, positionAfter, startPosition } from "../../game/position.js";
import { seededRandom } from "../../game/random.js";
import type { Judge } from "../judge.js";
import { mistakesBySight } from "../luck.js";
import { greedyLine } from "../players.js";
import {
  type LayeredDay,
  LEAST_CHAIN_STEPS,
  LEAST_MISTAKES_WITH_LESS,
  MOST_MISTAKES_WITH_SIGHT,
} from "./week.js";

/** Small crowds turn most changes away cheaply. Only the last is large enough to be trusted. */
const CROWDS = [3, 24, 1000];
/** A mistake that the day's sight cannot avoid weighs this many of the others. */
const WEIGHT_OF_LUCK = 2;

/**
 * How far a puzzle is from playing as its day asks, in mistakes; 0 if it does. It stops once that is above `bar`.
 */
export function shortfall(judge: Judge, day: LayeredDay, bar: number): number {
  const start = startPosition(judge.puzzle);
  if (!judge.isWinnable(start)) return Infinity;
  const lackOfChain = Math.max(
    0,
    LEAST_CHAIN_STEPS - longestChain(start, greedyLine(start, judge.isWinnable)),
  );
  let cost = lackOfChain;
  for (const games of CROWDS) {
    if (cost > bar) break;
    const { greedy, bySight } = mistakesBySight(
      judge,
      { games, random: seededRandom("audition") },
      day.sight,
    );
    cost =
      lackOfChain +
      Math.max(0, day.greedy[0] - greedy, greedy - day.greedy[1]) +
      Math.max(0, LEAST_MISTAKES_WITH_LESS - bySight[day.sight - 1]!) +
      Math.max(0, bySight[day.sight]! - MOST_MISTAKES_WITH_SIGHT) * WEIGHT_OF_LUCK;
    if (cost > 0 && games > 3) break;
  }
  return cost;
}

/** The most steps that any move of a line from the start sets off. */
export function longestChain({ puzzle }: Position, line: readonly Move[]): number {
  return Math.max(
    ...line.map((move, turn) => chainOf(positionAfter(puzzle, line.slice(0, turn)), move).steps.length),
  );
}
