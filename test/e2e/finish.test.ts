import { expect, test, vi } from "vitest";
import { english } from "../../src/text/english.js";
import { finishLines } from "../../src/text/finish.js";
import { startWorld } from "../support/world.js";

const MIDNIGHT = `at <t:${Date.parse("2027-01-05T00:00Z") / 1000}:t>`;

test("a won daily leads with its points, and gives the rank so far, the streak and when the next comes", async () => {
  const world = await startWorld();
  const [ada, bob] = [world.player("Ada"), world.player("Bob")];
  expect((await world.winToday(ada, 1)).content.split("\n").slice(1, 6)).toEqual([
    "🎉 **You won 9 points!**",
    "0 mistakes, 1 hint · 0:00",
    "🏆 You are the first on this server to win it",
    "🔥 Streak: 1 day",
    `⏳ Next puzzle ${MIDNIGHT}`,
  ]);
  expect((await world.winToday(bob)).content).toContain("Rank 1 of 2");
  expect((await ada.command("play")).content).toContain("Rank 2 of 2");
  expect((await ada.inDm().command("play")).content).toMatch(/0:00\n🔥/);

  await world.passDays(1);
  await bob.command("play");
  const gaveUp = await bob.press(await bob.command("giveup"), "Yes, give up");
  expect(gaveUp.content).toContain("Next puzzle");
  expect(gaveUp.content).not.toMatch(/Rank|Streak/);

  vi.spyOn(world.services.leaderboards, "results").mockRejectedValueOnce(new Error("no database"));
  expect((await world.winToday(ada)).content).toContain("You won 10 points");
  expect((await ada.command("play")).content).toContain("Streak: 2 days in a row");
});

test("a daily leads on to rated practice, whose end gives the rating's change", async () => {
  const world = await startWorld();
  const ada = world.player("Ada");
  const board = await ada.press(await world.winToday(ada), "Practise");
  expect(board.content).toMatch(/practice · rated.*your rating goes up/s);
  const question = await ada.press(board, "Give up");
  expect(question.content).toContain("lowers your rating");
  expect((await ada.press(question, "Yes, give up")).content).toMatch(/Rating: \d+ \(−\d+\)/);
});

test.each([
  [{ freezes: 1, frozenDays: 0, earnedFreeze: true }, /earned you a freeze! You have 1 freeze\./],
  [{ freezes: 0, frozenDays: 2, earnedFreeze: false }, /the 2 days that you missed\. Freezes left: 0/],
  [{ freezes: 2, frozenDays: 0, earnedFreeze: false }, /^You have 2 freezes/],
])("the finish tells of the freezes %j", (freezes, words) => {
  expect(finishLines(english(), { streak: { days: 7, ...freezes } }, String)[1].text).toMatch(words);
});
