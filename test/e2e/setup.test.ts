import { expect, test } from "vitest";
import { DAY_MS, HOUR_MS } from "../../src/features/daily/calendar.js";
import { asFile, PAIR, startWorld } from "../support/world.js";

test("/setup takes a city for a zone, and shows the settings when given nothing", async () => {
  const world = await startWorld();
  const admin = world.admin();
  expect((await admin.autocomplete("setup", "timezone", "kolk"))[0].value).toBe("Asia/Kolkata");
  await admin.command("setup", { channel: world.guild.general, timezone: "berlin", hour: 7 });
  const { content } = await admin.command("setup");
  expect(content).toContain("**07:00** in **Europe/Berlin**");
  expect(content).toContain(`<t:${Date.parse("2027-01-05T06:00Z") / 1000}:t>`);
  expect((await admin.command("setup", { timezone: "Mars" })).content).toContain(
    "do not know that time zone",
  );
  expect((await admin.command("setup", { timezone: "IST" })).content).toMatch(/more than one.*India.*Israel/);
  expect((await admin.sendLabel("setup", "timezone", "mumb")).content).toContain("**Asia/Kolkata**");
  expect((await admin.command("setup", { timezone: "UTC+2" })).content).toContain("no daylight saving");
  expect((await admin.command("setup", { stop: "posts" })).content).toContain("no daily posts");
});

test("/setup names the missing rights, and saves nothing", async () => {
  const world = await startWorld();
  const { discord, guild } = world;
  const admin = world.admin();
  const channel = discord.addChannel(guild, "news");
  discord.denyBot(channel, ["AttachFiles", "ReadMessageHistory"]);
  const refused = await admin.command("setup", { channel, hour: 9 });
  expect(refused.content).toContain("I lack Attach Files and Read Message History");
  const role = discord.addRole(guild, "Quiet", { mentionable: false });
  expect((await admin.command("setup", { channel: guild.general, role })).content).toContain(
    "cannot ping Quiet",
  );
  expect(await world.db.server.findFirst()).toMatchObject({ channelId: null, roleId: null, hour: 0 });
});

test("Manage Server is checked by the bot itself", async () => {
  const world = await startWorld();
  const member = world.player();
  await world.admin().command("puzzle upload", { file: asFile(PAIR) });
  for (const [command, options] of [
    ["setup", { hour: 3 }],
    ["puzzle list"],
    ["puzzle export", { puzzle: "Pair" }],
  ]) {
    expect(await member.command(command, options)).toMatchObject({
      files: [],
      content: expect.stringContaining("Manage Server"),
    });
  }
  expect(await member.autocomplete("puzzle remove", "puzzle", "")).toEqual([]);
});

test("moving the clock back reopens no past day, and moving it to and fro gives no second attempt", async () => {
  const world = await startWorld({ at: "2027-01-04T12:00Z" });
  const [admin, player] = [world.admin(), world.player()];
  await admin.command("setup", { channel: world.guild.general });
  await world.passDays(1);
  await world.tick();
  await world.winToday(player, 1);
  await admin.command("setup", { timezone: "honolulu", hour: 20 });
  await world.tick();
  expect((await player.command("play")).content).toContain("Hexasort #2 · score 1");
  await admin.command("setup", { timezone: "UTC", hour: 0 });
  await world.tick();
  expect((await player.command("play")).content).toContain("Hexasort #2 · score 1");
  expect(await world.db.game.count()).toBe(1);
  expect(world.discord.messagesIn(world.guild.general)).toHaveLength(1);
});

test("days that a new clock cuts short or skips break no streak", async () => {
  const world = await startWorld({ at: "2027-01-04T12:00Z" });
  const [admin, player] = [world.admin(), world.player()];
  await admin.command("setup", { channel: world.guild.general, timezone: "honolulu", hour: 23 });
  await world.tick();
  await world.winToday(player);
  await world.passDays(2);
  expect((await admin.command("leaderboard")).text).toContain("#2");

  await admin.command("setup", { timezone: "kiritimati", hour: 0 });
  expect((await player.command("stats")).content).toContain("Current streak **1 day**");
  expect((await world.winToday(player)).content).toContain("#4");
  expect((await player.command("stats")).content).toContain("Current streak **2 days**");
  await world.tick();
  // The recap ends with yesterday.
  expect(world.discord.messagesIn(world.guild.general).at(-1).text).toContain("streak: **1 day**");
});

test("a server's data goes 30 days after the bot is removed, but not if it is back or merely unavailable", async () => {
  const world = await startWorld();
  const { discord, db } = world;
  const [removed, back, unavailable] = [discord.addGuild(), discord.addGuild(), discord.addGuild()];
  const player = world.player();
  await world.winToday(player);
  for (const guild of [removed, back, unavailable]) {
    await player.in(guild.general).command("play");
    await world.admin(guild).command("puzzle upload", { file: asFile(PAIR) });
    await player.in(guild.general).command("play", { puzzle: "Pair" });
  }
  const marked = () => db.server.count({ where: { removedAt: { not: null } } });
  discord.setAvailable(unavailable, false);
  discord.removeBot(removed);
  discord.removeBot(back);
  await expect.poll(marked, { timeout: 10_000 }).toBe(2);
  discord.addBot(back);
  await expect.poll(marked, { timeout: 10_000 }).toBe(1);

  const rowsOf = async ({ id: guildId }) => [
    await db.server.count({ where: { id: guildId } }),
    await db.streakDay.count({ where: { ownerId: guildId } }),
    ...(await Promise.all(
      [db.puzzle, db.game, db.entry, db.standing].map((table) => table.count({ where: { guildId } })),
    )),
  ];
  world.clock.now += 30 * DAY_MS - HOUR_MS;
  await world.services.servers.dropRemoved();
  expect(await rowsOf(removed)).toEqual([1, 1, 1, 1, 2, 3]);
  await world.passDays(1);
  await world.tick();
  expect(await rowsOf(removed)).toEqual([0, 0, 0, 0, 0, 0]);
  for (const guild of [back, unavailable]) expect(await rowsOf(guild)).toEqual([1, 1, 1, 1, 2, 3]);
  expect((await player.command("stats")).content).toContain("won **1**");
});
