// The backups that the bot takes by itself. Each file's name begins with its date in UTC.
import { existsSync, readdirSync, statfsSync, statSync } from "node:fs";
import { rm } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { DatabaseSetupError, rootCause } from "../errors.js";
import { type DatabaseLocation, describeLocation } from "../location.js";
import { readPostgresAddress } from "../postgresAddress.js";
import type { OnProgress } from "../progress.js";

/** docs/privacy.md promises this. */
const KEPT_DAYS = 7;
const DAY_MS = 86_400_000;
const NAME = /^\d{4}-\d\d-\d\d(-before-\w+)?\.db$/;

const dateAt = (time: number): string => new Date(time).toISOString().slice(0, 10);
const dateIn = (name: string): string => name.slice(0, 10);

export function backupFolder(location: DatabaseLocation): string {
  if (location.provider === "sqlite") return `${location.path}-backups`;
  // Two bots may be started from one folder.
  const name = [describeLocation(location), readPostgresAddress(location.url).parameters.schema, "backups"];
  return resolve("data", name.join("-").replace(/[^\w.]+/g, "-"));
}

/** The files' names, the newest date first. */
export function listBackups(location: DatabaseLocation): string[] {
  const folder = backupFolder(location);
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return names
    .filter((name) => NAME.test(name))
    .sort()
    .reverse();
}

/** A backup must not fill the disk, or no move could be stored. */
function checkFreeSpace(databasePath: string): void {
  const { bavail, bsize } = statfsSync(dirname(databasePath));
  if (bavail * bsize < 2 * statSync(databasePath).size)
    throw new Error("the disk has less free space than twice the database's size");
}

async function backUp(location: DatabaseLocation, name: string, progress?: OnProgress): Promise<string> {
  const path = join(backupFolder(location), name);
  // It loads SQLite, which a bot on PostgreSQL can otherwise do without.
  await (await import("./snapshot.js")).snapshot(location, path, progress);
  return path;
}

/** Returns the path. It names the next migration, so a retry of a half-done upgrade keeps the first backup. */
export function backUpBeforeMigrating(
  location: DatabaseLocation,
  migration: string,
  now: number,
  progress: OnProgress,
): Promise<string> {
  return backUp(location, `${dateAt(now)}-before-${migration}.db`, progress).catch((error: unknown) => {
    throw new DatabaseSetupError(
      `it was not migrated, because no backup could be made in ${backupFolder(location)}: ${rootCause(error)}`,
      true,
    );
  });
}

export function lacksDailyBackup(location: DatabaseLocation, now: number): boolean {
  return location.provider === "sqlite" && !listBackups(location).includes(`${dateAt(now)}.db`);
}

/** Returns the path. */
export async function backUpDaily(location: DatabaseLocation, now: number): Promise<string> {
  if (location.provider === "sqlite") checkFreeSpace(location.path);
  return backUp(location, `${dateAt(now)}.db`);
}

/** Deletes the backups that are a week old, and unfinished ones that a killed process left. */
export async function deleteOldBackups(location: DatabaseLocation, now: number): Promise<void> {
  const folder = backupFolder(location);
  const names = listBackups(location);
  const isRecent = (name: string): boolean =>
    Math.abs(Date.parse(dateAt(now)) - Date.parse(dateIn(name))) < KEPT_DAYS * DAY_MS;
  // If fewer than two days of the last week have a backup, the clock may be wrong or backups may be failing.
  // Keep the newest of the old backups in that case.
  const keepsOldBackups =
    location.provider === "sqlite" && new Set(names.filter(isRecent).map(dateIn)).size < 2;
  for (const name of names.filter((name) => !isRecent(name)).slice(keepsOldBackups ? KEPT_DAYS : 0))
    await rm(join(folder, name), { force: true });
  if (existsSync(folder) && readdirSync(folder).length > names.length)
    await (await import("./scratch.js")).removeAbandoned(folder);
}
