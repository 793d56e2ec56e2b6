// Releases up to 0.4.0 kept timed work in each feature's own columns. It must still happen, once, after the upgrade.
import Sqlite from "libsql";
import { describe, expect, test } from "vitest";
import { customId } from "../../src/discord/customId.js";
import { DAY_MS, HOUR_MS, MINUTE_MS } from "../../src/features/daily/calendar.js";
import { EARLIER_RELEASES, fixtureCopy } from "../support/database.js";
import { addChampionRole } from "../support/roles.js";
import { startWorld } from "../support/world.js";

const [GUILD, CHANNEL, REGULAR] = ["900000000000000001", "900000000000000002", "900000000000000011"];

/** For each fixture, the day after its last post, and when that day begins on its server. */
const NEXT_DAY = {
  "0.1.0": { day: 20825, begins: Date.parse("2027-01-07T05:00Z") },
  "0.2.0": { day: 20824, begins: Date.parse("2027-01-05T22:00Z") },
  "0.3.0": { day: 20851, begins: Date.parse("2027-02-02T00:00Z") },
  "0.4.0": { day: 20851, begins: Date.parse("2027-02-02T00:00Z") },
};

const stored = (time) => `'${new Date(time).toISOString().replace("Z", "+00:00")}'`;

/** Runs `sql` on a release's database as it was, and then starts this version on it. */
async function upgraded(version, time, sql = "") {
  const database = fixtureCopy(version);
  const sqlite = new Sqlite(database.path);
  sqlite.exec(sql);
  sqlite.close();
  const world = await startWorld({ at: new Date(time).toISOString(), database });
  const { discord } = world;
  const guild = discord.addGuild({ id: GUILD, channelId: CHANNEL });
  const regular = discord.addPlayer(guild.general, { id: REGULAR, name: "Regular" });
  // The answer shows that the bot has heard of the server.
  await regular.command("stats");
  return {
    world,
    guild,
    regular,
    requests: (route) => discord.requests.filter((request) => request.route === route),
    addMessage: (body) => discord.messages.create({ channelId: CHANNEL, ephemeral: false }, body),
    /** Long enough for any repeat to show. */
    async runJobs() {
      for (let round = 0; round < 3; round++, world.clock.now += 10 * MINUTE_MS) await world.tick();
    },
  };
}

describe.each(EARLIER_RELEASES)("after an upgrade from %s", (version) => {
  const { day, begins } = NEXT_DAY[version];
  const inDoubt = `UPDATE Server SET postUnsureAt = ${stored(begins)}, nextPostAt = ${stored(begins + 2 * MINUTE_MS)}`;

  test.each([
    ["is due", ""],
    ["is in doubt and never arrived", inDoubt],
    ["a wrong clock put off for a year", `UPDATE Server SET nextPostAt = ${stored(begins + 365 * DAY_MS)}`],
  ])("a post that %s goes out once", async (_, sql) => {
    const { requests, runJobs } = await upgraded(version, begins + HOUR_MS, sql);
    await runJobs();
    expect(requests("post").filter(({ path }) => path.includes(CHANNEL))).toHaveLength(1);
  });

  test("a post that is in doubt and did arrive is found, and not sent again", async () => {
    const { world, requests, addMessage, runJobs } = await upgraded(version, begins + HOUR_MS, inDoubt);
    const button = { type: 2, style: 1, label: "Play", custom_id: customId("play", day) };
    addMessage({ content: "Today's post", components: [{ type: 1, components: [button] }] });
    await runJobs();
    expect(requests("post").filter(({ path }) => path.includes(CHANNEL))).toEqual([]);
    expect(await world.db.server.findFirst()).toMatchObject({ postedDay: day, postUnsureAt: null });
  });

  test("posts that the bot had given up on stay stopped", async () => {
    const sql = "UPDATE Server SET nextPostAt = NULL, postProblem = 'blocked', postFailures = 3";
    const { world, guild, requests, runJobs } = await upgraded(version, begins + HOUR_MS, sql);
    await runJobs();
    expect(requests("post").filter(({ path }) => path.includes(CHANNEL))).toEqual([]);
    expect((await world.admin(guild).command("setup")).content).toContain("stopped trying");
  });

  test("a reminder comes once, at its time", async () => {
    const dueAt = begins + 20 * HOUR_MS;
    const sql = `DELETE FROM Reminder; INSERT INTO Reminder (userId, guildId, hoursLeft, remindedDay, dueAt)
      VALUES ('${REGULAR}', '${GUILD}', 4, ${day - 1}, ${stored(dueAt)})`;
    const { world, regular, runJobs } = await upgraded(version, dueAt - 1, sql);
    await world.tick();
    expect(regular.inDm().messages()).toEqual([]);
    await runJobs();
    expect(regular.inDm().messages()).toHaveLength(1);
  });
});

describe.each(["0.3.0", "0.4.0"])("after an upgrade from %s", (version) => {
  const noon = Date.parse("2027-02-01T12:00Z");

  test.each([
    ["is stale", ""],
    ["failed its last edit", "UPDATE LiveMessage SET stale = false, failures = 1 WHERE stale"],
  ])("a post that %s is brought up to date, and closed when its day ends", async (_, sql) => {
    const { world, addMessage, runJobs } = await upgraded(version, noon + HOUR_MS, sql);
    const { id: messageId } = addMessage({ content: "Old" });
    await world.db.liveMessage.updateMany({ where: { key: { startsWith: "post:" } }, data: { messageId } });
    await runJobs();
    expect(world.discord.messages.get(messageId).text).toMatch(/Regular.*Hexasort #2/s);
    await world.passDays(1);
    await runJobs();
    expect(world.discord.messages.get(messageId).text).toContain("/play daily:2");
  });

  test("a role that was due is given once", async () => {
    const sql = `DELETE FROM RoleGrant; UPDATE ChampionRole SET dueAt = ${stored(noon)}`;
    const { world, guild, requests, runJobs } = await upgraded(version, noon + HOUR_MS, sql);
    const { admin, champion, holders } = addChampionRole(world, guild);
    await admin.command("setup");
    await world.db.championRole.updateMany({ data: { roleId: champion.id, adminId: admin.user.id } });
    await runJobs();
    expect([holders(), requests("giveRole").length]).toEqual([["Regular"], 1]);
  });
});

test.each([
  ["open", "", 1],
  ["closed", "UPDATE Challenge SET closed = true, creatorId = NULL", 0],
])("a challenge that 0.3.0 left %s is announced once in all, and later deleted", async (_, sql, edits) => {
  const closesAt = Date.parse("2027-02-02T12:00Z");
  const { world, requests, addMessage, runJobs } = await upgraded("0.3.0", closesAt - 1, sql);
  const { id: messageId } = addMessage({ content: "Open" });
  await world.db.liveMessage.update({ where: { key: "challenge:text7" }, data: { messageId } });
  const announcements = () => requests("editPost").filter(({ path }) => path.includes(messageId));
  await world.tick();
  expect(announcements()).toEqual([]);
  await runJobs();
  expect(announcements()).toHaveLength(edits);
  expect(await world.db.challenge.findMany()).toMatchObject([{ creatorId: null }]);
  await world.passDays(28);
  await world.tick();
  expect(await world.db.challenge.count()).toBe(0);
});

test("an attempt that was deleted under 0.1.0 stays spent", async () => {
  const { world } = await upgraded("0.1.0", NEXT_DAY["0.1.0"].begins);
  await world.tick();
  expect(await world.db.tombstone.findMany()).toMatchObject([
    { key: expect.stringMatching(/^spent:fe788778/) },
  ]);
});
