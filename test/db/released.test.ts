import { expect, test } from "vitest";
import { leadersOf } from "../../src/features/champion/crowns.js";
import { DAY_MS } from "../../src/features/daily/calendar.js";
import { scoreOf } from "../../src/rules/score.js";
import { dueJobs } from "../../src/runtime/jobs/queue.js";
import { fixtureCopy } from "../support/database.js";
import { addChampionRole } from "../support/roles.js";
import { startWorld } from "../support/world.js";

const PLAYERS = [
  { id: "900000000000000011", name: "Regular" },
  { id: "900000000000000012", name: "Midway" },
];

test("a database written by 0.1.0 opens whole", async () => {
  const world = await startWorld({
    at: "2027-01-06T13:00Z",
    database: fixtureCopy("0.1.0"),
    realDailies: true,
  });
  const guild = world.discord.addGuild({ id: "900000000000000001", channelId: "900000000000000002" });
  const [regular, midway] = PLAYERS.map((player) =>
    world.discord.addPlayer(guild.general, { ...player, admin: true }),
  );

  // It stored no names, so Discord is asked for them.
  expect((await world.discord.addPlayer(guild.general).command("leaderboard")).text).toContain("🥇 Regular");

  expect((await regular.command("stats")).content).toMatch(
    /Played \*\*3\*\* · won \*\*3\*\*.*streak \*\*3 days/s,
  );
  expect((await regular.command("leaderboard", { period: "all" })).text).toContain("**29 points** · 3 wins");
  expect((await regular.command("leaderboard", { puzzle: "Pair" })).text).toContain("**10 points**");
  expect((await regular.command("puzzle list")).text).toContain("**Pair** · easy · daily on 2027-01-09");
  expect((await regular.command("setup")).content).toContain("**06:00** in **Europe/Berlin**");
  expect((await regular.command("remind")).content).toContain("is off");
  expect((await regular.press(await regular.command("play"), "Review")).text).toContain("safe");

  const board = await midway.command("play");
  expect(board.content).toMatch(
    /Hexasort #3.*stack 2 of 3.*Place red 6 on C.*8 points \(1 mistake, 1 hint\)/s,
  );
  await midway.press(board, { customId: "place|text15|4|2" });
  expect((await midway.command("place", { cell: "B" })).content).toContain("score 2 🟩🟥🟩");
  for (const row of await world.db.game.findMany()) {
    expect((await world.services.games.fromRow(row)).progress.state).toBe(row.state);
  }
});

