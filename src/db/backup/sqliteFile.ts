// Copies and checks whole SQLite files on libSQL's own threads, so the bot keeps handling requests and signals.
import { statSync } from "node:fs";
import AsyncSqlite from "libsql/promise";
import { releaseClosedFiles } from "../closedFiles.js";
import { DatabaseSetupError } from "../errors.js";
import { APPLIED_SQL } from "../migrations.js";
import type { OnProgress } from "../progress.js";
import { LOCK_TIMEOUT_MS } from "../sqliteClient.js";

const PROGRESS_INTERVAL_MS = 500;

/** Runs one statement, and gives the first value of each row. */
async function run(path: string, sql: string, values: string[]): Promise<unknown[]> {
  const sqlite = new AsyncSqlite(path, { timeout: LOCK_TIMEOUT_MS });
  // libSQL frees a connection twice unless a statement outlives it. This one reads nothing, so it cannot fail.
  await sqlite.prepare("ROLLBACK");
  try {
    const rows: object[] = await (await sqlite.prepare(sql)).all(values);
    return rows.map((row) => Object.values(row)[0]);
  } finally {
    sqlite.close();
  }
}

function query(path: string, sql: string, ...values: string[]): Promise<unknown[]> {
  return run(path, sql, values).finally(releaseClosedFiles);
}

function withProgress<T>(progress: OnProgress, describe: () => string, work: Promise<T>): Promise<T> {
  const timer = setInterval(() => progress(describe()), PROGRESS_INTERVAL_MS);
  return work.finally(() => clearInterval(timer));
}

const megabytes = (path: string): number =>
  Math.round((statSync(path, { throwIfNoEntry: false })?.size ?? 0) / 2 ** 20);

export async function migrationsInFile(path: string): Promise<string[]> {
  return (await query(path, APPLIED_SQL)).map(String);
}

/** A consistent copy, also while others write. It holds nothing that was deleted. */
export async function copyFile(from: string, to: string, progress: OnProgress): Promise<void> {
  const describe = (): string => `Copied ${megabytes(to)} of about ${megabytes(from)} MB`;
  await withProgress(progress, describe, query(from, "VACUUM INTO ?", to));
}

/** Throws unless SQLite finds every page and index intact. */
export async function checkIntegrity(path: string, progress: OnProgress = () => {}): Promise<void> {
  const describe = (): string => `Checking ${megabytes(path)} MB`;
  const [result] = await withProgress(progress, describe, query(path, "PRAGMA integrity_check(1)"));
  if (result !== "ok") throw new DatabaseSetupError(`The database is damaged: ${result}`);
}
