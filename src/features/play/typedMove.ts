import type { Cell } from "../../rules/board.js";
import { cellName } from "../../rules/cellName.js";
import { cellOf, type Move, moveOf, pickOf } from "../../rules/move.js";
import { parseMoveName } from "../../rules/moveName.js";
import { emptyCells, handOf, type Position } from "../../rules/position.js";
import { Refusal } from "../../runtime/refusal.js";
import { phrase } from "../../text/say.js";

/** Clients can send a suggestion's whole label, "A: red 6 stands alone", in place of its value. */
export function withoutLabel(typed: string): string {
  return typed.normalize("NFKC").replace(/:.*/s, "").trim();
}

export function stackNumberIn(typed: string): number | undefined {
  const digits = /^(?:stack)?\s*#?(\d{1,4})$/i.exec(withoutLabel(typed))?.[1];
  return digits === undefined ? undefined : Number(digits);
}

function notInHand(position: Position): Refusal {
  const numbers = handOf(position).map((index) => String(index + 1));
  return new Refusal(phrase("refusal-not-in-hand", { numbers }));
}

function checkStackLeft(position: Position): void {
  if (handOf(position).length === 0) throw new Refusal(phrase("refusal-no-stack-left"));
}

function checkEmpty(position: Position, cell: Cell | undefined): asserts cell is Cell {
  if (cell !== undefined && position.cells[cell] === null) return;
  const free = emptyCells(position).map(cellName);
  if (free.length === 0) throw new Refusal(phrase("refusal-board-full"));
  if (cell === undefined || !position.cells[cell])
    throw new Refusal(phrase("refusal-no-such-cell", { free }));
  throw new Refusal(phrase("refusal-cell-taken", { cell: cellName(cell), free }));
}

/** Throws a `Refusal` that says what can be played instead. */
export function checkLegal(position: Position, move: Move): void {
  checkStackLeft(position);
  checkEmpty(position, cellOf(move));
  if (handOf(position)[pickOf(move)] === undefined) throw notInHand(position);
}

/** The legal move that `/place` was given. Throws a `Refusal`. */
export function typedMove(position: Position, typedCell: string, typedStack?: string): Move {
  const named = parseMoveName(withoutLabel(typedCell));
  const cell = named?.cell;
  checkStackLeft(position);
  checkEmpty(position, cell);
  const index = typedStack?.trim() ? (stackNumberIn(typedStack) ?? 0) - 1 : named?.index;
  if (index === undefined) return cell;
  const pick = handOf(position).indexOf(index);
  if (pick < 0) throw notInHand(position);
  if (named?.index !== undefined && named.index !== index)
    throw new Refusal(phrase("refusal-two-stacks", { first: named.index + 1, second: index + 1 }));
  return moveOf(cell, pick);
}
