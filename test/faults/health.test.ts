import { closeSync, existsSync, openSync, readdirSync, readlinkSync, renameSync, writeSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { App } from "../../src/cli/app.js";
import { createLogger } from "../../src/cli/logger.js";
import { snapshot } from "../../src/db/backup/snapshot.js";
import { checkNotInUse } from "../../src/db/backup/transfer.js";
import { openDatabase } from "../../src/db/database.js";
import { StandIn } from "../../src/playground/standIn.js";
import { fixtureCopy, scratchSqlite } from "../support/database.js";
import { PATIENTLY } from "./harness.js";

const WELL = [200, { gateway: true, database: true }];
const NO_WRITES = [503, { gateway: true, database: false }];

async function openApp(database = scratchSqlite()) {
  const discord = await StandIn.start();
  onTestFinished(() => discord.close());
  const app = await App.open({ connection: discord, database, log: createLogger("silent"), cacheBytes: 0 });
  onTestFinished(() => app.stop());
  const port = await app.health.listen("127.0.0.1", 0);
  const health = async () => {
    const response = await fetch(`http://127.0.0.1:${port}/healthz`);
    return [response.status, await response.json()];
  };
  return { discord, app, database, db: app.services.context.db, health };
}

test("/healthz fails while commands are refused or the database takes no writes, and recovers", async () => {
  const { discord, app, db, health } = await openApp();
  discord.injectFault({ route: "putCommands", answer: 50001, times: Number.POSITIVE_INFINITY });
  await app.connect();
  expect(await health()).toEqual([503, { gateway: true, database: true, commands: false }]);
  discord.clearFaults();
  await expect.poll(health, { ...PATIENTLY, interval: 200 }).toEqual(WELL);

  await db.$queryRaw`PRAGMA query_only = ON`;
  expect(await health()).toEqual(NO_WRITES);
  await db.$queryRaw`PRAGMA query_only = OFF`;
  expect(await health()).toEqual(WELL);

  // Room for the small test, but not for what a player has just failed to store.
  await db.$executeRawUnsafe("VACUUM");
  const [{ page_count }] = await db.$queryRaw`PRAGMA page_count`;
  await db.$queryRawUnsafe(`PRAGMA max_page_count = ${Number(page_count) + 3}`);
  expect(await health()).toEqual(WELL);
  app.health.observe("failed", 0);
  expect([await health(), await health()]).toEqual([NO_WRITES, NO_WRITES]);
  await db.$queryRaw`PRAGMA max_page_count = 100000`;
  expect(await health()).toEqual(WELL);
  expect(await db.tombstone.count()).toBe(0);
});

test.skipIf(process.platform === "win32")(
  "/healthz fails once the file is moved from under the bot",
  async () => {
    const { database, health } = await openApp();
    renameSync(database.path, `${database.path}.old`);
    expect((await health())[1].database).toBe(false);
  },
);

test("the bot does not start on a database that it can only read", async () => {
  const database = scratchSqlite();
  await (await openDatabase(database)).$disconnect();
  // Unlike a file's mode, this byte of SQLite's header binds root too.
  const file = openSync(database.path, "r+");
  writeSync(file, Buffer.of(3), 0, 1, 18);
  closeSync(file);
  await expect(openApp(database)).rejects.toThrow(
    /readonly database\. The bot's user must be allowed to write/,
  );
});

test.skipIf(!existsSync("/proc/self/fd"))(
  "a closed database leaves no file open, as Windows needs",
  async () => {
    const source = fixtureCopy("0.1.0");
    const folder = dirname(source.path);
    const target = (fd) => (existsSync(`/proc/self/fd/${fd}`) ? readlinkSync(`/proc/self/fd/${fd}`) : "");
    const openFiles = () => readdirSync("/proc/self/fd").filter((fd) => target(fd).startsWith(folder));
    const db = await openDatabase(source);
    await db.$transaction((tx) => tx.game.findMany());
    await expect(db.$executeRaw`INSERT INTO Game SELECT * FROM Game`).rejects.toThrow("UNIQUE");
    expect(openFiles()).not.toEqual([]);
    await db.$disconnect();
    expect(openFiles()).toEqual([]);
    await checkNotInUse(source);
    await snapshot(source, join(folder, "copy.db"));
    expect(openFiles()).toEqual([]);
    expect(readdirSync(folder).sort()).toEqual(["copy.db", "test.db", "test.db-backups"]);
  },
);
