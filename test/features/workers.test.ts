import { expect, test } from "vitest";
import { fairDaily } from "../../src/generate/fair.js";
import { withPauses } from "../../src/generate/localSearch.js";
import { growingQueue } from "../../src/runtime/workers/growingQueue.js";
import { threadPriority } from "../../src/runtime/workers/priority.js";
import { restsFor } from "../../src/runtime/workers/rests.js";

test.each([
  ["linux", [0, 10, 19]],
  ["win32", [0, -1, -2]],
  ["darwin", [0, 0, 0]],
] as const)("on %s a thread gets a priority that exists, and lowers only that thread", (platform, given) => {
  expect([0, 10, 19].map((nice) => threadPriority(nice, platform))).toEqual(given);
});

test("a generator that rests keeps to its share of the time, and makes the same puzzle", () => {
  const time = { worked: 0, rested: 0 };
  const rest = restsFor(
    0.05,
    () => time.worked + time.rested,
    (ms) => {
      time.rested += ms;
    },
  );
  const step = () => {
    time.worked += 4;
    rest();
  };
  const make = () => fairDaily("rests", "2027-01-04");
  expect(withPauses(step, make)).toEqual(make());
  expect(time.worked / (time.worked + time.rested)).toBeCloseTo(0.05);
});

test("further places open for a crowd alone, and close once it has gone", async () => {
  const queue = growingQueue(2, 3);
  const mostAtOnce = async (jobs) => {
    const running = { now: 0, most: 0 };
    const job = async () => {
      running.most = Math.max(running.most, ++running.now);
      await new Promise(setImmediate);
      running.now--;
    };
    await Promise.all(Array.from({ length: jobs }, () => queue.add(job)));
    return running.most;
  };
  expect([await mostAtOnce(3), await mostAtOnce(20), await mostAtOnce(3)]).toEqual([1, 2, 1]);
});
