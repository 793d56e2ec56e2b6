import type { Puzzle } from "../rules/puzzle.js";
import { partitionPuzzle, spiderPuzzle, threePartitionPuzzle } from "./reductions.js";
import { defineLesson, type Lesson } from "./tutorial.js";

/** The constructions number their colours and use black, which is hard to see on a dark theme. */
function withPlayableColours(puzzle: Puzzle): Puzzle {
  const colours = puzzle.colours.map((name) => (name === "black" ? "yellow" : name.replace(/\d+$/, "")));
  return { ...puzzle, colours };
}

/** The hardness constructions of Klocker and Fink, on numbers small enough to play. */
export const CLASSICS: readonly Lesson[] = [
  defineLesson("two-edges", withPlayableColours(partitionPuzzle([13, 8, 21, 5, 17, 11, 9, 16]))),
  defineLesson("spider", withPlayableColours(spiderPuzzle([4, 3, 5, 2, 6]))),
  defineLesson("gadget", withPlayableColours(threePartitionPuzzle([5, 4, 6]))),
];
