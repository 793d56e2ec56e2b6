import { expect, test } from "vitest";
import { createJobRunner } from "../../src/features/jobs/table.js";
import { boards } from "../../src/features/leaderboard/boards.js";
import { addLanguage } from "../../src/text/languages.js";
import { startWorld } from "../support/world.js";

const MINUTE = 60_000;

async function worldWithPost(settings = {}) {
  const world = await startWorld();
  const { discord, guild, clock } = world;
  const admin = world.admin();
  await admin.command("setup", { channel: guild.general, ...settings });
  await world.tick();
  return {
    world,
    admin,
    post: () => discord.messagesIn(guild.general).findLast(({ cause }) => !cause),
    edits: () => discord.requests.filter(({ route }) => route === "editPost"),
    async wait(minutes) {
      clock.now += minutes * MINUTE;
      await world.tick();
    },
  };
}

test("the post shows who plays and who has won, in one edit a minute at most, until the day ends", async () => {
  const { world, admin, post, edits, wait } = await worldWithPost();
  await admin.command("setup", { role: world.discord.addRole(world.guild, "Puzzlers") });
  const [ada, ben, cy] = ["Ada", "**Ben**", "Cy"].map((name) => world.player(name));
  const morning = post();
  await wait(5);
  expect(edits()).toEqual([]);

  await ada.command("play");
  await world.tick();
  expect(post().text).toContain("Still playing: Ada");
  await world.winToday(ada, 1);
  await world.winToday(ben);
  await cy.command("play");
  await wait(0.9);
  expect(edits()).toHaveLength(1);
  // A second process finds the same edit due.
  world.clock.now += MINUTE;
  const twin = createJobRunner(world.services, world.jobRunner.options.shards);
  twin.tick();
  await Promise.all([world.tick(), twin.idle()]);
  expect(edits()).toHaveLength(2);
  expect(post().text.split("Today so far**\n")[1]).toBe(
    "🥇 \\*\\*Ben\\*\\* · **10 points** · 0:00\n🥈 Ada · **9 points** · 1 💡 · 0:00\n⏳ Still playing: Cy",
  );
  expect(post()).toMatchObject({ id: morning.id, buttons: morning.buttons, allowedMentions: { parse: [] } });
  expect(post().allowedMentions.roles).toEqual([]);
  expect(post().files.map(({ description }) => description)).toEqual([expect.stringContaining("Won: 2.")]);

  await cy.command("place", { cell: "A" });
  await wait(2);
  expect(edits(), "a move is no news").toHaveLength(2);
  await ada.press(await ada.command("privacy delete"), /^Delete|^Yes/);
  await wait(2);
  expect(post().text).not.toContain("Ada");

  const evening = post();
  await world.passDays(1);
  await world.finish(cy, await cy.command("place", { cell: "C" }));
  await wait(2);
  await wait(2);
  expect(world.discord.messages.get(evening.id).text).toMatch(/This day is over[^\n]*$/);
  expect(world.discord.messagesIn(world.guild.general)).toHaveLength(2);
});

test("a refused edit is tried again later and later, and a deleted post is left deleted", async () => {
  const { world, post, edits, wait } = await worldWithPost();
  const { discord, guild } = world;
  discord.injectFault({ route: "editPost", answer: 30046, times: 2 });
  await world.player("Ada").command("play");
  for (const minutes of [0, 1, 1, 3]) await wait(minutes);
  expect(edits().map(({ status }) => status)).toEqual([429, 429]);
  await world.restart();
  await wait(1);
  expect(post().text).toContain("Still playing: Ada");

  guild.blocked = /Rude/;
  const rude = world.player("Rude");
  await rude.command("play");
  discord.denyBot(guild.general, ["AttachFiles"]);
  await world.admin().command("setup");
  await wait(1);
  expect(post()).toMatchObject({ files: [], text: expect.stringContaining(`<@${rude.user.id}>`) });

  discord.messages.delete(post());
  const before = edits().length;
  for (const name of ["Ben", "Cy"]) {
    await world.player(name).command("play");
    await wait(5);
  }
  expect(
    edits()
      .slice(before)
      .map(({ error }) => error.code),
  ).toEqual([10008]);
  expect(post()).toBeUndefined();
});

