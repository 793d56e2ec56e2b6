import { randomUUID } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import pg from "pg";
import { onTestFinished } from "vitest";

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "hexasort-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function scratchSqlite() {
  return { provider: "sqlite" as const, path: join(scratchFolder(), "test.db") };
}

async function administer(sql) {
  const client = new pg.Client({ connectionString: process.env.TEST_POSTGRES_URL });
  await client.connect();
  await client.query(sql).finally(() => client.end());
}

/** A new database on the server that TEST_POSTGRES_URL names. */
export async function scratchPostgres() {
  const name = `test_${randomUUID().replaceAll("-", "")}`;
  await administer(`CREATE DATABASE ${name}`);
  onTestFinished(() => administer(`DROP DATABASE ${name} WITH (FORCE)`));
  const url = new URL(process.env.TEST_POSTGRES_URL!);
  url.pathname = name;
  return { provider: "postgresql" as const, url: url.href };
}

/** With TEST_DATABASE=postgresql, the same tests run on PostgreSQL. */
export async function scratchDatabase() {
  return process.env.TEST_DATABASE === "postgresql" ? scratchPostgres() : scratchSqlite();
}
