import type { Move } from "../../rules/move.js";
import { chainOf, positionAfter, startPosition } from "../../rules/position.js";
import type { Puzzle } from "../../rules/puzzle.js";
import { seededRandom } from "../../rules/random.js";
import { excess } from "../localSearch.js";
import { BudgetedSolver } from "../measure/budgetedSolver.js";
import { greedyLine } from "../measure/simplePlayers.js";
import { greedyMistakes } from "../measure/simulation.js";
import type { LayeredRecipe } from "./week.js";

/** A few games guide the search. A puzzle that passes them is checked with many. */
const GAME_COUNTS = [12, 1000];
/** Any text would do, but another one would change every layered daily. */
const SIMULATION_SEED = "audition";
/** A fair puzzle allows 0.25. The rest is a margin for sampling error. */
const MAX_MISTAKES_AT_SIGHT = 0.15;
/** A mistake that the puzzle's sight cannot avoid weighs as much as this many others. */
const LUCK_WEIGHT = 4;
const MIN_CHAIN_STEPS = 4;
const COST_OF_NO_CHAIN = 0.01;

/** How far a puzzle is from playing as its recipe asks, in weighted mistakes. It may stop once that exceeds `limit`. */
export function layeredCost(puzzle: Puzzle, recipe: LayeredRecipe, limit: number): number {
  const solver = new BudgetedSolver(puzzle);
  if (!solver.isWinnable(startPosition(puzzle))) return Infinity;
  for (const games of GAME_COUNTS) {
    const cost = costOfMistakes(solver, recipe, games, limit);
    if (cost > 0) return cost;
  }
  return longestChain(puzzle, greedyLine(solver)) < MIN_CHAIN_STEPS ? COST_OF_NO_CHAIN : 0;
}

function costOfMistakes(solver: BudgetedSolver, recipe: LayeredRecipe, games: number, limit: number): number {
  const [minGreedy, maxGreedy] = recipe.greedyMistakes;
  const simulation = { games, random: seededRandom(SIMULATION_SEED) };
  let greedy = 0;
  let atSight = 0;
  let atSightMinus1 = 0;
  let tooMany = 0;
  for (const { perGame, sightNeeded } of greedyMistakes(solver, simulation, recipe.sight)) {
    greedy += perGame;
    if (sightNeeded >= recipe.sight) atSightMinus1 += perGame;
    if (sightNeeded > recipe.sight) atSight += perGame;
    tooMany = excess(greedy, maxGreedy) + LUCK_WEIGHT * excess(atSight, MAX_MISTAKES_AT_SIGHT);
    if (tooMany > limit) return tooMany;
  }
  return tooMany + excess(minGreedy, greedy) + excess(recipe.minMistakesAtSightMinus1, atSightMinus1);
}

/** The most steps that any move of a line from the start sets off. */
export function longestChain(puzzle: Puzzle, line: readonly Move[]): number {
  const chains = line.map((move, turn) => chainOf(positionAfter(puzzle, line.slice(0, turn)), move));
  return Math.max(...chains.map(({ steps }) => steps.length));
}
