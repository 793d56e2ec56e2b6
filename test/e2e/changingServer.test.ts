import { expect, test } from "vitest";
import { HOUR_MS, MINUTE_MS } from "../../src/features/daily/calendar.js";
import { startServer } from "../support/server.js";

test("a member who has left is on no board and gets no crown, and has everything back on returning", async () => {
  const { world, discord, guild, posts, holders, goTo, settle, passAnHour } = await startServer({
    at: "2027-01-31T12:00Z",
  });
  const [ada, ben] = ["Ada", "Ben"].map((name) => world.player(name));
  await world.winToday(ada);
  await world.winToday(ben, 1);
  discord.ban(guild, ada.user);
  await goTo("2027-02-01T00:00Z");
  await world.tick();
  const first = discord.requests.findLast(({ route }) => route === "post");
  expect(JSON.stringify(first.body)).toMatch(/^(?!.*Ada).*\*\*Ben\*\* won the month/);
  await settle();
  expect(holders()).toEqual(["Ben"]);

  discord.unban(guild, ada.user);
  discord.addMember(guild, ada.user);
  discord.rename(guild, ada.user, "Countess");
  await passAnHour();
  expect([posts()[1].embeds[0].description, holders()]).toEqual([
    expect.stringContaining("Countess"),
    ["Ada"],
  ]);
});

test("a board drops a leaver when it is asked for, and one who uses a command is back at once", async () => {
  const { world, discord, guild } = await startServer();
  const [ada, ben] = ["Ada", "Ben"].map((name) => world.player(name));
  await world.winToday(ada);
  await world.winToday(ben, 1);
  discord.removeMember(guild, ada.user);
  for (const period of ["today", "week", "month", "all"])
    expect((await ben.command("leaderboard", { period })).text).toMatch(/^(?!.*Ada).*🥇 Ben/s);
  discord.addMember(guild, ada.user);
  expect((await ada.command("leaderboard")).text).toMatch(/🥇 Ada.*🥈 Ben/s);
});

test("nobody counts as gone while the server is unavailable, and 250 members take three requests", async () => {
  const { world, discord, guild, passAnHour } = await startServer();
  const data = Array.from({ length: 250 }, () => ({ guildId: guild.id, userId: world.player().user.id }));
  await world.db.member.createMany({ data });
  discord.setAvailable(guild, false);
  await expect.poll(() => world.app.bot.client.guilds.cache.get(guild.id).available).toBe(false);
  await passAnHour();
  discord.setAvailable(guild, true);
  await world.player().command("stats");
  await passAnHour();
  expect(discord.memberRequests.map(({ userIds }) => userIds.length)).toEqual([100, 100, 50]);
  expect(await world.db.member.count({ where: { hasLeft: false, name: "Player" } })).toBe(250);
});

test("after each Saved, today's post is in the chosen channel once, and no other follows the day", async () => {
  const { world, discord, guild, admin, posts, settle } = await startServer();
  const other = discord.addChannel(guild, "other");
  const role = discord.addRole(guild, "Puzzlers");
  const shown = (channel) =>
    posts(channel).map(({ text }) => /has moved|Ada|Hexasort/.exec(text.replace("Hexasort", ""))?.[0]);
  const save = async (settings) => {
    expect((await admin.command("setup", settings)).content).toContain("Saved");
    await world.tick();
  };
  await save({ channel: other, role });
  await world.winToday(world.player("Ada"));
  await settle();
  expect([shown(guild.general), shown(other)]).toEqual([["has moved"], ["Ada"]]);
  expect(posts(other)[0].mentionRoles).toEqual([]);

  await save({ channel: guild.general });
  await save({ hour: 1 });
  await settle();
  expect([shown(guild.general), shown(other)]).toEqual([["has moved", "Ada"], ["has moved"]]);

  discord.deleteMessage(posts()[1]);
  await settle();
  expect(shown(guild.general)).toEqual(["has moved"]);
  await save({ live: true });
  expect(shown(guild.general)).toEqual(["has moved", "Ada"]);
});

