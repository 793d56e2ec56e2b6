import type { Puzzle } from "../rules/puzzle.js";
import { partitionPuzzle, spiderPuzzle, threePartitionPuzzle } from "./reductions.js";
import { type Lesson, taught } from "./tutorial.js";

/** The constructions number their colours and use black, which is hard to see on a dark theme. */
function plainlyColoured(puzzle: Puzzle): Puzzle {
  const colours = puzzle.colours.map((name) => (name === "black" ? "yellow" : name.replace(/\d+$/, "")));
  return { ...puzzle, colours };
}

/** The hardness constructions of Klocker and Fink, on numbers small enough to play. */
export const CLASSICS: readonly Lesson[] = [
  taught("two-edges", plainlyColoured(partitionPuzzle([13, 8, 21, 5, 17, 11, 9, 16]))),
  taught("spider", plainlyColoured(spiderPuzzle([4, 3, 5, 2, 6]))),
  taught("gadget", plainlyColoured(threePartitionPuzzle([5, 4, 6]))),
];
