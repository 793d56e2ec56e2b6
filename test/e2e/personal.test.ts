import { expect, test } from "vitest";
import { HOUR_MS } from "../../src/features/daily/calendar.js";
import { MODELS } from "../support/database.js";
import { startWorld } from "../support/world.js";

const dms = (player) =>
  player
    .inDm()
    .messages()
    .filter(({ ephemeral }) => !ephemeral);

test("a reminder comes once, by the server's clock, to those who asked and have not finished", async () => {
  const world = await startWorld({ at: "2027-01-04T12:00Z" });
  await world.admin().command("setup", { timezone: "berlin" });
  const players = ["asked", "finished", "changed", "silent"].map((name) => world.player(name));
  const [asked, finished, changed] = players;
  for (const player of [asked, finished, changed])
    expect((await player.command("remind")).content).toContain("is on");
  expect((await changed.command("remind")).content).toContain("is off");
  await world.winToday(finished);

  const after = async (hours) => {
    world.clock.now += hours * HOUR_MS;
    await world.tick();
    return players.map((player) => dms(player).length);
  };
  expect(await after(6.9)).toEqual([0, 0, 0, 0]);
  expect(await after(0.1)).toEqual([1, 0, 0, 0]);
  await world.restart();
  await world.admin().command("setup", { timezone: "UTC" });
  expect(await after(2)).toEqual([1, 0, 0, 0]);
  expect(await after(24)).toEqual([2, 1, 0, 0]);
  expect(dms(finished)[0].content).toMatch(/Hexasort #2.*Streak: 1 day/s);
});

test("a reminder ends when that user's DMs are closed, and they are told once, when they are next here", async () => {
  const world = await startWorld();
  const [closed, left, open] = [world.player("Closed", { dmsOpen: false }), world.player(), world.player()];
  for (const player of [closed, left, open]) await player.command("remind", { hours: 2 });
  left.leave();
  world.clock.now += 11 * HOUR_MS;
  await world.tick();
  expect(await world.db.reminder.findMany()).toMatchObject([{ userId: open.user.id }]);
  await world.restart();
  expect((await closed.command("leaderboard")).text).not.toContain("reminder");
  expect((await closed.command("play")).content).toMatch(/Hexasort #1.*your reminder was ended/s);
  await expect.poll(() => world.db.notice.count()).toBe(1);
  expect((await closed.command("stats")).content).not.toContain("reminder");
});

test("reminders open each DM once, at Discord's pace, and outlast a refusal that is not the user's", async () => {
  const world = await startWorld();
  const { discord, clock } = world;
  const players = Array.from({ length: 7 }, () => world.player());
  for (const player of players) await player.command("remind");
  const opened = () => discord.requests.filter(({ route }) => route === "openDm").length;
  const after = async (ms) => {
    clock.now += ms;
    await world.tick();
    return players.flatMap(dms).length;
  };

  discord.injectFault({ route: "openDm", answer: 40003, times: 100 });
  expect([await after(8 * HOUR_MS), await after(1000), opened()]).toEqual([0, 0, 1]);
  discord.clearFaults();
  discord.injectFault({ route: "post", answer: 50013, times: 1 });
  expect([await after(60_000), await after(HOUR_MS), opened()]).toEqual([6, 7, 8]);
  await world.restart();
  expect([await after(24 * HOUR_MS), opened()]).toEqual([14, 8]);
  discord.injectFault({ route: "post", answer: 10003, status: 404, times: 1 });
  expect([await after(24 * HOUR_MS), opened()]).toEqual([21, 9]);
});

test("a player's day follows them into DMs, user installs and reminders", async () => {
  const world = await startWorld({ at: "2027-01-04T20:00Z" });
  const player = world.player();
  await world.admin().command("setup", { timezone: "los angeles" });
  for (let day = 1; day <= 3; day++) {
    await world.winToday(player);
    await world.passDays(1);
  }
  // 17:00 in Los Angeles, on day 4. In UTC it is day 5.
  world.clock.now += 5 * HOUR_MS;
  const withoutBot = world.discord.addGuild();
  world.discord.removeBot(withoutBot);
  const inUtc = player.in(world.discord.addGuild().general);
  for (const there of [player, player.inDm(), inUtc])
    expect((await there.command("stats")).content).toContain("Current streak **3 days**");
  expect((await player.inDm().command("remind")).content).toContain(
    `<t:${Date.parse("2027-01-08T04:00Z") / 1000}:`,
  );
  expect((await player.in(withoutBot.general).command("play")).content).toContain("Hexasort #4");
  expect((await world.winToday(player.inDm())).content).toContain("Hexasort #4");
  expect((await player.command("stats")).content).toContain("Current streak **4 days**");
  expect((await world.player().inDm().command("play")).content).toContain("Hexasort #5");
});

test("/privacy exports a player's own data, and deletes every row that names them", async () => {
  const world = await startWorld();
  const [player, other] = [world.player("Ondine"), world.player("Other")];
  await world.winToday(player, 1);
  await world.winToday(other);
  await player.command("remind");

  const exported = (await player.command("privacy export")).files[0].data.toString();
  expect(exported).not.toContain(other.user.id);
  expect(JSON.parse(exported)).toMatchObject({
    games: [
      {
        date: "2027-01-04",
        score: 1,
        servers: [world.guild.id],
        log: [{ type: "hint" }, { cell: "A" }, { cell: "C" }, { cell: "B" }],
      },
    ],
    streakDays: [{ date: "2027-01-04" }],
    names: [{ guildId: world.guild.id, name: "Ondine" }],
    reminder: { hoursLeft: 4 },
  });

  const everything = async () =>
    JSON.stringify(await Promise.all(MODELS.map((model) => world.db[model].findMany())));
  const question = await player.command("privacy delete");
  expect((await other.press(question, "Delete everything")).content).toContain("someone else's");
  expect(await everything()).toContain(player.user.id);
  await player.press(question, "Delete everything");
  await player.command("leaderboard");
  expect(await everything()).not.toMatch(new RegExp(`${player.user.id}|Ondine`));
  expect((await other.command("stats")).content).toContain("won **1**");
});

test("deleting gives no second ranked attempt, and the mark that ensures it expires", async () => {
  const world = await startWorld();
  const player = world.player();
  await world.winToday(player, 2);
  await player.press(await player.command("privacy delete"), "Delete everything");
  expect((await world.winToday(player)).content).toContain("(unranked)");
  expect(await world.db.entry.count()).toBe(0);
  await world.passDays(3);
  await world.tick();
  expect(await world.db.tombstone.count()).toBe(0);
  expect((await player.command("play")).content).toContain("· counts for the leaderboard");
});
