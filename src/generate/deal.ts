import type { Board } from "../rules/board.js";
import type { Puzzle, Stack } from "../rules/puzzle.js";
import type { Random } from "../rules/random.js";
import type { Range, Recipe } from "./ladder.js";

export const THRESHOLD = 10;
const HEIGHTS: Range = [2, 7];
export const LEAST_STACKS_OF_A_COLOUR = 2;
export const COLOUR_NAMES = ["red", "blue", "green", "yellow", "purple", "orange", "pink", "teal"];

/** A random puzzle on this board, which may or may not be winnable. */
export function deal(random: Random, board: Board, recipe: Recipe): Puzzle {
  const order = random.shuffled(
    Array.from({ length: random.int(...recipe.stacks) }, (_, index) =>
      index < LEAST_STACKS_OF_A_COLOUR * recipe.colours
        ? index % recipe.colours
        : random.int(0, recipe.colours - 1),
    ),
  );
  const appearance = [...new Set(order)];
  const heights = appearance.map((colour) => {
    const count = order.filter((other) => other === colour).length;
    return drawHeights(random, count, recipe.goal === "empty" ? THRESHOLD : 0);
  });
  const stacks = order.map((drawn): Stack => {
    const colour = appearance.indexOf(drawn);
    return { colour, height: heights[colour]!.pop()! };
  });
  const colours = random.shuffled(COLOUR_NAMES.slice(0, recipe.colours));
  return { goal: recipe.goal, threshold: THRESHOLD, board, colours, stacks };
}

function drawHeights(random: Random, count: number, leastSum: number): number[] {
  for (;;) {
    const heights = Array.from({ length: count }, () => random.int(...HEIGHTS));
    if (heights.reduce((sum, height) => sum + height) >= leastSum) return heights;
  }
}
