import { existsSync } from "node:fs";
import { tmpdir } from "node:os";
import type { Database } from "../client.js";
import { withConnection } from "../connect.js";
import { openDatabase } from "../database.js";
import { DatabaseSetupError } from "../errors.js";
import type { DatabaseLocation } from "../location.js";
import { appliedMigrations, migrate, shippedMigrations } from "../migrations.js";
import type { OnProgress } from "../progress.js";
import { liveLeases } from "../shardLock/leases.js";
import { fileToPostgres } from "./postgres.js";
import { withScratchFile } from "./scratch.js";
import { checkSource, snapshot } from "./snapshot.js";
import { checkIntegrity } from "./sqliteFile.js";

function checkNameIsFree(path: string): void {
  // SQLite would apply a leftover -wal file to the new file.
  const taken = [path, `${path}-wal`].find((file) => existsSync(file));
  if (taken) throw new DatabaseSetupError(`${taken} exists already. Move it away, or choose another name.`);
}

async function checkIsEmpty(db: Database): Promise<void> {
  if ((await appliedMigrations(db, "postgresql")).length > 0 && (await db.installation.count()) > 0)
    throw new DatabaseSetupError(
      "The target database holds data already. Nothing was copied: give an empty one.",
    );
}

async function fillPostgres(path: string, url: string, progress: OnProgress): Promise<void> {
  await (await openDatabase({ provider: "postgresql", url })).$disconnect();
  await fileToPostgres(path, url, progress);
}

/** Fills a new or empty database from another, wholly or not at all. The source is left as it was. */
export async function copyInto(
  source: DatabaseLocation,
  target: DatabaseLocation,
  progress: OnProgress = () => {},
): Promise<void> {
  if (target.provider === "sqlite") {
    checkNameIsFree(target.path);
    return snapshot(source, target.path, progress);
  }
  const isCurrent = (await checkSource(source)).length === 0;
  await withConnection(target, checkIsEmpty);
  if (source.provider === "sqlite" && isCurrent) {
    await checkIntegrity(source.path, progress);
    return fillPostgres(source.path, target.url, progress);
  }
  await withScratchFile(tmpdir(), async (path) => {
    await snapshot(source, path, progress);
    await withConnection({ provider: "sqlite", path }, (copy) =>
      migrate(copy, "sqlite", shippedMigrations("sqlite")),
    );
    await fillPostgres(path, target.url, progress);
  });
}

/** Throws if another process has the SQLite file open, or a bot runs on the PostgreSQL database. */
export async function checkNotInUse(location: DatabaseLocation): Promise<void> {
  await checkSource(location);
  await withConnection(location, async (db) => {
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
