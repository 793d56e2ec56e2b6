import { describe, expect, test } from "vitest";
import { datesFrom } from "../../src/generate/calendar.js";
import { quickLayeredDaily, quickLayeredPractice } from "../../src/generate/layered/daily.js";
import { expectPlayable } from "./layeredChecks.js";

const WEEK = datesFrom("2027-01-04", 7);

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
});
