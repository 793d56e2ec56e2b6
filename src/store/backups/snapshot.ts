import { existsSync } from "node:fs";
import { withConnection } from "../connect.js";
import { DatabaseSetupError, rootCause } from "../errors.js";
import { type DatabaseLocation, describeLocation } from "../location.js";
import {
  appliedMigrations,
  DAY_LONG,
  liftTimeLimits,
  type Migration,
  migrate,
  missingFrom,
  shippedMigrations,
} from "../migrations.js";
import type { Progress } from "../progress.js";
import { copyFromPostgres } from "./rows.js";
import { writeWhole } from "./scratch.js";
import { checkIntegrity, copyFile, migrationsIn } from "./sqliteFile.js";

/** The migrations that a database lacks. Throws `DatabaseSetupError` unless this or an earlier version made it. */
export async function checkSource(source: DatabaseLocation): Promise<Migration[]> {
  const where = describeLocation(source);
  const isMissing = new DatabaseSetupError(`There is no database at ${where}.`);
  if (source.provider === "sqlite" && !existsSync(source.path)) throw isMissing;
  const unusable = (error: unknown): never => {
    throw new DatabaseSetupError(`Cannot use ${where} as a Hexasort database: ${rootCause(error)}`);
  };
  const applied =
    source.provider === "sqlite"
      ? await migrationsIn(source.path).catch(unusable)
      : await withConnection(source, (db) => appliedMigrations(db, source.provider));
  if (applied.length === 0) throw isMissing;
  try {
    return missingFrom(applied, shippedMigrations("sqlite"));
  } catch (error) {
    return unusable(error);
  }
}

/** The file gets the schema that the source has, so that the version which wrote the source can restore it. */
function copyPostgres(source: DatabaseLocation, path: string, progress: Progress): Promise<void> {
  return withConnection(source, (db) =>
    db.$transaction(async (tx) => {
      await tx.$executeRaw`SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY`;
      await liftTimeLimits(tx);
      const applied = await appliedMigrations(tx, "postgresql");
      const migrations = shippedMigrations("sqlite").filter(({ name }) => applied.includes(name));
      await withConnection({ provider: "sqlite", path }, (file) => migrate(file, "sqlite", migrations));
      await copyFromPostgres(tx, path, progress);
    }, DAY_LONG),
  );
}

/** Writes a consistent, checked copy as one SQLite file, whatever the source, while the bot runs. */
export async function snapshot(
  source: DatabaseLocation,
  path: string,
  progress: Progress = () => {},
): Promise<void> {
  await checkSource(source);
  await writeWhole(path, async (copy) => {
    if (source.provider === "sqlite") await copyFile(source.path, copy, progress);
    else await copyPostgres(source, copy, progress);
    await checkIntegrity(copy, progress);
  });
}
