import type { Cell } from "../../../rules/board.js";
import type { Reason } from "../../../rules/facts.js";
import type { Position } from "../../../rules/position.js";
import type { Colour } from "../../../rules/puzzle.js";
import type { Schedule } from "../schedule.js";

/** One colour's part of a position, with its true heights. */
interface Remains {
  readonly cells: Cell[];
  readonly standing: number[];
  readonly coming: number[];
  /** What stands, and what is to come and can reach the last stack. */
  readonly total: number;
}

/** Goal `empty`: a reason that takes only adding up or one look at the board, if this colour has one. */
export function plainlyStranded(schedule: Schedule, position: Position, colour: Colour): Reason | undefined {
  const { cells, coming, total } = remainsOf(schedule, position, colour);
  const { threshold, board } = position.puzzle;
  if (coming.length === 0) return cells.length > 0 ? { kind: "left-over", colour, cells } : undefined;
  if (total < threshold) return { kind: "too-low", colour, total };
  if (coming.length > 1 || cells.length === 0) return undefined;
  const touchesAll = (cell: Cell): boolean => cells.every((other) => board.neighbours[other]!.includes(cell));
  if (board.neighbours[cells[0]!]!.some(touchesAll)) return undefined;
  return { kind: "out-of-reach", colour, cells, turn: schedule.nextTurn(colour, position.played.length) };
}

/**
 * The reason for a colour that is proven stranded. The paper's forced merges hold in mid-game too, with the
 * standing stacks counted as the first: those have not merged, just as the lemmas demand of the first two.
 */
export function whyStranded(schedule: Schedule, position: Position, colour: Colour): Reason {
  const { cells, standing, coming } = remainsOf(schedule, position, colour);
  const { threshold } = position.puzzle;
  const heights = [...standing, ...coming];
  const [first = 0, second = 0, third = 0, fourth = 0] = heights;
  if (coming.length >= 2 && heights.every((height) => height < threshold)) {
    if (heights.length === 3 && first + second >= threshold) return { kind: "three-merge", colour, heights };
    const isTallThenLow = first === second && third === fourth && 2 * third < threshold;
    if (heights.length === 4 && isTallThenLow && first + third >= threshold) {
      return { kind: "four-merge", colour, heights };
    }
  }
  return { kind: "stranded", colour, cells };
}

function remainsOf(schedule: Schedule, position: Position, colour: Colour): Remains {
  const turn = schedule.nextTurn(colour, position.played.length);
  const cells = [...position.cells.keys()].filter((cell) => position.cells[cell]?.colour === colour);
  const standing = cells.map((cell) => position.cells[cell]!.height);
  return {
    cells,
    standing,
    coming: schedule.turnsFrom(turn).map((later) => schedule.height[later]!),
    total: standing.reduce((sum, height) => sum + height, schedule.usable[turn]!),
  };
}
