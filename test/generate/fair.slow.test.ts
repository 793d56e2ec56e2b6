import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { datesFrom } from "../../src/generate/calendar.js";
import { fairDaily, fairPractice } from "../../src/generate/fair.js";
import { BudgetedSolver } from "../../src/generate/measure/budgetedSolver.js";
import { mistakesBySight } from "../../src/generate/measure/luck.js";
import { PLAY_LIMITS } from "../../src/puzzle-file/limits.js";
import { puzzleToFile } from "../../src/puzzle-file/puzzleFile.js";
import { readPuzzleFile } from "../../src/puzzle-file/read.js";
import { startPosition, winsFrom } from "../../src/rules/position.js";
import { seededRandom } from "../../src/rules/random.js";

const SEARCH_MS = 300_000;

function expectFair({ puzzle, line }, least) {
  expect(readPuzzleFile(JSON.stringify(puzzleToFile(puzzle)), PLAY_LIMITS).puzzle).toEqual(puzzle);
  expect(winsFrom(startPosition(puzzle), line)).toBe(true);
  const { sight } = puzzle;
  const { greedy, bySight } = mistakesBySight(
    new BudgetedSolver(puzzle),
    { games: 100, random: seededRandom("anew") },
    sight,
  );
  expect(bySight[sight]).toBeLessThanOrEqual(0.25);
  expect(bySight[sight - 2] ?? greedy).toBeGreaterThanOrEqual(least);
}

test("in a week, the day's sight is enough and two less is not", { timeout: SEARCH_MS }, () => {
  const week = datesFrom("2027-01-04", 7).map((date) => fairDaily("test", date));
  expect(week.map(({ puzzle }) => puzzle.sight)).toEqual([0, 1, 2, 3, 3, 4, 4]);
  expect(new Set(week.map(({ puzzle }) => puzzle.goal)).size).toBe(2);
  for (const [day, least] of [1.5, 2.5, 1, 1, 1, 1, 1.5].entries()) expectFair(week[day], least);

  // Only a change to the generator may change this digest; one to the solver or the machine may not.
  const text = JSON.stringify(week.map(({ puzzle, line }) => [puzzleToFile(puzzle), line]));
  expect(createHash("sha256").update(text).digest("hex").slice(0, 16)).toMatchInlineSnapshot(
    `"52e4e8c953f00ece"`,
  );
});

test.each(["easy", "medium", "hard"])("%s practice is fair", { timeout: SEARCH_MS }, (difficulty) => {
  const generated = fairPractice("test", difficulty);
  expect(generated.difficulty).toBe(difficulty);
  expectFair(generated, 1);
});
