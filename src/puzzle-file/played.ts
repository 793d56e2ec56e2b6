import { cellName } from "../rules/cellName.js";
import { type NamedMove, parseMoveName, resolveMove } from "../rules/moveName.js";
import {
  handOf,
  IllegalMove,
  type MoveProblem,
  type Position,
  place,
  startPosition,
} from "../rules/position.js";
import type { Puzzle } from "../rules/puzzle.js";
import { abbreviatedList, badValue, PuzzleFileError } from "./error.js";
import { insteadOf, type ParsedValue, readList } from "./value.js";

/** The space in "2 G" is inside a move. */
const BETWEEN_MOVES = /[,;]|(?<![\d０-９\s])\s/;
const MAX_MOVE_LENGTH = 40;

/** The position after the moves under `played`. */
export function readPlayed(puzzle: Puzzle, value: ParsedValue | undefined): Position {
  return readList("played", value, BETWEEN_MOVES).reduce(playWritten, startPosition(puzzle));
}

function playWritten(position: Position, value: ParsedValue): Position {
  const where = `played, move ${position.played.length + 1}`;
  const text = typeof value === "string" ? value.trim() : "";
  const move = text.length > MAX_MOVE_LENGTH ? undefined : parseMoveName(text);
  if (!move) {
    const form = position.puzzle.hand
      ? `a stack's number and a cell's letter, such as "2G"`
      : "a cell's letter";
    throw badValue(where, `must be ${form}${insteadOf(value)}`);
  }
  try {
    return place(position, resolveMove(position, move));
  } catch (error) {
    if (!(error instanceof IllegalMove)) throw error;
    throw new PuzzleFileError("illegal-move", `${where}: ${whyIllegal(position, move, error.problem)}`);
  }
}

function whyIllegal(position: Position, { cell, index = 0 }: NamedMove, problem: MoveProblem): string {
  const hand = abbreviatedList(handOf(position).map((held) => String(held + 1)));
  const causes: Record<MoveProblem, string> = {
    "no-stack-left": "there are more moves than stacks",
    "not-in-hand": `stack ${index + 1} is not in the hand, which by then holds ${hand}`,
    "unknown-cell": `there is no cell ${cellName(cell)}; the last is ${cellName(position.cells.length - 1)}`,
    "occupied-cell": `cell ${cellName(cell)} is occupied by then`,
  };
  return causes[problem];
}
