import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { datesFrom } from "../../src/generate/calendar.js";
import { BudgetedSolver } from "../../src/generate/measure/budgetedSolver.js";
import { ratePuzzle } from "../../src/generate/measure/rating.js";
import { safeOpenings } from "../../src/generate/quick/meetsDifficulty.js";
import { generateDaily, generatePractice } from "../../src/generate/quick/quickDealer.js";
import { PLAY_LIMITS } from "../../src/puzzle-file/limits.js";
import { puzzleToFile } from "../../src/puzzle-file/puzzleFile.js";
import { readPuzzleFile } from "../../src/puzzle-file/read.js";
import { startPosition, winsFrom } from "../../src/rules/position.js";
import { shortcutLine } from "../../src/solver/solid/shortcuts/shortcutLine.js";

describe("a week", () => {
  const week = datesFrom("2027-01-04", 7).map((date) => generateDaily("test", date));

  test("each daily is a playable file whose line wins, and no shortcut does", () => {
    for (const { puzzle, line } of week) {
      expect(readPuzzleFile(JSON.stringify(puzzleToFile(puzzle)), PLAY_LIMITS).puzzle).toEqual(puzzle);
      expect(winsFrom(startPosition(puzzle), line)).toBe(true);
      expect(shortcutLine(puzzle)).toBeUndefined();
    }
  });

  test("climbs from a forgiving Monday to a hard Sunday", () => {
    const ratings = week.map(({ puzzle }) => ratePuzzle(puzzle, {}));
    const planner = ratings.map((rating) => rating.planner);
    expect(planner).toEqual(planner.toSorted((a, b) => a - b));
    expect(planner[0]).toBeLessThan(1);
    expect(planner[6]).toBeGreaterThan(4);
    expect(Math.min(...ratings.map(({ greedy }) => greedy))).toBeGreaterThan(1.5);
    expect(ratings.map(({ difficulty }) => difficulty)).toEqual(week.map(({ difficulty }) => difficulty));
    expect(safeOpenings(new BudgetedSolver(week[0].puzzle))).toBeGreaterThanOrEqual(0.8);
  });

  // Only a change to the generator may change this digest; one to the solver or the machine may not.
  test("is the same everywhere", () => {
    const text = JSON.stringify(week.map(({ puzzle, line }) => [puzzleToFile(puzzle), line]));
    expect(createHash("sha256").update(text).digest("hex").slice(0, 16)).toMatchInlineSnapshot(
      `"14c6c36f99850320"`,
    );
  });

  test("differs from another seed's and from the next one", () => {
    expect(generateDaily("other", "2027-01-04")).not.toEqual(week[0]);
    expect(generateDaily("test", "2027-01-11")).not.toEqual(week[0]);
  });
});

test.each(["easy", "medium", "hard"])("a practice puzzle is %s as asked", (difficulty) => {
  const { puzzle, line, ...labelled } = generatePractice("test", difficulty);
  expect(winsFrom(startPosition(puzzle), line)).toBe(true);
  expect([labelled.difficulty, ratePuzzle(puzzle, {}).difficulty]).toEqual([difficulty, difficulty]);
});
