import type { Board } from "../../rules/board.js";
import { mustClear } from "../../rules/goals.js";
import type { Puzzle, Stack } from "../../rules/puzzle.js";
import type { Random } from "../../rules/random.js";
import { COLOUR_NAMES, MIN_STACKS_PER_COLOUR, type Range, THRESHOLD } from "../recipe.js";
import type { QuickRecipe } from "./quickRecipes.js";

const HEIGHTS: Range = [2, 7];

/** A random puzzle on this board, which may or may not be winnable. */
export function randomDeal(random: Random, board: Board, recipe: QuickRecipe): Puzzle {
  const order = random.shuffled(
    Array.from({ length: random.int(...recipe.stacks) }, (_, index) =>
      index < MIN_STACKS_PER_COLOUR * recipe.colours
        ? index % recipe.colours
        : random.int(0, recipe.colours - 1),
    ),
  );
  const appearance = [...new Set(order)];
  const heights = appearance.map((colour) => {
    const count = order.filter((other) => other === colour).length;
    return drawHeights(random, count, mustClear(recipe) ? THRESHOLD : 0);
  });
  const stacks = order.map((drawn): Stack => {
    const colour = appearance.indexOf(drawn);
    return { colour, height: heights[colour]!.pop()! };
  });
  const colours = random.shuffled(COLOUR_NAMES.slice(0, recipe.colours));
  return { goal: recipe.goal, threshold: THRESHOLD, board, colours, stacks };
}

function drawHeights(random: Random, count: number, minSum: number): number[] {
  for (;;) {
    const heights = Array.from({ length: count }, () => random.int(...HEIGHTS));
    if (heights.reduce((sum, height) => sum + height) >= minSum) return heights;
  }
}
