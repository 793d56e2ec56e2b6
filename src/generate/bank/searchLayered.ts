import type { Puzzle } from "../../rules/puzzle.js";
import type { Random } from "../../rules/random.js";
import { climb } from "../climb.js";
import { type Deal, dealLayered, puzzleOf, varyDeal } from "../layered/deal.js";
import type { LayeredDay } from "../layered/week.js";
import { buttonShape } from "../shapes.js";
import { LayeredTrial, type Mistakes } from "./layeredTrial.js";

/** A small crowd guides the search. Only the last is large enough to be trusted. */
const CROWDS = [6, 40, 500];
const MOST_WITH_SIGHT = 0.12;
/** A mistake that the puzzle's sight cannot avoid weighs this many of the others. */
const WEIGHT_OF_LUCK = 4;
/** Discord has five rows of buttons, and the hand and the controls take two. */
const MOST_ROWS = 3;
const DEALS_PER_SHAPE = 20;
const PATIENCE = 150;

/** A layered puzzle that plays as the recipe asks. */
export function searchLayered(random: Random, recipe: LayeredDay): Puzzle {
  const landscape = { vary: (deal: Deal) => varyDeal(random, deal), cost: shortfall };
  for (;;) {
    const board = buttonShape(random, random.int(...recipe.cells), MOST_ROWS);
    let first: Deal | undefined;
    for (let attempt = 0, bar = Infinity; attempt < DEALS_PER_SHAPE; attempt++) {
      const deal = dealLayered(random, board, recipe);
      const cost = shortfall(deal, bar);
      if (cost < bar) [first, bar] = [deal, cost];
    }
    const found = first && climb(first, landscape, PATIENCE);
    if (found) return puzzleOf(found);
  }
}

/** How far a deal is from its recipe, in mistakes. It stops once that is above `bar`. */
function shortfall(deal: Deal, bar: number): number {
  const [least, most] = deal.day.greedy;
  const excess = ({ greedy, withSight }: Mistakes): number =>
    Math.max(0, greedy - most) + WEIGHT_OF_LUCK * Math.max(0, withSight - MOST_WITH_SIGHT);
  const trial = new LayeredTrial(puzzleOf(deal));
  for (const games of CROWDS) {
    const found = trial.run(games, (soFar) => excess(soFar) > bar);
    if (!found) return Infinity;
    const cost =
      excess(found) + Math.max(0, least - found.greedy) + Math.max(0, deal.day.withLess - found.withOneLess);
    if (cost > 0) return cost;
  }
  return 0;
}
