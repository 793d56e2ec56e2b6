import type { Cell } from "../rules/board.js";
import type { Puzzle } from "../rules/puzzle.js";
import { hubLine, isolatedLine, matchingLine } from "./solid/shortcuts/fitting.js";
import { spiderLine } from "./solid/shortcuts/spiders.js";

/** A win from the start by one of the paper's shortcuts, which need no search. */
export function shortcutLine(puzzle: Puzzle): Cell[] | undefined {
  if (puzzle.goal === "empty") return spiderLine(puzzle);
  return isolatedLine(puzzle) ?? hubLine(puzzle) ?? matchingLine(puzzle);
}
