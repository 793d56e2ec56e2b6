import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, closeSync, openSync, readdirSync, statSync, writeFileSync, writeSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { backupFolder, listBackups } from "../../src/db/backup/automatic.js";
import { copyInto } from "../../src/db/backup/transfer.js";
import { openDatabase } from "../../src/db/database.js";
import { throttled } from "../../src/db/progress.js";
import { keepBackups } from "../../src/features/backups.js";
import { DAY_MS, HOUR_MS } from "../../src/features/daily/calendar.js";
import { createJobRunner } from "../../src/features/jobs/table.js";
import { packagePath } from "../../src/packageRoot.js";
import { hexasort } from "../support/cli.js";
import {
  bytesOf,
  EARLIER_RELEASES,
  fixtureCopy,
  scratchFolder,
  scratchSqlite,
  storedRows,
  urlOf,
} from "../support/database.js";
import { startWorld } from "../support/world.js";

const modeOf = (path) => (statSync(path).mode & 0o777).toString(8);
const backupsOf = (location) => listBackups(location).map((name) => join(backupFolder(location), name));
const filesOf = ({ path }) => [path, `${path}-wal`, `${path}-shm`];

test.each(EARLIER_RELEASES)(
  "a database of %s is backed up before it is migrated, and made private",
  async (version) => {
    const database = fixtureCopy(version);
    chmodSync(database.path, 0o644);
    const released = storedRows(fixtureCopy(version).path);
    const world = await startWorld({ database, at: "2027-02-01T13:00Z" });
    await world.restart();

    const [backup, ...more] = backupsOf(database);
    expect([backup, more]).toEqual([expect.stringMatching(/2027-02-01-before-\w+\.db$/), []]);
    expect(storedRows(backup)).toEqual(released);
    expect([...filesOf(database), backup, backupFolder(database)].map(modeOf).join()).toBe(
      "600,600,600,600,700",
    );
    expect(world.logs.join("")).toMatch(
      /before it is migrated.*"path":.*"migration":"\w+","msg":"migrating/s,
    );
  },
);

test("a new database is private, and needs no backup", async () => {
  const { database, logs } = await startWorld({ database: scratchSqlite() });
  expect([filesOf(database).map(modeOf).join(), backupsOf(database)]).toEqual(["600,600,600", []]);
  expect(logs.join("")).not.toContain("migrat");
});

test.each([
  ["there is no place for the backup", (location) => writeFileSync(backupFolder(location), "")],
  [
    "the database is damaged",
    ({ path }) => {
      const file = openSync(path, "r+");
      writeSync(file, Buffer.alloc(4096, 7), 0, 4096, statSync(path).size - 4096);
      closeSync(file);
    },
  ],
])("nothing is migrated if %s", async (_, spoil) => {
  const location = fixtureCopy("0.2.0");
  spoil(location);
  await expect(openDatabase(location)).rejects.toThrow(
    "it was not migrated, because no backup could be made",
  );
  expect(bytesOf(location.path).includes("made_role")).toBe(false);
  expect(bytesOf(location.path).includes("_languages")).toBe(false);
});

async function worldWithBackups() {
  const world = await startWorld({ database: scratchSqlite() });
  const backUpAfter = async (ms) => {
    world.clock.now += ms;
    await keepBackups(world.services.context);
    return listBackups(world.database).map((name) => name.replace(/^2027-|\.db$/g, ""));
  };
  return { world, backUpAfter };
}

test("a backup is taken each day, restores, and lasts a week whatever the clock does", async () => {
  const { world, backUpAfter } = await worldWithBackups();
  const player = world.player("Wilhelmina");
  await world.winToday(player);
  expect(await backUpAfter(0)).toEqual(["01-04"]);
  const restored = scratchSqlite();
  await copyInto({ provider: "sqlite", path: backupsOf(world.database)[0] }, restored);
  expect(storedRows(restored.path).Game).toEqual(storedRows(world.database.path).Game);

  const [beforeMigration, notOurs] = ["2027-01-04-before-x.db", "mine.db"];
  for (const name of [beforeMigration, notOurs]) writeFileSync(join(backupFolder(world.database), name), "");
  await world.services.privacy.delete(player.user.id);
  for (let day = 0; day < 6; day++) await backUpAfter(DAY_MS);
  const holding = () => backupsOf(world.database).filter((path) => bytesOf(path).includes("Wilhelmina"));
  expect([backupsOf(world.database).length, holding().length]).toEqual([8, 1]);
  const week = ["01-11", "01-10", "01-09", "01-08", "01-07", "01-06", "01-05"];
  expect([await backUpAfter(DAY_MS), holding()]).toEqual([week, []]);

  expect(await backUpAfter(365 * DAY_MS)).toEqual(["2028-01-11", ...week]);
  expect(await backUpAfter(-365 * DAY_MS)).toEqual(week);
  expect(readdirSync(backupFolder(world.database))).toContain(notOurs);
});

