import type { Cell } from "./board.js";

/**
 * A cell and a pick in one number. The pick counts the stacks left in the hand, from 0, so a bare cell is the move
 * that plays the first of them, and with a hand of one every move is just its cell.
 */
export type Move = number;

/** Above every cell that has a name. */
const MOVES_FOR_A_PICK = 2 ** 16;

export function moveOf(cell: Cell, pick = 0): Move {
  return cell + pick * MOVES_FOR_A_PICK;
}

export function cellOf(move: Move): Cell {
  return move % MOVES_FOR_A_PICK;
}

export function pickOf(move: Move): number {
  return Math.max(0, Math.floor(move / MOVES_FOR_A_PICK));
}
