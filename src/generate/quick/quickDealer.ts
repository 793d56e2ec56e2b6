import { type Random, seededRandom } from "../../rules/random.js";
import { weekdayOf } from "../calendar.js";
import type { Difficulty } from "../difficulty.js";
import type { Generated } from "../generated.js";
import { BudgetedSolver } from "../measure/budgetedSolver.js";
import { greedyLine } from "../measure/simplePlayers.js";
import { type AvoidedOutlines, randomShape } from "../shapes.js";
import { meetsDifficulty } from "./meetsDifficulty.js";
import { QUICK_RECIPES, type QuickRecipe } from "./quickRecipes.js";
import { randomDeal } from "./randomDeal.js";

/** Each shape gets several tries. Otherwise a shape on which good deals are rare would hardly ever be used. */
const DEALS_PER_SHAPE = 12;

/** A solid puzzle of the weekday's difficulty, which may need luck. The date is written YYYY-MM-DD. */
export function generateDaily(seed: string, date: string): Generated {
  return dealQuickly(seededRandom(`daily ${date} ${seed}`), QUICK_RECIPES[weekdayOf(date)]!);
}

export function generatePractice(seed: string, difficulty: Difficulty): Generated {
  const random = seededRandom(`practice ${difficulty} ${seed}`);
  return dealQuickly(random, random.pick(QUICK_RECIPES.filter((recipe) => recipe.difficulty === difficulty)));
}

/** Deals at random until a puzzle is as hard as the recipe asks. */
export function dealQuickly(random: Random, recipe: QuickRecipe, avoided?: AvoidedOutlines): Generated {
  for (;;) {
    const board = randomShape(random, random.int(...recipe.cells), avoided);
    for (let attempt = 0; attempt < DEALS_PER_SHAPE; attempt++) {
      const solver = new BudgetedSolver(randomDeal(random, board, recipe));
      if (meetsDifficulty(solver, recipe, random)) {
        return { puzzle: solver.puzzle, line: greedyLine(solver), difficulty: recipe.difficulty };
      }
    }
  }
}