test("a daily backup that fails is logged, and tried again after an hour", async () => {
  const world = await startWorld({ database: scratchSqlite() });
  const location = { provider: "sqlite", path: `${world.database.path}.gone` };
  const context = { ...world.services.context, location };
  const services = { ...world.services, context, pregenerator: { run: async () => ({}) } };
  const runner = createJobRunner(services, world.jobRunner.options.shards);
  onTestFinished(() => runner.stop());
  const backupsAfter = async (ms) => {
    world.clock.now += ms;
    runner.tick();
    await Promise.all([runner.idle(), runner.background.finished()]);
    return listBackups(world.database);
  };
  runner.start();
  await backupsAfter(0);
  await backupsAfter(10_000);
  expect(world.logs.at(-1)).toContain("could not back up the database");
  location.path = world.database.path;
  expect(await backupsAfter(HOUR_MS - 1)).toEqual([]);
  expect(await backupsAfter(1)).toEqual(["2027-01-04.db"]);
});

/** Starts `hexasort backup`, and holds it just before the copy would get its name. */
async function heldBackup(folder, settings) {
  const hold = `import fs from "node:fs/promises"; import { syncBuiltinESMExports } from "node:module";
    fs.rename = () => new Promise(() => setInterval(() => console.log("held"), 50)); syncBuiltinESMExports();`;
  const child = spawn(
    process.execPath,
    [
      `--import=data:text/javascript,${encodeURIComponent(hold)}`,
      packagePath("bin/hexasort.js"),
      "backup",
      "held.db",
    ],
    { cwd: folder, env: settings },
  );
  onTestFinished(() => void child.kill("SIGKILL"));
  await new Promise((resolve) => child.stdout.on("data", (text) => text.includes("held") && resolve()));
  expect(readdirSync(folder)).toEqual([expect.stringContaining("unfinished")]);
  return (signal) => child.kill(signal) && once(child, "exit");
}

test.each(["SIGINT", "SIGTERM"])("a backup that %s interrupts leaves nothing", async (signal) => {
  const folder = scratchFolder();
  const stop = await heldBackup(folder, { DATABASE_URL: urlOf(fixtureCopy("0.3.0")) });
  const [code] = await stop(signal);
  expect([code, readdirSync(folder)]).toEqual([130, []]);
});

test("the next backup removes what a killed one left, but not what a living one is writing", async () => {
  const [folder, settings] = [scratchFolder(), { DATABASE_URL: urlOf(fixtureCopy("0.3.0")) }];
  const stop = await heldBackup(folder, settings);
  await hexasort(folder, ["backup", "beside.db"], settings);
  expect(readdirSync(folder)).toEqual(["beside.db", expect.stringContaining("unfinished")]);
  await stop("SIGKILL");
  await hexasort(folder, ["backup", "later.db"], settings);
  expect(readdirSync(folder)).toEqual(["beside.db", "later.db"]);
});

test("a restore leaves its backup as it was", async () => {
  const backup = fixtureCopy("0.3.0");
  const before = bytesOf(backup.path);
  await copyInto(backup, scratchSqlite());
  expect(bytesOf(backup.path).equals(before)).toBe(true);
});

test("progress is printed every few seconds, and not at all for short work", () => {
  const now = vi.spyOn(performance, "now").mockReturnValue(0);
  const lines = [];
  const progress = throttled((line) => lines.push(line));
  for (const second of [1, 2, 3, 4, 5, 6, 7]) {
    now.mockReturnValue(1000 * second);
    progress(second);
  }
  expect(lines).toEqual([3, 6]);
});

test("a deleted name soon leaves the database's files, and the main file alone has all the rest", async () => {
  const world = await startWorld({ database: scratchSqlite() });
  const { path } = world.database;
  const [leaver, stayer] = [world.player("Wilhelmina"), world.player("Bartholomew")];
  for (const player of [leaver, stayer]) await world.winToday(player);
  // This leaves a stray copy of the row in its page, as SQLite sometimes does when it moves rows.
  await world.db.$queryRaw`PRAGMA secure_delete = OFF`;
  await world.db.member.updateMany({
    where: { userId: leaver.user.id },
    data: { name: "Wilhelmina the Longer" },
  });
  await world.db.$queryRaw`PRAGMA secure_delete = ON`;
  const holding = (name) => filesOf(world.database).filter((file) => bytesOf(file).includes(name));
  expect(holding("Wilhelmina")).not.toEqual([]);

  await leaver.press(await leaver.command("privacy delete"), "Delete everything");
  await expect.poll(() => holding("Wilhelmina"), { interval: 500 }).toEqual([]);
  const copy = scratchSqlite();
  writeFileSync(copy.path, bytesOf(path));
  expect(storedRows(copy.path)).toMatchObject({
    Game: [expect.stringContaining(stayer.user.id)],
    Member: [expect.stringContaining("Bartholomew")],
  });
});
