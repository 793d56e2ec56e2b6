import { describe, expect, test } from "vitest";
import { playedMistakes } from "../../bench/layered/plainPlayer.js";
import { hexRows } from "../../src/game/board.js";
import { startPosition, winsFrom } from "../../src/game/position.js";
import { layersOf } from "../../src/game/puzzle.js";
import { puzzleFromFile, puzzleToFile } from "../../src/game/puzzleFile.js";
import { seededRandom } from "../../src/game/random.js";
import { groupsAround } from "../../src/game/settle.js";
import { datesFrom } from "../../src/puzzles/calendar.js";
import { Judge } from "../../src/puzzles/judge.js";
import { layeredDaily, quickLayeredDaily, quickLayeredPractice } from "../../src/puzzles/layered/daily.js";
import { longestChain } from "../../src/puzzles/layered/shortfall.js";

const WEEK = datesFrom("2027-01-04", 7);

function expectPlayable({ puzzle, line }) {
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

describe("layered puzzles", () => {
  test("from the quick dealer can be played, and have the day's sight", () => {
    const week = WEEK.map((date) => quickLayeredDaily("quick", date));
    const practice = ["easy", "medium", "hard"].map((difficulty) =>
      quickLayeredPractice("quick", difficulty),
    );
    [...week, ...practice].forEach(expectPlayable);
    expect(week.map(({ puzzle }) => puzzle.sight)).toEqual([1, 1, 1, 2, 2, 2, 2]);
    expect(practice.map(({ difficulty }) => difficulty)).toEqual(["easy", "medium", "hard"]);
  });

  test("depend on the seed and the date alone, and an easy one is a Monday's", () => {
    const sunday = quickLayeredDaily("one", WEEK[6], { easy: true });
    expect([sunday.difficulty, sunday.puzzle.sight]).toEqual(["easy", 1]);
    expect(quickLayeredDaily("one", WEEK[6], { easy: true })).toEqual(sunday);
    expect(quickLayeredDaily("two", WEEK[6], { easy: true })).not.toEqual(sunday);
    expect(() => quickLayeredDaily("one", "2027-02-30", { easy: true })).toThrow("not a date");
  });

  test.each([
    ["t1", "2027-02-02", 3],
    ["t0", "2027-02-05", 6.5],
  ])("are fair when players that share no code with the generator rate them: %s %s", (seed, date, greedy) => {
    const daily = layeredDaily(seed, date);
    const { puzzle } = daily;
    const { isWinnable } = new Judge(puzzle);
    const crowd = { games: 150, random: seededRandom("anew") };
    expectPlayable(daily);
    expect(playedMistakes(puzzle, isWinnable, crowd)).toBeGreaterThan(greedy);
    expect(playedMistakes(puzzle, isWinnable, { ...crowd, sight: puzzle.sight })).toBeLessThanOrEqual(0.25);
    expect(playedMistakes(puzzle, isWinnable, { ...crowd, sight: puzzle.sight - 1 })).toBeGreaterThan(0.25);
  });
});
