import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { openDatabase } from "../../src/db/database.js";
import { migrate, pendingMigrations, shippedMigrations } from "../../src/db/migrations.js";
import { packagePath } from "../../src/packageRoot.js";
import { fixtureCopy, scratchDatabase, scratchSqlite } from "../support/database.js";

/** Add a line with each new migration. A line that is here never changes. */
const RELEASED = {
  "sqlite 20261220000000_init": "13a9843e47c1e6e0c7d6703bb3c384441fd3dd46487e69021ab2d12b4d9bd851",
  "postgresql 20261220000000_init": "7b75deb3e64ee60e95def2593eda13d476fce40c8dbbd12947e1e0b0b81e47e6",
  "sqlite 20261220120000_members_and_stacks":
    "f4b7f5c201af0a00cdca25c42737e762ba5202215aa99a95b93b63b0d2b0aea3",
  "postgresql 20261220120000_members_and_stacks":
    "b4387ae90f8c712d16f18b6ea3ec4f7b45779f9e42513003ca4bd40d25cd3633",
  "sqlite 20261221020000_together": "9f953d38e65319c133c133c1383547aa4771ec9f3b7be8784470d9148b7f1751",
  "postgresql 20261221020000_together": "c70012dd4749fb89304bb24dd23ebd91f7f3dad5156d79e0249972da0e8a0dd5",
  "sqlite 20261221000000_languages": "de07e4467815fb477eedc5c9c63899de23dfb218927c183984b4ecbe11654137",
  "postgresql 20261221000000_languages": "2f8e7379822e1cc7a5ebb37c73bc10bd35345a34ac0877090b3adcb6d46817a6",
  "sqlite 20261221010000_practice": "e8c61ca31d6be7a05624572606aa7a30b1397da077d1aafc55e54cc2eb106e72",
  "postgresql 20261221010000_practice": "dc1ece43ef081e22f1fbc83da3c7d70e86b7104ea6e184063672b9fe0f50d682",
  "sqlite 20261221040000_trails": "7b71689eeef0fe72643c31508b463e6b24609e78700ba6b8a46f78f123fd46e4",
  "postgresql 20261221040000_trails": "7b71689eeef0fe72643c31508b463e6b24609e78700ba6b8a46f78f123fd46e4",
  "sqlite 20261221030000_challenges": "242ed998741b9c450a87f039496cbb0203b0fd66fd9eee4017231f9483492f20",
  "postgresql 20261221030000_challenges": "2dc9750c9a73e6a3593abad22f1a7110d7c97ecaf8dfc61b9d288d8474d0b728",
  "sqlite 20270102000000_made_role": "0aed662e4270f872fdbfc41353696f62bdb0a3f9723f3134cac1dda6dd640bb1",
  "postgresql 20270102000000_made_role": "0aed662e4270f872fdbfc41353696f62bdb0a3f9723f3134cac1dda6dd640bb1",
  "sqlite 20270103000000_modes": "bc1e8d3b321022964aa0e091ecdc38b61e4a55f26051c1bedfd8fde1c684edf9",
  "postgresql 20270103000000_modes": "bc1e8d3b321022964aa0e091ecdc38b61e4a55f26051c1bedfd8fde1c684edf9",
  "sqlite 20270103010000_jobs": "2af0a7a5ac40764d5c994ad8d95cbd88c24b961befd8638f6b4e9f0968dfd758",
  "postgresql 20270103010000_jobs": "f2938cf927e1f4793aee96503e783b6681f97c736245f5c63013fe51888a1872",
  "sqlite 20270104000000_final_results": "2af1c9dabbde8fcf43ee95ff77f3e9340b67711ce9b47a923cdf374e44669b44",
  "postgresql 20270104000000_final_results":
    "90c0aaf7b94c01133f401554e55fd27f09a69fdac487f7d4d5253afc9b7449fc",
};

const sha256 = (text) => createHash("sha256").update(text).digest("hex");

async function opened(location) {
  const db = await openDatabase(location);
  onTestFinished(() => db.$disconnect());
  return db;
}

