import { existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { App } from "../../src/cli/app.js";
import { createLogger } from "../../src/cli/logger.js";
import { keepBackups } from "../../src/features/backups.js";
import { hexasort } from "../support/cli.js";
import { scratchDatabase, scratchFolder, scratchSqlite, urlOf } from "../support/database.js";
import { startWorld } from "../support/world.js";

const open = (connection, database) =>
  App.open({ connection, database, log: createLogger("silent"), cacheBytes: 0 });

test("in the wrong folder, start and doctor say where they looked, and nothing is made", async () => {
  const { discord } = await startWorld();
  const folder = scratchFolder();
  const settings = { DISCORD_TOKEN: discord.token, DISCORD_API_URL: discord.apiUrl };
  const where = `no games at ${join(folder, "data", "hexasort.db")}`;
  const start = await hexasort(folder, ["start"], settings);
  expect(start).toMatchObject({ code: 2, stderr: expect.stringContaining(where) });
  expect(start.stderr).toContain("npx hexasort init");
  const doctor = await hexasort(folder, ["doctor"], settings);
  expect(doctor).toMatchObject({ code: 1, stdout: expect.stringContaining(where) });
  expect([readdirSync(folder), discord.counts.identifies]).toEqual([[], 1]);
});

test("a new database is refused at every start, until init is run, and init erases nothing", async () => {
  const world = await startWorld();
  const database = await scratchDatabase();
  for (const _ of [1, 2]) await expect(open(world.discord, database)).rejects.toThrow("has run as this");
  const init = (location) => hexasort(scratchFolder(), ["init"], { DATABASE_URL: urlOf(location) });
  expect(await init(database)).toMatchObject({ code: 0, stdout: expect.stringContaining("Made a new") });
  await (await open(world.discord, database)).stop();

  await world.winToday(world.player());
  expect((await init(world.database)).stdout).toContain("set up already");
  expect(await world.db.game.count()).toBe(1);
});

test("after the file is lost, the refusal's own command brings the games back", async () => {
  const world = await startWorld({ database: scratchSqlite() });
  await world.winToday(world.player());
  await keepBackups(world.services.context);
  await world.stop();
  rmSync(world.database.path);
  const { message } = await world.start().catch((error) => error);
  const [, backup] = /hexasort restore (.*)/.exec(message);
  await hexasort(scratchFolder(), ["restore", backup], { DATABASE_URL: urlOf(world.database) });
  await world.start();
  expect(await world.db.game.count()).toBe(1);
});

test("while Discord does not answer, no new database is begun", async () => {
  const { discord } = await startWorld();
  const database = scratchSqlite();
  const fault = discord.injectFault({ route: "getCommands", answer: 500, times: 2 });
  await expect(open(discord, database)).rejects.toThrow("has run as this");
  expect([fault.hits, existsSync(database.path)]).toEqual([2, false]);
});

test("another bot's commands do not count as ours", async () => {
  const { discord } = await startWorld();
  discord.commands.splice(0, Number.POSITIVE_INFINITY, { ...discord.commands[0], name: "play" });
  const database = scratchSqlite();
  await (await open(discord, database)).stop();
  expect(existsSync(database.path)).toBe(true);
});
