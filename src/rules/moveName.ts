import type { Cell } from "./board.js";
import { cellName, parseCellName } from "./cellName.js";
import type { Placed } from "./facts.js";
import { cellOf, type Move, moveOf, pickOf } from "./move.js";
import { handOf, IllegalMove, type Position, place } from "./position.js";

/** A move as it was written, not yet held against a position. */
export interface NamedMove {
  readonly cell: Cell;
  /** The stack's index in the puzzle's list. Without it, the first in hand is meant. */
  readonly index?: number;
}

/** "G", or with a hand above 1 "2G": the stack's number in the whole list, and the cell. */
export function moveName(position: Position, move: Move): string {
  const number = position.puzzle.hand ? (handOf(position)[pickOf(move)] ?? 0) + 1 : "";
  return `${number}${cellName(cellOf(move))}`;
}

export function placed(position: Position, move: Move): Placed {
  return { turn: handOf(position)[pickOf(move)] ?? 0, cell: cellOf(move) };
}

export function lineNames(from: Position, moves: readonly Move[]): string[] {
  let position = from;
  return moves.map((move) => {
    const name = moveName(position, move);
    position = place(position, move);
    return name;
  });
}

/** Reads `G`, `2G`, `2 g` and `#2 G`. */
export function parseMoveName(text: string): NamedMove | undefined {
  const [, number, letters = ""] = /^(?:#?(\d{1,4}))?(.*)$/s.exec(text.normalize("NFKC").trim()) ?? [];
  const cell = parseCellName(letters);
  if (cell === undefined) return undefined;
  return number === undefined ? { cell } : { cell, index: Number(number) - 1 };
}

/** Throws `IllegalMove` if the stack is not in hand. The cell is not checked. */
export function resolveMove(position: Position, { cell, index }: NamedMove): Move {
  if (index === undefined) return cell;
  const hand = handOf(position);
  if (!hand.includes(index)) throw new IllegalMove(hand.length > 0 ? "not-in-hand" : "no-stack-left", cell);
  return moveOf(cell, hand.indexOf(index));
}
