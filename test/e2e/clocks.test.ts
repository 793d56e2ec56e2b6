import { expect, test } from "vitest";
import { DAY_MS, HOUR_MS } from "../../src/features/daily/calendar.js";
import { lockJob, scheduleJob } from "../../src/runtime/jobs/queue.js";
import { asFile, PAIR, startWorld } from "../support/world.js";

const numbersIn = (messages) => messages.map(({ text }) => Number(/.*Hexasort #(\d+)/s.exec(text)[1]));

/** Days 1 to 5 are over, and day 6 is posted and reminded of. */
async function runningWorld() {
  const world = await startWorld({ at: "2027-01-04T21:00Z" });
  const player = world.player();
  await world.admin().command("setup", { channel: world.guild.general });
  await player.command("remind");
  await world.tick();
  const nextDay = async () => {
    await world.passDays(1);
    await world.tick();
    await world.tick();
  };
  for (let day = 2; day <= 6; day++) await nextDay();
  const posts = () => numbersIn(world.discord.messagesIn(world.guild.general));
  const reminders = () => numbersIn(player.inDm().messages());
  return { world, player, nextDay, posts, reminders };
}

test("after a tick on a wrong clock, near or far, ahead or behind, each day has one post and one reminder", async () => {
  const { world, nextDay, posts, reminders } = await runningWorld();
  let today = 6;
  for (const wrongBy of [365, 2, -3, -365, 20, -9000]) {
    // Not whole days, since the stand-in shares the clock and would take a later post at that very time for a repeat.
    await world.passDays(wrongBy - 1 / 32);
    await world.tick();
    await world.tick();
    const [posted, reminded] = [posts().length, reminders().length];
    await world.passDays(1 / 32 - wrongBy);
    if (wrongBy === 365) await world.restart();
    await world.tick();
    for (let day = 0; day < 2; day++) await nextDay();
    const wanted = [today + 1, today + 2];
    expect([posts().slice(posted), reminders().slice(reminded)], `wrong by ${wrongBy}`).toEqual([
      wanted,
      wanted,
    ]);
    today += 2;
  }
  expect(posts().filter((number) => number === 5)).toHaveLength(1);
  expect(posts().filter((number) => number === 1)).toHaveLength(1);
  expect(world.logs.join()).toContain("check its clock");
});

test("what was set, won or begun while the clock was a year ahead does no harm once it is right", async () => {
  const world = await startWorld();
  const [admin, player, deleter] = [world.admin(), world.player(), world.player()];
  const removed = world.discord.addGuild();
  await world.admin(removed).command("puzzle upload", { file: asFile(PAIR) });
  await world.services.servers.botRemoved(removed.id);
  for (const someone of [player, deleter]) await world.winToday(someone);
  await world.services.privacy.delete(deleter.user.id);

  await world.passDays(365);
  await world.tick();
  await admin.command("setup", { channel: world.guild.general, hour: 6, stacks: "alternating" });
  await world.winToday(player);
  await player.command("play", { daily: 1 });
  const job = { kind: "test", key: "" };
  await scheduleJob(world.db, job);
  expect(await lockJob(world.services.context, job)).toBeDefined();
  world.discord.injectFault({ route: "post", answer: 500, times: 100 });
  await world.tick();
  world.discord.clearFaults();

  // It is put right two days later.
  await world.passDays(-363);
  await world.tick();
  expect(numbersIn(world.discord.messagesIn(world.guild.general))).toEqual([3]);
  expect(await lockJob(world.services.context, job)).toBeDefined();
  expect((await admin.command("setup")).content).toContain("**alternating**: solid today");
  expect(await world.db.puzzle.count({ where: { guildId: removed.id } })).toBe(1);
  expect(await world.services.privacy.hasDeleted(deleter.user.id, "daily:20822")).toBe(true);
  await player.command("play");
  expect((await player.command("place", { cell: "A" })).content).toContain("Hexasort #3");
  await world.winToday(player);
  expect((await player.command("stats")).content).toContain("Current streak **2 days**");

  await world.passDays(30);
  await world.tick();
  expect(await world.db.puzzle.count({ where: { guildId: removed.id } })).toBe(0);
});

test.each([
  ["a year ahead", "2028-01-04T12:00Z"],
  ["that was never set", "2000-01-01T12:00Z"],
])("after a first start on a clock %s, the dailies count from the true date", async (_, at) => {
  const world = await startWorld({ at });
  await world.admin().command("setup", { channel: world.guild.general });
  await world.tick();
  world.clock.now = Date.parse("2027-01-03T12:00Z");
  for (let day = 1; day <= 3; day++) {
    await world.passDays(1);
    expect((await world.player().command("play")).content).toContain(`Hexasort #${day}**`);
    await world.tick();
  }
  expect(numbersIn(world.discord.messagesIn(world.guild.general))).toEqual([1, 1, 2, 3]);
});

test("a clock that is set back deletes no removed server early, and gives no game the best time", async () => {
  const world = await startWorld();
  const [honest, lucky] = [world.player("honest"), world.player("lucky")];
  for (const player of [honest, lucky]) await player.command("play");
  world.clock.now += HOUR_MS;
  await world.winToday(honest);
  world.clock.now -= 2 * HOUR_MS;
  await world.winToday(lucky);
  expect((await honest.command("leaderboard")).text).toMatch(/🥇 honest.*🥈 lucky/s);

  world.clock.now -= 365 * DAY_MS;
  await world.services.days.hostClock.follow();
  await world.services.servers.botRemoved(world.guild.id);
  world.clock.now += 365 * DAY_MS;
  await world.tick();
  expect(await world.db.entry.count()).toBe(2);
});
