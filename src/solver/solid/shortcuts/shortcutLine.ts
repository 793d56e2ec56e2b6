import type { Cell } from "../../../rules/board.js";
import type { Goal, Puzzle } from "../../../rules/puzzle.js";
import { hubLine, isolatedLine, matchingLine } from "./fitting.js";
import { spiderLine } from "./spiders.js";

const SHORTCUTS: Record<Goal, (puzzle: Puzzle) => Cell[] | undefined> = {
  empty: spiderLine,
  fitting: (puzzle) => isolatedLine(puzzle) ?? hubLine(puzzle) ?? matchingLine(puzzle),
};

/** A win from the start by one of the paper's shortcuts, which need no search. */
export function shortcutLine(puzzle: Puzzle): Cell[] | undefined {
  return SHORTCUTS[puzzle.goal](puzzle);
}
