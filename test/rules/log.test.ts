import { expect, test } from "vitest";
import { puzzleFromFile } from "../../src/puzzle-file/puzzleFile.js";
import { movesSinceWinnable, replay } from "../../src/rules/log.js";
import { pointsFor, scoreOf, shareGrid } from "../../src/rules/score.js";

const puzzle = puzzleFromFile({
  goal: "fitting",
  threshold: 10,
  board: { rows: ["o o o o o"] },
  stacks: [
    ["red", 1],
    ["red", 1],
    ["blue", 1],
    ["green", 1],
  ],
});
const move = (cell, status = "winnable") => ({ type: "place", cell, status, reason: "so" });
const undo = (moves = 1) => ({ type: "undo", moves });

test("an undecided position costs nothing, on the way in or out", () => {
  const progress = replay(puzzle, [move(0, "unknown"), move(2, "lost")]);
  expect([scoreOf(progress), movesSinceWinnable(progress)]).toEqual([0, 2]);
});

test("a winnable position proves those before it", () => {
  const progress = replay(puzzle, [move(0, "unknown"), move(2), undo()]);
  expect(progress.current.outlook.status).toBe("winnable");
});

test("the same mistake or hint counts once, though the position is reached another way", () => {
  const stumble = [{ type: "hint", cell: 3 }, move(4, "lost")];
  const log = [move(0), move(1), ...stumble, undo(3), move(2), move(1), ...stumble];
  expect(scoreOf(replay(puzzle, log))).toBe(2);
  const another = replay(puzzle, [...log, undo(), move(0, "lost")]);
  expect([scoreOf(another), shareGrid(another)]).toEqual([3, "🟩🟩🟥⬜"]);
});

test("any win earns a point", () => {
  expect([0, 3, 9, 10, 500].map(pointsFor)).toEqual([10, 7, 1, 1, 1]);
});
