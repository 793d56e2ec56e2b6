import { expect, test } from "vitest";
import { killRun } from "../../bench/faults/killRun.js";

test("SIGKILL loses nothing that was shown, and posts no daily twice", { timeout: 300_000 }, async () => {
  const { violations, kills, sightings, posts } = await killRun(4, "test");
  expect(violations).toEqual([]);
  expect(kills).toEqual({ migrating: 1, starting: 1, posting: 1, playing: 1 });
  expect(sightings.some(({ deed }) => deed?.type === "place")).toBe(true);
  expect(posts.foundBySearch + posts.droppedByNonce).toBeGreaterThan(0);
});
