import { readFileSync, statSync } from "node:fs";
import { open as openFile } from "node:fs/promises";
import Sqlite from "libsql";
import { expect, onTestFinished, test, vi } from "vitest";
import { snapshot } from "../../src/db/backup/snapshot.js";
import { WAL_EMPTY_INTERVAL_MS, WAL_LIMIT_BYTES } from "../../src/db/checkpoints.js";
import { closeSqlite, releaseClosedFiles } from "../../src/db/closedFiles.js";
import { withConnection } from "../../src/db/connect.js";
import { openDatabase } from "../../src/db/database.js";
import { isDatabaseFailure, rootCause } from "../../src/db/errors.js";
import { lockWithFiles } from "../../src/db/shardLock/fileLocks.js";
import { bytesOf, scratchSqlite } from "../support/database.js";

async function open() {
  // The tests decide when the log is emptied.
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
  onTestFinished(() => vi.useRealTimers());
  const location = scratchSqlite();
  const db = await openDatabase(location);
  onTestFinished(() => db.$disconnect());
  // The first query of a model is slow, and must not use up a write's patience.
  await db.tombstone.count();
  const other = new Sqlite(location.path);
  // Windows deletes no file that is open.
  onTestFinished(() => {
    closeSqlite(other);
    return releaseClosedFiles();
  });
  const keys = () => other.prepare("SELECT key FROM Tombstone ORDER BY key").raw(true).all().flat();
  return { db, other, keys, location };
}

const write = (db, key) => db.tombstone.create({ data: { key, until: new Date(0) } }).then(() => "written");
const failure = (writing) => writing.catch((error) => isDatabaseFailure(error) && rootCause(error));

test("reads go past writes that wait for a lock, and those are committed when it ends", async () => {
  const { db, other, keys } = await open();
  other.exec("BEGIN IMMEDIATE");
  const writes = Promise.all([write(db, "alone"), db.$transaction((tx) => write(tx, "in a transaction"))]);
  for (let read = 0; read < 3; read++) expect(await db.tombstone.count()).toBe(0);
  other.exec("ROLLBACK");
  await writes;
  expect(keys()).toEqual(["alone", "in a transaction"]);
});

test("a lock that has outlasted one write leaves the next its full patience", async () => {
  const { db, other, keys } = await open();
  other.exec("BEGIN IMMEDIATE");
  expect(await failure(write(db, "first"))).toBe("database is locked");
  const second = write(db, "second");
  await db.tombstone.count();
  other.exec("ROLLBACK");
  await second;
  expect(keys()).toEqual(["second"]);
});

test("a write that still waits when the database is closed fails, and the process lives", async () => {
  const { db, other } = await open();
  other.exec("BEGIN IMMEDIATE");
  const writing = failure(write(db, "late"));
  await db.tombstone.count();
  await db.$disconnect();
  other.exec("ROLLBACK");
  expect(await writing).toContain("closed");
});

test("a transaction that SQLite has rolled back by itself commits nothing more", async () => {
  const { db, keys } = await open();
  const transaction = db.$transaction(async (tx) => {
    await write(tx, "before");
    await failure(tx.$executeRaw`INSERT OR ROLLBACK INTO Tombstone SELECT * FROM Tombstone`);
    await write(tx, "after");
  });
  expect(await failure(transaction)).toBe("the transaction has ended");
  await write(db, "later");
  expect(keys()).toEqual(["later"]);
});

test("SQLITE_FULL is a failure of the database, and passes when there is room", async () => {
  const { db, keys } = await open();
  const long = "x".repeat(100_000);
  await db.$queryRaw`PRAGMA max_page_count = 1`;
  expect(await failure(write(db, long))).toBe("database or disk is full");
  await db.$queryRaw`PRAGMA max_page_count = 1000`;
  await write(db, long);
  expect(keys()).toEqual([long]);
});

/** Whether a checkpoint has copied this key from the log. */
const isInFile = ({ path }, key) => bytesOf(path).includes(key);

test("a command that closes makes no checkpoint while another connection may be writing", async () => {
  const { db, other, location } = await open();
  await write(db, "only in the log");
  other.exec("BEGIN IMMEDIATE");
  await snapshot(location, `${location.path}.first`);
  await withConnection(location, (second) => second.tombstone.count());
  expect(isInFile(location, "only in the log")).toBe(false);
  other.exec("ROLLBACK");
  await withConnection(location, (second) => second.tombstone.count());
  expect(isInFile(location, "only in the log")).toBe(true);
});

