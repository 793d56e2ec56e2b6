import { expect, test } from "vitest";
import { fairDaily, fairPractice } from "../../src/generate/fair.js";
import { expectPlayable } from "./layeredChecks.js";

const easyDaily = (seed, date) => fairDaily(seed, date, { stacks: "layered", easy: true });

test("a layered practice puzzle can be played, and has the difficulty that was asked for", () => {
  const practice = fairPractice("test", "easy", "layered");
  expectPlayable(practice);
  expect(practice.difficulty).toBe("easy");
});

test("a layered daily depends on the seed and the date alone, and an easy one is a Monday's", () => {
  const sunday = easyDaily("one", "2027-01-10");
  expectPlayable(sunday);
  expect([sunday.difficulty, sunday.puzzle.sight]).toEqual(["easy", 1]);
  expect(easyDaily("one", "2027-01-10")).toEqual(sunday);
  expect(easyDaily("two", "2027-01-10")).not.toEqual(sunday);
  expect(() => easyDaily("one", "2027-02-30")).toThrow("not a date");
});
