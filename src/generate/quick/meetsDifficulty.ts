import { emptyCells, place, startPosition } from "../../rules/position.js";
import type { Random } from "../../rules/random.js";
import type { BudgetedSolver } from "../measure/budgetedSolver.js";
import { GREEDY, planner, type SimplePlayer, waryPlanner } from "../measure/simplePlayers.js";
import { meanMistakes } from "../measure/simulation.js";
import type { Range } from "../recipe.js";
import { MIN_GREEDY_MISTAKES, type QuickRecipe } from "./quickRecipes.js";

/** A few games reject most deals cheaply. The tolerance, in mistakes, allows for their sampling error. */
const ROUNDS = [
  { games: 2, tolerance: 1 },
  { games: 12, tolerance: 0.3 },
  { games: 60, tolerance: 0 },
];

/** Whether the solver's puzzle can be won, and the simple players make as many mistakes in it as the recipe asks. */
export function meetsDifficulty(solver: BudgetedSolver, recipe: QuickRecipe, random: Random): boolean {
  if (!solver.isWinnable(startPosition(solver.puzzle))) return false;
  const wanted: [SimplePlayer, Range][] = [
    [planner(solver), recipe.plannerMistakes],
    [GREEDY, [MIN_GREEDY_MISTAKES, Infinity]],
  ];
  if (recipe.waryPlannerMistakes) wanted.push([waryPlanner(solver), recipe.waryPlannerMistakes]);
  return (
    (recipe.minSafeOpenings === 0 || safeOpenings(solver) >= recipe.minSafeOpenings) &&
    ROUNDS.every(({ games, tolerance }) =>
      wanted.every(([player, [min, max]]) => {
        const mistakes = meanMistakes(solver, player, { games, random });
        return mistakes >= min - tolerance && mistakes <= max + tolerance;
      }),
    )
  );
}

/** The share of the cells on which the first stack keeps the puzzle winnable. */
export function safeOpenings({ puzzle, isWinnable }: BudgetedSolver): number {
  const start = startPosition(puzzle);
  const cells = emptyCells(start);
  return cells.filter((cell) => isWinnable(place(start, cell))).length / cells.length;
}
