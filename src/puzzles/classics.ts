import type { Puzzle } from "../game/puzzle.js";
import { partitionPuzzle, spiderPuzzle, threePartitionPuzzle } from "./reductions.js";
import { type Lesson, lesson } from "./tutorial.js";

/** The constructions number their colours and use black, which is hard to see on a dark theme. */
function plainlyColoured(puzzle: Puzzle): Puzzle {
  const colours = puzzle.colours.map((name) => (name === "black" ? "yellow" : name.replace(/\d+$/, "")));
  return { ...puzzle, colours };
}

/** The hardness constructions of Klocker and Fink, on numbers small enough to play. */
export const CLASSICS: readonly Lesson[] = [
  lesson(
    "two-edges",
    "Two edges",
    "The stacks add up to exactly twice the threshold, so each edge must collect exactly half, with nothing wasted. " +
      "That is the Partition problem, for which nobody knows a method that stays fast as the numbers grow.",
    plainlyColoured(partitionPuzzle([13, 8, 21, 5, 17, 11, 9, 16])),
  ),
  lesson(
    "spider",
    "The spider",
    "Red and blue must each wait for a three-merge, and green fits only if they leave it two separate legs. " +
      "Yellow then has to split exactly in half on those legs: Partition again, now on a connected board.",
    plainlyColoured(spiderPuzzle([4, 3, 5, 2, 6])),
  ),
  lesson(
    "gadget",
    "The 3-Partition gadget",
    "Three colours wait for their three-merges and leave yellow only three tips, which the last four stacks must " +
      "pull together without waste. With many such gadgets you would have to sort the numbers into triplets of " +
      "equal sum, which is hard even when the numbers are small.",
    plainlyColoured(threePartitionPuzzle([5, 4, 6])),
  ),
];
