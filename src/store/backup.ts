import { existsSync } from "node:fs";
import { chmod, mkdir, mkdtemp, open, rename, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { liveLeases } from "./copies/leases.js";
import { copyDatabase } from "./copy.js";
import { connect, type Database, openDatabase } from "./database.js";
import { DatabaseSetupError, rootCause } from "./errors.js";
import { type DatabaseLocation, describeLocation } from "./location.js";
import { pendingMigrations } from "./migrations.js";

/** On Windows a virus scanner holds a new file for a moment. */
const REMOVE_ALL = { recursive: true, force: true, maxRetries: 5 };

const sqliteAt = (path: string): DatabaseLocation => ({ provider: "sqlite", path });

async function using<T>(opening: Promise<Database>, work: (db: Database) => Promise<T>): Promise<T> {
  const db = await opening;
  try {
    return await work(db);
  } finally {
    await db.$disconnect();
  }
}

/** Works on a database that Hexasort has used, as it is: nothing is created or migrated. */
export async function withExisting<T>(
  location: DatabaseLocation,
  work: (db: Database) => Promise<T>,
): Promise<T> {
  const where = describeLocation(location);
  if (location.provider === "sqlite" && !existsSync(location.path)) {
    throw new DatabaseSetupError(`There is no database at ${where}.`);
  }
  return using(connect(location), async (db) => {
    try {
      await pendingMigrations(db, location.provider);
      await db.installation.count();
    } catch (error) {
      throw new DatabaseSetupError(`Cannot use ${where} as a Hexasort database: ${rootCause(error)}`);
    }
    return work(db);
  });
}

/** Throws unless SQLite finds every page and index sound. */
export async function checkIntegrity(db: Database): Promise<void> {
  const [result] = await db.$queryRaw<{ integrity_check: string }[]>`PRAGMA integrity_check(1)`;
  if (result?.integrity_check !== "ok")
    throw new DatabaseSetupError(`The database is damaged: ${result?.integrity_check}`);
}

/** A consistent copy as one SQLite file, whatever the source, while the bot runs. It replaces nothing. */
export async function snapshot(source: DatabaseLocation, path: string): Promise<void> {
  // SQLite would apply a leftover log to the new file.
  const taken = [path, `${path}-wal`].find((file) => existsSync(file));
  if (taken) throw new DatabaseSetupError(`${taken} exists already. Move it away, or choose another name.`);

  await withExisting(source, async (db) => {
    await mkdir(dirname(path), { recursive: true, mode: 0o700 });
    // The file takes its name only once it is whole.
    const scratch = await mkdtemp(`${path}.partial-`);
    const whole = join(scratch, "whole.db");
    try {
      if (source.provider === "sqlite") await db.$executeRaw`VACUUM INTO ${whole}`;
      else await copyToSqlite(db, whole);
      await using(connect(sqliteAt(whole)), checkIntegrity);
      await chmod(whole, 0o600);
      const file = await open(whole, "r+");
      await file.sync().finally(() => file.close());
      await rename(whole, path);
    } finally {
      await rm(scratch, REMOVE_ALL);
    }
  });
}

async function copyToSqlite(postgres: Database, path: string): Promise<void> {
  if ((await pendingMigrations(postgres, "postgresql")).length > 0) {
    throw new DatabaseSetupError(
      "The database is from an older version. Back it up with that version, or with pg_dump.",
    );
  }
  await using(openDatabase(sqliteAt(path)), (target) => copyDatabase(postgres, "postgresql", target));
}

/** Fills a new or empty database from another, which is left as it was. */
export async function copyInto(source: DatabaseLocation, target: DatabaseLocation): Promise<void> {
  if (target.provider === "sqlite") return snapshot(source, target.path);
  // The source may be from an older version, so a copy of it is migrated first.
  const scratch = await mkdtemp(join(tmpdir(), "hexasort-"));
  const copy = join(scratch, "copy.db");
  try {
    await snapshot(source, copy);
    await using(openDatabase(sqliteAt(copy)), (from) =>
      using(openDatabase(target), (to) => copyDatabase(from, "sqlite", to)),
    );
  } finally {
    await rm(scratch, REMOVE_ALL);
  }
}

/** Throws if another process has the SQLite file open, or a bot runs on the PostgreSQL database. */
export function checkNotInUse(location: DatabaseLocation): Promise<void> {
  return withExisting(location, async (db) => {
    const inUse = new DatabaseSetupError(
      "The database is in use. Stop the bot first, or moves made from now on would be left behind.",
    );
    if (location.provider === "postgresql") {
      if ((await liveLeases(db)).length > 0) throw inUse;
      return;
    }
    await db.$queryRaw`PRAGMA locking_mode = EXCLUSIVE`;
    try {
      await db.$transaction(async () => {});
    } catch {
      throw inUse;
    } finally {
      // The lock is given up at the next read.
      await db.$queryRaw`PRAGMA locking_mode = NORMAL`;
      await db.installation.count();
    }
  });
}
