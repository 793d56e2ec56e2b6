import { expect, test } from "vitest";
import { MOST_OPEN } from "../../src/features/challenge/challenges.js";
import { EDIT_EVERY_MS } from "../../src/features/liveMessages/liveMessages.js";
import { join } from "../support/server.js";
import { startWorld } from "../support/world.js";
import { linkOn, place, startSite } from "../web/site.js";

const labels = ({ buttons }) => buttons.map(({ label }) => label);

test("one player in chat and one on the page race across a restart, to a winner and a rematch", async () => {
  const site = await startSite();
  const { world } = site;
  const [ada, bob, late] = [world.player("Ada"), world.player("@everyone **Bob**"), world.player("Late")];
  const posted = await ada.command("challenge", { difficulty: "easy" });
  expect(posted).toMatchObject({ ephemeral: false, files: [] });
  async function message() {
    world.clock.now += EDIT_EVERY_MS;
    await world.tick();
    return world.discord.messages.get(posted.id);
  }

  let board = await join(world, ada, posted);
  expect(board.content).toContain("**Hexasort challenge · easy** · counts for this challenge only");
  const page = await site.enter(linkOn(await join(world, bob, posted)));
  let sent = await page.call("open", { kind: "game", gameId: page.gameId });
  const { stored } = await world.game(bob);
  expect((await world.game(ada)).stored.id).toBe(stored.id);
  expect((await world.game(ada)).row.unseen).toBe(false);

  board = await world.tap(ada, await ada.press(board, "Hint"), (await world.cells(ada)).safe[0]);
  expect(await page.call("rivals", { gameId: page.gameId })).toEqual([
    { name: "Ada", placed: 1, state: "open" },
  ]);
  expect((await message()).content).toMatch(/Ada.* · 1 of \d+ stacks placed/);

  // Sealed from practice, for those in it and for everybody else.
  const { practice } = world.services;
  expect(await practice.openGame(ada.user.id, "easy", "solid")).toBeUndefined();
  expect(stored.id).toMatch(/^challenge:/);

  await world.stop();
  await site.start();
  expect((await join(world, ada, posted)).content).toContain("stack 2 of");
  expect((await world.finish(ada, board)).content).toContain("Rank 1 in this challenge");
  for (const move of stored.line) sent = await page.act(sent, place(move));
  const settled = await message();
  expect(settled.content).toMatch(/Bob.*10 points.*\n.*Ada.*9 points/);
  expect(JSON.stringify(settled)).not.toMatch(/@everyone|\*\*Bob\*\*|127\.0\.0\.1/);
  expect(labels(settled)).toEqual(["Join", "Rematch"]);
  expect([await world.db.standing.count(), await world.db.entry.count()]).toEqual([0, 0]);

  await world.passDays(1);
  world.guild.blocked = /Bob/;
  const closed = await message();
  expect(closed.content).toContain(`<@${bob.user.id}> won this challenge!`);
  world.guild.blocked = undefined;
  expect(labels(closed)).toEqual(["Rematch"]);
  expect((await join(world, late, posted)).content).toContain("has closed");

  const answers = await Promise.all([ada.press(closed, "Rematch"), ada.press(closed, "Rematch")]);
  expect(answers.map(({ ephemeral }) => ephemeral).sort()).toEqual([false, true]);
  await join(
    world,
    ada,
    answers.find(({ ephemeral }) => !ephemeral),
  );
  expect((await world.game(ada)).stored).toMatchObject({
    difficulty: "easy",
    id: expect.not.stringMatching(`^${stored.id}$`),
  });
  expect(labels(await message())).toEqual([]);

  await world.passDays(30);
  await world.tick();
  expect([
    await world.db.challenge.count(),
    await world.db.game.count({ where: { name: { not: null } } }),
  ]).toEqual([0, 0]);
});

test("in a group DM the message changes only at a press, and deleting one's data buys no second attempt", async () => {
  const world = await startWorld();
  const players = [world.player("Ada"), world.player("Bob")];
  const group = world.discord.addGroupDm(...players);
  const [ada, bob] = players.map((player) => player.in(group));
  const posted = await ada.command("challenge", { stacks: "layered" });
  expect(posted.content).toContain("medium · layered");
  const board = await join(world, bob, posted);
  expect(world.discord.messages.get(posted.id).content).toMatch(/Bob.* · 0 of/);
  await bob.press(await bob.command("giveup"), "Yes, give up");
  expect(board.files).toHaveLength(1);
  world.clock.now += EDIT_EVERY_MS;
  await world.tick();
  expect(world.discord.refusals).toEqual([]);
  expect((await ada.press(posted, "Update")).content).toMatch(/Bob.* · gave up/);

  const dataOf = async (player) => JSON.parse((await player.command("privacy export")).files[0].data);
  expect((await dataOf(bob)).games[0].name).toBe("Bob");
  expect((await dataOf(ada)).openChallengesMade).toHaveLength(1);
  for (const { user } of players) await world.services.privacy.delete(user.id);
  expect((await dataOf(ada)).openChallengesMade).toEqual([]);
  expect((await ada.press(posted, "Update")).content).not.toContain("Bob");
  expect((await bob.press(posted, "Join")).content).toContain("one attempt");
});

test("a player and a channel can have only so many open", async () => {
  const world = await startWorld();
  const [ada, bob] = [world.player("Ada"), world.player("Bob")];
  const made = async (player) => (await player.command("challenge")).content;
  for (let count = 0; count < MOST_OPEN.forAPlayer; count++) expect(await made(ada)).toContain("⚔️");
  expect(await made(ada)).toContain("You have 3 challenges open");
  for (let count = MOST_OPEN.forAPlayer; count < MOST_OPEN.inAChannel; count++) await made(bob);
  expect(await made(bob)).toContain("This channel has 5 challenges open");
  const puzzles = (await world.db.challenge.findMany()).map(({ puzzleId }) => puzzleId);
  expect(new Set(puzzles).size).toBe(MOST_OPEN.inAChannel);
  await world.passDays(1);
  expect(await made(ada)).toContain("⚔️");
});
