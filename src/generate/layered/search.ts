import type { Puzzle } from "../../rules/puzzle.js";
import type { Random } from "../../rules/random.js";
import { localSearch } from "../localSearch.js";
import { type AvoidedOutlines, buttonShape } from "../shapes.js";
import { layeredCost } from "./cost.js";
import { type LayeredDeal, mutateDeal, puzzleOfDeal, randomLayeredDeal } from "./deal.js";
import type { LayeredRecipe } from "./week.js";

/** Discord has five rows of buttons, and the hand and the controls take two. */
const MAX_ROWS = 3;
/** How many changes in a row may gain nothing before a deal is given up. */
const PATIENCE = 200;
/** The search starts from the best of this many random deals on one board. */
const DEALS_PER_SHAPE = 40;

/** A fair puzzle with layered stacks. */
export function searchLayeredPuzzle(
  random: Random,
  recipe: LayeredRecipe,
  avoided?: AvoidedOutlines,
): Puzzle {
  const mutate = (deal: LayeredDeal): LayeredDeal => mutateDeal(random, deal);
  const cost = (deal: LayeredDeal, limit: number): number => layeredCost(puzzleOfDeal(deal), recipe, limit);
  for (;;) {
    const board = buttonShape(random, random.int(...recipe.cells), MAX_ROWS, avoided);
    let first: LayeredDeal | undefined;
    let firstCost = Infinity;
    for (let attempt = 0; attempt < DEALS_PER_SHAPE; attempt++) {
      const deal = randomLayeredDeal(random, board, recipe);
      const dealCost = cost(deal, firstCost);
      if (dealCost < firstCost) [first, firstCost] = [deal, dealCost];
    }
    const found = first && localSearch(first, { mutate, cost }, PATIENCE);
    if (found?.cost === 0) return puzzleOfDeal(found.best);
  }
}
