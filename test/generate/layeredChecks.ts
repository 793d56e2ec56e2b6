import { expect } from "vitest";
import { longestChain } from "../../src/generate/layered/cost.js";
import { puzzleFromFile, puzzleToFile } from "../../src/puzzle-file/puzzleFile.js";
import { hexRows } from "../../src/rules/board.js";
import { startPosition, winsFrom } from "../../src/rules/position.js";
import { layersOf } from "../../src/rules/puzzle.js";
import { groupsAround } from "../../src/rules/settle.js";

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
