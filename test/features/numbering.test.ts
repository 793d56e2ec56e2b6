import { expect, test } from "vitest";
import { EARLIEST_DAY, numberingOn } from "../../src/features/daily/numbering.js";

const TODAY = EARLIEST_DAY + 1000;
const through = (first, last) => Array.from({ length: last - first + 1 }, (_, days) => first + days);

test.each([
  ["an outage of two years", [0, 730], 731],
  ["a slip back over the first midnight", [0, -1, 0, 1], 2],
  ["a leap ahead and back", [0, 1, 365, 2], 3],
  ["a leap back and ahead", [0, 1, -365, 2], 3],
  ["a month in the year 1970", [0, 1, ...through(-TODAY, 30 - TODAY), 32], 33],
  ["a fortnight a year behind", [...through(0, 30), ...through(-365, -351), 45], 46],
  ["a first start a year ahead, and the year that follows", [365, ...through(0, 366)], 367],
  ["the same, with an outage over the false first day", [365, ...through(0, 300), 365], 366],
  ["a first start three days ahead", [3, ...through(0, 4)], 5],
  ["a first start in 1970", [-TODAY, 0, 1], 2],
  ["a clock that is wrong at every boot", [-TODAY, 0, 1, -TODAY, 2], 3],
])("the daily's number after %s", (_, shown, number) => {
  const days = shown.map((day) => TODAY + day);
  const first = { current: { firstDay: days[0], lastDay: days[0] }, former: undefined };
  const { current } = days.reduce(numberingOn, first);
  expect(days.at(-1) - current.firstDay + 1).toBe(number);
});
