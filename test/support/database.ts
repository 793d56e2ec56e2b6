import { execFileSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { copyFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import Sqlite from "libsql";
import pg from "pg";
import { onTestFinished } from "vitest";
import { openDatabase } from "../../src/db/database.js";
import { Prisma } from "../../src/db/generated/sqlite/client.js";
import { packagePath } from "../../src/packageRoot.js";

export const MODELS = Object.keys(Prisma.ModelName).map((name) => name[0].toLowerCase() + name.slice(1));

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "hexasort-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

export function scratchSqlite() {
  return { provider: "sqlite" as const, path: join(scratchFolder(), "test.db") };
}

export async function administer(sql) {
  const client = new pg.Client({ connectionString: process.env.TEST_POSTGRES_URL });
  await client.connect();
  await client.query(sql).finally(() => client.end());
}

/** A new database on the server that TEST_POSTGRES_URL names. */
export async function scratchPostgres(options = "") {
  const name = `test_${randomUUID().replaceAll("-", "")}`;
  await administer(`CREATE DATABASE ${name} ${options}`);
  onTestFinished(() => administer(`DROP DATABASE ${name} WITH (FORCE)`));
  const url = new URL(process.env.TEST_POSTGRES_URL!);
  url.pathname = name;
  return { provider: "postgresql" as const, url: url.href };
}

/** Another program's connection. It gives the values of the rows, in one list. */
export async function sqlOn({ url }) {
  const client = new pg.Client({ connectionString: url });
  await client.connect();
  onTestFinished(() => client.end());
  return async (text) => (await client.query({ text, rowMode: "array" })).rows?.flat();
}

/** Backups of PostgreSQL go below the working directory. */
export function workInScratchFolder() {
  const before = process.cwd();
  process.chdir(scratchFolder());
  onTestFinished(() => process.chdir(before));
}

/** With TEST_DATABASE=postgresql, the same tests run on PostgreSQL. */
export async function scratchDatabase() {
  return process.env.TEST_DATABASE === "postgresql" ? scratchPostgres() : scratchSqlite();
}

/** A copy of a database that a release wrote. */
export function fixtureCopy(version) {
  const location = scratchSqlite();
  copyFileSync(packagePath(`test/fixtures/databases/${version}.db`), location.path);
  return location;
}

/** The tables of a SQLite file as they are stored, whatever its version. */
export function storedRows(path) {
  const sqlite = new Sqlite(path);
  const all = (sql) => sqlite.prepare(sql).all();
  const tables = all("SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT GLOB 'sqlite_*'").map(
    ({ name }) => {
      const rows = all(`SELECT ${name === "_prisma_migrations" ? "migration_name" : "*"} FROM "${name}"`);
      return [name, rows.map((row) => JSON.stringify(row)).sort()];
    },
  );
  sqlite.close();
  return Object.fromEntries(tables);
}

/** The versions that left a database in `test/fixtures` and need a migration. */
export const EARLIER_RELEASES = ["0.1.0", "0.2.0", "0.3.0", "0.4.0"];

/** Another process reads the file, since closing it in this one would end SQLite's locks on it. */
export function bytesOf(path) {
  const script = "fs.createReadStream(process.argv[1]).pipe(process.stdout)";
  return execFileSync(process.execPath, ["-e", script, path], { maxBuffer: 2 ** 28 });
}

export const urlOf = (location) => (location.provider === "sqlite" ? `file:${location.path}` : location.url);

/** Every row of every model, in an order that does not depend on the database. */
export async function allRows(location) {
  const db = await openDatabase(location);
  const tables = await Promise.all(MODELS.map((model) => db[model].findMany()));
  await db.$disconnect();
  return Object.fromEntries(
    MODELS.map((model, index) => [model, tables[index].map((row) => JSON.stringify(row)).sort()]),
  );
}
