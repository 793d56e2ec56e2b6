import { expect } from "vitest";
import { hexRows } from "../../src/game/board.js";
import { startPosition, winsFrom } from "../../src/game/position.js";
import { layersOf } from "../../src/game/puzzle.js";
import { puzzleFromFile, puzzleToFile } from "../../src/game/puzzleFile.js";
import { groupsAround } from "../../src/game/settle.js";
import { longestChain } from "../../src/puzzles/layered/shortfall.js";

export function expectPlayable({ puzzle, line }) {
  const { board, start, stacks, hand } = puzzle;
  expect(winsFrom(startPosition(puzzle), line)).toBe(true);
  expect(longestChain(puzzle, line)).toBeGreaterThanOrEqual(4);
  expect([hand, line.length >= 6 && line.length <= 15]).toEqual([3, true]);
  expect(groupsAround(board, start, [...start.keys()])).toEqual([]);
  expect(
    Math.max(...[...stacks, ...start.filter(Boolean)].map((stack) => layersOf(stack).length)),
  ).toBeLessThan(4);
  const rows = hexRows(board.hex);
  expect(rows.length <= 3 && rows.every((row) => row.replaceAll(" ", "").length <= 5)).toBe(true);
  expect(puzzleFromFile(puzzleToFile(puzzle))).toEqual(puzzle);
}
