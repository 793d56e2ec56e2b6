import { expect, test } from "vitest";
import { HOUR_MS } from "../../src/services/days/calendar.js";
import { MODELS } from "../../src/store/copy.js";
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
  expect(dms(finished)[0].content).toMatch(/Hexasort #2.*streak: 1 day/s);
});

test("a reminder turns itself off when DMs are closed", async () => {
  const world = await startWorld();
  const player = world.player("Closed", { dmsOpen: false });
  await player.command("remind", { hours: 2 });
  world.clock.now += 11 * HOUR_MS;
  await world.tick();
  expect(await world.db.reminder.count()).toBe(0);
});

test("/privacy exports a player's own data, and deletes every row that names them", async () => {
  const world = await startWorld();
  const [player, other] = [world.player(), world.player("Other")];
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
    reminder: { hoursLeft: 4 },
  });

  const everything = async () =>
    JSON.stringify(await Promise.all(MODELS.map((model) => world.db[model].findMany())));
  const question = await player.command("privacy delete");
  expect((await other.press(question, "Delete everything")).content).toContain("someone else's");
  expect(await everything()).toContain(player.user.id);
  await player.press(question, "Delete everything");
  expect(await everything()).not.toContain(player.user.id);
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
  expect(await world.db.claim.count()).toBe(0);
  expect((await player.command("play")).content).toContain("· ranked");
});