test("a post whose answer was lost just before the channel changed is found and retired", async () => {
  const { world, discord, guild, admin, posts, settle } = await startServer();
  const other = discord.addChannel(guild, "other");
  discord.injectFault({ route: "post", answer: "500-after", times: 4 });
  await world.passDays(1);
  await world.tick();
  await admin.command("setup", { channel: other });
  await settle();
  expect([posts().length, posts()[1].text, posts(other).length]).toEqual([
    2,
    expect.stringContaining("has moved"),
    1,
  ]);
});

test.each(["thread", "forum post"])(
  "a %s can be the posting channel, also once it is archived",
  async (kind) => {
    const { world, discord, guild, admin, posts, settle } = await startServer();
    const parent = kind === "thread" ? guild.general : discord.addForum(guild, "games");
    const thread = discord.addThread(parent, "Daily");
    discord.denyBot(parent, ["SendMessagesInThreads"]);
    expect((await admin.command("setup", { channel: thread })).content).toContain(
      "I lack Send Messages in Threads",
    );
    discord.denyBot(parent, []);
    expect((await admin.command("setup", { channel: thread })).content).toContain("Saved");
    await settle();
    discord.archiveThread(thread);
    await world.restart();
    await world.winToday(world.player("Ada"));
    await settle();
    expect(posts(thread)).toMatchObject([{ text: expect.stringContaining("🥇 Ada") }]);
    discord.archiveThread(thread);
    await world.passDays(1);
    await settle();
    expect(posts(thread)).toHaveLength(2);
    discord.archiveThread(thread, { locked: true });
    expect((await admin.command("setup")).content).toContain("That thread is locked");
  },
);

test("a timed-out bot says so, promises no post, and posts when the timeout is over", async () => {
  const { world, discord, guild, admin, posts, settle, passAnHour } = await startServer();
  await world.passDays(1);
  discord.timeOutBot(guild, world.clock.now + HOUR_MS - MINUTE_MS);
  expect((await admin.command("setup", { channel: guild.general })).content).toMatch(
    /^Nothing was saved: I am timed out/,
  );
  const { content } = await admin.command("setup", { hour: 1 });
  expect(content).toMatch(/^(?!.*(Saved|in a moment)).*I am timed out/s);
  await settle();
  expect(posts()).toHaveLength(1);
  await passAnHour();
  expect([posts().length, (await admin.command("setup")).content]).toEqual([
    2,
    expect.not.stringContaining("⚠️"),
  ]);
});

test.each([
  ["was deleted", ({ discord, channel }) => discord.deleteChannel(channel)],
  ["cannot see that channel", ({ discord, channel }) => discord.denyBot(channel, ["ViewChannel"])],
  ["I lack Send Messages", ({ discord, channel }) => discord.denyBot(channel, ["SendMessages"])],
  ["role for the ping was deleted", ({ discord, guild, role }) => discord.deleteRole(guild, role)],
  ["That role was deleted", ({ discord, guild, champion }) => discord.deleteRole(guild, champion)],
  ["I need Manage Roles", ({ discord, guild, botRole }) => discord.setRole(guild, "bot", botRole, false)],
])("/setup shows at once what keeps a setting from working: %s", async (problem, change) => {
  const server = await startServer();
  const { discord, guild, admin } = server;
  const [channel, role] = [discord.addChannel(guild, "daily"), discord.addRole(guild, "Puzzlers")];
  expect((await admin.command("setup", { channel, role })).content).not.toContain("⚠️");
  change({ ...server, channel, role });
  expect((await admin.command("setup")).content).toContain(problem);
});

test("/setup refuses to choose and to stop the same thing", async () => {
  const { world, guild, admin, champion } = await startServer();
  const stored = async () => [await world.db.server.findMany(), await world.db.championRole.findMany()];
  const before = await stored();
  for (const options of [
    { channel: guild.general, stop: "posts" },
    { role: champion, stop: "ping" },
    { champion, stop: "champion" },
  ])
    expect((await admin.command("setup", options)).content).toMatch(/^Nothing was saved.*contradict/);
  expect(await stored()).toEqual(before);
});
