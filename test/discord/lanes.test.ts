import { expect, onTestFinished, test } from "vitest";
import { createLogger } from "../../src/cli/logger.js";
import { Workers } from "../../src/features/workers/workers.js";
import { Busy } from "../../src/runtime/refusal.js";

test("fair puzzles hold up no other lane, and give way when players are turned away", async () => {
  const workers = new Workers(createLogger("silent"));
  onTestFinished(() => workers.close());
  const fair = (date) => workers.run("fair", "makeDaily", { seed: "lanes", date, stacks: "solid" });
  const making = Promise.allSettled(["2027-01-10", "2027-01-17", "2027-01-24"].map(fair));
  const dealt = await workers.run("making", "makeChallengePuzzle", {
    seed: "lanes",
    difficulty: "easy",
    stacks: "solid",
  });
  expect(dealt.line).toHaveLength(dealt.puzzle.stacks.length);

  workers.standBack();
  expect((await making).at(-1).reason).toBeInstanceOf(Busy);
  await expect(fair("2027-01-04")).rejects.toBeInstanceOf(Busy);
});
