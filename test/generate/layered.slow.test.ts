import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { playedMistakes } from "../../bench/layered/plainPlayer.js";
import { datesFrom } from "../../src/generate/calendar.js";
import { fairDaily } from "../../src/generate/fair.js";
import { BudgetedSolver } from "../../src/generate/measure/budgetedSolver.js";
import { puzzleToFile } from "../../src/puzzle-file/puzzleFile.js";
import { seededRandom } from "../../src/rules/random.js";

import { expectPlayable } from "./layeredChecks.js";

describe("searched layered dailies", () => {
  test.each([
    ["t1", "2027-02-02", 3],
    ["t0", "2027-02-05", 6.5],
  ])("are fair when players that share no code with the generator rate them: %s %s", (seed, date, greedy) => {
    const daily = fairDaily(seed, date, { stacks: "layered" });
    const { puzzle } = daily;
    const { isWinnable } = new BudgetedSolver(puzzle);
    const crowd = { games: 150, random: seededRandom("anew") };
    expectPlayable(daily);
    expect(playedMistakes(puzzle, isWinnable, crowd)).toBeGreaterThan(greedy);
    expect(playedMistakes(puzzle, isWinnable, { ...crowd, sight: puzzle.sight })).toBeLessThanOrEqual(0.25);
    expect(playedMistakes(puzzle, isWinnable, { ...crowd, sight: puzzle.sight - 1 })).toBeGreaterThan(0.25);
  });
});

test("a layered week can be played, has each day's sight, and is the same everywhere", {
  timeout: 300_000,
}, () => {
  const week = datesFrom("2027-01-04", 7).map((date) => fairDaily("demo", date, { stacks: "layered" }));
  week.forEach(expectPlayable);
  expect(week.map(({ puzzle }) => puzzle.sight)).toEqual([1, 1, 1, 2, 2, 2, 2]);

  // Only a change to the generator may change this digest; one to the solver or the machine may not.
  const text = week.map(({ puzzle }) => `${JSON.stringify(puzzleToFile(puzzle))}\n`).join("");
  expect(createHash("sha256").update(text).digest("hex").slice(0, 16)).toBe("dc8a3bbe917b5dd3");
});
