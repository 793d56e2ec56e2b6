import type { Goal, Puzzle } from "../../rules/puzzle.js";
import { excess } from "../localSearch.js";
import { type ExhaustiveSearch, TooMuchWork } from "./exhaustiveSearch.js";
import { type SimulatedMistakes, simulateGames } from "./simulation.js";
import type { SolidRecipe } from "./week.js";

/** How closely a candidate is measured, and how strictly it is held to its recipe. */
export interface Strictness {
  readonly games: number;
  /** A candidate that needs more positions searched than this is dropped. */
  readonly maxWork: number;
  readonly maxMistakesAtSight: number;
  readonly maxMistakesAtRandom: number;
  /** Asked for on top of the recipe's `minMistakesAtSightMinus2`. */
  readonly extraMistakesAtSightMinus2: number;
}

const DEFAULT_MIN_MISTAKES_AT_SIGHT_MINUS_1 = 0.3;
/** Merging where possible and otherwise keeping to the rim needs no looking ahead, so it must not be enough to win. */
const MIN_RIM_MISTAKES = 1;
const RIM_WEIGHT = 0.5;
const AT_RANDOM_WEIGHT = 0.4;
const GREEDY_WEIGHT = 0.1;

const BY_GOAL: Record<Goal, { luckWeight: number; checksRim: boolean }> = {
  empty: { luckWeight: 8, checksRim: false },
  fitting: { luckWeight: 4, checksRim: true },
};

/** How far a puzzle is from playing as its recipe asks, in weighted mistakes. It may stop once that exceeds `limit`. */
export function solidCost(
  search: ExhaustiveSearch,
  puzzle: Puzzle,
  recipe: SolidRecipe,
  strictness: Strictness,
  limit: number,
): number {
  const { luckWeight, checksRim } = BY_GOAL[recipe.goal];
  const { games } = strictness;
  // Sampling error grows with the figure, and so does the margin for it.
  const wantedAtMinus2 =
    1.25 * recipe.minMistakesAtSightMinus2 + 0.15 + strictness.extraMistakesAtSightMinus2;
  const wantedAtMinus1 = recipe.minMistakesAtSightMinus1 ?? DEFAULT_MIN_MISTAKES_AT_SIGHT_MINUS_1;
  const costOfLuck = ({ atSight, atRandom }: SimulatedMistakes): number =>
    luckWeight * excess(atSight, strictness.maxMistakesAtSight) +
    AT_RANDOM_WEIGHT * excess(atRandom, strictness.maxMistakesAtRandom);
  try {
    const start = search.load(puzzle, strictness.maxWork);
    const mistakes = simulateGames(search, puzzle, start, { games }, (soFar) => costOfLuck(soFar) > limit);
    if (!mistakes) return Infinity;
    const cost =
      costOfLuck(mistakes) +
      excess(wantedAtMinus2, mistakes.atSightMinus2) +
      excess(wantedAtMinus1, mistakes.atSightMinus1) +
      GREEDY_WEIGHT * excess(mistakes.greedy, recipe.maxGreedyMistakes);
    if (cost > limit || !checksRim) return cost;
    const onRim = simulateGames(search, puzzle, start, { games, prefersRim: true })!;
    return cost + RIM_WEIGHT * excess(MIN_RIM_MISTAKES, onRim.greedy - onRim.atSight);
  } catch (error) {
    if (error instanceof TooMuchWork) return Infinity;
    throw error;
  }
}