test("the log is emptied only with the write lock, and once no reader needs it", async () => {
  const { db, other, keys, location } = await open();
  const isInLog = (key) => readFileSync(`${location.path}-wal`).includes(key);
  await write(db, "young");
  other.exec("BEGIN IMMEDIATE");
  vi.advanceTimersByTime(WAL_EMPTY_INTERVAL_MS);
  expect([isInFile(location, "young"), isInLog("young")]).toEqual([false, true]);

  other.exec("ROLLBACK; BEGIN");
  keys();
  await write(db, "younger");
  vi.advanceTimersByTime(WAL_EMPTY_INTERVAL_MS);
  expect([keys(), isInLog("younger")]).toEqual([["young"], true]);

  other.exec("ROLLBACK");
  vi.advanceTimersByTime(WAL_EMPTY_INTERVAL_MS);
  expect([isInFile(location, "younger"), isInLog("young")]).toEqual([true, false]);
  await write(db, "youngest");
  expect(keys()).toEqual(["young", "younger", "youngest"]);
});

test("no commit is followed by a checkpoint without the write lock", async () => {
  const { db, other, location } = await open();
  const { exec } = Sqlite.prototype;
  const overtaking = vi.spyOn(Sqlite.prototype, "exec").mockImplementation(function (sql) {
    exec.call(this, sql);
    if (sql === "COMMIT") exec.call(other, "BEGIN IMMEDIATE");
  });
  onTestFinished(() => overtaking.mockRestore());
  await write(db, "long log ".repeat(WAL_LIMIT_BYTES / 16));
  expect(statSync(`${location.path}-wal`).size).toBeGreaterThan(WAL_LIMIT_BYTES);
  expect(isInFile(location, "long log")).toBe(false);
  overtaking.mockRestore();
  other.exec("ROLLBACK");
  await write(db, "next");
  expect(isInFile(location, "long log")).toBe(true);
});

test("two writers keep the log short, and lose nothing as it starts anew", async () => {
  const { db, keys, location } = await open();
  const second = await openDatabase(location);
  onTestFinished(() => second.$disconnect());
  const written = Array.from({ length: 40 }, (_, index) => `${index} `.padEnd(WAL_LIMIT_BYTES / 20, "x"));
  for (const [index, key] of written.entries()) {
    await write(index % 2 === 0 ? db : second, key);
    expect(statSync(`${location.path}-wal`).size).toBeLessThan(1.2 * WAL_LIMIT_BYTES);
  }
  expect(keys()).toEqual(written.sort());
});

test("each connection has a statement that outlives it, so that libSQL does not free it twice", async () => {
  const [prepare, close] = [vi.spyOn(Sqlite.prototype, "prepare"), vi.spyOn(Sqlite.prototype, "close")];
  const location = scratchSqlite();
  const db = await openDatabase(location);
  await (await lockWithFiles(location.path, { bot: "b", count: 1, ids: [0] })).release();
  await db.$disconnect();
  const hadStatement = close.mock.contexts.map((closed) => prepare.mock.contexts.includes(closed));
  for (const spy of [prepare, close]) spy.mockClear().mockRestore();
  await releaseClosedFiles();
  expect(hadStatement).toEqual([true, true, true]);
});

test.runIf(process.platform === "linux")(
  "a write ends only after a flush that began after it, and many share one",
  async () => {
    const { db, keys } = await open();
    const anyFile = await openFile(process.execPath);
    const flushes = [];
    const datasync = vi
      .spyOn(Object.getPrototypeOf(anyFile), "datasync")
      .mockImplementation(() => new Promise((resolve, reject) => flushes.push({ resolve, reject })));
    onTestFinished(() => datasync.mockRestore());
    await anyFile.close();
    const ended = [];
    const patiently = { timeout: 30_000 };

    const first = write(db, "first").then(() => ended.push("first"));
    await expect.poll(() => flushes.length, patiently).toBe(1);
    const later = [
      write(db, "a"),
      db.$transaction((tx) => write(tx, "b")),
      db.tombstone.deleteMany({ where: { key: "first" } }),
    ].map((writing) => failure(writing).then((result) => ended.push(result)));
    await expect.poll(keys, patiently).toEqual(["a", "b"]);
    expect(await db.tombstone.count()).toBe(2);
    expect(ended).toEqual([]);
    flushes[0].resolve();
    await first;
    await expect.poll(() => flushes.length, patiently).toBe(2);
    expect(ended).toEqual(["first"]);
    flushes[1].reject(new Error("EIO"));
    await Promise.all(later);
    expect(ended).toEqual(["first", ...later.map(() => "disk I/O error: EIO")]);
    datasync.mockRestore();
    expect(await write(db, "c")).toBe("written");
  },
);
