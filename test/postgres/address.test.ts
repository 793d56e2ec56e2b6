import { expect, onTestFinished, test } from "vitest";
import { snapshot } from "../../src/db/backup/snapshot.js";
import { copyInto } from "../../src/db/backup/transfer.js";
import { connect } from "../../src/db/connect.js";
import { openDatabase } from "../../src/db/database.js";
import { isDatabaseFailure, rootCause } from "../../src/db/errors.js";
import { migrate, shippedMigrations } from "../../src/db/migrations.js";
import { testWriting } from "../../src/db/writeTest.js";
import { hexasort } from "../support/cli.js";
import {
  allRows,
  fixtureCopy,
  scratchFolder,
  scratchPostgres,
  scratchSqlite,
  sqlOn,
  workInScratchFolder,
} from "../support/database.js";

const withQuery = (location, query) => ({ ...location, url: `${location.url}?${query}` });

async function open(location) {
  const db = await openDatabase(location);
  onTestFinished(() => db.$disconnect());
  return db;
}

const setting = async (db, name) => (await db.$queryRaw`SELECT current_setting(${name}) AS value`)[0].value;

test("settings hold for every statement, and stay off other programs' connections", async () => {
  const location = await scratchPostgres();
  const db = await open(
    withQuery(location, "statement_timeout=7000&options=-c%20work_mem%3D9MB&application_name=mine"),
  );
  const read = (on) =>
    Promise.all(
      ["lock_timeout", "statement_timeout", "work_mem", "application_name"].map((name) => setting(on, name)),
    );
  for (const found of await Promise.all([read(db), read(db), db.$transaction(read), read(db)]))
    expect(found).toEqual(["5s", "7s", "9MB", "mine"]);
  const sql = await sqlOn(location);
  for (let turn = 0; turn < 6; turn++) expect(await sql("SHOW lock_timeout")).toEqual(["0"]);
});

test("a write that meets a lock gives up, and is not made later", async () => {
  const location = await scratchPostgres();
  const db = await open(withQuery(location, "lock_timeout=100"));
  const sql = await sqlOn(location);
  await sql(`BEGIN; LOCK TABLE "Tombstone"`);
  const write = (on) => on.tombstone.create({ data: { key: "late", until: new Date(0) } });
  for (const writing of [write(db), db.$transaction(write)])
    expect(await writing.catch((error) => isDatabaseFailure(error) && rootCause(error))).toContain(
      "lock timeout",
    );
  await sql("ROLLBACK");
  expect(await db.tombstone.count()).toBe(0);
});

test("socket_timeout ends the wait for an answer, and connection_limit is kept to", async () => {
  const db = await open(withQuery(await scratchPostgres(), "socket_timeout=1&connection_limit=1"));
  expect(await db.$executeRaw`SELECT pg_sleep(30)`.catch(isDatabaseFailure)).toBe(true);
  const order = [];
  const work = (name) =>
    db.$transaction(async (tx) => {
      order.push(name);
      await tx.$executeRaw`SELECT pg_sleep(0.05)`;
      order.push(name);
    });
  await Promise.all([work("first"), work("second")]);
  expect(order).toEqual(["first", "first", "second", "second"]);
});

test.each(["schema=Hexa%20sort", "options=-csearch_path%3D%22Hexa%5C%20sort%22"])(
  "?%s keeps everything in that schema, beside another program's tables",
  async (query) => {
    const [source, location, back] = [fixtureCopy("0.1.0"), await scratchPostgres(), scratchSqlite()];
    const sql = await sqlOn(location);
    await sql(
      `CREATE TABLE _prisma_migrations AS SELECT 'shop' AS migration_name, now() AS finished_at, NULL AS rolled_back_at`,
    );
    await expect(openDatabase(location)).rejects.toThrow("the tables of another program");

    if (query.startsWith("options")) await sql(`CREATE SCHEMA "Hexa sort"`);
    await copyInto(source, withQuery(location, query));
    await snapshot(withQuery(location, query), back.path);
    expect(await allRows(back)).toEqual(await allRows(source));
    expect(await sql("SELECT schemaname FROM pg_tables WHERE tablename = 'Game'")).toEqual(["Hexa sort"]);
    const db = await open(withQuery(location, query));
    expect(await db.$queryRaw`SELECT id FROM "Game"`).toHaveLength(await db.game.count());
  },
);

test("games that 0.1.0 put in public, though schema= was given, are opened there at every start", async () => {
  workInScratchFolder();
  const location = await scratchPostgres();
  const old = await connect(location);
  await migrate(old, "postgresql", shippedMigrations("postgresql").slice(0, 1));
  await old.$disconnect();
  const sql = await sqlOn(location);
  await sql(`INSERT INTO "Claim" (key, until) VALUES ('spent:from 0.1.0', now())`);
  await sql(
    `CREATE SCHEMA games; CREATE TABLE games._prisma_migrations AS SELECT 'theirs' AS migration_name`,
  );
  const opened = async (query) => {
    const notes = [];
    const db = await openDatabase(withQuery(location, query), {
      log: { info() {}, warn: (note) => notes.push(note) },
    });
    onTestFinished(() => db.$disconnect());
    const keys = (await db.tombstone.findMany()).map(({ key }) => key);
    expect(await db.$queryRaw`SELECT key FROM "Tombstone"`).toHaveLength(keys.length);
    return { keys, notes };
  };
  const found = { keys: ["spent:from 0.1.0"], notes: [expect.stringContaining("are in the schema public")] };

  const doctor = await hexasort(scratchFolder(), ["doctor"], {
    DATABASE_URL: `${location.url}?schema=games`,
  });
  expect(doctor.stdout).toMatch(
    /will be backed up and migrated.*\nnote Database: The games are in the schema public/,
  );
  expect(await Promise.all([opened("schema=games"), opened("schema=games")])).toEqual([found, found]);
  expect(await opened("schema=games")).toEqual(found);
  expect(await opened("")).toEqual({ ...found, notes: [] });
  expect(await opened("schema=second_bot")).toEqual({ keys: [], notes: [] });
});

test("a read-only database fails the write test, and another encoding is refused by name", async () => {
  const location = await scratchPostgres();
  await testWriting(await open(location), { thorough: true });
  const replica = await open(
    withQuery(location, "options=-c%20transaction_read_only%3Don%20-c%20default_transaction_read_only%3Don"),
  );
  expect(await testWriting(replica).catch(rootCause)).toContain("read-only transaction");

  const latin = await scratchPostgres("ENCODING 'LATIN1' LOCALE 'C' TEMPLATE template0");
  await expect(openDatabase(latin)).rejects.toThrow("its encoding is LATIN1");
});
