import { expect, test } from "vitest";
import { readCorpus } from "../../../bench/solver/corpus.js";
import { emptyCells, place, positionAfter, startPosition } from "../../../src/rules/position.js";
import { describeReason } from "../../../src/solver/explain/describeReason.js";
import { Solver } from "../../../src/solver/solver.js";
import { cellsOf, drawPositions, isLost, keepColours, pairs, puzzleOf, times } from "../draws.js";

const path = (cells) => times(cells - 1, (cell) => [cell, cell + 1]);

// biome-ignore format: a table
test.each([
  ["empty", 3, path(3), "red 4, blue 5, blue 5", [0], "red is left on A, and no more red is coming"],
  ["empty", 3, path(3), "red 4, red 10, red 4", [], "red can no longer reach 10. Its last merge can gather only 8 tiles"],
  ["empty", 4, path(4), "red 4, red 4, red 4", [0, 3], "the last red stack (#3) has to merge with A and D, but no cell touches both"],
  ["empty", 6, pairs(6), "red 6, red 6, red 3", [], "if red 6 and red 6 merge, they clear and leave red 3 behind. So they have to stand apart, with a cell that touches both, and there is no such place"],
  ["empty", 3, path(3), "red 6, red 6, red 4, red 4", [], "the red stacks of 6, 6, 4 and 4 have to clear in pairs, a tall one with a low one, or all at once. There is no place for either"],
  ["empty", 7, path(7), "red 3, red 3, red 2, red 2", [0, 6], "red is on A and G. Red cannot be cleared, even if no other colour gets in its way"],
  ["empty", 3, path(3), "red 5, blue 5, red 5, blue 5", [0, 1], "to clear red, you need to place red 5 (#3) on B. But blue will still be in the way"],
  ["empty", 5, path(5), "green 10, red 6, red 6, blue 6, blue 6, red 3, blue 3", [], "red and blue get in each other's way. Wherever you place them, they cannot both be cleared"],
  ["fitting", 2, [], "red 1, blue 1, red 9", [0, 1], "the board is full, so there is no room for red 9 (#3)"],
  ["fitting", 2, path(2), "red 1, red 1, blue 1, green 1", [], "there will be no room for green 1 (#4). The board has 2 cells, and by then you need at least 1 for red and 1 for blue"],
  ["fitting", 3, path(3), "blue 1, red 1, red 1, red 1, red 1", [1], "however you play, the board fills up before you can place red 1 (#4). B cannot be emptied in time"],
])("%s, %i cells, %j, %s, after %j", (goal, cells, edges, stacks, played, words) => {
  const puzzle = puzzleOf(goal, 10, cells, edges, stacks);
  const { reason } = new Solver(puzzle).solve(positionAfter(puzzle, played), {});
  expect(describeReason(puzzle, reason)).toBe(words);
});

const upTo = (position, turn) => ({
  ...position,
  puzzle: { ...position.puzzle, goal: "fitting", stacks: position.puzzle.stacks.slice(0, turn + 1) },
});

function expectStranded(position, { colour, cells = cellsOf(position, colour) }) {
  expect(cells).toEqual(cellsOf(position, colour));
  expect(isLost(keepColours(position, [colour]))).toBe(true);
}

const CHECKS = {
  "left-over": expectStranded,
  "too-low": expectStranded,
  "out-of-reach": expectStranded,
  "three-merge": expectStranded,
  "four-merge": expectStranded,
  stranded: expectStranded,
  blocked(position, { turn, holders }) {
    const { stacks } = position.puzzle;
    const single = keepColours(position, [stacks[turn].colour]);
    const safe = emptyCells(single).filter((cell) => !isLost(place(single, cell)));
    expect(holders).toEqual(safe.map((cell) => ({ cell, colour: position.cells[cell].colour })));
    const before = stacks.slice(position.played.length, turn).map(({ colour }) => colour);
    expect(holders.filter(({ colour }) => before.includes(colour))).toEqual([]);
  },
  "in-the-way"(position, { colours }) {
    expect(isLost(keepColours(position, colours))).toBe(true);
    const withoutOne = colours.map((dropped) => colours.filter((colour) => colour !== dropped));
    expect(withoutOne.filter((rest) => isLost(keepColours(position, rest)))).toEqual([]);
  },
  "every-line-loses": (position) => expect(isLost(position)).toBe(true),
  crowded(position, { turn, standing }) {
    expect(standing.reduce((sum, { count }) => sum + count, 0)).toBeGreaterThanOrEqual(position.cells.length);
    expect(isLost(position.puzzle.goal === "fitting" ? upTo(position, turn) : position)).toBe(true);
  },
  "no-room"(position, { turn }) {
    expect([isLost(upTo(position, turn - 1)), isLost(upTo(position, turn))]).toEqual([false, true]);
  },
};

test("the reference confirms what each reason claims", () => {
  const kinds = new Set();
  const late = readCorpus("positions").filter(
    ({ position }) => position.puzzle.stacks.length - position.played.length < 9,
  );
  for (const position of [...drawPositions("reasons", 900), ...late.map((one) => one.position)]) {
    const { reason } = new Solver(position.puzzle).solve(position, {});
    if (!reason) continue;
    CHECKS[reason.kind](position, reason);
    kinds.add(reason.kind);
  }
  expect(kinds.size).toBeGreaterThanOrEqual(9);
});

test("a loss stays a loss when no budget is left for its reason", () => {
  const { position } = readCorpus("partition")[7];
  const measured = new Solver(position.puzzle);
  measured.decide(position, {});
  expect(new Solver(position.puzzle).solve(position, { nodes: measured.nodes })).toEqual({
    kind: "unsolvable",
    reason: { kind: "every-line-loses" },
  });
});

test("a reason about many colours stays short", () => {
  const puzzle = puzzleOf("fitting", 10, 50, [], times(51, (colour) => `c${colour} 1`).join(", "));
  const { reason } = new Solver(puzzle).solve(startPosition(puzzle), {});
  expect(describeReason(puzzle, reason)).toMatch(/1 for c7 and 42 more$/);
});