test("a database written by 0.2.0 opens whole", async () => {
  const world = await startWorld({
    at: "2027-01-05T20:00Z",
    database: fixtureCopy("0.2.0"),
    realDailies: true,
  });
  const guild = world.discord.addGuild({ id: "900000000000000001", channelId: "900000000000000002" });
  const [regular, midway] = PLAYERS.map((player) =>
    world.discord.addPlayer(guild.general, { ...player, admin: true }),
  );

  expect((await midway.command("leaderboard", { period: "all" })).text).toContain(
    "Regular · **20 points** · 2 wins",
  );
  const settings = await regular.command("setup");
  expect(settings.content).toMatch(/\*\*UTC\+2\*\*.*stacks are \*\*layered/s);
  await world.tick();
  expect(world.discord.requests.filter(({ route }) => route === "post")).toEqual([]);

  const board = await midway.command("play");
  await midway.press(board, { customId: "place|text5|1|1" });
  expect((await midway.command("place", { cell: "B" })).content).toMatch(/You won.*Hexasort #2.*score 0/s);
  expect((await midway.command("play", { puzzle: "Deep" })).content).toMatch(
    /Bad luck.*Playing for 10 points/s,
  );

  expect((await regular.press(settings, { customId: "draft|text6|both" })).content).toContain("Deep (2)");
  for (const row of await world.db.game.findMany()) {
    const { progress } = await world.services.games.fromRow(row);
    expect([progress.state, scoreOf(progress)]).toEqual([row.state, row.score]);
  }
});

test("a database written by 0.3.0 opens whole", async () => {
  const world = await startWorld({
    at: "2027-02-01T13:00Z",
    database: fixtureCopy("0.3.0"),
    realDailies: true,
  });
  const guild = world.discord.addGuild({ id: "900000000000000001", channelId: "900000000000000002" });
  const [regular, midway] = PLAYERS.map((player) => world.discord.addPlayer(guild.general, { ...player }));

  // The server reads French, and one result was struck.
  const { text } = await regular.command("leaderboard", { period: "all" });
  expect(text).toMatch(/ · \*\*20 points\*\* · 2 victoires/);
  expect(text).not.toContain("Midway");
  const january = Date.parse("2027-01-01") / DAY_MS;
  expect(await leadersOf(world.db, guild.id, january)).toMatchObject([{ userId: regular.user.id }]);
  expect(await world.db.roleGrant.findMany()).toMatchObject([{ userId: regular.user.id }]);
  // The role is checked again, in case it opens a hidden channel.
  expect(await dueJobs(world.services.context, "members")).toMatchObject([{ key: guild.id }]);
  expect((await regular.command("stats")).content).toMatch(/streak \*\*2 days.*after 1 puzzle/s);
  expect(await world.db.game.count({ where: { attempt: "challenge:text7" } })).toBe(1);

  // This player reads German, and their log holds facts.
  const board = await midway.command("play");
  expect(board.content).toMatch(/Rot .*10.*8 Punkte/s);
  await midway.press(board, { customId: "undo|text9|3" });
  await midway.command("place", { cell: "C" });
  expect((await midway.command("place", { cell: "B" })).content).toContain("💡🟥🟩");
  for (const row of await world.db.game.findMany()) {
    const { progress } = await world.services.games.fromRow(row);
    expect([progress.state, scoreOf(progress)]).toEqual([row.state, row.score]);
  }
});

test("a database written by 0.4.0 opens whole", async () => {
  const world = await startWorld({
    at: "2027-02-01T13:00Z",
    database: fixtureCopy("0.4.0"),
    realDailies: true,
  });
  const { discord } = world;
  const guild = discord.addGuild({ id: "900000000000000001", channelId: "900000000000000002" });
  const { admin } = addChampionRole(world, guild);
  const [regular, midway] = PLAYERS.map((player) => discord.addPlayer(guild.general, { ...player }));
  expect((await midway.command("leaderboard", { period: "all" })).text).toContain(
    "Regular · **10 points** · 1 win",
  );

  // The bot knows the role that it made, and makes no other.
  const { madeRoleId } = await world.services.championRoles.of(guild.id);
  discord.addRole(guild, "Hexasort champion", { id: madeRoleId });
  discord.denyBot(discord.addChannel(guild, "staff-only"), ["ViewChannel"]);
  const answer = await admin.press(await admin.command("setup"), { customId: "makeRole" });
  expect(answer.content).toContain(`holds <@&${madeRoleId}>`);
  expect(await world.db.roleGrant.findMany()).toMatchObject([
    { userId: regular.user.id, roleId: madeRoleId },
  ]);

  await midway.command("place", { cell: "C" });
  expect((await midway.command("place", { cell: "B" })).content).toContain("You won");
});

test("a database written by 0.5.0 opens whole", async () => {
  const world = await startWorld({
    at: "2027-02-01T13:00Z",
    database: fixtureCopy("0.5.0"),
    realDailies: true,
  });
  const guild = world.discord.addGuild({ id: "900000000000000001", channelId: "900000000000000002" });
  const midway = world.discord.addPlayer(guild.general, { id: "900000000000000012" });
  world.discord.addPlayer(guild.general, { id: "900000000000000011", name: "Regular" });
  expect((await midway.command("leaderboard", { period: "all" })).text).toContain(
    "Regular · **10 points** · 1 win",
  );
  await midway.command("place", { cell: "C" });
  expect((await midway.command("place", { cell: "B" })).content).toContain("You won");

  await world.passDays(1);
  for (const kind of ["post", "reminder", "closeChallenge"])
    expect(await dueJobs(world.services.context, kind)).toHaveLength(1);
});

test.each([
  ["0.1.0", { text2: "upload", text6: "practice", text9: "lesson" }],
  ["0.2.0", { text4: "upload" }],
  ["0.3.0", { text6: "rated", text8: "challenge" }],
  ["0.4.0", {}],
])("each game that %s stored gets its mode", async (version, others) => {
  const world = await startWorld({ database: fixtureCopy(version), realDailies: true });
  const games = await world.db.game.findMany({ where: { mode: { not: "daily" } } });
  expect(Object.fromEntries(games.map(({ id, mode }) => [id, mode]))).toEqual(others);
  expect(await world.db.game.count({ where: { mode: "daily", day: null } })).toBe(0);
});