test("released migrations are unchanged, and both providers have the same ones", () => {
  const sums = ["sqlite", "postgresql"].flatMap((provider) =>
    shippedMigrations(provider).map(({ name, sql }) => [`${provider} ${name}`, sha256(sql)]),
  );
  expect(Object.fromEntries(sums)).toEqual(RELEASED);
  const names = (provider) => shippedMigrations(provider).map(({ name }) => name);
  expect(names("postgresql")).toEqual(names("sqlite"));
});

test("the migrations make each column and index of the schema, and are recorded as Prisma records them", async () => {
  const location = await scratchDatabase();
  const db = await opened(location);
  const schema = readFileSync(packagePath("prisma/schema.prisma"), "utf8");
  const wanted = [];
  for (const [, model, body] of schema.matchAll(/^model (\w+) \{(.*?)^\}/gms)) {
    expect(await db[model[0].toLowerCase() + model.slice(1)].findMany()).toEqual([]);
    for (const [, kind, fields, name] of body
      .replaceAll("(sort: Desc)", "")
      .matchAll(/@@(index|unique)\(\[(.*)\](?:, map: "(\w+)")?/g)) {
      wanted.push(name ?? [model, ...fields.split(", "), kind === "index" ? "idx" : "key"].join("_"));
    }
  }
  const indexes = await db.$queryRawUnsafe(
    location.provider === "sqlite"
      ? "SELECT name FROM sqlite_master WHERE type = 'index' AND sql IS NOT NULL"
      : "SELECT indexname::text AS name FROM pg_indexes WHERE schemaname = 'public' AND indexname NOT LIKE '%pkey'",
  );
  expect(indexes.map(({ name }) => name).sort()).toEqual(wanted.sort());
  expect(
    await db.$queryRaw`SELECT migration_name, checksum FROM _prisma_migrations ORDER BY migration_name`,
  ).toEqual(
    shippedMigrations(location.provider).map(({ name, sql }) => ({
      migration_name: name,
      checksum: sha256(sql),
    })),
  );
});

test("a migration that fails leaves no trace", async () => {
  const location = await scratchDatabase();
  const db = await opened(location);
  const broken = { name: "30000101000000_broken", sql: "CREATE TABLE half (id INTEGER);\nNONSENSE;\n" };
  const migrations = [...shippedMigrations(location.provider), broken];
  await expect(migrate(db, location.provider, migrations)).rejects.toThrow();
  await expect(db.$queryRaw`SELECT * FROM half`).rejects.toThrow("half");
  expect(await pendingMigrations(db, location.provider, migrations)).toEqual([broken]);
});

test("a migration that rebuilds a SQLite table keeps the rows that refer to it", async () => {
  const db = await opened(fixtureCopy("0.1.0"));
  const games = await db.game.count();
  const [{ sql: create }] = await db.$queryRaw`SELECT sql FROM sqlite_master WHERE name = 'Puzzle'`;
  const sql = `${create.replace('"Puzzle"', '"new"')};
    INSERT INTO "new" SELECT * FROM "Puzzle";
    DROP TABLE "Puzzle";
    ALTER TABLE "new" RENAME TO "Puzzle";`;
  await migrate(db, "sqlite", [...shippedMigrations("sqlite"), { name: "30000101000000_rebuild", sql }]);
  expect(await db.game.count()).toBe(games);
  await db.puzzle.deleteMany();
  expect(await db.game.count()).toBe(0);
});

test("a database newer than the code is refused", async () => {
  const location = await scratchDatabase();
  const later = { name: "30000101000000_later", sql: "CREATE TABLE later (id INTEGER);" };
  await migrate(await opened(location), location.provider, [...shippedMigrations(location.provider), later]);
  await expect(openDatabase(location)).rejects.toThrow(
    /newer version of Hexasort \(migration 30000101000000_later\)/,
  );
});

test("a file that is no database is named, and left as it is", async () => {
  const location = scratchSqlite();
  const text = "a shopping list\n".repeat(100);
  writeFileSync(location.path, text);
  await expect(openDatabase(location)).rejects.toThrow(/test\.db \(DATABASE_URL\): .*not a database/);
  expect(readFileSync(location.path, "utf8")).toBe(text);
});
