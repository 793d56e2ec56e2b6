import { open as openFile } from "node:fs/promises";
import Sqlite from "libsql";
import { expect, onTestFinished, test, vi } from "vitest";
import { openDatabase } from "../../src/store/database.js";
import { isDatabaseFailure, rootCause } from "../../src/store/errors.js";
import { scratchSqlite } from "../support/database.js";

async function open() {
  const location = scratchSqlite();
  const db = await openDatabase(location);
  onTestFinished(() => db.$disconnect());
  // The first query of a model is slow, and must not use up a write's patience.
  await db.claim.count();
  const other = new Sqlite(location.path);
  const keys = () => other.prepare("SELECT key FROM Claim ORDER BY key").raw(true).all().flat();
  return { db, other, keys };
}

const write = (db, key) => db.claim.create({ data: { key, until: new Date(0) } }).then(() => "written");
const failure = (writing) => writing.catch((error) => isDatabaseFailure(error) && rootCause(error));

test("reads go past writes that wait for a lock, and those are committed when it ends", async () => {
  const { db, other, keys } = await open();
  other.exec("BEGIN IMMEDIATE");
  const writes = Promise.all([write(db, "alone"), db.$transaction((tx) => write(tx, "in a transaction"))]);
  for (let read = 0; read < 3; read++) expect(await db.claim.count()).toBe(0);
  other.exec("ROLLBACK");
  await writes;
  expect(keys()).toEqual(["alone", "in a transaction"]);
});

test("a lock that has outlasted one write leaves the next its full patience", async () => {
  const { db, other, keys } = await open();
  other.exec("BEGIN IMMEDIATE");
  expect(await failure(write(db, "first"))).toBe("database is locked");
  const second = write(db, "second");
  await db.claim.count();
  other.exec("ROLLBACK");
  await second;
  expect(keys()).toEqual(["second"]);
});

test("a write that still waits when the database is closed fails, and the process lives", async () => {
  const { db, other } = await open();
  other.exec("BEGIN IMMEDIATE");
  const writing = failure(write(db, "late"));
  await db.claim.count();
  await db.$disconnect();
  other.exec("ROLLBACK");
  expect(await writing).toContain("closed");
});

test("a transaction that SQLite has rolled back by itself commits nothing more", async () => {
  const { db, keys } = await open();
  const transaction = db.$transaction(async (tx) => {
    await write(tx, "before");
    await failure(tx.$executeRaw`INSERT OR ROLLBACK INTO Claim SELECT * FROM Claim`);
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
      db.claim.deleteMany({ where: { key: "first" } }),
    ].map((writing) => failure(writing).then((result) => ended.push(result)));
    await expect.poll(keys, patiently).toEqual(["a", "b"]);
    expect(await db.claim.count()).toBe(2);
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
