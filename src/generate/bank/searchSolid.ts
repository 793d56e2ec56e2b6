import { puzzleFromFile, puzzleToFile } from "../../puzzle-file/puzzleFile.js";
import type { Puzzle } from "../../rules/puzzle.js";
import type { Random } from "../../rules/random.js";
import { climb } from "../climb.js";
import { COLOUR_NAMES, THRESHOLD } from "../deal.js";
import { Fates, TooMuchWork } from "../fair/fates.js";
import { runTrial, type Trial } from "../fair/trial.js";
import { type Stacks, Varier } from "../fair/vary.js";
import type { Recipe } from "../ladder.js";
import { buttonShape } from "../shapes.js";

/** A short solid puzzle with few traps, which take all of its sight to see. */
export interface ShortRecipe extends Recipe {
  readonly sight: number;
  /** The least mean of mistakes with one less sight. */
  readonly withOneLess: number;
  readonly mostGreedy: number;
}

const CROWDS = [16, 1024];
/** These two are a daily's bounds. */
const MOST_WITH_SIGHT = 0.08;
const MOST_WANDERING = 1;
const WANDERING_WEIGHT = 0.3;
const GREEDY_WEIGHT = 0.2;
/** A deal that needs more is dropped. */
const MOST_POSITIONS = 2000;
const PATIENCE = 250;

/** Such a puzzle is short enough to be mended whole, where a daily has to be grown. */
export function searchSolid(random: Random, recipe: ShortRecipe): Puzzle {
  const { goal, sight } = recipe;
  const fates = new Fates();
  const varier = new Varier(random, recipe);
  const colours = random.shuffled(COLOUR_NAMES.slice(0, recipe.colours));
  for (;;) {
    const board = buttonShape(random, random.int(...recipe.cells));
    const puzzleOf = (stacks: Stacks): Puzzle => ({
      goal,
      threshold: THRESHOLD,
      board,
      colours,
      stacks,
      sight,
    });
    let first = varier.seedling();
    while (first.length < recipe.stacks[0]) first = varier.grown(first);
    const landscape = {
      vary: (stacks: Stacks) => varier.variedOrResized(stacks),
      cost: (stacks: Stacks, bar: number) => shortfall(fates, puzzleOf(stacks), recipe, bar),
    };
    const found = climb(first, landscape, PATIENCE);
    // Reading it back drops unused colours, and numbers the others as they appear.
    if (found) return puzzleFromFile(puzzleToFile(puzzleOf(found)));
  }
}

/** How far a puzzle is from its recipe, in mistakes. It stops once that is above `bar`. */
function shortfall(fates: Fates, puzzle: Puzzle, recipe: ShortRecipe, bar: number): number {
  const excess = ({ withSight, wandering, greedy }: Trial): number =>
    Math.max(0, withSight - MOST_WITH_SIGHT) +
    WANDERING_WEIGHT * Math.max(0, wandering - MOST_WANDERING) +
    GREEDY_WEIGHT * Math.max(0, greedy - recipe.mostGreedy);
  try {
    const start = fates.load(puzzle, MOST_POSITIONS);
    for (const games of CROWDS) {
      const trial = runTrial(fates, puzzle, start, { games }, (soFar) => excess(soFar) > bar);
      if (!trial) return Infinity;
      const cost = excess(trial) + Math.max(0, recipe.withOneLess - trial.withOneLess);
      if (cost > 0) return cost;
    }
    return 0;
  } catch (error) {
    if (error instanceof TooMuchWork) return Infinity;
    throw error;
  }
}
