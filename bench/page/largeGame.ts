import { hexBoard } from "../../src/rules/board.js";
import type { Winnable } from "./pageServer.js";

/** The largest board, filled with stacks that stand alone, on which the last few gather and clear. */
export function largeGame(): Winnable {
  const widths = [5, 6, 7, 8, 9, 8, 7, 6, 5];
  const board = hexBoard(widths.map((cells) => " ".repeat(9 - cells) + "o ".repeat(cells)));
  const line = [28, 30, 32, 28, 30, 32];
  // Three colours in turn along a row, and shifted from row to row, never touch their own.
  const colourOf = (cell: number): number => board.hex![cell]!.column % 3;
  const start = board.hex!.map((_, cell) =>
    line.includes(cell) ? null : { colour: colourOf(cell), height: 3 },
  );
  const stacks = line.map((cell, turn) => ({ colour: (colourOf(cell) + (turn < 3 ? 1 : 2)) % 3, height: 9 }));
  return {
    puzzle: { goal: "fitting", threshold: 10, board, colours: ["red", "blue", "yellow"], start, stacks },
    line,
  };
}
