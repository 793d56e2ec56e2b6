import { expect, test } from "vitest";
import { openAllocator } from "../../src/cli/memory/allocator.js";
import { Housekeeper, LOOK_MS } from "../../src/cli/memory/housekeeper.js";

const MEGABYTE = 2 ** 20;

function keptHouse({ isBehind = false } = {}) {
  const state = { requests: 0, garbage: 0 };
  const done = [];
  const housekeeper = new Housekeeper({
    requests: () => state.requests,
    isBehind: () => isBehind,
    heldBytes: () => 50 * MEGABYTE + state.garbage,
    setBusy: (isBusy) => done.push(isBusy ? "busy" : "calm"),
    wake: () => done.push("wake"),
    forgetPictures: () => done.push("pictures"),
    forgetDrawings: () => done.push("drawings"),
    async collectGarbage() {
      state.garbage = 0;
      done.push("collect");
    },
    trim() {},
  });
  /** What is done in so many seconds, if each look finds so many more requests and megabytes of garbage. */
  return async (seconds, requests = 0, megabytes = 0) => {
    for (let look = 0; look < (1000 * seconds) / LOOK_MS; look++) {
      state.requests += requests;
      state.garbage += megabytes * MEGABYTE;
      await housekeeper.look();
    }
    return done.splice(0);
  };
}

test("a few players' garbage is collected, and a crowd is never held up for it", async () => {
  const during = keptHouse();
  await during(1);
  expect(await during(8, 2, 1)).toEqual(["collect"]);
  expect(await during(60, 100, 5)).toEqual(["busy"]);
  expect(await during(2, 1)).toEqual(["calm", "collect"]);
});

test("nor is a host that is behind with a few", async () => {
  expect(await keptHouse({ isBehind: true })(60, 1, 5)).toEqual(["busy"]);
});

test("caches go once everybody has left, and the next player wakes the solver", async () => {
  const during = keptHouse();
  await during(1, 1);
  expect(await during(29)).toEqual(["pictures", "pictures", "pictures"]);
  expect(await during(1)).toEqual(["drawings", "collect"]);
  expect(await during(5, 1)).toEqual(["wake"]);
});

const hasGlibc = process.platform === "linux" && process.report.getReport().header.glibcVersionRuntime;

test.runIf(hasGlibc)("glibc can be asked for the memory that was freed", () => {
  expect(openAllocator().trim).not.toThrow();
});
