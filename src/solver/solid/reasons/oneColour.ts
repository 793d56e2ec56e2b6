import type { Cell } from "../../../rules/board.js";
import type { Reason } from "../../../rules/facts.js";
import type { Position } from "../../../rules/position.js";
import type { Colour } from "../../../rules/puzzle.js";
import { cellsOf, colourAloneIn, heightsOf } from "../../colourAlone.js";
import type { Schedule } from "../schedule.js";

/** For a colour that must be cleared: a reason that takes only adding up or one look at the board, if there is one. */
export function plainlyStranded(schedule: Schedule, position: Position, colour: Colour): Reason | undefined {
  const alone = colourAloneIn(position, colour);
  const cells = cellsOf(alone);
  const [turn] = alone.coming;
  const { threshold, board } = position.puzzle;
  if (turn === undefined) return cells.length > 0 ? { kind: "left-over", colour, cells } : undefined;
  const total = alone.standing.reduce((sum, { height }) => sum + height, schedule.usable[turn]!);
  if (total < threshold) return { kind: "too-low", colour, total };
  if (alone.coming.length > 1 || cells.length === 0) return undefined;
  const touchesAll = (cell: Cell): boolean => cells.every((other) => board.neighbours[other]!.includes(cell));
  if (board.neighbours[cells[0]!]!.some(touchesAll)) return undefined;
  return { kind: "out-of-reach", colour, cells, turn };
}

/**
 * The reason for a colour that is proven stranded. The paper's lemmas on forced merges assume that the first stacks
 * have not merged. That is true of standing stacks too, so in mid-game they count as the first.
 */
export function whyStranded(position: Position, colour: Colour): Reason {
  const alone = colourAloneIn(position, colour);
  const { threshold } = position.puzzle;
  const heights = heightsOf(alone);
  const [first = 0, second = 0, third = 0, fourth = 0] = heights;
  if (alone.coming.length >= 2 && heights.every((height) => height < threshold)) {
    if (heights.length === 3 && first + second >= threshold) return { kind: "three-merge", colour, heights };
    const isTallThenLow = first === second && third === fourth && 2 * third < threshold;
    if (heights.length === 4 && isTallThenLow && first + third >= threshold) {
      return { kind: "four-merge", colour, heights };
    }
  }
  return { kind: "stranded", colour, cells: cellsOf(alone) };
}
