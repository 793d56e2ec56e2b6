import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { openDatabase } from "../../src/db/database.js";
import { hexasort } from "../support/cli.js";
import { allRows, fixtureCopy, scratchDatabase, scratchFolder, urlOf } from "../support/database.js";
import { startWorld } from "../support/world.js";

test("a backup made under play restores, with boards that agree with the games", async () => {
  const world = await startWorld();
  const folder = scratchFolder();
  const midway = world.player();
  await midway.command("place", { cell: "A" });

  let backingUp = true;
  const playing = [0, 1, 2].map(async () => {
    while (backingUp) await world.winToday(world.player(), 1);
  });
  await expect.poll(() => world.db.standing.count(), { timeout: 30_000 }).toBeGreaterThan(0);
  const backup = await hexasort(folder, ["backup", "copy.db"], { DATABASE_URL: urlOf(world.database) });
  backingUp = false;
  await Promise.all(playing);
  expect(backup).toMatchObject({ code: 0, stderr: "" });
  expect(readdirSync(folder)).toEqual(["copy.db"]);

  const target = await scratchDatabase();
  expect((await hexasort(folder, ["restore", "copy.db"], { DATABASE_URL: urlOf(target) })).code).toBe(0);
  const restored = await startWorld({ database: target });
  const won = await restored.db.game.count({ where: { state: "won" } });
  expect(won).toBeGreaterThan(0);
  expect(await restored.db.entry.count({ where: { state: "won" } })).toBe(won);
  expect(await restored.db.standing.count({ where: { board: "all", points: 9 } })).toBe(won);
  expect((await restored.player("Same", { id: midway.user.id }).command("play")).content).toContain(
    "stack 2 of 3",
  );
});

/** Gives a row to each table that 0.1.0 did not have. */
async function fillNewerTables(location) {
  const db = await openDatabase(location);
  const puzzle = { id: "1", file: "{}", line: "[]", difficulty: "easy" };
  await db.stacksChoice.create({ data: { guildId: "1", fromDay: 1, stacks: "layered" } });
  await db.post.create({ data: { guildId: "1", day: 1 } });
  await db.member.create({ data: { guildId: "1", userId: "2", name: "Zoë 🐝" } });
  await db.draft.create({ data: { ...puzzle, guildId: "1", replaces: "2", until: new Date(1) } });
  await db.notice.create({ data: { userId: "2", key: "reminder-ended" } });
  await db.puzzleAuthor.create({ data: { userId: "2", puzzleId: (await db.puzzle.findFirst()).id } });
  const [member, until] = [{ guildId: "1", userId: "2" }, new Date(1)];
  await db.language.create({ data: { userId: "2", chosen: "ru" } });
  await db.outage.create({ data: { firstDay: 1, lastDay: 2 } });
  await db.liveMessage.create({
    data: { key: "post:1", guildId: "1", channelId: "3", messageId: "4", until },
  });
  await db.championRole.create({ data: { guildId: "1", roleId: "5" } });
  await db.roleGrant.create({ data: { ...member, roleId: "5" } });
  const race = { id: "6", puzzleId: "7", channelId: "3", language: "en", closesAt: until };
  await db.challenge.create({ data: race });
  await db.anonymousResult.create({ data: { id: "8", challengeId: "6", score: 1, hints: 0, seconds: 9 } });
  await db.shardLease.create({ data: { holder: "{}", until } });
  await db.$disconnect();
}

test("transfer carries every row of every model, and refuses a target that holds data", async () => {
  const source = fixtureCopy("0.1.0");
  await fillNewerTables(source);
  const target = await scratchDatabase();
  const transfer = () =>
    hexasort(scratchFolder(), ["transfer", urlOf(target)], { DATABASE_URL: urlOf(source) });
  expect(await transfer()).toMatchObject({ code: 0, stderr: "" });
  expect(await transfer()).toMatchObject({ code: 2, stderr: expect.stringMatching(/already/) });
  const rows = await allRows(source);
  expect(Object.values(rows).map(({ length }) => length)).not.toContain(0);
  expect(await allRows(target)).toEqual(rows);
});

test("transfer refuses a database that a bot is using", async () => {
  const world = await startWorld({ database: fixtureCopy("0.1.0") });
  const folder = scratchFolder();
  const { code, stderr } = await hexasort(folder, ["transfer", "file:new.db"], {
    DATABASE_URL: urlOf(world.database),
  });
  expect([code, readdirSync(folder)]).toEqual([2, []]);
  expect(stderr).toContain("Stop the bot first");
});

test("backup and restore name what is wrong, and overwrite nothing", async () => {
  const source = fixtureCopy("0.1.0");
  const folder = dirname(source.path);
  writeFileSync(join(folder, "notes.txt"), "not a database ".repeat(100));
  const cases = [
    [["backup", "new.db"], {}, "There is no database at"],
    [["backup", "notes.txt"], { DATABASE_URL: urlOf(source) }, "exists already"],
    [["restore", "notes.txt"], {}, "not a database"],
    [["backup", "new.db"], { DATABASE_URL: "mysql://x" }, "DATABASE_URL must be"],
  ];
  for (const [args, settings, words] of cases) {
    expect(await hexasort(folder, args, settings)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(words),
    });
  }
  expect(["new.db", "data"].filter((name) => existsSync(join(folder, name)))).toEqual([]);
});