test("/setup live: takes the players out and ends the edits, and /setup language: reaches the post", async () => {
  addLanguage("fi", () => "chat-today-title = Tänään");
  const { world, admin, post, edits, wait } = await worldWithPost();
  const morning = post();
  await world.winToday(world.player("Ada", { locale: "fi" }));
  await wait(1);
  expect(post().text).toContain("Today so far");
  expect((await admin.command("setup", { live: false })).content).toContain("does not show who is playing");
  await wait(1);
  expect(post().text).toBe(morning.text);
  await world.passDays(1);
  await wait(1);
  const before = edits().length;
  await world.winToday(world.player("Ben"));
  await wait(1);
  expect(edits()).toHaveLength(before);

  await admin.command("setup", { live: true, language: "fi", hour: 3 });
  await wait(1);
  expect(post().text).toContain("**Tänään**\n🥇 Ben");
});

test("a post whose answer was lost is found, and lives", async () => {
  const world = await startWorld();
  world.discord.injectFault({ route: "post", answer: "500-after", times: 4 });
  await world.admin().command("setup", { channel: world.guild.general });
  await world.tick();
  await world.player("Ada").command("play");
  world.clock.now += 5 * MINUTE;
  // One tick finds it, and the next edits it.
  await world.tick();
  await world.tick();
  expect(world.discord.messagesIn(world.guild.general).map(({ text }) => text)).toEqual([
    expect.stringContaining("Still playing: Ada"),
  ]);
});

test("with a thousand players whose names are all markup, a month's first post stays within Discord's limits", async () => {
  const world = await startWorld({ at: "2027-01-31T12:00Z" });
  const { db, guild } = world;
  await world.winToday(world.player());
  const game = await db.game.findFirst();
  const sql = (text) => db.$executeRawUnsafe(text);
  const crowd = "WITH RECURSIVE crowd(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM crowd WHERE n < 1000)";
  const name = `\u{1e900}${"*".repeat(31)}`;
  for (let n = 1; n <= 1000; n++) world.player(name, { id: `u${n}` });
  await sql(
    `${crowd} INSERT INTO "Member" ("guildId", "userId", "name") SELECT '${guild.id}', 'u' || n, '${name}' FROM crowd`,
  );
  await sql(
    `${crowd} INSERT INTO "Standing" ("guildId", "board", "userId", "points", "wins") SELECT '${guild.id}', '${boards.month(game.day)}', 'u' || n, 310, 31 FROM crowd`,
  );
  for (const day of [game.day, game.day + 1]) {
    await sql(`${crowd} INSERT INTO "Game" ("id", "userId", "puzzleId", "ranked", "log", "revision", "state", "score", "hints", "startedAt", "activeAt")
      SELECT '${day}-' || n, 'u' || n, "puzzleId", true, '[]', 0, 'won', 0, 0, "startedAt", "activeAt" FROM crowd, "Game" WHERE "id" = '${game.id}'`);
    await sql(`${crowd} INSERT INTO "Entry" ("gameId", "guildId", "board", "userId", "state", "score", "hints", "seconds")
      SELECT '${day}-' || n, '${guild.id}', 'day:${day}', 'u' || n,
      CASE WHEN n > 900 THEN 'open' ELSE 'won' END, 20, 10, 80000 FROM crowd`);
  }
  await world.passDays(1);
  await world.admin().command("setup", { channel: guild.general });
  await world.tick();
  const [post] = world.discord.messagesIn(guild.general);
  expect(post.text).toMatch(
    /and 992 more\*\* share the month.*\nand 890 more\n⏳ Still playing: .* and 92 more$/s,
  );
  // Adlam runs from right to left.
  expect(post.text).toContain(`🥇 \u2068\u{1e900}${"\\*".repeat(31)}\u2069 · **1 point**`);
  expect(post.files[0].description).toContain("Won: 900. Still playing: 100.");
});

test("a reminder is in the language that its player last used", async () => {
  addLanguage("sv", () => "chat-reminder = Hexasort { $number } väntar");
  const world = await startWorld();
  const player = world.player("Ada", { locale: "sv-SE" });
  await player.command("remind");
  await world.restart();
  world.clock.now += 9 * 60 * MINUTE;
  await world.tick();
  expect(player.inDm().messages()[0].content).toContain("Hexasort 1 väntar");
});
