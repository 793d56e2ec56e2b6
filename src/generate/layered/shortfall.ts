import type { Move } from "../../rules/move.js";
import { chainOf, positionAfter, startPosition } from "../../rules/position.js";
import type { Puzzle } from "../../rules/puzzle.js";
import { seededRandom } from "../../rules/random.js";
import type { Judge } from "../judge.js";
import { GREEDY, greedyLine, turnsOfCrowd } from "../players.js";
import { type LayeredDay, LEAST_CHAIN_STEPS, MOST_MISTAKES_WITH_SIGHT } from "./week.js";

/** A small crowd guides the search. Only the last is large enough to be trusted. */
const CROWDS = [12, 1000];
/** A mistake that the day's sight cannot avoid weighs this many of the others. */
const WEIGHT_OF_LUCK = 4;
const COST_OF_NO_CHAIN = 0.01;

/** How far a puzzle is from playing as its day asks, in mistakes; 0 if it does. It stops once that is above `bar`. */
export function shortfall(judge: Judge, day: LayeredDay, bar: number): number {
  const { puzzle, isWinnable } = judge;
  const start = startPosition(puzzle);
  if (!isWinnable(start)) return Infinity;
  for (const games of CROWDS) {
    const cost = shortfallOfCrowd(judge, day, games, bar);
    if (cost > 0) return cost;
  }
  return longestChain(puzzle, greedyLine(start, isWinnable)) < LEAST_CHAIN_STEPS ? COST_OF_NO_CHAIN : 0;
}

function shortfallOfCrowd(judge: Judge, day: LayeredDay, games: number, bar: number): number {
  const [least, most] = day.greedy;
  const crowd = { games, random: seededRandom("audition") };
  let greedy = 0;
  let withSight = 0;
  let withLess = 0;
  let excess = 0;
  for (const [{ slips }, count] of turnsOfCrowd(
    startPosition(judge.puzzle),
    GREEDY,
    judge.isWinnable,
    crowd,
  )) {
    for (const { after, chance } of slips) {
      const mean = (chance * count) / games;
      const needed = judge.sightOf(after, day.sight) ?? Infinity;
      greedy += mean;
      if (needed >= day.sight) withLess += mean;
      if (needed > day.sight) withSight += mean;
      excess =
        Math.max(0, greedy - most) + WEIGHT_OF_LUCK * Math.max(0, withSight - MOST_MISTAKES_WITH_SIGHT);
      if (excess > bar) return excess;
    }
  }
  return excess + Math.max(0, least - greedy) + Math.max(0, day.withLess - withLess);
}

/** The most steps that any move of a line from the start sets off. */
export function longestChain(puzzle: Puzzle, line: readonly Move[]): number {
  const chains = line.map((move, turn) => chainOf(positionAfter(puzzle, line.slice(0, turn)), move));
  return Math.max(...chains.map(({ steps }) => steps.length));
}
